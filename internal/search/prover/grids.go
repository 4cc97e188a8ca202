package prover

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// gridOf returns the number of a grid, and gives up if no certificate can speak of all its points.
func gridOf(x number) int {
	if exact.Int(cert.MaxGrid).Less(x) {
		effort.GiveUp("the proof needs grid %s, and %d is the finest that can be counted", short(x), cert.MaxGrid)
	}
	return int(family.Expand(x).Int64())
}

// agreement decides agree(D, r). A false one comes with the least wild number, and a fuse that makes it.
func (w *worker) agreement(q cert.Statement) []proof.Claim {
	least := w.leastWild()
	switch z := numberOf(least); {
	case !z.Less(q.Numbers[1]):
		return []proof.Claim{answered(q, truth(true), "agree.leastwild", least.Line)}
	case q.Numbers[0].Less(exact.FromInt(z.Exponent())):
		return []proof.Claim{answered(q, truth(true), "agree.count")}
	default:
		t, _ := w.tree(z)
		x, y := t.Children()
		outside := w.family(true).Member(z).Line
		return []proof.Claim{
			answered(q, truth(false), "agree.false", w.treeLine(t), outside),
			answered(question(cert.KindFuse, x.Value(), y.Value()), amount(z), "fuse", w.treeLine(x), w.treeLine(y)),
			stated(question(cert.KindTame, z), truth(false), outside),
		}
	}
}

func (w *worker) count(grid, r number) proof.Claim {
	count, err := fusible.Count(w.meter, gridOf(grid), r)
	effort.Stop(err)
	return answered(question(cert.KindCount, grid, r), amount(exact.FromInt(count)), "count.meek")
}

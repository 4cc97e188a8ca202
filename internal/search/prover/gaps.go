package prover

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/convert"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
	"github.com/fusecert/fusecert/trees"
)

// succ guesses the meek successor, and proves it by a tree for it and a hole just below it.
func (w *worker) succ(r number) proof.Claim {
	q := question(cert.KindSucc, r)
	if r.Sign() < 0 {
		return answered(q, amount(zero), "succ")
	}
	z := deep.ProvableSucc(w.meter, r)
	hole := w.hole(justBelow(z))
	return answered(q, amount(z), "succ", w.member(z), hole)
}

func (w *worker) gap(r number) proof.Claim {
	next := w.succ(r)
	return answered(question(cert.KindGap, r), amount(numberOf(next).Sub(r)), "gap", next.Line)
}

func (w *worker) weakSucc(r number) proof.Claim {
	q, member := question(cert.KindWeakSucc, r), w.fusible(r)
	if holds(member) {
		return answered(q, amount(r), "weaksucc", member.Line)
	}
	next := w.succ(r)
	return answered(q, next.Statement.Value, "weaksucc", member.Line, next.Line)
}

func (w *worker) limit(z number) proof.Claim {
	q, member := question(cert.KindLimit, z), w.fusible(z)
	if !holds(member) {
		return answered(q, truth(false), "limit", member.Line)
	}
	below := w.fusible(justBelow(z))
	return answered(q, below.Statement.Value, "limit", member.Line, below.Line)
}

func (w *worker) pred(z number) proof.Claim {
	w.member(z)
	if limit := w.limit(z); holds(limit) {
		refute(short(z)+" is a limit, so no fusible number comes just before it", limit)
	}
	p := z.Sub(z.Unit())
	return answered(question(cert.KindPred, z), amount(p), "pred", w.succ(p).Line)
}

// hmax takes a tree for the successor of z, whose height is its exponent, back by one step.
func (w *worker) hmax(z number) proof.Claim {
	w.member(z)
	next := w.succ(z)
	above, found := w.tree(numberOf(next))
	if !found {
		effort.GiveUp("a tree of greatest height is too large to build")
	}
	highest, _, err := trees.Back(above)
	effort.Stop(err)
	return answered(question(cert.KindHmax, z), amount(exact.Int(int64(highest.Height()))), "hmax", w.treeLine(highest), next.Line)
}

// bound decides gap(r) <= g. A false bound comes with the gap itself.
func (w *worker) bound(q cert.Statement) []proof.Claim {
	r, g := q.Numbers[0], q.Numbers[1]
	if g.Sign() > 0 {
		if line := w.boundLine(q); line != nil {
			return []proof.Claim{stated(q, truth(true), line)}
		}
	}
	gap := w.gap(r)
	return []proof.Claim{answered(q, truth(!g.Less(numberOf(gap))), "bound.gap", gap.Line), gap}
}

// shallowBound is the finest grid on which a bound is tried with a tree before the families are.
const shallowBound = 1 << 10

// boundLine returns the proof of a member in (r, r + g], or nil if no meek number is there.
func (w *worker) boundLine(q cert.Statement) (line *proof.Line) {
	r, g := q.Numbers[0], q.Numbers[1]
	if r.Sign() < 0 {
		return nil
	}
	grid := new(big.Int).Sub(big.NewInt(1), g.CeilLog2())
	if grid.Sign() < 0 {
		grid.SetInt64(0)
	}
	byFamily := func(tame bool) {
		if gap := w.family(tame).Gap(r); !g.Less(gap.Number) {
			line = proof.By(family.Name(tame)+".bound", q, gap.Line)
		}
	}
	if grid.Cmp(big.NewInt(shallowBound)) > 0 {
		// A family whose gap is out of reach leaves the others to try.
		if _ = w.meter.Try(w.meter.Lines()/8, func() { byFamily(true) }); line != nil {
			return line
		}
		err := w.meter.Try(w.meter.Lines()/2, func() { byFamily(false) })
		if err == nil {
			return line
		}
		if grid.Cmp(big.NewInt(deep.MaxExponent)) > 0 {
			effort.Stop(err)
		}
	}
	z := deep.GridPointAbove(r, int(grid.Int64()))
	if end, inside := w.gapAround(z); inside {
		z = end
	}
	if r.Add(g).Less(z) {
		return nil
	}
	member := w.fusible(z)
	if !holds(member) {
		return nil
	}
	return proof.By("bound.member", q, member.Line)
}

var errBeyondTwo = effort.OutOfReach("ranks in the fusible numbers are known only up to 2")

func (w *worker) ord(r number) proof.Claim {
	if two.Less(r) {
		effort.Stop(errBeyondTwo)
	}
	next := w.weakSucc(r)
	tame := w.family(true).Ord(numberOf(next))
	rank, _ := tame.Ordinal.LeftSub(ordinal.Int(1))
	return answered(question(cert.KindOrd, r), cert.Value{Ordinal: convert.ToCert(rank)}, "ord", next.Line, tame.Line)
}

func (w *worker) fus(q cert.Statement) proof.Claim {
	rank := ordinal.Int(1).Add(convert.FromCert(q.Ordinals[0]))
	if rank.Cmp(ordinal.Tower(2)) > 0 {
		effort.Stop(errBeyondTwo)
	}
	tame := w.family(true).Fus(rank)
	return answered(q, amount(tame.Number), "fus", tame.Line)
}

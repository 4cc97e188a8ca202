package prover

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/trees"
)

// lowTree is the greatest height that is shown by a tree of that height.
const lowTree = 64

// height: z has a tree of height n, if that is not too low, exactly when z + 2^-(n+1) is fusible.
func (w *worker) height(q cert.Statement) proof.Claim {
	z, n := q.Numbers[0], q.Numbers[1]
	if n.Less(exact.FromInt(z.Exponent())) || n.Less(z.Shift(1)) {
		return answered(q, truth(false), "height.low")
	}
	if member := w.fusible(z); !holds(member) {
		return answered(q, truth(false), "height.none", member.Line)
	}
	above := w.fusible(z.Add(one.ShiftBig(family.Expand(n.Add(one).Neg()))))
	if holds(above) && !exact.Int(lowTree).Less(n) {
		t, built := trees.WithHeight(w.ctx, int(family.Expand(n).Int64()), z, w.tree)
		if w.meter.Poll(); built {
			return answered(q, truth(true), "height.tree", w.treeLine(t))
		}
	}
	return answered(q, above.Statement.Value, "height.next", above.Line)
}

func (w *worker) hmin(z number) proof.Claim {
	member, least := w.member(z), exact.FromInt(z.Exponent())
	if twice := z.Shift(1); least.Less(twice) {
		least = exact.FromInt(family.Expand(twice.Neg())).Neg()
	}
	return answered(question(cert.KindHmin, z), amount(least), "hmin", member)
}

// hmax: the gap after z is 2^-(hmax(z)+1).
func (w *worker) hmax(z number) proof.Claim {
	member, next := w.member(z), w.succ(z)
	greatest := exact.FromInt(numberOf(next).Exponent()).Sub(one)
	return answered(question(cert.KindHmax, z), amount(greatest), "hmax.gap", member, next.Line)
}

// countHeight: the numbers with a tree of height at most n are the fusible ones of grid n up to n/2.
func (w *worker) countHeight(n number) proof.Claim {
	count := w.count(n, n.Shift(-1).Add(exact.Pow2(-gridOf(n))))
	return answered(question(cert.KindCountHeight, n), count.Statement.Value, "count.height", count.Line)
}

package prover

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// The cell of a dyadic z runs from z to z + unit(z), and its first gap is its longest.
// No gap after a natural number is longer than the first.

func cellEnd(z number) number { return z.Add(z.Unit()) }
func isInteger(z number) bool { return z.Exponent().Sign() == 0 }

// roundDown returns the greatest multiple of 2^-grid up to r.
func roundDown(r number, grid int) number {
	return family.GridPointAbove(r, grid).Sub(exact.Pow2(-grid))
}

func boundBy(rule string, r, g number, premises ...*proof.Line) *proof.Line {
	return &proof.Line{Rule: rule, Numbers: []number{r, g}, Premises: premises}
}

// bound decides gap(r) <= g. A false bound comes with the gap itself, if that can be written.
func (w *worker) bound(q cert.Statement) []proof.Claim {
	r, g := q.Numbers[0], q.Numbers[1]
	if g.Sign() <= 0 {
		proofs := []proof.Claim{answered(q, truth(false), "bound.positive")}
		w.quickly(func() { proofs = append(proofs, w.gap(r)) })
		return proofs
	}
	if line := w.boundLine(r, g); line != nil {
		return []proof.Claim{stated(q, truth(true), line)}
	}
	gap := w.gap(r)
	return []proof.Claim{answered(q, truth(!g.Less(numberOf(gap))), "bound.gap", gap.Line), gap}
}

// shallowBound is the finest grid on which a bound is tried with a tree before the families are.
const shallowBound = 1 << 10

// boundLine returns the proof of gap(r) <= g for a positive g, or nil if that is false or r is negative.
func (w *worker) boundLine(r, g number) (line *proof.Line) {
	if r.Sign() < 0 {
		return nil
	}
	grid := new(big.Int).Sub(big.NewInt(1), g.CeilLog2())
	if grid.Cmp(big.NewInt(shallowBound)) <= 0 && r.Less(exact.Int(fusible.MaxValue)) {
		if grid.Sign() < 0 {
			grid.SetInt64(0)
		}
		return w.boundByMember(r, g, int(grid.Int64()))
	}
	if gap := w.quickGap(r); gap != nil {
		return familyBound(false, gap, r, g)
	}
	if line = w.inheritedBound(r, g); line != nil {
		return line
	}
	// A family whose gap is out of reach leaves the others to try.
	if _ = w.meter.Try(w.meter.Lines()/8, func() { line = familyBound(true, w.family(true).Gap(r), r, g) }); line != nil {
		return line
	}
	w.requireWritable(question(cert.KindGap, r))
	err := w.meter.Try(w.meter.Lines()/2, func() { line = familyBound(false, w.family(false).Gap(r), r, g) })
	if err != nil && grid.Cmp(big.NewInt(fusible.MaxExponent)) <= 0 {
		return w.boundByMember(r, g, int(grid.Int64()))
	}
	effort.Stop(err)
	return line
}

// boundByMember takes the first fusible number after r on a grid finer than g.
func (w *worker) boundByMember(r, g number, grid int) *proof.Line {
	z := family.GridPointAbove(r, grid)
	if end, inside := w.gapAround(z); inside {
		z = end
	}
	if r.Add(g).Less(z) {
		return nil
	}
	return boundBy("bound.member", r, g, w.member(z))
}

func familyBound(tame bool, gap *family.Fact, r, g number) *proof.Line {
	if g.Less(gap.Number) {
		return nil
	}
	return boundBy(family.Name(tame)+".bound", r, g, gap.Line)
}

// quickGap returns the meek gap at r if it has a short proof, and otherwise nil.
func (w *worker) quickGap(r number) (gap *family.Fact) {
	if w.outOfReach[key(r)] || w.quickly(func() { gap = w.family(false).Gap(r) }) {
		return gap
	}
	if w.outOfReach == nil {
		w.outOfReach = map[string]bool{}
	}
	w.outOfReach[key(r)] = true
	return nil
}

// The gap after frontier has a short proof, and its cell ends at the horizon.
var frontier = exact.Int(45).Shift(-4)

// coarseCells is the finest grid whose cells are asked for a bound on the gaps in them.
const coarseCells = 10

// inheritedBound proves gap(r) <= g from the first gap of a coarse cell, or returns nil.
func (w *worker) inheritedBound(r, g number) *proof.Line {
	within := func(z number, first *proof.Line) *proof.Line {
		if z.Equal(r) {
			return first
		}
		return boundBy("bound.first", r, g, first)
	}
	if !r.Less(frontier) {
		z, line := frontier, familyBound(false, w.family(false).Gap(frontier), frontier, g)
		for ; line != nil && !isInteger(z) && !r.Less(cellEnd(z)); z = cellEnd(z) {
			line = w.boundAfterCell(z, g, line)
		}
		if line != nil {
			return within(z, line)
		}
	}
	for grid := 0; grid <= coarseCells && !r.Less(two) && r.Less(three); grid++ {
		z := roundDown(r, grid)
		gap := w.quickGap(z)
		if gap == nil {
			break
		}
		if line := familyBound(false, gap, z, g); line != nil {
			return within(z, line)
		}
	}
	return nil
}

// boundAfterCell carries a bound on the gap at z to the end of its cell. That needs fusible numbers at both ends
// of the next cell of that length, one unit down. It returns nil if they are not.
func (w *worker) boundAfterCell(z, g number, bound *proof.Line) *proof.Line {
	end := cellEnd(z)
	premises := []*proof.Line{bound}
	for _, x := range []number{end.Sub(one), end.Sub(one).Add(z.Unit())} {
		member := w.fusible(x)
		if premises = append(premises, member.Line); !holds(member) {
			return nil
		}
	}
	return boundBy("bound.cell", end, g, premises...)
}

package prover

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/trees"
)

// smallTree is the finest grid whose members get a tree before anything else is tried. A tree needs no theorem.
const smallTree = 1 << 12

// quickLines is the most lines of a short proof.
const quickLines = 1 << 15

// quickly tries a route that is only worth taking if it is short, and reports whether it was.
func (w *worker) quickly(route func()) bool {
	return w.meter.Try(min(quickLines, w.meter.Lines()/4), route) == nil
}

func onGrid(z number, grid int64) bool { return z.Exponent().Cmp(big.NewInt(grid)) <= 0 }

// fusible decides whether z is fusible.
func (w *worker) fusible(z number) proof.Claim {
	q := question(cert.KindFusible, z)
	dyadic, known := z.Dyadic()
	if z.Sign() < 0 || known && !dyadic {
		return answered(q, truth(false), "fusible.low")
	}
	var p proof.Claim
	byMeek := func() {
		member := w.family(false).Member(z)
		p = answered(q, truth(member.Truth), "fusible.meek", member.Line)
	}
	if dyadic && !onGrid(z, smallTree) {
		if dense := w.inheritedBound(z.Sub(z.Unit()), z.Unit()); dense != nil {
			return answered(q, truth(true), "fusible.bound", dense)
		}
		// A number with long blanks in its digits takes few lines, though its tree has a node for each digit.
		if terms, _ := z.Terms(); len(terms) > 1 && w.quickly(byMeek) {
			return p
		}
	}
	if end, inside := w.gapAround(z); inside {
		return stated(q, truth(false), w.insideGap(z, end))
	}
	var t *trees.Tree
	if w.meter.Try(w.meter.Lines()/2, func() { t, _ = w.tree(z) }) == nil && t != nil {
		return stated(q, truth(true), w.treeLine(t))
	}
	// The tame numbers have longer gaps, and so shorter proofs.
	var tame *family.Fact
	if w.meter.Try(w.meter.Lines()/2, func() { tame = w.family(true).Member(z) }) == nil && tame.Truth {
		return answered(q, truth(true), "tame.fusible", tame.Line)
	}
	byMeek()
	return p
}

// gapAround returns the end of the gap that a dyadic z >= 0 lies inside. For a very long z it finds only long gaps.
func (w *worker) gapAround(z number) (end number, inside bool) {
	if !fusible.Fits(z) {
		end, found := w.succWithin(z, finestHole(z))
		return end, found && end.Sub(end.Unit()).Less(z)
	}
	end, inside, err := fusible.GapAround(w.meter, z)
	effort.Stop(err)
	return end, inside
}

func (w *worker) succWithin(r number, finest int) (next number, found bool) {
	next, found, err := fusible.SuccWithin(w.meter, r, finest)
	effort.Stop(err)
	return next, found
}

// finestHole is the exponent of the shortest gap near r that is sought by placing numbers one digit at a time.
func finestHole(r number) int {
	if r.Less(two) {
		return fusible.MaxExponent - 1
	}
	return smallTree - 1
}

// insideGap returns the proof that a dyadic z strictly inside the gap with this end is not fusible.
func (w *worker) insideGap(z, end number) *proof.Line {
	switch middle := justBelow(end); {
	case z.Less(two) && fusible.Fits(z):
		return proof.At("fusible.low", z)
	case z.Equal(middle):
		return w.hole(middle)
	default:
		return proof.At("fusible.hole", z, w.hole(middle))
	}
}

func justBelow(z number) number { return z.Sub(z.Unit().Shift(-1)) }

// hole returns the proof that the midpoint of a gap is not fusible. All claims about that gap share it,
// so it comes from a search of its own, which no earlier question can sway.
func (w *worker) hole(middle number) *proof.Line {
	line := w.holes[key(middle)]
	if line == nil {
		line = proof.At("fusible.low", middle)
		if !middle.Less(two) {
			meek := family.New(false, effort.NewMeter(w.ctx, w.Limits, w.Memory))
			line = proof.At("fusible.meek", middle, meek.MemberByGap(middle).Line)
		}
		w.holes[key(middle)] = line
	}
	return line
}

// member returns the proof that z is fusible, and refutes the claim in hand if it is not.
func (w *worker) member(z number) *proof.Line {
	p := w.fusible(z)
	if !holds(p) {
		refute(short(z)+" is not fusible", p)
	}
	return p.Line
}

func (w *worker) wild(z number) proof.Claim {
	q, fusible := question(cert.KindWild, z), w.fusible(z)
	if !holds(fusible) {
		return answered(q, truth(false), "wild", fusible.Line)
	}
	tame := w.family(true).Member(z)
	return answered(q, truth(!tame.Truth), "wild", fusible.Line, tame.Line)
}

// leastWild takes the fusible number after 33/16, up to which the tame and the meek numbers are built alike.
func (w *worker) leastWild() proof.Claim {
	next := w.succ(exact.Int(33).Shift(-4))
	return answered(question(cert.KindLeastWild), next.Statement.Value, "leastwild", next.Line, w.wild(numberOf(next)).Line)
}

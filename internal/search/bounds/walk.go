package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// A walk is worth more steps when it ends in a tower, whose height depends on the start. Higher arrows hide that.
const longWalk, shortWalk = 1 << 12, 1 << 9

// A walker holds the state of the walk of docs/bounds.md.
type walker struct {
	steps   int
	pending []blocks // from the outermost
	ones    *big.Int
	rest    number
}

// blocks is so many copies of B_j.
type blocks struct{ j, copies *big.Int }

func plus(n *big.Int, k int64) *big.Int { return new(big.Int).Add(n, big.NewInt(k)) }

func below(n *big.Int, k int64) bool { return n.Cmp(big.NewInt(k)) < 0 }

func newWalker(r number) *walker {
	w := &walker{rest: three.Sub(r)}
	w.pending = []blocks{{plus(w.take(), 2), big.NewInt(1)}}
	w.ones = w.take()
	return w
}

func (w *walker) take() *big.Int {
	run := w.rest.CeilLog2()
	w.rest = w.rest.ShiftBig(plus(run.Neg(run), 1)).Sub(one)
	return run
}

// outer returns the pending blocks but the innermost, and the j of that.
func (w *walker) outer() (rest []blocks, j *big.Int) {
	n := len(w.pending) - 1
	rest, inner := w.pending[:n:n], w.pending[n]
	if !below(inner.copies, 2) {
		rest = append(rest, blocks{inner.j, plus(inner.copies, -1)})
	}
	return rest, inner.j
}

// step returns the next state, or nil where the rules end the walk.
func (w walker) step() *walker {
	rest, j := w.outer()
	w.steps++
	switch {
	case j.Sign() == 0:
		w.pending, w.ones = rest, plus(new(big.Int).Add(w.ones, rest[len(rest)-1].j), 1)
		if w.ones.Add(w.ones, w.take()); len(rest) == 1 && below(rest[0].copies, 2) {
			w.ones = plus(w.ones, 1)
		}
	case len(rest) > 0:
		w.pending = append(rest, blocks{plus(j, -1), plus(w.ones, 1)})
		w.ones = w.take()
	case below(j, 2):
		return nil
	default:
		w.pending = []blocks{{plus(j, -1), plus(w.ones, 2)}}
		w.ones = w.take()
	}
	return &w
}

// denominator returns that of the rest.
func (w *walker) denominator() number {
	_, odd := w.rest.Terms()
	return exact.FromInt(odd).ShiftBig(w.rest.Exponent())
}

// growth returns the Hardy ordinal for some blocks, with each exponent lowered by so much.
func growth(pending []blocks, lowered int64) rank {
	terms := make([]ordinal.Term, len(pending))
	for i, b := range pending {
		terms[i] = ordinal.Term{Exponent: ordinal.FromInt(plus(b.j, -lowered)), Coefficient: b.copies}
	}
	return ordinal.FromTerms(terms...)
}

// A stop is a place where a walk can end with a bound.
type stop struct {
	*walker
	blocks  []blocks
	lowered int64
	start   number
	d       number
	worth   int // of two stops the worthier is taken, and then the later
}

// ceiling returns the stop that bounds the exponent of the gap from above, if the walk may end here.
func (w *walker) ceiling() *stop {
	inner := w.pending[len(w.pending)-1].j
	if below(inner, 2) {
		return nil
	}
	end := &stop{walker: w, blocks: w.pending, d: w.denominator()}
	if end.d.Equal(one) && below(inner, 3) {
		end.d = two
	} else if end.d.Equal(one) {
		end.lowered, end.worth = 1, 1
	}
	size := exact.FromInt(plus(new(big.Int).Add(w.ones, w.pending[0].j), 1))
	end.start = exact.FromInt(plus(end.d.CeilLog2(), 1)).Shift(4).Mul(size).Add(exact.Int(int64(w.steps)))
	return end
}

// floor returns the stop that bounds the exponent from below. It loses the innermost block, so that should be small.
func (w *walker) floor(endless bool) *stop {
	rest, j := w.outer()
	end, scale := &stop{walker: w, blocks: rest, lowered: 1, d: one}, big.NewInt(2)
	if len(rest) == 0 || below(rest[len(rest)-1].j, 1) || endless && below(rest[len(rest)-1].j, 2) {
		return nil
	}
	if endless {
		end.lowered, end.d = 0, w.denominator()
		scale.Mul(big.NewInt(3), end.d.CeilLog2())
	}
	start := plus(new(big.Int).Add(w.ones, j), 1)
	if start.Quo(start, scale).Sign() == 0 {
		return nil
	}
	if end.start = exact.FromInt(start); j.Sign() == 0 {
		end.worth = 1
	}
	return end
}

// walk bounds gap(r) on one side, for r from 2 to just past 3.
func (s *Search) walk(r number, d side) *fact {
	from := r
	var premises []*proof.Line
	if !r.Less(three) && r.Less(three.Add(exact.Pow2(-10))) {
		u := r.Sub(one)
		gap := s.ask(cert.Statement{Kind: cert.KindMeekGap, Numbers: []number{u}})
		if gap == nil {
			return nil
		}
		from, premises = r.Add(u).Sub(family.Partner(u, u.Add(gap.Statement.Value.Number))), []*proof.Line{gap.Line}
	}
	if from.Less(two) || !from.Less(three) {
		return nil
	}
	finish := func(end *stop) *fact {
		if end == nil {
			return nil
		}
		bound := cert.PowerOfHalf(hardy(growth(end.blocks, end.lowered), cert.Plain(end.start)))
		arguments := []number{r, exact.Int(int64(end.steps)), end.d}
		if d == upper {
			return s.derive(gapAt(r), bound, true, "walk.upper", nil, arguments, premises...)
		}
		return s.derive(bound, gapAt(r), true, "walk.lower", nil, arguments, premises...)
	}
	if d == lower {
		return finish(s.bestStop(from, (*walker).ceiling))
	}
	f := finish(s.bestStop(from, func(w *walker) *stop { return w.floor(false) }))
	if dyadic, known := from.Dyadic(); known && !dyadic {
		return s.best(upper, finish(s.bestStop(from, func(w *walker) *stop { return w.floor(true) })), f)
	}
	return f
}

func (s *Search) bestStop(r number, stopAt func(*walker) *stop) (best *stop) {
	for w := newWalker(r); w != nil && w.steps < longWalk; w = w.step() {
		s.meter.Poll()
		if end := stopAt(w); end != nil && (best == nil || end.worth >= best.worth) {
			best = end
		}
		if w.steps > shortWalk && best != nil && !below(w.pending[0].j, 4) && (best.worth > 0 || w.rest.Exponent().Sign() == 0) {
			break
		}
	}
	return best
}

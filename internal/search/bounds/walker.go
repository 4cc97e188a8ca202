package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/family"
)

// A walker is one state of the walk of docs/bounds.md.
type walker struct {
	steps   int
	pending []blocks // from the outermost
	ones    *big.Int
	rest    number
	moves   *big.Int
}

// blocks is so many copies of B_j.
type blocks struct{ j, copies *big.Int }

func plus(n *big.Int, k int64) *big.Int { return new(big.Int).Add(n, big.NewInt(k)) }

func below(n *big.Int, k int64) bool { return n.Cmp(big.NewInt(k)) < 0 }

func newWalker(r number) *walker {
	w := &walker{rest: three.Sub(r), moves: new(big.Int)}
	w.pending = []blocks{{plus(w.take(), 2), big.NewInt(1)}}
	w.ones = w.take()
	return w
}

func (w *walker) take() *big.Int {
	run := w.rest.CeilLog2()
	w.rest = w.rest.ShiftBig(plus(run.Neg(run), 1)).Sub(one)
	return run
}

func (w *walker) innermost() *big.Int { return w.pending[len(w.pending)-1].j }

// step returns the next state, or nil before the last block.
func (w walker) step(meek *family.Search) *walker {
	n := len(w.pending) - 1
	outer, inner := w.pending[:n:n], w.pending[n]
	if !below(inner.copies, 2) {
		outer = append(outer, blocks{inner.j, plus(inner.copies, -1)})
	}
	parts := plus(w.ones, 1)
	w.steps++
	switch {
	case !below(inner.j, 2):
		if len(outer) == 0 {
			parts = plus(parts, 1)
		}
		w.pending, w.ones = append(outer, blocks{plus(inner.j, -1), parts}), w.take()
	case len(outer) == 0:
		return nil
	default:
		distance := w.rest.Add(one).ShiftBig(new(big.Int).Neg(parts))
		w.rest = meek.WithoutLeadingOnes(distance, plus(parts, 1)).ShiftBig(parts)
		w.pending, w.moves = outer, parts.Add(parts, w.moves)
		w.ones = new(big.Int).Add(w.take(), w.innermost())
		if len(outer) == 1 && below(outer[0].copies, 2) {
			w.ones = plus(w.ones, 1)
		}
	}
	return &w
}

// denominator returns that of the rest.
func (w *walker) denominator() number {
	_, odd := w.rest.Terms()
	return exact.FromInt(odd).ShiftBig(w.rest.Exponent())
}

// period returns how many runs of ones the digits take to come back, but no more than mostRuns.
func (w walker) period() (runs int64) {
	for start := w.rest; runs == 0 || runs < mostRuns && !w.rest.Equal(start); runs++ {
		w.take()
	}
	return runs
}

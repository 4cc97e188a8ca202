package check

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A walk follows the meek moves from a number in [2, 3) along its binary digits, a run of ones at a time.
type walk struct {
	pending ordinal // the blocks that are still to be left, with w^j for a B_j, and j >= 1
	ones    number  // the run of ones in hand
	rest    number  // 1 less the digits after that run and its zero
	moves   number
}

// take reads the next run of ones.
func (w *walk) take() number {
	log := w.rest.CeilLog2()
	w.rest = halved(w.rest, log).Shift(1).Sub(one)
	return exact.FromInt(log).Neg()
}

// blockOf returns j for the exponent of a B_j.
func blockOf(e ordinal) number { return exact.FromInt(e[0].Coefficient) }

// walk takes the line's number of steps from r, or from its original if r is not below 3.
// A step leaves the innermost block if that is a B_1, and else enters it. The last block has one more part.
func (s *step) walk(r number) *walk {
	three := exact.Int(3)
	if !r.Less(three) {
		r = meek.original(s, r)
	}
	require(!r.Less(two) && r.Less(three), "wanted a number in [2, 3), found %.200s", r)
	w := &walk{rest: three.Sub(r)}
	w.pending = power(finite(s.count(w.take().Add(two))))
	w.ones = w.take()
	for steps := s.whole(s.Numbers[1], 0); steps.Sign() > 0; steps = steps.Sub(one) {
		s.spend(lineWork + s.weighOrdinal(w.pending, 0) + s.weighNumber(w.ones) + 16*s.weighNumber(w.rest))
		outer, e := dropLast(w.pending)
		parts := w.ones.Add(one)
		if one.Less(blockOf(e)) {
			if len(outer) == 0 {
				parts = parts.Add(one)
			}
			w.pending, w.ones = add(outer, monomial(seq(e, bigOne), s.count(parts))), w.take()
			continue
		}
		require(len(outer) > 0, "wanted a walk that ends before its last block, found more steps")
		_, w.rest = s.run(halved(w.rest.Add(one), s.count(parts)))
		others, next := dropLast(outer)
		if w.pending, w.ones, w.moves = outer, w.take().Add(blockOf(next)), w.moves.Add(parts); len(others) == 0 {
			w.ones = w.ones.Add(one)
		}
	}
	return w
}

// longestRun returns R, where the line's last number is at most 2^R and a multiple of the denominator of the rest.
func (s *step) longestRun(w *walk) *big.Int {
	product := s.times(w.rest, s.whole(s.Numbers[2], 1))
	s.spend(s.weighNumber(product))
	s.whole(product, 1)
	return s.Numbers[2].CeilLog2()
}

// gap returns 2^-H_a(x), where a has w^j for each pending B_j, or w^(j-1) if lowered. No exponent is below least.
func (w *walk) gap(lowered bool, least, x number) expression {
	var a ordinal
	if lowered {
		least = least.Add(one)
	}
	for _, t := range w.pending {
		require(!blockOf(t.Exponent).Less(least), "wanted only blocks from B_%s on, found %.200s", least, w.pending)
		if lowered {
			t.Exponent = seq(t.Exponent, bigOne)
		}
		a = append(a, t)
	}
	return cert.PowerOfHalf(cert.Hardy(a, cert.Plain(x)))
}

// gapAboveWalk: no run of ones is long, so leaving a B_j does no more than F_j, or than F_(j-1) if only zeros follow.
func gapAboveWalk(s *step) value {
	r := s.Numbers[0]
	w := s.walk(r)
	run := exact.FromInt(s.longestRun(w))
	start := s.times(run.Add(one).Shift(4), w.ones.Add(blockOf(w.pending[0].Exponent)).Add(one)).Add(w.moves)
	return s.orders(w.gap(run.Sign() == 0, two, start), gapAt(r), true)
}

// gapBelowWalk: leaving a B_j lengthens the run in hand as F_(j-1) does, and as F_j does if no run of zeros is long.
func gapBelowWalk(s *step) value {
	r := s.Numbers[0]
	w := s.walk(r)
	scale, least, anyDigits := big.NewInt(2), zero, s.Numbers[2].Equal(one)
	if !anyDigits {
		require(!s.dyadic(w.rest), "wanted digits that never end, found %.200s", w.rest)
		scale, least = scale.Mul(big.NewInt(3), s.longestRun(w)), two
		// Leaving a B_1 takes no ones away, so those are passed over.
		if last := len(w.pending) - 1; last > 0 && blockOf(w.pending[last].Exponent).Equal(one) {
			w.pending = w.pending[:last]
		}
	}
	return s.orders(gapAt(r), w.gap(anyDigits, least, exact.FromInt(scale.Quo(s.floor(w.ones), scale))), true)
}

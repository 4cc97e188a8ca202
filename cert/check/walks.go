package check

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A walk follows the meek moves from a number in [2, 3) along its binary digits, a run of ones at a time.
type walk struct {
	pending ordinal // the blocks that are still to be left, with w^j for a B_j
	ones    number  // the run of ones in hand
	rest    number  // 1 less the digits after that run and its zero
}

// take reads the next run of ones.
func (w *walk) take() number {
	log := w.rest.CeilLog2()
	w.rest = halved(w.rest, log).Shift(1).Sub(one)
	return exact.FromInt(log).Neg()
}

// blockOf returns j for the exponent of a B_j.
func blockOf(e ordinal) number {
	if len(e) == 0 {
		return zero
	}
	return exact.FromInt(e[0].Coefficient)
}

// walk takes the line's number of steps from r, or from its original if r is not below 3.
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
		if len(e) == 0 {
			others, next := dropLast(outer)
			if w.pending, w.ones = outer, w.ones.Add(w.take()).Add(blockOf(next)).Add(one); len(others) == 0 {
				w.ones = w.ones.Add(one)
			}
			continue
		}
		copies := w.ones.Add(one)
		if len(outer) == 0 {
			require(one.Less(blockOf(e)), "wanted a walk that ends above the first block, found more steps")
			copies = copies.Add(one)
		}
		w.pending, w.ones = add(outer, monomial(seq(e, bigOne), s.count(copies))), w.take()
	}
	return w
}

// longestRun returns R, where the line's last number is at most 2^R and a multiple of the denominator of the rest.
func (s *step) longestRun(w *walk) *big.Int {
	s.whole(s.times(w.rest, s.whole(s.Numbers[2], 1)), 1)
	return s.Numbers[2].CeilLog2()
}

// growth returns the Hardy ordinal for these blocks: B_j acts like F_j, or like F_(j-1) where only zeros follow.
func (s *step) growth(blocks ordinal, zeros bool, least number) (a ordinal) {
	require(len(blocks) > 0, "wanted a block that is still to be left, found none")
	if zeros {
		least = least.Add(one)
	}
	for _, t := range blocks {
		require(!blockOf(t.Exponent).Less(least), "wanted only blocks from B_%s on, found %.200s", least, blocks)
		if zeros {
			t.Exponent = seq(t.Exponent, bigOne)
		}
		a = append(a, t)
	}
	return a
}

// gapAboveWalk: no run of ones is long, so leaving each pending block lengthens the run in hand by no more than F does.
func gapAboveWalk(s *step) value {
	r := s.Numbers[0]
	w := s.walk(r)
	run := exact.FromInt(s.longestRun(w))
	start := s.times(run.Add(one).Shift(4), w.ones.Add(blockOf(w.pending[0].Exponent)).Add(one)).Add(s.Numbers[1])
	return s.orders(cert.PowerOfHalf(cert.Hardy(s.growth(w.pending, run.Sign() == 0, two), cert.Plain(start))), gapAt(r), true)
}

// gapBelowWalk: leaving each pending block lengthens the run in hand, and faster if no run of zeros is long.
func gapBelowWalk(s *step) value {
	r := s.Numbers[0]
	w := s.walk(r)
	outer, e := dropLast(w.pending)
	scale, least, anyDigits := big.NewInt(2), zero, s.Numbers[2].Equal(one)
	if !anyDigits {
		require(!s.dyadic(w.rest), "wanted digits that never end, found %.200s", w.rest)
		scale, least = scale.Mul(big.NewInt(3), s.longestRun(w)), two
	}
	start := new(big.Int).Quo(s.count(w.ones.Add(blockOf(e)).Add(one)), scale)
	return s.orders(gapAt(r), cert.PowerOfHalf(cert.Hardy(s.growth(outer, anyDigits, least), cert.Plain(exact.FromInt(start)))), true)
}

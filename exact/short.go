package exact

import (
	"math/big"
	"math/bits"
)

// A short is c * 2^e / d in lowest terms with c and d odd, or is all zero for 0. Most numbers are short, and
// their arithmetic allocates nothing. An operation whose result might not fit fails, and is done on terms instead.
type short struct {
	c     int64
	e     int32
	dLess int32 // d - 1
}

// A sum of two coefficients fits in an int64, and so does a sum of two exponents or a product of two denominators.
const coefficientBits, smallBits = 62, 30

func (x short) d() int64 { return int64(x.dLess) + 1 }

// length returns the number of bits in the magnitude of n.
func length(n int64) int64 { return int64(bits.Len64(uint64(max(n, -n)))) }

// shortOf returns c * 2^e / d for an odd d > 0, if that is short.
func shortOf(c, e, d int64) (short, bool) {
	if c == 0 {
		return short{}, true
	}
	twos := int64(bits.TrailingZeros64(uint64(c)))
	if c, e = c>>twos, e+twos; d > 1 {
		common := gcd64(d, c)
		c, d = c/common, d/common
	}
	// An exponent that has wrapped round is too long as well.
	return short{c, int32(e), int32(d - 1)}, length(c) <= coefficientBits && length(e) <= smallBits && length(d) <= smallBits
}

// shortOfTerm returns t / den for den > 0, if all three integers are words and the result is short.
func shortOfTerm(t Term, den *big.Int) (short, bool) {
	twos := den.TrailingZeroBits()
	if !t.Coefficient.IsInt64() || !t.Exponent.IsInt64() || !den.IsInt64() {
		return short{}, false
	}
	return shortOf(t.Coefficient.Int64(), t.Exponent.Int64()-int64(twos), den.Int64()>>twos)
}

// gcd64 returns the greatest common divisor of m > 0 and n.
func gcd64(m, n int64) int64 {
	for n %= m; n != 0; {
		m, n = n, m%n
	}
	return max(m, -m)
}

// shortSum returns x + y as c * 2^e / d, not in lowest terms, if both are short and c fits.
func shortSum(x, y short) (c, e, d int64, fits bool) {
	if x.c == 0 || y.c != 0 && y.e < x.e {
		x, y = y, x
	}
	e, d = int64(x.e), x.d()
	if y.c == 0 {
		return x.c, e, d, true
	}
	if d != y.d() {
		if length(x.c)+length(y.d()) > coefficientBits || length(y.c)+length(d) > coefficientBits {
			return 0, 0, 0, false
		}
		x.c, y.c, d = x.c*y.d(), y.c*d, d*y.d()
	}
	shift := int64(y.e) - e
	return x.c + y.c<<shift, e, d, length(y.c)+shift <= coefficientBits
}

// floor returns the greatest integer <= x, if that surely fits.
func (x short) floor() (int64, bool) {
	n := x.c << max(x.e, 0) >> max(-x.e, 0)
	floor := n / x.d()
	if n%x.d() < 0 {
		floor--
	}
	return floor, length(x.c)+int64(x.e) <= coefficientBits
}

// terms returns the one term of x, or none for 0, and its denominator. All are new, and take one allocation.
func (x short) terms() ([]Term, *big.Int) {
	room := new(struct {
		terms    [1]Term
		integers [3]big.Int
		words    [3][64 / wordBits]big.Word
	})
	for i, n := range [...]int64{x.c, int64(x.e), x.d()} {
		room.integers[i].SetBits(room.words[i][:0]).SetInt64(n)
	}
	room.terms[0] = Term{&room.integers[0], &room.integers[1]}
	return room.terms[:min(length(x.c), 1)], &room.integers[2]
}

package trial

import (
	"math/big"
	"math/rand/v2"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// A Random makes numbers and ordinals. Equal seeds give equal ones.
type Random struct{ *rand.Rand }

// NewRandom returns the generator of a seed.
func NewRandom(seed uint64) Random { return Random{rand.New(rand.NewPCG(seed, 0))} }

// Bits returns an integer in [0, 2^n).
func (r Random) Bits(n int) *big.Int {
	digits := make([]byte, n/8+1)
	for i := range digits {
		digits[i] = byte(r.Uint32())
	}
	x := new(big.Int).SetBytes(digits)
	return x.Rsh(x, uint(8*len(digits)-n))
}

// Dyadic returns a multiple of 2^-grid in [from, to).
func (r Random) Dyadic(from, to float64, grid int) exact.Number {
	start, width := new(big.Rat).SetFloat64(from), new(big.Rat).SetFloat64(to-from)
	x := exact.FromInt(r.Bits(grid + 8)).Shift(-grid - 8).Mul(exact.FromRat(width)).Add(exact.FromRat(start))
	point, _ := x.Shift(grid).Floor()
	return exact.FromInt(point).Shift(-grid)
}

// Rational returns a number in or very near [from, to): a short dyadic, a fraction that is
// most likely not dyadic, or a short dyadic moved by a far power of two.
func (r Random) Rational(from, to float64) exact.Number {
	switch r.IntN(6) {
	case 0:
		den := 3 + r.Int64N(60)
		return exact.FromRat(big.NewRat(int64((from+r.Float64()*(to-from))*float64(den)), den))
	case 1:
		return r.Dyadic(from, to, r.IntN(9)).Add(exact.Int(2*r.Int64N(2) - 1).Shift(-200 - r.IntN(100)))
	}
	return r.Dyadic(from, to, 2+r.IntN(13))
}

// Ordinal returns a positive ordinal whose exponents nest at most len(bounds) deep. Its coefficients
// are at most bounds[0], those of its exponents at most bounds[1], and so on.
func (r Random) Ordinal(bounds ...int64) ordinal.Ordinal {
	var a ordinal.Ordinal
	for terms := 1 + r.IntN(3); terms > 0; terms-- {
		var exponent ordinal.Ordinal
		if len(bounds) > 1 && r.IntN(5) > 0 {
			exponent = r.Ordinal(bounds[1:]...)
		}
		term := ordinal.Monomial(exponent, big.NewInt(1+r.Int64N(bounds[0])*r.Int64N(2)))
		if a.IsZero() || len(bounds) > 1 {
			a = a.NaturalSum(term)
		}
	}
	return a
}

// Limit is [Random.Ordinal] for a limit, and needs two bounds or more.
func (r Random) Limit(bounds ...int64) ordinal.Ordinal {
	for {
		if a := r.Ordinal(bounds...); a.IsLimit() {
			return a
		}
	}
}

package oracle

import (
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

// longest is the most bits in a coefficient, a denominator or a power of two that is multiplied out.
const longest = 1 << 13

var bigOne, one, half = big.NewInt(1), big.NewRat(1, 1), big.NewRat(1, 2)

// rational adds up the terms of x, unless that is long.
func rational(x exact.Number) (*big.Rat, bool) {
	terms, den := x.Terms()
	if den.BitLen() > longest {
		return nil, false
	}
	total := new(big.Rat)
	for _, t := range terms {
		if t.Exponent.CmpAbs(big.NewInt(longest)) > 0 || t.Coefficient.BitLen() > longest {
			return nil, false
		}
		total.Add(total, times(new(big.Rat).SetInt(t.Coefficient), powerOfTwo(int(t.Exponent.Int64()))))
	}
	return total.Quo(total, new(big.Rat).SetInt(den)), true
}

// sameNumber compares a stated number with a computed one. A long numerator over a short denominator is not short.
func sameNumber(stated exact.Number, computed *big.Rat) bool {
	if r, ok := rational(stated); ok {
		return r.Cmp(computed) == 0
	}
	_, den := stated.Terms()
	knownOnlyIf(den.BitLen()+bitLength(computed) < longest/2)
	return false
}

func bitLength(r *big.Rat) int { return r.Num().BitLen() + r.Denom().BitLen() }

// stepsFor is the cost of some arithmetic on numbers like r.
func stepsFor(r *big.Rat) int { return 1 + bitLength(r)/128 }

func plus(x, y *big.Rat) *big.Rat  { return new(big.Rat).Add(x, y) }
func minus(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
func times(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func fuse(x, y *big.Rat) *big.Rat  { return times(plus(plus(x, y), one), half) }

func lessThanOneApart(x, y *big.Rat) bool { return new(big.Rat).Abs(minus(x, y)).Cmp(one) < 0 }

func powerOfTwo(k int) *big.Rat {
	if k < 0 {
		return new(big.Rat).SetFrac(bigOne, new(big.Int).Lsh(bigOne, uint(-k)))
	}
	return new(big.Rat).SetInt(new(big.Int).Lsh(bigOne, uint(k)))
}

func isDyadic(r *big.Rat) bool { return int(r.Denom().TrailingZeroBits()) == exponent(r) }

// exponent is the paper's e, for a dyadic r.
func exponent(r *big.Rat) int { return r.Denom().BitLen() - 1 }

func floor(r *big.Rat) *big.Int { return new(big.Int).Div(r.Num(), r.Denom()) }

func ceiling(r *big.Rat) *big.Int { return new(big.Int).Neg(floor(new(big.Rat).Neg(r))) }

// whole returns an argument that must be an integer from least on.
func whole(r *big.Rat, least int64) *big.Int {
	definedOnlyIf(r.IsInt() && r.Num().Cmp(big.NewInt(least)) >= 0)
	return r.Num()
}

// atMost returns the lesser of n >= 0 and limit.
func atMost(n *big.Int, limit int) int {
	if n.Cmp(big.NewInt(int64(limit))) > 0 {
		return limit
	}
	return int(n.Int64())
}

func offset(n *big.Int, by int64) *big.Int { return new(big.Int).Add(n, big.NewInt(by)) }

// Package exact holds rational numbers in which huge powers of two stay unexpanded,
// so that 3 + 2^-1541023937 takes a few words of memory.
//
// No operation here limits the size of its result. A caller that takes numbers from
// strangers checks [Number.Bits] as it goes.
package exact

import (
	"cmp"
	"math/big"
	"slices"
)

// A Number is an immutable rational: a sum of terms over an odd denominator. The zero value is 0.
type Number struct {
	terms []Term   // in normal form, lowest first
	den   *big.Int // odd and above 1, or nil for 1
}

// A Term is Coefficient * 2^Exponent.
type Term struct {
	Coefficient, Exponent *big.Int
}

var bigZero, bigOne = big.NewInt(0), big.NewInt(1)

// Int returns the integer n.
func Int(n int64) Number { return normal([]Term{{big.NewInt(n), bigZero}}, nil) }

// FromInt returns the integer n.
func FromInt(n *big.Int) Number { return normal([]Term{{new(big.Int).Set(n), bigZero}}, nil) }

// FromRat returns the rational r.
func FromRat(r *big.Rat) Number { return FromTerms([]Term{{r.Num(), bigZero}}, r.Denom()) }

// Pow2 returns 2^k.
func Pow2(k int) Number { return Number{terms: []Term{{bigOne, big.NewInt(int64(k))}}} }

// FromTerms returns the sum of the terms over den. It panics unless den is positive.
func FromTerms(terms []Term, den *big.Int) Number {
	if den.Sign() <= 0 {
		panic("exact: the denominator is not positive")
	}
	twos := den.TrailingZeroBits()
	shift := big.NewInt(int64(twos))
	own := make([]Term, len(terms))
	for i, t := range terms {
		own[i] = Term{new(big.Int).Set(t.Coefficient), new(big.Int).Sub(t.Exponent, shift)}
	}
	return normal(own, new(big.Int).Rsh(den, twos))
}

// Terms returns copies of the terms of x, highest first, and their odd denominator.
// Every coefficient is odd, and each term is far larger than all later ones together.
func (x Number) Terms() (terms []Term, den *big.Int) {
	terms = make([]Term, 0, len(x.terms))
	for _, t := range slices.Backward(x.terms) {
		terms = append(terms, Term{new(big.Int).Set(t.Coefficient), new(big.Int).Set(t.Exponent)})
	}
	return terms, new(big.Int).Set(x.denominator())
}

func (x Number) denominator() *big.Int {
	if x.den == nil {
		return bigOne
	}
	return x.den
}

// Bits returns about how many bits the numerator of x occupies, and how many its odd denominator does.
func (x Number) Bits() (numerator, denominator int) {
	for _, t := range x.terms {
		numerator += t.Coefficient.BitLen() + t.Exponent.BitLen() + separation
	}
	return numerator, x.denominator().BitLen()
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Number) Sign() int {
	if len(x.terms) == 0 {
		return 0
	}
	return x.terms[len(x.terms)-1].Coefficient.Sign()
}

// Cmp returns -1, 0 or 1 as x is below, equal to or above y.
func (x Number) Cmp(y Number) int {
	sameTerm := func(s, t Term) bool {
		return s.Coefficient.Cmp(t.Coefficient) == 0 && s.Exponent.Cmp(t.Exponent) == 0
	}
	if x.denominator().Cmp(y.denominator()) == 0 && slices.EqualFunc(x.terms, y.terms, sameTerm) {
		return 0
	}
	if x.Sign() != y.Sign() {
		return cmp.Compare(x.Sign(), y.Sign())
	}
	terms, _ := commonTerms(x, y.Neg())
	return Number{terms: gather(terms)}.Sign()
}

// Equal reports whether x = y.
func (x Number) Equal(y Number) bool { return x.Cmp(y) == 0 }

// Less reports whether x < y.
func (x Number) Less(y Number) bool { return x.Cmp(y) < 0 }

// Neg returns -x.
func (x Number) Neg() Number {
	terms := make([]Term, len(x.terms))
	for i, t := range x.terms {
		// No integer is ever changed, so the two may share their digits.
		negated := new(big.Int).SetBits(t.Coefficient.Bits())
		if t.Coefficient.Sign() > 0 {
			negated.Neg(negated)
		}
		terms[i] = Term{negated, t.Exponent}
	}
	return Number{terms, x.den}
}

// Add returns x + y.
func (x Number) Add(y Number) Number { return normal(commonTerms(x, y)) }

// Sub returns x - y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// commonTerms returns the terms of x and of y over one denominator.
func commonTerms(x, y Number) ([]Term, *big.Int) {
	terms := make([]Term, 0, len(x.terms)+len(y.terms))
	if x.denominator().Cmp(y.denominator()) == 0 {
		return append(append(terms, x.terms...), y.terms...), x.den
	}
	terms = appendScaled(appendScaled(terms, x.terms, y.den), y.terms, x.den)
	return terms, new(big.Int).Mul(x.denominator(), y.denominator())
}

func appendScaled(to, terms []Term, factor *big.Int) []Term {
	if factor == nil {
		return append(to, terms...)
	}
	for _, t := range terms {
		to = append(to, Term{new(big.Int).Mul(t.Coefficient, factor), t.Exponent})
	}
	return to
}

// Mul returns x * y.
func (x Number) Mul(y Number) Number {
	var terms []Term
	for _, t := range y.terms {
		terms = appendScaled(terms, x.ShiftBig(t.Exponent).terms, t.Coefficient)
	}
	return normal(terms, new(big.Int).Mul(x.denominator(), y.denominator()))
}

// Shift returns x * 2^k.
func (x Number) Shift(k int) Number { return x.ShiftBig(big.NewInt(int64(k))) }

// ShiftBig returns x * 2^k.
func (x Number) ShiftBig(k *big.Int) Number {
	terms := make([]Term, len(x.terms))
	for i, t := range x.terms {
		terms[i] = Term{t.Coefficient, new(big.Int).Add(t.Exponent, k)}
	}
	return Number{terms, x.den}
}

// Exponent returns the least e >= 0 for which x * 2^e has an odd denominator.
// For a dyadic x, 2^e is the denominator.
func (x Number) Exponent() *big.Int {
	if len(x.terms) == 0 || x.terms[0].Exponent.Sign() >= 0 {
		return new(big.Int)
	}
	return new(big.Int).Neg(x.terms[0].Exponent)
}

// Unit returns 2^-e for the [Number.Exponent] e of x.
func (x Number) Unit() Number {
	e := x.Exponent()
	return Number{terms: []Term{{bigOne, e.Neg(e)}}}
}

// CeilLog2 returns the least k with x <= 2^k. It panics unless x is positive.
func (x Number) CeilLog2() *big.Int {
	if x.Sign() <= 0 {
		panic("exact: the logarithm of a number that is not positive")
	}
	// The top term alone puts x above 2^(k-1) for this k.
	top := x.terms[len(x.terms)-1]
	k := big.NewInt(int64(top.Coefficient.BitLen() - x.denominator().BitLen() - 1))
	k.Add(k, top.Exponent)
	for (Number{terms: []Term{{bigOne, k}}}).Less(x) {
		k.Add(k, bigOne)
	}
	return k
}

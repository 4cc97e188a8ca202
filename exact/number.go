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
	_     [0]func() // == would not compare values, so it must not compile
	short short     // the value, unless there is a long one
	long  *long     // for a value whose terms do not make a short
}

// A long is any number, as its terms.
type long struct {
	terms []Term   // in normal form, lowest first
	den   *big.Int // odd and positive
}

// A Term is Coefficient * 2^Exponent.
type Term struct {
	Coefficient, Exponent *big.Int
}

var bigZero, bigOne = big.NewInt(0), big.NewInt(1)

// number returns the sum of terms in normal form over a denominator that has no factor in common with them all.
func number(terms []Term, den *big.Int) Number {
	if len(terms) == 0 {
		return Number{}
	}
	if len(terms) == 1 {
		if x, ok := shortOfTerm(terms[0], den); ok {
			return Number{short: x}
		}
	}
	return Number{long: &long{terms, den}}
}

// parts undoes [number]. Its results must not be changed.
func (x Number) parts() (terms []Term, den *big.Int) {
	if x.long == nil {
		return x.short.terms()
	}
	return x.long.terms, x.long.den
}

// Int returns the integer n.
func Int(n int64) Number {
	if x, ok := shortOf(n, 0, 1); ok {
		return Number{short: x}
	}
	return normal([]Term{{big.NewInt(n), bigZero}}, bigOne)
}

// FromInt returns the integer n.
func FromInt(n *big.Int) Number { return FromTerms([]Term{{n, bigZero}}, bigOne) }

// FromRat returns the rational r.
func FromRat(r *big.Rat) Number { return FromTerms([]Term{{r.Num(), bigZero}}, r.Denom()) }

// Pow2 returns 2^k.
func Pow2(k int) Number { return Int(1).Shift(k) }

// FromTerms returns the sum of the terms over den. It panics unless den is positive.
func FromTerms(terms []Term, den *big.Int) Number {
	if den.Sign() <= 0 {
		panic("exact: the denominator is not positive")
	}
	if len(terms) == 1 {
		if x, ok := shortOfTerm(terms[0], den); ok {
			return Number{short: x}
		}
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
	if x.long == nil {
		return x.short.terms()
	}
	terms = make([]Term, 0, len(x.long.terms))
	for _, t := range slices.Backward(x.long.terms) {
		terms = append(terms, Term{new(big.Int).Set(t.Coefficient), new(big.Int).Set(t.Exponent)})
	}
	return terms, new(big.Int).Set(x.long.den)
}

// Bits returns about how many bits the numerator of x occupies, and how many its odd denominator does.
func (x Number) Bits() (numerator, denominator int) {
	if s := x.short; x.long == nil {
		return int(length(s.c) + length(int64(s.e)) + min(length(s.c), 1)*separation), int(length(s.d()))
	}
	for _, t := range x.long.terms {
		numerator += t.Coefficient.BitLen() + t.Exponent.BitLen() + separation
	}
	return numerator, x.long.den.BitLen()
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Number) Sign() int {
	if x.long == nil {
		return cmp.Compare(x.short.c, 0)
	}
	return x.long.terms[len(x.long.terms)-1].Coefficient.Sign()
}

// Cmp returns -1, 0 or 1 as x is below, equal to or above y.
func (x Number) Cmp(y Number) int {
	if x.Sign() != y.Sign() {
		return cmp.Compare(x.Sign(), y.Sign())
	}
	if x.long == nil && y.long == nil {
		if c, _, _, fits := shortSum(x.short, y.Neg().short); fits {
			return cmp.Compare(c, 0)
		}
	}
	sameTerm := func(s, t Term) bool {
		return s.Coefficient.Cmp(t.Coefficient) == 0 && s.Exponent.Cmp(t.Exponent) == 0
	}
	if x.long != nil && y.long != nil && x.long.den.Cmp(y.long.den) == 0 && slices.EqualFunc(x.long.terms, y.long.terms, sameTerm) {
		return 0
	}
	terms, _ := commonTerms(x, y.Neg())
	return number(gather(terms), bigOne).Sign()
}

// Equal reports whether x = y.
func (x Number) Equal(y Number) bool { return x.Cmp(y) == 0 }

// Less reports whether x < y.
func (x Number) Less(y Number) bool { return x.Cmp(y) < 0 }

// Neg returns -x.
func (x Number) Neg() Number {
	if x.long == nil {
		x.short.c = -x.short.c
		return x
	}
	terms := make([]Term, len(x.long.terms))
	for i, t := range x.long.terms {
		// No integer is ever changed, so the two may share their digits.
		negated := new(big.Int).SetBits(t.Coefficient.Bits())
		if t.Coefficient.Sign() > 0 {
			negated.Neg(negated)
		}
		terms[i] = Term{negated, t.Exponent}
	}
	return number(terms, x.long.den)
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	if c, e, d, fits := shortSum(x.short, y.short); fits && x.long == nil && y.long == nil {
		if sum, ok := shortOf(c, e, d); ok {
			return Number{short: sum}
		}
	}
	return normal(commonTerms(x, y))
}

// Sub returns x - y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// commonTerms returns the terms of x and of y over one denominator.
func commonTerms(x, y Number) ([]Term, *big.Int) {
	xTerms, xDen := x.parts()
	yTerms, yDen := y.parts()
	terms := make([]Term, 0, len(xTerms)+len(yTerms))
	if xDen.Cmp(yDen) == 0 {
		return append(append(terms, xTerms...), yTerms...), xDen
	}
	return appendScaled(appendScaled(terms, xTerms, yDen), yTerms, xDen), new(big.Int).Mul(xDen, yDen)
}

func appendScaled(to, terms []Term, factor *big.Int) []Term {
	if isOne(factor) {
		return append(to, terms...)
	}
	for _, t := range terms {
		to = append(to, Term{new(big.Int).Mul(t.Coefficient, factor), t.Exponent})
	}
	return to
}

func isOne(n *big.Int) bool { return n.Cmp(bigOne) == 0 }

// Mul returns x * y.
func (x Number) Mul(y Number) Number {
	if s, t := x.short, y.short; x.long == nil && y.long == nil && length(s.c)+length(t.c) <= coefficientBits {
		if product, ok := shortOf(s.c*t.c, int64(s.e)+int64(t.e), s.d()*t.d()); ok {
			return Number{short: product}
		}
	}
	xTerms, xDen := x.parts()
	yTerms, yDen := y.parts()
	var terms []Term
	for _, t := range yTerms {
		terms = appendScaled(terms, shifted(xTerms, t.Exponent), t.Coefficient)
	}
	return normal(terms, new(big.Int).Mul(xDen, yDen))
}

// Shift returns x * 2^k.
func (x Number) Shift(k int) Number { return x.ShiftBig(big.NewInt(int64(k))) }

// ShiftBig returns x * 2^k.
func (x Number) ShiftBig(k *big.Int) Number {
	if e := int64(x.short.e) + k.Int64(); x.short.c != 0 && k.BitLen() <= smallBits && length(e) <= smallBits {
		x.short.e = int32(e)
		return x
	}
	terms, den := x.parts()
	return number(shifted(terms, k), den)
}

func shifted(terms []Term, k *big.Int) []Term {
	moved := make([]Term, len(terms))
	for i, t := range terms {
		moved[i] = Term{t.Coefficient, new(big.Int).Add(t.Exponent, k)}
	}
	return moved
}

// Exponent returns the least e >= 0 for which x * 2^e has an odd denominator.
// For a dyadic x, 2^e is the denominator.
func (x Number) Exponent() *big.Int {
	if x.long == nil || x.long.terms[0].Exponent.Sign() >= 0 {
		return big.NewInt(int64(max(0, -x.short.e)))
	}
	return new(big.Int).Neg(x.long.terms[0].Exponent)
}

// Unit returns 2^-e for the [Number.Exponent] e of x.
func (x Number) Unit() Number {
	if x.long == nil {
		return Pow2(int(min(0, x.short.e)))
	}
	e := x.Exponent()
	return Int(1).ShiftBig(e.Neg(e))
}

// CeilLog2 returns the least k with x <= 2^k. It panics unless x is positive.
func (x Number) CeilLog2() *big.Int {
	if x.Sign() <= 0 {
		panic("exact: the logarithm of a number that is not positive")
	}
	// The top term alone puts x above 2^(k-1) for this k.
	k := big.NewInt(length(x.short.c) - length(x.short.d()) - 1 + int64(x.short.e))
	if x.long != nil {
		top := x.long.terms[len(x.long.terms)-1]
		k.Add(k.SetInt64(int64(top.Coefficient.BitLen()-x.long.den.BitLen()-1)), top.Exponent)
	}
	for Int(1).ShiftBig(k).Less(x) {
		k.Add(k, bigOne)
	}
	return k
}

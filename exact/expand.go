package exact

import "math/big"

// MaxExpansion is the largest power of two, up or down, that this package multiplies out.
const MaxExpansion = 1 << 18

// Rat returns x in lowest terms. It fails if that needs a power of two beyond [MaxExpansion].
func (x Number) Rat() (*big.Rat, bool) {
	num, twos, ok := expand(x.terms)
	if !ok {
		return nil, false
	}
	if x.den == nil {
		// An odd numerator over a power of two is in lowest terms already.
		r := new(big.Rat).SetInt(num)
		r.Denom().Lsh(bigOne, twos)
		return r, true
	}
	return new(big.Rat).SetFrac(num, new(big.Int).Lsh(x.den, twos)), true
}

// expand returns the sum of terms in normal form as num / 2^twos, with twos least.
func expand(terms []Term) (num *big.Int, twos uint, ok bool) {
	num = new(big.Int)
	for i, t := range terms {
		if t.Exponent.CmpAbs(big.NewInt(MaxExpansion)) > 0 {
			return nil, 0, false
		}
		if i == 0 {
			twos = uint(max(0, -t.Exponent.Int64()))
		}
		num.Add(num, new(big.Int).Lsh(t.Coefficient, uint(t.Exponent.Int64()+int64(twos))))
	}
	return num, twos, true
}

// Floor returns the greatest integer <= x. It fails if x is beyond 2^[MaxExpansion] in size.
func (x Number) Floor() (*big.Int, bool) {
	// Terms below 1/4 move the floor by at most one.
	large := x.terms
	for len(large) > 0 && large[0].Exponent.Cmp(big.NewInt(int64(-large[0].Coefficient.BitLen()-2))) < 0 {
		large = large[1:]
	}
	num, twos, ok := expand(large)
	if !ok {
		return nil, false
	}
	floor := num.Div(num.Rsh(num, twos), x.denominator())
	if len(large) < len(x.terms) && x.Less(FromInt(floor)) {
		floor.Sub(floor, bigOne)
	}
	return floor, true
}

// Integer returns x if it is an integer that [Number.Floor] can expand.
func (x Number) Integer() (*big.Int, bool) {
	if x.Exponent().Sign() > 0 {
		return nil, false
	}
	floor, ok := x.Floor()
	if !ok || x.den != nil && !x.Equal(FromInt(floor)) {
		return nil, false
	}
	return floor, true
}

// Dyadic reports whether the denominator of x is a power of two. The answer is not known
// for a sum of several terms over an odd number when [Number.Rat] fails.
func (x Number) Dyadic() (dyadic, known bool) {
	if x.den == nil || len(x.terms) == 1 {
		return x.den == nil, true
	}
	num, _, ok := expand(x.terms)
	return ok && num.Rem(num, x.den).Sign() == 0, ok
}

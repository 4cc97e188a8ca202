package exact

import "math/big"

// MaxExpansion is the largest power of two, up or down, that this package multiplies out.
const MaxExpansion = 1 << 18

// Rat returns x in lowest terms. It fails if that needs a power of two beyond [MaxExpansion].
func (x Number) Rat() (*big.Rat, bool) {
	terms, den := x.parts()
	num, twos, ok := expand(terms)
	if !ok {
		return nil, false
	}
	if isOne(den) {
		// An odd numerator over a power of two is in lowest terms already.
		r := new(big.Rat).SetInt(num)
		r.Denom().Lsh(bigOne, twos)
		return r, true
	}
	return new(big.Rat).SetFrac(num, new(big.Int).Lsh(den, twos)), true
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
	if floor, fits := x.short.floor(); fits && x.long == nil {
		return big.NewInt(floor), true
	}
	// Terms below 1/4 move the floor by at most one.
	terms, den := x.parts()
	large := terms
	for len(large) > 0 && large[0].Exponent.Cmp(big.NewInt(int64(-large[0].Coefficient.BitLen()-2))) < 0 {
		large = large[1:]
	}
	num, twos, ok := expand(large)
	if !ok {
		return nil, false
	}
	floor := num.Div(num.Rsh(num, twos), den)
	if len(large) < len(terms) && x.Less(FromInt(floor)) {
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
	if _, den := x.Bits(); !ok || den > 1 && !x.Equal(FromInt(floor)) {
		return nil, false
	}
	return floor, true
}

// Dyadic reports whether the denominator of x is a power of two. The answer is not known
// for a sum of several terms over an odd number when [Number.Rat] fails.
func (x Number) Dyadic() (dyadic, known bool) {
	if _, den := x.Bits(); den == 1 || x.long == nil || len(x.long.terms) == 1 {
		return den == 1, true
	}
	num, _, ok := expand(x.long.terms)
	return ok && num.Rem(num, x.long.den).Sign() == 0, ok
}

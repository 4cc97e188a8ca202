package oracle

import "math/big"

// A family is the tame or the meek numbers, with the values that their recurrences have given so far.
type family struct {
	oracle   *Oracle
	tame     bool
	ds, chis map[string]*big.Int
	members  map[string]*big.Rat
}

func newFamily(o *Oracle, tame bool) family {
	return family{o, tame, map[string]*big.Int{}, map[string]*big.Int{}, map[string]*big.Rat{}}
}

func (f *family) succ(r *big.Rat) *big.Rat {
	if f.tame {
		return f.oracle.run(f.oracle.reference.TameSucc, r)
	}
	return f.oracle.run(f.oracle.reference.MeekSucc, r)
}

func (f *family) gap(r *big.Rat) *big.Rat {
	if f.tame {
		return f.oracle.run(f.oracle.reference.M, r)
	}
	return minus(f.succ(r), r)
}

// contains undoes the construction, one fuse at a time, until it comes to 0 or to one more than a member.
func (f *family) contains(z *big.Rat) bool {
	for isDyadic(z) && z.Sign() > 0 {
		f.oracle.spend(stepsFor(z))
		below := minus(z, one)
		if f.contains(below) {
			return true
		}
		end := f.succ(below)
		partner := end
		if !f.tame && below.Sign() > 0 {
			for rest := powerOfTwo(-exponent(end) - 1); minus(end, below).Cmp(rest) <= 0; rest = times(rest, half) {
				f.oracle.spend(stepsFor(rest))
				partner = plus(partner, rest)
			}
		}
		z = minus(plus(z, below), partner)
	}
	return z.Sign() == 0
}

func remembered[T *big.Int | *big.Rat](o *Oracle, memory map[string]T, g ordinal, compute func() T) T {
	definedOnlyIf(len(g) > 0)
	o.spend(1 + size(g)/2)
	key := g.String()
	if memory[key] == nil {
		memory[key] = compute()
	}
	return memory[key]
}

// source returns the rank x at which the interval starts that the members from w^a*k on are copied from, for a > 0.
func (f *family) source(a ordinal, k *big.Int) ordinal {
	switch {
	case f.tame && k.Cmp(bigOne) > 0:
		return monomial(a, offset(k, -1))
	case isLimit(a):
		return power(seq(a, new(big.Int).Add(f.chi(a), offset(k, -1))))
	}
	return monomial(seq(a, bigOne), offset(k, 1))
}

// d follows the recurrences of sections 4.1 and 7.1 of the paper.
func (f *family) d(g ordinal) *big.Int {
	return remembered(f.oracle, f.ds, g, func() *big.Int {
		a, k, b := g[0].Exponent, g[0].Coefficient, g[1:]
		switch {
		case len(a) == 0:
			return k
		case f.tame && k.Cmp(bigOne) > 0:
			return new(big.Int).Add(offset(k, -1), f.d(sum(power(a), b)))
		}
		return offset(f.d(sum(f.source(a, k), b)), 1)
	})
}

// chi follows the recurrences of sections 4.1 and 7.1 of the paper.
func (f *family) chi(g ordinal) *big.Int {
	definedOnlyIf(isLimit(g))
	return remembered(f.oracle, f.chis, g, func() *big.Int {
		a, k, b := g[0].Exponent, g[0].Coefficient, g[1:]
		switch {
		case len(b) == 0 && f.tame:
			return f.tameChiOfTerm(a, k)
		case len(b) == 0:
			return f.meekChiOfTerm(a, k)
		case f.tame && k.Cmp(bigOne) > 0:
			return f.chi(sum(power(a), b))
		}
		x := f.source(a, k)
		if hiccup := isLimit(a) && compare(b, power(next(x[0].Exponent))) == 0; hiccup {
			return offset(f.chi(b), -1)
		}
		return f.chi(sum(x, b))
	})
}

// rise returns d(g) - d(a), where d(0) = 0.
func (f *family) rise(g, a ordinal) *big.Int {
	if len(a) == 0 {
		return f.d(g)
	}
	return new(big.Int).Sub(f.d(g), f.d(a))
}

func (f *family) tameChiOfTerm(a ordinal, k *big.Int) *big.Int {
	switch {
	case isLimit(a):
		return new(big.Int).Add(f.rise(power(a), a), f.chi(a))
	case k.Cmp(bigOne) > 0:
		return offset(f.chi(power(a)), -2)
	}
	return offset(f.rise(power(a), seq(a, bigOne)), 1)
}

func (f *family) meekChiOfTerm(a ordinal, k *big.Int) *big.Int {
	rise, first := f.rise(monomial(a, k), a), k.Cmp(bigOne) == 0
	switch {
	case isLimit(a) && first:
		return new(big.Int).Add(rise, f.chi(a))
	case isLimit(a):
		return new(big.Int).Add(rise, offset(f.chi(a), -1))
	case first:
		return offset(rise, 2)
	}
	return new(big.Int).Sub(rise, offset(k, -1))
}

// fus fuses the original of a member with its partner, which is fus(a + 1) if tame and fus(a + k) if meek.
func (f *family) fus(g ordinal) *big.Rat {
	return remembered(f.oracle, f.members, g, func() *big.Rat {
		a, k, b := g[0].Exponent, g[0].Coefficient, g[1:]
		var x, y *big.Rat
		switch first := k.Cmp(bigOne) == 0; {
		case len(a) == 0 && first:
			return new(big.Rat)
		case len(a) == 0:
			x, y = new(big.Rat), f.fus(seq(g, bigOne))
		case first && len(b) == 0:
			return plus(f.fus(a), one)
		case f.tame:
			x, y = f.fus(next(a)), f.fus(sum(f.source(a, k), b))
		default:
			x, y = f.fus(sum(a, finite(k))), f.fus(sum(f.source(a, k), b))
		}
		f.oracle.spend(stepsFor(y))
		return fuse(x, y)
	})
}

package ordinal

import (
	"math/big"
	"slices"
)

// Add returns a + b, in which b absorbs the terms of a that are lower than its first.
func (a Ordinal) Add(b Ordinal) Ordinal {
	if b.IsZero() {
		return a
	}
	kept, joined := findExponent(a.terms, b.terms[0].Exponent)
	if kept == 0 && !joined {
		return b
	}
	sum := slices.Concat(a.terms[:kept], b.terms)
	if joined {
		sum[kept].Coefficient = new(big.Int).Add(a.terms[kept].Coefficient, b.terms[0].Coefficient)
	}
	return normalForm(sum)
}

// LeftSub returns -b + a, the one ordinal c with b + c = a. It fails if a < b.
func (a Ordinal) LeftSub(b Ordinal) (Ordinal, bool) {
	a, b = dropCommonPrefix(a, b)
	if a.Cmp(b) < 0 {
		return Ordinal{}, false
	}
	return a, true
}

// dropCommonPrefix returns what is left of a and b after their longest common prefix,
// with w^e * n read as n terms. The two results do not start with the same exponent.
func dropCommonPrefix(a, b Ordinal) (restA, restB Ordinal) {
	for !a.IsZero() && !b.IsZero() && a.terms[0].Exponent.Equal(b.terms[0].Exponent) {
		common := a.terms[0].Coefficient
		if b.terms[0].Coefficient.Cmp(common) < 0 {
			common = b.terms[0].Coefficient
		}
		a, b = a.dropLeading(common), b.dropLeading(common)
	}
	return a, b
}

// dropLeading lowers the first coefficient of a by n, which is at most that coefficient.
func (a Ordinal) dropLeading(n *big.Int) Ordinal {
	first := a.terms[0]
	if first.Coefficient.Cmp(n) == 0 {
		return a.without(first, a.terms[1:])
	}
	return a.withLeadingCoefficient(new(big.Int).Sub(first.Coefficient, n))
}

func (a Ordinal) withLeadingCoefficient(n *big.Int) Ordinal {
	terms := slices.Clone(a.terms)
	terms[0].Coefficient = n
	return normalForm(terms)
}

// splitFinite writes a as limit + n, where limit is 0 or a limit ordinal.
func (a Ordinal) splitFinite() (limit Ordinal, n *big.Int) {
	if !a.IsSuccessor() {
		return a, new(big.Int)
	}
	limit, last := a.SplitLast()
	return limit, last.Coefficient
}

// Mul returns a * b, the order type of b copies of a. Its only error is [ErrTooLarge].
func (a Ordinal) Mul(b Ordinal) (Ordinal, error) {
	if a.IsZero() || b.IsZero() {
		return Ordinal{}, nil
	}
	// With w^f leading a, a * w^e is w^(f+e) for every e > 0.
	limit, n := b.splitFinite()
	var product []Term
	size := 0
	for _, t := range limit.terms {
		t.Exponent = a.terms[0].Exponent.Add(t.Exponent)
		if size = addSizes(size, t.size()); size > sizeLimit {
			return Ordinal{}, errSizeLimit
		}
		product = append(product, t)
	}
	if n.Sign() > 0 {
		leading, err := coefficientProduct(a.terms[0].Coefficient, n)
		if err != nil {
			return Ordinal{}, err
		}
		product = append(product, a.withLeadingCoefficient(leading).terms...)
	}
	return withinLimits(normalForm(product))
}

// Pow returns a^b, with 0^0 = 1. Its only error is [ErrTooLarge].
func (a Ordinal) Pow(b Ordinal) (Ordinal, error) {
	switch {
	case b.IsZero():
		return ordinalOne, nil
	case a.IsZero() || a.Equal(ordinalOne):
		return a, nil
	}
	limit, n := b.splitFinite()
	high, err := a.limitPower(limit)
	if err != nil {
		return Ordinal{}, err
	}
	low, err := a.finitePower(n)
	if err != nil {
		return Ordinal{}, err
	}
	return high.Mul(low)
}

// limitPower returns a^b, where a >= 2 and b is 0 or a limit.
func (a Ordinal) limitPower(b Ordinal) (Ordinal, error) {
	if leading := a.terms[0].Exponent; !leading.IsZero() {
		exponent, err := leading.Mul(b)
		return OmegaPow(exponent), err
	}
	// For a finite a, a^(w*c) is w^c.
	quotient := slices.Clone(b.terms)
	for i, t := range quotient {
		quotient[i].Exponent, _ = t.Exponent.LeftSub(ordinalOne)
	}
	return OmegaPow(normalForm(quotient)), nil
}

// finitePower returns a^n for a >= 2.
func (a Ordinal) finitePower(n *big.Int) (Ordinal, error) {
	leading := a.terms[0]
	switch {
	case n.Sign() == 0:
		return ordinalOne, nil
	case leading.Exponent.IsZero():
		power, err := coefficientPower(leading.Coefficient, n)
		if err != nil {
			return Ordinal{}, err
		}
		return FromInt(power), nil
	case a.IsLimit():
		// A limit on the right sees only the leading exponent of the factor on its left.
		exponent, err := leading.Exponent.Mul(FromInt(new(big.Int).Sub(n, bigOne)))
		if err != nil {
			return Ordinal{}, err
		}
		return OmegaPow(exponent).Mul(a)
	case n.Cmp(big.NewInt(sizeLimit)) > 0:
		// The nth power of an infinite successor has more than n terms.
		return Ordinal{}, errSizeLimit
	}
	return a.powerBySquaring(n)
}

func (a Ordinal) powerBySquaring(n *big.Int) (power Ordinal, err error) {
	power = ordinalOne
	for i := n.BitLen() - 1; i >= 0 && err == nil; i-- {
		if power, err = power.Mul(power); err == nil && n.Bit(i) == 1 {
			power, err = power.Mul(a)
		}
	}
	return power, err
}

package ordinal

import (
	"math/big"
	"slices"
)

// NaturalSum returns the natural (Hessenberg) sum of a and b, which adds their normal forms as polynomials in w.
func (a Ordinal) NaturalSum(b Ordinal) Ordinal {
	s, t := a.terms, b.terms
	sum := make([]Term, 0, len(s)+len(t))
	for len(s) > 0 && len(t) > 0 {
		switch order := s[0].Exponent.Cmp(t[0].Exponent); {
		case order > 0:
			sum, s = append(sum, s[0]), s[1:]
		case order < 0:
			sum, t = append(sum, t[0]), t[1:]
		default:
			sum = append(sum, Term{s[0].Exponent, new(big.Int).Add(s[0].Coefficient, t[0].Coefficient)})
			s, t = s[1:], t[1:]
		}
	}
	return normalForm(append(append(sum, s...), t...))
}

// NaturalProduct returns the natural (Hessenberg) product of a and b, which multiplies their normal forms
// as polynomials in w and takes natural sums of exponents. Its only error is [ErrTooLarge].
func (a Ordinal) NaturalProduct(b Ordinal) (Ordinal, error) {
	switch {
	case a.IsZero() || b.IsZero():
		return Ordinal{}, nil
	case max(a.depth, b.depth) > depthLimit:
		return Ordinal{}, errDepthLimit
	case a.size > uncollectedSizeLimit/len(b.terms) || b.size > uncollectedSizeLimit/len(a.terms):
		return Ordinal{}, errSizeLimit
	}
	product := collector{coefficients: map[string]*big.Int{}}
	for _, s := range a.terms {
		for _, t := range b.terms {
			if err := product.addProduct(s, t); err != nil {
				return Ordinal{}, err
			}
		}
	}
	slices.SortFunc(product.terms, func(s, t Term) int { return t.Exponent.Cmp(s.Exponent) })
	return withinLimits(normalForm(product.terms))
}

// A collector adds up terms that have the same exponent.
type collector struct {
	terms        []Term
	coefficients map[string]*big.Int // those of terms, by the key of the exponent
	size         int                 // at most the size of the sum
}

// addProduct adds the natural product of s and t.
func (c *collector) addProduct(s, t Term) error {
	coefficient, err := coefficientProduct(s.Coefficient, t.Coefficient)
	if err != nil {
		return err
	}
	product := Term{s.Exponent.NaturalSum(t.Exponent), coefficient}
	key := string(product.Exponent.AppendKey(nil))
	if sum, found := c.coefficients[key]; found {
		_, err = admitCoefficient(sum.Add(sum, coefficient))
		return err
	}
	c.terms, c.coefficients[key] = append(c.terms, product), coefficient
	if c.size += product.size(); c.size > sizeLimit {
		return errSizeLimit
	}
	return nil
}

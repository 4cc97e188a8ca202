package check

import "math/big"

// The rules here follow the definitions in section 3 of the paper.

func ordinalLess(s *step) value { return value{Truth: less(s.Ordinals[0], s.Ordinals[1])} }

func ordinalSum(s *step) value { return value{Ordinal: naturalSum(s.Ordinals[0], s.Ordinals[1])} }

func ordinalSeq(s *step) value {
	leading(s)
	return value{Ordinal: seq(s.Ordinals[0], s.floor(s.whole(s.Numbers[0], 1)))}
}

func ordinalDifference(s *step) value {
	b, a := s.Ordinals[0], s.Ordinals[1]
	require(!less(a, b), "wanted an ordinal from %.200s on, found %.200s", b, a)
	return value{Ordinal: leftSub(b, a)}
}

func ordinalProduct(s *step) (product value) {
	for _, t := range s.Ordinals[0] {
		row := make(ordinal, 0, len(s.Ordinals[1]))
		for _, u := range s.Ordinals[1] {
			row = append(row, monomial(naturalSum(t.Exponent, u.Exponent), new(big.Int).Mul(t.Coefficient, u.Coefficient))...)
			s.spend(s.weighOrdinal(row[len(row)-1:], 0))
		}
		product.Ordinal = naturalSum(product.Ordinal, row)
		s.spend(s.weighOrdinal(product.Ordinal, 0))
	}
	return product
}

func ordinalEqual(s *step) value { return value{Truth: equal(s.Ordinals[0], s.Ordinals[1])} }
func numberLess(s *step) value   { return value{Truth: s.Numbers[0].Less(s.Numbers[1])} }
func numberEqual(s *step) value  { return value{Truth: s.Numbers[0].Equal(s.Numbers[1])} }

func plainSum(s *step) value     { return value{Ordinal: add(s.Ordinals[0], s.Ordinals[1])} }
func plainProduct(s *step) value { return value{Ordinal: s.multiply(s.Ordinals[0], s.Ordinals[1])} }

// multiply: a times a power of w keeps only the leading exponent of a, and a finite factor scales its leading term.
func (s *step) multiply(a, b ordinal) (product ordinal) {
	for i := 0; len(a) > 0 && i < len(b); i++ {
		part := monomial(add(a[0].Exponent, b[i].Exponent), b[i].Coefficient)
		if len(b[i].Exponent) == 0 {
			part = append(monomial(a[0].Exponent, new(big.Int).Mul(a[0].Coefficient, b[i].Coefficient)), a[1:]...)
		}
		s.spend(s.weighOrdinal(part, 0))
		product = append(product, part...)
	}
	return product
}

// plainPower: a^(l + n) is a^l * a^n. For a limit l, a^l is w^(e*l) if w^e > 1 leads a, and w^c if a > 1 is finite and l = w*c.
func plainPower(s *step) value {
	a, l, result := s.Ordinals[0], s.Ordinals[1], ordinalOne
	if len(l) > 0 && !less(result, a) {
		return value{Ordinal: a}
	}
	if isSuccessor(l) {
		n := l[len(l)-1].Coefficient
		for digit := n.BitLen() - 1; digit >= 0; digit-- {
			if result = s.multiply(result, result); n.Bit(digit) == 1 {
				result = s.multiply(result, a)
			}
		}
		l = l[:len(l)-1]
	}
	var c ordinal
	for _, t := range l {
		c = append(c, monomial(leftSub(ordinalOne, t.Exponent), t.Coefficient)...)
	}
	if len(l) > 0 && len(a[0].Exponent) > 0 {
		c = s.multiply(a[0].Exponent, l)
	}
	return value{Ordinal: s.multiply(power(c), result)}
}

package check

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
)

// A caller may change what a rule yields, so no value may hold these.
var bigOne, ordinalOne = big.NewInt(1), finite(bigOne)

// These operations take and return ordinals in Cantor normal form, and change no argument.

func monomial(e ordinal, n *big.Int) ordinal { return ordinal{{Exponent: e, Coefficient: n}} }
func power(e ordinal) ordinal                { return monomial(e, big.NewInt(1)) }
func finite(positive *big.Int) ordinal       { return monomial(nil, positive) }
func omega() ordinal                         { return power(power(nil)) }
func isSuccessor(a ordinal) bool             { return len(a) > 0 && len(a[len(a)-1].Exponent) == 0 }
func equal(a, b ordinal) bool                { return compare(a, b) == 0 }
func less(a, b ordinal) bool                 { return compare(a, b) < 0 }
func greatest(all ...ordinal) ordinal        { return slices.MaxFunc(all, compare) }
func compare(a, b ordinal) int               { return slices.CompareFunc(a, b, compareTerms) }

func compareTerms(s, t cert.Term) int {
	if order := compare(s.Exponent, t.Exponent); order != 0 {
		return order
	}
	return s.Coefficient.Cmp(t.Coefficient)
}

// add: b absorbs the terms of a below its leading exponent. Those are never read, so a sum costs no more than its result.
func add(a, b ordinal) ordinal {
	kept := 0
	for kept < len(a) && (len(b) == 0 || !less(a[kept].Exponent, b[0].Exponent)) {
		kept++
	}
	return naturalSum(a[:kept], b)
}

// naturalSum merges the terms.
func naturalSum(a, b ordinal) (total ordinal) {
	for len(a) > 0 && len(b) > 0 {
		switch compare(a[0].Exponent, b[0].Exponent) {
		case 1:
			total, a = append(total, a[0]), a[1:]
		case -1:
			total, b = append(total, b[0]), b[1:]
		default:
			total = append(total, monomial(a[0].Exponent, new(big.Int).Add(a[0].Coefficient, b[0].Coefficient))...)
			a, b = a[1:], b[1:]
		}
	}
	return append(append(total, a...), b...)
}

// leftSub returns -b + a, for b <= a.
func leftSub(b, a ordinal) ordinal {
	for len(b) > 0 && compareTerms(a[0], b[0]) == 0 {
		a, b = a[1:], b[1:]
	}
	if len(b) == 0 || less(b[0].Exponent, a[0].Exponent) {
		return a
	}
	return append(monomial(a[0].Exponent, new(big.Int).Sub(a[0].Coefficient, b[0].Coefficient)), a[1:]...)
}

// dropLast writes a > 0 as prefix + w^e.
func dropLast(a ordinal) (prefix, e ordinal) {
	prefix, last := a[:len(a)-1], a[len(a)-1]
	if last.Coefficient.Cmp(bigOne) > 0 {
		prefix = add(prefix, monomial(last.Exponent, new(big.Int).Sub(last.Coefficient, bigOne)))
	}
	return prefix, last.Exponent
}

// seq returns [a]_n, for a > 0 and n >= 1.
func seq(a ordinal, n *big.Int) ordinal {
	prefix, e := dropLast(a)
	switch {
	case len(e) == 0:
		return prefix
	case isSuccessor(e):
		return add(prefix, monomial(seq(e, n), n))
	}
	return add(prefix, power(seq(e, n)))
}

// prefixAbove writes the shortest prefix of a that is above b < a as common + w^e. Then common is a prefix of b.
func prefixAbove(a, b ordinal) (common, e ordinal) {
	i := 0
	for i < len(b) && compareTerms(a[i], b[i]) == 0 {
		i++
	}
	if i < len(b) && equal(a[i].Exponent, b[i].Exponent) {
		return b[:i+1], a[i].Exponent
	}
	return b[:i], a[i].Exponent
}

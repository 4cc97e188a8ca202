package oracle

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
)

type ordinal = cert.Ordinal

// admit takes steps for every term of a, which must be in Cantor normal form.
func (o *Oracle) admit(a ordinal) {
	for i, t := range a {
		definedOnlyIf(t.Coefficient != nil && t.Coefficient.Sign() > 0)
		o.spend(1 + t.Coefficient.BitLen()/256)
		o.admit(t.Exponent)
		definedOnlyIf(i == 0 || compare(a[i-1].Exponent, t.Exponent) > 0)
	}
}

// size counts the terms and the words of a.
func size(a ordinal) (total int) {
	for _, t := range a {
		total += 1 + t.Coefficient.BitLen()/64 + size(t.Exponent)
	}
	return total
}

func (o *Oracle) spendOn(a ordinal) { o.spend(1 + size(a)/8) }

func monomial(e ordinal, n *big.Int) ordinal { return ordinal{{Exponent: e, Coefficient: n}} }
func power(e ordinal) ordinal                { return monomial(e, bigOne) }
func finite(n *big.Int) ordinal              { return monomial(nil, n) }
func next(a ordinal) ordinal                 { return sum(a, finite(bigOne)) }
func isLimit(a ordinal) bool                 { return len(a) > 0 && len(a[len(a)-1].Exponent) > 0 }

func compare(a, b ordinal) int {
	for i := range min(len(a), len(b)) {
		if order := compare(a[i].Exponent, b[i].Exponent); order != 0 {
			return order
		}
		if order := a[i].Coefficient.Cmp(b[i].Coefficient); order != 0 {
			return order
		}
	}
	return len(a) - len(b)
}

// sum adds the terms of b one at a time. Each swallows the lower terms before it, and joins an equal one.
func sum(a, b ordinal) ordinal {
	total := slices.Clone(a)
	for _, t := range b {
		for len(total) > 0 {
			last := total[len(total)-1]
			order := compare(last.Exponent, t.Exponent)
			if order > 0 {
				break
			}
			if total = total[:len(total)-1]; order == 0 {
				t.Coefficient = new(big.Int).Add(t.Coefficient, last.Coefficient)
			}
		}
		total = append(total, t)
	}
	return total
}

// naturalSum adds all the terms in falling order.
// eachTerm calls visit with the exponent of every term of a, as often as its coefficient says.
func (o *Oracle) eachTerm(a ordinal, visit func(e ordinal)) {
	for _, t := range a {
		for range atMost(t.Coefficient, o.left+1) {
			o.spend(1)
			visit(t.Exponent)
		}
	}
}

// product distributes a over the terms of b. For e > 0, a * w^e is the least power of w that the finite products stay below.
func (o *Oracle) product(a, b ordinal) (total ordinal) {
	o.eachTerm(b, func(e ordinal) {
		part := a
		if len(a) > 0 && len(e) > 0 {
			part = power(sum(a[0].Exponent, e))
		}
		total = sum(total, part)
		o.spendOn(total)
	})
	return total
}

// raise multiplies a^(w^e) over the terms of b. For a > 1, a^w is a power w^f, so a^(w^(1+e)) is w^(f * w^e).
func (o *Oracle) raise(a, b ordinal) ordinal {
	one := finite(bigOne)
	total := one
	o.eachTerm(b, func(e ordinal) {
		part := a
		if compare(a, one) > 0 && len(e) > 0 {
			f := one
			if len(a[0].Exponent) > 0 {
				f = o.product(a[0].Exponent, power(one))
			}
			if len(e[0].Exponent) == 0 {
				e = seq(e, bigOne)
			}
			part = power(o.product(f, power(e)))
		}
		total = o.product(total, part)
	})
	return total
}

func naturalSum(a, b ordinal) ordinal {
	terms := slices.Concat(a, b)
	slices.SortFunc(terms, func(s, t cert.Term) int { return compare(t.Exponent, s.Exponent) })
	return sum(nil, terms)
}

func (o *Oracle) naturalProduct(a, b ordinal) ordinal {
	var terms ordinal
	for _, s := range a {
		for _, t := range b {
			term := monomial(naturalSum(s.Exponent, t.Exponent), new(big.Int).Mul(s.Coefficient, t.Coefficient))
			o.spend(size(term))
			terms = append(terms, term...)
		}
	}
	return naturalSum(terms, nil)
}

// seq returns [a]_n for a > 0.
func seq(a ordinal, n *big.Int) ordinal {
	last := a[len(a)-1]
	prefix := slices.Clone(a[:len(a)-1])
	if fewer := offset(last.Coefficient, -1); fewer.Sign() > 0 {
		prefix = append(prefix, monomial(last.Exponent, fewer)...)
	}
	switch {
	case isLimit(last.Exponent):
		return append(prefix, power(seq(last.Exponent, n))...)
	case len(last.Exponent) > 0:
		return append(prefix, monomial(seq(last.Exponent, n), n)...)
	}
	return prefix
}

// descent walks from a down to b <= a, with the least parameter that stays at or above b at each limit.
func (o *Oracle) descent(a, b ordinal) (runs []cert.Run) {
	for compare(a, b) > 0 {
		n := bigOne
		for o.spendOn(a); compare(seq(a, n), b) < 0; n = offset(n, 1) {
			o.spendOn(a)
		}
		if isLimit(a) {
			runs = withRun(runs, cert.Run{Parameter: n, Count: bigOne})
		}
		a = seq(a, n)
	}
	return runs
}

// withRun appends a run, or lengthens the last one if that has the same parameter.
func withRun(runs []cert.Run, run cert.Run) []cert.Run {
	if last := len(runs) - 1; last >= 0 && runs[last].Parameter.Cmp(run.Parameter) == 0 {
		runs[last].Count = new(big.Int).Add(runs[last].Count, run.Count)
		return runs
	}
	return append(runs, run)
}

// hardy takes one step at each limit, and all the successor steps after it at once.
func (o *Oracle) hardy(a ordinal, n *big.Int) *big.Int {
	for len(a) > 0 {
		if o.spendOn(a); isLimit(a) {
			a = seq(a, n)
		} else {
			a, n = a[:len(a)-1], new(big.Int).Add(n, a[len(a)-1].Coefficient)
		}
	}
	return n
}

// fastGrowing follows the definition, and takes from it only that F_1 doubles.
func (o *Oracle) fastGrowing(a ordinal, n *big.Int) *big.Int {
	o.spend(n.BitLen() / 1024)
	switch o.spendOn(a); {
	case len(a) == 0:
		return offset(n, 1)
	case compare(a, finite(bigOne)) == 0:
		return new(big.Int).Add(n, n)
	case isLimit(a):
		return o.fastGrowing(seq(a, n), n)
	}
	value, lower := n, seq(a, n)
	for range atMost(n, o.steps) {
		value = o.fastGrowing(lower, value)
	}
	return value
}

func (o *Oracle) tower(height *big.Int) ordinal {
	a := finite(bigOne)
	for range atMost(height, o.steps) {
		a = power(a)
		o.spendOn(a)
	}
	return a
}

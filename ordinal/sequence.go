package ordinal

import (
	"errors"
	"math/big"
)

// Seq returns [a]_n, member n >= 1 of the canonical sequence of a > 0. Only the last w^e of a changes:
// [w^(e+1)]_n is w^e * n, and [w^e]_n is w^[e]_n for a limit e. For a successor, [a+1]_n is a.
func (a Ordinal) Seq(n *big.Int) (Ordinal, error) {
	switch {
	case a.IsZero():
		return Ordinal{}, errors.New("0 has no canonical sequence")
	case n.Sign() <= 0:
		return Ordinal{}, errors.New("a canonical sequence starts at index 1")
	}
	return a.seq(new(big.Int).Set(n)), nil
}

// seq returns [a]_n for a > 0 and n >= 1. The result may keep n.
func (a Ordinal) seq(n *big.Int) Ordinal {
	last := a.lastTerm()
	terms := make([]Term, 0, len(a.terms)+1)
	terms = append(terms, a.terms[:len(a.terms)-1]...)
	if last.Coefficient.Cmp(bigOne) > 0 {
		terms = append(terms, Term{last.Exponent, new(big.Int).Sub(last.Coefficient, bigOne)})
	}
	switch e := last.Exponent; {
	case e.IsSuccessor():
		terms = append(terms, Term{e.seq(n), n})
	case e.IsLimit():
		terms = append(terms, Term{e.seq(n), bigOne})
	}
	return normalForm(terms)
}

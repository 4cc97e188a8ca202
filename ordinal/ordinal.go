// Package ordinal computes with the ordinals below epsilon_0: arithmetic, canonical sequences
// and descents, and the Hardy and fast-growing hierarchies. The definitions are those of
// Erickson, Nivasch and Xu, "Fusible numbers and Peano Arithmetic", section 3, with w for omega.
//
// Ordinals are immutable and safe for concurrent use. No function keeps or changes an integer
// that it is given, and the caller owns every integer that it gets back.
//
// Products and powers can be vastly larger than their operands, so they have limits:
// see [ErrTooLarge]. The other operations have none, and recurse to [Ordinal.Depth].
package ordinal

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/big"
	"slices"
)

// An Ordinal is an ordinal below epsilon_0 in Cantor normal form. The zero value is 0.
type Ordinal struct {
	terms []Term // exponents fall, and coefficients are positive
	depth int
	size  int
}

// A Term is w^Exponent * Coefficient.
type Term struct {
	Exponent    Ordinal
	Coefficient *big.Int
}

var (
	bigOne     = big.NewInt(1)
	ordinalOne = Int(1)
)

// Int returns the finite ordinal n. It panics if n is negative.
func Int(n int64) Ordinal { return FromInt(big.NewInt(n)) }

// FromInt returns the finite ordinal n. It panics if n is negative.
func FromInt(n *big.Int) Ordinal { return Monomial(Ordinal{}, n) }

// Omega returns w, the least infinite ordinal.
func Omega() Ordinal { return OmegaPow(ordinalOne) }

// OmegaPow returns w^e.
func OmegaPow(e Ordinal) Ordinal { return normalForm([]Term{{e, bigOne}}) }

// Monomial returns w^exponent * coefficient. It panics if the coefficient is negative.
func Monomial(exponent Ordinal, coefficient *big.Int) Ordinal {
	return FromTerms(Term{exponent, coefficient})
}

// Tower returns a tower of n omegas: 1, w, w^w and so on. It panics if n is negative.
func Tower(n int) Ordinal {
	if n < 0 {
		panic("ordinal: a tower of negative height")
	}
	a := ordinalOne
	for range n {
		a = OmegaPow(a)
	}
	return a
}

// FromTerms returns the ordinal sum of the terms, in which each term absorbs the lower ones
// before it. It panics if a coefficient is negative.
func FromTerms(terms ...Term) Ordinal {
	sum := make([]Term, 0, len(terms))
	for _, t := range terms {
		if t.Coefficient.Sign() < 0 {
			panic("ordinal: a negative coefficient")
		}
		if t.Coefficient.Sign() == 0 {
			continue
		}
		t = t.clone()
		at, found := findExponent(sum, t.Exponent)
		if found {
			t.Coefficient.Add(t.Coefficient, sum[at].Coefficient)
		}
		sum = append(sum[:at], t)
	}
	return normalForm(sum)
}

// normalForm returns the ordinal with these terms, which it keeps.
func normalForm(terms []Term) Ordinal {
	if len(terms) == 0 {
		return Ordinal{}
	}
	a := Ordinal{terms: terms, depth: terms[0].Exponent.depth + 1}
	for _, t := range terms {
		a.size = addSizes(a.size, t.size())
	}
	return a
}

// findExponent returns how many terms have an exponent above e, and whether the next has e.
func findExponent(terms []Term, e Ordinal) (int, bool) {
	return slices.BinarySearchFunc(terms, e, func(t Term, e Ordinal) int { return e.Cmp(t.Exponent) })
}

func (t Term) clone() Term { return Term{t.Exponent, new(big.Int).Set(t.Coefficient)} }

func (t Term) size() int { return addSizes(t.Exponent.size, 1+(t.Coefficient.BitLen()+63)/64) }

func addSizes(m, n int) int { return m + min(n, math.MaxInt-m) }

// Terms returns copies of the terms of the normal form of a, highest first.
func (a Ordinal) Terms() []Term {
	terms := make([]Term, len(a.terms))
	for i, t := range a.terms {
		terms[i] = t.clone()
	}
	return terms
}

// SplitFirst returns the highest term of a, and the sum of the others. It panics if a is 0.
func (a Ordinal) SplitFirst() (first Term, rest Ordinal) {
	if a.IsZero() {
		panic("ordinal: 0 has no first term")
	}
	return a.terms[0].clone(), a.without(a.terms[0], a.terms[1:])
}

// SplitLast returns the sum of all but the lowest term of a, and that term. It panics if a is 0.
func (a Ordinal) SplitLast() (rest Ordinal, last Term) {
	if a.IsZero() {
		panic("ordinal: 0 has no last term")
	}
	return a.without(a.lastTerm(), a.terms[:len(a.terms)-1]), a.lastTerm().clone()
}

// without returns the sum of the terms that a has left after it loses one.
func (a Ordinal) without(lost Term, left []Term) Ordinal {
	if len(left) == 0 || a.size == math.MaxInt {
		return normalForm(left)
	}
	return Ordinal{left, left[0].Exponent.depth + 1, a.size - lost.size()}
}

func (a Ordinal) lastTerm() Term { return a.terms[len(a.terms)-1] }

// IsZero reports whether a is 0.
func (a Ordinal) IsZero() bool { return len(a.terms) == 0 }

// IsSuccessor reports whether a is b + 1 for some b.
func (a Ordinal) IsSuccessor() bool { return !a.IsZero() && a.lastTerm().Exponent.IsZero() }

// IsLimit reports whether a is neither 0 nor a successor.
func (a Ordinal) IsLimit() bool { return !a.IsZero() && !a.IsSuccessor() }

// Integer returns a if it is finite.
func (a Ordinal) Integer() (*big.Int, bool) {
	switch a.depth {
	case 0:
		return new(big.Int), true
	case 1:
		return new(big.Int).Set(a.terms[0].Coefficient), true
	}
	return nil, false
}

// Depth returns, in constant time, how deep the exponents of a nest.
// That is 0 for 0, 1 for a positive integer, 2 for w and 3 for w^w.
func (a Ordinal) Depth() int { return a.depth }

// Size returns, in constant time, the number of terms at all levels of a as it is written out,
// plus the number of 64-bit words in their coefficients. It stops at [math.MaxInt].
func (a Ordinal) Size() int { return a.size }

// Cmp returns -1, 0 or 1 as a is below, equal to or above b.
func (a Ordinal) Cmp(b Ordinal) int {
	if a.depth != b.depth || a.depth == 0 {
		return cmp.Compare(a.depth, b.depth)
	}
	if &a.terms[0] == &b.terms[0] {
		return cmp.Compare(len(a.terms), len(b.terms))
	}
	return slices.CompareFunc(a.terms, b.terms, compareTerms)
}

func compareTerms(s, t Term) int {
	if order := s.Exponent.Cmp(t.Exponent); order != 0 {
		return order
	}
	return s.Coefficient.Cmp(t.Coefficient)
}

// Equal reports whether a = b.
func (a Ordinal) Equal(b Ordinal) bool { return a.size == b.size && a.Cmp(b) == 0 }

// AppendKey appends bytes that identify a, for use in a map key.
// No key is a prefix of another, so the keys of several ordinals can be joined.
func (a Ordinal) AppendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(a.terms)))
	for _, t := range a.terms {
		length := (t.Coefficient.BitLen() + 7) / 8
		key = binary.AppendUvarint(t.Exponent.AppendKey(key), uint64(length))
		key = append(key, make([]byte, length)...)
		t.Coefficient.FillBytes(key[len(key)-length:])
	}
	return key
}

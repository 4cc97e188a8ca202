package ordinal_test

import (
	"bytes"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/ordinal"
)

var (
	zero, one, omega = ordinal.Ordinal{}, ordinal.Int(1), ordinal.Omega()
	googol           = new(big.Int).Exp(big.NewInt(10), big.NewInt(100), nil)
)

// term returns w^e * n.
func term(e ordinal.Ordinal, n int64) ordinal.Ordinal { return ordinal.Monomial(e, big.NewInt(n)) }

// must returns a result that is known to exist.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func seq(a ordinal.Ordinal, n int64) ordinal.Ordinal { return must(a.Seq(big.NewInt(n))) }

// sample returns an ordinal of at most this depth, with small coefficients.
func sample(random *rand.Rand, depth int) ordinal.Ordinal {
	if depth == 0 {
		return zero
	}
	var a ordinal.Ordinal
	for range random.IntN(4) {
		a = a.NaturalSum(term(sample(random, random.IntN(depth)), 1+random.Int64N(3)))
	}
	return a
}

// forTriples calls check with seeded random ordinals of at most this depth.
func forTriples(count, depth int, check func(a, b, c ordinal.Ordinal)) {
	random := rand.New(rand.NewPCG(uint64(count), uint64(depth)))
	for range count {
		check(sample(random, depth), sample(random, depth), sample(random, depth))
	}
}

// requireSame also checks that got is in normal form, and has the right measures.
func requireSame(t *testing.T, law string, got, want ordinal.Ordinal, operands ...ordinal.Ordinal) {
	t.Helper()
	if !got.Equal(want) || got.String() != want.String() {
		t.Fatalf("%s fails for %v: got %v, want %v", law, operands, got, want)
	}
	if depth, size := measure(t, got); got.Depth() != depth || got.Size() != size {
		t.Fatalf("%s: %v has depth %d and size %d, want %d and %d", law, got, got.Depth(), got.Size(), depth, size)
	}
}

func measure(t *testing.T, a ordinal.Ordinal) (depth, size int) {
	terms := a.Terms()
	for i, s := range terms {
		if s.Coefficient.Sign() <= 0 || i > 0 && plainCmp(terms[i-1].Exponent, s.Exponent) <= 0 {
			t.Fatalf("%v is not in normal form", a)
		}
		d, n := measure(t, s.Exponent)
		depth, size = max(depth, d+1), size+n+1+(s.Coefficient.BitLen()+63)/64
	}
	return depth, size
}

// plainCmp is the lexicographic order of normal forms.
func plainCmp(a, b ordinal.Ordinal) int {
	return slices.CompareFunc(a.Terms(), b.Terms(), func(s, t ordinal.Term) int {
		if order := plainCmp(s.Exponent, t.Exponent); order != 0 {
			return order
		}
		return s.Coefficient.Cmp(t.Coefficient)
	})
}

func TestOrderAndKeys(t *testing.T) {
	forTriples(2000, 4, func(a, b, _ ordinal.Ordinal) {
		want := plainCmp(a, b)
		if a.Cmp(b) != want || a.Equal(b) != (want == 0) {
			t.Fatalf("%v compares with %v as %d", a, b, a.Cmp(b))
		}
		if bytes.HasPrefix(a.AppendKey(nil), b.AppendKey(nil)) != (want == 0) {
			t.Fatalf("the keys of %v and %v do not match their order", a, b)
		}
	})
}

func TestSplitsAndKinds(t *testing.T) {
	forTriples(500, 4, func(a, _, _ ordinal.Ordinal) {
		requireSame(t, "FromTerms", ordinal.FromTerms(a.Terms()...), a)
		n, finite := a.Integer()
		if finite != (a.Cmp(omega) < 0) || finite && !ordinal.FromInt(n).Equal(a) {
			t.Fatalf("%v as an integer is %v, %v", a, n, finite)
		}
		if a.IsZero() {
			if a.IsLimit() || a.IsSuccessor() {
				t.Fatal("0 is a limit or a successor")
			}
			return
		}
		first, tail := a.SplitFirst()
		head, last := a.SplitLast()
		terms := a.Terms()
		requireSame(t, "SplitFirst", tail, ordinal.FromTerms(terms[1:]...), a)
		requireSame(t, "SplitLast", head, ordinal.FromTerms(terms[:len(terms)-1]...), a)
		requireSame(t, "first + rest", ordinal.FromTerms(first).Add(tail), a)
		requireSame(t, "rest + last", head.Add(ordinal.FromTerms(last)), a)
		if head.Cmp(a) >= 0 || a.IsSuccessor() != last.Exponent.IsZero() || a.IsLimit() == a.IsSuccessor() {
			t.Fatalf("%v is of the wrong kind, or not above %v", a, head)
		}
	})
}

func TestCallersOwnTheirIntegers(t *testing.T) {
	n := big.NewInt(3)
	a := ordinal.Monomial(ordinal.FromInt(n), n)
	member := must(a.Seq(n))
	first, _ := a.SplitFirst()
	_, last := a.SplitLast()
	exponent, _ := first.Exponent.Integer()
	lent := []*big.Int{n, first.Coefficient, last.Coefficient, exponent, a.Terms()[0].Coefficient}
	for _, run := range must(ordinal.Descent(a, member)) {
		lent = append(lent, run.Parameter, run.Count)
	}
	for parameter := range ordinal.Steps(a, member) {
		lent = append(lent, parameter)
	}
	for _, m := range lent {
		m.SetInt64(99)
	}
	if a.String() != "w^3*3" || member.String() != "w^3*2 + w^2*3" {
		t.Errorf("the ordinals changed to %v and %v", a, member)
	}
}

func TestSizeSaturates(t *testing.T) {
	a := omega
	for range 70 {
		a = ordinal.OmegaPow(a.Add(one)).Add(ordinal.OmegaPow(a))
	}
	_, rest := a.Add(one).SplitFirst()
	if _, last := rest.SplitFirst(); a.Size() != math.MaxInt || last.Size() != one.Size() || a.Cmp(a.Add(one)) != -1 {
		t.Errorf("the sizes are %d and %d", a.Size(), last.Size())
	}
}

func TestPanics(t *testing.T) {
	for name, call := range map[string]func(){
		"Int":        func() { ordinal.Int(-1) },
		"Monomial":   func() { term(one, -1) },
		"Tower":      func() { ordinal.Tower(-1) },
		"SplitFirst": func() { zero.SplitFirst() },
		"SplitLast":  func() { zero.SplitLast() },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			call()
		})
	}
}

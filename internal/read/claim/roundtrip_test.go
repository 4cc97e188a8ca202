package claim_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
	"github.com/fusecert/fusecert/trees"
)

// A generator makes random parts of statements.
type generator struct{ *rand.Rand }

// positive returns an integer of 1, 2, 3, 7, 10 or 163 digits.
func (g generator) positive() *big.Int {
	n := big.NewInt(1 + g.Int64N(9))
	for range []int{0, 0, 1, 2, 6, 9, 162}[g.IntN(7)] {
		n.Mul(n, big.NewInt(10)).Add(n, big.NewInt(g.Int64N(10)))
	}
	return n
}

func (g generator) signed() *big.Int {
	n := g.positive()
	if g.IntN(2) == 0 {
		n.Neg(n)
	}
	return n
}

func (g generator) number() exact.Number {
	terms := make([]exact.Term, g.IntN(4))
	for i := range terms {
		terms[i] = exact.Term{Coefficient: g.signed(), Exponent: g.signed()}
	}
	if g.IntN(2) == 0 {
		return exact.FromTerms(terms, g.positive())
	}
	return exact.FromTerms(terms, big.NewInt(1))
}

func (g generator) ordinal(depth int) (sum ordinal.Ordinal) {
	for range g.IntN(depth + 1) {
		sum = sum.NaturalSum(ordinal.Monomial(g.ordinal(depth-1), g.positive()))
	}
	return sum
}

func (g generator) smallOrdinal() (sum ordinal.Ordinal) {
	for range g.IntN(3) {
		exponent := []ordinal.Ordinal{{}, ordinal.Int(1), ordinal.Int(1), ordinal.Int(2), ordinal.Omega()}[g.IntN(5)]
		sum = sum.NaturalSum(ordinal.Monomial(exponent, big.NewInt(1+g.Int64N(2))))
	}
	return sum
}

func (g generator) tree(depth int) *trees.Tree {
	if depth > 0 {
		if t, err := trees.Fuse(g.tree(g.IntN(depth)), g.tree(depth-1)); err == nil {
			return t
		}
	}
	return trees.Zero()
}

func (g generator) runs() (runs []cert.Run) {
	for range g.IntN(5) {
		if parameter := g.positive(); len(runs) == 0 || runs[len(runs)-1].Parameter.Cmp(parameter) != 0 {
			runs = append(runs, cert.Run{Parameter: parameter, Count: g.positive()})
		}
	}
	return runs
}

// statement returns a statement whose arguments are in the domain of its kind.
func (g generator) statement(kind cert.Kind) cert.Statement {
	s := cert.Statement{Kind: kind}
	signature, _ := kind.Signature()
	for range signature.Ordinals {
		s.Ordinals = append(s.Ordinals, ordinal.As[cert.Ordinal](g.ordinal(3)))
	}
	for range signature.Numbers {
		s.Numbers = append(s.Numbers, g.number())
	}
	switch kind {
	case cert.KindProduct, cert.KindPower:
		// A reader works these out, so they must be within its limits.
		for i := range s.Ordinals {
			s.Ordinals[i] = ordinal.As[cert.Ordinal](g.smallOrdinal())
		}
	case cert.KindSum, cert.KindEqual:
		s.Ordinals[g.IntN(2)] = ordinal.As[cert.Ordinal](g.smallOrdinal())
	case cert.KindNumberLess, cert.KindNumberEqual:
		for i := range g.IntN(3) {
			s.Numbers[i] = exact.FromInt(g.positive()).Shift(g.IntN(2) * (exact.MaxExpansion - 300 + g.IntN(400)))
		}
	case cert.KindValue:
		s.Tree = g.tree(g.IntN(7)).String()
	case cert.KindHeight:
		s.Numbers[1] = exact.FromInt(g.positive())
	case cert.KindSeq, cert.KindHardy, cert.KindFGH, cert.KindFGHEps0, cert.KindDescends, cert.KindConjecture,
		cert.KindAgree, cert.KindCount, cert.KindCountHeight, cert.KindLastGap, cert.KindPred:
		s.Numbers[0] = exact.FromInt(g.positive()).ShiftBig(g.positive())
	}
	if signature.Ordinals == 1 && kind != cert.KindFus {
		s.Ordinals[0] = ordinal.As[cert.Ordinal](g.ordinal(3).Add(ordinal.Omega()))
	}
	switch signature.Result {
	case cert.ResultTruth:
		s.Value.Truth = g.IntN(2) == 0
	case cert.ResultNumber:
		s.Value.Number = g.number()
	case cert.ResultOrdinal:
		s.Value.Ordinal = ordinal.As[cert.Ordinal](g.ordinal(4))
	case cert.ResultRuns:
		s.Value.Runs = g.runs()
	}
	return s
}

func sameStatement(s, t cert.Statement) bool {
	sameOrdinal := func(a, b cert.Ordinal) bool { return ordinal.From(a).Equal(ordinal.From(b)) }
	sameRun := func(a, b cert.Run) bool { return a.Parameter.Cmp(b.Parameter) == 0 && a.Count.Cmp(b.Count) == 0 }
	return s.Kind == t.Kind && s.Tree == t.Tree && s.Value.Truth == t.Value.Truth &&
		slices.EqualFunc(s.Ordinals, t.Ordinals, sameOrdinal) && slices.EqualFunc(s.Numbers, t.Numbers, exact.Number.Equal) &&
		s.Value.Number.Equal(t.Value.Number) && sameOrdinal(s.Value.Ordinal, t.Value.Ordinal) &&
		slices.EqualFunc(s.Value.Runs, t.Value.Runs, sameRun)
}

func TestEveryStatementReadsBack(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(2, 2))}
	for _, kind := range cert.Kinds() {
		if kind == cert.KindCompare {
			continue // TestComparisonsOfHugeNumbersReadBack has these.
		}
		for range 150 {
			s := g.statement(kind)
			if c := mustParse(t, s.String()); c.Asked || c.Invalid != nil || !sameStatement(c.Statement, s) {
				t.Fatalf("%v reads back as %v", s, c)
			}
		}
	}
}

func TestPrintedNumbersAreKept(t *testing.T) {
	for _, text := range []string{"succ(29/10 + 2^-2689/5)", "M(2) = 21*2^-1949534/25", "hardy(0, 3*2^402653211)"} {
		if got := mustParse(t, text).String(); got != text {
			t.Errorf("%s prints as %s", text, got)
		}
	}
}

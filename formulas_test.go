package fusecert_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/ordinal"
)

// A formulaMaker writes random expressions, and works out their values by the paper's plain algorithms.
// A nil value is one that does not exist.
type formulaMaker struct {
	trial.Random
	t         *testing.T
	reference fusible.Reference
	oracle    *oracle.Oracle
}

func (m *formulaMaker) succ(r *big.Rat) *big.Rat {
	z, err := m.reference.Succ(m.t.Context(), r)
	if err != nil {
		m.t.Fatal(err)
	}
	return z
}

func (m *formulaMaker) isFusible(r *big.Rat) bool {
	member, err := m.reference.IsFusible(m.t.Context(), r)
	if err != nil {
		m.t.Fatal(err)
	}
	return member
}

func unit(x *big.Rat) *big.Rat     { return new(big.Rat).SetFrac(big.NewInt(1), x.Denom()) }
func minus(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }

// point returns an expression whose value, if it has one, is quick to ask about.
func (m *formulaMaker) point(depth int) (string, *big.Rat) {
	for {
		if text, x := m.number(depth); x == nil || x.Cmp(big.NewRat(3, 2)) <= 0 && x.Denom().BitLen() < 10 {
			return text, x
		}
	}
}

// call returns a function of a point, which is never a constant that the reader would refuse.
func (m *formulaMaker) call(depth int) (string, *big.Rat) {
	text, x := m.point(depth)
	name := []string{"succ", "gap", "pred", "hmax"}[m.IntN(4)]
	if name == "pred" && x != nil && x.Sign() == 0 {
		text = "0*s(0) + " + text
	}
	text = name + "(" + text + ")"
	switch {
	case x == nil || (name == "pred" || name == "hmax") && !m.isFusible(x):
		return text, nil
	case name == "succ":
		return text, m.succ(x)
	case name == "gap":
		return text, minus(m.succ(x), x)
	case name == "hmax":
		return text, big.NewRat(int64(minus(m.succ(x), x).Denom().BitLen()-2), 1)
	}
	if before := minus(x, unit(x)); x.Sign() > 0 && m.succ(before).Cmp(x) == 0 {
		return text, before
	}
	return text, nil
}

func (m *formulaMaker) number(depth int) (string, *big.Rat) {
	if depth == 0 {
		x := big.NewRat(m.Int64N(13), 8)
		return x.RatString(), x
	}
	choice := m.IntN(9)
	if choice > 4 {
		return m.call(depth - 1)
	}
	left, x := m.point(m.IntN(depth))
	right, y := m.call(depth - 1)
	text := fmt.Sprintf("((%s) %c %s)", left, "+-*/~"[choice], right)
	switch {
	case x == nil || y == nil:
	case choice == 0:
		return text, new(big.Rat).Add(x, y)
	case choice == 1:
		return text, minus(x, y)
	case choice == 2:
		return text, new(big.Rat).Mul(x, y)
	case choice == 3 && y.Sign() != 0:
		return text, new(big.Rat).Quo(x, y)
	case choice == 4 && new(big.Rat).Abs(minus(x, y)).Cmp(big.NewRat(1, 1)) < 0 && m.isFusible(x) && (y.IsInt() || m.isFusible(y)):
		z := new(big.Rat).Add(x, y)
		return text, z.Quo(z.Add(z, big.NewRat(1, 1)), big.NewRat(2, 1))
	}
	return text, nil
}

func (m *formulaMaker) ordinal(depth int) (string, *ordinal.Ordinal) {
	if depth == 0 {
		a := m.Ordinal([]int64{3, 2}[:1+m.IntN(2)]...)
		return "(" + a.String() + ")", &a
	}
	left, a := m.ordinal(m.IntN(depth))
	right, b := m.ordinal(m.IntN(depth))
	choice := m.IntN(8)
	text := fmt.Sprintf([]string{
		"(%s + %s)", "(%s*%s)", "(%s^%s)", "(%s ⊕ %s ⊕ w)", "(%s ⊗ %s)", "lsub(%s, %s)", "[%s + %s + 1]_2", "(d(%s + 1) + %s)",
	}[choice], left, right)
	if a == nil || b == nil {
		return text, nil
	}
	var c ordinal.Ordinal
	var err error
	switch choice {
	case 0, 6:
		c = a.Add(*b)
	case 1:
		c, err = a.Mul(*b)
	case 2:
		c, err = a.Pow(*b)
	case 3:
		c = a.NaturalSum(*b).NaturalSum(ordinal.Omega())
	case 4:
		c, err = a.NaturalProduct(*b)
	case 5:
		if c, _ = b.LeftSub(*a); b.Cmp(*a) < 0 {
			return text, nil
		}
	default:
		d, known := m.oracle.D(true, ordinal.As[cert.Ordinal](a.Add(ordinal.Int(1))))
		if !known {
			return m.ordinal(depth)
		}
		c = ordinal.FromInt(d).Add(*b)
	}
	if err != nil || c.Size() > 60 {
		return m.ordinal(depth)
	}
	return text, &c
}

// chain returns a random chain of comparisons, and whether it is true. Equal sides are common.
func chain[T any](m trial.Random, side func(int) (string, *T), write func(*T) string, cmp func(x, y *T) int) (string, bool) {
	text, x := side(1 + m.IntN(3))
	defined, holds := x != nil, true
	for range 1 + m.IntN(2) {
		next, y := side(m.IntN(3))
		if x != nil && m.IntN(3) == 0 {
			next, y = write(x), x
		}
		relation := []string{"=", "<", "<=", ">", ">=", "!="}[m.IntN(6-strings.Count(text, "!="))]
		if defined = defined && y != nil; defined {
			order := cmp(x, y)
			holds = holds && (order == 0 && strings.Contains(relation, "=") && relation != "!=" ||
				order < 0 && strings.ContainsAny(relation, "<!") || order > 0 && strings.ContainsAny(relation, ">!"))
		}
		text, x = text+" "+relation+" "+next, y
	}
	if m.IntN(3) == 0 {
		return "not " + text, defined && !holds
	}
	return text, defined && holds
}

func TestRandomFormulasHaveTheVerdictOfTheirMeaning(t *testing.T) {
	m := &formulaMaker{Random: trial.NewRandom(12), t: t, oracle: oracle.New(2000)}
	var claims trial.Claims
	var truths []bool
	for i := range 1500 {
		var text string
		var holds bool
		switch i % 3 {
		case 0:
			text, holds = chain(m.Random, m.number, (*big.Rat).RatString, (*big.Rat).Cmp)
		case 1:
			text, holds = chain(m.Random, m.ordinal, (*ordinal.Ordinal).String, func(a, b *ordinal.Ordinal) int { return a.Cmp(*b) })
		default:
			point, z := m.point(1 + m.IntN(2))
			member := m.IntN(2) == 0
			text, holds = fmt.Sprintf("fusible(%s) = %t", point, member), z != nil && m.isFusible(z) == member
		}
		claims, truths = append(claims, text), append(truths, holds)
	}
	for i, outcome := range wantTruths(t, claims, truths) {
		if len(outcome.Certified) == 0 {
			t.Errorf("%s is %s, with no statement", claims[i], outcome.Verdict)
		}
		for _, s := range outcome.Certified {
			if holds, known := m.oracle.Decide(s); known && !holds {
				t.Errorf("%s: the verifier passed %s, which is false", claims[i], s)
			}
		}
	}
}

// wantTruths fails the test unless the true claims are proved and the others false.
// The statements of the certificate must also show each true claim by themselves, and no false one.
func wantTruths(t *testing.T, claims []string, truths []bool) []fusecert.Outcome {
	t.Helper()
	result, err := fusecert.Prove(t.Context(), trial.Budget, claims...)
	if err != nil {
		t.Fatal(err)
	}
	proved := 0
	for i, outcome := range result.Outcomes {
		want := fusecert.False
		if truths[i] {
			want, proved = fusecert.Proved, proved+1
		}
		if outcome.Verdict != want {
			t.Errorf("%s is %s by %v %s, want %s", claims[i], outcome.Verdict, outcome.Certified, outcome.Reason, want)
		}
		steps := &cert.Certificate{}
		for _, s := range outcome.Certified {
			steps.Claims = append(steps.Claims, cert.Claim{Statement: s})
		}
		c, _ := claim.Parse(claims[i])
		if _, err := prover.Select(steps, []claim.Claim{c}); (err == nil) != truths[i] {
			t.Errorf("%s is %s, but looking it up in %v gives the error %v", claims[i], want, outcome.Certified, err)
		}
	}
	if proved < len(claims)/5 || proved > len(claims)*4/5 {
		t.Errorf("%d of %d formulas are true, which tests one verdict too little", proved, len(claims))
	}
	return result.Outcomes
}

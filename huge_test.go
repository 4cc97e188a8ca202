package fusecert_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

// decided fails the test unless each claim has this verdict, and returns the outcomes.
func decided(t *testing.T, want fusecert.Verdict, claims ...string) []fusecert.Outcome {
	t.Helper()
	result, err := fusecert.Prove(t.Context(), fusecert.Options{}, claims...)
	if err != nil {
		t.Fatal(err)
	}
	for i, outcome := range result.Outcomes {
		if outcome.Verdict != want || want != fusecert.Undecided && len(outcome.Certified) == 0 {
			t.Errorf("%s is %s by %.200s %s, want %s", claims[i], outcome.Verdict, outcome.Certified, outcome.Reason, want)
		}
	}
	return result.Outcomes
}

func texts(statements []cert.Statement) (all []string) {
	for _, s := range statements {
		all = append(all, s.String())
	}
	return all
}

func TestAComparisonOfHugeNumbersIsCertifiedAsItIsWritten(t *testing.T) {
	claims := []string{
		"gap(3) < 2^-(2↑^9 16)", "2^-(2↑^9 17) < gap(3)", "hardy(3, 5) <= tame.d(w^w^w^(w^3*5))", "graham < fgh(w + 1, 64)",
		"fgh(w, 64) < graham", "2^^5 < fgh(3, 3)", "fgh(3, 3) < 2^^6", "fgh(3, graham) < fgh(4, graham)", "gap(4) <= M(4)",
		"maxgap(8) <= 1/fgh(eps0, 1)", "maxgap(9) <= 1/fgh(eps0, 2)", "maxgap(100) <= 1/fgh(eps0, 93)",
	}
	for i, outcome := range decided(t, fusecert.Proved, claims...) {
		if got := texts(outcome.Certified); !slices.Equal(got, claims[i:i+1]) {
			t.Errorf("%s rests on %.200q", claims[i], got)
		}
	}
}

func TestHugeNumbersTakeArithmetic(t *testing.T) {
	decided(t, fusecert.Proved,
		"2^^5 < fgh(3, 3) < 2^^6", "2^^4 = 65536", "succ(2^^1) = 2049/1024", "graham = graham", "graham + 1 > graham", "graham != 2^^^9",
		"succ(3) > 3", "succ(3) < succ(4)", "succ(3) - 3 = gap(3)", "succ(3) < 3 + 2^-(2^^100)", "weaksucc(10/3) > 10/3", "weaksucc(3) + gap(3) = succ(3)",
		"hmax(3) > 2↑^9 16", "hmax(3) != 1/2", "-log2 gap(3) > 2^^100", "M(4) = 2^-d(tau_4)", "d(tau_4) = -log2 M(4)", "1/gap(3) > 10^100",
		"3^(10^9) > 2^^4", "1000*2^^100 < 2^^101", "-graham < gap(3) < graham", "graham < w < eps0", "hmax(3) < w", "not graham >= w", "2^-graham > 0", "(1/2)^graham < gap(3)")
	decided(t, fusecert.False,
		"fgh(4, 2) < 2^^100", "graham != graham", "graham = w", "not gap(3) > 0", "hmax(10/3) > 1", "not hmax(10/3) > 1", "gap(1)/(graham - graham) < 1",
		"2^^gap(1) > 1", "not 2^^gap(1) > 1", "succ(3) = succ(4)", "2^^4 = 65537", "1 < graham < 2^^^9")
}

func TestAValueThatContradictsABoundIsFalse(t *testing.T) {
	decided(t, fusecert.False,
		"gap(3) = 2^-1541023937", "gap(4) = 1/2", "succ(5) = 0", "M(4) = 1/2", "meek.gap(3) = 1/2", "gap(3) <= 0", "gap(23/8) = 2^-503",
		"gap(47/16) = 2^-2786", "gap(3) = 0", "gap(3) = -1", "succ(3) = 3", "succ(3) = 3 + 2^-1541023937", "tame.succ(4) = 5", "meek.succ(3) = 3.1",
		"weaksucc(10/3) = 4", "hmax(3) = 1541023936", "maxgap(3) = 2^-1541023937", "fgh(w, 4) = 10^100", "hardy(w^3, 4) = 1/2", "fgh(eps0, 2) = 5",
		"tame.d(w^w^w^w) = 7", "meek.d(w^w^w) = 1541023937", "not gap(3) <= 2^-2^100000", "not maxgap(3) <= 2^-2^100000")
}

func TestAQuestionWhoseAnswerCannotBeWrittenGetsBounds(t *testing.T) {
	for question, bounds := range map[string]int{
		"gap(23/8)": 2, "gap(14/5)": 2, "gap(3)": 2, "meek.gap(3)": 2, "maxgap(3)": 2, "succ(3)": 2, "hmax(3)": 2, "succ(succ(3))": 2, "1/gap(3)": 2,
		"fus(w^w^w + 1)": 2, "fgh(w, 4)": 2, "fgh(4, 2)": 2, "meek.d(w^w^w)": 2, "meek.chi(w^w^w)": 2, "2^^7": 2, "graham": 2, "3^10^9": 2,
		"gap(7/2)": 1, "gap(10)": 1, "M(4)": 1, "tame.succ(4)": 1, "tame.fus(w^w^w^w + 1)": 1, "tame.chi(w^w^w^w)": 1, "ord(10/3)": 1, "fgh(eps0, 2)": 1,
	} {
		outcome := decided(t, fusecert.Undecided, question)[0]
		if !strings.HasSuffix(outcome.Reason, " to write") {
			t.Errorf("%s: the reason is %q", question, outcome.Reason)
		}
		if got := texts(outcome.Certified); len(got) < bounds || !slices.Equal(got, outcome.Instead) {
			t.Errorf("%s has the bounds %.200q and the offers %.200q", question, got, outcome.Instead)
		}
		decided(t, fusecert.Proved, outcome.Instead...)
	}
}

func TestAnUndecidedComparisonSaysWhatTheRulesLack(t *testing.T) {
	for claim, lack := range map[string]string{
		"10^(10^100+1) < 11^10^100":                    "too close",
		"gap(4) > 2^-fgh(eps0, 100)":                   "one side only",
		"maxgap(300) <= 1/fgh(eps0, 293)":              "only up to n = 251",
		"not gap(3)*gap(3) < M(4) < gap(4) + 1/graham": "too small to write",
	} {
		if reason := decided(t, fusecert.Undecided, claim)[0].Reason; strings.Contains(reason, "--") || !strings.Contains(reason, lack) {
			t.Errorf("%s: the reason is %q", claim, reason)
		}
	}
}

// A termMaker writes random arithmetic on terms that stay unwritten in a comparison, though they are small.
type termMaker struct{ trial.Random }

var smallTerms = []struct{ text, value string }{
	{"2^^1", "2"}, {"2^^2", "4"}, {"2^^3", "16"}, {"2^^^2", "4"}, {"3^^1", "3"}, {"3^^2", "27"}, {"fgh(2, 2^^1)", "8"}, {"hardy(w+1, 2^^2 + 1)", "12"},
	{"gap(0)", "1/2"}, {"gap(1)", "1/8"}, {"gap(1/3)", "1/6"}, {"succ(1)", "9/8"}, {"hmax(1)", "2"}, {"weaksucc(1/3)", "1/2"}, {"M(3/2)", "1/32"}, {"d(w)", "3"},
}

// number returns an expression and its value, which is nil if there is none.
func (m termMaker) number(depth int) (string, *big.Rat) {
	c := big.NewRat(m.Int64N(9)-3, 1+m.Int64N(3)*m.Int64N(2))
	if depth == 0 {
		term := smallTerms[m.IntN(len(smallTerms))]
		x, _ := new(big.Rat).SetString(term.value)
		return "(" + term.text + ")", x
	}
	text, x := m.number(depth - 1)
	if x == nil {
		return text, nil
	}
	smallInteger := x.IsInt() && x.Num().BitLen() < 7
	switch choice := m.IntN(9); {
	case choice < 2:
		return fmt.Sprintf("(%s + (%s))", text, c.RatString()), c.Add(x, c)
	case choice < 4:
		return fmt.Sprintf("((%s)*%s)", c.RatString(), text), c.Mul(x, c)
	case choice == 4 && x.Sign() == 0:
		return "(1/" + text + ")", nil
	case choice == 4:
		return "(1/" + text + ")", c.Inv(x)
	case choice == 5 && smallInteger:
		base := 2 + m.Int64N(2)
		if c.SetInt(new(big.Int).Exp(big.NewInt(base), new(big.Int).Abs(x.Num()), nil)); x.Sign() < 0 {
			c.Inv(c)
		}
		return fmt.Sprintf("(%d^%s)", base, text), c
	case choice == 6 && smallInteger && x.Sign() > 0:
		return "hardy(w + 2, " + text + ")", c.SetInt64(2 * (x.Num().Int64() + 2))
	case choice == 6 && x.Sign() <= 0:
		return "hardy(w + 2, " + text + ")", nil
	case choice == 7 && x.Sign() > 0 && isPowerOfTwo(x.Num()) && isPowerOfTwo(x.Denom()):
		return "log2(" + text + ")", c.SetInt64(int64(x.Num().BitLen() - x.Denom().BitLen()))
	}
	if other, y := m.number(0); m.IntN(3) == 0 {
		return "(" + text + " - " + other + ")", c.Sub(x, y)
	}
	return text, x
}

func isPowerOfTwo(n *big.Int) bool { return int(n.TrailingZeroBits()) == n.BitLen()-1 }

func TestArithmeticOnUnwrittenTermsHasTheVerdictOfItsMeaning(t *testing.T) {
	m := termMaker{trial.NewRandom(13)}
	var claims trial.Claims
	var truths []bool
	for range 3000 {
		text, holds := chain(m.Random, m.number, (*big.Rat).RatString, (*big.Rat).Cmp)
		claims, truths = append(claims, text), append(truths, holds)
	}
	byBounds := 0
	for _, outcome := range wantTruths(t, claims, truths) {
		if len(outcome.Certified) == 1 && outcome.Certified[0].Kind == cert.KindCompare {
			byBounds++
		}
	}
	if byBounds < len(claims)/10 {
		t.Errorf("only %d of %d formulas rest on one comparison of terms", byBounds, len(claims))
	}
}

func TestARankThatCannotBeWrittenLiesBetweenOthers(t *testing.T) {
	decided(t, fusecert.False,
		"ord(10/3) = w", "ord(10/3) = w^^5", "ord(2.7) = w^w^2", "fus(w^w^w + 1) = 4", "fus(w^w^w + 1) = 3",
		"meek.fus(w^w^w + 1) = 3", "tame.fus(w^w^w^w + 1) = 5", "tame.fus(w^w^w^w + 1) = 1/3")
	around := decided(t, fusecert.Undecided, "ord(10/3)")[0].Certified
	third := exact.FromRat(big.NewRat(10, 3))
	if len(around) != 2 || !around[0].Numbers[0].Less(third) || !third.Less(around[1].Numbers[0]) {
		t.Fatalf("got %v, want a rank on either side", around)
	}
	// Nothing that was certified rules out the ends themselves.
	decided(t, fusecert.Undecided, "ord(10/3) = "+around[0].Answer(), "ord(10/3) = "+around[1].Answer())
}

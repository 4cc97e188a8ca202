package bounds_test

import (
	"fmt"
	"math/big"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/bounds"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// Every proof is checked, so these tests ask only that the search finds one.

func wantVerdict(t *testing.T, want fusecert.Verdict, claims trial.Claims) []fusecert.Outcome {
	t.Helper()
	result, err := fusecert.Prove(t.Context(), fusecert.Options{}, claims...)
	if err != nil {
		t.Fatal(err)
	}
	for i, outcome := range result.Outcomes {
		if outcome.Verdict != want {
			t.Errorf("%s is %s, want %s: %s", claims[i], outcome.Verdict, want, outcome.Reason)
		}
	}
	return result.Outcomes
}

func TestEveryPairOfALadderIsOrdered(t *testing.T) {
	for _, ladder := range [][]string{
		{
			"2^^5", "fgh(3, 3)", "3^^4", "10^10^100", "2^^6", "meek.d(w^w^4)", "10^^10", "fgh(4, 2)", "3^^^3", "4^^^3", "fgh(4, 3)", "3^^^^3",
			"fgh(5, 5)", "5^^^^9", "fgh(w+1, 2)", "2↑^9 16", "meek.d(w^w^w)", "fgh(w, 11)", "3↑^1000 5", "2↑^(10^100) 3", "fgh(w+1, 3)",
		},
		{"3↑^(3^^^^3) 3", "fgh(w+1, 63)", "graham", "2^graham", "3^graham", "fgh(w+1, 64)", "3↑^graham 3", "fgh(w+2, 2)", "fgh(w+1, graham)", "fgh(w+2, 3)"},
		{"fgh(w^2, 3)", "fgh(w^w, 3)", "2^fgh(w^w, 3)", "fgh(w^w, 4)", "fgh(eps0, 3)", "fgh(w^w^w, graham)", "fgh(eps0, 4)", "fgh(eps0, 30)", "fgh(eps0, 1000)"},
		{"gap(5)", "gap(4)", "1/graham", "maxgap(3)", "gap(2.99)", "gap(2.9)", "1/3^^^3", "gap(23/8)", "gap(2.7)", "gap(8/3)", "2^-10^100", "M(3)"},
	} {
		var rising, falling trial.Claims
		for i, x := range ladder {
			for _, y := range ladder[i+1:] {
				rising.Add("%s < %s", x, y)
			}
			if i > 0 {
				falling.Add("%s <= %s", x, ladder[i-1])
			}
		}
		wantVerdict(t, fusecert.Proved, rising)
		wantVerdict(t, fusecert.False, falling)
	}
}

func TestSpellingsOfOneNumberAreEqual(t *testing.T) {
	wantVerdict(t, fusecert.Proved, trial.Claims{
		"3^^^3 = 3^^7625597484987", "2^^^^3 = 2^^65536", "2↑^100 2 = 4", "fgh(w, 5) = fgh(5, 5)", "fgh(w+1, 2) = fgh(8, 8)",
		"fgh(4, 2) = fgh(3, 2048)", "fgh(eps0, 3) = hardy(w^w^w^w, 3)", "gap(10) = maxgap(10)", "gap(3) = 2^-meek.d(w^w^w)",
	})
}

func TestHugeNumbersAreOrderedAgainstFractions(t *testing.T) {
	wantVerdict(t, fusecert.Proved, trial.Claims{
		"5/2 < graham", "7/2 < 3↑^graham 2", "3^^^^3 < 3↑^graham 2", "1/3 < graham", "2^^7 > 2^2^100 + 1/2", "-1 < 1/graham < 1/3", "1/graham < 2^^7", "2^-2^^7 < 2^-2^100/3", "gap(8/3) > -1/2",
	})
}

func TestLateGapsAreBoundedThroughTheirRanks(t *testing.T) {
	wantVerdict(t, fusecert.Proved, trial.Claims{
		"maxgap(4) < 2^-fgh(eps0, 1)", "maxgap(40) < 2^-fgh(eps0, 37)", "gap(3.25) < 1/graham", "gap(2^2^100) < 2^-fgh(eps0, 200)",
		"M(4) < 2^-2^14000", "M(5) < M(4)", "M(7) < gap(3)", "tame.d(w^^10) >= fgh(eps0, 3)",
	})
}

func TestUndecidedComparisonNamesItsCause(t *testing.T) {
	at := func(form cert.Form, n int64) *cert.Expression {
		return &cert.Expression{Form: form, Number: exact.Int(n)}
	}
	graham := &cert.Expression{Form: cert.FormGraham}
	for cause, c := range map[string]cert.Comparison{
		"are too close":           {Left: cert.Arrows(exact.Int(2), graham, cert.Plain(exact.Int(2))), Right: cert.Plain(exact.Int(4))},
		"M(4) from one side only": {Left: cert.Reciprocal(graham), Right: at(cert.FormTameGap, 4)},
		"only up to n = 251":      {Left: at(cert.FormFGHEps0, 300), Right: cert.Hardy(cert.Ordinal{{Coefficient: big.NewInt(1)}}, at(cert.FormFGHEps0, 299))},
	} {
		s := bounds.New(effort.MeterOf(t.Context()), func(cert.Statement) proof.Claim {
			effort.GiveUp("no exact value is on offer")
			return proof.Claim{}
		})
		if _, found := s.Compare(c); found || !strings.Contains(s.Shortfall(), cause) {
			t.Errorf("%s: found %t with the shortfall %q, want %q", c, found, s.Shortfall(), cause)
		}
	}
}

func TestBracketsAreTightAndShort(t *testing.T) {
	for question, want := range map[string]string{
		"gap(2.87500001)": "2^-(2^^^10) < gap(287500001/100000000); gap(287500001/100000000) < 2^-(2^^^9)",
		"gap(3 - 2^-100)": "2^-(2↑^99 107) < gap(3 - 2^-100); gap(3 - 2^-100) < 2^-(2↑^99 106)",
		"gap(3.2)":        "gap(16/5) < 2^-fgh(w + 2, 2)",
		"fgh(4, 2)":       "2^^2051 < fgh(4, 2); fgh(4, 2) < 2^^2052",
		"fgh(w + 1, 2)":   "2↑^7 10 < fgh(w + 1, 2); fgh(w + 1, 2) < 2↑^7 11",
		"fgh(w + 1, 10)":  "2↑^(2↑^(2↑^9 12) 3) 3 < fgh(w + 1, 10); fgh(w + 1, 10) < graham",
		"graham":          "fgh(w + 1, 63) < graham; graham < fgh(w + 1, 64)",
	} {
		if got := strings.Join(wantVerdict(t, fusecert.Undecided, trial.Claims{question})[0].Instead, "; "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

var tableRow = regexp.MustCompile("(?m)^\\| `((?:gap|M)\\([^`]+)` \\|(?: `([^`]+)`)? \\| `([^`]+)` \\|$")

func TestTheManualShowsTheBoundsThatAreFound(t *testing.T) {
	page, err := os.ReadFile("../../../docs/bounds.md")
	rows := tableRow.FindAllStringSubmatch(string(page), -1)
	if err != nil || len(rows) == 0 {
		t.Fatalf("%d rows: %v", len(rows), err)
	}
	for _, row := range rows {
		got := strings.Join(wantVerdict(t, fusecert.Undecided, trial.Claims{row[1]})[0].Instead, "; ")
		if below := row[2] + " < "; strings.HasPrefix(got, below) != (row[2] != "") || !strings.HasSuffix(got, " < "+row[3]) {
			t.Errorf("got %s, but the manual has %s", got, row[0])
		}
	}
}

func TestEveryGapUpToThreeHasAValueOrBothBounds(t *testing.T) {
	r := trial.NewRandom(13)
	questions := trial.Claims{"gap(3)", "gap(3 - 2^-1000)", "gap(2.49999999)", "gap(2.718281828459045)"}
	for hundredths := 250; hundredths < 300; hundredths++ {
		questions.Add("gap(%d/100)", hundredths)
	}
	for range 20 {
		questions.Add("gap(%s)", r.Dyadic(2.75, 3, 4+r.IntN(12)))
	}
	for i, outcome := range questions.Outcomes(t) {
		if outcome.Verdict != fusecert.Proved && len(outcome.Certified) != 2 {
			t.Errorf("%s is %s with the bounds %.200s", questions[i], outcome.Verdict, outcome.Certified)
		}
	}
}

// hugeTerm draws a whole term that has bounds on both sides.
func hugeTerm(r trial.Random, depth int) string {
	of := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	if depth == 0 {
		return of("3", "3", "4", "7", "64", "1000", "10^100")
	}
	n := hugeTerm(r, r.IntN(depth))
	switch base := of("2", "3", "4", "10"); r.IntN(4) {
	case 0:
		return fmt.Sprintf("%s%s(%s)", base, of("^", "^^", "^^^", "^^^^"), n)
	case 1:
		return fmt.Sprintf("%s↑^(%s) (%s)", base, hugeTerm(r, r.IntN(depth)), n)
	}
	return fmt.Sprintf("%s(%s, %s)", of("fgh", "hardy"), of("2", "4", "100", "w", "w + 1", "w^3*5 + w", "w^w", "w^(w+1)", "w^w^w"), n)
}

func TestRandomHugeTermsAreNearlyAlwaysOrdered(t *testing.T) {
	r := trial.NewRandom(14)
	var claims trial.Claims
	for range 300 {
		claims.Add("%s < %s", hugeTerm(r, 3), hugeTerm(r, 3))
	}
	var undecided []string
	for i, outcome := range claims.Outcomes(t) {
		if outcome.Verdict == fusecert.Undecided {
			undecided = append(undecided, claims[i]+": "+outcome.Reason)
		}
	}
	if len(undecided) > len(claims)/100 {
		t.Errorf("undecided:\n%s", strings.Join(undecided, "\n"))
	}
}

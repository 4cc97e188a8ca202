package check_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// The functions here build the premises of comparisons.

func byf(rule, format string, args ...any) func(...*proof.Line) *proof.Line {
	return func(premises ...*proof.Line) *proof.Line { return by(rule, fmt.Sprintf(format, args...), premises...) }
}

func inOrder(x, y string) *proof.Line { return by("term.number", x+", "+y) }
func plain(x string) *proof.Line      { return inOrder(x, x) }

func arrowsOf(base, k string, n *proof.Line) *proof.Line {
	return by("term.arrows", base+", "+base, plain(k), n)
}

func chained(first, second *proof.Line) *proof.Line { return by("order.chain", "", first, second) }

// descending is the line that answers descends(a, b, k).
func descending(a, b, k string) *proof.Line { return by("descends", a+", "+b+", "+k) }

// valueOf proves that a question is at most its answer.
func valueOf(question string) *proof.Line { return by("order.value", "0", proved(question)) }

// gapUpTo compares the gap at z, which has this length, with a bound.
func gapUpTo(z, length, bound string) *proof.Line {
	value := chained(by("order.unfold", "1", by("term.meek.gap", z)), valueOf("meek.gap("+z+")"))
	return chained(value, inOrder(length, bound))
}

func TestComparisonStatesWhatItsRuleSays(t *testing.T) {
	twiceTwo := chained(valueOf("hardy(w, 2)"), plain("4"))
	twoBeforeOne := chained(valueOf("hardy(w, 1)"), by("order.unfold", "1", arrowsOf("2", "2", plain("1"))))
	for want, line := range map[string]*proof.Line{
		"2^^3 < 3^^3":                           by("term.arrows", "2, 3", plain("2"), plain("3")),
		"2^2 <= 2^^2":                           by("term.arrows", "2, 2", inOrder("1", "2"), plain("2")),
		"fgh(eps0, 2) < fgh(eps0, 1000)":        by("term.fgh.eps0", "2, 1000"),
		"fgh(eps0, 3) <= fgh(w^w^w, 3)":         by("order.unfold", "0", by("term.fgh.eps0", "3, 3")),
		"1 <= graham":                           by("order.least", "", by("term.graham", "")),
		"2^^3 <= hardy(w^3, 3)":                 by("arrows.upper", "2, 2", plain("3")),
		"hardy(w^4, 2) < 2^^^4":                 by("arrows.lower", "3", twiceTwo),
		"hardy(w^2*5, 1) < 2^^6":                by("arrows.lower.repeated", "5", twoBeforeOne),
		"hardy(w^w, 3) < 2^^^^3":                by("arrows.lower.diagonal", "", inOrder("3", "4")),
		"2^^^4 <= hardy(w^w, 4)":                by("arrows.upper.diagonal", "2", plain("4"), inOrder("3", "4")),
		"hardy(3, 5) <= tame.d(w^w^w^(w^3*5))":  by("tame.hardy", "w^3*5"),
		"hardy(w^(w+1), 2) < meek.d(w^w^(w+1))": by("meek.hardy", "w + 1"),
		"gap(8/3) < 2^-hardy(w^2*2, 2)":         by("walk.upper", "8/3, 4, 3"),
		"2^^3 <= hardy(w^2*2, 2)":               by("arrows.upper.repeated", "2, 2", unfolding(arrowsOf("2", "2", plain("1")))),
		"maxgap(1/2) <= 2^-2":                   by("maxgap.upper", "1/2", gapUpTo("1/2", "1/4", "1/4"), by("maxgap.upper", "1", gapUpTo("1", "1/8", "1/4"))),
		"gap(3) < 2^-hardy(w^9*14, 5)":          by("walk.upper", "3, 23, 1", proved("meek.gap(2)")),
		"2^-hardy(w^9*15, 177) < gap(3)":        by("walk.lower", "3, 13, 1", proved("meek.gap(2)")),
	} {
		if fact, passes := lastFact(line, editedWork); !passes || fact.Tree != want {
			t.Errorf("the rule %s yields %q, want %s", line.Rule, fact.Tree, want)
		}
	}
}

func TestGrahamsNumberHasSixtyFourLevels(t *testing.T) {
	fact, _ := lastFact(by("order.unfold", "0", by("term.graham", "")), editedWork)
	if want := "graham <= " + strings.Repeat("3↑^(", 63) + "3^^^^3" + strings.Repeat(") 3", 63); fact.Tree != want {
		t.Errorf("got %s, want %s", fact.Tree, want)
	}
}

func TestComparisonStopsAtALimit(t *testing.T) {
	deep := plain("2")
	for range cert.MaxExpressionDepth {
		deep = by("term.reciprocal", "", deep)
	}
	for cause, line := range map[string]*proof.Line{
		"an expression is nested too deep": deep,
		"a number has too many bits":       by("walk.lower", "9/4 - 2^-(2^200000), 0, 2^1000 + 1"),
		"a power has too many bits":        by("order.unfold", "0", arrowsOf("3", "1", plain("2^17 + 1"))),
		"an ordinal is nested too deep":    by("order.unfold", "0", by("term.fgh.eps0", "256, 256")),
		"too large to multiply out":        by("order.unfold", "0", arrowsOf("2", "1", plain("2^(2^30)"))),
	} {
		wantLastLineRejected(t, endingIn(line), cert.ErrLimit, cause)
	}
}

// neverComputed holds the rules of which no line has a side that can be computed. Only their proofs in Coq cover them.
var neverComputed = []string{"meek.hardy", "term.graham"}

func TestComparisonsAgreeWithExactValues(t *testing.T) {
	r, s, confirmed := drawer{trial.NewRandom(13), map[string]*proof.Line{}}, newScale(), map[string]int{}
	for _, rule := range check.RuleNames() {
		if check.Yields(rule) != cert.KindCompare || slices.Contains(neverComputed, rule) {
			continue
		}
		seen := map[string]bool{}
		for range 250 {
			line := r.line(rule)
			if line == nil {
				t.Fatalf("no line is drawn for the rule %s", rule)
			}
			fact, passes := lastFact(line, editedWork)
			if !passes || seen[fact.Tree] {
				continue
			}
			seen[fact.Tree] = true
			if holds, known := s.holds(fact.Comparison); known && !holds {
				t.Errorf("the rule %s yields the false %s", rule, fact.Tree)
			} else if known {
				confirmed[rule]++
			}
		}
		if confirmed[rule] == 0 {
			t.Errorf("none of the %d comparisons by the rule %s could be computed", len(seen), rule)
		}
	}
	for _, rule := range slices.Sorted(maps.Keys(confirmed)) {
		t.Logf("%s: %d confirmed", rule, confirmed[rule])
	}
}

func TestEveryStopOfAWalkBoundsTheExactGap(t *testing.T) {
	s, confirmed := newScale(), map[string]int{}
	for from, denominator := range map[string]string{
		"2": "2", "5/2": "2", "21/8": "8", "11/4": "4", "89/32": "32", "175/64": "64", "5/2 - 2^-40": "2^40", "7/3": "3", "5/2 - 2^-9/3": "3",
		"18/7": "7", "13/5": "5", "38/15": "15", "79/31": "31", "2.55": "20", "2.61": "100", "2.62": "50", "2.63": "100",
	} {
		for steps := range 24 {
			for _, line := range []*proof.Line{
				by("walk.upper", fmt.Sprintf("%s, %d, 1", from, steps)), by("walk.upper", fmt.Sprintf("%s, %d, %s", from, steps, denominator)),
				by("walk.lower", fmt.Sprintf("%s, %d, 1", from, steps)), by("walk.lower", fmt.Sprintf("%s, %d, %s", from, steps, denominator)),
			} {
				if fact, passes := lastFact(line, editedWork); passes {
					if holds, known := s.holds(fact.Comparison); !holds {
						t.Errorf("%s holds %t, known %t", fact.Tree, holds, known)
					}
					confirmed[fmt.Sprintf("%s, any digits %t", line.Rule, line.Numbers[2].String() == "1")]++
				}
			}
		}
	}
	if len(confirmed) < 4 {
		t.Errorf("some kind of stop never passed: %v", confirmed)
	}
	t.Log(confirmed)
}

package explain

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestComparisonIsExplainedByItsStepsWithTheirValues(t *testing.T) {
	for text, wanted := range map[string][]string{
		"gap(8/3) < 2^-(2^^5)":        {"A walk along the binary digits", "gap(8/3) < 2^-hardy(w^2, 218453)."},
		"maxgap(9) <= 1/fgh(eps0, 2)": {"first gap of one of the cells", "meek.gap(9) = 2^-meek.d(w^w^w^w^w^w^w^w^w).", "canonical descent"},
		"2^^100 < fgh(4, 2)":          {"2^^100 <= hardy(w^2*95, 2^65536).", "hardy(w^4, 2) = fgh(4, 2)."},
		"fgh(w, 64) < graham":         {"grows as the number of arrows does", "more characters]", "= graham.", "[The proof has"},
	} {
		c := explained(t, prove(t, text)).Claims[0]
		if wantPhrases(t, c, wanted...); !utf8.ValidString(strings.Join(c.Why, "")) {
			t.Errorf("%s: an arrow was cut in two", text)
		}
	}
}

package claim_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// faults maps texts to a part of their error. The mark @ is not in the text, and shows where the caret belongs.
var faults = map[string]string{
	"@":                            "expected a claim",
	"@5/4 = 1":                     "expected a claim",
	"@scuc(2)":                     "did you mean succ?",
	"@successor(2)":                "did you mean succ?",
	"@fusable(2)":                  "did you mean fusible?",
	"@tame.suc(2)":                 "did you mean tame.succ?",
	"@zzzzzzzzzz(2)":               "a claim looks like",
	"succ @2":                      `expected "("`,
	"succ@(2":                      "never closed",
	"succ(2@]":                     `expected ")"`,
	"succ(2) =@":                   "expected a number",
	"succ(2) @< 3":                 `expected "="`,
	"succ(2) @≠ 3":                 "differ",
	"gap(2) @< 1":                  `"<="`,
	"w @<= w":                      "compared with <",
	"succ(2@, 3)":                  "one argument",
	"height(2@)":                   "2 arguments",
	"succ(@w)":                     "is an ordinal",
	"succ(2@①)":                    "unexpected character",
	"succ(@\u202e2)":               `\u202e`,
	"succ(1@\u200b3/8)":            `\u200b`,
	`fus(w^2\,@100)`:               "coefficient",
	"succ(0.33@...)":               "dots",
	"@not succ(2) = 1":             "yes/no",
	"@not 0 ~ 1":                   "not valid(x ~ y)",
	"fusible(1) = @1":              "true or false",
	"succ(1/@0)":                   "division by zero",
	"succ(0^@-1)":                  "division by zero",
	"succ(0^@0)":                   "0^0",
	"succ(2^@(1/2))":               "fractional power",
	"succ(@2,5)":                   `"2.5"`,
	"succ(@2,125)":                 "ambiguous",
	"succ(@1,23,456)":              "do not group thousands",
	"count(14@,100,200)":           "ambiguous",
	"succ(1/2@/3)":                 "(a/b)/c",
	"succ(2^3 @1/2)":               "side by side",
	"succ(2@(3))":                  "side by side",
	"succ(2 @3/2)":                 "proper fraction",
	"succ(2 1/2@^3)":               "mixed number",
	`succ(2@\frac{1}{2^3})`:        "mixed number",
	`succ(@8\,449/4096)`:           "ambiguous",
	"succ(@3/4/2026)":              "date",
	"succ(@2026-03-04)":            "date",
	"succ(@4.3.2026)":              "date",
	"succ(@4-Mar)":                 "date",
	"fus(@2026-03-04)":             "date",
	"0~0@~0":                       "ambiguous",
	"1 ~ 1 @~ 1":                   "ambiguous",
	"(1 @~ 1) ~ 1":                 "inside a number",
	"value(0∼0@∼0)":                "ambiguous",
	"value(0~@1)":                  "only 0",
	"value(0~@)":                   "ends",
	"height(1, @1/2)":              "an integer, 0 or more",
	"height(1, @-1)":               "an integer, 0 or more",
	"seq(w, @0)":                   "an integer, 1 or more",
	"hardy(w, @0)":                 "an integer, 1 or more",
	"fgh(eps0, @0)":                "an integer, 1 or more",
	"descends(w, 1, @0)":           "an integer, 1 or more",
	"lastgap(@0)":                  "an integer, 1 or more",
	"conjecture(@1/3)":             "an integer, 0 or more",
	"agree(@-1, 2)":                "an integer, 0 or more",
	"count(@0.5, 2)":               "an integer, 0 or more",
	"seq(@0, 1)":                   "no value",
	"tame.fus(@0)":                 "no value",
	"meek.d(@0)":                   "no value",
	"pred(@0)":                     "least fusible",
	"tame.chi(@w+1)":               "limit",
	"hardy(@ε₀, 2)":                "below epsilon_0",
	"descent(w, 0) = [@0]":         "parameter",
	"descent(w, 0) = [1 x @0]":     "run",
	"descent(w, 0) = [2@*3]":       "ambiguous",
	"descent(w, 0) = [2, 1@,100]":  "ambiguous",
	"descent(w, 0) = [1 x 2@,100]": "ambiguous",
	"descent(w, 0) = @3":           "list",
}

func TestErrorsNameTheCauseAndItsPlace(t *testing.T) {
	for marked, cause := range faults {
		text, pos := strings.Replace(marked, "@", "", 1), strings.Index(marked, "@")
		c, err := claim.Parse(text)
		if fault, ok := errors.AsType[*claim.Error](err); !ok {
			t.Errorf("Parse(%q) = %v, %v", text, c, err)
		} else if !strings.Contains(fault.Error(), cause) || fault.Pos != pos {
			t.Errorf("Parse(%q): %q at %d, want %q at %d", text, fault, fault.Pos, cause, pos)
		}
	}
}

func TestCaret(t *testing.T) {
	long := "succ(" + strings.Repeat("1+", 100) + "?" + strings.Repeat("+1", 100)
	for text, want := range map[string]string{
		"succ(1/0)":       "succ(1/0)\n       ^",
		"succ(１／0)":       "succ(１／0)\n         ^",
		"succ(\t\x1b[0m)": "succ(\\t\\x1b[0m)\n       ^",
		"\u200e\xff":      "\\u200e\\xff\n      ^",
		long:              "..." + long[145:245] + "...\n" + strings.Repeat(" ", 63) + "^",
	} {
		_, err := claim.Parse(text)
		if fault, ok := errors.AsType[*claim.Error](err); !ok {
			t.Errorf("Parse(%q): %v", text, err)
		} else if got := fault.Caret(); got != want {
			t.Errorf("Parse(%q) shows\n%s\nwant\n%s", text, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, text := range []string{
		strings.Repeat(" ", notation.MaxTextBytes+1),
		"succ(" + strings.Repeat("(", 1<<16),
		"succ(" + strings.Repeat(`\frac{`, 1<<16),
		"succ(" + strings.Repeat("1^", 1<<16) + "1)",
		"succ(" + strings.Repeat("7", 1<<19) + ")",
		"succ(" + strings.Repeat("3^100000*0+", 1<<14) + "0)",
		"succ(3^(10^9))",
		"succ(3^-5000)",
		"succ(1e1000000000000000000000)",
		"succ(2^2^2^2^2^2^2)",
		"succ((1+2^-1000000)^1000000)",
		"succ(1/(1+2^-1000000))",
		"fus(w^^256)",
		"fus(2^200000" + strings.Repeat("-1", 1<<14) + ")",
		"value(" + strings.Repeat("0~(", cert.MaxTreeLeaves) + "0" + strings.Repeat(")", cert.MaxTreeLeaves+1),
		"descent(w, 0) = [1 x 2^10^9]",
		"descent(w, 0) = [" + strings.Repeat("2^200000, 1, ", 1<<12) + "1]",
	} {
		if _, err := claim.Parse(text); !errors.Is(err, cert.ErrLimit) {
			t.Errorf("Parse(%.40q): %v, want a limit", text, err)
		}
	}
}

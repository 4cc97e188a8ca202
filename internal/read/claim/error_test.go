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
	"tame.d(@a)":                   "no variables",
	"@A(3, 3)":                     "Ackermann",
	"@scuc(2)":                     "did you mean succ?",
	"@successor(2)":                "did you mean succ?",
	"@fusable(2)":                  "did you mean fusible?",
	"@tame.suc(2)":                 "did you mean tame.succ?",
	"@zzzzzzzzzz(2)":               "a claim looks like",
	"succ @2":                      `expected "("`,
	"succ@(2":                      "never closed",
	"succ(2@]":                     `expected ")"`,
	"succ(2) =@":                   "expected a number",
	"succ(2@, 3)":                  "one argument",
	"height(2@)":                   "2 arguments",
	"succ(@w)":                     "is an ordinal",
	"succ(2@①)":                    "unexpected character",
	"succ(@\u202e2)":               `\u202e`,
	"succ(1@\u200b3/8)":            `\u200b`,
	`fus(w^2\,@100)`:               "coefficient",
	"succ(0.33@...)":               "dots",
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

	"@5/4":                         "only a value",
	"@2 + 2":                       "only a value",
	"@eps0":                        "only a value",
	"@not succ(2)":                 "yes/no",
	"@not w + 1":                   "yes/no",
	"not @not w < w":               "unknown name",
	"succ(2) @3":                   "side by side",
	"succ(2) = 3 @and succ(1) = 2": "each claim by itself",
	"1 != 2 @!= 1":                 "ambiguous",
	"1 < @fusible(1)":              "whole claim",
	"fusible(1) @< 1":              "the end",
	"succ(2) = @w":                 "is an ordinal",
	"1/2 < @w":                     "is an ordinal",
	"w < 1@/2":                     "divided",
	"w < @succ(1)":                 "need not be whole",
	"ord(1) = 1@/2":                "divided",
	"ord(1) =@":                    "expected an ordinal",
	"gap(1) < @1,024":              "ambiguous",
	"hmax(1) = 1/@0":               "division by zero",
	"succ(1)/@0":                   "division by zero",
	"2@w = w":                      "w*2",
	"2@(w+1) = w":                  "side by side",
	"w@-1 < w":                     "lsub",
	"@-w = w":                      "negative",
	"w + 1 @⊕ w":                   "ambiguous",
	"w ⊕ 1 @+ w":                   "ambiguous",
	"w*2 @⊗ w":                     "ambiguous",
	"w @~ 1 = w":                   "nsum",
	"w@↑^2 3 = w":                  "w^^n",
	"w@^^^2 = w":                   "w^^n",
	"tau_@n":                       "height of the tower",
	"@eps0 + 1 > w":                "only by itself",
	"eps0 @= eps0":                 "below it",
	"w^@eps0 = w":                  "below epsilon_0",
	"@[0]_1":                       "no value",
	"w@[0]":                        "an integer, 1 or more",
	"F_3(@0)":                      "an integer, 1 or more",
	"H_w@^2(3)":                    "ambiguous",
	"H_ω@²(3)":                     "ambiguous",
	"ord@^{(2)}(1)":                "ambiguous",
	"1 ∈ @G":                       "F for the fusible",
	"@log(8)":                      "base 2",
	"@log_3 9":                     "base 2",
	"log2@(3)":                     "power of two",
	"log_2 @0":                     "positive",
	"log_2 1@/2":                   "ambiguous",
	"e@(1/3)":                      "dyadic",
	"@1^^3 < 2":                    "2 or more",
	"@2^^0 < 2":                    "1 or more",
	"@2↑^0 3 < 2":                  "number of arrows",
	"descent(w, 0) = [@hmax(1)]":   "expected a number",
	"height(5/4@)":                 "hmin(z)",
	"@tree(101/64)":                "certify draw tree",
	"@fuses(101/64)":               "certify draw burn",
	"@fuse(0, 0)":                  "x ~ y",
	"@orb''(2)":                    "did you mean meek.ord?",
	"@h(5/4)":                      "hmax(z)",
	"succ(@x)":                     "no variables",
	`d(@\alpha + 1)`:               "no variables",
	"@A(4, 2)":                     "fgh(w, n)",
	"@g_64 > 3":                    "graham",
	"w < @e_0":                     "eps0",
	"{w}@(3) = 3":                  "a[n]",
	"@|1 - 1/2| < 1":               "valid(x ~ y)",
	"succ(1)@; succ(2)":            "the end",
	"@sqrt(4) = 2":                 "arithmetic has only",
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
		strings.Repeat("succ(", 1<<16),
		strings.Repeat("F_", 1<<16) + "1",
		"w" + strings.Repeat("[", 1<<16),
		"2" + strings.Repeat("↑^log2 2", 1<<14),
		strings.Repeat("succ(1) + ", 1<<14) + "1",
		strings.Repeat("1 = ", 1<<14) + "1",
		"w" + strings.Repeat("[1]", 1<<14),
		"d(" + strings.Repeat("1 + w + ", 1<<12) + "1) > 1",
		"s^{(10^9)}(0)",
		"s^{(1000)}(s^{(1000)}(0))",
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

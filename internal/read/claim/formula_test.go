package claim_test

import (
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
)

// formulas maps the printed form of each formula to other ways of writing it.
var formulas = map[string][]string{
	"succ(succ(2)) = 4099/2048":             {"s^{(2)}(2) = 4099/2048", "s⁽²⁾(2) = 4099/2048"},
	"fgh(2, fgh(2, 2))":                     {"F_2^{(2)}(2)"},
	"not succ(2) = 1":                       {"¬(s(2) == 1)"},
	"M(2) = 2^-10 = 2^-10":                  {"M(2) = 1/1024 = 2^-10"},
	"-log2(M(3)) = 1541023937":              {"-log_2 M(3) = 1541023937", `-\log_{2}\MT(3)=1541023937`, "−log₂ M(3) = 1541023937", "-lg(M(3)) = 1541023937"},
	"3/4 ~ 3/4 = 1/2 ~ 1":                   {`3/4\fuse 3/4=1/2\fuse 1`},
	"(0 ~ 1/2) ~ (succ(0) + 1/4)":           {"(0~½)~s(0)+¼"},
	"1 = value((0~0)~(0~0))":                {`1 = (0\fuse 0)\fuse(0\fuse 0)`},
	"fusible(value(0~(0~0)))":               {"0~(0~0) ∈ F"},
	"not valid(succ(0) ~ 2)":                {"valid(s(0) ~ 2) = false"},
	"tame.d(w^w^2) >= 2*tame.d(w^2)":        {`d\bigl(\omega^{\omega^2}\bigr) \ge 2d(\omega^2)`},
	"maxgap(8)^-1 >= fgh(eps0, 1)":          {`g(8)^{-1} &\ge F_{\eps_0}(8-7)`},
	"h(0~(0~0)) >= e(3/4)":                  {"h(``0\\fuse(0\\fuse 0)\") ≥ e(¾)"},
	"1/4*tame.d(w) + 3*tame.d(1)":           {`2^{1-3}d(\omega) + (1+2)d(1)`},
	"e(11/8) = 3":                           {"exponent(1⅜) = 3"},
	"tame.gap(tame.fus(w)) = 2^-3":          {"m(ω) = 1/8"},
	"meek.gap(meek.fus(1))":                 {"m''(1)"},
	"w >= w":                                {"ω ≥ ω"},
	"w^2 + 1":                               {"ω²+1", "(w^2+1)"},
	"w^w < eps0":                            {`\omega^\omega<\eps_0`},
	"1 + w <= 2*w":                          {"(1+w) ≤ (2·w)"},
	"(w + 1)^(1 + w)*2":                     {"(w+1)**(1+w)*2"},
	"w^seq(w, hmax(1))":                     {`\omega^{[\omega]_{\hmax(1)}}`, "w^(w[hmax(1)])"},
	"nsum(nsum(w, 1), nprod(w, 2))":         {"w ⊕ 1 ⊕ w ⊗ 2"},
	"descent(ord(2), w) = [1]":              {"descent(ord(2),w)=[1]"},
	"(1/2)/succ(1) - (succ(1) - 1)*(-1)":    {`\frac{1/2}{s(1)} - (s(1)-1)*-1`},
	"2^^5 < fgh(3, 3) < 2^^6":               {"2↑↑5 < F_3(3) < 2⇈6", `2\uparrow\uparrow 5 < F_3(3) < 2↑^2 6`},
	"2^^^5 > graham":                        {"2↑↑↑5 > Graham"},
	"gap(3) < 2^-(2↑^9 16)":                 {`gap(3) < 2^{-2\uparrow^{9}16}`, "gap(3) < 2^-2↑⁹16"},
	"10^10000000000":                        {"10^10^10", "10↑10↑10"},
	"2↑^9 100 > hardy(3, 10^10000000000)":   {"2↑^9 100 > H_3(10^10^10)"},
	"maxgap(100) <= 1/fgh(eps0, 93)":        {"g(100) ≤ 1/F_ε₀(100-7)"},
	"leastwild - 33/16 = gap(33/16) != 1/3": {"leastwild - 2 1/16 = gap(2.0625) ≠ 1/3"},
}

func TestFormulaSpellings(t *testing.T) {
	for canonical, others := range formulas {
		for _, text := range append([]string{canonical}, others...) {
			if c, err := claim.Parse(text); err != nil || c.String() != canonical || c.Formula == nil {
				t.Errorf("Parse(%q) = %v, %v; want the formula %s", text, c, err, canonical)
			}
		}
	}
}

func TestComparisonsOfHugeNumbersReadBack(t *testing.T) {
	n := func(k int64) *cert.Expression { return cert.Plain(exact.Int(k)) }
	two, graham := exact.Int(2), &cert.Expression{Form: cert.FormGraham}
	three := mustParse(t, "fus(3)").Statement.Ordinals[0]
	for _, e := range []*cert.Expression{
		cert.Arrows(two, n(2), cert.Arrows(two, n(2), n(5))),
		cert.Arrows(exact.Pow2(100), n(3), cert.Plain(exact.Pow2(100))),
		cert.Arrows(two, n(9), n(100)),
		cert.Arrows(two, graham, graham),
		cert.Arrows(two, cert.Arrows(two, n(4), n(3)), n(3)),
		cert.Arrows(two, cert.Hardy(three, n(3)), n(3)),
		cert.Arrows(exact.Int(10), n(1), n(1e18)),
		cert.Arrows(two, n(1), cert.Arrows(two, n(2), n(5))),
		cert.PowerOfHalf(cert.Arrows(two, n(9), n(16))),
		cert.PowerOfHalf(&cert.Expression{Form: cert.FormMeekD, Ordinal: three}),
		cert.Reciprocal(cert.Arrows(exact.Int(3), n(1), graham)),
		cert.Reciprocal(cert.Reciprocal(graham)),
		cert.Hardy(nil, graham),
		{Form: cert.FormFGHEps0, Number: two},
		{Form: cert.FormTameGap, Number: two},
	} {
		text := cert.Comparison{Left: e, Right: &cert.Expression{Form: cert.FormGap, Number: two}}.String()
		if got := mustParse(t, text).String(); got != text {
			t.Errorf("%s reads back as %s", text, got)
		}
	}
}

func TestNotesNameTheOtherReading(t *testing.T) {
	for _, test := range []struct {
		text    string
		refuted bool
		note    string
	}{
		{"m(33/16) = 2^-12", true, "gap(r)"},
		{"1/m(1)", false, "gap(r)"},
		{"M(33/16) = 2^-12", true, ""},
		{"m(w)", false, ""},
		{"1 ⊕ 1 = 2", true, "nsum"},
		{"1 ~ 1 = 2", true, ""},
		{"½ ⊕ 1", false, ""},
		{"1 ⊕ 1 < w", false, ""},
		{"hardy(w*2, 5) = 23", true, "n + 1"},
		{"hardy(w*2, 5) = 20", false, ""},
		{"hardy(2, 5) = 23", true, ""},
		{"1 + fgh(w, 2) = 3", true, "n + 1"},
		{"w[3]", false, "n + 1"},
		{"[w]_3", false, ""},
		{"g(64) > 1", true, "graham"},
	} {
		notes := mustParse(t, test.text).Notes(test.refuted)
		if test.note == "" && len(notes) > 0 || test.note != "" && (len(notes) != 1 || !strings.Contains(notes[0], test.note)) {
			t.Errorf("%s has the notes %q, want one with %q", test.text, notes, test.note)
		}
	}
}

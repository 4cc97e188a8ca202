package claim_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/trees"
)

// spellings maps each canonical claim to other ways of writing it.
var spellings = map[string][]string{
	"fusible(3/4)": {
		"FUSIBLE( 0.75 ).", `$\operatorname{fusible}\left(\tfrac34\right)$`, "IsFusible(¾) # the riddle",
		"fusible(3/4) = true", "ｆｕｓｉｂｌｅ（３／４）", "\ufefffusible(3/4)\r\n",
	},
	"not fusible(17/16)":           {"¬fusible(1 1/16)", `\text{not }\mathrm{fusible}(17/16)`, "not (fusible(17/16))", "fusible(17/16) = no"},
	"value(0~(0~0))":               {"value(((0) ∼ ((0 ⊕ 0))))", `value(0\sim\left(0\sim0\right))`, "0~(0~0)"},
	"value(0) = 0":                 {"value((0)) == 0"},
	"1/2 ~ 1 = 5/4":                {"½⊕1=1¼", `\frac12 \sim 1 = \frac54`, "(1/2) ~ (1) = 1.25"},
	"0 ~ 0":                        {"0~0", "(0~0)"},
	"(-1) ~ (3 + 2^-99)":           {"-1 ~ 3 + 2^-99"},
	"not valid(0 ~ 9/8)":           {"NOT Valid(0∼1⅛)"},
	"height(5/4, 3)":               {"height(5/4,3)", "height(1.25,3)", "height(5/4，3)"},
	"count(14, 100)":               {"count(14,100)", "count(14 ,100)"},
	"count(14, 35/16) = 5506":      {"count(14,35/16) = 5,506"},
	"count(1000, 2)":               {"count(1,000, 2)", "count(1,000,2)"},
	"succ(2) = 2049/1024":          {`\succ(2) &= 2{,}049/1{,}024 \\`, "succ(2) = 2 1/1024", `\(\mathrm{Succ}(2) = 2\frac{1}{1024}\).`},
	"weaksucc(-1/3)":               {"WeakSucc(−1/3)", "weak_succ(-1/3)"},
	"gap(11/4) <= 2^-48804":        {"gap(2.75) ≤ 2^-48,804", `gap(11/4)\le2^{-48804}`, `gap(11/4) \leq 2^(-48804)`},
	"not gap(2) <= 2^-11":          {"not gap(2)<=1/2048"},
	"hmax(1)":                      {"h_{max}(1)", `h_{\max}(1)`, `h_\mathrm{max}(1)`, `\operatorname{h_{max}}(1)`, "hₘₐₓ(1)", "h_max(1)"},
	"M(3) = 2^-1541023937":         {"m(3) = 2^−1,541,023,937", "𝑀(3) = 2⁻¹⁵⁴¹⁰²³⁹³⁷", `M(3)=2^{-1\,541\,023\,937}`},
	"M(3 + 2^-1541023937)":         {"M(3 + 2^−1,541,023,937)"},
	"height(3 + 2^-1541023937, 5)": {"height(3+2^-1,541,023,937, 5)", "height(3+2^-1,541,023,937,5)"},
	"tame.succ(2)":                 {"TameSucc(2)", `\operatorname{tame.succ}(2)`, `\text{tame}.\text{succ}(2)`},
	"tame.ord(3) = w^w^w":          {"ord′(3) = ω↑↑3", `tame.ord(3) = \omega^{\omega^\omega}`},
	"tame.chi(w^w) = 11":           {"tame.χ(ω^ω) = 11", `\chi(\omega^\omega) = 11`},
	"meek.d(w^5*3) = 13":           {"meek.d(ω⁵·3) = 13", "Meek.D(w^5 3) = 13"},
	"w < w^2":                      {"ω² > ω", `\omega \lt \omega^2`, "1+w<w*w", "(w) < (w^2)"},
	"not 2 < 1":                    {"not 1 > 2", "not (2 < 1)"},
	"lsub(5, w) = w":               {"lsub(5,w)=w"},
	"nsum(1, 100) = 101":           {"nsum(1,100)=101"},
	"descends(w^w, w, 2)":          {"descends(w^w,w,2)"},
	"fgh(eps0, 2)": {
		"fgh(ε₀, 2)", "fgh(ε0,2)", "FGH(epsilon_0, 2)", `fgh(\varepsilon_0, 2)`, `fgh(\epsilon_{0},2)`, "fgh(ϵ₀,2)",
	},
	"fgh(3, 3) = 3*2^402653211":        {"fgh(3,3) = 3 × 2^402,653,211"},
	"descent(w, w) = []":               {"descent(w,w)=[ ]"},
	"descent(w, 0) = [2, 1, 3]":        {"descent(w, 0) = [2,1,3]", "descent(w, 0) = [2 x 1, 1, 3]"},
	"descent(w, 0) = [2, 100, 3]":      {"descent(w, 0) = [2,100,3]"},
	"descent(w, 0) = [2, 1 x 1000000]": {"descent(w,0)=[2, 1, 1×999999]", "descent(w,0)=[2, 1 x 1,000,000]", "descent(w,0)=[2,1x10^6]"},

	"1 < 2":                      {"2 > 1", "0^0 < 2", "4/4 < 2", "1 < (1)2"},
	"1 < 1024":                   {"1 < 1,024"},
	"conjecture":                 {"Conjecture.", "conjecture = true"},
	"leastwild = 8449/4096":      {"least_wild = 8449/4096"},
	"maxgap(3) <= 2^-100":        {`g(3) \le 2^{-100}`},
	"count.height(17) = 858901":  {"count.height(17) = 858,901"},
	"succ(1) = 9/8":              {"s(1) = 9/8", `\succe(1) = 9/8`, "s^{(1)}(1) = 9/8"},
	"tame.succ(1)":               {"T(1)", `\TS(1)`},
	"value(0~0) = 1/2":           {`v(0\fuse 0) &= 1/2;\label{eq_one}\\`, "v(``0~0\") = 1/2,", "v(“0∼0”) = ½"},
	"fusible(5/4)":               {`5/4 \in \mathcal F`, `5/4\in\ff`, "5/4 ∈ ℱ", "5/4∈F", `5/4 \in \mathcal{F}`, "5/4 in F", "not 5/4 ∉ F"},
	"not tame(8449/4096)":        {`8449/4096 \notin \ff'`, "8449/4096 ∉ F′", "8449/4096 not in F'", `8449/4096 \not\in F^\prime`},
	"meek(1)":                    {"1 ∈ F″", `1 \in \mathcal{F}''`},
	"tame.d(w^w^w) = 1541023937": {"d(tau_3) = 1541023937", `d(\tau_{3}) = 1541023937`, "d′(τ₃) = 1,541,023,937", "d(tau(3)) = 1541023937"},
	"meek.d(w^w) = 10":           {"d''(w^w) = 10", "d″(ω^ω) = 10", `d^{\prime\prime}(\omega^\omega) = 10`},
	"meek.chi(w^w) = 11":         {"χ''(w^w) = 11", `\exc''(\omega^\omega) = 11`},
	"meek.ord(2)":                {"ord''(2)"},
	"meek.fus(w^3*2 + w^2)":      {`\fus''(\omega^2(\omega 2+1))`},
	"fgh(3, 2) = 2048":           {"F_3(2) = 2048", "F₃(2) = 2,048", "f_{3}(2) = 2048"},
	"fgh(w, 2) = 8":              {`f_{\omega}(2) = 8`, `F_\omega(2) = 8`, "F_w(2) = 8", `F_{\tau_1}(2) = 8`},
	"fgh(eps0, 1)":               {`F_{\eps_0}(1)`, "F_ε₀(1)", `F_{\varepsilon_{0}}(1)`},
	"hardy(w^2, 3) = 24":         {`H_{\omega^2}(3) = 24`, "H_(ω²)(3) = 24"},
	"seq(w, 3) = 3":              {"ω[3] = 3", "[w]_3 = 3", "[ω]₃ = 3", `\bigl[\omega\bigr]_{3} = 3`},
	"seq(w*2, 3)":                {"w*2[3]", "(w+w)[3]"},
	"seq(w^(w+2)*7, 5) = w^(w+2)*6 + w^(w+1)*5": {`[\omega^{\omega+2}7]_5 = \omega^{\omega+2}6 + \omega^{\omega+1}5`},
	"descends(w^w, w*2, 2)":                     {`\omega^\omega \to_2 \omega 2`, "w^w →₂ w2", `w^w \tok{2} w*2`},
	"nsum(1, w) = w + 1":                        {"1 ⊕ w = w + 1", `1\oplus\omega = \omega+1`},
	"nprod(2, 3) = 6":                           {"2 ⊗ 3 = 6", `2\otimes 3=6`},
	"lsub(w^w + w^3*2, w^w + w^4) = w^4":        {`-(\omega^\omega+\omega^3\cdot 2) + (\omega^\omega+\omega^4) = \omega^4`},
	"1 + w = w":                                 {"1+w = w", "sum(1, w) = w"},
	"(w)^0 = 1":                                 {"w^0 = 1", "tau_0 = 1", "w^^0 = 1"},
	"1 + w":                                     {"1+ω"},
	"(w) + 1 = w + 1":                           {"sum(w, 1) = w + 1"},
	"3*(w*2 + 4) = w*2 + 12":                    {"3*(w*2+4) = w*2 + 12"},
	"2^(w^2 + w) = w^(w+1)":                     {"2**(w**2+w) == w**(w+1)"},
	"(w + 2)*w = w^2":                           {`(\omega+2)\cdot \omega = \omega^2`, "(w+2)w = w^2"},
	"w*(w + 1) = w^2 + w":                       {`\omega(\omega+1) = w^2 + w`},
	"w + 1 = w + 1":                             {"equal(w+1, w+1)"},
	"w != w*2":                                  {"not w = w2", "ω ≠ ω·2", `w \neq w2`},
	"5/4 = 1":                                   {"1 + 1/4 = 1"},
	"1/3 < 1/2":                                 {"1/2 > 1/3"},
}

func mustParse(t *testing.T, text string) claim.Claim {
	t.Helper()
	c, err := claim.Parse(text)
	if err != nil {
		t.Fatalf("Parse(%.200q): %v", text, err)
	}
	return c
}

func TestSpellings(t *testing.T) {
	for canonical, others := range spellings {
		for _, text := range append([]string{canonical}, others...) {
			if c, err := claim.Parse(text); err != nil || c.String() != canonical || c.Formula != nil {
				t.Errorf("Parse(%q) = %v, %v; want %s", text, c, err, canonical)
			}
		}
	}
}

func TestAskedAndAsserted(t *testing.T) {
	for _, test := range []struct {
		text         string
		kind         cert.Kind
		asked, truth bool
	}{
		{"succ(2)", cert.KindSucc, true, false},
		{"succ(2) = 0", cert.KindSucc, false, false},
		{"fusible(2)", cert.KindFusible, false, true},
		{"not fusible(2)", cert.KindFusible, false, false},
		{"gap(2) <= 1", cert.KindGapBound, false, true},
		{"0 ~ 0", cert.KindFuse, true, false},
		{"M(2)", cert.KindM, true, false},
		{"descent(w, w) = []", cert.KindDescent, false, false},
	} {
		c := mustParse(t, test.text)
		if c.Statement.Kind != test.kind || c.Asked != test.asked || c.Statement.Value.Truth != test.truth {
			t.Errorf("Parse(%q) = %#v", test.text, c)
		}
	}
}

func TestEqualNeighboursMerge(t *testing.T) {
	runs := mustParse(t, "descent(w, 0) = [1, 1 x 3, 1, 2]").Statement.Value.Runs
	if len(runs) != 2 || runs[0].Count.Cmp(big.NewInt(5)) != 0 {
		t.Errorf("runs = %v, want 1 x 5 and then 2", runs)
	}
}

func TestInvalidFuseIsAFalseClaim(t *testing.T) {
	c := mustParse(t, "value(((0 ~ ((0~0) ~ ((0)~0))))) = 1")
	if c.Invalid == nil || c.String() != "value(0~((0~0)~(0~0))) = 1" {
		t.Errorf("got %v with the invalid fuse %v", c, c.Invalid)
	}
	if c := mustParse(t, "value(0~(0~0))"); c.Invalid != nil {
		t.Errorf("a valid tree has the invalid fuse %v", c.Invalid)
	}
}

func TestLargestInputsAreRead(t *testing.T) {
	digits := new(big.Int).Exp(big.NewInt(3), big.NewInt(12700), nil).String()
	tall := trees.Zero()
	for range cert.MaxTreeLeaves - 1 {
		tall, _ = trees.Fuse(trees.Zero(), tall)
	}
	deep := strings.Repeat("w^(", cert.MaxOrdinalDepth-2) + "w" + strings.Repeat("+1)", cert.MaxOrdinalDepth-2)
	for _, text := range []string{"fusible(" + digits + "*2^-20130)", "value(" + tall.String() + ")", "fus(" + deep + ")"} {
		if got := mustParse(t, text).String(); got != text {
			t.Errorf("Parse(%.60q) = %.60s", text, got)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for b.Loop() {
		if _, err := claim.Parse("succ(4097/4096)"); err != nil {
			b.Fatal(err)
		}
	}
}

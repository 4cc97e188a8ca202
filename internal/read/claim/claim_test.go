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
			if c, err := claim.Parse(text); err != nil || c.String() != canonical {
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

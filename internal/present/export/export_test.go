package export

import (
	"bytes"
	"context"
	"errors"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
)

func vector(t *testing.T, name string) *cert.Certificate {
	t.Helper()
	c, err := cert.Read(strings.NewReader(content(t, "..", "..", "..", "vectors", "good", name)), cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func content(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEveryKindIsSpelled(t *testing.T) {
	for _, kind := range cert.Kinds() {
		if _, known := spellings[kind]; !known && kind != cert.KindCompare {
			t.Errorf("%s has no spelling", kind)
		}
	}
}

func TestPropositions(t *testing.T) {
	for text, wanted := range map[string]string{
		"gap(11/4) = 2^-48804":          "gap_is fusible (11/4) (2^-48804)",
		"not gap(1) <= 1/16":            "~ gap_at_most 1 (2^-4)",
		"succ(5/2) = 5/2 + 2^-51":       "succ_is fusible (5/2) (5/2 + 2^-51)",
		"not valid((-1/2) ~ 2)":         "~ valid_fuse (-1/2) 2",
		"value(0~(0~0)) = 3/4":          "value_is <[ 0~(0~0) ]> (3/4)",
		"ord(0) = 0":                    "ord_is 0 <{ 0 }>",
		"meek.fus(w*3) = 11/8":          "rank_is meek (11/8) <{ w*3 }>",
		"descent(w^2, w*2+1) = [3, 1]":  "descent_is <{ w^2 }> <{ w*2 + 1 }> [(3, 1); (1, 1)]%positive",
		"fgh(3, 3) = 3*2^402653211":     "fgh_is <{ 3 }> 3 (3*2^402653211)",
		"fusible(2^-(10^300))":          "fusible (2^(-long 1" + strings.Repeat("0", 300) + "))",
		"fusible(3^700)":                "fusible (inject_Z (long " + new(big.Int).Exp(big.NewInt(3), big.NewInt(700), nil).String() + "))",
		"conjecture":                    "conjecture",
		"lsub(w^w + 1, w^w + w^4) = 17": "lsub_is <{ w^w + 1 }> <{ w^w + w^4 }> <{ 17 }>",
	} {
		c, err := claim.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if found := proposition(c.Statement); found != wanted {
			t.Errorf("%s: wanted %s, found %s", text, wanted, found)
		}
	}
}

// Apart from brackets, a comparison reads as verify prints it.
func TestComparisons(t *testing.T) {
	n := func(i int64) *cert.Expression { return cert.Plain(exact.Int(i)) }
	graham, tiny := &cert.Expression{Form: cert.FormGraham}, cert.Plain(exact.Pow2(-51))
	unbracketed := strings.NewReplacer("(", "", ")", "", "[", "", "]", "")
	for wanted, e := range map[string]*cert.Expression{
		"[2^-51]":               tiny,
		"2^-51":                 cert.PowerOfHalf(n(51)),
		"1/[2^-51]":             cert.Reciprocal(tiny),
		"2^-(2↑^9 16)":          cert.PowerOfHalf(cert.Arrows(exact.Int(2), n(9), n(16))),
		"3^^^^hardy(0, graham)": cert.Arrows(exact.Int(3), n(4), cert.Hardy(nil, graham)),
		"[2^999]↑^12 [2^999]":   cert.Arrows(exact.Pow2(999), n(12), cert.Plain(exact.Pow2(999))),
		"M(23/8)":               {Form: cert.FormTameGap, Number: exact.Int(23).Shift(-3)},
	} {
		c := cert.Comparison{Left: e, Right: graham, Strict: true}
		found := comparisonProposition(c)
		if found != "<| "+wanted+" < graham |>" || unbracketed.Replace(found) != "<| "+unbracketed.Replace(c.String())+" |>" {
			t.Errorf("%s: wanted %s, found %s", c, wanted, found)
		}
	}
}

func TestALongCoefficientIsCut(t *testing.T) {
	x := exact.FromInt(new(big.Int).Exp(big.NewInt(-3), big.NewInt(2001), nil)).Shift(-5)
	var terms []exact.Term
	for _, piece := range strings.Split(number(x), "term")[1:] {
		fields := strings.Fields(strings.NewReplacer("(", "", ")", "").Replace(piece))
		coefficient, _ := new(big.Int).SetString(fields[0], 0)
		exponent, _ := new(big.Int).SetString(fields[1], 0)
		terms = append(terms, exact.Term{Coefficient: coefficient, Exponent: exponent})
	}
	if len(terms) != 4 || !exact.FromTerms(terms, big.NewInt(1)).Equal(x) {
		t.Errorf("wanted -3^2001/32 in 4 terms, found %s", number(x))
	}
}

// Every note of up to six of these letters stays on its line and inside its comment.
func TestNotesStayComments(t *testing.T) {
	notes := []string{""}
	for i := 0; len(notes[i]) < 6; i++ {
		for _, letter := range "(*)\"\n" {
			notes = append(notes, notes[i]+string(letter))
		}
	}
	for _, note := range notes[1:] {
		_, line, _ := strings.Cut(string(theorems([]spelledClaim{{Claim: cert.Claim{Note: note}}})), "\n(* ")
		line, _, _ = strings.Cut(line, "\n")
		if strings.Contains(line, "(*") || strings.Contains(line, `"`) || strings.Index(line, "*)") != len(line)-2 {
			t.Fatalf("the note %q is written (* %s", note, line)
		}
	}
}

func TestManyTheoremsShareTheirAssumptions(t *testing.T) {
	claims := make([]spelledClaim, 2*mostPrintedAlone+1)
	text := theorems(claims)
	if bytes.Count(text, []byte("Print Assumptions")) != 1 || bytes.Count(text, []byte("let used := claim_")) != len(claims) {
		t.Errorf("wanted one list for all theorems, found:\n%s", text)
	}
}

func TestAnAtlasIsReplaced(t *testing.T) {
	dir, c := t.TempDir(), vector(t, "atlas.cert")
	c.Claims[0].Note = "row 7"
	summary, err := Write(t.Context(), dir, c, prover.Options{})
	if err != nil || summary.Theorems != 3 || summary.Afresh == 0 {
		t.Fatal(summary, err)
	}
	if text := content(t, dir, "Certificate.v"); strings.Contains(text, "atlas") {
		t.Errorf("an atlas is left in:\n%s", text)
	}
	if text := content(t, dir, "Claims.v"); !strings.Contains(text, "row 7 *)\nTheorem claim_1 :\n  ~ fusible (4097/2048).") {
		t.Errorf("the first claim or its note is lost:\n%s", text)
	}
}

func TestAFailureWritesNothing(t *testing.T) {
	wrong := vector(t, "smallest.cbor")
	wrong.Claims[0].Statement.Value.Truth = false
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	dir := filepath.Join(t.TempDir(), "new")
	if _, err := Write(t.Context(), dir, wrong, prover.Options{}); !errors.Is(err, check.ErrProof) {
		t.Errorf("a wrong proof gave %v", err)
	}
	if _, err := Write(ended, dir, vector(t, "atlas.cert"), prover.Options{}); !errors.Is(err, ErrUnproved) {
		t.Errorf("a search with no time gave %v", err)
	}
	if _, err := os.Stat(dir); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("the folder was made: %v", err)
	}
}

func TestAComparisonOnAnAtlasIsReplaced(t *testing.T) {
	c := vector(t, "grids.cert")
	longest := c.Claims[slices.IndexFunc(c.Claims, func(claim cert.Claim) bool { return claim.Statement.Kind == cert.KindMaxGap })]
	gap := &cert.Expression{Form: cert.FormMaxGap, Number: longest.Statement.Numbers[0]}
	text := cert.Comparison{Left: gap, Right: cert.Plain(longest.Statement.Value.Number)}.String()
	c.Claims = []cert.Claim{{Line: len(c.Lines), Statement: cert.Statement{Kind: cert.KindCompare, Tree: text, Value: cert.Value{Truth: true}}}}
	c.Lines = append(c.Lines, cert.Line{Rule: "order.value", Numbers: []exact.Number{{}}, Premises: []int{longest.Line}})
	dir := t.TempDir()
	if summary, err := Write(t.Context(), dir, c, prover.Options{}); err != nil || summary.Afresh != 1 {
		t.Fatal(summary, err)
	}
	if found := content(t, dir, "Claims.v"); !strings.Contains(found, "<| "+gap.String()+" <= [") {
		t.Errorf("wanted %s, found:\n%s", text, found)
	}
}

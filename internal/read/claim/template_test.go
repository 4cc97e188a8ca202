package claim_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/internal/read/claim"
)

// fill gives the cells to the fields of a template in order.
func fill(t *testing.T, text string, cells []string) (claim.Claim, error) {
	t.Helper()
	template, err := claim.ParseTemplate(text)
	if err != nil {
		t.Fatalf("ParseTemplate(%q): %v", text, err)
	}
	fields := template.Fields()
	if len(fields) != len(cells) {
		t.Fatalf("%s has the fields %q, want %d", text, fields, len(cells))
	}
	return template.Fill(func(field string) string { return cells[slices.Index(fields, field)] })
}

// Each row is a template, its cells, and the claim that they make.
var filled = [][]string{
	{"gap({1}) = 2^-{2}", "33/16", "1+1", "gap(33/16) = 2^-2"},
	{"M(3 - 2^(2-{1})) = 2^-{2}", "12", "1,541,023,936", "M(3071/1024) = 2^-1541023936"},
	{"gap({r}) = 2^-{exponent} # {unused}", "2 1/2", "51", "gap(5/2) = 2^-51"},
	{"tame.d({1}) = {2}", "ω^ω", "10", "tame.d(w^w) = 10"},
	{"succ({1}/4096)", "1+2", "succ(3/4096)"},
	{"succ({1}/2)", "3/4", "succ(3/8)"},
	{"succ({1}^2 - {1})", "-2", "succ(6)"},
	{"succ(1/({1}-1))", "3", "succ(1/2)"},
	{"succ({Größe in s})", "$2$", "succ(2)"},
	{"succ(2^{-{2}})", "3", "succ(1/8)"},
	{"succ(2^{2})", "3", "succ(8)"},
	{"succ({1}²)", "3", "succ(9)"},
	{`\mathrm{succ}(\frac{{1}}{{2}})`, "1+2", "4", "succ(3/4)"},
	{`h_{max}(\frac{{1}}{4096})`, "1024", "hmax(1/4)"},
	{"tame.chi({1}*2)", "w+w^2+w", "tame.chi(w^2*2 + w)"},
	{"tame.d(w^w^({n}-1))", "4", "tame.d(w^w^3)"},
	{"{1} < {2}", "w", "w2", "w < w*2"},
	{"{1} ~ {2} = {3}", "1/2", "1", "5/4", "1/2 ~ 1 = 5/4"},
	{"value({1}~{2})", "0", "0~0", "value(0~(0~0))"},
	{"height({1},{2})", "1", "100", "height(1, 100)"},
	{"fgh({1}, {2})", "ε₀", "2", "fgh(eps0, 2)"},
	{"fgh({1}, {2})", "w", "2", "fgh(w, 2)"},
	{"fusible({1}) = {2}", "17/16", "No", "not fusible(17/16)"},
	{"descent(w, 0) = {1}", "[2, 1]", "descent(w, 0) = [2, 1]"},
	{"descent(w, 0) = {1}", "2, 1 x 2", "descent(w, 0) = [2, 1, 1]"},
	{"descent(w, 0) = [{1} x {2}]", "1+1", "20", "descent(w, 0) = [2 x 20]"},
	{"{1} = {2}", "1+w", "w", "1 + w = w"},
	{"{1} = {2}", "2/4", "1/2", "1/2 = 1/2"},
	{"{1} + {2} = {3}", "w", "1", "w+1", "(w) + 1 = w + 1"},
	{"{1}*{2} >= w", "w+1", "w+2", "(w + 1)*(w + 2) >= w"},
	{"succ({1}) - {1} > 2^-{2}", "1-2", "1+1", "succ(-1) - (-1) > 1/4"},
	{"F_{{1}}({2}) < graham", "ε₀", "2", "fgh(eps0, 2) < graham"},
	{"d({1})", "τ₂", "tame.d(w^w)"},
	{"{1} ∈ F", "3/4", "fusible(3/4)"},
}

func TestFill(t *testing.T) {
	for _, row := range filled {
		last := len(row) - 1
		if c, err := fill(t, row[0], row[1:last]); err != nil || c.String() != row[last] {
			t.Errorf("%q gives %v, %v", row, c, err)
		}
	}
}

func TestCellsAddNoSyntax(t *testing.T) {
	for _, test := range []struct{ template, cell, cause string }{
		{"succ({1}) = 3", "2) = 1 #", "unexpected"},
		{"succ({1}) = 3", "2) = (1", "one value"},
		{"height({1}, 3)", "1, 2", "one value"},
		{"succ({1}) = 3", "succ(1)", "expected a number"},
		{"succ(1) = {1}", "9/8 = 9/8", "one value"},
		{"succ(1) = {1}", "w", "is an ordinal"},
		{"succ(1) = {1}", "0 ~ 0", "fuse"},
		{"succ(1) < {1}", "2^^3", "arrows"},
		{"succ(1) < {1}", "1,024", "ambiguous"},
		{"{1} < 2", "not 3", "expected a number"},
		{"{1} < w", "3 < 4", "one value"},
		{"{1} < w", "w[2]", "side by side"},
		{"ord(1) = {1}", "ord(1)", "expected an ordinal"},
		{"succ({1})", " ", "empty"},
		{"succ({1})", "1,024", "ambiguous"},
		{"gap(2) = 2^-{1}", "1,024", "ambiguous"},
		{"fus({1})", "1,024", "ambiguous"},
		{"succ({1})", "3/4/2026", "date"},
		{"succ(1/{1})", "0", "division by zero"},
		{"lastgap({1})", "0", "1 or more"},
		{"value({1}~0)", "0)~(0", "one value"},
		{"value({1})", "0~", "ends"},
		{"descent(w, 0) = [{1}]", "1 x 2, 3", "one value"},
	} {
		c, err := fill(t, test.template, []string{test.cell})
		fault, ok := errors.AsType[*claim.Error](err)
		if !ok || fault.Text != test.cell || !strings.HasPrefix(fault.Error(), "cell {1}") || !strings.Contains(fault.Cause, test.cause) {
			t.Errorf("%q gives %v, %v", test, c, err)
		}
	}
}

func TestMalformedTemplates(t *testing.T) {
	for text, cause := range map[string]string{
		"succ(2)":               "needs a placeholder",
		`succ(\frac{1}{2})`:     "needs a placeholder",
		"succ({0})":             "numbered",
		"succ({})":              "expected a number",
		"suc({1})":              "did you mean",
		"{1}":                   "expected a claim",
		"{1}(2)":                "side by side",
		"succ({1}{2})":          "side by side",
		"succ(2 {1}/4)":         "side by side",
		"succ(1/0) = {1}":       "division by zero",
		"tame.chi({1}) = 2^-{2": "never closed",
		"not gap({1})":          "yes/no",
	} {
		if _, err := claim.ParseTemplate(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("ParseTemplate(%q): %v, want %q", text, err, cause)
		}
	}
}

package explain

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
)

// phrases gives some claims, each with what its explanation must say.
var phrases = map[string][]string{
	"fusible(0)":               {"by definition"},
	"fusible(3/4)":             {"3/4 is the value of the tree 0~(0~0), of height 2."},
	"fusible(40)":              {"height 80 with about 2^80 leaves, stored in 81 lines", "79/2 ~ 79/2 = 40"},
	"fusible(2^100)":           {"number is fusible", "plus a natural number"},
	"fusible(-1)":              {"-1 is negative"},
	"fusible(1/3)":             {"not a power of two"},
	"fusible(5/8)":             {"5/8 is not fusible by the Below two lemma", "2 binary ones", "exactly one"},
	"fusible(17/16)":           {"17/16 is not fusible by the Below two lemma", "4 binary ones", "at most 3", "between the consecutive fusible numbers 1 and 9/8"},
	"fusible(2+2^-20)":         {"less than 2^-11 from the hole 4097/2048", "Hole lemma", "consecutive meek numbers 2 and 2049/1024"},
	"value(0~(0~0))":           {"(x + y + 1)/2", "tree 0~(0~0)"},
	"valid(0 ~ 9/8)":           {"0 and 9/8 are 9/8 apart"},
	"1/2 ~ 3/4":                {"1/2 and 3/4 are fusible", "tree 0~0,", "tree 0~(0~0),"},
	"height(11/8, 4)":          {"of height 4"},
	"height(11/8, 2)":          {"denominator", "height at least 3"},
	"height(5, 2)":             {"at most 1/2", "height at least 10"},
	"height(11/8, 9)":          {"9 is not too low for 11/8, and 1409/1024 is not fusible"},
	"height(17/16, 9)":         {"no tree of any height", "17/16 is not fusible"},
	"succ(-1)":                 {"0 is the least"},
	"succ(33/16)":              {"16897/8192 just below it is a hole", "nothing between 33/16 and 8449/4096", "machine-checked"},
	"weaksucc(1)":              {"its own weak successor"},
	"weaksucc(17/16)":          {"17/16 is not fusible", "after 17/16 is 9/8"},
	"pred(9/8)":                {"length 2^-3, so it starts at 1."},
	"gap(1)":                   {"runs from 1", "after 1 is 9/8"},
	"gap(1) <= 1":              {"lies above 1 by at most 1"},
	"gap(1) <= 1/16":           {"gap(1) = 2^-3. That is not at most 1/16"},
	"gap(3) <= 2^-9999":        {"next meek number after 45/16"},
	"hmax(11/8)":               {"after 11/8 is 2^-5 above it"},
	"limit(0)":                 {"0 is the least"},
	"limit(1)":                 {"would hold 1/2, but that is fusible too"},
	"limit(9/8)":               {"a gap ends at 9/8", "17/16 is not fusible"},
	"limit(17/16)":             {"and 17/16 is not"},
	"ord(17/16)":               {"rank of 9/8", "meek.ord(9/8) = w + 1"},
	"fus(w)":                   {"start at 1", "meek.fus(w) = 1"},
	"conjecture(12)":           {"machine-checked"},
	"agree(11, 3)":             {"as many tame numbers", "on grid 11 below 3"},
	"agree(12, 17/8)":          {"8449/4096 lies on grid 12 below 17/8", "not tame(8449/4096), from"},
	"count(8, 2)":              {"on grid 8 below 2"},
	"lastgap(3)":               {"after 1 is 2^-3, and all later"},
	"maxgap(0)":                {"after 0 is 1/2, and none from 0 on"},
	"maxgap(2)":                {"first gap of the cell of 2 is at most 1/1024"},
	"wild(8449/4096)":          {"it is not tame"},
	"wild(3/4)":                {"it is tame", "3/4 is tame by the Below two lemma"},
	"wild(17/16)":              {"and 17/16 is not"},
	"M(3)":                     {"tame.gap(3) = 2^-1541023937, from tame.gap(2) = 2^-10 and tame.gap(3071/1024) = 2^-1541023936.", "[The proof has 118 lines."},
	"tame(17/16)":              {"17/16 is not tame"},
	"tame.succ(2)":             {"tame.succ(2) = 2049/1024, from tame.gap(2) = 2^-10"},
	"tame.gap(1)":              {"tame.gap(1) = 2^-3, from"},
	"tame.ord(3)":              {"inverse of fus"},
	"tame.fus(w+1)":            {"tame.fus(w + 1) = 9/8, from"},
	"tame.d(w^w^w)":            {"from tame.chi(w^w) = 11 and tame.d(w^w^11) = 1541023936"},
	"tame.chi(w^w)":            {"tame.d(w^w) = 10"},
	"meek(8449/4096)":          {"meek(8449/4096), from"},
	"meek.succ(33/16)":         {"meek.gap(33/16) = 2^-12"},
	"meek.gap(5/2)":            {"meek.gap(5/2) = 2^-51, from"},
	"meek.ord(5/2)":            {"meek.fus(w^w^2) = 5/2"},
	"meek.fus(w^2)":            {"meek.fus(w^2) = 3/2"},
	"meek.d(w^5*3)":            {"meek.d(w^5*3) = 13"},
	"meek.chi(w^5)":            {"meek.chi(w^5) = 8"},
	"fusible(7/2+2^-99999)":    {"would be longer than 2^-99999", "no longer than the gap after 3", "hold a copy of those from 23/8"},
	"gap(1) <= 0":              {"longer than 0"},
	"hmin(11/8)":               {"e(z) is 3 and 2z is 11/4"},
	"count.height(6)":          {"multiples of 2^-6 up to 3"},
	"conjecture":               {"machine-checked"},
	"leastwild":                {"built alike", "it is not tame"},
	"agree(99, 2)":             {"8449/4096, which is not below 2"},
	"maxgap(17/16) <= 1":       {"from 17/16 on starts at 1 or later"},
	"sum(1, w)":                {"vanish"},
	"product(2, w)":            {"each term of b"},
	"power(2, w)":              {"one power of w"},
	"equal(w, w)":              {"first term that differs"},
	"2^^5 < fgh(3, 3)":         {"2^^5 = 2^65536.", "2^65536 < 3*2^402653211.", "3*2^402653211 = fgh(3, 3)."},
	"number.less(1, 3)":        {"exactly -2"},
	"number.equal(1, 1)":       {"exactly 0"},
	"w < w^2":                  {"first term that differs"},
	"seq(w^w, 5)":              {"Here n is 5."},
	"seq(w+1, 5)":              {"w + 1 is a successor"},
	"nsum(1, w)":               {"natural sum"},
	"nprod(w+1, w+1)":          {"natural product"},
	"lsub(5, w)":               {"5 + c = w"},
	"descent(w, w)":            {"no step"},
	"descent(w^w+1, w*3)":      {"successor step to w^w\n  with parameter 2 to w^2\n  with parameter 3 to w*3"},
	"descent(w*1000000000, 5)": {"and so on down to 5 (limit steps in all: 1000000000; greatest parameter: 5)"},
	"descends(w^w, w*3, 3)":    {"no parameter above 3"},
	"descends(w^w, w*3, 2)":    {"a parameter above 2", "with parameter 3"},
	"descends(1, w, 2)":        {"1 is below w"},
	"hardy(w^2, 3)":            {"hardy(w^2, 3) = 24, from hardy(w*3, 3) = 24"},
	"fgh(3, 3)":                {"H_(w^a)", "hardy(w^2, 3) = 24", "hardy(w^2, 24) = 402653184"},
	"fgh(eps0, 1)":             {"tower"},
	"fusible(3^200*2^-317)":    {"more characters]"},
}

func TestEveryKindOfClaimIsExplained(t *testing.T) {
	met := map[cert.Kind]bool{}
	for text, wanted := range phrases {
		c := prove(t, text)
		met[c.Claims[0].Statement.Kind] = true
		wantPhrases(t, explained(t, c).Claims[0], wanted...)
	}
	for _, kind := range cert.Kinds() {
		if !met[kind] {
			t.Errorf("no claim of kind %s was explained", kind)
		}
	}
}

func TestEveryRuleIsExplained(t *testing.T) {
	for _, rule := range check.RuleNames() {
		if _, known := explainerOf(rule); !known {
			t.Errorf("the rule %s has no explanation", rule)
		}
	}
	for rule := range explainers {
		if !slices.Contains(check.RuleNames(), rule) {
			t.Errorf("the checker has no rule %s", rule)
		}
	}
}

func vector(t *testing.T, name string) *cert.Certificate {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("..", "..", "..", "vectors", "good", name))
	if err != nil {
		t.Fatal(err)
	}
	c, err := cert.Read(bytes.NewReader(data), cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// The vectors use every rule, and so reach those that the search never writes.
func TestEveryLineOfTheVectorsIsExplained(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("..", "..", "..", "vectors", "good", "*.cert"))
	for _, path := range paths {
		for _, c := range explained(t, vector(t, filepath.Base(path))).Claims {
			if wantPhrases(t, c); len(c.Why) == 0 {
				t.Errorf("%s has no reason", c.Statement)
			}
		}
	}
	wantPhrases(t, explained(t, vector(t, "atlas.cert")).Claims[2], "(grid 13)", " states and ", "Grid lemma")
}

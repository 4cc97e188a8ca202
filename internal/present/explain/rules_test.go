package explain

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/fusecert/fusecert/cert"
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
	"fusible(17/16)":           {"17/16 is not fusible by the Below two lemma", "4 binary ones", "at most 3"},
	"fusible(2+2^-20)":         {"less than 2^-11 from the hole 4097/2048", "Hole lemma", "(grid 11)"},
	"value(0~(0~0))":           {"(x + y + 1)/2", "tree 0~(0~0)"},
	"valid(0 ~ 9/8)":           {"0 and 9/8 are 9/8 apart"},
	"1/2 ~ 3/4":                {"1/2 and 3/4 are fusible", "tree 0~0,", "tree 0~(0~0),"},
	"height(11/8, 4)":          {"of height 4"},
	"height(11/8, 2)":          {"denominator", "height at least 3"},
	"height(5, 2)":             {"at most 1/2", "height at least 10"},
	"height(11/8, 9)":          {"9 is above hmax(11/8)", "tree of height 4"},
	"height(17/16, 9)":         {"no tree of any height", "17/16 is not fusible"},
	"succ(-1)":                 {"0 is the least"},
	"succ(33/16)":              {"16897/8192 just below it is a hole", "nothing between 33/16 and 8449/4096", "(grid 13)", " states and ", "Grid lemma"},
	"weaksucc(1)":              {"its own weak successor"},
	"weaksucc(17/16)":          {"17/16 is not fusible", "after 17/16 is 9/8"},
	"pred(9/8)":                {"length 2^-3, so it starts at 1."},
	"gap(1)":                   {"runs from 1", "after 1 is 9/8"},
	"gap(1) <= 1":              {"lies above 1 by at most 1"},
	"gap(1) <= 1/16":           {"it is not at most 1/16"},
	"gap(3) <= 2^-9999":        {"next tame number after 3", "tame.leave ("},
	"hmax(11/8)":               {"gap after it has length 2^-5", "11/8 is the value of the tree (", "of height 4."},
	"limit(0)":                 {"0 is the least"},
	"limit(1)":                 {"would hold 1/2, but that is fusible too"},
	"limit(9/8)":               {"a gap ends at 9/8", "17/16 is not fusible"},
	"limit(17/16)":             {"and 17/16 is not"},
	"ord(17/16)":               {"rank of 9/8", "tame.ord(9/8)"},
	"fus(w)":                   {"Below two", "tame.fus(w)"},
	"conjecture(12)":           {"as many meek numbers", "on grid 12,"},
	"agree(11, 3)":             {"as many tame numbers", "on grid 11 below 3"},
	"agree(12, 17/8)":          {"8449/4096 lies on grid 12 below 17/8", "8449/4096 is not tame"},
	"count(8, 2)":              {"on grid 8 below 2"},
	"lastgap(3)":               {"last point of grid 4", "length 2^-3"},
	"maxgap(0)":                {"no gap is longer"},
	"maxgap(2)":                {"length 2^-10 starts at 2 or later", "every longer gap"},
	"wild(8449/4096)":          {"it is not tame", "That 8449/4096 is not tame"},
	"wild(3/4)":                {"it is tame", "3/4 is tame by the Below two lemma"},
	"wild(17/16)":              {"and 17/16 is not"},
	"M(3)":                     {"computes tame.gap(3) in ", "tame.cross ("},
	"tame(17/16)":              {"17/16 is not tame"},
	"tame.succ(2)":             {"tame.succ (1 line): the next member"},
	"tame.gap(1)":              {"computes tame.gap(1)"},
	"tame.ord(3)":              {"inverse of fus"},
	"tame.fus(w+1)":            {"computes tame.fus(w + 1)"},
	"tame.d(w^w^w)":            {"tame.cost (", "tame.top ("},
	"tame.chi(w^w)":            {"tame.chi ("},
	"meek(8449/4096)":          {"8449/4096 is meek"},
	"meek.succ(33/16)":         {"computes meek.succ(33/16)"},
	"meek.gap(5/2)":            {"computes meek.gap(5/2)"},
	"meek.ord(5/2)":            {"meek.ord (1 line)"},
	"meek.fus(w^2)":            {"computes meek.fus(w^2)"},
	"meek.d(w^5*3)":            {"computes meek.d(w^5*3)"},
	"meek.chi(w^5)":            {"computes meek.chi(w^5)"},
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
	"hardy(w^2, 3)":            {"computes hardy(w^2, 3)"},
	"fgh(3, 3)":                {"H_(w^a)", "computes hardy(w^3, 3)"},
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

// The checker does not export its rules, so their names are read from its source.
func TestEveryRuleIsExplained(t *testing.T) {
	source, err := parser.ParseFile(token.NewFileSet(), filepath.Join("..", "..", "..", "cert", "check", "rules.go"), nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	rules := map[string]bool{}
	for _, declaration := range source.Decls {
		prefixes := []string{""}
		if _, perFamily := declaration.(*ast.FuncDecl); perFamily {
			prefixes = []string{"tame.", "meek."}
		}
		for node := range ast.Preorder(declaration) {
			if name := quotedKey(node); name != "" {
				for _, prefix := range prefixes {
					rules[prefix+name] = true
				}
			}
		}
	}
	for rule := range rules {
		if _, known := explainerOf(rule); !known {
			t.Errorf("the rule %s has no explanation", rule)
		}
	}
	for rule := range explainers {
		if !rules[rule] {
			t.Errorf("the checker has no rule %s", rule)
		}
	}
}

func quotedKey(node ast.Node) (key string) {
	if pair, ok := node.(*ast.KeyValueExpr); ok {
		if literal, ok := pair.Key.(*ast.BasicLit); ok {
			key, _ = strconv.Unquote(literal.Value)
		}
	}
	return key
}

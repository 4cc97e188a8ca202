package trees_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/trees"
)

func TestParseSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"0":                     "0",
		" ((0)) ":               "0",
		"(0 ~ 0)":               "0~0",
		"0\u00a0∼\t((0⊕0))\n":   "0~(0~0)",
		`(0\sim0) \sim (0 ~ 0)`: "(0~0)~(0~0)",
		"((0~0)~0)~(0)":         "((0~0)~0)~0",
	} {
		if got, err := trees.Parse(text); err != nil || got.String() != want {
			t.Errorf("Parse(%q) = %v, %v, want %s", text, got, err, want)
		}
	}
}

func TestParseSharesEqualSubtrees(t *testing.T) {
	tree, err := trees.Parse(fullTree(t, 6).String())
	if err != nil {
		t.Fatal(err)
	}
	if got := len(tree.Nodes()); got != 7 {
		t.Errorf("the full tree of height 6 has %d nodes", got)
	}
}

func TestParseSyntaxErrors(t *testing.T) {
	for _, c := range []struct {
		text   string
		offset int
		cause  string
	}{
		{"", 0, "ends"},
		{"0 ~ ", 4, "ends"},
		{"0~0~0", 3, "ambiguous"},
		{"0∼(0∼0∼0)", 10, "ambiguous"},
		{"0~((0~0)", 2, "never closed"},
		{"0~0)", 3, "closes nothing"},
		{"()", 1, "0 or ("},
		{"0~1", 2, "'1'"},
		{"0 0", 2, "where ~"},
		{"0~0 0", 4, "complete"},
		{"0~\xff", 2, "0 or ("},
		{"(0~((0~0)~(0~0)))~", 18, "ends"},
	} {
		_, err := trees.Parse(c.text)
		e, ok := errors.AsType[*trees.SyntaxError](err)
		if !ok || e.Offset != c.offset || !strings.Contains(e.Cause, c.cause) {
			t.Errorf("Parse(%q): %v, want %q at byte %d", c.text, err, c.cause, c.offset)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"0~(0~0)", `((0) \sim 0)⊕0`, "0~0~0", "0~((0~0)~(0~0))"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		tree, err := trees.Parse(text)
		if e, ok := errors.AsType[*trees.SyntaxError](err); ok && (e.Offset < 0 || e.Offset > len(text)) {
			t.Fatalf("the offset is outside the text: %v", err)
		}
		if err != nil {
			return
		}
		requireValid(t, tree)
		if want := strings.Count(text, "0"); tree.Leaves() != want {
			t.Fatalf("the tree has %d leaves, and the text %d", tree.Leaves(), want)
		}
	})
}

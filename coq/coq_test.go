package coq_test

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/coq"
)

// Export proves afresh whatever rests on these.
var atlasRules = []string{"agree", "atlas", "conjecture", "count", "fusible.atlas", "lastgap"}

func TestEveryRuleHasOneCase(t *testing.T) {
	cases := coq.Rules()
	for _, rule := range check.RuleNames() {
		if i := slices.Index(cases, rule); i >= 0 {
			cases = slices.Delete(cases, i, i+1)
		} else if !slices.Contains(atlasRules, rule) {
			t.Errorf("the rule %s has no case in coq/Rules", rule)
		}
	}
	if len(cases) > 0 {
		t.Errorf("these cases are repeated, or are for no rule: %v", cases)
	}
}

func TestEveryListOfRulesIsInTheChecker(t *testing.T) {
	joined, lists := read(t, "Checker/Soundness.v"), 0
	for _, name := range sources(t, coq.Library()) {
		for _, list := range regexp.MustCompile(`(?m)^Definition (\w+) : list rule`).FindAllStringSubmatch(read(t, name), -1) {
			if lists++; path.Dir(name) == "Rules" && !strings.Contains(joined, "."+list[1]) {
				t.Errorf("%s of %s is not in all_rules", list[1], name)
			}
		}
	}
	if lists < 2 {
		t.Errorf("found %d lists of rules", lists)
	}
}

func TestEverySourceIsInTheBinary(t *testing.T) {
	if embedded, all := sources(t, coq.Library()), sources(t, os.DirFS(".")); !slices.Equal(embedded, all) {
		t.Errorf("wanted %v, found %v", all, embedded)
	}
}

// Print Assumptions sees only what a main theorem rests on. This covers the other lemmas too.
func TestNothingIsAssumed(t *testing.T) {
	assumption := regexp.MustCompile(`(?m)\b(Admitted|admit)\s*[.;]|^\s*(Axiom|Parameter)s? |Unset (Guard|Positivity|Universe) Checking`)
	for _, name := range sources(t, coq.Library()) {
		if found := assumption.FindString(read(t, name)); found != "" {
			t.Errorf("%s has %q", name, found)
		}
	}
}

func read(t *testing.T, name string) string {
	t.Helper()
	text, err := fs.ReadFile(coq.Library(), name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func sources(t *testing.T, folder fs.FS) (names []string) {
	t.Helper()
	err := fs.WalkDir(folder, ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".v" {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

package coq_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/coq"
)

func TestTheManualLeadsFromEveryRuleToItsLemma(t *testing.T) {
	page, err := os.ReadFile("../docs/soundness.md")
	if err != nil {
		t.Fatal(err)
	}
	var listed []string
	for _, row := range regexp.MustCompile("(?m)^\\| (`.*`) \\| `(\\w+)` \\| (\\w+\\.v) \\|$").FindAllStringSubmatch(string(page), -1) {
		lemma, source := row[2], read(t, "Rules/"+row[3])
		for rule := range strings.FieldsSeq(strings.ReplaceAll(row[1], "`", "")) {
			name, ofBothFamilies := strings.CutPrefix(rule, "X.")
			if !regexp.MustCompile(`"` + regexp.QuoteMeta(name) + `".*\b` + lemma + `\b`).MatchString(source) {
				t.Errorf("%s does not prove %s by %s", row[3], rule, lemma)
			}
			if ofBothFamilies {
				listed = append(listed, "tame."+name, "meek."+name)
			} else {
				listed = append(listed, name)
			}
		}
	}
	for _, rule := range coq.Rules() {
		if !slices.Contains(listed, rule) {
			t.Errorf("the manual has no row for %s", rule)
		}
	}
}

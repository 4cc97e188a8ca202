package check_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/proof"
)

func vectorClaims(name string) []proof.Claim {
	return proof.Load(must(cert.Read(bytes.NewReader(must(os.ReadFile("../../vectors/good/"+name))), cert.Limits{})))
}

// vectorAtlas returns the finest atlas of a good vector.
func vectorAtlas(name string) (atlas *proof.Line) {
	proof.Walk(vectorClaims(name), func(line *proof.Line) {
		if line.Rule == "atlas" && (atlas == nil || atlas.Numbers[0].Less(line.Numbers[0])) {
			atlas = line
		}
	})
	return atlas
}

// goodClaims is every claim of the good conformance vectors that are small enough to edit in every way, with its proof.
var goodClaims = sync.OnceValue(func() (claims []proof.Claim) {
	for _, path := range must(filepath.Glob("../../vectors/good/*.c*")) {
		if name := filepath.Base(path); !strings.HasPrefix(name, "deep-") {
			claims = append(claims, vectorClaims(name)...)
		}
	}
	return claims
})

// Every fusible number is meek, so no proof can use conjecture.false, or answer the conjecture with no.
func TestVectorsUseEveryRule(t *testing.T) {
	used := map[string]bool{"conjecture.false": true}
	proof.Walk(goodClaims(), func(line *proof.Line) { used[line.Rule] = true })
	for _, rule := range check.RuleNames() {
		if !used[rule] {
			t.Errorf("no good vector uses the rule %s", rule)
		}
	}
}

func TestVectorsStateEveryKindWithBothAnswers(t *testing.T) {
	type answer struct {
		kind  cert.Kind
		truth bool
	}
	stated := map[answer]bool{{cert.KindConjecture, false}: true, {cert.KindConjectureAll, false}: true, {cert.KindCompare, false}: true}
	for _, c := range goodClaims() {
		stated[answer{c.Statement.Kind, c.Statement.Value.Truth}] = true
	}
	for _, kind := range cert.Kinds() {
		signature, _ := kind.Signature()
		if !stated[answer{kind, false}] || signature.Result == cert.ResultTruth && !stated[answer{kind, true}] {
			t.Errorf("the good vectors lack the kind %s, or one of its answers", kind)
		}
	}
}

// A caller may do as it likes with the integers that it is given. If one were the checker's own 1, later checks would be wrong.
func TestChangingAResultDoesNotChangeLaterChecks(t *testing.T) {
	data := must(cert.Marshal(proof.Assemble(goodClaims())))
	var clearOrdinal func(cert.Ordinal)
	clearOrdinal = func(a cert.Ordinal) {
		for _, term := range a {
			term.Coefficient.SetInt64(0)
			clearOrdinal(term.Exponent)
		}
	}
	for _, fact := range must(check.Trace(must(cert.Unmarshal(data, cert.Limits{})), cert.Limits{})) {
		clearOrdinal(fact.Value.Ordinal)
		for _, run := range fact.Value.Runs {
			run.Parameter.SetInt64(0)
			run.Count.SetInt64(0)
		}
	}
	if _, err := check.Verify(must(cert.Unmarshal(data, cert.Limits{})), cert.Limits{}); err != nil {
		t.Error(err)
	}
}

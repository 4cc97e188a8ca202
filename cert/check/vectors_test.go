package check_test

import (
	"bytes"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// goodClaims is every claim of the good conformance vectors, with its proof.
var goodClaims = sync.OnceValue(func() (claims []proof.Claim) {
	for _, path := range must(filepath.Glob("../../vectors/good/*.c*")) {
		claims = append(claims, proof.Load(must(cert.Read(bytes.NewReader(must(os.ReadFile(path))), cert.Limits{})))...)
	}
	return claims
})

// Only a counterexample to Conjecture 7.1 could use conjecture.false, or answer conjecture(D) with no.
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
	stated := map[answer]bool{{cert.KindConjecture, false}: true}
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

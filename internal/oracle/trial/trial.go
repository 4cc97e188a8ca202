// Package trial makes random claims, proves them, and holds what the verifier passed to the oracle.
// Only tests import it.
package trial

import (
	"fmt"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/oracle"
)

// Budget is small, so that a claim out of reach ends soon, and by its size rather than by a clock.
var Budget = fusecert.Options{Memory: 64 << 20}

// Claims is a list of claims in the claim language.
type Claims []string

// Add appends a claim, formatted as by [fmt.Sprintf].
func (c *Claims) Add(format string, args ...any) { *c = append(*c, fmt.Sprintf(format, args...)) }

// Outcomes proves the claims together, within [Budget].
func (c Claims) Outcomes(t testing.TB) []fusecert.Outcome {
	t.Helper()
	result, err := fusecert.Prove(t.Context(), Budget, c...)
	if err != nil {
		t.Fatal(err)
	}
	return result.Outcomes
}

// Prove returns the verified statement of each claim, and fails the test unless all are proved.
func (c Claims) Prove(t testing.TB) []cert.Statement {
	t.Helper()
	statements := make([]cert.Statement, len(c))
	for i, outcome := range c.Outcomes(t) {
		if outcome.Verdict != fusecert.Proved {
			t.Fatalf("%.200s is %s: %.200s %s", c[i], outcome.Verdict, outcome.Certified, outcome.Reason)
		}
		statements[i] = outcome.Certified[0]
	}
	return statements
}

// Confirm proves or refutes the claims, and fails the test if the oracle denies a verified statement.
// It also fails unless the oracle confirms the answers to at least the given percentage of the claims.
func (c Claims) Confirm(t testing.TB, o *oracle.Oracle, percent int) {
	t.Helper()
	confirmed := 0
	for i, outcome := range c.Outcomes(t) {
		for j, s := range outcome.Certified {
			switch holds, known := o.Decide(s); {
			case known && !holds:
				t.Errorf("%.200s: the verifier passed %.200s, which is false", c[i], s)
			case known && j == 0:
				confirmed++
			}
		}
	}
	t.Logf("the oracle confirmed %d of %d claims", confirmed, len(c))
	if confirmed == 0 || 100*confirmed < percent*len(c) {
		t.Errorf("that is less than %d%%", percent)
	}
}

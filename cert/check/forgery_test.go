package check_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// A forgery is a certificate in which only one line is wrong.
type forgery struct {
	*cert.Certificate
	line  int
	cause string // part of the message
	lies  bool   // the claim is false, and rests on that line
}

// lie offers a rule as the proof of a false claim.
func lie(rule, text, cause string, premises ...*proof.Line) forgery {
	s := statement(text)
	ordinals, numbers := check.Arity(rule)
	line := &proof.Line{Rule: rule, Ordinals: s.Ordinals[:ordinals], Numbers: s.Numbers[:numbers], Premises: premises}
	c := claiming(s, line)
	return forgery{c, len(c.Lines) - 1, cause, true}
}

// misuse is a wrong line whose result would be true, meaningless or never stated.
func misuse(line *proof.Line, cause string) forgery {
	c := endingIn(line)
	return forgery{c, len(c.Lines) - 1, cause, false}
}

func (f forgery) rule() string { return f.Lines[f.line].Rule }

var forgeries = sync.OnceValue(func() []forgery {
	return slices.Concat(treeForgeries(), memberForgeries(), gapForgeries(), gridForgeries(), atlasForgeries(), longestForgeries(), runForgeries(),
		ordinalForgeries(), familyForgeries("tame"), familyForgeries("meek"),
		termForgeries(), orderForgeries(), growthForgeries(), tinyForgeries(), walkForgeries())
})

// wantRejection checks that c is rejected with this class of error, at this step, for this cause.
func wantRejection(t *testing.T, c *cert.Certificate, class error, step, rule, cause string) {
	t.Helper()
	statements, err := check.Verify(c, cert.Limits{})
	var stop *check.Error
	switch {
	case !errors.As(err, &stop) || statements != nil:
		t.Errorf("accepted %.200s with error %v", statements, err)
	case !errors.Is(err, class) || stop.Step != step || stop.Rule != rule || !strings.Contains(err.Error(), cause):
		t.Errorf("got %q, want %q at %s, rule %s, with %q", err, class, step, rule, cause)
	}
}

func wantLastLineRejected(t *testing.T, c *cert.Certificate, class error, cause string) {
	t.Helper()
	last := len(c.Lines) - 1
	wantRejection(t, c, class, fmt.Sprint("line ", last), c.Lines[last].Rule, cause)
}

func TestForgeryIsRejectedByItsRule(t *testing.T) {
	for _, f := range forgeries() {
		t.Run(f.rule(), func(t *testing.T) {
			wantRejection(t, f.Certificate, check.ErrProof, fmt.Sprint("line ", f.line), f.rule(), f.cause)
		})
	}
}

func TestLiesAreFalse(t *testing.T) {
	for _, f := range forgeries() {
		if s := f.Claims[0].Statement; f.lies {
			if holds, known := oracle.Decide(s); holds || !known {
				t.Errorf("%s: holds is %t and known is %t, want it known to be false", s, holds, known)
			}
		}
	}
}

func TestEveryRuleHasAForgery(t *testing.T) {
	for _, rule := range check.RuleNames() {
		if !slices.ContainsFunc(forgeries(), func(f forgery) bool { return f.rule() == rule }) {
			t.Errorf("the rule %s has no forgery", rule)
		}
	}
}

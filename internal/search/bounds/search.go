// Package bounds finds proofs that compare numbers too large or too small to write. docs/bounds.md gives the rules.
//
// Each side is first rewritten exactly. What is left is bounded by a Hardy value, and two of those are
// compared by a canonical descent. A search that outgrows its meter ends through package effort.
package bounds

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

type (
	number     = exact.Number
	expression = *cert.Expression
	rank       = ordinal.Ordinal
)

var (
	zero, one, two, three = exact.Int(0), exact.Int(1), exact.Int(2), exact.Int(3)
	first, omega          = ordinal.Int(1), ordinal.Omega()
)

const (
	// quickLines is what an exact value may cost before its bounds have been tried.
	quickLines = 1 << 12
	// towerLines pays for the member whose rank is the tallest tower.
	towerLines = 1 << 14
	// mostAttempts is how many smaller comparisons one comparison may try.
	mostAttempts = 1 << 13
)

// An Answer proves the exact value of a question, or stops through package effort.
type Answer func(question cert.Statement) proof.Claim

// A Search proves comparisons, and remembers the bounds that it has found.
type Search struct {
	meter      *effort.Meter
	answer     Answer
	tame, meek *family.Search
	patient    bool       // exact values may use most of the meter
	thorough   bool       // a bound on the tame d may take the costly first rung of the ladder
	missed     bool       // some exact value was not found
	oneSided   expression // some gap or d that lacked a bound
	tooTall    bool       // some fgh(eps0, n) could not be unfolded
	attempts   int        // what is left of mostAttempts
	nested     int        // how many bounds on a tame d are waiting for another

	values     map[string]*proof.Claim // by question; nil if out of reach
	terms      terms
	selves     map[expression]*fact
	simplified map[expression]equation
	estimates  map[estimateKey]*fact
	routes     map[string]*route // by number
}

// New returns a search that gets exact values from answer.
func New(meter *effort.Meter, answer Answer) *Search {
	s := &Search{meter: meter, answer: answer, tame: family.New(true, meter), meek: family.New(false, meter), terms: newTerms(), selves: map[expression]*fact{}}
	s.forget()
	return s
}

func (s *Search) forget() {
	s.values, s.simplified, s.estimates = map[string]*proof.Claim{}, map[expression]equation{}, map[estimateKey]*fact{}
	s.routes = map[string]*route{}
}

// Of returns the expression whose value a question asks for, if there is one.
func Of(q cert.Statement) (*cert.Expression, bool) {
	switch q.Kind {
	case cert.KindM:
		return at(cert.FormTameGap, q.Numbers[0]), true
	case cert.KindGap, cert.KindTameGap, cert.KindMeekGap, cert.KindMaxGap, cert.KindFGHEps0:
		return at(cert.Form(q.Kind), q.Numbers[0]), true
	case cert.KindTameD, cert.KindMeekD:
		return &cert.Expression{Form: cert.Form(q.Kind), Ordinal: q.Ordinals[0]}, true
	case cert.KindHardy, cert.KindFGH:
		return &cert.Expression{Form: cert.Form(q.Kind), Ordinal: q.Ordinals[0], Operands: []expression{cert.Plain(q.Numbers[0])}}, true
	}
	return nil, false
}

// Compare proves c if it can. It gives up early if it can prove the negation.
// It tries bounds first, and then once more with whatever exact values the meter can pay for.
func (s *Search) Compare(c cert.Comparison) (p proof.Claim, found bool) {
	if f := s.show(c); f != nil {
		return f.claim(), true
	}
	if s.show(c.Negation()) != nil || !s.missed || s.patient {
		return p, false
	}
	s.patient, s.thorough = true, true
	s.forget()
	return s.Compare(c)
}

// Shortfall says why neither of two sides has been shown to be the smaller. It follows "x and y".
func (s *Search) Shortfall() string {
	switch {
	case s.tooTall:
		return fmt.Sprintf("cannot be compared, as the rules unfold fgh(eps0, n) only up to n = %d", tallest-1)
	case s.oneSided != nil:
		return fmt.Sprintf("cannot be compared, as the rules bound %s from one side only", effort.Short(s.oneSided))
	}
	return "are too close for the bounds that can be proved"
}

func (s *Search) top(x, y expression) *fact {
	s.attempts = mostAttempts
	return s.order(x, y)
}

// show returns a proof of exactly c, or nil.
func (s *Search) show(c cert.Comparison) *fact {
	switch f := s.top(c.Left, c.Right); {
	case f == nil || c.Strict && !f.Strict:
		return nil
	case f.Strict && !c.Strict:
		return s.derive(f.Left, f.Right, false, "order.weaken", nil, nil, f.line)
	default:
		return f
	}
}

// ask returns the proved answer to a question, or nil if that is out of reach.
func (s *Search) ask(q cert.Statement) *proof.Claim {
	key := q.Question()
	found, asked := s.values[key]
	if asked {
		return found
	}
	lines := int64(quickLines)
	switch {
	case s.patient:
		lines = s.meter.Lines() / 2
	case strings.HasSuffix(string(q.Kind), ".fus"):
		lines = towerLines
	}
	if s.meter.Try(lines, func() { p := s.answer(q); found = &p }) != nil {
		s.missed = true
	}
	s.values[key] = found
	return found
}

// Package check holds the trusted rules. It reads a certificate from its first line to its last, follows
// the premises and hints that it is given, and never searches. docs/rules.md lists the rules, and coq/Rules proves them.
package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fusecert/fusecert/cert"
)

// ErrProof is wrapped by the error for a proof that is wrong.
var ErrProof = errors.New("wrong proof")

// An Error says where a check stopped. It wraps [ErrProof] or [cert.ErrLimit].
type Error struct {
	Step string // "line 12" or "claim 0"; both count from 0
	Rule string // the rule of the line, or the kind of the claim
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("%s, rule %.40q: %v", e.Step, e.Rule, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

// Verify checks every line and every claim of c. It returns the statement of each claim, rebuilt from
// the line that proves it, or an [*Error] and no statements.
func Verify(c *cert.Certificate, limits cert.Limits) (statements []cert.Statement, err error) {
	count := len(c.Claims) // Room for the statements is made only once the lines are checked.
	keep := func(proved cert.Statement) {
		statements = append(slices.Grow(statements, count-len(statements)), proved)
	}
	if err := newStep(limits).verify(c, keep); err != nil {
		return nil, err
	}
	return statements, nil
}

// Work checks c as [Verify] does, and returns how much of [cert.Limits.Work] that took.
func Work(c *cert.Certificate, limits cert.Limits) (int64, error) {
	s := newStep(limits)
	err := s.verify(c, func(cert.Statement) {})
	return limits.Work() - s.work, err
}

// Trace checks c as [Verify] does, and returns what each of its lines yields.
// Some lines yield a fact that no claim can state, whose kind has no signature.
func Trace(c *cert.Certificate, limits cert.Limits) ([]*cert.Statement, error) {
	s := newStep(limits)
	if err := s.verify(c, func(cert.Statement) {}); err != nil {
		return nil, err
	}
	facts := make([]*cert.Statement, len(s.facts))
	for i, f := range s.facts {
		facts[i] = &f.Statement
	}
	return facts, nil
}

// Comparisons checks c as [Verify] does, and returns what each claim of kind [cert.KindCompare] compares, by its index.
func Comparisons(c *cert.Certificate, limits cert.Limits) (map[int]cert.Comparison, error) {
	s, comparisons := newStep(limits), map[int]cert.Comparison{}
	if err := s.verify(c, func(cert.Statement) {}); err != nil {
		return comparisons, err
	}
	for i, claim := range c.Claims {
		if claim.Statement.Kind == cert.KindCompare {
			comparisons[i] = s.facts[claim.Line].comparison
		}
	}
	return comparisons, nil
}

func newStep(limits cert.Limits) *step {
	return &step{limits: limits, work: limits.Work(), diagrams: map[*family]*diagram{}}
}

func (s *step) verify(c *cert.Certificate, keep func(cert.Statement)) (err error) {
	table, index, name := "claim", 0, ""
	defer func() {
		if cause := recover(); cause != nil {
			stop, ok := cause.(failure)
			if !ok {
				panic(cause)
			}
			err = &Error{fmt.Sprintf("%s %d", table, index), name, stop.error}
		}
	}()
	require(len(c.Claims) > 0, "wanted a claim, found none")
	s.facts = make([]*fact, 0, len(c.Lines))
	for i, line := range c.Lines {
		table, index, name = "line", i, line.Rule
		s.apply(line)
	}
	for i, claim := range c.Claims {
		table, index, name = "claim", i, string(claim.Statement.Kind)
		keep(s.conclude(claim))
	}
	return nil
}

// apply runs the rule of a line and records the fact that it yields.
func (s *step) apply(line cert.Line) {
	r, known := rules[line.Rule]
	require(known, "wanted a known rule, found none of that name")
	require(len(line.Ordinals) == r.ordinals && len(line.Numbers) == r.numbers,
		"wanted %d ordinals and %d numbers, found %d and %d", r.ordinals, r.numbers, len(line.Ordinals), len(line.Numbers))
	s.fact = &fact{Statement: cert.Statement{Kind: r.kind, Ordinals: line.Ordinals, Numbers: line.Numbers}}
	s.premises, s.hints = line.Premises, line.Hints
	s.spend(lineWork + s.weigh(&s.Statement))
	s.Value = r.value(s)
	require(len(s.premises) == 0, "wanted no more premises, found %d", len(s.premises))
	require(len(s.hints) == 0, "wanted no more hints, found %d bytes", len(s.hints))
	s.weight = s.weigh(&s.Statement)
	s.spend(s.weight)
	s.facts = append(s.facts, s.fact)
}

// conclude returns the fact that a claim points to, if that is what the claim states.
func (s *step) conclude(claim cert.Claim) cert.Statement {
	stated := claim.Statement
	_, known := stated.Kind.Signature()
	require(known, "wanted a kind of statement, found none of that name")
	// A long statement costs far more to print than to compare.
	weight := s.weigh(&stated)
	s.spend(lineWork + weight + 16*max(0, weight-1<<14))
	line := s.earlier(claim.Line)
	proved := line.Statement
	if stated.Kind == cert.KindM && proved.Kind == cert.KindTameGap {
		proved.Kind = cert.KindM
	}
	require(sameQuestion(&stated, &proved) && sameValue(stated.Value, proved.Value),
		"wanted a proof of %.200s, found one of %.200s", &stated, line)
	return proved
}

func sameQuestion(s, t *cert.Statement) bool {
	return s.Kind == t.Kind && s.Tree == t.Tree &&
		slices.EqualFunc(s.Ordinals, t.Ordinals, equal) && slices.EqualFunc(s.Numbers, t.Numbers, number.Equal)
}

func sameValue(v, w cert.Value) bool {
	sameRun := func(r, s cert.Run) bool { return r.Parameter.Cmp(s.Parameter) == 0 && r.Count.Cmp(s.Count) == 0 }
	return v.Truth == w.Truth && v.Number.Equal(w.Number) && equal(v.Ordinal, w.Ordinal) &&
		slices.EqualFunc(v.Runs, w.Runs, sameRun)
}

package check

import (
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

type (
	number  = exact.Number
	ordinal = cert.Ordinal
	value   = cert.Value
)

var zero, one, two, half = exact.Int(0), exact.Int(1), exact.Int(2), exact.Pow2(-1)

// A fact is what a checked line has shown.
type fact struct {
	cert.Statement
	tree   *tree    // of a fusible number that came with one
	atlas  *atlas   // of an atlas line
	moves  *big.Int // of a leave line
	weight int64

	comparison cert.Comparison // of a compare line
}

// String gives no value for a fact that cannot be stated.
func (f *fact) String() string {
	if _, known := f.Kind.Signature(); !known {
		return f.Question()
	}
	return f.Statement.String()
}

// A step is the state of a check: the facts so far, and the line whose rule is running.
type step struct {
	*fact           // the goal of this line
	premises []int  // not yet used
	hints    []byte // not yet used
	facts    []*fact
	question cert.Statement // room for what [step.at] asks
	diagrams map[*family]*diagram
	limits   cert.Limits
	work     int64 // what is left
}

// A failure unwinds from a guard to [Verify], so that a rule reads as its mathematics.
type failure struct{ error }

// require is a guard: it rejects the certificate unless the condition holds.
func require(holds bool, format string, args ...any) {
	if !holds {
		panic(failure{fmt.Errorf("%w: %s", ErrProof, fmt.Sprintf(format, args...))})
	}
}

func (s *step) earlier(index int) *fact {
	require(0 <= index && index < len(s.facts), "wanted an earlier line, found line %d", index)
	s.spend(s.facts[index].weight)
	return s.facts[index]
}

// next returns the next premise, which must be of this kind.
func (s *step) next(kind cert.Kind) *fact {
	require(len(s.premises) > 0, "wanted a premise about %s, found none", kind)
	p := s.earlier(s.premises[0])
	s.premises = s.premises[1:]
	require(p.Kind == kind, "wanted a premise about %s, found %.200s", kind, p)
	return p
}

// premise returns the next premise, which must answer this question.
func (s *step) premise(question *cert.Statement) *fact {
	p := s.next(question.Kind)
	require(sameQuestion(question, &p.Statement), "wanted a premise about %.200s, found %.200s", asked{question}, p)
	return p
}

// asked prints a statement without its value.
type asked struct{ *cert.Statement }

func (a asked) String() string { return a.Question() }

// at returns the next premise, which must be about these numbers.
func (s *step) at(kind cert.Kind, args ...number) *fact {
	s.question = cert.Statement{Kind: kind, Numbers: args}
	return s.premise(&s.question)
}

// of returns the value of the next premise, which must be about these ordinals.
func (s *step) of(kind cert.Kind, args ...ordinal) value {
	return s.premise(&cert.Statement{Kind: kind, Ordinals: args}).Value
}

// numberAt returns the value of the next premise, which must be about x.
func (s *step) numberAt(kind cert.Kind, x number) number { return s.at(kind, x).Value.Number }

// holdsAt returns the answer of the next premise, which must be about x.
func (s *step) holdsAt(kind cert.Kind, x number) bool { return s.at(kind, x).Value.Truth }

// shows takes the next premise, which must be about these numbers and have the answer yes.
func (s *step) shows(kind cert.Kind, args ...number) {
	p := s.at(kind, args...)
	require(p.Value.Truth, "wanted a premise whose answer is true, found %.200s", p)
}

// witness returns the number that the next premise is about, which must give this answer.
func (s *step) witness(kind cert.Kind, answer bool) number {
	p := s.next(kind)
	require(p.Value.Truth == answer, "wanted a premise whose answer is %t, found %.200s", answer, p)
	return p.Numbers[0]
}

// whole returns x, which must be an integer no less than least.
func (s *step) whole(x number, least int64) number {
	require(s.dyadic(x) && x.Exponent().Sign() == 0 && !x.Less(exact.Int(least)),
		"wanted an integer from %d on, found %.200s", least, x)
	return x
}

// lessThanOneApart is the condition for a valid fuse.
func lessThanOneApart(x, y number) bool { return x.Less(y.Add(one)) && y.Less(x.Add(one)) }

func fuse(x, y number) number { return x.Add(y).Add(one).Shift(-1) }

// halved returns x / 2^times.
func halved(x number, times *big.Int) number { return x.ShiftBig(new(big.Int).Neg(times)) }

package explain

import (
	"fmt"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A proof is the lines of a certificate that passed the check, so each has the premises that its rule asks for.
type proof struct {
	lines   []cert.Line
	trees   []*tree // by line; nil where the line is no tree
	reasons map[int]*reason
	census  *census
}

func newProof(c *cert.Certificate) *proof {
	return &proof{c.Lines, readTrees(c.Lines), map[int]*reason{}, newCensus(c)}
}

// A fact is a line, with its answer if it asks a yes/no question.
type fact struct {
	index int
	holds bool
}

// A reason is what there is to say about one line, and the premises that deserve their own say.
type reason struct {
	sentences []string
	premises  []fact
}

// mostLines is the most lines that the explanation of one claim speaks of.
const mostLines = 10

// why explains a fact and then its premises. Each line is put into words once, however many claims share it.
func (p *proof) why(goal fact) (sentences []string) {
	var told []int
	for pending := []fact{goal}; len(pending) > 0; {
		next := pending[0]
		if pending = pending[1:]; slices.Contains(told, next.index) {
			continue
		}
		if len(told) == mostLines {
			return append(sentences, "The rest of the proof was checked too, and is left out here.")
		}
		r := p.reason(next)
		told, sentences = append(told, next.index), append(sentences, r.sentences...)
		pending = slices.Concat(r.premises, pending)
	}
	return sentences
}

func (p *proof) reason(f fact) *reason {
	if known := p.reasons[f.index]; known != nil {
		return known
	}
	s := &step{proof: p, Line: p.lines[f.index], fact: f, said: &reason{}}
	if explain, known := explainerOf(s.Rule); known {
		explain(s)
	} else {
		s.say("This follows by the rule %s.", s.Rule)
	}
	p.reasons[f.index] = s.said
	return s.said
}

// A step is a line that is being put into words.
type step struct {
	cert.Line
	fact
	proof *proof
	said  *reason
}

func (s *step) say(format string, args ...any) {
	s.said.sentences = append(s.said.sentences, fmt.Sprintf(format, args...))
}

// follow asks for a premise to be explained next, and gives its answer if it has one.
func (s *step) follow(premise int, holds bool) {
	s.said.premises = append(s.said.premises, fact{s.Premises[premise], holds})
}

// number returns one of the line's own numbers, cut short.
func (s *step) number(i int) string { return short(s.Numbers[i]) }

// subject returns the number that a premise is about.
func (s *step) subject(premise int) exact.Number {
	index := s.Premises[premise]
	if t := s.proof.trees[index]; t != nil {
		return t.value
	}
	return s.proof.lines[index].Numbers[0]
}

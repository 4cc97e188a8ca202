package explain

import (
	"fmt"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A proof is the lines of a certificate that passed the check, so each has the premises that its rule asks for.
type proof struct {
	lines     []cert.Line
	facts     []*cert.Statement // by line
	trees     []*tree           // by line; nil where the line is no tree
	equations []bool            // by line, whether it compares two equal sides
	reasons   map[int]*reason
	counter   *lineCounter
}

func newProof(lines []cert.Line, facts []*cert.Statement, claims int) *proof {
	return &proof{lines, facts, readTrees(lines, facts), readEquations(lines, facts), map[int]*reason{}, newLineCounter(lines, claims)}
}

// A reason is what there is to say about one line, and the premises that deserve their own say.
type reason struct {
	idea      string // why the rule holds; said once for each claim
	sentences []string
	premises  []int
	cuts      bool // some premise is left unexplained
}

// mostLines is the most lines that the explanation of one claim speaks of.
const mostLines = 12

// why explains a line and then its premises. Each line is put into words once, however many claims share it.
func (p *proof) why(goal int) (sentences []string) {
	var told []int
	cuts := false
	for pending := []int{goal}; len(pending) > 0; {
		next := pending[0]
		if pending = pending[1:]; slices.Contains(told, next) {
			continue
		}
		if len(told) == mostLines {
			cuts = true
			break
		}
		r := p.reason(next)
		if r.idea != "" && !slices.Contains(sentences, r.idea) {
			sentences = append(sentences, r.idea)
		}
		told, sentences, cuts = append(told, next), append(sentences, r.sentences...), cuts || r.cuts
		pending = slices.Concat(r.premises, pending)
	}
	if cuts {
		sentences = append(sentences, fmt.Sprintf("[The proof has %s. All were checked, and the rest are left out here.]", p.counter.below(goal).size()))
	}
	return sentences
}

func (p *proof) reason(index int) *reason {
	if known := p.reasons[index]; known != nil {
		return known
	}
	s := &step{Line: p.lines[index], index: index, fact: p.facts[index], proof: p, said: &reason{}}
	s.holds = s.fact.Value.Truth
	if explain, known := explainerOf(s.Rule); known {
		explain(s)
	} else {
		s.say("This follows by the rule %s.", s.Rule)
	}
	p.reasons[index] = s.said
	return s.said
}

// A step is a line that is being put into words.
type step struct {
	cert.Line
	index int
	fact  *cert.Statement
	holds bool // the answer, if the line asks a yes/no question
	proof *proof
	said  *reason
}

func (s *step) say(format string, args ...any) {
	s.said.sentences = append(s.said.sentences, fmt.Sprintf(format, args...))
}

// follow asks for some premises to be explained next. It passes over any that the line does not have.
func (s *step) follow(premises ...int) {
	for _, premise := range premises {
		if premise < len(s.Premises) {
			s.said.premises = append(s.said.premises, s.Premises[premise])
		}
	}
}

// premise returns what a premise has shown.
func (s *step) premise(i int) *cert.Statement { return s.proof.facts[s.Premises[i]] }

// number returns one of the line's own numbers, cut short.
func (s *step) number(i int) string { return short(s.Numbers[i]) }

// subject returns the number that a premise is about.
func (s *step) subject(premise int) exact.Number { return s.premise(premise).Numbers[0] }

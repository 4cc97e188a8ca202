// Package family finds short proofs about the tame and the meek numbers, and about the Hardy hierarchy.
// Each method computes a value as the rule of that name in docs/rules.md does, and cites the same premises.
// A search that outgrows its meter ends through package effort.
package family

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

type number = exact.Number

var zero, one, two, three = exact.Int(0), exact.Int(1), exact.Int(2), exact.Int(3)

// maxDepth bounds the recursion, far below the size of a goroutine's stack.
const maxDepth = 100_000

// sizePerLine is the size of ordinals that costs as much as a bare line.
const sizePerLine = 4

// A Search proves facts about one family, each once.
type Search struct {
	tame   bool
	prefix string // of the family's rules
	meter  *effort.Meter
	facts  map[string]*Fact
	depth  int   // how many lines are begun and not finished
	begun  int64 // the size of their ordinals
	key    []byte
}

// A Fact is a value with the line that proves it.
type Fact struct {
	Line    *proof.Line
	Truth   bool
	Number  number
	Ordinal ordinal.Ordinal
	moves   *big.Int // of a leave line
}

// Name returns "tame" or "meek".
func Name(tame bool) string {
	if tame {
		return "tame"
	}
	return "meek"
}

// New returns a search of the tame or the meek numbers.
func New(tame bool, meter *effort.Meter) *Search {
	return &Search{tame: tame, prefix: Name(tame) + ".", meter: meter, facts: map[string]*Fact{}}
}

// cite makes premise the next premise of f, which is nil in a computation that needs no proof.
func (f *Fact) cite(premise *Fact) *Fact {
	if f != nil {
		f.Line.Premises = append(f.Line.Premises, premise.Line)
	}
	return premise
}

// derive returns the fact that a rule yields for these arguments, and calls compute to fill it in if it is new.
func (s *Search) derive(rule string, ordinals []ordinal.Ordinal, numbers []number, compute func(*Fact)) *Fact {
	s.key = append(s.key[:0], rule...)
	size := 0
	for _, a := range ordinals {
		s.key, size = a.AppendKey(s.key), size+a.Size()
	}
	for _, x := range numbers {
		s.key = x.AppendKey(s.key)
	}
	if f, known := s.facts[string(s.key)]; known {
		return f
	}
	s.depth, s.begun = s.depth+1, s.begun+int64(size)
	defer func() { s.depth, s.begun = s.depth-1, s.begun-int64(size) }()
	s.stopIfTooDeep()
	key, f := string(s.key), &Fact{Line: &proof.Line{Rule: rule, Numbers: numbers}}
	compute(f)
	s.meter.Line(size, append(numbers[:len(numbers):len(numbers)], f.Number)...)
	for _, a := range ordinals {
		f.Line.Ordinals = append(f.Line.Ordinals, ordinal.As[cert.Ordinal](a))
	}
	s.facts[key] = f
	return f
}

// stopIfTooDeep ends a chain of goals that the meter, which is paid only for finished lines, has not yet seen.
func (s *Search) stopIfTooDeep() {
	s.meter.Poll()
	if s.depth > maxDepth {
		effort.GiveUp("the proof is a chain of more than %d steps", maxDepth)
	}
	if s.begun/sizePerLine > s.meter.Lines() {
		effort.GiveUp("the proof outgrew its budget (--limit-scale and --memory together raise it)")
	}
}

func (s *Search) at(rule string, x number, compute func(*Fact)) *Fact {
	return s.derive(s.prefix+rule, nil, []number{x}, compute)
}

func (s *Search) of(rule string, compute func(*Fact), ordinals ...ordinal.Ordinal) *Fact {
	return s.derive(s.prefix+rule, ordinals, nil, compute)
}

// Expand returns the floor of x, or gives up if that has too many digits.
func Expand(x number) *big.Int {
	n, ok := x.Floor()
	if !ok {
		effort.GiveUp("the answer is a tower: the next step needs every digit of %s", effort.Short(x))
	}
	return n
}

func halved(x, times number) number { return x.ShiftBig(Expand(times.Neg())) }

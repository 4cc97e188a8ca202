package atlas

import (
	"cmp"
	"context"
	"encoding/binary"
	"math/big"
	"math/bits"
	"slices"

	"github.com/fusecert/fusecert/exact"
)

// A sum says that x + y, for x in X and y in Y, is in Z wherever it has this carry. A strict sum has x > y only.
type sum struct {
	x, y, z node
	carry   int8
	strict  bool
	a, b    int8  // the halves of the parent's X and Y that this case is about; for a goal, their units
	parent  int32 // the lemma that this is a case of, or -1 for a goal
}

// A citation names the lemma that gives a case, perhaps with X and Y swapped.
type citation struct {
	lemma   int32 // or unproved
	swapped bool
}

const unproved = -1

// A sumSearch goes down one height at a time, and keeps as lemmas the cases that no other lemma gives.
type sumSearch struct {
	*automaton
	order   *order
	lemmas  []sum
	pairs   [][]halves // by height, the inclusions that the citations rest on
	scratch *scratchPool
}

// appendHints writes a hint for every case that is not trivial.
func (s *sumSearch) appendHints(ctx context.Context, hints []byte, report func(done float64)) ([]byte, error) {
	s.pairs = make([][]halves, s.grid)
	s.scratch = newScratch(len(s.states))
	cases := s.goals()
	for h := s.grid - 1; h >= 0; h-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		cases = slices.DeleteFunc(cases, func(k sum) bool { return k.x == empty || k.y == empty || int(s.solid[k.z]) >= h })
		first := len(s.lemmas)
		cited := s.citeOlder(cases)
		kept := s.keepStrongest(cases, cited)
		s.pairs[h] = make([]halves, 0, 3*(len(cases)+first-len(s.lemmas)))
		for i, k := range cases {
			if kept[i] {
				hints = append(hints, 0)
				continue
			}
			l, hint := s.lemmas[cited[i].lemma], 2*(len(s.lemmas)-int(cited[i].lemma))-1
			if cited[i].swapped {
				l.x, l.y, hint = l.y, l.x, hint+1
			}
			hints = binary.AppendUvarint(hints, uint64(hint))
			s.pairs[h] = append(s.pairs[h], halves{k.x, l.x}, halves{k.y, l.y}, halves{l.z, k.z})
		}
		cases = cases[:0]
		for i := first; i < len(s.lemmas); i++ {
			if l := s.lemmas[i]; l.z == empty && l.carry == 0 && !l.strict {
				return nil, s.counterexample(l)
			}
			cases = s.appendCases(cases, int32(i))
		}
		report(float64(len(s.layers[h].of)) / float64(len(s.states)))
	}
	return hints, nil
}

// goals lists the sums that make the guess closed. Results from 3 on need none.
func (s *sumSearch) goals() (goals []sum) {
	for half := 1; half < 6; half++ {
		for carry := range min(2, half) {
			units := half - 1 - carry
			i, j := units/2, (units+1)/2
			z := s.states[s.units[half/2]][half%2]
			goals = append(goals, sum{s.units[i], s.units[j], z, int8(carry), i != j, int8(i), int8(j), -1})
		}
	}
	return goals
}

func (s *sumSearch) appendCases(cases []sum, lemma int32) []sum {
	l := s.lemmas[lemma]
	for digits := range int8(8) {
		a, b, carry := digits>>2, digits>>1&1, digits&1
		if total := a + b + carry; total/2 == l.carry && (a >= b || !l.strict) {
			x, y, z := s.states[l.x][a], s.states[l.y][b], s.states[l.z][total%2]
			cases = append(cases, sum{x, y, z, carry, l.strict && a == b, a, b, lemma})
		}
	}
	return cases
}

// citeOlder finds for each case the latest lemma from a greater height that gives it.
// It tests 64 cases at a time: a word for each state says which of them that state would suit.
func (s *sumSearch) citeOlder(cases []sum) []citation {
	cited := make([]citation, len(cases))
	inParallel((len(cases)+63)/64, len(s.lemmas), func(from, to int) {
		columns := s.scratch.get()
		defer s.scratch.Put(columns)
		holdsX, holdsY, withinZ := columns[0], columns[1], columns[2]
		for start := 64 * from; start < 64*to; start += 64 {
			xs, ys, zs := make([]node, 0, 64), make([]node, 0, 64), make([]node, 0, 64)
			var open [2]uint64 // by carry
			var strict uint64
			for i, k := range cases[start:min(start+64, len(cases))] {
				xs, ys, zs = append(xs, k.x), append(ys, k.y), append(zs, k.z)
				open[k.carry] |= 1 << i
				if k.strict {
					strict |= 1 << i
				}
				cited[start+i].lemma = unproved
			}
			s.order.up.columns(xs, holdsX)
			s.order.up.columns(ys, holdsY)
			s.order.down.columns(zs, withinZ)
			for j := len(s.lemmas) - 1; j >= 0; j-- {
				l := &s.lemmas[j]
				suited := open[l.carry&1] & withinZ[l.z]
				straight, crossed := suited&holdsX[l.x]&holdsY[l.y], suited&holdsX[l.y]&holdsY[l.x]
				if l.strict {
					straight, crossed = straight&strict, 0
				}
				for given := straight | crossed; given != 0; given &= given - 1 {
					i := bits.TrailingZeros64(given)
					cited[start+i] = citation{int32(j), straight>>i&1 == 0}
					open[l.carry] &^= 1 << i
				}
			}
		}
	})
	return cited
}

// keepStrongest makes lemmas of the strongest cases that are still unproved, and cites those for the others.
func (s *sumSearch) keepStrongest(cases []sum, cited []citation) (kept []bool) {
	open := make([]int, 0, len(cases))
	var strongest [2][]int // by carry
	for i := range cases {
		if cited[i].lemma == unproved {
			open = append(open, i)
		}
	}
	slices.SortStableFunc(open, func(i, j int) int { return cmp.Compare(cases[j].strength(), cases[i].strength()) })
	kept = make([]bool, len(cases))
	for _, i := range open {
		kept[i] = true
		for _, j := range slices.Backward(strongest[cases[i].carry]) {
			if swapped, given := s.gives(&cases[j], &cases[i]); given {
				kept[i], cited[i] = false, citation{int32(j), swapped}
				break
			}
		}
		if kept[i] {
			strongest[cases[i].carry] = append(strongest[cases[i].carry], i)
		}
	}
	lemmaOf := make([]int32, len(cases))
	for i, k := range cases {
		if kept[i] {
			lemmaOf[i] = int32(len(s.lemmas))
			s.lemmas = append(s.lemmas, k)
		}
	}
	for _, i := range open {
		if !kept[i] {
			cited[i].lemma = lemmaOf[cited[i].lemma]
		}
	}
	return kept
}

// strength is greater for a sum that gives another, because states are sorted with subsets first.
func (k sum) strength() int {
	if k.strict {
		return 2*int(k.x+k.y-k.z) - 1
	}
	return 2 * int(k.x+k.y-k.z)
}

// gives takes a lemma and a case with the same carry.
func (s *sumSearch) gives(l, k *sum) (swapped, given bool) {
	up := s.order.up
	if l.strict && !k.strict || !s.order.down.has(k.z, l.z) {
		return false, false
	}
	if up.has(k.x, l.x) && up.has(k.y, l.y) {
		return false, true
	}
	return true, !l.strict && up.has(k.x, l.y) && up.has(k.y, l.x)
}

// counterexample reads the digits of x and y off the path from a goal to a lemma that fails at 0 + 0.
func (s *sumSearch) counterexample(l sum) *NotClosedError {
	x, y, digits := new(big.Int), new(big.Int), 0
	for ; l.parent >= 0; l, digits = s.lemmas[l.parent], digits+1 {
		x.SetBit(x, digits, uint(l.a))
		y.SetBit(y, digits, uint(l.b))
	}
	return &NotClosedError{
		X: exact.FromInt(x).Shift(-digits).Add(exact.Int(int64(l.a))),
		Y: exact.FromInt(y).Shift(-digits).Add(exact.Int(int64(l.b))),
	}
}

package check_test

import (
	"encoding/binary"
	"slices"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// An automaton is the set that an atlas line offers: the children of each state, and the states of three units.
type automaton struct {
	states [][2]int
	units  [3]int
}

// line returns the atlas line that lists the states and then these hints.
func (a automaton) line(grid int, hints ...int) *proof.Line {
	data := binary.AppendUvarint(nil, uint64(len(a.states)))
	for side := range 2 {
		for q := 1; q < len(a.states); q++ {
			data = binary.AppendVarint(data, int64(a.states[q][side]-a.states[q-1][side]))
		}
	}
	for _, hint := range slices.Concat(a.units[:], hints) {
		data = binary.AppendUvarint(data, uint64(hint))
	}
	return &proof.Line{Rule: "atlas", Numbers: []exact.Number{exact.Int(int64(grid))}, Hints: data}
}

// automatonOf returns the plain decision diagram of a set of points of a grid in [0, 3).
func automatonOf(members []bool) automaton {
	a := automaton{states: [][2]int{{0, 0}, {1, 1}}}
	var build func(cell []bool) int
	build = func(cell []bool) int {
		if !slices.Contains(cell, true) {
			return 0
		}
		if !slices.Contains(cell, false) {
			return 1
		}
		children := [2]int{build(cell[:len(cell)/2]), build(cell[len(cell)/2:])}
		if !slices.Contains(a.states, children) {
			a.states = append(a.states, children)
		}
		return slices.Index(a.states, children)
	}
	for n, cell := range slices.Collect(slices.Chunk(members, len(members)/3)) {
		a.units[n] = build(cell)
	}
	return a
}

func (a automaton) isFull(q, height int) bool {
	return q != 0 && (height == 0 || a.states[q] == [2]int{q, q} ||
		a.isFull(a.states[q][0], height-1) && a.isFull(a.states[q][1], height-1))
}

// A sumCase says that sums from x and y with this carry lie in z.
type sumCase struct {
	x, y, z, carry int
	strict         bool
}

// honestLine makes a lemma of each new case and cites it for each repeat. The line passes if the set is closed.
func (a automaton) honestLine(grid int) *proof.Line {
	var cases, lemmas []sumCase
	for half := 1; half < 6; half++ {
		for carry := range min(2, half) {
			i, j := (half-1-carry)/2, (half-carry)/2
			cases = append(cases, sumCase{a.units[i], a.units[j], a.states[a.units[half/2]][half%2], carry, i != j})
		}
	}
	var hints []int
	for height := grid - 1; height >= 0; height-- {
		cases = slices.DeleteFunc(cases, func(k sumCase) bool { return k.x == 0 || k.y == 0 || a.isFull(k.z, height) })
		older, isNew := len(lemmas), make([]bool, len(cases))
		for i, k := range cases {
			if isNew[i] = !slices.Contains(lemmas, k); isNew[i] {
				lemmas = append(lemmas, k)
			}
		}
		for i, k := range cases {
			if hints = append(hints, 0); !isNew[i] {
				hints[len(hints)-1] = 2*(len(lemmas)-slices.Index(lemmas, k)) - 1
			}
		}
		cases = nil
		for _, l := range lemmas[older:] {
			for digits := range 8 {
				x, y, carry := digits>>2, digits>>1&1, digits&1
				if total := x + y + carry; total/2 == l.carry && (x >= y || !l.strict) {
					cases = append(cases, sumCase{a.states[l.x][x], a.states[l.y][y], a.states[l.z][total%2], carry, l.strict && x == y})
				}
			}
		}
	}
	return a.line(grid, hints...)
}

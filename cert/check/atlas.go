package check

import (
	"encoding/binary"
	"math"
)

// An atlas holds every fusible number of its grid, and of each coarser one.
type atlas struct {
	grid   int
	states graph
	units  [3]state // [0, 1), [1, 2) and [2, 3); from 3 on the atlas holds everything
	solid  []int    // the greatest height, up to the grid, at which a state is full; -1 for the empty state
}

// closedAtlas: a set that holds 0 and is closed under fusing holds every fusible number of its grid.
func closedAtlas(s *step) value {
	a := &atlas{grid: s.grid(s.Numbers[0], 2)}
	a.readStates(s)
	a.measureSolid(s)
	origin := a.units[0]
	for range a.grid {
		origin = a.states[origin][0]
	}
	require(origin != empty, "wanted an atlas that holds 0, found one that does not")
	a.checkInclusions(s, a.checkSums(s))
	s.atlas = a
	return value{}
}

// hint returns the next hint, which must be below bound.
func (s *step) hint(bound int) int {
	n, size := binary.Uvarint(s.hints)
	require(size > 0, "wanted another hint, found none")
	require(n < uint64(bound), "wanted a hint below %d, found %d", bound, n)
	s.hints = s.hints[size:]
	return int(n)
}

// readStates reads the children of the states after the empty one, each as a difference from the state before.
func (a *atlas) readStates(s *step) {
	size := max(1, s.hint(math.MaxInt32/2))
	s.spend(int64(size) * int64(2*caseWork+3*a.grid))
	a.states = make(graph, size)
	for side := range 2 {
		for q := 1; q < size; q++ {
			zigzag := s.hint(2 * size)
			child := int(a.states[q-1][side]) + (zigzag>>1 ^ -(zigzag & 1))
			require(0 <= child && child < size, "wanted one of %d states, found state %d", size, child)
			a.states[q][side] = state(child)
		}
	}
	for i := range a.units {
		a.units[i] = state(s.hint(size))
	}
}

// measureSolid: a state is full at a height above 0 when both its children are full one height down.
func (a *atlas) measureSolid(s *step) {
	s.spend(int64(a.grid) * caseWork)
	a.solid = make([]int, len(a.states))
	a.solid[empty] = -1
	for h := 1; h <= a.grid; h++ {
		for q, children := range a.states {
			if min(a.solid[children[0]], a.solid[children[1]]) >= h-1 {
				a.solid[q] = h
			}
		}
	}
}

// subgrid returns the number of a grid that is no finer than that of the atlas.
func (a *atlas) subgrid(s *step, grid number) int {
	n := s.grid(grid, 0)
	require(n <= a.grid, "wanted an atlas of grid %d, found grid %d", n, a.grid)
	return n
}

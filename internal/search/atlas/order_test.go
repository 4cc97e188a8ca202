package atlas

import (
	"testing"

	"github.com/fusecert/fusecert/exact"
)

// greatestHeights returns the greatest height at which the units lead to each state.
func greatestHeights(a *automaton) map[node]int {
	heights := map[node]int{}
	reached := append([]node{empty, node(len(a.states) - 1)}, a.units[:]...)
	for h := a.grid; len(reached) > 0; h-- {
		var below []node
		for _, s := range reached {
			if _, seen := heights[s]; !seen {
				heights[s], below = h, append(below, a.states[s][:]...)
			}
		}
		reached = below
	}
	return heights
}

// A plainOrder decides inclusion at a height from the definition: half by half, down to single points.
type plainOrder struct {
	states []halves
	known  map[[3]int]bool
}

func (o plainOrder) within(s, u node, h int) bool {
	if h == 0 {
		return s == empty || u != empty
	}
	key := [3]int{int(s), int(u), h}
	within, known := o.known[key]
	if !known {
		within = o.within(o.states[s][0], o.states[u][0], h-1) && o.within(o.states[s][1], o.states[u][1], h-1)
		o.known[key] = within
	}
	return within
}

// The finer grids have well over 64 states, so that a row of the order spans words.
func TestTheOrderIsSetInclusion(t *testing.T) {
	for _, region := range []Region{Whole(false, 5), Whole(true, 30), Whole(false, 44), NewRegion(false, 40, exact.Int(35).Shift(-4))} {
		a, err := newAutomaton(t.Context(), region)
		if err != nil {
			t.Fatal(err)
		}
		order, err := a.inclusions(t.Context(), func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		heights, plain := greatestHeights(a), plainOrder{a.states, map[[3]int]bool{}}
		for s := range node(len(a.states)) {
			for u := range node(len(a.states)) {
				h := min(heights[s], heights[u])
				if within := plain.within(s, u, h); order.up.has(s, u) != within || order.down.has(u, s) != within {
					t.Fatalf("%v: state %d is within %d at height %d: %t, but the order differs", region, s, u, h, within)
				}
			}
		}
	}
}

package atlas

import (
	"cmp"
	"context"
	"encoding/binary"
	"slices"
)

// An automaton is a diagram with each pattern stored once, at the greatest height where it occurs.
// Wherever the diagram has a coarser copy of a pattern, the automaton points back to the pattern.
// States are sorted so that a subset comes first; state 0 is empty.
type automaton struct {
	grid   int
	states []halves
	units  [3]node
	solid  []int32 // the greatest height at which a state is full, or -1
	layers []layer // by height
	sorted []node  // for each state in order of birth, its place among the sorted states
}

// A layer is the distinct sets that the states denote at one height, sorted so that a subset comes first.
type layer struct {
	sets []halves // as places in the layer below
	of   []node   // the set of each state that is born at this height or above, in order of birth
}

func newAutomaton(ctx context.Context, region Region) (*automaton, error) {
	g, err := NewGuess(ctx, region)
	if err != nil {
		return nil, err
	}
	a := &automaton{grid: g.Grid, layers: make([]layer, g.Grid+1)}
	born := a.discover(g)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	a.sortLayers(g)

	// Two states first differ in the highest layer that holds both.
	order := make([]node, len(born))
	for s := range order {
		order[s] = node(s)
	}
	slices.SortFunc(order, func(s, t node) int {
		of := a.layers[born[max(s, t)]].of
		return cmp.Compare(of[s], of[t])
	})
	a.sorted = make([]node, len(order))
	for place, s := range order {
		a.sorted[s] = node(place)
	}
	states := make([]halves, len(order))
	a.solid = make([]int32, len(order))
	for s, parts := range a.states {
		states[a.sorted[s]] = halves{a.sorted[parts[0]], a.sorted[parts[1]]}
		h := 0
		for h <= born[s] && a.layers[h].of[s] == a.layers[h].of[full] {
			h++
		}
		a.solid[a.sorted[s]] = int32(h - 1)
	}
	a.states = states
	for i, unit := range a.units {
		a.units[i] = a.sorted[unit]
	}
	return a, nil
}

// discover walks down the diagram and makes a state of each node that is no coarser copy of an earlier state.
// It leaves the diagram's nodes in the layers, and returns the height at which each state is born.
func (a *automaton) discover(g *Guess) (born []int) {
	var stateOf []node // by node of the current height, plus one
	enter := func(h int) { stateOf = make([]node, len(g.levels[h].nodes)) }
	state := func(h int, n node) node {
		if stateOf[n] == 0 {
			a.layers[h].of, born = append(a.layers[h].of, n), append(born, h)
			stateOf[n] = node(len(born))
		}
		return stateOf[n] - 1
	}
	enter(g.Grid)
	state(g.Grid, empty)
	state(g.Grid, full)
	for i, unit := range g.units {
		a.units[i] = state(g.Grid, unit)
	}
	for h := g.Grid; h > 0 && g.ctx.Err() == nil; h-- {
		above := a.layers[h].of
		coarser := make([]node, len(above), len(above)+len(above)/8+8)
		for s, n := range above {
			coarser[s] = g.coarsen(h, n)
		}
		a.layers[h-1].of = coarser
		enter(h - 1)
		for s, n := range slices.Backward(coarser) {
			stateOf[n] = node(s + 1)
		}
		for _, n := range above[len(a.states):] {
			parts := g.levels[h].nodes[n]
			a.states = append(a.states, halves{state(h-1, parts[0]), state(h-1, parts[1])})
		}
	}
	return born
}

// sortLayers replaces the diagram's nodes by their places in an order that compares coarser copies first.
func (a *automaton) sortLayers(g *Guess) {
	a.layers[0].sets = []halves{{}, {}}
	below := []node{empty, full}
	type entry struct {
		key  uint64
		node node
	}
	var entries []entry
	for h := 1; h <= g.Grid; h++ {
		l, nodes := &a.layers[h], g.levels[h].nodes
		entries = entries[:0]
		place := make([]node, len(nodes))
		for s, n := range l.of {
			if place[n] == 0 {
				place[n] = 1
				weight := below[nodes[n][0]] + below[nodes[n][1]]
				entries = append(entries, entry{uint64(a.layers[h-1].of[s])<<32 | uint64(weight), n})
			}
		}
		slices.SortFunc(entries, func(e, f entry) int {
			if e.key == f.key {
				return int(e.node - f.node)
			}
			return cmp.Compare(e.key, f.key)
		})
		l.sets = make([]halves, len(entries))
		for i, e := range entries {
			place[e.node], l.sets[i] = node(i), halves{below[nodes[e.node][0]], below[nodes[e.node][1]]}
		}
		for s, n := range l.of {
			l.of[s] = place[n]
		}
		below = place
	}
}

// appendStates writes the states, each half as its difference from that of the state before.
func (a *automaton) appendStates(hints []byte) []byte {
	hints = binary.AppendUvarint(hints, uint64(len(a.states)))
	for side := range 2 {
		for s := 1; s < len(a.states); s++ {
			hints = binary.AppendVarint(hints, int64(a.states[s][side]-a.states[s-1][side]))
		}
	}
	for _, unit := range a.units {
		hints = binary.AppendUvarint(hints, uint64(unit))
	}
	return hints
}

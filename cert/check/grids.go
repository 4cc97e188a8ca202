package check

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A tally says how often each state occurs. It keeps its storage from one height to the next.
type tally struct {
	place  map[state]int
	states []state
	times  []big.Int
}

func (t *tally) add(q state, n *big.Int) {
	i, known := t.place[q]
	if !known {
		i, t.place[q], t.states = len(t.states), len(t.states), append(t.states, q)
		t.times = slices.Grow(t.times[:i], 1)[:i+1]
		t.times[i].SetInt64(0)
	}
	t.times[i].Add(&t.times[i], n)
}

// countBelow returns how many members of a state, at height h, are below bound <= 2^h.
func (g graph) countBelow(s *step, root state, h int, bound *big.Int) *big.Int {
	// The tally is of the cells wholly below the bound, and edge is the cell that the bound cuts.
	above, below, edge := &tally{place: map[state]int{}}, &tally{place: map[state]int{}}, root
	above.add(root, big.NewInt(int64(bound.Bit(h))))
	for digit := h - 1; digit >= 0; digit-- {
		s.spend(int64(len(above.states)) * int64(caseWork+h/8))
		clear(below.place)
		below.states = below.states[:0]
		below.add(g[edge][0], big.NewInt(int64(bound.Bit(digit))))
		for i, q := range above.states {
			below.add(g[q][0], &above.times[i])
			below.add(g[q][1], &above.times[i])
		}
		above, below, edge = below, above, g[edge][bound.Bit(digit)]
	}
	total := new(big.Int)
	for i, q := range above.states {
		if q != empty {
			total.Add(total, &above.times[i])
		}
	}
	return total
}

// pointsBelow returns how many points of a grid lie in [0, r), for r > 0.
func (s *step) pointsBelow(grid int, r number) *big.Int {
	return new(big.Int).Neg(s.floor(r.Neg().Shift(grid)))
}

// differs: a fusible number of the grid, below r if there is one, is not in the family.
func (f *family) differs(s *step) value {
	grid, z := s.whole(s.Numbers[0], 0), s.witness(cert.KindFusible, true)
	require(!s.holdsAt(f.member, z), "wanted a number that is not %s, found %.200s", f.member, z)
	require(!grid.Less(exact.FromInt(z.Exponent())), "wanted a number of grid %.200s, found %.200s", grid, z)
	require(len(s.Numbers) == 1 || z.Less(s.Numbers[1]), "wanted a number below the bound, found %.200s", z)
	return value{Truth: false}
}

// count returns how many members of a grid lie below r. Every unit after a full one is full.
func (f *family) count(s *step, grid int, r number) (total number) {
	for n := 0; r.Sign() > 0; n, r = n+1, r.Sub(one) {
		states, unit := f.unit(s, n, grid)
		if unit == full {
			return total.Add(exact.FromInt(s.pointsBelow(grid, r)))
		}
		bound := s.pointsBelow(grid, slices.MinFunc([]number{r, one}, number.Cmp))
		total = total.Add(exact.FromInt(states.countBelow(s, unit, grid, bound)))
	}
	return total
}

// countByMeek: the fusible numbers are the meek ones.
func countByMeek(s *step) value {
	return value{Number: meek.count(s, s.grid(s.Numbers[0], 0), s.Numbers[1])}
}

// agreeByCount: the tame numbers are fusible, so they are all of them where they are as many.
func agreeByCount(s *step) value {
	all, found := countByMeek(s).Number, tame.count(s, s.grid(s.Numbers[0], 0), s.Numbers[1])
	require(found.Equal(all), "wanted %.200s tame numbers, found %.200s", all, found)
	return value{Truth: true}
}

// agreeBelowWild: no number below the least wild one is wild.
func agreeBelowWild(s *step) value {
	s.whole(s.Numbers[0], 0)
	least := s.at(cert.KindLeastWild).Value.Number
	require(!least.Less(s.Numbers[1]), "wanted a bound up to %.200s, found %.200s", least, s.Numbers[1])
	return value{Truth: true}
}

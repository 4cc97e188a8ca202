package check

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// everywhere stands for the bound of a claim about a whole grid: a full unit from 3 on stays full.
var everywhere = exact.Int(4)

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

// census counts the fusible numbers of a grid below r. They include the family and lie within the atlas,
// so all three are the same there if those two have the same size.
func (f *family) census(s *step, a *atlas, grid int, r number) number {
	total := zero
	for n := 0; n <= len(a.units) && r.Sign() > 0; n, r = n+1, r.Sub(one) {
		bound := s.pointsBelow(grid, slices.MinFunc([]number{r, one}, number.Cmp))
		most := bound
		if n < len(a.units) {
			most = a.states.countBelow(s, a.units[n], grid, bound)
		}
		states, unit := f.unit(s, n, grid)
		least := states.countBelow(s, unit, grid, bound)
		require(least.Cmp(most) == 0, "wanted %d points of the atlas in unit %d, found %d", least, n, most)
		total = total.Add(exact.FromInt(least))
	}
	if r.Sign() > 0 {
		total = total.Add(exact.FromInt(s.pointsBelow(grid, r)))
	}
	return total
}

// pointsBelow returns how many points of a grid lie in [0, r), for r > 0.
func (s *step) pointsBelow(grid int, r number) *big.Int {
	return new(big.Int).Neg(s.floor(r.Neg().Shift(grid)))
}

// agrees: the fusible numbers of a grid are those of the family, below r or everywhere.
func (f *family) agrees(s *step) value {
	a, r := s.next(kindAtlas).atlas, everywhere
	if len(s.Numbers) == 2 {
		r = s.Numbers[1]
	}
	f.census(s, a, a.subgrid(s, s.Numbers[0]), r)
	return value{Truth: true}
}

// differs: a fusible number of the grid, below r if there is one, is not in the family.
func (f *family) differs(s *step) value {
	grid, z := s.whole(s.Numbers[0], 0), s.witness(cert.KindFusible, true)
	require(!s.holdsAt(f.member, z), "wanted a number that is not %s, found %.200s", f.member, z)
	require(!grid.Less(exact.FromInt(z.Exponent())), "wanted a number of grid %.200s, found %.200s", grid, z)
	require(len(s.Numbers) == 1 || z.Less(s.Numbers[1]), "wanted a number below the bound, found %.200s", z)
	return value{Truth: false}
}

// count: count(D, r) is the census of grid D below r.
func count(s *step) value {
	a := s.next(kindAtlas).atlas
	return value{Number: meek.census(s, a, a.subgrid(s, s.Numbers[0]), s.Numbers[1])}
}

// lastGap: the last hole of grid n+1 is the midpoint of the last gap of length 2^-n.
func lastGap(s *step) value {
	a := s.next(kindAtlas).atlas
	grid := a.subgrid(s, s.whole(s.Numbers[0], 1).Add(one))
	meek.census(s, a, grid, everywhere)
	n := len(a.units) - 1
	for a.solid[a.units[n]] >= grid {
		n--
	}
	hole, q := big.NewInt(int64(n)), a.units[n]
	for h := grid - 1; h >= 0; h-- {
		digit := uint(1)
		if a.solid[a.states[q][1]] >= h {
			digit = 0
		}
		hole, q = hole.SetBit(hole.Lsh(hole, 1), 0, digit), a.states[q][digit]
	}
	return value{Number: exact.FromInt(hole).Sub(one).Shift(-grid)}
}

// maxGap: the largest gap from r on is the longest whose last occurrence starts at r or later.
func maxGap(s *step) value {
	r, last := s.Numbers[0], s.next(cert.KindLastGap)
	n := last.Numbers[0]
	require(!last.Value.Number.Less(r), "wanted a gap from %.200s on, found %.200s", r, last)
	require(n.Equal(one) || s.numberAt(cert.KindLastGap, n.Sub(one)).Less(r), "wanted no longer gap from r on, found one")
	return value{Number: halved(one, s.floor(n))}
}

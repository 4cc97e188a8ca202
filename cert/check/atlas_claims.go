package check

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// An atlas shows which numbers of one grid are not fusible, with no appeal to the theorem that all are meek.
// Certificates of format 1 may hold one, though certify has no need to write any.
const kindAtlas cert.Kind = "atlas"

func init() {
	rules["atlas"] = rule{kindAtlas, 0, 1, closedAtlas}
	rules["fusible.atlas"] = rule{cert.KindFusible, 0, 1, outsideAtlas}
	rules["conjecture"] = rule{cert.KindConjecture, 0, 1, meek.agrees}
	rules["agree"] = rule{cert.KindAgree, 0, 2, tame.agrees}
	rules["count"] = rule{cert.KindCount, 0, 2, count}
	rules["lastgap"] = rule{cert.KindLastGap, 0, 1, lastGap}
}

// outsideAtlas: a point of an atlas's grid that the atlas does not hold is not fusible.
func outsideAtlas(s *step) value {
	u, a := s.Numbers[0], s.next(kindAtlas).atlas
	require(s.dyadic(u) && u.Sign() >= 0 && u.Less(exact.Int(3)), "wanted a dyadic number in [0, 3), found %.200s", u)
	n := a.subgrid(s, exact.FromInt(u.Exponent()))
	point, state := s.floor(u.Shift(n)), a.units[s.floor(u).Int64()]
	s.spend(int64(n))
	for digit := n - 1; digit >= 0; digit-- {
		state = a.states[state][point.Bit(digit)]
	}
	require(state == empty, "wanted a point outside the atlas, found %.200s in it", u)
	return value{Truth: false}
}

// everywhere stands for the bound of a claim about a whole grid: a full unit from 3 on stays full.
var everywhere = exact.Int(4)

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

// agrees: the fusible numbers of a grid are those of the family, below r or everywhere.
func (f *family) agrees(s *step) value {
	a, r := s.next(kindAtlas).atlas, everywhere
	if len(s.Numbers) == 2 {
		r = s.Numbers[1]
	}
	f.census(s, a, a.subgrid(s, s.Numbers[0]), r)
	return value{Truth: true}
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

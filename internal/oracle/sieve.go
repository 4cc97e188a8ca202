package oracle

import (
	"math/big"
	"slices"
	"sync"
)

// Units is how far a [Set] reaches. On any grid that can be sieved, every point from 3 on is a member.
const Units = 4

// A Set is some of the multiples of 2^-Grid in [0, Units). Point i stands for i * 2^-Grid.
type Set struct {
	Grid    int
	Members []int // the points of the set, in increasing order
	bits    []uint64
}

func newSet(grid int) *Set {
	s := &Set{Grid: grid, bits: make([]uint64, Units<<grid/64+1)}
	s.add(0)
	return s
}

func (s *Set) add(point int) {
	s.bits[point/64] |= 1 << (point % 64)
	s.Members = append(s.Members, point)
}

// Has reports whether a point below Units is a member.
func (s *Set) Has(point int) bool { return point >= 0 && s.bits[point>>6]>>(point&63)&1 == 1 }

// Value returns the number that a point stands for.
func (s *Set) Value(point int) *big.Rat { return big.NewRat(int64(point), 1<<s.Grid) }

// firstAbove returns the place in Members of the least member above a point.
func (s *Set) firstAbove(point int) int {
	place, _ := slices.BinarySearch(s.Members, point+1)
	return place
}

// Sieve returns the fusible numbers of a grid >= 1, from the definition: 0, and each z that is x ~ y for
// earlier members with z - 1 < x <= y. No operand from a finer grid is ever needed.
func Sieve(grid int) *Set {
	s, unit := newSet(grid), 1<<grid
	for z := 1; z < Units*unit; z++ {
		for _, x := range s.Members[s.firstAbove(z-unit):] {
			y := 2*z - unit - x
			if y < x {
				break
			}
			if s.Has(y) {
				s.add(z)
				break
			}
		}
	}
	return s
}

// FamilySieve returns the tame or the meek numbers of a grid, as sections 4 and 7 of the paper construct them.
func FamilySieve(tame bool, grid int) *Set {
	s, unit := newSet(grid), 1<<grid
	for z := 1; z < Units*unit; z++ {
		if s.Has(z-unit) || s.Has(2*z-unit-s.partner(tame, z-unit)) {
			s.add(z)
		}
	}
	return s
}

// partner returns the member that a family fuses with to reach one unit above a point that is not a member.
func (s *Set) partner(tame bool, point int) int {
	place := s.firstAbove(point)
	end := s.Members[place]
	if tame || point < 0 {
		return end
	}
	// The meek numbers take the nth successor of the gap's start for the nth copy.
	partner := end
	for rest := (end - s.Members[place-1]) / 2; end-point <= rest; rest /= 2 {
		partner += rest
	}
	return partner
}

// Count returns how many members of a grid, no finer than that of s, lie below r.
func (s *Set) Count(grid int, r *big.Rat) *big.Int {
	if r.Sign() <= 0 {
		return new(big.Int)
	}
	points := ceiling(times(r, powerOfTwo(grid)))
	holes := int64(0)
	for i := range atMost(points, Units<<grid) {
		if !s.Has(i << (s.Grid - grid)) {
			holes++
		}
	}
	return offset(points, -holes)
}

// LastGap returns where the last gap of length 2^-n starts, for 1 <= n < s.Grid.
func (s *Set) LastGap(n int) *big.Rat {
	place := len(s.Members) - 1
	for s.Members[place]-s.Members[place-1] != 1<<(s.Grid-n) {
		place--
	}
	return s.Value(s.Members[place-1])
}

// agrees reports whether s and other, which share a grid, have the same members of a grid below r.
func (s *Set) agrees(other *Set, grid int, r *big.Rat) bool {
	if r.Sign() <= 0 {
		return true
	}
	for i := range atMost(ceiling(times(r, powerOfTwo(grid))), Units<<grid) {
		if point := i << (s.Grid - grid); s.Has(point) != other.Has(point) {
			return false
		}
	}
	return true
}

// gapEnd returns the end of the gap that holds r >= 0, if a hole of the grid shows that gap.
// A gap is a cell of its own grid, so one that holds a grid point has both ends on the grid.
func (s *Set) gapEnd(r *big.Rat) (*big.Rat, bool) {
	place := s.firstAbove(atMost(floor(times(r, powerOfTwo(s.Grid))), Units<<s.Grid))
	if place == len(s.Members) || s.Members[place]-s.Members[place-1] == 1 {
		return nil, false
	}
	return s.Value(s.Members[place]), true
}

// SievedGrid is the grid on which [Decide] knows every fusible number.
const SievedGrid = 15

var (
	sieved     = sync.OnceValue(func() *Set { return Sieve(SievedGrid) })
	sievedTame = sync.OnceValue(func() *Set { return FamilySieve(true, SievedGrid) })
	sievedMeek = sync.OnceValue(func() *Set { return FamilySieve(false, SievedGrid) })
)

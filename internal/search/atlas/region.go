package atlas

import (
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

// A Region says which set to guess: a family's members of a grid below a cut, and every grid point from the cut on.
type Region struct {
	Tame bool
	Grid int          // at least 2
	Cut  exact.Number // from 2 to 3
}

var two, three = exact.Int(2), exact.Int(3)

// NewRegion returns the least region that covers the points of a grid below r.
func NewRegion(tame bool, grid int, r exact.Number) Region {
	grid = max(grid, 2)
	switch {
	case r.Less(two):
		r = two
	case three.Less(r):
		r = three
	}
	return Region{tame, grid, exact.FromInt(pointsBelow(grid, r)).Shift(-grid)}
}

// Whole returns the region that covers a whole grid.
func Whole(tame bool, grid int) Region { return NewRegion(tame, grid, three) }

// GapBefore returns the least region that shows the gap ending at the meek number z to be empty.
func GapBefore(z exact.Number) Region { return NewRegion(false, int(z.Exponent().Int64())+1, z) }

// Covers reports whether an atlas of r serves wherever one of other does.
func (r Region) Covers(other Region) bool {
	return r.Tame == other.Tame && r.Grid >= other.Grid && !r.Cut.Less(other.Cut)
}

// Join returns the least region that covers two regions of one family.
func (r Region) Join(other Region) Region {
	if r.Grid = max(r.Grid, other.Grid); r.Cut.Less(other.Cut) {
		r.Cut = other.Cut
	}
	return r
}

// pointsBelow returns how many points of a grid lie in [0, r), for r from 0 to 3.
func pointsBelow(grid int, r exact.Number) *big.Int {
	floor, _ := r.Neg().Shift(grid).Floor()
	return floor.Neg(floor)
}

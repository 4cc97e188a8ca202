package fusible

import (
	"context"
	"math/big"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
)

// The functions here place a number one binary digit at a time, and compute no gap that is finer than that number.

// A number that is placed, or given a tree, is at most MaxValue and a multiple of 2^-MaxExponent.
const (
	MaxValue    = 1000
	MaxExponent = family.MaxExponent
)

var zero, one, two, three = exact.Int(0), exact.Int(1), exact.Int(2), exact.Int(3)

// Fits reports whether z is dyadic, and within [MaxValue] and [MaxExponent].
func Fits(z exact.Number) bool {
	dyadic, _ := z.Dyadic()
	return dyadic && !exact.Int(MaxValue).Less(z) && z.Exponent().Cmp(big.NewInt(MaxExponent)) <= 0
}

// GapAround returns the end of the gap that z lies strictly inside. If z is fusible, inside is false.
// A z that does not fit is out of reach.
func GapAround(ctx context.Context, z exact.Number) (end exact.Number, inside bool, err error) {
	if !Fits(z) {
		return zero, false, effort.OutOfReach("%s is too long to place", effort.Short(z))
	}
	err = effort.Try(func() { end, inside = gapAround(effort.MeterOf(ctx), z) })
	return end, inside, err
}

func gapAround(meter *effort.Meter, z exact.Number) (end exact.Number, inside bool) {
	if !z.Less(three) {
		// No gap from 3 on is longer than M(3), which is far below 2^-MaxExponent.
		return zero, false
	}
	r, moves := z, 0
	for ; !r.Less(two); moves++ {
		meter.Poll()
		u := r.Sub(one)
		y, inside := family.GapBelowTwo(u)
		if !inside {
			return zero, false
		}
		r = r.Shift(1).Sub(one).Sub(family.Partner(u, y))
	}
	end, inside = family.GapBelowTwo(r)
	return z.Add(end.Sub(r).Shift(-moves)), inside
}

// SuccWithin returns the least fusible number above any rational r, if the gap that holds r is no shorter
// than 2^-finest. Its time depends on that gap and on finest, and hardly on the length of r.
func SuccWithin(ctx context.Context, r exact.Number, finest int) (next exact.Number, found bool, err error) {
	if r.Sign() < 0 || !r.Less(three) {
		return zero, r.Sign() < 0, nil
	}
	meter, finest := effort.MeterOf(ctx), min(max(finest, 0), MaxExponent-1)
	err = effort.Try(func() {
		for grid := min(32, finest); ; grid = min(2*grid, finest) {
			if next, found = gapAround(meter, family.GridPointAbove(r, grid).Sub(exact.Pow2(-grid-1))); found || grid == finest {
				return
			}
		}
	})
	return next, found, err
}

// Between returns the first fusible multiples of 2^-grid from one number to another, both included, up to most of them.
func Between(ctx context.Context, grid int, from, to exact.Number, most int) ([]exact.Number, error) {
	return search(ctx, func(meter *effort.Meter) (members []exact.Number) {
		requireGrid(grid, MaxExponent)
		z := zero
		if from.Sign() > 0 {
			z = family.GridPointAbove(from.Neg(), grid).Sub(exact.Pow2(-grid)).Neg()
		}
		for ; len(members) < most; z = z.Add(exact.Pow2(-grid)) {
			meter.Poll()
			// A gap is a cell, so one that holds a point of the grid ends on the grid.
			if end, inside := gapAround(meter, z); inside {
				z = end
			}
			if to.Less(z) {
				break
			}
			members = append(members, z)
		}
		return members
	})
}

func requireGrid(grid, finest int) {
	if grid < 0 || grid > finest {
		effort.GiveUp("grid %d is not between 0 and %d", grid, finest)
	}
}

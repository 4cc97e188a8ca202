// Package deep places numbers with long binary expansions among the meek numbers, and builds their trees.
// It never computes a gap that is finer than the number in hand.
package deep

import (
	"math/big"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
)

// A number handed to this package is dyadic, at most MaxValue, and has an exponent of at most MaxExponent.
const (
	MaxValue    = 1000
	MaxExponent = 1 << 16
)

var zero, one, two, three = exact.Int(0), exact.Int(1), exact.Int(2), exact.Int(3)

// Fits reports whether this package takes z.
func Fits(z exact.Number) bool {
	dyadic, _ := z.Dyadic()
	return dyadic && !exact.Int(MaxValue).Less(z) && z.Exponent().Cmp(big.NewInt(MaxExponent)) <= 0
}

// fullUnit is the start of a unit in which the gaps are expected to be finer than any number that fits.
const fullUnit = 3

// GapAround returns the end of the meek gap that z lies strictly inside. It fails if z is meek.
func GapAround(meter *effort.Meter, z exact.Number) (end exact.Number, inside bool) {
	if !z.Less(exact.Int(fullUnit + 2)) {
		// A member plus an integer is a member, so one look far down can spare a walk through every unit.
		floor, _ := z.Floor()
		if _, inside := GapAround(meter, z.Sub(exact.FromInt(floor)).Add(exact.Int(fullUnit))); !inside {
			return zero, false
		}
	}
	r, moves := z, 0
	for ; !r.Less(two); moves++ {
		meter.Poll()
		u := r.Sub(one)
		y, inside := GapAround(meter, u)
		if !inside {
			return zero, false
		}
		r = r.Shift(1).Sub(one).Sub(Partner(u, y))
	}
	end, inside = gapBelowTwo(r)
	return z.Add(end.Sub(r).Shift(-moves)), inside
}

// Partner returns the member that the meek numbers fuse with to reach u + 1, when u is in the gap that ends at y.
// It takes any rationals.
func Partner(u, y exact.Number) exact.Number {
	return y.Add(y.Unit()).Sub(one.ShiftBig(y.Sub(u).CeilLog2()))
}

// gapBelowTwo keeps as many binary ones of the distance to the next integer as a member may have.
func gapBelowTwo(z exact.Number) (end exact.Number, inside bool) {
	if z.Sign() < 0 {
		return zero, true
	}
	ceiling, allowed := one, 1
	if !z.Less(one) {
		ceiling = two
		allowed = 3 - int(two.Sub(z).CeilLog2().Int64())
	}
	exponent := int(z.Exponent().Int64())
	distance, _ := ceiling.Sub(z).Shift(exponent).Floor()
	digit := distance.BitLen()
	for allowed > 0 && digit > 0 {
		digit--
		allowed -= int(distance.Bit(digit))
	}
	if digit == 0 || distance.TrailingZeroBits() >= uint(digit) {
		return zero, false
	}
	return ceiling.Sub(exact.FromInt(distance.Rsh(distance, uint(digit))).Shift(digit - exponent)), true
}

// Succ returns the least meek number above any rational r, if the gap that holds r is no shorter than 2^-finest.
func Succ(meter *effort.Meter, r exact.Number, finest int) (exact.Number, bool) {
	if r.Sign() < 0 || !r.Less(three) {
		return zero, r.Sign() < 0
	}
	for grid := min(32, finest); ; grid = min(2*grid, finest) {
		if end, inside := GapAround(meter, GridPointAbove(r, grid).Sub(exact.Pow2(-grid-1))); inside || grid == finest {
			return end, inside
		}
	}
}

// GridPointAbove returns the least multiple of 2^-grid above r.
func GridPointAbove(r exact.Number, grid int) exact.Number {
	cell, ok := r.Shift(grid).Floor()
	if !ok {
		effort.GiveUp("%s is too large to multiply out", effort.Short(r))
	}
	return exact.FromInt(cell).Add(one).Shift(-grid)
}

package family

import (
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
)

// MaxExponent is the finest grid on which a number is taken one binary digit at a time.
const MaxExponent = 1 << 16

// Partner returns the member that the meek numbers fuse with to reach u + 1, when u is in the gap that ends at y.
// It takes any rationals.
func Partner(u, y exact.Number) exact.Number {
	return y.Add(y.Unit()).Sub(one.ShiftBig(y.Sub(u).CeilLog2()))
}

// GapBelowTwo returns the end of the gap that a dyadic z < 2 lies strictly inside, and fails if z is a member.
// It keeps as many binary ones of the distance to the next integer as a member may have.
func GapBelowTwo(z exact.Number) (end exact.Number, inside bool) {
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

// GridPointAbove returns the least multiple of 2^-grid above r.
func GridPointAbove(r exact.Number, grid int) exact.Number {
	cell, ok := r.Shift(grid).Floor()
	if !ok {
		effort.GiveUp("%s is too large to multiply out", effort.Short(r))
	}
	return exact.FromInt(cell).Add(one).Shift(-grid)
}

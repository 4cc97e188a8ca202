package cert

import (
	"errors"
	"fmt"

	"github.com/fusecert/fusecert/exact"
)

// Errors from reading or checking a certificate wrap one of these, or one of package check's.
var (
	ErrMalformed = errors.New("malformed certificate")
	ErrLimit     = errors.New("limit exceeded")
)

// ErrEmpty is the error for a nil certificate, which is what a run that proves nothing returns.
var ErrEmpty = fmt.Errorf("%w: it holds no claim", ErrMalformed)

// These limits bound every recursion, so no setting raises them.
const (
	MaxOrdinalDepth = 256     // how deep exponents nest: 1 has depth 1, and w has depth 2
	MaxGrid         = 1 << 12 // the finest grid of an atlas or a count is 2^-MaxGrid
	MaxTreeLeaves   = 1 << 16 // of a representation that a statement spells out
	MaxNoteBytes    = 1 << 12
)

// Limits bounds the time and memory that a certificate can take. The zero value is the default.
type Limits struct {
	Scale int // multiplies every limit; values outside 1 to MaxScale count as the nearer end
}

// MaxScale is the largest scale that has an effect.
const MaxScale = 1000

func (l Limits) times(base int64) int64 { return base * int64(min(max(l.Scale, 1), MaxScale)) }

// Bytes is the most bytes in a file, and in its CBOR.
func (l Limits) Bytes() int64 { return l.times(1 << 27) }

// Elements is the most CBOR data items. An eighth of that bounds one array, and all terms together.
func (l Limits) Elements() int64 { return l.times(1 << 24) }

// NumberBits is the most bits in a number or a coefficient. An odd denominator has at most a 64th of that.
func (l Limits) NumberBits() int64 { return l.times(1 << 18) }

// Work is the most units of work in one check. A unit is about a byte kept, or a few nanoseconds.
func (l Limits) Work() int64 { return l.times(1 << 31) }

// Admit returns an error that wraps [ErrLimit] if x is too large.
func (l Limits) Admit(x exact.Number) error {
	num, den := x.Bits()
	return l.admitBits(int64(num), int64(den))
}

func (l Limits) admitBits(num, den int64) error {
	if num > l.NumberBits() {
		return fmt.Errorf("%w: a number has more than %d bits", ErrLimit, l.NumberBits())
	}
	if den > l.NumberBits()/64 {
		return fmt.Errorf("%w: an odd denominator has more than %d bits", ErrLimit, l.NumberBits()/64)
	}
	return nil
}

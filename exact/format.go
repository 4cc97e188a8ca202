package exact

import (
	"encoding/binary"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

const (
	plainFraction = 16 // denominators up to 2^16 are written in digits
	plainInteger  = 64 // and so are numerators up to 2^64
	mostParts     = 8  // one term is split into no more than this many
)

// String returns a short exact expression: 8449/4096, 5/2 + 2^-51 or 21*2^-1949534/25.
func (x Number) String() string {
	if s := x.short; x.long == nil && length(s.c)+int64(s.e) <= coefficientBits && length(s.d())-int64(s.e) <= plainFraction+1 {
		num, den := s.c<<max(s.e, 0), s.d()<<max(-s.e, 0)
		if den == 1 {
			return strconv.FormatInt(num, 10)
		} else if den <= 1<<plainFraction {
			return strconv.FormatInt(num, 10) + "/" + strconv.FormatInt(den, 10)
		}
	}
	terms, _ := x.parts()
	// Digits cannot be shorter when the power of two is far longer than the rest.
	top := terms[0]
	if len(terms) > 1 || top.Exponent.CmpAbs(big.NewInt(int64(4*top.Coefficient.BitLen()+256))) > 0 {
		return x.sum()
	}
	r, ok := x.Rat()
	if !ok {
		return x.sum()
	}
	plain := r.RatString()
	if r.Num().BitLen() <= plainInteger && r.Denom().Cmp(big.NewInt(1<<plainFraction)) <= 0 {
		return plain
	}
	sum := x.sum()
	if width(sum) >= width(plain) || r.IsInt() && 2*width(sum) >= width(plain) {
		return plain
	}
	return sum
}

// sum writes x term by term, and splits a term at long runs of equal bits where that is shorter.
func (x Number) sum() string {
	var text strings.Builder
	terms, den := x.parts()
	for _, t := range slices.Backward(terms) {
		shortest := signedTerm(t, den)
		for _, blank := range []int{32, 16, 8} {
			if parts := appendSplit(nil, t, blank); len(parts) > 1 && len(parts) <= mostParts {
				split := ""
				for _, part := range parts {
					split = signedTerm(part, den) + split
				}
				if width(split) < width(shortest) {
					shortest = split
				}
			}
		}
		text.WriteString(shortest)
	}
	if x.Sign() < 0 {
		return "-" + text.String()[3:]
	}
	return text.String()[3:]
}

// width is the length of a text without its spaces.
func width(text string) int { return len(text) - strings.Count(text, " ") }

// signedTerm writes t / den after " + " or " - ".
func signedTerm(t Term, den *big.Int) string {
	text := " + "
	if t.Coefficient.Sign() < 0 {
		text = " - "
	}
	size := normal([]Term{{new(big.Int).Abs(t.Coefficient), t.Exponent}}, den)
	if t.Exponent.IsInt64() && -plainFraction <= t.Exponent.Int64() && t.Exponent.Int64() <= plainInteger {
		r, _ := size.Rat()
		return text + r.RatString()
	}
	terms, den := size.ShiftBig(new(big.Int).Neg(t.Exponent)).parts()
	if odd, _, _ := expand(terms); !isOne(odd) {
		text += odd.String() + "*"
	}
	text += "2^" + t.Exponent.String()
	if !isOne(den) {
		text += "/" + den.String()
	}
	return text
}

// AppendKey appends bytes that identify x, for use in a map key. Equal keys mean equal numbers.
// Equal numbers have equal keys, unless one is a sum of several terms over an odd number.
func (x Number) AppendKey(key []byte) []byte {
	if s := x.short; x.long == nil {
		return binary.AppendVarint(binary.AppendVarint(binary.AppendVarint(append(key, 0), s.c), int64(s.e)), s.d())
	}
	key = binary.AppendUvarint(key, uint64(len(x.long.terms)))
	for _, t := range x.long.terms {
		key = appendInteger(appendInteger(key, t.Coefficient), t.Exponent)
	}
	return appendInteger(key, x.long.den)
}

func appendInteger(key []byte, n *big.Int) []byte {
	key = binary.AppendVarint(key, int64(n.Sign()*len(n.Bits())))
	for _, word := range n.Bits() {
		key = binary.AppendUvarint(key, uint64(word))
	}
	return key
}

// MarshalText returns [Number.String], so that an encoder does not write a number as an empty object.
func (x Number) MarshalText() ([]byte, error) { return []byte(x.String()), nil }

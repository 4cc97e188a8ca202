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
// The text never changes, since a certificate spells out the numbers of a comparison in it.
func (x Number) String() string {
	plain, few := x.wordDigits()
	if plain == "" {
		// Digits cannot be shorter when the power of two is far longer than the rest.
		terms, _ := x.parts()
		if len(terms) > 1 || terms[0].Exponent.CmpAbs(big.NewInt(int64(4*terms[0].Coefficient.BitLen()+256))) > 0 {
			return x.sum()
		}
		r, ok := x.Rat()
		if !ok {
			return x.sum()
		}
		plain, few = r.RatString(), r.Num().BitLen() <= plainInteger && r.Denom().Cmp(big.NewInt(1<<plainFraction)) <= 0
	}
	if few {
		return plain
	}
	sum := x.sum()
	if width(sum) >= width(plain) || !strings.Contains(plain, "/") && 2*width(sum) >= width(plain) {
		return plain
	}
	return sum
}

// wordDigits writes x as a fraction if both its parts are words, and says whether the denominator has few digits.
func (x Number) wordDigits() (text string, few bool) {
	s := x.short
	if x.long != nil || max(length(s.c)+int64(s.e), length(s.d())-int64(s.e)) > coefficientBits {
		return "", false
	}
	digits, den := strconv.AppendInt(make([]byte, 0, 40), s.c<<max(s.e, 0), 10), s.d()<<max(-s.e, 0)
	if den > 1 {
		digits = strconv.AppendInt(append(digits, '/'), den, 10)
	}
	return string(digits), den <= 1<<plainFraction
}

// sum writes x term by term, and splits a term at long runs of equal bits where that is shorter.
func (x Number) sum() string {
	var text strings.Builder
	var room [mostParts]Term
	terms, den := x.parts()
	for _, t := range slices.Backward(terms) {
		shortest, tried := signedTerm(t, den), 1
		for _, blank := range []int{32, 16, 8} {
			// Every part repeats the exponent, which loses if that is far longer than the coefficient.
			parts := appendSplit(room[:0], t, blank)
			if len(parts) == tried || len(parts) > mostParts || t.Exponent.BitLen() > 2*t.Coefficient.BitLen()+64 {
				continue
			}
			split := ""
			for i := 0; i < len(parts) && width(split) < width(shortest); i++ {
				split = signedTerm(parts[i], den) + split
			}
			if tried = len(parts); width(split) < width(shortest) {
				shortest = split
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
	text, size := " + ", FromTerms([]Term{t}, den)
	if size.Sign() < 0 {
		text, size = " - ", size.Neg()
	}
	if t.Exponent.IsInt64() && -plainFraction <= t.Exponent.Int64() && t.Exponent.Int64() <= plainInteger {
		if digits, _ := size.wordDigits(); digits != "" {
			return text + digits
		}
		r, _ := size.Rat()
		return text + r.RatString()
	}
	terms, den := size.ShiftBig(new(big.Int).Neg(t.Exponent)).parts()
	if odd, _, _ := expand(terms); !isOne(odd) {
		text += decimal(odd) + "*"
	}
	text += "2^" + decimal(t.Exponent)
	if !isOne(den) {
		text += "/" + decimal(den)
	}
	return text
}

func decimal(n *big.Int) string {
	if n.IsInt64() {
		return strconv.FormatInt(n.Int64(), 10)
	}
	return n.String()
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

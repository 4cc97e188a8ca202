package exact

import (
	"math/big"
	"slices"
)

// In normal form every coefficient is odd, and about this many bits lie between one term and the next.
// So the highest term gives the sign, and the lowest the power of two.
const separation = 192

// normal returns the sum of the terms over den, which is odd and positive, or nil for 1.
// It may reorder the slice, and changes no integer.
func normal(terms []Term, den *big.Int) Number {
	terms = gather(terms)
	if den == nil || len(terms) == 0 || den.Cmp(bigOne) == 0 {
		return Number{terms: terms}
	}
	common := den
	for _, t := range terms {
		if common = gcd(common, t.Coefficient); common.Cmp(bigOne) == 0 {
			return Number{terms, den}
		}
	}
	for i, t := range terms {
		terms[i].Coefficient = new(big.Int).Quo(t.Coefficient, common)
	}
	return normal(terms, new(big.Int).Quo(den, common))
}

// gcd returns the greatest common divisor of a > 0 and b.
func gcd(a, b *big.Int) *big.Int {
	if !a.IsInt64() || !b.IsInt64() {
		return new(big.Int).GCD(nil, nil, a, b)
	}
	m, n := a.Int64(), b.Int64()%a.Int64()
	for n != 0 {
		m, n = n, m%n
	}
	if m == 1 || m == -1 {
		return bigOne
	}
	return big.NewInt(max(m, -m))
}

// gather adds up terms that lie close together, and splits each sum where it has a wide blank.
func gather(terms []Term) []Term {
	slices.SortFunc(terms, func(s, t Term) int { return s.Exponent.Cmp(t.Exponent) })
	out := make([]Term, 0, 1)
	for len(terms) > 0 {
		sum := terms[0]
		for terms = terms[1:]; len(terms) > 0; terms = terms[1:] {
			shift, near := distance(sum.Exponent, terms[0].Exponent, sum.Coefficient.BitLen()+separation+2)
			if !near {
				break
			}
			next := new(big.Int).Lsh(terms[0].Coefficient, shift)
			sum.Coefficient = next.Add(next, sum.Coefficient)
		}
		out = appendSplit(out, sum, separation)
	}
	return out
}

// distance returns high - low, which is not negative, if it is at most limit.
func distance(low, high *big.Int, limit int) (uint, bool) {
	if low.IsInt64() && high.IsInt64() {
		d := uint64(high.Int64()) - uint64(low.Int64())
		return uint(d), d <= uint64(limit)
	}
	d := new(big.Int).Sub(high, low)
	return uint(d.Uint64()), d.IsUint64() && d.Uint64() <= uint64(limit)
}

// appendSplit appends t as terms with odd coefficients, cut at every run of at least blank equal bits.
func appendSplit(out []Term, t Term, blank int) []Term {
	for t.Coefficient.Sign() != 0 {
		if twos := t.Coefficient.TrailingZeroBits(); twos > 0 {
			exponent := big.NewInt(int64(twos))
			t = Term{new(big.Int).Rsh(t.Coefficient, twos), exponent.Add(exponent, t.Exponent)}
		}
		start, found := firstRun(t.Coefficient, blank)
		if !found {
			return append(out, t)
		}
		// Below a run of zeros the low part is positive. Below a run of ones it is negative, and borrows.
		power := new(big.Int).Lsh(bigOne, uint(start))
		low := new(big.Int).Sub(power, bigOne)
		low.And(low, new(big.Int).Abs(t.Coefficient))
		if magnitudeBit(t.Coefficient.Bits(), start) == 1 {
			low.Sub(low, power)
		}
		if t.Coefficient.Sign() < 0 {
			low.Neg(low)
		}
		out = append(out, Term{low, t.Exponent})
		t.Coefficient = new(big.Int).Sub(t.Coefficient, low)
	}
	return out
}

const wordBits = 32 << (^big.Word(0) >> 63)

func magnitudeBit(words []big.Word, i int) big.Word { return words[i/wordBits] >> (i % wordBits) & 1 }

// firstRun finds the lowest run of blank equal bits in the magnitude of n, above bit 0.
func firstRun(n *big.Int, blank int) (start int, found bool) {
	words, length := n.Bits(), n.BitLen()
	// A run that starts at or after start, and is long enough, is sought from its far end.
	for start = 1; start+blank <= length; {
		last := start + blank - 1
		i, bit := last, magnitudeBit(words, last)
		for i > start && magnitudeBit(words, i-1) == bit {
			i--
		}
		if i == start {
			return start, true
		}
		start = i
	}
	return 0, false
}

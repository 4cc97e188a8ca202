package exact

import (
	"math"
	"math/big"
	"slices"
)

// In normal form every coefficient is odd, and about this many bits lie between one term and the next.
// So the highest term gives the sign, and the lowest the power of two.
const separation = 192

// normal returns the sum of the terms over den, which is odd and positive.
// It may reorder the slice, and changes no integer.
func normal(terms []Term, den *big.Int) Number {
	if terms = gather(terms); len(terms) == 0 || isOne(den) {
		return number(terms, bigOne)
	}
	common := den
	for _, t := range terms {
		if common = gcd(common, t.Coefficient); isOne(common) {
			return number(terms, den)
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
	return big.NewInt(gcd64(a.Int64(), b.Int64()))
}

// gather adds up terms that lie close together, and splits each sum where it has a wide blank.
func gather(terms []Term) []Term {
	slices.SortFunc(terms, func(s, t Term) int { return s.Exponent.Cmp(t.Exponent) })
	out := make([]Term, 0, 1)
	for len(terms) > 0 {
		// The carries of a sum take fewer than 64 bits.
		n, reach := 1, terms[0].Coefficient.BitLen()
		for ; n < len(terms); n++ {
			shift, near := distance(terms[0].Exponent, terms[n].Exponent, reach+separation+64)
			if !near {
				break
			}
			reach = max(reach, int(shift)+terms[n].Coefficient.BitLen())
		}
		out, terms = appendSplit(out, total(terms[:n]), separation), terms[n:]
	}
	return out
}

// total adds sorted terms that lie close together. It adds halves, so that no long sum is copied often.
func total(terms []Term) Term {
	if len(terms) == 1 {
		return terms[0]
	}
	low, high := total(terms[:len(terms)/2]), total(terms[len(terms)/2:])
	shift, _ := distance(low.Exponent, high.Exponent, math.MaxInt)
	sum := new(big.Int).Lsh(high.Coefficient, shift)
	return Term{sum.Add(sum, low.Coefficient), low.Exponent}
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

// appendSplit appends t as terms with odd coefficients, cut at every run of at least blank equal bits in its magnitude.
func appendSplit(out []Term, t Term, blank int) []Term {
	words, length := t.Coefficient.Bits(), t.Coefficient.BitLen()
	for from := int(t.Coefficient.TrailingZeroBits()); length > 0; {
		start := firstRun(words, from+1, length, blank)
		if from == 0 && start == length {
			return append(out, t)
		}
		// A run of ones is a power of two less another. So the part below it borrows, and the next gets its lowest bit.
		part, ones := bitRange(words, from, start), bit(words, start) == 1
		if part.SetBit(part, 0, 1); ones {
			part.Sub(part, new(big.Int).Lsh(bigOne, uint(start-from)))
		}
		if t.Coefficient.Sign() < 0 {
			part.Neg(part)
		}
		exponent := big.NewInt(int64(from))
		out = append(out, Term{part, exponent.Add(exponent, t.Exponent)})
		if start >= length {
			break
		}
		for from = start + blank; (bit(words, from) == 1) == ones; {
			from++
		}
	}
	return out
}

const wordBits = 32 << (^big.Word(0) >> 63)

func bit(words []big.Word, i int) big.Word {
	if i/wordBits >= len(words) {
		return 0
	}
	return words[i/wordBits] >> (i % wordBits) & 1
}

// bitRange returns the number that the bits from one place up to, but not including, another make.
func bitRange(words []big.Word, from, to int) *big.Int {
	part := slices.Clone(words[from/wordBits : min(to/wordBits+1, len(words))])
	if to/wordBits < len(words) {
		part[len(part)-1] &= 1<<(to%wordBits) - 1
	}
	n := new(big.Int).SetBits(part)
	return n.Rsh(n, uint(from%wordBits))
}

// firstRun returns where the first run of blank equal bits from start on begins, or length if there is none.
func firstRun(words []big.Word, start, length, blank int) int {
	// Each try reads back from the far end, and so skips ahead by nearly a whole run.
	for start+blank <= length {
		i := start + blank - 1
		for last := bit(words, i); i > start && bit(words, i-1) == last; {
			i--
		}
		if i == start {
			return start
		}
		start = i
	}
	return length
}

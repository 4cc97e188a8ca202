package fusible

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"sort"
)

// referenceDepthLimit is how deep the calls of a reference algorithm may nest.
const referenceDepthLimit = 100_000

var errReferenceDepth = fmt.Errorf("the plain recursion nests more than %d calls deep", referenceDepthLimit)

// A Reference runs the algorithms of the paper as they are printed. They are simple and very slow:
// Succ takes 87 million passes at 5/2, and M over a billion calls at 3. Their use is to check faster methods.
//
// Each method fails when its context ends, or when its calls nest more than 100,000 deep.
// The zero value is ready to use. Succ and WeakSucc remember the gaps that they have found,
// so a Reference grows with use and is not safe for concurrent use.
type Reference struct {
	// The two algorithms keep separate memories, so that each can check the other.
	succGaps, weakSuccGaps referenceGaps
	weakSuccMembers        map[string]bool
}

// Succ returns the least fusible number above r.
func (ref *Reference) Succ(ctx context.Context, r *big.Rat) (*big.Rat, error) {
	return ref.succ(ctx, r, 0)
}

func (ref *Reference) succ(ctx context.Context, r *big.Rat, depth int) (*big.Rat, error) {
	if err := referenceMayGoOn(ctx, depth); err != nil {
		return nil, err
	}
	if r.Sign() < 0 {
		return new(big.Rat), nil
	}
	if gap, known := ref.succGaps.around(r); known {
		return new(big.Rat).Set(gap.end), nil
	}
	var least *big.Rat
	for y, last := r, ratDifference(r, big.NewRat(1, 2)); y.Cmp(last) > 0; y = ratDifference(y, ratUnit(y)) {
		x, err := ref.succ(ctx, ratPartner(r, y), depth+1)
		if err != nil {
			return nil, err
		}
		if y, err = ref.succ(ctx, ratPartner(r, x), depth+1); err != nil {
			return nil, err
		}
		if z := ratFuse(x, y); least == nil || z.Cmp(least) < 0 {
			least = z
		}
	}
	ref.succGaps.addBefore(least)
	return least, nil
}

// WeakSucc returns the least fusible number at or above r.
func (ref *Reference) WeakSucc(ctx context.Context, r *big.Rat) (*big.Rat, error) {
	return ref.weakSucc(ctx, r, 0)
}

// weakSucc puts the memory in front of searchWeakSucc.
func (ref *Reference) weakSucc(ctx context.Context, r *big.Rat, depth int) (*big.Rat, error) {
	if err := referenceMayGoOn(ctx, depth); err != nil {
		return nil, err
	}
	if r.Sign() <= 0 {
		return new(big.Rat), nil
	}
	if gap, known := ref.weakSuccGaps.around(r); known && gap.start.Cmp(r) < 0 {
		return new(big.Rat).Set(gap.end), nil
	}
	key := r.String()
	if ref.weakSuccMembers[key] {
		return new(big.Rat).Set(r), nil
	}
	z, err := ref.searchWeakSucc(ctx, r, depth)
	switch {
	case err != nil:
		return nil, err
	case z.Cmp(r) > 0:
		ref.weakSuccGaps.addBefore(z)
	case ref.weakSuccMembers == nil:
		ref.weakSuccMembers = map[string]bool{key: true}
	default:
		ref.weakSuccMembers[key] = true
	}
	return z, nil
}

func (ref *Reference) searchWeakSucc(ctx context.Context, r *big.Rat, depth int) (*big.Rat, error) {
	var least *big.Rat
	for y, last := r, ratDifference(r, big.NewRat(1, 2)); y.Cmp(last) >= 0; y = ratDifference(y, ratUnit(y)) {
		x, err := ref.weakSucc(ctx, ratPartner(r, y), depth+1)
		if err != nil {
			return nil, err
		}
		if x.Cmp(ratPartner(r, y)) == 0 {
			return new(big.Rat).Set(r), nil
		}
		if y, err = ref.weakSucc(ctx, ratPartner(r, x), depth+1); err != nil {
			return nil, err
		}
		if y.Cmp(ratPartner(r, x)) == 0 {
			return new(big.Rat).Set(r), nil
		}
		if z := ratFuse(x, y); least == nil || z.Cmp(least) < 0 {
			least = z
		}
	}
	return least, nil
}

// IsFusible reports whether r is fusible.
func (ref *Reference) IsFusible(ctx context.Context, r *big.Rat) (bool, error) {
	if den := r.Denom(); int(den.TrailingZeroBits()) != den.BitLen()-1 {
		return false, nil
	}
	z, err := ref.WeakSucc(ctx, r)
	return err == nil && z.Cmp(r) == 0, err
}

// TameSucc returns the least tame number above r.
func (ref *Reference) TameSucc(ctx context.Context, r *big.Rat) (*big.Rat, error) {
	return ref.tameSucc(ctx, r, 0)
}

func (ref *Reference) tameSucc(ctx context.Context, r *big.Rat, depth int) (*big.Rat, error) {
	if err := referenceMayGoOn(ctx, depth); err != nil {
		return nil, err
	}
	if r.Sign() < 0 {
		return new(big.Rat), nil
	}
	x, err := ref.tameSucc(ctx, ratLessOne(r), depth+1)
	if err != nil {
		return nil, err
	}
	y, err := ref.tameSucc(ctx, ratPartner(r, x), depth+1)
	if err != nil {
		return nil, err
	}
	return ratFuse(x, y), nil
}

// M returns the distance from r to the least tame number above it.
func (ref *Reference) M(ctx context.Context, r *big.Rat) (*big.Rat, error) {
	return ref.m(ctx, r, 0)
}

func (ref *Reference) m(ctx context.Context, r *big.Rat, depth int) (*big.Rat, error) {
	if err := referenceMayGoOn(ctx, depth); err != nil {
		return nil, err
	}
	if r.Sign() < 0 {
		return new(big.Rat).Neg(r), nil
	}
	below, err := ref.m(ctx, ratLessOne(r), depth+1)
	if err != nil {
		return nil, err
	}
	twice, err := ref.m(ctx, ratDifference(r, below), depth+1)
	if err != nil {
		return nil, err
	}
	return twice.Mul(twice, big.NewRat(1, 2)), nil
}

// MeekSucc returns the least meek number above r. It corrects the last line of the printed algorithm,
// which fuses y with x and so returns 1/2 for r = 1/2. The right partner of y is the one in Conjecture 7.1.
func (ref *Reference) MeekSucc(ctx context.Context, r *big.Rat) (*big.Rat, error) {
	return ref.meekSucc(ctx, r, 0)
}

func (ref *Reference) meekSucc(ctx context.Context, r *big.Rat, depth int) (*big.Rat, error) {
	if err := referenceMayGoOn(ctx, depth); err != nil {
		return nil, err
	}
	if r.Sign() < 0 {
		return new(big.Rat), nil
	}
	x, err := ref.meekSucc(ctx, ratLessOne(r), depth+1)
	if err != nil {
		return nil, err
	}
	// The partner is x + 1/Denominator(x) - 2^ceil(log2(x - r + 1)).
	partner := new(big.Rat).Add(x, ratUnit(x))
	partner.Sub(partner, ratPowerOfTwoAtLeast(ratDifference(x, ratLessOne(r))))
	y, err := ref.meekSucc(ctx, ratPartner(r, partner), depth+1)
	if err != nil {
		return nil, err
	}
	return ratFuse(partner, y), nil
}

func referenceMayGoOn(ctx context.Context, depth int) error {
	if depth > referenceDepthLimit {
		return errReferenceDepth
	}
	return ctx.Err()
}

// referenceGaps lists gaps in increasing order.
type referenceGaps []referenceGap

// A referenceGap lies between a fusible number and its successor.
type referenceGap struct{ start, end *big.Rat }

// around returns the known gap with start <= r < end.
func (gaps referenceGaps) around(r *big.Rat) (gap referenceGap, known bool) {
	if i := gaps.endedBy(r); i < len(gaps) && gaps[i].start.Cmp(r) <= 0 {
		return gaps[i], true
	}
	return referenceGap{}, false
}

// endedBy returns how many of the gaps end at or below r.
func (gaps referenceGaps) endedBy(r *big.Rat) int {
	return sort.Search(len(gaps), func(i int) bool { return gaps[i].end.Cmp(r) > 0 })
}

// addBefore adds the gap before the successor z. The predecessor of p/q is (p-1)/q.
func (gaps *referenceGaps) addBefore(z *big.Rat) {
	*gaps = slices.Insert(*gaps, gaps.endedBy(z), referenceGap{ratDifference(z, ratUnit(z)), new(big.Rat).Set(z)})
}

// ratFuse returns x ~ y.
func ratFuse(x, y *big.Rat) *big.Rat {
	z := new(big.Rat).Add(x, y)
	return z.Mul(z.Add(z, big.NewRat(1, 1)), big.NewRat(1, 2))
}

// ratPartner returns 2r - x - 1, the number y with x ~ y = r.
func ratPartner(r, x *big.Rat) *big.Rat {
	y := ratLessOne(r)
	return y.Sub(y.Add(y, r), x)
}

func ratDifference(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }

func ratLessOne(x *big.Rat) *big.Rat { return ratDifference(x, big.NewRat(1, 1)) }

// ratUnit returns 1/Denominator(x).
func ratUnit(x *big.Rat) *big.Rat { return new(big.Rat).SetFrac(big.NewInt(1), x.Denom()) }

// ratPowerOfTwoAtLeast returns the least power of two that is at least x, for 0 < x <= 1.
func ratPowerOfTwoAtLeast(x *big.Rat) *big.Rat {
	// The powers of two up to 1/x are those up to its integer part.
	reciprocal := new(big.Int).Quo(x.Denom(), x.Num())
	return new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), uint(reciprocal.BitLen()-1)))
}

package check

import (
	"math/big"
	"math/bits"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// memberBelowTwo decides a negative or non-dyadic z, and any z below 2 by counting binary ones.
// The fusible, tame and meek numbers agree there.
func memberBelowTwo(s *step) value {
	z := s.Numbers[0]
	if z.Sign() < 0 || !s.dyadic(z) {
		return value{Truth: false}
	}
	require(z.Less(two), "wanted a number below 2, found %.200s", z)
	t, allowed := one.Sub(z), one
	if !z.Less(one) {
		t = two.Sub(z)
		allowed = exact.Int(3).Sub(exact.FromInt(t.CeilLog2()))
	}
	return value{Truth: !allowed.Less(ones(s.floor(t.ShiftBig(t.Exponent()))))}
}

func ones(n *big.Int) number {
	total := 0
	for _, word := range n.Bits() {
		total += bits.OnesCount(uint(word))
	}
	return exact.Int(int64(total))
}

// memberByShift: a member plus a natural number is a member, in each of the three sets.
func memberByShift(s *step) value {
	s.whole(s.Numbers[0].Sub(s.witness(s.Kind, true)), 0)
	return value{Truth: true}
}

// nearHole: nothing within 2^-e(u) of a dyadic u > 0 that is not fusible is fusible.
func nearHole(s *step) value {
	z, u := s.Numbers[0], s.witness(cert.KindFusible, false)
	require(u.Sign() > 0 && s.dyadic(u), "wanted a positive dyadic hole, found %.200s", u)
	require(u.Sub(u.Unit()).Less(z) && z.Less(u.Add(u.Unit())), "wanted a hole next to %.200s, found %.200s", z, u)
	return value{Truth: false}
}

// memberByBound: a dyadic z that is not fusible has no fusible number closer than 2^-e(z), so it lies in a longer gap.
func memberByBound(s *step) value {
	z := s.Numbers[0]
	require(s.dyadic(z), "wanted a dyadic number, found %.200s", z)
	s.shows(cert.KindGapBound, z.Sub(z.Unit()), z.Unit())
	return value{Truth: true}
}

// wild: a wild number is fusible and not tame.
func wild(s *step) value {
	z := s.Numbers[0]
	return value{Truth: s.holdsAt(cert.KindFusible, z) && !s.holdsAt(cert.KindTame, z)}
}

package explain

import (
	"cmp"
	"context"
	"math/bits"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
)

// set names the numbers that a rule about membership speaks of.
func (s *step) set() string {
	family, _ := splitRule(s.Rule)
	return cmp.Or(family, "fusible")
}

func memberBelowTwo(s *step) {
	z := s.Numbers[0]
	switch dyadic, _ := z.Dyadic(); {
	case z.Sign() < 0:
		s.say("%s is negative, and no %s number is.", short(z), s.set())
	case !dyadic:
		s.say("The denominator of %s is not a power of two, as that of every %s number is.", short(z), s.set())
	case z.Less(one):
		s.say("%s %s %s by the Below two lemma: it is 1 - t for a t with %s, and below 1 a member has exactly one.",
			short(z), is(s.holds), s.set(), binaryOnes(one.Sub(z)))
	default:
		t := two.Sub(z)
		allowed := exact.Int(3).Sub(exact.FromInt(t.CeilLog2()))
		s.say("%s %s %s by the Below two lemma: it is 2 - t for a t with %s, and a member there has at most %s.",
			short(z), is(s.holds), s.set(), binaryOnes(t), short(allowed))
	}
	s.nameNeighbours()
}

// finestNeighbours bounds the search for the neighbours of a hole, which every claim of a file may ask for.
const finestNeighbours = 1 << 8

// nameNeighbours gives the members on both sides of a number that is not one, where the three sets are the same or the set is F.
func (s *step) nameNeighbours() {
	z := s.Numbers[0]
	if s.holds || z.Sign() < 0 || s.set() == "tame" && !z.Less(two) {
		return
	}
	if end, found, _ := fusible.SuccWithin(context.Background(), z, finestNeighbours); found {
		s.sayNeighbours(end)
	}
}

func (s *step) sayNeighbours(end exact.Number) {
	s.say("%s lies between the consecutive %s numbers %s and %s.", s.number(0), s.set(), short(end.Sub(end.Unit())), short(end))
}

func memberByGap(s *step) {
	if end := s.Numbers[0].Add(s.premise(0).Value.Number); s.holds {
		s.say("%s is %s: the next member is %s, and the gap that ends there has length %s.", s.number(0), s.set(), short(end), unit(end))
	} else if end.Sign() > 0 {
		s.sayNeighbours(end)
	} else {
		s.say("%s is negative.", s.number(0))
	}
	s.follow(0)
}

func memberByBound(s *step) {
	s.say("If %s were not fusible, by the Hole lemma the gap at %s would be longer than %s.", s.number(0), short(s.subject(0)), unit(s.Numbers[0]))
	s.follow(0)
}

// binaryOnes counts the ones of a positive dyadic number that the check has multiplied out before.
func binaryOnes(t exact.Number) string {
	numerator, _ := t.ShiftBig(t.Exponent()).Floor()
	ones := 0
	for _, word := range numerator.Bits() {
		ones += bits.OnesCount(uint(word))
	}
	return counted(ones, "binary one")
}

func memberByShift(s *step) {
	from := s.subject(0)
	s.say("%s is %s plus %s, and a %s number plus a natural number is %[4]s.",
		s.number(0), short(from), short(s.Numbers[0].Sub(from)), s.set())
	s.follow(0)
}

func nearHole(s *step) {
	hole := s.subject(0)
	s.say("%s is less than %s from the hole %s, and by the Hole lemma nothing so near it is fusible.", s.number(0), unit(hole), short(hole))
	s.follow(0)
}

func wild(s *step) {
	if len(s.Premises) == 1 {
		s.say("A wild number is fusible, and %s is not.", s.number(0))
		s.follow(0)
		return
	}
	s.say("A wild number is fusible and not tame. %s is fusible, and it %s tame.", s.number(0), is(!s.holds))
	s.follow(0, 1)
}

func familyFusible(s *step) {
	s.say("%s is %s, and every %[2]s number is fusible.", s.number(0), s.set())
	s.follow(0)
}

func familyBound(s *step) {
	s.say("The next %s number after %s is at most %s away, and every %[1]s number is fusible.", s.set(), s.number(0), s.number(1))
	s.follow(0)
}

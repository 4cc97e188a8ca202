package explain

import "github.com/fusecert/fusecert/exact"

func heightOfTree(s *step) {
	s.say("The certificate holds a tree of just that height.")
	s.follow(0)
}

func heightTooLow(s *step) {
	z := s.Numbers[0]
	if s.Numbers[1].Less(exact.FromInt(z.Exponent())) {
		s.say("A fuse at most doubles the denominator, so a tree for %s has height at least %s.", short(z), short(z.Exponent()))
		return
	}
	s.say("A fuse adds at most 1/2 to the larger of its two numbers, so a tree for %s has height at least %s.", short(z), short(z.Shift(1)))
}

func heightTooHigh(s *step) {
	s.say("%s is above hmax(%s), the greatest height of a tree for %[2]s.", s.number(1), s.number(0))
	s.follow(0)
}

func heightOfNonMember(s *step) {
	s.say("A number that is not fusible has no tree of any height.")
	s.follow(0)
}

func hmax(s *step) {
	t := s.premiseTree()
	s.say("%s has a tree of height %d, and the gap after it has length 2^-%d.", t, t.height, t.height+1)
	s.say("No tree is higher, since one of height h would make the number 2^-(h+1) above it fusible.")
	s.follow(0, 1)
}

const heightsOfZ = "The heights of a fusible z are the n from max(e(z), 2z) on for which z + 2^-(n+1) is fusible, where 2^e(z) is its denominator."

func heightByNext(s *step) {
	s.said.idea = heightsOfZ
	s.say("%s is not too low for %s, and %s %s fusible.", s.number(1), s.number(0), short(s.subject(0)), is(s.holds))
	s.follow(0)
}

func hmin(s *step) {
	s.said.idea = heightsOfZ
	s.say("For %s, e(z) is %s and 2z is %s.", s.number(0), short(s.Numbers[0].Exponent()), short(s.Numbers[0].Shift(1)))
	s.follow(0)
}

func hmaxByGap(s *step) {
	s.said.idea = heightsOfZ
	s.say("The next fusible number after %s is %s above it.", s.number(0), unit(s.premise(1).Value.Number))
	s.follow(0, 1)
}

func countHeight(s *step) {
	s.say("The numbers with a tree of height at most %s are the fusible multiples of 2^-%[1]s up to %s.", s.number(0), short(s.Numbers[0].Shift(-1)))
	s.follow(0)
}

package explain

import "strings"

func succ(s *step) {
	if len(s.Premises) == 0 {
		s.say("%s is negative, and 0 is the least fusible number.", s.number(0))
		return
	}
	z := s.subject(0)
	s.say("%s is fusible, and %s just below it is a hole: it is not fusible.", short(z), short(s.subject(1)))
	s.say("By the Hole lemma nothing between %s and %s is fusible, so the first fusible number after %s is %[2]s.",
		short(z.Sub(z.Unit())), short(z), s.number(0))
	s.follow(0, 1)
}

func gap(s *step) {
	s.say("The gap runs from %s to the next fusible number, %s.", s.number(0), short(s.premise(0).Value.Number))
	s.follow(0)
}

func weakSucc(s *step) {
	if len(s.Premises) == 1 {
		s.say("%s is fusible, so it is its own weak successor.", s.number(0))
		s.follow(0)
		return
	}
	s.say("%s is not fusible, so its weak successor is the next fusible number.", s.number(0))
	s.follow(0, 1)
}

func pred(s *step) {
	s.say("%s ends a gap. By the Gap lemma that gap has length %s, so it starts at %s.", s.number(0), unit(s.Numbers[0]), short(s.subject(0)))
	s.follow(0)
}

func limit(s *step) {
	switch {
	case len(s.Premises) == 1:
		s.say("Every limit of fusible numbers is fusible, and %s is not.", s.number(0))
		s.follow(0)
		return
	case s.Numbers[0].Sign() == 0:
		s.say("0 is the least fusible number, so none approaches it from below.")
		return
	case s.holds:
		s.say("%s is fusible. By the Gap lemma a gap that ended there would hold %s, but that is fusible too.", s.number(0), short(s.subject(1)))
	default:
		s.say("%s just below %s is not fusible, so by the Hole lemma a gap ends at %[2]s.", short(s.subject(1)), s.number(0))
	}
	s.follow(0, 1)
}

func boundByMember(s *step) {
	s.say("%s is fusible, and lies above %s by at most %s.", short(s.subject(0)), s.number(0), s.number(1))
	s.follow(0)
}

func boundByValue(s *step) {
	s.say("The exact value is known: %s. That %s at most %s.", short(s.premise(0)), is(s.holds), s.number(1))
	s.follow(0)
}

func boundNotPositive(s *step) { s.say("Every gap is longer than 0.") }

const sameUpToTwo = "By the Below two lemma the fusible numbers up to 2 are the tame ones, whose ranks start at 1 and not at 0."

// ranks says why the ranks of a family give those of the fusible numbers.
func (s *step) ranks() {
	if s.said.idea = sameUpToTwo; strings.HasSuffix(s.Rule, ".meek") {
		s.said.idea = allMeek
		s.say("The ranks of the meek numbers start at 1 and not at 0.")
	}
}

func ord(s *step) {
	s.ranks()
	if !s.subject(1).Equal(s.Numbers[0]) {
		s.say("This is the rank of %s, the least fusible number from %s on.", short(s.subject(1)), s.number(0))
		s.follow(0)
	}
	s.follow(1)
}

func fus(s *step) {
	s.ranks()
	s.follow(0)
}

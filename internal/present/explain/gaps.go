package explain

func succ(s *step) {
	if len(s.Premises) == 0 {
		s.say("%s is negative, and 0 is the least fusible number.", s.number(0))
		return
	}
	z := s.subject(0)
	s.say("%s is fusible, and %s just below it is a hole: it is not fusible.", short(z), short(s.subject(1)))
	s.say("By the Hole lemma nothing between %s and %s is fusible, so the first fusible number after %s is %[2]s.",
		short(z.Sub(z.Unit())), short(z), s.number(0))
	s.follow(0, true)
	s.follow(1, false)
}

func gap(s *step) {
	s.say("The gap runs from %s to the next fusible number.", s.number(0))
	s.follow(0, true)
}

func weakSucc(s *step) {
	if len(s.Premises) == 1 {
		s.say("%s is fusible, so it is its own weak successor.", s.number(0))
		s.follow(0, true)
		return
	}
	s.say("%s is not fusible, so its weak successor is the next fusible number.", s.number(0))
	s.follow(0, false)
	s.follow(1, true)
}

func pred(s *step) {
	s.say("%s ends a gap. By the Gap lemma that gap has length %s, so it starts at %s.", s.number(0), unit(s.Numbers[0]), short(s.subject(0)))
	s.follow(0, true)
}

func hmax(s *step) {
	t := s.premiseTree()
	s.say("%s has a tree of height %d, and the gap after it has length 2^-%d.", t, t.height, t.height+1)
	s.say("No tree is higher, since one of height h would make the number 2^-(h+1) above it fusible.")
	s.follow(0, true)
	s.follow(1, true)
}

func limit(s *step) {
	switch {
	case len(s.Premises) == 1:
		s.say("Every limit of fusible numbers is fusible, and %s is not.", s.number(0))
		s.follow(0, false)
		return
	case s.Numbers[0].Sign() == 0:
		s.say("0 is the least fusible number, so none approaches it from below.")
		return
	case s.holds:
		s.say("%s is fusible. By the Gap lemma a gap that ended there would hold %s, but that is fusible too.", s.number(0), short(s.subject(1)))
	default:
		s.say("%s just below %s is not fusible, so by the Hole lemma a gap ends at %[2]s.", short(s.subject(1)), s.number(0))
	}
	s.follow(0, true)
	s.follow(1, s.holds)
}

func boundByMember(s *step) {
	s.say("%s is fusible, and lies above %s by at most %s.", short(s.subject(0)), s.number(0), s.number(1))
	s.follow(0, true)
}

func boundByGap(s *step) {
	s.say("The gap after %s is known exactly, and it %s at most %s.", s.number(0), is(s.holds), s.number(1))
	s.follow(0, true)
}

const sameUpToTwo = "By the Below two lemma the fusible numbers up to 2 are the tame ones, whose ranks start at 1 and not at 0."

func ord(s *step) {
	s.say("This is the rank of %s, the least fusible number from %s on.", short(s.subject(1)), s.number(0))
	s.follow(0, true)
	s.say(sameUpToTwo)
	s.follow(1, true)
}

func fus(s *step) {
	s.say(sameUpToTwo)
	s.follow(0, true)
}

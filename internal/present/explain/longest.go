package explain

const firstIsLongest = "The cell of z runs from z to z + 1/denominator(z), and its first gap is its longest. From an integer on, no gap is longer than the first."

func boundByFirst(s *step) {
	s.said.idea = firstIsLongest
	s.say("So the gap at %s is no longer than the gap after %s.", s.number(0), short(s.subject(0)))
	s.follow(0)
}

func boundByCell(s *step) {
	s.say("As %s and %s are fusible, the numbers after %s hold a copy of those from %s up to it, so their first gap is no longer.",
		short(s.subject(1)), short(s.subject(2)), s.number(0), short(s.subject(0)))
	s.follow(0)
	s.said.cuts = true
}

func maxGapByCell(s *step) {
	s.said.idea = firstIsLongest
	s.say("The first gap of the cell of %s is at most %s.", s.number(0), s.number(1))
	s.follow(1, 0)
}

func maxGapFrom(s *step) {
	s.say("Every gap from %s on starts at %s or later.", s.number(0), short(s.subject(0)))
	s.follow(0, 1)
}

func maxGapAttained(s *step) {
	s.say("The gap after %s is %s, and none from %s on is longer.", short(s.subject(0)), short(s.fact.Value.Number), s.number(0))
	s.follow(2, 1)
}

func lastGapByBound(s *step) {
	s.say("The gap after %s is 2^-%s, and all later ones are shorter.", short(s.subject(0)), s.number(0))
	s.follow(2, 1)
}

func maxGap(s *step) {
	longer := "every longer gap starts earlier"
	if len(s.Premises) == 1 {
		longer = "no gap is longer"
	}
	s.say("The last gap of length 2^-%s starts at %s or later, and %s.", short(s.subject(0)), s.number(0), longer)
	s.follow(0, 1)
}

package explain

import "strings"

const allMeek = "Every fusible number is meek. This is Conjecture 7.1 of Erickson, Nivasch and Xu, of which fusecert has a machine-checked proof."

// byTheorem explains a fact about the fusible numbers that is the same fact about the meek ones.
func byTheorem(s *step) {
	s.said.idea = allMeek
	s.follow(0)
}

func leastWild(s *step) {
	s.say("Up to 33/16 the tame and the meek numbers are built alike, so none there is wild. The next fusible number is.")
	s.follow(0, 1)
}

func (s *step) gridBelowBound() string { return "on grid " + s.number(0) + " below " + s.number(1) }

func differs(s *step) {
	family, where := "meek", "on grid "+s.number(0)
	if strings.HasPrefix(s.Rule, "agree") {
		family, where = "tame", s.gridBelowBound()
	}
	s.say("%s lies %s, and is fusible but not %s.", short(s.subject(0)), where, family)
	s.follow(0, 1)
}

func countByMeek(s *step) {
	s.said.idea = allMeek
	s.say("The check builds the meek numbers %s as nested halves, and counts them.", s.gridBelowBound())
}

func agreeByCount(s *step) {
	countByMeek(s)
	s.say("It counts as many tame numbers there, and every tame number is fusible.")
}

func agreeBelowWild(s *step) {
	s.say("The least wild number is %s, which is not below %s.", short(s.premise(0).Value.Number), s.number(1))
	s.follow(0)
}

package explain

import (
	"slices"
	"strings"
)

// ideas says what each rule of a recursion does. The tame and the meek numbers share theirs.
var ideas = map[string]string{
	"copy":     "From 1 on, a number is a member exactly when the one that it is a half-size copy of is.",
	"succ":     "The next member is one gap away.",
	"step":     "The gap at r >= 0 is half the gap at the number that r is a copy of, and the gap at r - 1 tells which that is. Below 0 it is -r.",
	"cross":    "A long run of copies is undone at once, and each of them halves the gap.",
	"leave":    "The copies that lead out of a block are counted from those that lead out of its two halves.",
	"run":      "The copies that lead out of a block take ones off the binary digits of a place, so whole periods of digits are counted at once.",
	"interval": "The gap that starts at fus(a), the member of rank a, has length 2^-d(a).",
	"ord":      "ord is the inverse of fus.",
	"fus":      "Rank w^a*k starts the kth copy one unit above the gap after fus(a), and w^a*k + b lies in that copy.",
	"d":        "The gap after fus(a) is 2^-d(a), and each halving of a copy adds 1 to d.",
	"chi":      "For a limit a, the member one gap before fus(a) has rank [a]_chi(a).",
	"top":      "The canonical descent with chi as its parameter is followed down to a bound, a prefix at a time.",
	"cost":     "One more term w^e in the exponent raises d by an amount that many exponents share.",
	"hardy":    "H_(a+b) is H_a after H_b, H_k adds k, H_(w*k) doubles k times, and at n a limit a gives way to [a]_n.",
}

func idea(rule string) string {
	_, name := splitRule(rule)
	return ideas[name]
}

// recursion gives the value of a line and of its premises, and goes on with the last premise that a claim could state.
func recursion(s *step) {
	s.said.idea = idea(s.Rule)
	var from []string
	last := -1
	for i := range s.Premises {
		if _, statable := s.premise(i).Kind.Signature(); statable {
			last = i
			if text := shortStatement(s.premise(i)); !slices.Contains(from, text) {
				from = append(from, text)
			}
		}
	}
	if last < 0 {
		s.say("  %s.", shortStatement(s.fact))
	} else {
		s.say("  %s, from %s.", shortStatement(s.fact), strings.Join(from, " and "))
		s.follow(last)
	}
	s.said.cuts = len(s.Premises) > len(s.said.premises)
}

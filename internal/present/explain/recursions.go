package explain

import "strings"

// glosses says what each rule of a recursion does. The tame and the meek numbers share theirs.
var glosses = map[string]string{
	"low":      "the Below two lemma decides a number below 2 by counting binary ones",
	"shift":    "a member plus a natural number is a member",
	"copy":     "from 1 on, a number is a member exactly when the one that it is a half-size copy of is",
	"member":   "a number is a member exactly when a whole gap lies between it and the next member",
	"succ":     "the next member is one gap away",
	"step":     "the gap at r >= 0 is half the gap at the number that r is a copy of, and below 0 it is -r",
	"cross":    "all the steps that keep r - 1 in one block of the numbers below 2 are taken at once",
	"leave":    "the steps out of a block are counted from those out of its two halves",
	"interval": "the gap that starts at fus(a) has length 2^-d(a)",
	"ord":      "ord is the inverse of fus",
	"fus":      "rank w^a*k starts the kth copy one unit above the gap after fus(a), and w^a*k + b lies in that copy",
	"d":        "the gap after fus(a) is 2^-d(a), and each halving of a copy adds 1 to d",
	"chi":      "for a limit a, the member one gap before fus(a) has rank [a]_chi(a)",
	"top":      "the canonical descent with chi as its parameter is followed down to a bound, a prefix at a time",
	"cost":     "one more term w^e in the exponent raises d by an amount that many exponents share",
	"hardy":    "H_(a+b) is H_a after H_b, H_k adds k, H_(w*k) doubles k times, and at n a limit a gives way to [a]_n",
}

func gloss(rule string) string {
	_, name := splitRule(rule)
	return glosses[name]
}

// recursion names what a line computes, and lists the rules that the computation takes.
func recursion(s *step) {
	t := s.proof.census.below(s.index)
	rules := "these rules"
	if t.partial {
		rules = "rules that include these"
	} else if len(t.rules) == 1 {
		rules = "this rule"
	}
	s.say("%s in %s, by %s:", s.computation(), t.size(), rules)
	for _, rule := range t.rules {
		if t.partial {
			s.say("  %s: %s.", rule, gloss(rule))
		} else {
			s.say("  %s (%s): %s.", rule, counted(t.uses[rule], "line"), gloss(rule))
		}
	}
}

// computation returns the start of a sentence about what the line finds.
func (s *step) computation() string {
	var args []string
	for _, a := range s.Ordinals {
		args = append(args, short(a))
	}
	for _, x := range s.Numbers {
		args = append(args, short(x))
	}
	function := s.Rule
	switch family, name := splitRule(s.Rule); name {
	case "copy", "member":
		return "That " + args[0] + " " + is(s.holds) + " " + family + " is decided"
	case "step", "cross", "interval":
		function = family + ".gap"
	}
	return "The check computes " + function + "(" + strings.Join(args, ", ") + ")"
}

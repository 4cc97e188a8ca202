package explain

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/effort"
)

const (
	aboutArrows = "k arrows grow as F_(k+1) does, where F_a is H_(w^a):"
	aboutSteps  = "Each step of the number after k arrows does about as much as F_k, which is H_(w^k):"
	aboutOmega  = "F_w, which is H_(w^w), grows as the number of arrows does:"
	aboutD      = "The recurrence for d passes every power of w whose exponent a descent with parameter 2 reaches:"
	aboutTameD  = "If x ends in w^a*n, the tame d(w^w^w^x) is at least H_a(n), and n may be raised to d(w^x):"
	aboutRanks  = "The gap after the member of rank a is 2^-d(a):"
	aboutWalks  = "A walk along the binary digits stops before some blocks, each of which acts on the exponent as an F_k does:"
	aboutValues = "By the definitions and by exact values:"
)

// comparisonIdeas says why each rule that yields a comparison holds. It is empty for one that only joins its premises.
var comparisonIdeas = map[string]string{
	"term.hardy": "", "term.fgh": "", "term.reciprocal": "", "order.chain": "", "order.weaken": "", "order.cancel": "",
	"term.graham": "", "term.tame.d": "", "term.meek.d": "",
	"term.gap": "", "term.tame.gap": "", "term.meek.gap": "", "term.maxgap": "",

	"term.number":           "By exact arithmetic:",
	"order.inverse":         "By exact arithmetic:",
	"term.arrows":           "Arrows grow with their base, their number and their last operand:",
	"term.fgh.eps0":         "F_eps0 is increasing:",
	"order.least":           "Every value here is positive, and a whole one is at least 1:",
	"order.operand":         "Arrows and Hardy functions do not lower their operand:",
	"order.value":           aboutValues,
	"order.unfold":          aboutValues,
	"hardy.descent":         "A canonical descent with parameters up to n does not raise the Hardy value at n:",
	"hardy.absorb":          "A larger operand gains more than a slower function applied afterwards:",
	"arrows.upper":          aboutArrows,
	"arrows.lower":          aboutArrows,
	"arrows.upper.repeated": aboutSteps,
	"arrows.lower.repeated": aboutSteps,
	"arrows.upper.diagonal": aboutOmega,
	"arrows.lower.diagonal": aboutOmega,
	"tame.descent":          aboutD,
	"meek.descent":          aboutD,
	"tame.hardy":            aboutTameD,
	"tame.nested":           aboutTameD,
	"meek.hardy":            "For e > w, the meek d(w^w^e) exceeds F_e(2), which is H_(w^e)(2):",
	"tame.rank":             aboutRanks,
	"meek.rank":             aboutRanks,
	"tame.later":            "From an integer on, no tame gap is longer than the first:",
	"gap.tame":              "The next tame number is fusible:",
	"gap.later":             "No gap in a cell, or from an integer on, is longer than the first:",
	"maxgap.lower":          "The longest gap from a point on is no shorter than any other there:",
	"maxgap.upper":          "The longest gap from a point on is the first gap of one of the cells that cover those numbers:",
	"walk.upper":            aboutWalks,
	"walk.lower":            aboutWalks,
}

// sides splits the text of a comparison. No expression holds a sign of order.
func sides(fact *cert.Statement) (left, sign, right string) {
	if left, right, weak := strings.Cut(fact.Tree, " <= "); weak {
		return left, "<=", right
	}
	left, right, _ = strings.Cut(fact.Tree, " < ")
	return left, "<", right
}

// readEquations marks the lines that only rewrite an expression, so that their two sides are equal.
func readEquations(lines []cert.Line, facts []*cert.Statement) []bool {
	equations := make([]bool, len(lines))
	for i, line := range lines {
		if facts[i].Kind != cert.KindCompare {
			continue
		}
		left, _, right := sides(facts[i])
		rewrites := joins(line)
		for _, premise := range line.Premises {
			rewrites = rewrites && equations[premise]
		}
		equations[i] = left == right || comparisonIdeas[line.Rule] == aboutValues || rewrites
	}
	return equations
}

// joins reports whether a line adds no idea to those of its premises.
func joins(line cert.Line) bool {
	return comparisonIdeas[line.Rule] == "" || line.Rule == "term.arrows" && line.Numbers[0].Equal(line.Numbers[1])
}

// comparison gives the idea and the values of a step, or goes on to the steps that a line joins.
func comparison(s *step) {
	left, sign, right := sides(s.fact)
	idea := comparisonIdeas[s.Rule]
	switch {
	case left == right:
		s.say("Both sides are the same.")
		return
	case s.proof.equations[s.index]:
		idea, sign = aboutValues, "="
	case joins(s.Line):
		s.say("The steps below form a chain, in which each function keeps the order of its operand and 1/x reverses it.")
		s.followSteps()
		return
	case idea == aboutRanks:
		sign = "="
	case s.Rule == "maxgap.upper" || s.Rule == "tame.nested":
		s.followSteps()
	}
	s.say("%s", idea)
	s.say("  %s %s %s.", effort.Cut(left), sign, effort.Cut(right))
	s.said.cuts = s.said.cuts || len(s.said.premises) == 0 && len(s.Premises) > 0
}

// mostJoined is how many lines are searched for the steps of one comparison.
const mostJoined = 1 << 9

// followSteps asks for the steps that a comparison joins to be explained next, in the order of the chain.
// It passes over those that only regroup Hardy functions.
func (s *step) followSteps() {
	visits := 0
	var visit func(index int)
	visit = func(index int) {
		line := s.proof.lines[index]
		left, _, right := sides(s.proof.facts[index])
		switch visits++; {
		case visits > mostJoined:
			s.said.cuts = true
		case left == right:
		case s.proof.equations[index] && strings.HasPrefix(left, "hardy(") && strings.HasPrefix(right, "hardy("):
			s.said.cuts = true
		case s.proof.equations[index] || !joins(line):
			s.said.premises = append(s.said.premises, index)
		default:
			for _, premise := range line.Premises {
				visit(premise)
			}
		}
	}
	for _, premise := range s.Premises {
		visit(premise)
	}
}

package check_test

import (
	"fmt"

	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// A drawer makes random lines. They are often wrong, and their values are mostly small enough to compute.
type drawer struct {
	trial.Random
	answers map[string]*proof.Line
}

func (r drawer) of(choices ...string) string { return choices[r.IntN(len(choices))] }
func (r drawer) upTo(most int) string        { return fmt.Sprint(1 + r.IntN(most)) }
func (r drawer) direction() string           { return r.of("0", "1") }
func (r drawer) base() string                { return r.of("2", "2", "3", "4", "5", "9") }
func (r drawer) point() string               { return r.Rational(-0.2, 2.3).String() }
func (r drawer) cell() string                { return r.Dyadic(0, 2.3, r.IntN(5)).String() }
func (r drawer) rank() string                { return r.Ordinal(3, 3, 1).String() }

func (r drawer) level() string {
	return r.of("0", "1", "2", "5", "w", "w + 1", "w*2", "w*3 + 2", "w^2", "w^2 + w", "w^2*2", "w^3", "w^w", "w^w + 1")
}

func (r drawer) proved(format string, args ...any) *proof.Line {
	question := fmt.Sprintf(format, args...)
	if r.answers[question] == nil {
		r.answers[question] = proved(question)
	}
	return r.answers[question]
}

// from offers x <= y for a y that is not much larger.
func (r drawer) from(x int) *proof.Line { return inOrder(fmt.Sprint(x), fmt.Sprint(x+r.IntN(2))) }

// wholes offers a comparison of two positive integers.
func (r drawer) wholes() *proof.Line {
	switch n := r.from(1 + r.IntN(4)); r.IntN(6) {
	case 0:
		return by("term.hardy", r.level(), n)
	case 1:
		return by("term.fgh", r.of("0", "1", "2", "w"), n)
	case 2:
		return arrowsOf(r.base(), r.upTo(3), n)
	default:
		return n
	}
}

// anyTerm offers a comparison whose left side has any form.
func (r drawer) anyTerm() *proof.Line {
	switch r.IntN(8) {
	case 0:
		return by("term.reciprocal", "", r.anyTerm())
	case 1:
		return by(r.of("term.gap", "term.tame.gap", "term.meek.gap", "term.maxgap"), r.point())
	case 2:
		return by(r.of("term.tame.d", "term.meek.d"), r.rank())
	case 3:
		return by("term.fgh.eps0", "1, 1")
	case 4:
		return by("term.hardy", r.level(), r.wholes())
	}
	return r.wholes()
}

// scaled offers n times the scale of a base, or twice n for the base 0, and a number that is not much larger.
func (r drawer) scaled(base string, n int) (line *proof.Line, bound int) {
	log := map[string]int{"0": 1, "2": 0, "3": 2, "4": 2, "5": 3, "9": 4}[base]
	bound = n<<log + r.IntN(2)
	if line = inOrder(fmt.Sprint(n<<log), fmt.Sprint(bound)); log > 0 {
		line = chained(by("order.value", "0", r.proved("hardy(w*%d, %d)", log, n)), line)
	}
	return line, bound
}

func (r drawer) fewArrows(base string) (arrows *proof.Line, value int) {
	k := r.upTo(3)
	_, _ = fmt.Sscan(base, &value)
	return arrowsOf(base, k, plain("1")), value
}

func (r drawer) descent(a, b string) (descent, large *proof.Line) {
	k := 1 + r.IntN(3)
	return descending(a, b, fmt.Sprint(k)), r.from(k)
}

// walk offers a walk from a number whose gap can be computed.
func (r drawer) walk(rule string) *proof.Line {
	from, denominator := r.Dyadic(2, 2.76, 2+r.IntN(6)).String(), r.of("1", "1", "2", "16")
	if r.IntN(2) == 0 {
		den := []int{3, 5, 7, 15, 25, 31, 100}[r.IntN(7)]
		from, denominator = fmt.Sprintf("2 + %d/%d", r.IntN(1+den*63/100), den), r.of("1", fmt.Sprint(den), fmt.Sprint(den))
	}
	return byf(rule, "%s, %d, %s", from, r.IntN(1<<r.IntN(7)), denominator)()
}

// line offers a line of a rule, or nil if the rule yields no comparison.
func (r drawer) line(rule string) *proof.Line {
	switch base := r.base(); rule {
	case "term.number":
		return inOrder(r.point(), r.point())
	case "term.hardy":
		return by(rule, r.level(), r.wholes())
	case "term.fgh":
		return by(rule, r.of("0", "1", "2", "3", "w"), r.wholes())
	case "term.arrows":
		return by(rule, base+", "+r.base(), r.from(1+r.IntN(3)), r.wholes())
	case "term.reciprocal", "order.weaken", "order.least", "order.operand":
		return by(rule, "", r.anyTerm())
	case "term.fgh.eps0":
		return by(rule, r.upTo(2)+", "+r.upTo(2))
	case "term.tame.d", "term.meek.d":
		return by(rule, r.rank())
	case "term.gap", "term.tame.gap", "term.meek.gap", "term.maxgap", "gap.tame":
		return by(rule, r.point())
	case "order.chain":
		return chained(r.from(1+r.IntN(2)), r.from(1+r.IntN(2)))
	case "order.cancel":
		return by(rule, "", by("term.arrows", "2, "+r.of("2", "3"), r.from(1+r.IntN(2)), r.wholes()))
	case "order.inverse":
		return byf(rule, "%s/%s, %s/%s, %s", r.upTo(3), r.upTo(3), r.upTo(3), r.upTo(3), r.direction())()
	case "order.value":
		return by(rule, r.direction(), r.proved("%s", r.of("hardy(w*2 + 1, "+r.upTo(9)+")", "tame.d(w^2*"+r.upTo(3)+")",
			"meek.d(w^"+r.upTo(5)+")", "tame.gap("+r.cell()+")", "meek.gap("+r.cell()+")", "maxgap("+r.cell()+")")))
	case "order.unfold":
		return by(rule, r.direction(), r.anyTerm())
	case "hardy.descent":
		descent, large := r.descent(r.level(), r.level())
		return by(rule, "", descent, large)
	case "hardy.absorb":
		e := r.of("1", "2", "3", "w")
		descent, large := r.descent(e, r.upTo(3))
		return byf(rule, "w^%s*%s + %s, %s", e, r.upTo(2), r.of("0", "1", "w"), r.upTo(3))(descent, large)
	case "arrows.upper":
		scaled, _ := r.scaled(base, 1+r.IntN(4))
		return by(rule, base+", "+r.upTo(2), scaled)
	case "arrows.upper.repeated":
		arrows, value := r.fewArrows(base)
		scaled, _ := r.scaled(base, value)
		if arrows = by("order.unfold", "0", arrows); base != "2" {
			arrows = by("term.hardy", "w*"+map[string]string{"3": "2", "4": "2", "5": "3", "9": "4"}[base], arrows)
		}
		return by(rule, base+", "+r.upTo(3), chained(arrows, scaled))
	case "arrows.upper.diagonal":
		scaled, bound := r.scaled("2", 1+r.IntN(3))
		return by(rule, "2", scaled, inOrder(r.upTo(3), fmt.Sprint(bound)))
	case "arrows.lower":
		twice, _ := r.scaled("0", 1+r.IntN(4))
		return by(rule, r.upTo(3), twice)
	case "arrows.lower.repeated":
		arrows, value := r.fewArrows(base)
		twice, _ := r.scaled("0", value/2)
		return by(rule, r.upTo(3), chained(twice, by("order.unfold", "1", arrows)))
	case "arrows.lower.diagonal":
		return by(rule, "", r.from(1+r.IntN(3)))
	case "tame.descent", "meek.descent":
		a, c := r.level(), r.level()
		return byf(rule, "w^(%s)*%s + %s, %s", a, r.upTo(2), r.of("0", "0", "1"), c)(descending(a, c, "2"))
	case "tame.hardy":
		return by(rule, r.of("1", "1", "2"))
	case "tame.nested":
		return by(rule, "1", chained(inOrder(r.upTo(3), "3"), by("order.value", "1", r.proved("tame.d(w)"))))
	case "tame.rank", "meek.rank":
		return by(rule, r.direction(), r.proved("%sfus(%s)", rule[:5], r.Ordinal(3, 3)))
	case "tame.later":
		return by(rule, r.point()+", "+r.of("0", "1", "2"))
	case "gap.later":
		return by(rule, r.point()+", "+r.cell())
	case "maxgap.lower":
		return by(rule, r.point(), by("fusible.low", r.cell()))
	case "maxgap.upper":
		z := r.of("0", "1", "2", "1/2", "3/2")
		bounded := func(z string) *proof.Line {
			exact := chained(by("order.unfold", "1", by("term.meek.gap", z)), by("order.value", "0", r.proved("meek.gap(%s)", z)))
			return chained(exact, inOrder(map[string]string{"0": "1/2", "1/2": "1/4", "1": "1/8", "3/2": "1/32", "2": "2^-10"}[z], "2^-"+base))
		}
		if end, ends := map[string]string{"1/2": "1", "3/2": "2"}[z]; ends {
			return by(rule, r.point(), bounded(z), by(rule, end, bounded(end)))
		}
		return by(rule, r.point(), bounded(z))
	case "walk.upper", "walk.lower":
		return r.walk(rule)
	}
	return nil
}

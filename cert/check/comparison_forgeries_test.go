package check_test

import "github.com/fusecert/fusecert/internal/search/proof"

// Most of the lines here would yield a false comparison, and the others one with a side that has no value.

const (
	wantedLater    = "wanted a number from"
	wantedNatural  = "wanted an integer from 0 on"
	wantedPositive = "wanted an integer from 1 on"
	wantedBase     = "wanted an integer from 2 on"
	wantedRank     = "wanted a positive ordinal"
	wantedForm     = "wanted an expression of the form "
)

func unfolding(e *proof.Line) *proof.Line { return by("order.unfold", "0", e) }

func termForgeries() []forgery {
	gap, graham := by("term.gap", "1"), by("term.graham", "")
	all := []forgery{
		misuse(inOrder("2", "1"), wantedLater),
		misuse(by("term.hardy", "w", plain("0")), wantedPositive),
		misuse(by("term.hardy", "w", plain("3/2")), wantedPositive),
		misuse(by("term.hardy", "w", gap), "wanted a whole operand"),
		misuse(by("term.hardy", "w", proved("fusible(0)")), "wanted a premise about compare"),
		misuse(by("term.fgh", "1", by("term.reciprocal", "", graham)), "wanted a whole operand"),
		misuse(by("term.fgh", "1", by("order.least", "", gap)), wantedPositive),
		misuse(by("term.arrows", "3, 2", plain("1"), plain("1")), "wanted a base from 3 on"),
		misuse(by("term.arrows", "1, 1", plain("1"), inOrder("1", "2")), wantedBase),
		misuse(by("term.arrows", "2, 5/2", plain("2"), plain("2")), wantedBase),
		misuse(arrowsOf("2", "0", plain("2")), wantedPositive),
		misuse(by("term.reciprocal", "", inOrder("-1", "1")), "wanted a positive operand"),
		misuse(by("term.reciprocal", "", inOrder("0", "1")), "wanted a positive operand"),
		misuse(by("term.graham", "", graham), "wanted no more premises"),
		misuse(by("term.fgh.eps0", "2, 1"), wantedLater),
		misuse(by("term.fgh.eps0", "0, 1"), wantedPositive),
		misuse(by("term.tame.d", "0"), wantedRank),
		misuse(by("term.meek.d", "0"), wantedRank),
	}
	for _, rule := range []string{"term.gap", "term.tame.gap", "term.meek.gap", "term.maxgap", "gap.tame"} {
		all = append(all, misuse(by(rule, "1, 2"), "wanted 0 ordinals and 1 numbers"))
	}
	return all
}

func orderForgeries() []forgery {
	graham := by("term.graham", "")
	return []forgery{
		misuse(chained(inOrder("2", "3"), plain("1")), "wanted 3, found 1"),
		misuse(chained(by("term.hardy", "2", plain("1")), by("term.hardy", "1", plain("1"))), "wanted hardy(2, 1), found hardy(1, 1)"),
		misuse(chained(by("term.hardy", "w", plain("5")), by("term.hardy", "1", plain("5"))), "wanted hardy(w, 5), found"),
		misuse(chained(by("term.hardy", "1", plain("2")), by("term.hardy", "1", plain("1"))), "wanted hardy(1, 2), found"),
		misuse(chained(by("term.tame.gap", "33/16"), by("term.gap", "33/16")), "wanted M(33/16), found"),
		misuse(by("order.weaken", "", proved("fusible(0)")), "wanted a premise about compare"),
		misuse(by("order.cancel", "", by("term.arrows", "2, 3", plain("1"), plain("2"))), "wanted 2^2, found 3^2"),
		misuse(by("order.cancel", "", by("term.arrows", "2, 2", inOrder("1", "2"), plain("3"))), "wanted 2^3, found 2^^3"),
		misuse(by("order.cancel", "", plain("1")), wantedForm+"arrows"),
		misuse(by("order.least", "", plain("-1")), "wanted no plain number"),
		misuse(by("order.operand", "", by("term.reciprocal", "", plain("2"))), wantedForm+"hardy"),
		misuse(by("order.inverse", "2, 1/3, 0"), "wanted the smaller side first"),
		misuse(by("order.inverse", "2, 1, 1"), "wanted the smaller side first"),
		misuse(by("order.inverse", "-1, -2, 0"), "wanted a positive operand"),
		misuse(by("order.inverse", "2, 1/2, 2"), "wanted a direction of 0 or 1"),
		misuse(by("order.value", "0"), "wanted a premise that gives a value, found none"),
		misuse(by("order.value", "0", proved("succ(1)")), "wanted a premise that gives a value, found succ(1)"),
		misuse(by("order.unfold", "-1", graham), "wanted a direction of 0 or 1"),
		misuse(unfolding(by("term.hardy", "1", by("term.hardy", "w", plain("3")))), "wanted no term of 1 to vanish"),
		misuse(unfolding(by("term.hardy", "w + 1", plain("3"))), "wanted a limit ordinal"),
		misuse(unfolding(by("term.hardy", "w", graham)), wantedForm+"number"),
		misuse(unfolding(arrowsOf("2", "2", graham)), wantedForm+"number"),
		misuse(unfolding(by("term.arrows", "2, 2", graham, plain("3"))), wantedForm+"number"),
		misuse(unfolding(by("term.tame.gap", "33/16")), wantedForm+"reciprocal"),
		misuse(unfolding(by("term.reciprocal", "", by("term.hardy", "1", plain("1")))), wantedForm+"reciprocal"),
	}
}

func growthForgeries() []forgery {
	twiceOne := valueOf("hardy(w, 1)")
	doubled := func(e *proof.Line) *proof.Line { return by("term.hardy", "w*2", e) }
	twoBeforeOne := chained(twiceOne, by("order.unfold", "1", arrowsOf("2", "2", plain("1"))))
	all := []forgery{
		misuse(by("hardy.descent", "", descending("w", "5", "2"), plain("2")), "wanted a descent, found not"),
		misuse(by("hardy.descent", "", descending("w", "5", "5"), plain("2")), "wanted 5, found 2"),
		misuse(by("hardy.absorb", "w, 1", descending("3", "3", "2"), plain("2")), "wanted a descent from 1 to a successor"),
		misuse(by("hardy.absorb", "w^w, 1", descending("w", "w", "2"), plain("2")), "to a successor"),
		misuse(by("hardy.absorb", "w, 1", descending("1", "3", "2"), plain("2")), "wanted a descent, found not"),
		misuse(by("hardy.absorb", "w, 0", descending("1", "1", "2"), plain("2")), wantedPositive),
		misuse(by("hardy.absorb", "0, 1", descending("1", "1", "2"), plain("2")), wantedRank),
		misuse(by("arrows.upper", "9, 1", plain("1")), wantedForm+"hardy"),
		misuse(by("arrows.upper", "9, 1", by("term.hardy", "1", plain("1"))), "wanted hardy(w*4, n)"),
		misuse(by("arrows.upper", "1, 1", plain("1")), wantedBase),
		misuse(by("arrows.upper", "2, 0", plain("1")), wantedPositive),
		misuse(by("arrows.upper.diagonal", "2", plain("2"), inOrder("1", "3")), "wanted 2, found 3"),
		misuse(by("arrows.upper.diagonal", "2", plain("3"), plain("3")), "wanted fewer arrows than 3"),
		misuse(by("arrows.upper.repeated", "2, 3", unfolding(arrowsOf("9", "2", plain("1")))), "wanted two arrows or more after 2"),
		misuse(by("arrows.upper.repeated", "3, 9", doubled(unfolding(arrowsOf("3", "1", plain("1"))))), "wanted two arrows or more after 3"),
		misuse(by("arrows.upper.repeated", "2, 0", arrowsOf("2", "2", plain("1"))), wantedPositive),
		misuse(by("arrows.upper.repeated", "2, 1", plain("2")), wantedForm+"arrows"),
		misuse(by("arrows.upper.repeated", "2, 1", arrowsOf("2", "2", by("term.graham", ""))), wantedForm+"number"),
		misuse(by("arrows.lower", "1", valueOf("hardy(1, 3)")), "wanted hardy(w, n)"),
		misuse(by("arrows.lower", "0", twiceOne), wantedPositive),
		misuse(by("arrows.lower.repeated", "1", arrowsOf("2", "2", plain("1"))), wantedForm+"hardy"),
		misuse(by("arrows.lower.repeated", "0", twoBeforeOne), wantedPositive),
		misuse(by("arrows.lower.diagonal", "", plain("3")), "wanted more arrows than 3"),
		misuse(by("tame.hardy", "0"), wantedRank),
		misuse(by("tame.nested", "0", by("term.tame.d", "1")), wantedRank),
		misuse(by("tame.nested", "1", by("term.graham", "")), "wanted tame.d(w), found graham"),
		misuse(by("meek.hardy", "0"), "wanted an ordinal above w"),
	}
	for _, rule := range []string{"tame.descent", "meek.descent"} {
		all = append(all,
			misuse(by(rule, "w^w, 100", descending("w", "100", "2")), "wanted a descent, found not"),
			misuse(by(rule, "w^w, 100", descending("w", "100", "100")), "wanted a premise about descends(w, 100, 2)"),
			misuse(by(rule, "0, 0", descending("0", "0", "2")), wantedRank))
	}
	return all
}

func tinyForgeries() []forgery {
	return []forgery{
		misuse(by("tame.rank", "0", proved("meek.fus(w^w + 1)")), "wanted a premise about tame.fus"),
		misuse(by("meek.rank", "0", proved("tame.fus(w^w + 1)")), "wanted a premise about meek.fus"),
		misuse(by("tame.later", "0, 1"), wantedLater),
		misuse(by("tame.later", "1, 7/8"), wantedNatural),
		misuse(by("gap.later", "0, 1"), "wanted a cell that holds 0"),
		misuse(by("gap.later", "1, 7/8"), "wanted a cell that holds 1"),
		misuse(by("gap.later", "1/2, 1/3"), "wanted a dyadic number from 0 on"),
		misuse(by("maxgap.lower", "1", proved("fusible(0)")), "wanted a fusible number from 1 on"),
		misuse(by("maxgap.lower", "1/4", proved("not fusible(1/4)")), "whose answer is true"),
		misuse(by("maxgap.upper", "0", by("term.gap", "1")), wantedLater),
		misuse(by("maxgap.upper", "1", by("term.maxgap", "1")), wantedForm+"gap"),
		misuse(by("maxgap.upper", "15/16", by("term.gap", "15/16")), "wanted a premise about compare, found none"),
		misuse(by("maxgap.upper", "15/16", by("term.gap", "15/16"), by("term.maxgap", "1")), "wanted gap(15/16), found maxgap(1)"),
		misuse(by("maxgap.upper", "1/2", gapUpTo("1/2", "1/4", "1"), by("maxgap.upper", "2", gapUpTo("2", "2^-10", "1"))),
			"wanted maxgap(1), found maxgap(2)"),
	}
}

func walkForgeries() (all []forgery) {
	for _, rule := range []string{"walk.upper", "walk.lower"} {
		all = append(all,
			misuse(by(rule, "3/2, 0, 1"), "wanted a number in [2, 3)"),
			misuse(by(rule, "7/2, 0, 1", proved("meek.gap(5/2)")), "wanted a number in [2, 3)"),
			misuse(by(rule, "3, 0, 1", proved("tame.gap(2)")), "wanted a premise about meek.gap"),
			misuse(by(rule, "5/2, -1, 1"), wantedNatural),
			misuse(by(rule, "5/2, 1/2, 1"), wantedNatural),
			misuse(by(rule, "2, 3, 1"), "wanted a walk that ends before its last block"),
			misuse(by(rule, "8/3, 0, 2"), wantedPositive),
			misuse(by(rule, "8/3, 0, 3/2"), wantedPositive),
			misuse(by(rule, "7/3, 1, 3"), "wanted only blocks from B_2 on"))
	}
	return append(all,
		misuse(by("walk.lower", "8/3, 0, 1"), wantedPositive),
		misuse(by("walk.lower", "2, 0, 1"), "wanted only blocks from B_3 on"),
		misuse(by("walk.upper", "5/2 - 2^-40, 0, 2"), "wanted digits that never end"),
		misuse(by("walk.upper", "5/2, 0, 1"), wantedPositive))
}

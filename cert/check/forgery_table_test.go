package check_test

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/proof"
)

const nineEighths = "(0~0)~(0~(0~0))"

func treeForgeries() []forgery {
	return []forgery{
		misuse(by("zero", "1/3"), "wanted 0 ordinals and 0 numbers, found 0 and 1"),
		misuse(by("zero", "", treeOf("0~0")), "wanted no more premises"),
		misuse(onOrdinals("zero", finite(1)), "wanted 0 ordinals and 0 numbers, found 1 and 0"),
		misuse(by("axiom", ""), "wanted a known rule"),
		lie("tree", "fusible(17/16)", "less than 1 apart", treeOf("0"), treeOf(nineEighths)),
		lie("tree", "fusible(17/16)", "less than 1 apart", treeOf(nineEighths), treeOf("0")),
		lie("tree", "fusible(5/8)", "wanted a tree, found only not fusible(1/4)", treeOf("0"), proved("not fusible(1/4)")),
		lie("tree", "fusible(1/4)", "wanted a premise about fusible, found none", treeOf("0")),
		misuse(by("tree", "", treeOf("0"), treeOf("(0~0)~(0~0)")), "less than 1 apart"),
		lie("value", "value(0) = 1/2", "wanted a tree", by("fusible.low", "1/2")),
		misuse(by("valid", "0, 1/2, 5"), "wanted 0 ordinals and 2 numbers, found 0 and 3"),
		misuse(&proof.Line{Rule: "valid", Numbers: statement("valid(0 ~ 0)").Numbers, Hints: []byte{0}}, "wanted no more hints"),
		lie("fuse", "1/4 ~ 0 = 5/8", "found not fusible(1/4)", proved("not fusible(1/4)"), treeOf("0")),
		lie("fuse", "0 ~ 1/4 = 5/8", "found not fusible(1/4)", treeOf("0"), proved("not fusible(1/4)")),
		lie("fuse", "0 ~ 9/8 = 17/16", "less than 1 apart", treeOf("0"), treeOf(nineEighths)),
		lie("height.tree", "height(3/4, 1)", "wanted a tree for 3/4", treeOf("0~0")),
		lie("height.tree", "height(1/2, 2)", "wanted a tree of height 2", treeOf("0~0")),
		lie("height.low", "not height(1/2, 1)", "wanted a height below"),
		lie("height.low", "not height(1, 2)", "wanted a height below"),
		lie("height.low", "not height(3/4, 2)", "wanted a height below"),
		misuse(by("height.low", "1/2, -1"), "wanted an integer from 0 on"),
		lie("height.high", "not height(11/8, 4)", "wanted a height above 4", proved("hmax(11/8)")),
		misuse(by("height.high", "1/2, 3/2", proved("hmax(1/2)")), "wanted an integer from 0 on"),
		misuse(by("height.high", "1/2, 4/3", proved("hmax(1/2)")), "wanted an integer from 0 on"),
		lie("height.next", "height(1, 1)", "wanted a height from e(z) and 2z on", proved("fusible(5/4)")),
		lie("height.next", "height(1/4, 1)", "wanted a height from e(z) and 2z on", proved("fusible(1/2)")),
		lie("height.next", "height(1/2, 2)", "wanted a premise about fusible(5/8)", proved("fusible(3/4)")),
		misuse(by("height.next", "1/2, 3/2", proved("fusible(3/4)")), "wanted an integer from 0 on"),
		lie("hmin", "hmin(1/4) = 2", "whose answer is true", proved("not fusible(1/4)")),
		lie("hmax.gap", "hmax(1/4) = 1", "whose answer is true", proved("not fusible(1/4)"), proved("succ(1/4)")),
		lie("count.height", "count.height(2) = 3", "wanted a premise about count(2, 5/4)", proved("count(2, 1)")),
		misuse(by("count.height", "1/2", proved("count(0, 5/4)")), "wanted an integer from 0 on"),
		lie("height.none", "not height(1/2, 1)", "wanted a number that is not fusible", treeOf("0~0")),
		misuse(by("height.none", "1/4, 1/2", proved("not fusible(1/4)")), "wanted an integer from 0 on"),
	}
}

func memberForgeries() []forgery {
	quarter := proved("not fusible(1/4)")
	// This atlas is right on grid 2. Read on grid 3, it would lack 7/8.
	coarse := automaton{[][2]int{{0, 0}, {1, 1}, {2, 0}, {2, 2}, {2, 3}}, [3]int{4, 1, 1}}.line(2)
	return []forgery{
		lie("fusible.low", "not fusible(2)", "wanted a number below 2"),
		lie("fusible.shift", "fusible(1/4)", "wanted an integer from 0 on", treeOf("0")),
		lie("fusible.shift", "fusible(1/3)", "wanted an integer from 0 on", treeOf("0")),
		lie("fusible.shift", "fusible(1/4)", "wanted an integer from 0 on", proved("fusible(5/4)")),
		lie("fusible.shift", "fusible(17/16)", "whose answer is true", proved("not fusible(1/16)")),
		lie("fusible.shift", "fusible(1/4)", "wanted a premise about fusible", by("valid", "1/4, 0")),
		lie("fusible.atlas", "not fusible(1/2)", "wanted a point outside the atlas", coarse),
		lie("fusible.atlas", "not fusible(7/8)", "wanted an atlas of grid 3, found grid 2", coarse),
		lie("fusible.atlas", "not fusible(3)", "wanted a dyadic number in [0, 3)", coarse),
		misuse(by("fusible.atlas", "-3/4", coarse), "wanted a dyadic number in [0, 3)"),
		misuse(by("fusible.atlas", "5/12", coarse), "wanted a dyadic number in [0, 3)"),
		lie("fusible.hole", "not fusible(1/2)", "wanted a positive dyadic hole", proved("not fusible(1/3)")),
		misuse(by("fusible.hole", "-1/4", proved("not fusible(-1/2)")), "wanted a positive dyadic hole"),
		lie("fusible.hole", "not fusible(0)", "wanted a hole next to 0", quarter),
		lie("fusible.hole", "not fusible(1/2)", "wanted a hole next to 1/2", quarter),
		lie("fusible.hole", "not fusible(3/4)", "whose answer is false", treeOf("0~0")),
		lie("fusible.meek", "not fusible(8449/4096)", "wanted a premise about meek", proved("not tame(8449/4096)")),
		lie("fusible.bound", "fusible(1/4)", "whose answer is true", proved("not gap(0) <= 1/4")),
		lie("fusible.bound", "fusible(4/3)", "wanted a dyadic number", proved("gap(1/3) <= 1")),
		lie("wild", "wild(1/2)", "wanted a premise about tame(1/2)", treeOf("0~0"), proved("not tame(1/4)")),
	}
}

func gapForgeries() []forgery {
	half, threeQuarters := treeOf("0~0"), treeOf("0~(0~0)")
	return []forgery{
		lie("succ", "succ(1/2) = 1", "wanted a hole just below 1", proved("fusible(1)"), half),
		lie("succ", "succ(1/2) = 1/2", "wanted the gap that holds 1/2", half, proved("not fusible(1/4)")),
		lie("succ", "succ(0) = 3/4", "wanted the gap that holds 0", threeQuarters, proved("not fusible(5/8)")),
		lie("succ", "succ(0) = 1/4", "whose answer is true", proved("not fusible(1/4)"), proved("not fusible(1/8)")),
		lie("succ", "succ(1/2) = 1", "wanted a premise about fusible(1/2)", proved("fusible(1)"), proved("not fusible(1/4)")),
		lie("gap", "gap(1/4) = 1/2", "wanted a premise about succ(1/4)", proved("succ(1/2)")),
		lie("gap", "gap(33/16) = 2^-11", "wanted a premise about succ", proved("tame.succ(33/16)")),
		lie("weaksucc", "weaksucc(1/4) = 1/4", "wanted a premise about fusible(1/4)", half),
		lie("pred", "pred(1) = 0", "wanted 1 to end a gap", proved("succ(0)")),
		misuse(by("pred", "0", proved("succ(-1)")), "wanted 0 to end a gap"),
		lie("hmax", "hmax(11/8) = 3", "wanted a tree that fits the gap", treeOf("(0~(0~0))~((0~0)~(0~0))"), proved("succ(11/8)")),
		lie("limit", "limit(1/2)", "wanted a premise about fusible(1/4)", half, treeOf("0")),
		lie("bound.member", "gap(1/2) <= 1/8", "wanted a member in", half),
		lie("bound.member", "gap(1/2) <= 1/8", "wanted a member in", threeQuarters),
		lie("bound.member", "gap(0) <= 1/4", "whose answer is true", proved("not fusible(1/4)")),
		lie("bound.gap", "gap(0) <= 1/4", "wanted a premise about gap(0)", proved("gap(1/2)")),
		lie("bound.positive", "not gap(0) <= 1", "wanted a bound that is not positive"),
		lie("succ.meek", "succ(33/16) = 4225/2048", "wanted a premise about meek.gap", proved("tame.gap(33/16)")),
		lie("ord.meek", "ord(1/4) = 0", "wanted a premise about meek.ord(1/2)", proved("weaksucc(1/4)"), proved("meek.ord(0)")),
		lie("fus.meek", "fus(1) = 0", "wanted a premise about meek.fus(2)", proved("meek.fus(1)")),
		// A wild number lies below 4225/2048, so its two ranks differ.
		misuse(by("ord", "4225/2048", proved("weaksucc(4225/2048)"), proved("tame.ord(4225/2048)")), "wanted a number up to 2"),
		misuse(by("fus", "w^w + 1", proved("tame.fus(w^w + 1)")), "wanted a number up to 2"),
	}
}

func gridForgeries() []forgery {
	// This set is closed, but it holds everything from 1 on.
	loose := automaton{smallStates, [3]int{firstUnit, everything, everything}}.honestLine(4)
	wildNumber, notTame := proved("fusible(8449/4096)"), proved("not tame(8449/4096)")
	return []forgery{
		misuse(by("conjecture", "4", loose), "points of the atlas in unit 1"),
		misuse(by("conjecture", "5", loose), "wanted an atlas of grid 5, found grid 4"),
		lie("conjecture.false", "not conjecture(2)", "wanted a number that is not meek", treeOf("0~0"), proved("meek(1/2)")),
		lie("conjecture.false", "not conjecture(12)", "wanted a premise about meek", wildNumber, notTame),
		lie("agree", "agree(12, 3)", "points of the atlas in unit 2", vectorAtlas("deep-atlas-5-2.cert")),
		lie("agree.false", "not agree(11, 3)", "wanted a number of grid 11", wildNumber, notTame),
		lie("agree.false", "not agree(12, 8449/4096)", "wanted a number below the bound", wildNumber, notTame),
		lie("agree.false", "not agree(2, 1)", "whose answer is true", proved("not fusible(1/4)"), proved("not tame(1/4)")),
		lie("count", "count(4, 2) = 21", "points of the atlas in unit 1", loose),
		misuse(by("count", "-1, 1", loose), "wanted an integer from 0 on"),
		lie("lastgap", "lastgap(3) = 3/4", "points of the atlas in unit 1", loose),
		misuse(by("lastgap", "0", loose), "wanted an integer from 1 on"),
		misuse(by("conjecture.all", "", treeOf("0")), "wanted no more premises"),
		misuse(by("conjecture.grid", "1/2"), "wanted an integer from 0 on"),
		lie("leastwild", "leastwild = 4225/2048", "wanted a premise about succ(33/16)", proved("succ(8449/4096)")),
		misuse(by("leastwild", "", proved("succ(33/16)"), proved("not wild(2)")), "wanted a premise about wild(8449/4096)"),
		lie("agree.leastwild", "agree(12, 8450/4096)", "wanted a bound up to 8449/4096", proved("leastwild")),
		misuse(by("agree.leastwild", "-1, 2", proved("leastwild")), "wanted an integer from 0 on"),
		lie("agree.count", "agree(12, 3)", "tame numbers, found"),
		misuse(by("count.meek", "-1, 1"), "wanted an integer from 0 on"),
		lie("maxgap", "maxgap(1) = 1/2", "wanted a gap from 1 on", proved("lastgap(1)")),
		lie("maxgap", "maxgap(0) = 1/4", "wanted no longer gap", proved("lastgap(2)"), proved("lastgap(1)")),
	}
}

func longestForgeries() []forgery {
	member := func(z string) *proof.Line { return proved("fusible(" + z + ")") }
	hole := func(z string) *proof.Line { return proved("not fusible(" + z + ")") }
	return []forgery{
		lie("bound.first", "gap(1) <= 1/16", "wanted a bound of 1/16", proved("gap(1) <= 1/8")),
		lie("bound.first", "gap(1) <= 1/16", "wanted a bound of 1/16", proved("not gap(1) <= 1/16")),
		lie("bound.first", "gap(0) <= 1/4", "wanted a cell that holds 0", proved("gap(1/2) <= 1/4")),
		lie("bound.first", "gap(1) <= 1/16", "wanted a cell that holds 1", proved("gap(7/8) <= 1/16")),
		lie("bound.first", "gap(1/2) <= 1/6", "wanted a dyadic number from 0 on", proved("gap(1/3) <= 1/6")),
		misuse(by("bound.first", "-1/4, 1/2", proved("gap(-1/2) <= 1/2")), "wanted a dyadic number from 0 on"),
		lie("bound.cell", "gap(1) <= 1/16", "whose answer is true", proved("gap(7/8) <= 1/16"), member("0"), hole("1/8")),
		misuse(by("bound.cell", "5/4, 1/8", proved("gap(1) <= 1/8"), hole("1/4"), member("1/2")), "whose answer is true"),
		lie("bound.cell", "gap(1) <= 1/16", "wanted a cell that ends at r", proved("gap(7/16) <= 1/16"), member("0"), hole("9/16")),
		lie("bound.cell", "gap(3/2) <= 2^-9", "wanted a cell that ends at r", proved("gap(2) <= 2^-9"), member("1/2"), member("0")),
		misuse(by("bound.cell", "3/2, 1/4", proved("gap(1/2) <= 1/4"), member("1/2"), member("3/2")), "wanted a cell that ends at r"),
		lie("maxgap.cell", "maxgap(0) <= 1/4", "whose answer is true", proved("not gap(0) <= 1/4")),
		lie("maxgap.cell", "maxgap(7/8) <= 1/16", "whose answer is true", proved("gap(7/8) <= 1/16"), proved("not maxgap(1) <= 1/16")),
		lie("maxgap.from", "maxgap(0) <= 1/8", "wanted no fusible number before 1", proved("maxgap(1) <= 1/8"), proved("weaksucc(0)")),
		lie("maxgap.from", "maxgap(1) <= 1/16", "wanted a bound of 1/16", proved("maxgap(1) <= 1/8")),
		lie("maxgap.bound", "maxgap(0) <= 1/8", "wanted a premise about maxgap(0)", proved("maxgap(1)")),
		lie("maxgap.first", "maxgap(1) = 1/2", "wanted a fusible number from 1 on", member("0"), proved("gap(0)"), proved("maxgap(1) <= 1/2")),
		lie("maxgap.first", "maxgap(0) = 1/8", "whose answer is true", member("1"), proved("gap(1)"), proved("not maxgap(0) <= 1/8")),
		lie("maxgap.first", "maxgap(1/4) = 1/4 + 1/8", "whose answer is true", hole("1/8"), proved("gap(1/8)")),
		lie("lastgap.last", "lastgap(2) = 1", "wanted a gap of 1/4", member("1"), proved("gap(1)"), proved("maxgap(9/8) <= 1/16")),
		lie("lastgap.last", "lastgap(3) = 3/4", "whose answer is true", member("3/4"), proved("gap(3/4)"), proved("not maxgap(7/8) <= 1/16")),
		misuse(by("lastgap.last", "3/2", member("0"), proved("gap(0)"), proved("maxgap(1/2) <= 1/4")), "wanted an integer from 1 on"),
	}
}

func ordinalForgeries() []forgery {
	omega := term(finite(1), 1)
	return []forgery{
		misuse(by("tame.top", "1, 1"), "wanted an ordinal above 1"),
		misuse(by("tame.cost", "0, 1", proved("tame.chi(w^2)")), "wanted a premise about tame.chi(w)"),
		// Read term by term, 1 + w would be less than w.
		misuse(onOrdinals("less", cert.Ordinal{term(nil, 1), omega}, cert.Ordinal{omega}), "wanted falling exponents"),
		misuse(onOrdinals("less", cert.Ordinal{term(cert.Ordinal{omega, omega}, 1)}, nil), "wanted falling exponents"),
		misuse(onOrdinals("nsum", finite(0), nil), "wanted a positive coefficient"),
		misuse(onOrdinals("nprod", finite(-1), finite(-1)), "wanted a positive coefficient"),
		misuse(onOrdinals("equal", cert.Ordinal{term(nil, 1), omega}, cert.Ordinal{omega}), "wanted falling exponents"),
		misuse(onOrdinals("sum", finite(0), nil), "wanted a positive coefficient"),
		misuse(onOrdinals("product", finite(-1), finite(-1)), "wanted a positive coefficient"),
		misuse(onOrdinals("power", finite(2), finite(-1)), "wanted a positive coefficient"),
		misuse(by("number.less", "0"), "wanted 0 ordinals and 2 numbers, found 0 and 1"),
		misuse(by("number.equal", "0, 0", treeOf("0")), "wanted no more premises"),
		misuse(by("seq", "0, 1"), "wanted a positive ordinal"),
		misuse(by("seq", "w, 0"), "wanted an integer from 1 on"),
		misuse(by("lsub", "2, 1"), "wanted an ordinal from 2 on"),
		lie("descent", "descent(1, w) = []", "wanted an ordinal from w on"),
		misuse(by("descends", "w, 1, 0"), "wanted an integer from 1 on"),
		lie("hardy", "hardy(w^2, 2) = 4", "wanted a premise about hardy(w*2, 2)", proved("hardy(w, 2)")),
		misuse(by("hardy", "w, 0"), "wanted an integer from 1 on"),
		lie("fgh", "fgh(1, 3) = 4", "wanted a premise about hardy(w, 3)", proved("hardy(1, 3)")),
		lie("fgh.eps0", "fgh(eps0, 1) = 1", "wanted a premise about hardy(w^w, 1)", proved("hardy(0, 1)")),
		misuse(by("fgh.eps0", "0", proved("hardy(w, 1)")), "wanted an integer from 1 on"),
	}
}

// familyForgeries covers one copy of the family rules.
func familyForgeries(f string) []forgery {
	other := map[string]string{"tame": "meek", "meek": "tame"}[f]
	fact := func(text string) *proof.Line { return proved(f + text) }
	outside := func(z string) *proof.Line { return proved("not " + f + "(" + z + ")") }
	return []forgery{
		lie(f+".low", "not "+f+"(2)", "wanted a number below 2"),
		lie(f+".shift", f+"(1/4)", "wanted an integer from 0 on", fact("(0)")),
		misuse(by(f+".shift", "8449/4096", proved("fusible(8449/4096)")), "wanted a premise about "+f),
		lie(f+".copy", "not "+f+"(0)", "wanted a number from 1 on", fact(".gap(-1)"), outside("-1")),
		lie(f+".member", "not "+f+"(1/2)", "wanted a premise about "+f+".gap(1/2)", fact(".gap(0)")),
		lie(f+".fusible", "fusible(1/4)", "found not "+f+"(1/4)", outside("1/4")),
		lie(f+".bound", "gap(0) <= 1/4", "wanted a member in", fact(".gap(0)")),
		misuse(by(f+".succ", "33/16", proved(other+".gap(33/16)")), "wanted a premise about "+f+".gap"),
		lie(f+".step", f+".gap(0) = 1/4", "wanted a premise about "+f+".gap(-1)", fact(".gap(-1)"), fact(".gap(0)")),
		misuse(by(f+".cross", "-1"), "wanted a number in [0, 3)"),
		misuse(by(f+".cross", "3"), "wanted a number in [0, 3)"),
		lie(f+".interval", f+".gap(0) = 3/4", "wanted the gap that holds 0", fact(".fus(2)"), fact(".d(2)")),
		lie(f+".interval", f+".gap(1/2) = 0", "wanted the gap that holds 1/2", fact(".fus(1)"), fact(".d(1)")),
		misuse(by(f+".leave", "0, -1/2"), "wanted a position in [0, 1)"),
		misuse(by(f+".leave", "0, 1"), "wanted a position in [0, 1)"),
		misuse(by(f+".leave", "-1, 0"), "wanted an integer from 0 on"),
		lie(f+".ord", f+".ord(1/2) = 1", "wanted the rank of 1/2", fact(".fus(1)")),
		lie(f+".fus", f+".fus(w) = 3/2", "wanted a premise about "+f+".fus(1)", fact(".fus(2)")),
		misuse(by(f+".fus", "0"), "wanted a positive ordinal"),
		misuse(by(f+".d", "0"), "wanted a positive ordinal"),
		misuse(by(f+".d", "w", fact(".d(3)")), "wanted a premise about "+f+".d("),
		misuse(by(f+".chi", "1", fact(".d(1)")), "wanted a limit ordinal"),
	}
}

package explain

import "strings"

// explainers holds what to say about each rule of package check that is neither a family's nor a recursion's.
var explainers = map[string]func(*step){
	"zero":         wholeTree,
	"tree":         wholeTree,
	"value":        treeValue,
	"valid":        validFuse,
	"fuse":         fuseMembers,
	"height.tree":  heightOfTree,
	"height.low":   heightTooLow,
	"height.high":  heightTooHigh,
	"height.none":  heightOfNonMember,
	"height.next":  heightByNext,
	"hmin":         hmin,
	"hmax.gap":     hmaxByGap,
	"count.height": countHeight,

	"atlas":         closedAtlas,
	"fusible.low":   memberBelowTwo,
	"fusible.shift": memberByShift,
	"fusible.atlas": outsideAtlas,
	"fusible.hole":  nearHole,
	"fusible.bound": memberByBound,
	"wild":          wild,

	"succ":           succ,
	"gap":            gap,
	"weaksucc":       weakSucc,
	"pred":           pred,
	"hmax":           hmax,
	"limit":          limit,
	"bound.member":   boundByMember,
	"bound.gap":      boundByValue,
	"bound.positive": boundNotPositive,
	"ord":            ord,
	"fus":            fus,

	"conjecture.all":  byTheorem,
	"conjecture.grid": byTheorem,
	"fusible.meek":    byTheorem,
	"succ.meek":       byTheorem,
	"ord.meek":        ord,
	"fus.meek":        fus,
	"leastwild":       leastWild,
	"agree.leastwild": agreeBelowWild,
	"agree.count":     agreeByCount,
	"count.meek":      countByMeek,

	"bound.first":  boundByFirst,
	"bound.cell":   boundByCell,
	"maxgap.cell":  maxGapByCell,
	"maxgap.from":  maxGapFrom,
	"maxgap.bound": boundByValue,
	"maxgap.first": maxGapAttained,
	"lastgap.last": lastGapByBound,

	"conjecture":       conjecture,
	"conjecture.false": differs,
	"agree":            agree,
	"agree.false":      differs,
	"count":            count,
	"lastgap":          lastGap,
	"maxgap":           maxGap,

	"number.less":  compareNumbers,
	"number.equal": compareNumbers,

	"equal":    ordinalLess,
	"sum":      plainSum,
	"product":  plainProduct,
	"power":    plainPower,
	"less":     ordinalLess,
	"seq":      ordinalSeq,
	"nsum":     ordinalSum,
	"nprod":    ordinalProduct,
	"lsub":     ordinalDifference,
	"descent":  descent,
	"descends": descends,
	"fgh":      fgh,
	"fgh.eps0": fghEps0,
}

// familyExplainers holds the same for the rules that the tame and the meek numbers both have.
var familyExplainers = map[string]func(*step){
	"low":     memberBelowTwo,
	"shift":   memberByShift,
	"member":  memberByGap,
	"fusible": familyFusible,
	"bound":   familyBound,
}

func explainerOf(rule string) (explain func(*step), known bool) {
	if _, compares := comparisonIdeas[rule]; compares {
		return comparison, true
	}
	if family, name := splitRule(rule); family != "" {
		explain, known = familyExplainers[name]
	} else {
		explain, known = explainers[name]
	}
	if !known && idea(rule) != "" {
		return recursion, true
	}
	return explain, known
}

// splitRule returns the family that a rule belongs to, if any, and the rest of its name.
func splitRule(rule string) (family, name string) {
	if family, name, _ = strings.Cut(rule, "."); family == "tame" || family == "meek" {
		return family, name
	}
	return "", rule
}

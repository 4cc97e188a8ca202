package check

import (
	"maps"
	"slices"

	"github.com/fusecert/fusecert/cert"
)

// RuleNames returns the name of every rule, sorted.
func RuleNames() []string { return slices.Sorted(maps.Keys(rules)) }

// A rule computes the value of a goal of one kind, from the goal's arguments and the line's premises.
type rule struct {
	kind              cert.Kind
	ordinals, numbers int
	value             func(*step) value
}

// These kinds of fact serve as premises only, and are never stated.
const (
	kindTop  cert.Kind = "tame.top"
	kindCost cert.Kind = "tame.cost"
)

var rules = map[string]rule{
	"zero":         {cert.KindFusible, 0, 0, zeroTree},
	"tree":         {cert.KindFusible, 0, 0, fusedTree},
	"value":        {cert.KindValue, 0, 0, treeValue},
	"valid":        {cert.KindValid, 0, 2, validFuse},
	"fuse":         {cert.KindFuse, 0, 2, fuseMembers},
	"height.tree":  {cert.KindHeight, 0, 2, heightOfTree},
	"height.low":   {cert.KindHeight, 0, 2, heightTooLow},
	"height.high":  {cert.KindHeight, 0, 2, heightTooHigh},
	"height.none":  {cert.KindHeight, 0, 2, heightOfNonMember},
	"height.next":  {cert.KindHeight, 0, 2, heightByNext},
	"hmin":         {cert.KindHmin, 0, 1, hmin},
	"hmax.gap":     {cert.KindHmax, 0, 1, hmaxByGap},
	"count.height": {cert.KindCountHeight, 0, 1, countHeight},

	"fusible.low":   {cert.KindFusible, 0, 1, memberBelowTwo},
	"fusible.shift": {cert.KindFusible, 0, 1, memberByShift},
	"fusible.hole":  {cert.KindFusible, 0, 1, nearHole},
	"fusible.bound": {cert.KindFusible, 0, 1, memberByBound},
	"wild":          {cert.KindWild, 0, 1, wild},

	"succ":           {cert.KindSucc, 0, 1, succ},
	"gap":            {cert.KindGap, 0, 1, gap},
	"weaksucc":       {cert.KindWeakSucc, 0, 1, weakSucc},
	"pred":           {cert.KindPred, 0, 1, pred},
	"hmax":           {cert.KindHmax, 0, 1, hmax},
	"limit":          {cert.KindLimit, 0, 1, limit},
	"bound.member":   {cert.KindGapBound, 0, 2, boundByMember},
	"bound.gap":      {cert.KindGapBound, 0, 2, boundByGap},
	"bound.positive": {cert.KindGapBound, 0, 2, boundNotPositive},
	"ord":            {cert.KindOrd, 0, 1, tame.fusibleOrd},
	"fus":            {cert.KindFus, 1, 0, tame.fusibleFus},

	"conjecture.all":  {cert.KindConjectureAll, 0, 0, conjectureAll},
	"conjecture.grid": {cert.KindConjecture, 0, 1, conjectureOnGrid},
	"fusible.meek":    {cert.KindFusible, 0, 1, memberByMeek},
	"succ.meek":       {cert.KindSucc, 0, 1, meek.succ},
	"ord.meek":        {cert.KindOrd, 0, 1, meek.fusibleOrd},
	"fus.meek":        {cert.KindFus, 1, 0, meek.fusibleFus},
	"leastwild":       {cert.KindLeastWild, 0, 0, leastWild},

	"conjecture.false": {cert.KindConjecture, 0, 1, meek.differs},
	"agree.false":      {cert.KindAgree, 0, 2, tame.differs},
	"agree.leastwild":  {cert.KindAgree, 0, 2, agreeBelowWild},
	"agree.count":      {cert.KindAgree, 0, 2, agreeByCount},
	"count.meek":       {cert.KindCount, 0, 2, countByMeek},

	"bound.first":  {cert.KindGapBound, 0, 2, boundByFirst},
	"bound.cell":   {cert.KindGapBound, 0, 2, boundByCell},
	"maxgap.cell":  {cert.KindMaxGapBound, 0, 2, maxGapByCell},
	"maxgap.from":  {cert.KindMaxGapBound, 0, 2, maxGapFrom},
	"maxgap.bound": {cert.KindMaxGapBound, 0, 2, boundByMaxGap},
	"maxgap.first": {cert.KindMaxGap, 0, 1, maxGapAttained},
	"lastgap.last": {cert.KindLastGap, 0, 1, lastGapByBound},
	"maxgap":       {cert.KindMaxGap, 0, 1, maxGap},

	"tame.top":  {kindTop, 2, 0, spineTop},
	"tame.cost": {kindCost, 2, 0, spineCost},

	"number.less":  {cert.KindNumberLess, 0, 2, numberLess},
	"number.equal": {cert.KindNumberEqual, 0, 2, numberEqual},

	"equal":    {cert.KindEqual, 2, 0, ordinalEqual},
	"sum":      {cert.KindSum, 2, 0, plainSum},
	"product":  {cert.KindProduct, 2, 0, plainProduct},
	"power":    {cert.KindPower, 2, 0, plainPower},
	"less":     {cert.KindLess, 2, 0, ordinalLess},
	"seq":      {cert.KindSeq, 1, 1, ordinalSeq},
	"nsum":     {cert.KindNSum, 2, 0, ordinalSum},
	"nprod":    {cert.KindNProd, 2, 0, ordinalProduct},
	"lsub":     {cert.KindLSub, 2, 0, ordinalDifference},
	"descent":  {cert.KindDescent, 2, 0, descent},
	"descends": {cert.KindDescends, 2, 1, descends},
	"hardy":    {cert.KindHardy, 1, 1, hardy},
	"fgh":      {cert.KindFGH, 1, 1, fgh},
	"fgh.eps0": {cert.KindFGHEps0, 0, 1, fghEps0},
}

// Each family has its own copy of these rules, such as tame.copy and meek.copy.
func init() {
	for _, f := range []*family{tame, meek} {
		for name, r := range map[string]rule{
			"low":      {f.member, 0, 1, memberBelowTwo},
			"shift":    {f.member, 0, 1, memberByShift},
			"copy":     {f.member, 0, 1, f.memberByCopy},
			"member":   {f.member, 0, 1, f.memberByGap},
			"fusible":  {cert.KindFusible, 0, 1, f.fusible},
			"bound":    {cert.KindGapBound, 0, 2, f.bound},
			"succ":     {f.kind("succ"), 0, 1, f.succ},
			"step":     {f.gap, 0, 1, f.gapByStep},
			"cross":    {f.gap, 0, 1, f.gapByCrossing},
			"interval": {f.gap, 0, 1, f.gapByRank},
			"leave":    {f.kind("leave"), 0, 2, f.leave},
			"ord":      {f.kind("ord"), 0, 1, f.ord},
			"fus":      {f.kind("fus"), 1, 0, f.fus},
			"d":        {f.kind("d"), 1, 0, f.d},
			"chi":      {f.kind("chi"), 1, 0, f.chi},
		} {
			rules[string(f.kind(name))] = r
		}
	}
}

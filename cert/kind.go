package cert

import (
	"maps"
	"slices"
)

// A Kind names the function or relation that a statement is about.
type Kind string

// The kinds of statement about the fusible numbers.
const (
	KindFusible  Kind = "fusible"
	KindValue    Kind = "value"
	KindFuse     Kind = "fuse"  // x ~ y = z
	KindValid    Kind = "valid" // valid(x ~ y): x and y are less than 1 apart
	KindHeight   Kind = "height"
	KindSucc     Kind = "succ"
	KindWeakSucc Kind = "weaksucc"
	KindPred     Kind = "pred"
	KindGap      Kind = "gap"
	KindGapBound Kind = "gap.bound" // gap(r) <= g
	KindHmax     Kind = "hmax"
	KindLimit    Kind = "limit"
	KindOrd      Kind = "ord"
	KindFus      Kind = "fus"

	KindHmin          Kind = "hmin"
	KindCountHeight   Kind = "count.height"
	KindMaxGapBound   Kind = "maxgap.bound"   // maxgap(r) <= g
	KindConjectureAll Kind = "conjecture.all" // conjecture, with no grid
	KindLeastWild     Kind = "leastwild"
)

// The kinds of statement about whole grids.
const (
	KindConjecture Kind = "conjecture"
	KindAgree      Kind = "agree"
	KindCount      Kind = "count"
	KindLastGap    Kind = "lastgap"
	KindMaxGap     Kind = "maxgap"
)

// The kinds of statement about the tame and the meek numbers.
const (
	KindWild     Kind = "wild"
	KindM        Kind = "M" // the paper's name for tame.gap
	KindTame     Kind = "tame"
	KindTameSucc Kind = "tame.succ"
	KindTameGap  Kind = "tame.gap"
	KindTameOrd  Kind = "tame.ord"
	KindTameFus  Kind = "tame.fus"
	KindTameD    Kind = "tame.d"
	KindTameChi  Kind = "tame.chi"
	KindMeek     Kind = "meek"
	KindMeekSucc Kind = "meek.succ"
	KindMeekGap  Kind = "meek.gap"
	KindMeekOrd  Kind = "meek.ord"
	KindMeekFus  Kind = "meek.fus"
	KindMeekD    Kind = "meek.d"
	KindMeekChi  Kind = "meek.chi"
)

// The kinds of statement about ordinals.
const (
	KindLess     Kind = "less" // a < b
	KindSeq      Kind = "seq"
	KindNSum     Kind = "nsum"
	KindNProd    Kind = "nprod"
	KindLSub     Kind = "lsub"
	KindDescent  Kind = "descent"
	KindDescends Kind = "descends"
	KindHardy    Kind = "hardy"
	KindFGH      Kind = "fgh"
	KindFGHEps0  Kind = "fgh.eps0" // fgh(eps0, n)
)

// The kinds of statement that a formula is broken into.
const (
	KindSum         Kind = "sum"     // a + b
	KindProduct     Kind = "product" // a * b
	KindPower       Kind = "power"   // a ^ b
	KindEqual       Kind = "equal"   // of two ordinals
	KindNumberLess  Kind = "number.less"
	KindNumberEqual Kind = "number.equal"
)

// KindCompare states a [Comparison], whose text is the statement's Tree. Only a true one is ever proved.
const KindCompare Kind = "compare"

// A Result says which field of a [Value] a kind uses.
type Result int

// The results that a kind can have.
const (
	ResultTruth Result = iota
	ResultNumber
	ResultOrdinal
	ResultRuns
)

// A Signature gives the arguments of a kind and its result. Ordinals are written before numbers.
type Signature struct {
	Ordinals, Numbers int
	Tree              bool
	Result            Result
}

var signatures = func() map[Kind]Signature {
	all := map[Kind]Signature{}
	add := func(s Signature, kinds ...Kind) {
		for _, kind := range kinds {
			all[kind] = s
		}
	}
	add(Signature{Tree: true, Result: ResultNumber}, KindValue)
	add(Signature{Tree: true}, KindCompare)
	add(Signature{}, KindConjectureAll)
	add(Signature{Result: ResultNumber}, KindLeastWild)
	add(Signature{Numbers: 1}, KindFusible, KindLimit, KindTame, KindMeek, KindWild, KindConjecture)
	add(Signature{Numbers: 2}, KindValid, KindHeight, KindGapBound, KindMaxGapBound, KindAgree, KindNumberLess, KindNumberEqual)
	add(Signature{Numbers: 1, Result: ResultNumber}, KindSucc, KindWeakSucc, KindPred, KindGap, KindHmin, KindHmax, KindCountHeight,
		KindLastGap, KindMaxGap, KindM, KindTameSucc, KindTameGap, KindMeekSucc, KindMeekGap, KindFGHEps0)
	add(Signature{Numbers: 2, Result: ResultNumber}, KindFuse, KindCount)
	add(Signature{Numbers: 1, Result: ResultOrdinal}, KindOrd, KindTameOrd, KindMeekOrd)
	add(Signature{Ordinals: 1, Result: ResultNumber},
		KindFus, KindTameFus, KindTameD, KindTameChi, KindMeekFus, KindMeekD, KindMeekChi)
	add(Signature{Ordinals: 1, Numbers: 1, Result: ResultNumber}, KindHardy, KindFGH)
	add(Signature{Ordinals: 1, Numbers: 1, Result: ResultOrdinal}, KindSeq)
	add(Signature{Ordinals: 2}, KindLess, KindEqual)
	add(Signature{Ordinals: 2, Result: ResultOrdinal}, KindNSum, KindNProd, KindLSub, KindSum, KindProduct, KindPower)
	add(Signature{Ordinals: 2, Result: ResultRuns}, KindDescent)
	add(Signature{Ordinals: 2, Numbers: 1}, KindDescends)
	return all
}()

// Signature returns the signature of k, if k is a kind of statement.
func (k Kind) Signature() (Signature, bool) {
	s, ok := signatures[k]
	return s, ok
}

// Kinds returns every kind of statement, sorted.
func Kinds() []Kind { return slices.Sorted(maps.Keys(signatures)) }

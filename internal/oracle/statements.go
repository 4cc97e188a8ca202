package oracle

import (
	"math/big"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/cert"
)

// A question is a statement with its arguments read: the ordinals a and b, and the numbers x and y.
type question struct {
	kind   cert.Kind
	a, b   ordinal
	x, y   *big.Rat
	tree   string
	family *family // the meek numbers if the kind names them, and otherwise the tame ones
}

func (o *Oracle) holds(s cert.Statement) bool {
	signature, exists := s.Kind.Signature()
	definedOnlyIf(exists && len(s.Ordinals) == signature.Ordinals && len(s.Numbers) == signature.Numbers)
	var ordinals [2]ordinal
	var numbers [2]*big.Rat
	for i, a := range s.Ordinals {
		o.admit(a)
		ordinals[i] = a
	}
	for i, x := range s.Numbers {
		r, short := rational(x)
		knownOnlyIf(short)
		numbers[i] = r
	}
	tame := !strings.HasPrefix(string(s.Kind), string(cert.KindMeek))
	q := question{s.Kind, ordinals[0], ordinals[1], numbers[0], numbers[1], s.Tree, o.family(tame)}
	switch signature.Result {
	case cert.ResultTruth:
		return o.truth(q) == s.Value.Truth
	case cert.ResultNumber:
		return sameNumber(s.Value.Number, o.number(q))
	case cert.ResultOrdinal:
		o.admit(s.Value.Ordinal)
		return o.hasOrdinalValue(q, s.Value.Ordinal)
	}
	return o.isDescent(q.a, q.b, s.Value.Runs)
}

func (o *Oracle) truth(q question) bool {
	switch q.kind {
	case cert.KindFusible:
		return o.isFusible(q.x)
	case cert.KindValid:
		return lessThanOneApart(q.x, q.y)
	case cert.KindHeight:
		return o.hasHeight(q.x, whole(q.y, 0))
	case cert.KindGapBound:
		return o.gapIsAtMost(q.x, q.y)
	case cert.KindMaxGapBound:
		return maxGap(q.x).Cmp(q.y) <= 0
	case cert.KindNumberLess:
		return q.x.Cmp(q.y) < 0
	case cert.KindNumberEqual:
		return q.x.Cmp(q.y) == 0
	case cert.KindEqual:
		return compare(q.a, q.b) == 0
	case cert.KindLimit:
		return o.isLimit(q.x)
	case cert.KindTame, cert.KindMeek:
		return q.family.contains(q.x)
	case cert.KindWild:
		return !o.tame.contains(q.x) && o.isFusible(q.x)
	case cert.KindConjecture:
		return agrees(sievedMeek(), whole(q.x, 0), big.NewRat(Units, 1))
	case cert.KindAgree:
		return agrees(sievedTame(), whole(q.x, 0), q.y)
	case cert.KindLess:
		return compare(q.a, q.b) < 0
	case cert.KindDescends:
		k := whole(q.x, 1)
		tooLarge := func(run cert.Run) bool { return run.Parameter.Cmp(k) > 0 }
		return compare(q.a, q.b) >= 0 && !slices.ContainsFunc(o.descent(q.a, q.b), tooLarge)
	}
	panic(errUnknown)
}

func (o *Oracle) number(q question) *big.Rat {
	switch q.kind {
	case cert.KindValue:
		return o.treeValue(q.tree)
	case cert.KindFuse:
		definedOnlyIf(lessThanOneApart(q.x, q.y) && o.isFusible(q.x) && o.isFusible(q.y))
		return fuse(q.x, q.y)
	case cert.KindSucc:
		return o.succ(q.x)
	case cert.KindWeakSucc:
		return o.weakSucc(q.x)
	case cert.KindPred:
		return o.pred(q.x)
	case cert.KindGap:
		return minus(o.succ(q.x), q.x)
	case cert.KindFus:
		return o.fus(q.a)
	case cert.KindLeastWild:
		return leastWild()
	case cert.KindLastGap:
		return lastGap(whole(q.x, 1))
	case cert.KindMaxGap:
		return maxGap(q.x)
	case cert.KindTameSucc, cert.KindMeekSucc:
		return q.family.succ(q.x)
	case cert.KindM, cert.KindTameGap, cert.KindMeekGap:
		return q.family.gap(q.x)
	case cert.KindTameFus, cert.KindMeekFus:
		return q.family.fus(q.a)
	}
	return new(big.Rat).SetInt(o.integer(q))
}

func (o *Oracle) integer(q question) *big.Int {
	switch q.kind {
	case cert.KindHmax:
		return big.NewInt(int64(o.greatestHeight(q.x)))
	case cert.KindHmin:
		return o.leastHeight(q.x)
	case cert.KindCountHeight:
		return countUpToHeight(whole(q.x, 0))
	case cert.KindCount:
		return count(whole(q.x, 0), q.y)
	case cert.KindTameD, cert.KindMeekD:
		return q.family.d(q.a)
	case cert.KindTameChi, cert.KindMeekChi:
		return q.family.chi(q.a)
	case cert.KindHardy:
		return o.hardy(q.a, whole(q.x, 1))
	case cert.KindFGH:
		return o.fastGrowing(q.a, whole(q.x, 1))
	case cert.KindFGHEps0:
		return o.fastGrowing(o.tower(whole(q.x, 1)), whole(q.x, 1))
	}
	panic(errUnknown)
}

// hasOrdinalValue checks an inverse, such as ord or lsub, by the function that it inverts.
func (o *Oracle) hasOrdinalValue(q question, stated ordinal) bool {
	switch q.kind {
	case cert.KindOrd:
		return o.hasRank(q.x, stated)
	case cert.KindTameOrd, cert.KindMeekOrd:
		return q.family.fus(stated).Cmp(q.x) == 0
	case cert.KindSeq:
		return len(q.a) > 0 && compare(seq(q.a, whole(q.x, 1)), stated) == 0
	case cert.KindSum:
		return compare(sum(q.a, q.b), stated) == 0
	case cert.KindProduct:
		return compare(o.product(q.a, q.b), stated) == 0
	case cert.KindPower:
		return compare(o.raise(q.a, q.b), stated) == 0
	case cert.KindNSum:
		return compare(naturalSum(q.a, q.b), stated) == 0
	case cert.KindNProd:
		return compare(o.naturalProduct(q.a, q.b), stated) == 0
	case cert.KindLSub:
		return compare(sum(q.a, stated), q.b) == 0
	}
	panic(errUnknown)
}

func (o *Oracle) isDescent(a, b ordinal, stated []cert.Run) bool {
	definedOnlyIf(compare(a, b) >= 0)
	var merged []cert.Run
	for _, run := range stated {
		definedOnlyIf(run.Parameter != nil && run.Count != nil && run.Count.Sign() > 0)
		o.spend(1)
		merged = withRun(merged, run)
	}
	return slices.EqualFunc(merged, o.descent(a, b), func(r, s cert.Run) bool {
		return r.Parameter.Cmp(s.Parameter) == 0 && r.Count.Cmp(s.Count) == 0
	})
}

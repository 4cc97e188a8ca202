package oracle

import (
	"math/big"
	"slices"
)

// isFusible asks the sieve, and then the paper's WeakSucc.
func (o *Oracle) isFusible(z *big.Rat) bool {
	if z.Sign() < 0 || !isDyadic(z) {
		return false
	}
	if exponent(z) <= SievedGrid {
		point := times(z, powerOfTwo(SievedGrid)).Num()
		return sieved().Has(atMost(point, Units<<SievedGrid-1))
	}
	if _, inside := sieved().gapEnd(z); inside {
		return false
	}
	return o.run(o.reference.WeakSucc, z).Cmp(z) == 0
}

// succ asks the sieve, and then the paper's Succ.
func (o *Oracle) succ(r *big.Rat) *big.Rat {
	if r.Sign() >= 0 {
		if end, shown := sieved().gapEnd(r); shown {
			return end
		}
	}
	return o.run(o.reference.Succ, r)
}

func (o *Oracle) weakSucc(r *big.Rat) *big.Rat {
	if o.isFusible(r) {
		return r
	}
	return o.succ(r)
}

// gapIsAtMost first looks for a member of the sieve's grid in (r, r + g].
func (o *Oracle) gapIsAtMost(r, g *big.Rat) bool {
	if g.Sign() <= 0 {
		return false
	}
	next := new(big.Rat).SetFrac(offset(floor(times(r, powerOfTwo(SievedGrid))), 1), big.NewInt(1<<SievedGrid))
	return next.Cmp(plus(r, g)) <= 0 && o.isFusible(next) || o.succ(r).Cmp(plus(r, g)) <= 0
}

// greatestHeight is n where the gap after z is 2^-(n+1), by Lemma 2.12 of the paper.
func (o *Oracle) greatestHeight(z *big.Rat) int {
	definedOnlyIf(o.isFusible(z))
	return exponent(minus(o.succ(z), z)) - 1
}

// isLimit: a limit z has z - 2^-n before it for every n > e(z), and a successor has none of these.
func (o *Oracle) isLimit(z *big.Rat) bool {
	return o.isFusible(z) && o.isFusible(minus(z, powerOfTwo(-exponent(z)-1)))
}

func (o *Oracle) pred(z *big.Rat) *big.Rat {
	definedOnlyIf(z.Sign() > 0 && o.isFusible(z) && !o.isLimit(z))
	return minus(z, powerOfTwo(-exponent(z)))
}

// fus follows the paper's recurrences for the meek numbers, which are all the fusible ones.
func (o *Oracle) fus(a ordinal) *big.Rat { return o.meek.fus(sum(finite(bigOne), a)) }

// hasRank reports whether a is the order type of the fusible numbers below r.
func (o *Oracle) hasRank(r *big.Rat, a ordinal) bool { return o.fus(a).Cmp(o.weakSucc(r)) == 0 }

// leastWild is the least wild number of the sieve's grid.
func leastWild() *big.Rat {
	s := sieved()
	return s.Value(s.Members[slices.IndexFunc(s.Members, func(point int) bool { return !sievedTame().Has(point) })])
}

// agrees compares the fusible numbers of a grid below r with a family. A difference on a coarser grid remains.
func agrees(family *Set, grid *big.Int, r *big.Rat) bool {
	same := sieved().agrees(family, atMost(grid, SievedGrid), r)
	knownOnlyIf(!same || r.Sign() <= 0 || atMost(grid, SievedGrid+1) <= SievedGrid)
	return same
}

func count(grid *big.Int, r *big.Rat) *big.Int {
	knownOnlyIf(r.Sign() <= 0 || atMost(grid, SievedGrid+1) <= SievedGrid)
	return sieved().Count(atMost(grid, SievedGrid), r)
}

func lastGap(n *big.Int) *big.Rat {
	knownOnlyIf(atMost(n, SievedGrid) < SievedGrid)
	return sieved().LastGap(int(n.Int64()))
}

// maxGap is the longest gap that starts at r or later.
func maxGap(r *big.Rat) *big.Rat {
	s, widest := sieved(), 0
	from := 0
	if r.Sign() > 0 {
		from = s.firstAbove(atMost(ceiling(times(r, powerOfTwo(s.Grid))), Units<<s.Grid) - 1)
	}
	for place := from + 1; place < len(s.Members); place++ {
		widest = max(widest, s.Members[place]-s.Members[place-1])
	}
	knownOnlyIf(widest > 1)
	return s.Value(widest)
}

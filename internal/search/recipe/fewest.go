package recipe

import (
	"slices"

	"github.com/fusecert/fusecert/exact"
)

// exhaustiveFuses is the length up to which every recipe is tried.
const exhaustiveFuses = 6

// shortestPools returns the rising values of each shortest recipe for z, if that has at most exhaustiveFuses fuses.
func shortestPools(z number, oneEnd bool) (pools [][]number) {
	// Values count in units of the finest place that so many fuses reach.
	const hour = 1 << exhaustiveFuses
	scaled, onGrid := z.Shift(exhaustiveFuses).Integer()
	if !onGrid {
		return nil
	}
	goal := scaled.Int64()
	var extend func(values []int64, fusesLeft int64)
	extend = func(values []int64, fusesLeft int64) {
		last := values[len(values)-1]
		if last == goal {
			var pool []number
			for _, value := range values {
				pool = append(pool, exact.Int(value).Shift(-exhaustiveFuses))
			}
			pools = append(pools, pool)
		}
		if last >= goal || last+fusesLeft*hour < goal {
			return
		}
		var next []int64
		for i, x := range values {
			if oneEnd {
				next = append(next, x+hour)
			}
			for _, y := range values[i:] {
				next = append(next, (x+y+hour)/2)
			}
		}
		slices.Sort(next)
		for _, value := range slices.Compact(next) {
			// A value above the last comes from two that are less than 1 apart.
			if value > last {
				extend(append(values, value), fusesLeft-1)
			}
		}
	}
	for fuses := int64(0); fuses <= exhaustiveFuses && pools == nil; fuses++ {
		extend([]int64{0}, fuses)
	}
	return pools
}

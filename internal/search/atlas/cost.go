package atlas

import (
	"context"
	"math"
	"sync"
	"time"
)

// A Cost is an estimate of what an atlas takes. It decides only whether to search, and never what is true.
type Cost struct {
	Time       time.Duration // to find and check it, on two cores
	Memory     int64         // bytes
	Work       int64         // to check it, in the units of the verifier's limit
	CensusWork int64         // to compare it with its family as well
}

// The number of states grows as a power of the grid. Two small grids measure it, a little too high.
const smallGrid, largerGrid, damping = 64, 96, 0.96

// growths remembers the states on the two grids, by family and by the cut in 64ths.
var growths sync.Map

type growthKey struct {
	tame bool
	cut  int64
}

// Estimate returns the cost of the atlas of a region. It takes milliseconds, and is the same on every machine.
func Estimate(r Region) Cost {
	grid := float64(r.Grid)
	states := grid * grid / 6
	if r.Grid > largerGrid {
		key := growthKey{r.Tame, pointsBelow(6, r.Cut).Int64()}
		measure, _ := growths.LoadOrStore(key, sync.OnceValues(func() (float64, float64) {
			cut := NewRegion(r.Tame, 6, r.Cut).Cut
			return countStates(Region{r.Tame, smallGrid, cut}), countStates(Region{r.Tame, largerGrid, cut})
		}))
		small, larger := measure.(func() (float64, float64))()
		states = larger * math.Pow(larger/small, damping*math.Log(grid/largerGrid)/math.Log(float64(largerGrid)/smallGrid))
	}
	return costOf(states, grid)
}

func countStates(r Region) float64 {
	a, _ := newAutomaton(context.Background(), r)
	return float64(len(a.states))
}

// costOf is fitted to the runs in docs/performance.md.
func costOf(states, grid float64) Cost {
	bounded := func(x float64) int64 { return int64(min(x, math.MaxInt64/4)) }
	work := 1000*math.Pow(states, 1.32) + 3*states*grid
	return Cost{
		Time:       time.Duration(bounded(states * (150*grid + 4*states + 0.025*states*grid))),
		Memory:     bounded(states * (45*grid + 0.55*states)),
		Work:       bounded(work),
		CensusWork: bounded(work + 180*states*grid),
	}
}

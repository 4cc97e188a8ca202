package draw

import (
	"context"
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/trees"
)

// MaxFuses is the most fuses in a burn, and the most nodes above the leaf in a tree.
const MaxFuses = 100

// A recipe is a representation with each shared subtree once. It starts with 0, and its values never fall.
type recipe []step

// A step is a fuse whose ends are lit as two earlier steps end.
type step struct {
	value         number
	first, second int // second is unlit for a fuse that burns from one end, and so lasts 1
}

const unlit = -1

func (r recipe) value() number { return r[len(r)-1].value }

func (r recipe) fuses() int { return len(r) - 1 }

// heights returns the height of each step.
func (r recipe) heights() []int {
	heights := make([]int, len(r))
	for i := 1; i < len(r); i++ {
		heights[i] = 1 + max(heights[r[i].first], heights[max(r[i].second, 0)])
	}
	return heights
}

func (r recipe) height() int { return r.heights()[r.fuses()] }

func (r recipe) withinLimit() (recipe, error) {
	if r.fuses() > MaxFuses {
		return nil, effort.OutOfReach("the picture would have %d fuses, and at most %d are drawn", r.fuses(), MaxFuses)
	}
	return r, nil
}

func recipeOf(t *trees.Tree) recipe {
	nodes := t.Nodes()
	slices.SortStableFunc(nodes, func(x, y *trees.Tree) int { return x.Value().Cmp(y.Value()) })
	index := map[*trees.Tree]int{}
	r := make(recipe, len(nodes))
	for i, node := range nodes {
		x, y := node.Children()
		index[node], r[i] = i, step{node.Value(), index[x], index[y]}
	}
	return r
}

const (
	triedHeights = 4    // how many heights are tried, from the least that z could have
	sourceCalls  = 4000 // bounds the search at each height
	largestPool  = 4 * MaxFuses
)

// shortRecipe returns a recipe for a fusible z with few fuses, and then a low height. A long one may not be the shortest.
func shortRecipe(ctx context.Context, z number, oneEnd bool) (recipe, error) {
	// Each fuse adds at most one binary place, and at most 1.
	whole, _ := z.Floor()
	if most := big.NewInt(MaxFuses); !deep.Fits(z) || z.Exponent().Cmp(most) > 0 || whole.Cmp(most) > 0 {
		return nil, effort.OutOfReach("%.80s needs more than %d fuses, which is the most that are drawn", z, MaxFuses)
	}
	var candidates []*trees.Tree
	if err := effort.Try(func() { candidates = candidateTrees(ctx, z) }); err != nil {
		return nil, err
	}
	best := recipeOf(candidates[0])
	var all []number
	consider := func(pool []number) {
		if len(pool) > largestPool {
			return
		}
		for _, r := range thinned(pool, oneEnd) {
			if r.fuses() < best.fuses() || r.fuses() == best.fuses() && r.height() < best.height() {
				best = r
			}
		}
	}
	for _, t := range candidates {
		var pool []number
		for _, node := range t.Nodes() {
			pool = append(pool, node.Value())
		}
		all = sortedSet(append(all, pool...))
		consider(sortedSet(pool))
	}
	for _, pool := range append(shortestPools(z, oneEnd), all) {
		consider(pool)
	}
	return best.withinLimit()
}

func sortedSet(values []number) []number {
	slices.SortFunc(values, number.Cmp)
	return slices.CompactFunc(values, number.Equal)
}

// candidateTrees returns the usual tree of z, and such low ones as a short search finds.
func candidateTrees(ctx context.Context, z number) []*trees.Tree {
	var forest deep.Forest
	meter := effort.NewMeter(ctx, cert.Limits{}, effort.DefaultMemory)
	usual := forest.Tree(meter, z)
	if usual == nil {
		effort.GiveUp("no representation of %.80s was found", z)
	}
	candidates := []*trees.Tree{usual}
	doubled, _ := z.Shift(1).Floor()
	lowest := int(max(z.Exponent().Int64(), doubled.Int64()))
	for height := lowest; height < min(lowest+triedHeights, MaxFuses+1); height++ {
		search, stop := context.WithCancel(ctx)
		calls := 0
		t, found := trees.WithHeight(search, height, z, func(x number) (*trees.Tree, bool) {
			if calls++; calls == sourceCalls {
				stop()
			}
			t := forest.Tree(meter, x)
			return t, t != nil
		})
		if stop(); found {
			candidates = append(candidates, t)
		}
	}
	meter.Poll()
	return candidates
}

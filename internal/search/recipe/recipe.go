// Package recipe plans how to measure a time with few fuses.
package recipe

import (
	"context"
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/trees"
)

// MaxFuses is the most fuses in a burn, and the most nodes above the leaf in a tree.
const MaxFuses = 100

type number = exact.Number

var one = exact.Int(1)

// A Recipe is a representation with each shared subtree once. It starts with 0, and its values never fall.
type Recipe []Step

// A Step is a fuse whose ends are lit as two earlier steps end.
type Step struct {
	Value         number
	First, Second int // Second is Unlit for a fuse that burns from one end, and so lasts 1
}

// Unlit stands for the end of a fuse that is never lit.
const Unlit = -1

// Value returns the time that r measures.
func (r Recipe) Value() number { return r[len(r)-1].Value }

// Fuses returns how many fuses r burns.
func (r Recipe) Fuses() int { return len(r) - 1 }

// Heights returns the height of each step.
func (r Recipe) Heights() []int {
	heights := make([]int, len(r))
	for i := 1; i < len(r); i++ {
		heights[i] = 1 + max(heights[r[i].First], heights[max(r[i].Second, 0)])
	}
	return heights
}

// Height returns the height of the last step.
func (r Recipe) Height() int { return r.Heights()[r.Fuses()] }

func (r Recipe) withinLimit() (Recipe, error) {
	if r.Fuses() > MaxFuses {
		return nil, effort.OutOfReach("the picture would have %d fuses, and at most %d are drawn", r.Fuses(), MaxFuses)
	}
	return r, nil
}

// Of returns the recipe that follows a tree.
func Of(t *trees.Tree) (Recipe, error) { return recipeOf(t).withinLimit() }

func recipeOf(t *trees.Tree) Recipe {
	nodes := t.Nodes()
	slices.SortStableFunc(nodes, func(x, y *trees.Tree) int { return x.Value().Cmp(y.Value()) })
	index := map[*trees.Tree]int{}
	r := make(Recipe, len(nodes))
	for i, node := range nodes {
		x, y := node.Children()
		index[node], r[i] = i, Step{node.Value(), index[x], index[y]}
	}
	return r
}

const (
	triedHeights = 4 // how many heights are tried, from the least that z could have
	largestPool  = 4 * MaxFuses
)

// Short returns a recipe for a fusible z with few fuses, and then a low height. With oneEnd, a fuse may burn from one end.
// A long one may not be the shortest.
func Short(ctx context.Context, z number, oneEnd bool) (Recipe, error) {
	// Each fuse adds at most one binary place, and at most 1.
	whole, _ := z.Floor()
	if most := big.NewInt(MaxFuses); !fusible.Fits(z) || z.Exponent().Cmp(most) > 0 || whole.Cmp(most) > 0 {
		return nil, effort.OutOfReach("%s needs more than %d fuses, which is the most that are drawn", effort.Short(z), MaxFuses)
	}
	candidates, err := candidateTrees(ctx, z)
	if err != nil {
		return nil, err
	}
	best := recipeOf(candidates[0])
	var all []number
	consider := func(pool []number) {
		if len(pool) > largestPool {
			return
		}
		for _, r := range thinned(pool, oneEnd) {
			if r.Fuses() < best.Fuses() || r.Fuses() == best.Fuses() && r.Height() < best.Height() {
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

// candidateTrees returns the usual tree of z, and its lowest ones.
func candidateTrees(ctx context.Context, z number) ([]*trees.Tree, error) {
	var forest fusible.Forest
	usual, err := forest.Tree(ctx, z)
	if err != nil {
		return nil, err
	}
	source := func(x number) (*trees.Tree, bool) {
		t, err := forest.Tree(ctx, x)
		return t, err == nil
	}
	candidates := []*trees.Tree{usual}
	doubled, _ := z.Shift(1).Floor()
	lowest := int(max(z.Exponent().Int64(), doubled.Int64()))
	for height := lowest; height < min(lowest+triedHeights, MaxFuses+1); height++ {
		if t, found := trees.WithHeight(ctx, height, z, source); found {
			candidates = append(candidates, t)
		}
	}
	return candidates, ctx.Err()
}

package trees

import (
	"context"
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

const (
	// maxSearchHeight keeps every grid of the search within what package exact multiplies out.
	maxSearchHeight = exact.MaxExpansion / 2
	// maxGoals bounds the memory of a search, and its calls to the source.
	maxGoals = 1 << 19
	// evenSplits is how many of the most even splits are tried. Up to height 7 there are no others.
	evenSplits = 32
)

// WithHeight searches for a tree of value z and height exactly n. The source returns some tree for
// each fusible number and false for any other, and may be asked twice for the same number.
//
// Such a tree needs z <= n/2, a denominator of at most 2^n, and an n no greater than the greatest height
// of z. The search is bounded, and stops when ctx ends, so a failure does not prove that there is none.
func WithHeight(ctx context.Context, n int, z exact.Number, source func(exact.Number) (*Tree, bool)) (*Tree, bool) {
	s := heightSearch{source: source, goals: map[goalKey]*goal{}}
	root := s.goal(z, n, true)
	// Heights fall along the stack, so no goal waits for itself.
	for stack := []*goal{root}; root.open() && ctx.Err() == nil && len(s.goals) < maxGoals; {
		if subgoal := s.advance(stack[len(stack)-1]); subgoal != nil {
			stack = append(stack, subgoal)
		} else if !stack[len(stack)-1].open() {
			stack = stack[:len(stack)-1]
		}
	}
	return root.tree, root.tree != nil
}

type heightSearch struct {
	source func(exact.Number) (*Tree, bool)
	goals  map[goalKey]*goal
}

type goalKey struct {
	value   string
	height  int
	exactly bool
}

// A goal asks for a tree with this value, and exactly or at most this height.
type goal struct {
	value   exact.Number
	height  int
	exactly bool
	tree    *Tree // the answer, once it is found
	guide   *Tree // a tree with the value or one just above it; nil once the goal is settled
	split   int   // the number of the split that is being tried
}

func (g *goal) open() bool { return g.guide != nil }

func (g *goal) failed() bool { return !g.open() && g.tree == nil }

// goal returns the one goal with these arguments. It is settled at once if that takes no search.
func (s *heightSearch) goal(z exact.Number, height int, exactly bool) *goal {
	// No tree of z is lower than the exponent of z.
	room := big.NewInt(int64(height)).Cmp(z.Exponent())
	exactly = exactly && room > 0
	key := goalKey{string(z.AppendKey(nil)), height, exactly}
	if g := s.goals[key]; g != nil {
		return g
	}
	g := &goal{value: z, height: height, exactly: exactly}
	s.goals[key] = g
	if room >= 0 && !exact.Int(int64(height)).Less(z.Shift(1)) {
		s.consultSource(g)
	}
	return g
}

// consultSource answers the goal, or opens it by giving it a guide, or leaves it failed.
func (s *heightSearch) consultSource(g *goal) {
	t, fusible := s.source(g.value)
	switch {
	case !fusible:
	case t.height == g.height || t.height < g.height && !g.exactly:
		g.tree = t
	case t.isLeaf() || g.height > maxSearchHeight:
	case !g.exactly:
		g.guide = t
	default:
		// The gap after z is 2^-(h+1) for the greatest height h of z, so this number is fusible when h is enough.
		if above, fusible := s.source(g.value.Add(exact.Pow2(-g.height - 1))); fusible {
			g.guide = above
		}
	}
}

// advance works on the current split of an open goal. It returns the subgoal that has to be settled first,
// or else settles the goal or moves it to its next split.
func (s *heightSearch) advance(g *goal) (subgoal *goal) {
	x, more := g.candidate()
	if !more {
		g.guide = nil
		return nil
	}
	if y := g.value.Shift(1).Sub(one).Sub(x); canFuse(x, y) {
		// One child has to reach the height below g, and the other must not pass it.
		for _, exactlyX := range []bool{true, false} {
			left := s.goal(x, g.height-1, g.exactly && exactlyX)
			if left.failed() {
				continue
			}
			switch right := s.goal(y, g.height-1, g.exactly && !exactlyX); {
			case right.failed():
			case left.open():
				return left
			case right.open():
				return right
			default:
				g.tree, g.guide = join(left.tree, right.tree), nil
				return nil
			}
		}
	}
	g.split++
	return nil
}

// candidate returns the value of the left child in the current split. It lies on the grid of the children.
//
// The most even split comes first, as its children share the most. Then comes the guide's split, rounded
// each way: both grid points around a fusible number are fusible, and the lower one has a tall enough tree.
// The rest are the next most even splits.
func (g *goal) candidate() (x exact.Number, more bool) {
	grid, middle := g.height-1, g.value.Sub(exact.Pow2(-1))
	switch g.split {
	case 0:
		return gridPoint(middle, grid, 0)
	case 1, 2:
		smaller := g.guide.left.value
		if g.guide.right.value.Less(smaller) {
			smaller = g.guide.right.value
		}
		return gridPoint(smaller, grid, g.split-1)
	case evenSplits + 2:
		return exact.Number{}, false
	}
	return gridPoint(middle, grid, 2-g.split)
}

// gridPoint rounds x down to a multiple of 2^-grid, and moves up by some steps of that size.
func gridPoint(x exact.Number, grid, steps int) (exact.Number, bool) {
	index, ok := x.Shift(grid).Floor()
	if !ok {
		return exact.Number{}, false
	}
	return exact.FromInt(index.Add(index, big.NewInt(int64(steps)))).Shift(-grid), true
}

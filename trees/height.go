package trees

import (
	"context"
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

// maxHeight keeps every grid within what package exact multiplies out.
const maxHeight = exact.MaxExpansion / 2

// WithHeight builds a tree of value z and height exactly n. The source returns some tree for
// each fusible number and false for any other, and may be asked twice for the same number.
//
// There is such a tree exactly when z is a fusible multiple of 2^-n, z <= n/2, and z + 2^-(n+1) is fusible.
// WithHeight fails only if there is none, if n is above 2^17, or if ctx ends.
func WithHeight(ctx context.Context, n int, z exact.Number, source func(exact.Number) (*Tree, bool)) (*Tree, bool) {
	if n > maxHeight || z.Exponent().Cmp(big.NewInt(int64(n))) > 0 || exact.Int(int64(n)).Less(z.Shift(1)) {
		return nil, false
	}
	built, root := map[goalKey]*Tree{}, goal{z, n, true}
	// Heights fall along the stack, so no goal waits for itself.
	for stack := []goal{root}; len(stack) > 0; {
		g := &stack[len(stack)-1]
		if built[g.key()] != nil {
			stack = stack[:len(stack)-1]
			continue
		}
		t, parts, possible := g.split(source)
		if !possible || ctx.Err() != nil {
			return nil, false
		}
		switch x, y := built[parts[0].key()], built[parts[1].key()]; {
		case t != nil:
			built[g.key()] = t
		case x != nil && y != nil:
			built[g.key()] = join(x, y)
		default:
			stack = append(stack, parts[:]...)
		}
	}
	return built[root.key()], true
}

// A goal asks for a tree of exactly or at most a height n. Its value is a multiple of 2^-n, and at most n/2.
type goal struct {
	value   exact.Number
	height  int
	exactly bool
}

type goalKey struct {
	value   string
	height  int
	exactly bool
}

func (g goal) key() goalKey { return goalKey{string(g.value.AppendKey(nil)), g.height, g.exactly} }

// split returns a tree that meets the goal, or else two goals whose fuse does.
func (g goal) split(source func(exact.Number) (*Tree, bool)) (t *Tree, parts [2]goal, possible bool) {
	z, below := g.value, g.height-1
	t, possible = source(z)
	if !possible || t.height == g.height || t.height < g.height && !g.exactly {
		return t, parts, possible
	}
	if exact.Int(int64(below)).Less(z.Shift(1)) {
		// No tree for so large a value is lower, and every point of the half unit below it is fusible.
		x := roundDown(z.Sub(exact.Pow2(-1)), below)
		return nil, [2]goal{{x, below, false}, {otherPart(z, x), below, false}}, true
	}
	if !g.exactly {
		x, y := t.partsOnGrid(below)
		return nil, [2]goal{{x, below, false}, {y, below, false}}, true
	}
	above, possible := source(z.Add(exact.Pow2(-g.height - 1)))
	if !possible {
		return nil, parts, false
	}
	// Just one part of that number is off the grid of the children. Rounded down, it has a tree of their height.
	x, y := above.partsOnGrid(g.height)
	if x.Equal(roundDown(x, below)) {
		x, y = y, x
	}
	if x = roundDown(x, below); !canFuse(x, y) {
		half := goal{x.Add(exact.Pow2(-1)), below, true}
		return nil, [2]goal{half, half}, true
	}
	return nil, [2]goal{{x, below, true}, {y, below, false}}, true
}

// partsOnGrid writes the value of t, which is on the next finer grid, as a valid fuse of two numbers of this one.
// A fusible number stays fusible when it is rounded either way.
func (t *Tree) partsOnGrid(grid int) (x, y exact.Number) {
	if y = t.right.value; y.Less(t.left.value) {
		y = t.left.value
	}
	y = roundDown(y, grid)
	return otherPart(t.value, y), y
}

// otherPart returns the y with x ~ y = z.
func otherPart(z, x exact.Number) exact.Number { return z.Shift(1).Sub(one).Sub(x) }

// roundDown returns the greatest multiple of 2^-grid up to x, for an x and a grid that maxHeight bounds.
func roundDown(x exact.Number, grid int) exact.Number {
	index, _ := x.Shift(grid).Floor()
	return exact.FromInt(index).Shift(-grid)
}

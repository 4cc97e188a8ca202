// Package trees builds, reads and measures representations of fusible numbers.
//
// A representation is a binary tree. A leaf has the value 0, and a node whose children have values
// x and y with |x - y| < 1 has the value x ~ y = (x + y + 1)/2. Every [Tree] is valid, so it proves
// that its value is fusible. The definitions are those of Erickson, Nivasch and Xu, "Fusible numbers and
// Peano Arithmetic".
//
// Trees are immutable and share their subtrees, so a few nodes can stand for a vast number of leaves.
// Nothing here recurses, and a tree may have any height.
package trees

import (
	"fmt"
	"math"

	"github.com/fusecert/fusecert/exact"
)

// A Tree is a representation of a fusible number. It comes from [Zero], [Fuse] or [Parse].
type Tree struct {
	left, right *Tree
	value       exact.Number
	height      int
	leaves      int
}

var (
	leaf = &Tree{leaves: 1}
	one  = exact.Int(1)
)

// A FuseError reports two values that are 1 or more apart, and so cannot be fused.
type FuseError struct {
	X, Y exact.Number
}

func (e *FuseError) Error() string {
	return fmt.Sprintf("cannot fuse %v with %v: they are %v apart, and must be less than 1 apart",
		e.X, e.Y, distance(e.X, e.Y))
}

func distance(x, y exact.Number) exact.Number {
	d := x.Sub(y)
	if d.Sign() < 0 {
		return d.Neg()
	}
	return d
}

func canFuse(x, y exact.Number) bool { return distance(x, y).Less(one) }

// Zero returns the leaf, which all trees share.
func Zero() *Tree { return leaf }

// Fuse returns the tree x ~ y. Its only error is a [*FuseError].
func Fuse(x, y *Tree) (*Tree, error) {
	if !canFuse(x.value, y.value) {
		return nil, &FuseError{x.value, y.value}
	}
	return join(x, y), nil
}

// join returns x ~ y for trees whose values are less than 1 apart.
func join(x, y *Tree) *Tree {
	return &Tree{
		left:   x,
		right:  y,
		value:  x.value.Add(y.value).Add(one).Shift(-1),
		height: max(x.height, y.height) + 1,
		leaves: x.leaves + min(y.leaves, math.MaxInt-x.leaves),
	}
}

// Value returns the fusible number that t represents.
func (t *Tree) Value() exact.Number { return t.value }

// Height returns the number of edges on a longest path from the root to a leaf.
func (t *Tree) Height() int { return t.height }

// Children returns the trees with t = x ~ y, or two nils for the leaf.
func (t *Tree) Children() (x, y *Tree) { return t.left, t.right }

// Leaves returns the number of zeros in t as it is written out. It stops at [math.MaxInt].
func (t *Tree) Leaves() int { return t.leaves }

func (t *Tree) isLeaf() bool { return t.left == nil }

// Nodes returns the nodes of t, with each shared node once. Children come before their parent and
// left before right, so the leaf is first and t is last. Equal subtrees that were built apart count apart.
func (t *Tree) Nodes() []*Tree {
	var nodes []*Tree
	listed := map[*Tree]bool{}
	for path := []*Tree{t}; len(path) > 0; {
		switch node := path[len(path)-1]; {
		case !node.isLeaf() && !listed[node.left]:
			path = append(path, node.left)
		case !node.isLeaf() && !listed[node.right]:
			path = append(path, node.right)
		default:
			listed[node] = true
			nodes, path = append(nodes, node), path[:len(path)-1]
		}
	}
	return nodes
}

package trees

import (
	"errors"
	"slices"
)

// Forward returns a tree of height h + 1 whose value is 2^-(h+1) above that of t, where h is the height of t.
// If t has the greatest height for its value, the result is the successor, again with its greatest height.
func Forward(t *Tree) *Tree {
	// A deepest leaf becomes 0~0. Each subtree above it moves by half a step of the grid that it shares
	// with its sibling, so the two stay less than 1 apart.
	moved := join(leaf, leaf)
	for _, node := range slices.Backward(t.longestPath()) {
		moved = node.withTallerChild(moved)
	}
	return moved
}

// Back returns two trees whose value is 2^-h below that of t, where h is the height of t.
// The height of tall is at least h - 1, and that of short is at most h. They may be the same tree.
// It is an error if t is the leaf.
func Back(t *Tree) (tall, short *Tree, err error) {
	if t.isLeaf() {
		return nil, nil, errors.New("no fusible number lies below 0")
	}
	// A deepest 0~0 becomes a leaf, and each subtree above it moves by one step of its grid.
	path := t.longestPath()
	tall, short = leaf, leaf
	for _, node := range slices.Backward(path[:len(path)-1]) {
		switch _, sibling := node.byHeight(); {
		case !canFuse(tall.value, sibling.value):
			// The sibling is exactly 1 above the moved subtree, and that is the value wanted.
			half := join(tall, tall)
			tall, short = join(half, half), sibling
		case tall == short:
			tall = node.withTallerChild(tall)
			short = tall
		default:
			tall, short = node.withTallerChild(tall), node.withTallerChild(short)
		}
	}
	return tall, short, nil
}

// longestPath returns the inner nodes on the way from the root to a deepest leaf.
func (t *Tree) longestPath() []*Tree {
	path := make([]*Tree, 0, t.height)
	for node := t; !node.isLeaf(); node, _ = node.byHeight() {
		path = append(path, node)
	}
	return path
}

// byHeight returns the children of an inner node. In a tie the right one counts as taller.
func (t *Tree) byHeight() (taller, other *Tree) {
	if t.left.height > t.right.height {
		return t.left, t.right
	}
	return t.right, t.left
}

// withTallerChild returns t with its taller child replaced by one that can be fused with the other.
func (t *Tree) withTallerChild(child *Tree) *Tree {
	if t.left.height > t.right.height {
		return join(child, t.right)
	}
	return join(t.left, child)
}

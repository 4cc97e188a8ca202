package check

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
)

// A tree is a valid representation.
type tree struct {
	left, right    *tree // nil in a leaf
	height, leaves int   // leaves stops counting just past the limit
}

// zeroTree: 0 is fusible.
func zeroTree(s *step) value {
	s.Numbers, s.tree = []number{zero}, &tree{leaves: 1}
	return value{Truth: true}
}

// fusedTree: two trees whose values are less than 1 apart make a tree.
func fusedTree(s *step) value {
	x, left := s.nextTree()
	y, right := s.nextTree()
	require(lessThanOneApart(x, y), "wanted trees less than 1 apart, found %.200s and %.200s", x, y)
	s.Numbers = []number{fuse(x, y)}
	s.tree = &tree{left, right, max(left.height, right.height) + 1, min(left.leaves+right.leaves, cert.MaxTreeLeaves+1)}
	return value{Truth: true}
}

func (s *step) nextTree() (number, *tree) {
	p := s.next(cert.KindFusible)
	require(p.tree != nil, "wanted a tree, found only %.200s", p)
	return p.Numbers[0], p.tree
}

// treeValue: a tree, written out, has its value.
func treeValue(s *step) value {
	z, t := s.nextTree()
	within(t.leaves <= cert.MaxTreeLeaves, "a tree has too many leaves to write out")
	var text strings.Builder
	t.write(&text, "", "")
	s.Tree = text.String()
	return value{Number: z}
}

func (t *tree) write(text *strings.Builder, before, after string) {
	if t.left == nil {
		text.WriteString("0")
		return
	}
	text.WriteString(before)
	t.left.write(text, "(", ")")
	text.WriteString("~")
	t.right.write(text, "(", ")")
	text.WriteString(after)
}

// validFuse: valid(x ~ y) says that x and y are less than 1 apart.
func validFuse(s *step) value { return value{Truth: lessThanOneApart(s.Numbers[0], s.Numbers[1])} }

// fuseMembers: x ~ y is a valid fuse of two fusible numbers.
func fuseMembers(s *step) value {
	x, y := s.Numbers[0], s.Numbers[1]
	s.shows(cert.KindFusible, x)
	s.shows(cert.KindFusible, y)
	require(lessThanOneApart(x, y), "wanted numbers less than 1 apart, found %.200s and %.200s", x, y)
	return value{Number: fuse(x, y)}
}

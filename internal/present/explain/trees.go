package explain

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

const (
	longestTree = 64 // the most characters of a tree that is written out
	lastFuses   = 3  // how many fuses of a longer tree are shown
)

var one, two = exact.Int(1), exact.Int(2)

// A tree is what the lines of a representation add up to.
type tree struct {
	left, right *tree // nil in a leaf
	value       exact.Number
	height      int
	leaves      float64 // not exact for long, since sharing lets the count double at each line
	text        string  // in the paper's notation; empty if that is too long
	name        string  // the value cut short; empty until it is needed
}

func isTree(line cert.Line) bool { return line.Rule == "zero" || line.Rule == "tree" }

// readTrees measures every tree in one pass, as each line comes after its premises.
func readTrees(lines []cert.Line, facts []*cert.Statement) []*tree {
	trees := make([]*tree, len(lines))
	for i, line := range lines {
		if !isTree(line) {
			continue
		}
		if len(line.Premises) == 0 {
			trees[i] = &tree{leaves: 1, text: "0"}
			continue
		}
		x, y := trees[line.Premises[0]], trees[line.Premises[1]]
		t := &tree{left: x, right: y, height: max(x.height, y.height) + 1, leaves: x.leaves + y.leaves}
		t.value, trees[i] = facts[i].Numbers[0], t
		if x.text != "" && y.text != "" {
			if text := x.subtree() + "~" + y.subtree(); len(text) <= longestTree {
				t.text = text
			}
		}
	}
	return trees
}

func (t *tree) subtree() string {
	if t.left == nil {
		return t.text
	}
	return "(" + t.text + ")"
}

func (t *tree) String() string {
	if t.name == "" {
		t.name = short(t.value)
	}
	return t.name
}

// operand writes the value as one side of a fuse.
func (t *tree) operand() string {
	if strings.Contains(t.String(), " ") {
		return "(" + t.String() + ")"
	}
	return t.String()
}

func (t *tree) size() string {
	switch {
	case t.leaves < 1e9:
		return grouped(int(t.leaves)) + " leaves"
	case math.IsInf(t.leaves, 1):
		return "more than 2^1000 leaves"
	}
	return fmt.Sprintf("about 2^%.0f leaves", math.Log2(t.leaves))
}

// top returns the few fuses nearest the root, the root's first.
func (t *tree) top() []*tree {
	fuses := []*tree{t}
	for i := 0; i < len(fuses); i++ {
		for _, child := range []*tree{fuses[i].right, fuses[i].left} {
			if len(fuses) < lastFuses && child.left != nil && !slices.Contains(fuses, child) {
				fuses = append(fuses, child)
			}
		}
	}
	return fuses
}

func wholeTree(s *step) {
	t := s.proof.trees[s.index]
	switch {
	case t.left == nil:
		s.say("0 is fusible by definition: its tree is one leaf, of height 0.")
	case t.text != "":
		s.say("%s is the value of the tree %s, of height %d.", t, t.text, t.height)
	default:
		s.say("%s is the value of a tree of height %s with %s, stored in %s. Its last fuses, from the root:",
			t, grouped(t.height), t.size(), s.proof.counter.below(s.index).size())
		for _, fuse := range t.top() {
			s.say("  %s ~ %s = %s", fuse.left.operand(), fuse.right.operand(), fuse)
		}
	}
}

func (s *step) premiseTree() *tree { return s.proof.trees[s.Premises[0]] }

func treeValue(s *step) {
	s.say("A leaf is 0, and each fuse joins two values less than 1 apart into x ~ y = (x + y + 1)/2.")
	s.follow(0)
}

func validFuse(s *step) {
	apart := s.Numbers[0].Sub(s.Numbers[1])
	if apart.Sign() < 0 {
		apart = apart.Neg()
	}
	s.say("A fuse needs two numbers less than 1 apart, and %s and %s are %s apart.", s.number(0), s.number(1), short(apart))
}

func fuseMembers(s *step) {
	s.say("%s and %s are fusible and less than 1 apart, so they fuse to (x + y + 1)/2.", s.number(0), s.number(1))
	s.follow(0, 1)
}

package trees_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/trees"
)

func fuse(t *testing.T, x, y *trees.Tree) *trees.Tree {
	t.Helper()
	z, err := trees.Fuse(x, y)
	if err != nil {
		t.Fatal(err)
	}
	return z
}

// fullTree returns the tree of value height/2 that has every node up to that height.
func fullTree(t *testing.T, height int) *trees.Tree {
	z := trees.Zero()
	for range height {
		z = fuse(t, z, z)
	}
	return z
}

// randomTrees returns the leaf, and valid fuses of earlier trees.
func randomTrees(count int) []*trees.Tree {
	random := rand.New(rand.NewPCG(1, 2))
	pool := []*trees.Tree{trees.Zero()}
	for len(pool) < count {
		if z, err := trees.Fuse(pool[random.IntN(len(pool))], pool[random.IntN(len(pool))]); err == nil {
			pool = append(pool, z)
		}
	}
	return pool
}

// lowFuses returns every valid fuse up to this height, with one child for each value and height.
func lowFuses(height int) (fuses []*trees.Tree) {
	children, seen := []*trees.Tree{trees.Zero()}, map[string]bool{}
	for range height {
		for _, z := range fuses {
			if key := fmt.Sprint(z.Value(), z.Height()); !seen[key] {
				seen[key], children = true, append(children, z)
			}
		}
		fuses = nil
		for _, x := range children {
			for _, y := range children {
				if z, err := trees.Fuse(x, y); err == nil {
					fuses = append(fuses, z)
				}
			}
		}
	}
	return fuses
}

// requireValid checks that the nodes come children first, and that each is a valid fuse of its children.
func requireValid(t *testing.T, tree *trees.Tree) {
	t.Helper()
	listed := map[*trees.Tree]bool{}
	for _, node := range tree.Nodes() {
		x, y := node.Children()
		switch {
		case listed[node]:
			t.Fatalf("%v is listed twice", node)
		case node == trees.Zero():
		case !listed[x] || !listed[y]:
			t.Fatalf("%v is listed before a child", node)
		case !fuse(t, x, y).Value().Equal(node.Value()):
			t.Fatalf("%v has the value %v", node, node.Value())
		}
		listed[node] = true
	}
	if !listed[tree] {
		t.Fatalf("the root of %v is not listed", tree)
	}
}

// TestMeasuresAgreeWithText uses that a value is the sum of 2^-(depth+1) over the inner nodes.
func TestMeasuresAgreeWithText(t *testing.T) {
	for _, tree := range randomTrees(100)[1:] {
		text := tree.String()
		var value exact.Number
		depth, height := 0, 0
		for _, c := range text {
			switch c {
			case '(':
				depth++
			case ')':
				depth--
			case '~':
				value, height = value.Add(exact.Pow2(-depth-1)), max(height, depth+1)
			}
		}
		if !tree.Value().Equal(value) || tree.Height() != height || tree.Leaves() != strings.Count(text, "0") {
			t.Fatalf("%s has value %v, height %d and %d leaves", text, tree.Value(), tree.Height(), tree.Leaves())
		}
		if again, err := trees.Parse(text); err != nil || again.String() != text {
			t.Fatalf("%s reads back as %v, %v", text, again, err)
		}
	}
}

func TestFuseRefusesValuesOneApart(t *testing.T) {
	zero, one := trees.Zero(), fullTree(t, 2)
	for _, pair := range [][2]*trees.Tree{{zero, one}, {one, zero}, {zero, fullTree(t, 3)}} {
		_, err := trees.Fuse(pair[0], pair[1])
		e, ok := errors.AsType[*trees.FuseError](err)
		if !ok || !e.X.Equal(pair[0].Value()) || !e.Y.Equal(pair[1].Value()) {
			t.Errorf("Fuse(%v, %v): %v", pair[0], pair[1], err)
		}
	}
}

func TestSharedTrees(t *testing.T) {
	wide := fullTree(t, 80)
	if wide.Leaves() != math.MaxInt || len(wide.Nodes()) != 81 || wide.String() != "<tree of value 40 and height 80>" {
		t.Errorf("%v has %d leaves and %d nodes", wide, wide.Leaves(), len(wide.Nodes()))
	}
	longest := fullTree(t, 16)
	if got := strings.Count(longest.String(), "0"); got != cert.MaxTreeLeaves {
		t.Errorf("the longest tree is written with %d leaves", got)
	}
	if text := trees.Forward(longest).String(); !strings.HasPrefix(text, "<") {
		t.Errorf("one leaf more is written in %d bytes", len(text))
	}
}

func TestDeepTree(t *testing.T) {
	const height = 50_000
	text := strings.Repeat("0~(", height-1) + "0~0" + strings.Repeat(")", height-1)
	tree, err := trees.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	if tree.String() != text || len(tree.Nodes()) != height+1 || !tree.Value().Equal(exact.Int(1).Sub(exact.Pow2(-height))) {
		t.Fatalf("the chain has value %v and %d nodes", tree.Value(), len(tree.Nodes()))
	}
	if back, _, err := trees.Back(trees.Forward(tree)); err != nil || !back.Value().Equal(tree.Value()) {
		t.Fatalf("Back does not undo Forward: %v", err)
	}
}

func TestForwardAndBack(t *testing.T) {
	pairs := 0
	for _, tree := range append(randomTrees(200)[1:], lowFuses(5)...) {
		h := tree.Height()
		next := trees.Forward(tree)
		if next.Height() != h+1 || !next.Value().Equal(tree.Value().Add(exact.Pow2(-h-1))) {
			t.Fatalf("Forward(%v) = %v", tree, next)
		}
		tall, short, err := trees.Back(tree)
		if err != nil {
			t.Fatal(err)
		}
		want := tree.Value().Sub(exact.Pow2(-h))
		if tall.Height() < h-1 || short.Height() > h || !tall.Value().Equal(want) || !short.Value().Equal(want) {
			t.Fatalf("Back(%v) = %v, %v", tree, tall, short)
		}
		if tall != short {
			pairs++
		}
		for _, moved := range []*trees.Tree{next, tall, short} {
			requireValid(t, moved)
		}
	}
	if pairs == 0 {
		t.Error("no tree made Back move two children exactly 1 apart")
	}
	if _, _, err := trees.Back(trees.Zero()); err == nil {
		t.Error("Back(0) succeeded")
	}
	if got := trees.Forward(trees.Zero()).String(); got != "0~0" {
		t.Errorf("Forward(0) = %s", got)
	}
}

package trees_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/trees"
)

// A source builds trees for the meek numbers, which are all the fusible numbers that these tests meet.
type source map[string]*trees.Tree

func (s source) tree(z exact.Number) (*trees.Tree, bool) {
	key := string(z.AppendKey(nil))
	tree, known := s[key]
	if !known {
		tree = s.build(z)
		s[key] = tree
	}
	return tree, tree != nil
}

func (s source) build(z exact.Number) *trees.Tree {
	if z.Sign() == 0 {
		return trees.Zero()
	}
	if dyadic, _ := z.Dyadic(); !dyadic || z.Less(exact.Pow2(-1)) {
		return nil
	}
	a := s.smallerPart(z)
	x, _ := s.tree(a)
	y, fusible := s.tree(z.Shift(1).Sub(exact.Int(1)).Sub(a))
	if !fusible {
		return nil
	}
	tree, _ := trees.Fuse(x, y)
	return tree
}

// smallerPart returns the number that Conjecture 7.1 fuses with another to make z >= 1/2.
func (s source) smallerPart(z exact.Number) exact.Number {
	u := z.Sub(exact.Int(1))
	if u.Sign() < 0 {
		return exact.Number{}
	}
	if _, fusible := s.tree(u); fusible {
		return z.Sub(exact.Pow2(-1))
	}
	// The gap around u is the first cell of the bisection whose midpoint is not fusible.
	floor, _ := u.Floor()
	start, length := exact.FromInt(floor), exact.Int(1)
	for {
		middle := start.Add(length.Shift(-1))
		if _, fusible := s.tree(middle); !fusible {
			power := exact.Int(1).ShiftBig(start.Add(length).Sub(u).CeilLog2())
			return start.Add(length.Shift(1)).Sub(power)
		}
		if length = length.Shift(-1); middle.Less(u) {
			start = middle
		}
	}
}

func withHeight(t *testing.T, s source, n int, z exact.Number) bool {
	t.Helper()
	tree, found := trees.WithHeight(t.Context(), n, z, s.tree)
	if found {
		if tree.Height() != n || !tree.Value().Equal(z) {
			t.Fatalf("WithHeight(%d, %v) has height %d and value %v", n, z, tree.Height(), tree.Value())
		}
		requireValid(t, tree)
	}
	return found
}

func TestWithHeightAgreesWithEnumeration(t *testing.T) {
	const greatest, unit = 9, 1 << 9
	s := source{}
	exactly, atMost := map[int]bool{0: true}, map[int]bool{0: true}
	for n := range greatest + 1 {
		for k := -1; k <= (n+1)*unit/2; k++ {
			z := exact.Int(int64(k)).Shift(-greatest)
			if got := withHeight(t, s, n, z); got != exactly[k] {
				t.Fatalf("WithHeight(%d, %v) found a tree: %v", n, z, got)
			}
		}
		if n < greatest {
			exactly = fuses(exactly, atMost, unit)
			for k := range exactly {
				atMost[k] = true
			}
		}
	}
}

// fuses returns all valid fuses of two sets of numerators over unit.
func fuses(xs, ys map[int]bool, unit int) map[int]bool {
	zs := map[int]bool{}
	for x := range xs {
		for y := range ys {
			if max(x-y, y-x) < unit {
				zs[(x+y+unit)/2] = true
			}
		}
	}
	return zs
}

func TestWithHeightFindsEveryHeightOfLargerNumbers(t *testing.T) {
	s := source{}
	for _, c := range []struct {
		z               *big.Rat
		least, greatest int
	}{
		{big.NewRat(2, 1), 4, 9},
		{big.NewRat(33, 16), 5, 11},
		{big.NewRat(5, 2), 5, 50},
		{big.NewRat(41, 16), 6, 85},
	} {
		for n := -1; n <= c.greatest+2; n++ {
			if got := withHeight(t, s, n, exact.FromRat(c.z)); got != (c.least <= n && n <= c.greatest) {
				t.Errorf("WithHeight(%d, %v) found a tree: %v", n, c.z, got)
			}
		}
	}
	if !withHeight(t, s, 200, exact.Int(3)) || !withHeight(t, s, 90, exact.Int(40)) {
		t.Error("no tall tree for 3 or 40")
	}
}

func TestWithHeightGivesUp(t *testing.T) {
	s := source{}
	if withHeight(t, s, 5, exact.FromRat(big.NewRat(4, 3))) || withHeight(t, s, 1<<30, exact.Int(3)) {
		t.Error("found a tree for 4/3, or one of a billion levels")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, found := trees.WithHeight(ctx, 30, exact.Int(3), s.tree); found {
		t.Error("the search went on after its context ended")
	}
}

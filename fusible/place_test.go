package fusible_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/trees"
)

func treeOrNil(t *testing.T, forest *fusible.Forest, z exact.Number) *trees.Tree {
	t.Helper()
	tree, err := forest.Tree(t.Context(), z)
	if err != nil && !errors.Is(err, fusible.ErrNotMember) {
		t.Fatal(err)
	}
	return tree
}

func TestGapsAndTreesAgreeWithTheSieve(t *testing.T) {
	sieve := oracle.Sieve(12)
	var forest fusible.Forest
	var next exact.Number
	for point := 3 << sieve.Grid; point >= -1; point-- {
		z := exact.FromRat(sieve.Value(point))
		if sieve.Has(point) {
			next = z
		}
		if end, inside, _ := fusible.GapAround(t.Context(), z); inside == sieve.Has(point) || inside && !end.Equal(next) {
			t.Fatalf("%s: inside %t a gap that ends at %s, but the next member is %s", z, inside, end, next)
		}
		if tree := treeOrNil(t, &forest, z); (tree != nil) != sieve.Has(point) || tree != nil && !tree.Value().Equal(z) {
			t.Fatalf("%s has the tree %v", z, tree)
		}
	}
}

// A tree is valid by construction. A number without one lies in a gap, and both ends of that have trees.
func TestAThousandBitNumberHasATreeOrLiesInAGap(t *testing.T) {
	r, members := trial.NewRandom(1), 0
	for eighth := range 40 {
		var forest fusible.Forest
		z := r.Dyadic(float64(eighth)/8, float64(eighth+1)/8, 1000)
		wanted := []exact.Number{z}
		if treeOrNil(t, &forest, z) != nil {
			members++
		} else {
			end, inside, _ := fusible.GapAround(t.Context(), z)
			if wanted = []exact.Number{end.Sub(end.Unit()), end}; !inside || !wanted[0].Less(z) || !z.Less(end) {
				t.Fatalf("%s has no tree, and is not in the gap before %s", z, end)
			}
		}
		for _, member := range wanted {
			if tree := treeOrNil(t, &forest, member); tree == nil || !tree.Value().Equal(member) {
				t.Fatalf("%s has the tree %v", member, tree)
			}
		}
	}
	if members < 17 || members > 22 {
		t.Errorf("%d numbers have trees, but gaps of 2^-1000 set in between 9/4 and 23/8", members)
	}
}

func TestSuccAgreesWithMeekSucc(t *testing.T) {
	r, o := trial.NewRandom(2), oracle.New(100_000)
	for range 150 {
		x := r.Rational(-0.5, 1.9)
		if r.IntN(2) == 0 {
			x = r.Dyadic(2, 2.55, 2+r.IntN(5))
		}
		z, found, _ := fusible.SuccWithin(t.Context(), x, cert.MaxGrid)
		s := cert.Statement{Kind: cert.KindMeekSucc, Numbers: []exact.Number{x}, Value: cert.Value{Number: z}}
		if holds, known := o.Decide(s); !found || !holds {
			t.Errorf("%s: found %t, known %t", s, found, known)
		}
	}
}

func TestSuccFindsNoGapFinerThanItIsAsked(t *testing.T) {
	for finest, want := range map[int]bool{50: false, 51: true} {
		if _, found, _ := fusible.SuccWithin(t.Context(), exact.Int(5).Shift(-1), finest); found != want {
			t.Errorf("the gap 2^-51, down to 2^-%d: found is %t", finest, found)
		}
	}
}

func TestFitsEndsAtItsLimits(t *testing.T) {
	largest, finest := exact.Int(fusible.MaxValue), exact.Pow2(-fusible.MaxExponent)
	if !fusible.Fits(largest) || !fusible.Fits(finest) {
		t.Error("a number at a limit does not fit")
	}
	for _, z := range []exact.Number{largest.Add(finest), finest.Shift(-1), exact.FromRat(big.NewRat(1, 3))} {
		if fusible.Fits(z) {
			t.Errorf("%s fits", z)
		}
	}
}

func TestTheLargestNumbersHaveTrees(t *testing.T) {
	for _, z := range []exact.Number{exact.Int(fusible.MaxValue), exact.Int(fusible.MaxValue).Sub(exact.Int(5).Shift(-9))} {
		if tree := treeOrNil(t, new(fusible.Forest), z); tree == nil || !tree.Value().Equal(z) {
			t.Errorf("%s has the tree %v", z, tree)
		}
	}
}

func TestListsAndCountsAgreeWithTheSieve(t *testing.T) {
	r, sieve := trial.NewRandom(3), oracle.Sieve(10)
	for range 100 {
		grid, from := r.IntN(sieve.Grid+1), r.Rational(-0.5, 3)
		to := from.Add(r.Rational(0, 0.9))
		var want []exact.Number
		for _, point := range sieve.Members {
			if z := exact.FromRat(sieve.Value(point)); point%(1<<(sieve.Grid-grid)) == 0 && !z.Less(from) && !to.Less(z) {
				want = append(want, z)
			}
		}
		got, err := fusible.Between(t.Context(), grid, from, to, len(want)+1)
		if err != nil || !slices.EqualFunc(got, want, exact.Number.Equal) {
			t.Errorf("grid %d from %s to %s: got %s and %v, want %s", grid, from, to, got, err, want)
		}
		bound, _ := to.Rat()
		if count, err := fusible.Count(t.Context(), grid, to); err != nil || count.Cmp(sieve.Count(grid, bound)) != 0 {
			t.Errorf("grid %d below %s: got %s and %v", grid, to, count, err)
		}
	}
}

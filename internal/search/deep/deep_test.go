package deep_test

import (
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
)

func newMeter(t *testing.T) *effort.Meter {
	return effort.NewMeter(t.Context(), cert.Limits{}, effort.DefaultMemory)
}

func TestGapsAndTreesAgreeWithTheSieve(t *testing.T) {
	sieve, meter := oracle.Sieve(12), newMeter(t)
	var forest deep.Forest
	var next exact.Number
	for point := 3 << sieve.Grid; point >= -1; point-- {
		z := exact.FromRat(sieve.Value(point))
		if sieve.Has(point) {
			next = z
		}
		if end, inside := deep.GapAround(meter, z); inside == sieve.Has(point) || inside && !end.Equal(next) {
			t.Fatalf("%s: inside %t a gap that ends at %s, but the next member is %s", z, inside, end, next)
		}
		if tree := forest.Tree(meter, z); (tree != nil) != sieve.Has(point) || tree != nil && !tree.Value().Equal(z) {
			t.Fatalf("%s has the tree %v", z, tree)
		}
	}
}

// A tree is valid by construction. A number without one lies in a gap, and both ends of that have trees.
func TestAThousandBitNumberHasATreeOrLiesInAGap(t *testing.T) {
	r, members := trial.NewRandom(1), 0
	for eighth := range 40 {
		var forest deep.Forest
		z, meter := r.Dyadic(float64(eighth)/8, float64(eighth+1)/8, 1000), newMeter(t)
		wanted := []exact.Number{z}
		if forest.Tree(meter, z) != nil {
			members++
		} else {
			end, inside := deep.GapAround(meter, z)
			if wanted = []exact.Number{end.Sub(end.Unit()), end}; !inside || !wanted[0].Less(z) || !z.Less(end) {
				t.Fatalf("%s has no tree, and is not in the gap before %s", z, end)
			}
		}
		for _, member := range wanted {
			if tree := forest.Tree(meter, member); tree == nil || !tree.Value().Equal(member) {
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
		z, found := deep.Succ(newMeter(t), x, cert.MaxGrid)
		s := cert.Statement{Kind: cert.KindMeekSucc, Numbers: []exact.Number{x}, Value: cert.Value{Number: z}}
		if holds, known := o.Decide(s); !found || !holds {
			t.Errorf("%s: found %t, known %t", s, found, known)
		}
	}
}

func TestSuccFindsNoGapFinerThanItIsAsked(t *testing.T) {
	for finest, want := range map[int]bool{50: false, 51: true} {
		if _, found := deep.Succ(newMeter(t), exact.Int(5).Shift(-1), finest); found != want {
			t.Errorf("the gap 2^-51, down to 2^-%d: found is %t", finest, found)
		}
	}
}

func TestFitsEndsAtItsLimits(t *testing.T) {
	largest, finest := exact.Int(deep.MaxValue), exact.Pow2(-deep.MaxExponent)
	if !deep.Fits(largest) || !deep.Fits(finest) {
		t.Error("a number at a limit does not fit")
	}
	for _, z := range []exact.Number{largest.Add(finest), finest.Shift(-1), exact.FromRat(big.NewRat(1, 3))} {
		if deep.Fits(z) {
			t.Errorf("%s fits", z)
		}
	}
}

func TestTheLargestNumbersHaveTrees(t *testing.T) {
	for _, z := range []exact.Number{exact.Int(deep.MaxValue), exact.Int(deep.MaxValue).Sub(exact.Int(5).Shift(-9))} {
		if tree := new(deep.Forest).Tree(newMeter(t), z); tree == nil || !tree.Value().Equal(z) {
			t.Errorf("%s has the tree %v", z, tree)
		}
	}
}

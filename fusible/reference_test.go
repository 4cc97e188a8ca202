package fusible

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"testing"
)

type referenceMethod func(*Reference, context.Context, *big.Rat) (*big.Rat, error)

var referenceMethods = map[string]referenceMethod{
	"Succ": (*Reference).Succ, "WeakSucc": (*Reference).WeakSucc, "TameSucc": (*Reference).TameSucc,
	"M": (*Reference).M, "MeekSucc": (*Reference).MeekSucc,
}

func callReference(t *testing.T, ref *Reference, name string, r *big.Rat) *big.Rat {
	t.Helper()
	z, err := referenceMethods[name](ref, t.Context(), r)
	if err != nil {
		t.Fatalf("%s(%v): %v", name, r, err)
	}
	return z
}

// referenceSieve returns the numerators, over unit, of the numbers up to top/unit that can be fused
// from 0 without leaving that grid. Every fusible number of the grid can.
func referenceSieve(unit, top int64) []int64 {
	member := make([]bool, top+1)
	member[0] = true
	members := []int64{0}
	for z := unit / 2; z <= top; z++ {
		member[z] = slices.ContainsFunc(members, func(x int64) bool {
			y := 2*z - unit - x
			return x <= y && y < x+unit && member[y]
		})
		if member[z] {
			members = append(members, z)
		}
	}
	return members
}

func TestReferenceAgreesWithSieve(t *testing.T) {
	// The points are the thirds of grid 7 up to 15/8. Their successors lie on the finer grid of the sieve.
	const unit, parts = 1 << 16, 3 << 7
	members := referenceSieve(unit, 2*unit)
	var ref Reference
	for k := int64(-5); k <= parts*15/8; k++ {
		r := big.NewRat(k, parts)
		i, fusible := slices.BinarySearchFunc(members, r, func(z int64, r *big.Rat) int { return big.NewRat(z, unit).Cmp(r) })
		weak := big.NewRat(members[i], unit)
		if fusible {
			i++
		}
		next := big.NewRat(members[i], unit)
		want := map[string]*big.Rat{
			"Succ": next, "TameSucc": next, "MeekSucc": next, "WeakSucc": weak, "M": new(big.Rat).Sub(next, r),
		}
		for name, z := range want {
			if got := callReference(t, &ref, name, r); got.Cmp(z) != 0 {
				t.Fatalf("%s(%v) = %v, want %v", name, r, got, z)
			}
		}
		if got, err := ref.IsFusible(t.Context(), r); err != nil || got != fusible {
			t.Fatalf("IsFusible(%v) = %v, %v", r, got, err)
		}
	}
}

func TestReferenceMembershipAboveTwo(t *testing.T) {
	const unit, top = 1 << 12, 2<<12 + 1<<8 + 8
	members := referenceSieve(unit, top)
	var ref Reference
	for k := int64(2 * unit); k <= top; k++ {
		got, err := ref.IsFusible(t.Context(), big.NewRat(k, unit))
		if want := slices.Contains(members, k); err != nil || got != want {
			t.Fatalf("IsFusible(%d/%d) = %v, %v, want %v", k, unit, got, err, want)
		}
	}
}

func TestReferencePublishedValues(t *testing.T) {
	var ref Reference
	for _, c := range []struct{ name, r, want string }{
		{"Succ", "1", "9/8"},
		{"Succ", "2", "2049/1024"},
		{"Succ", "33/16", "8449/4096"},
		{"MeekSucc", "1/2", "3/4"},
		{"MeekSucc", "33/16", "8449/4096"},
		{"MeekSucc", "5/2", "5629499534213121/2251799813685248"},
		{"TameSucc", "33/16", "4225/2048"},
		{"M", "0", "1/2"},
		{"M", "1", "1/8"},
		{"M", "2", "1/1024"},
		{"WeakSucc", "40", "40"},
	} {
		r, _ := new(big.Rat).SetString(c.r)
		if got := callReference(t, &ref, c.name, r); got.RatString() != c.want {
			t.Errorf("%s(%s) = %v, want %s", c.name, c.r, got, c.want)
		}
	}
}

func TestReferenceAlgorithmsAgreeAboveTwo(t *testing.T) {
	var ref Reference
	for k := range int64(16) {
		r := big.NewRat(2*160+k, 160)
		if z, meek := callReference(t, &ref, "Succ", r), callReference(t, &ref, "MeekSucc", r); z.Cmp(meek) != 0 {
			t.Errorf("Succ(%v) = %v, but MeekSucc gives %v", r, z, meek)
		}
		if z, m := callReference(t, &ref, "TameSucc", r), callReference(t, &ref, "M", r); z.Cmp(m.Add(m, r)) != 0 {
			t.Errorf("TameSucc(%v) = %v, but M gives %v", r, z, m)
		}
	}
}

func TestReferenceSharesNoNumberWithItsCaller(t *testing.T) {
	for name := range referenceMethods {
		for _, k := range []int64{16, 17} {
			var ref Reference
			r, want := big.NewRat(k, 16), callReference(t, new(Reference), name, big.NewRat(k, 16))
			for range 3 {
				got := callReference(t, &ref, name, r)
				if got.Cmp(want) != 0 {
					t.Fatalf("%s(%d/16) changed from %v to %v", name, k, want, got)
				}
				got.SetInt64(7)
			}
		}
	}
}

func TestReferenceStops(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, method := range referenceMethods {
		if _, err := method(new(Reference), cancelled, big.NewRat(11, 4)); !errors.Is(err, context.Canceled) {
			t.Errorf("%s with an ended context: %v", name, err)
		}
		if _, err := method(new(Reference), t.Context(), big.NewRat(1e9, 1)); !errors.Is(err, errReferenceDepth) {
			t.Errorf("%s(10^9): %v", name, err)
		}
	}
}

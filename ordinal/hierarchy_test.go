package ordinal_test

import (
	"context"
	"errors"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// plainHardy takes at most budget steps.
func plainHardy(a ordinal.Ordinal, n int64, budget int) (value int64, finished bool) {
	for steps := 0; !a.IsZero() && steps < budget; steps++ {
		if a.IsSuccessor() {
			n++
		}
		a = seq(a, n)
	}
	return n, a.IsZero()
}

// plainFastGrowing leaves budget negative if it does not finish.
func plainFastGrowing(a ordinal.Ordinal, n int64, budget *int) int64 {
	if *budget--; a.IsZero() || *budget < 0 {
		return n + 1
	}
	if a.IsLimit() {
		return plainFastGrowing(seq(a, n), n, budget)
	}
	for i := n; i > 0 && *budget >= 0; i-- {
		n = plainFastGrowing(seq(a, 1), n, budget)
	}
	return n
}

func TestHardyFollowsItsDefinition(t *testing.T) {
	compared := 0
	forTriples(100, 3, func(a, _, _ ordinal.Ordinal) {
		for n := int64(1); n <= 3; n++ {
			if want, finished := plainHardy(a, n, 200); finished {
				compared++
				if got, err := ordinal.Hardy(t.Context(), a, big.NewInt(n)); err != nil || !got.Equal(exact.Int(want)) {
					t.Fatalf("H(%v, %d) = %v, %v, want %d", a, n, got, err, want)
				}
			}
		}
	})
	if compared < 100 {
		t.Errorf("only %d values were small enough to compare", compared)
	}
}

// TestFastGrowingIsHardyAtPowers checks both definitions against each other, and against the shortcuts.
func TestFastGrowingIsHardyAtPowers(t *testing.T) {
	for _, c := range []struct {
		a         ordinal.Ordinal
		greatestN int64
	}{
		{zero, 9}, {one, 9}, {ordinal.Int(2), 7}, {ordinal.Int(3), 2}, {omega, 2},
		{ordinal.Int(9), 1}, {omega.Add(one), 1}, {ordinal.Tower(4).Add(term(omega, 3)), 1},
	} {
		for n := int64(1); n <= c.greatestN; n++ {
			budget := 5000
			want := plainFastGrowing(c.a, n, &budget)
			if hardy, finished := plainHardy(ordinal.OmegaPow(c.a), n, 5000); !finished || budget < 0 || hardy != want {
				t.Fatalf("at %v and %d the definitions give %d and %d", c.a, n, want, hardy)
			}
			if got, err := ordinal.FastGrowing(t.Context(), c.a, big.NewInt(n)); err != nil || !got.Equal(exact.Int(want)) {
				t.Fatalf("F(%v, %d) = %v, %v, want %d", c.a, n, got, err, want)
			}
		}
	}
}

func TestHierarchiesKeepPowersUnexpanded(t *testing.T) {
	got, err := ordinal.Hardy(t.Context(), ordinal.Monomial(one, googol).Add(ordinal.FromInt(googol)), big.NewInt(1))
	if want := exact.FromInt(googol).Add(exact.Int(1)).ShiftBig(googol); err != nil || !got.Equal(want) {
		t.Errorf("H(w*googol + googol, 1) = %v, %v", got, err)
	}
	got, err = ordinal.FastGrowing(t.Context(), omega, big.NewInt(3))
	if want := exact.Int(402653184).Shift(402653184); err != nil || !got.Equal(want) {
		t.Errorf("F(w, 3) = %v, %v", got, err)
	}
}

func TestHierarchyErrors(t *testing.T) {
	for _, c := range []struct {
		a ordinal.Ordinal
		n *big.Int
	}{
		{omega, big.NewInt(4)}, {ordinal.Int(4), big.NewInt(2)}, {ordinal.Int(3), big.NewInt(4)},
		{ordinal.Int(3), googol}, {omega.Add(one), big.NewInt(2)}, {ordinal.Tower(100_000), big.NewInt(2)},
	} {
		if _, err := ordinal.FastGrowing(t.Context(), c.a, c.n); !errors.Is(err, ordinal.ErrTooLarge) {
			t.Errorf("F at depth %d and %v: %v", c.a.Depth(), c.n, err)
		}
	}
	if _, err := ordinal.Hardy(t.Context(), omega, new(big.Int)); err == nil {
		t.Error("H(w, 0) has a value")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := ordinal.FastGrowing(ctx, omega, big.NewInt(2)); !errors.Is(err, context.Canceled) {
		t.Errorf("with an ended context: %v", err)
	}
}

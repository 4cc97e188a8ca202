package family_test

import (
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

func TestGapsFollowThePlainRecursions(t *testing.T) {
	inBothFamilies(t, func(t *testing.T, name string, _ bool) {
		r := trial.NewRandom(4)
		var claims trial.Claims
		for range 80 {
			claims.Add("%s.gap(%s)", name, r.Rational(-1, 2.4))
			claims.Add("%s.succ(%s)", name, r.Dyadic(1.5, 2.6, 2+r.IntN(6)))
			claims.Add("%s(%s)", name, r.Rational(-0.5, 3))
		}
		claims.Confirm(t, oracle.New(plainSteps), 85)
	})
}

func TestMembersAreThoseOfTheConstruction(t *testing.T) {
	inBothFamilies(t, func(t *testing.T, name string, tame bool) {
		r, set := trial.NewRandom(5), oracle.FamilySieve(tame, 15)
		var claims trial.Claims
		for range 200 {
			// A member's neighbours on the grid are the likeliest to be misjudged.
			for _, point := range []int{set.Members[r.IntN(12_000)] + r.IntN(3) - 1, r.IntN(7 << 14)} {
				claims.Add("%s(%s) = %t", name, set.Value(point), set.Has(point))
			}
		}
		claims.Prove(t)
	})
}

func TestAGapEndsAtOnePlaceFromAnywhereInIt(t *testing.T) {
	var claims trial.Claims
	for _, gap := range []struct {
		name, start string
		length      exact.Number
	}{
		{"tame", "3", exact.Pow2(-1541023937)},
		{"meek", "11/4", exact.Pow2(-48804)},
	} {
		for _, share := range []string{"0", "1/2", "1/3", "2^-100000", "1 - 2^-1000"} {
			claims.Add("%s.succ(%s + (%s)*%s) = %[2]s + %[4]s", gap.name, gap.start, share, gap.length)
		}
	}
	claims.Prove(t)
}

func TestAMemberWithALongBlankHasAShortProof(t *testing.T) {
	claims := trial.Claims{"tame(47/16 + 2^-2786)", "not tame(47/16 + 2^-2787)", "tame(3 + 2^-60000)", "meek(11/4 + 2^-48804)"}
	result, err := fusecert.Prove(t.Context(), fusecert.Options{}, claims...)
	if err != nil {
		t.Fatal(err)
	}
	for i, outcome := range result.Outcomes {
		if outcome.Verdict != fusecert.Proved {
			t.Fatalf("%s is %s: %s", claims[i], outcome.Verdict, outcome.Reason)
		}
	}
	if lines := len(result.Certificate.Lines); lines > 2786 {
		t.Errorf("the proofs take %d lines, which is more than one of the numbers has digits", lines)
	}
}

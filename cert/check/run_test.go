package check_test

import (
	"fmt"
	"testing"

	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/proof"
)

func runForgeries() []forgery {
	return []forgery{
		misuse(by("meek.run", "-1/2"), "wanted a position in [0, 1)"),
		misuse(by("meek.run", "1"), "wanted a position in [0, 1)"),
		// A run speaks only of the meek numbers, and only of B_1.
		lie("tame.cross", "tame.gap(17/16) = 2^-5", "wanted a premise about tame.leave", by("meek.run", "1/16")),
		lie("meek.cross", "meek.gap(2) = 2^-3", "wanted a premise about meek.leave(2, 0)", by("meek.run", "0")),
	}
}

// lastFact returns what a line yields, if its proof passes within so much work.
func lastFact(line *proof.Line, work int64) (fact check.Fact, passes bool) {
	lines := proof.Assemble([]proof.Claim{{Line: line}}).Lines
	facts := check.Facts(lines, work)
	if len(facts) < len(lines) {
		return fact, false
	}
	return facts[len(facts)-1], true
}

func TestRunLandsWhereSingleMovesDo(t *testing.T) {
	r, one := trial.NewRandom(26), exact.Int(1)
	for range 40 {
		// The place is in the lower half of B_1, and then in each later gap in turn.
		place := r.Rational(0, 0.5)
		if place.Sign() < 0 || !place.Shift(1).Less(one) {
			continue
		}
		moves := by("meek.leave", fmt.Sprint("1, ", place), by("meek.leave", fmt.Sprint("0, ", place.Shift(1))))
		for range 25 {
			want, passes := lastFact(moves, editedWork)
			got, _ := lastFact(by("meek.run", place.String()), editedWork)
			if !passes || !got.Value.Number.Equal(want.Value.Number) {
				t.Fatalf("from %s a run lands at %s, and single moves at %s", place, got.Value.Number, want.Value.Number)
			}
			place = place.Add(one).Shift(-1)
			last := by("meek.leave", fmt.Sprint("0, ", want.Value.Number.Add(one)))
			moves = by("meek.leave", fmt.Sprint("1, ", place), moves, last)
		}
	}
}

func TestRunCostsOnlyItsPeriod(t *testing.T) {
	for place, cheap := range map[string]bool{"1 - 2^-1000000000/25": true, "1 - 2^-1000000000/1000003": false} {
		if _, passes := lastFact(by("meek.run", place), 1<<20); passes != cheap {
			t.Errorf("the run from %s: passes with little work is %t, want %t", place, passes, cheap)
		}
	}
}

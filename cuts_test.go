package fusecert_test

import (
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

// A request that reaches no further than a point gets an atlas that is cut off there, even inside a gap.
func TestAMeekAtlasMayBeCutInsideAGap(t *testing.T) {
	r := trial.NewRandom(40)
	for range 150 {
		grid := 12 + r.IntN(20)
		cut := r.Dyadic(2, 2.2, grid)
		var claims trial.Claims
		claims.Add("count(%d, %s)", grid, cut)
		claims.Add("count(%d, %s)", r.IntN(grid), cut)
		claims.Prove(t)
	}
}

// The first wild number is 8449/4096, so every later bound needs a witness below it.
func TestATameAtlasMayBeCutInsideAGap(t *testing.T) {
	r, firstWild := trial.NewRandom(41), exact.Int(8449).Shift(-12)
	for range 300 {
		grid := 12 + r.IntN(20)
		cut := firstWild.Add(r.Dyadic(-1, 1, 10).Shift(-3 - r.IntN(14)))
		var claims trial.Claims
		claims.Add("agree(%d, %s) = %t", grid, cut, !firstWild.Less(cut))
		claims.Prove(t)
	}
}

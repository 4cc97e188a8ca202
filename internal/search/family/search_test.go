package family_test

import (
	"errors"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/ordinal"
)

func newSearch(t *testing.T, tame bool) *family.Search {
	return family.New(tame, effort.NewMeter(t.Context(), cert.Limits{}, 256<<20))
}

// The verifier passes a proof by each route for one and the same statement.
func TestBothRoutesProveTheSameGap(t *testing.T) {
	inBothFamilies(t, func(t *testing.T, name string, tame bool) {
		r, search := trial.NewRandom(6), newSearch(t, tame)
		var claims []proof.Claim
		for range 60 {
			x := r.Dyadic(0, 2.4, 1+r.IntN(12))
			if r.IntN(2) == 0 {
				x = r.Dyadic(2.4, map[bool]float64{true: 3, false: 2.7}[tame], 4+r.IntN(2))
			}
			err := effort.Try(func() {
				byMoves, byRank := family.GapByMoves(search, x), family.GapByRank(search, x)
				gap := cert.Statement{Kind: cert.Kind(name + ".gap"), Numbers: []exact.Number{x}, Value: cert.Value{Number: byMoves.Number}}
				claims = append(claims, proof.Claim{Statement: gap, Line: byMoves.Line}, proof.Claim{Statement: gap, Line: byRank.Line})
			})
			if err != nil {
				t.Fatalf("at %s: %v", x, err)
			}
		}
		if _, err := prover.Checked(claims, cert.Limits{}); err != nil {
			t.Error(err)
		}
	})
}

func TestSearchesOutOfReachGiveUp(t *testing.T) {
	for name, search := range map[string]func(){
		"a tower of a gap":    func() { newSearch(t, true).Gap(exact.Int(4)) },
		"a tower of a rank":   func() { newSearch(t, true).Gap(exact.Pow2(100)) },
		"a meek tower":        func() { newSearch(t, false).D(ordinal.Tower(3)) },
		"ever longer goals":   func() { newSearch(t, true).Hardy(ordinal.Tower(5), exact.Int(4)) },
		"a tower of a number": func() { newSearch(t, true).Hardy(ordinal.Tower(2), exact.Int(4)) },
	} {
		if err := effort.Try(search); !errors.Is(err, effort.ErrExhausted) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

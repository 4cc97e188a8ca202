package family_test

import (
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
)

// randomFraction returns a number from one count of hundredths up to another, with a denominator below 1000.
func randomFraction(r trial.Random, from, to int64) exact.Number {
	den := 100 + r.Int64N(900)
	return exact.FromRat(big.NewRat(from*den/100+r.Int64N((to-from)*den/100), den))
}

func TestRunsFollowThePlainRecursion(t *testing.T) {
	r := trial.NewRandom(7)
	var claims trial.Claims
	for hundredths := 100; hundredths <= 250; hundredths++ {
		claims.Add("meek.gap(%d/100)", hundredths)
	}
	for range 60 {
		claims.Add("meek.gap(%s)", randomFraction(r, 190, 250))
	}
	claims.Confirm(t, oracle.New(plainSteps), 100)
}

// The route by rank takes no run, and reaches past the plain recursion.
func TestRunsAgreeWithRanks(t *testing.T) {
	r := trial.NewRandom(8)
	for range 30 {
		x := randomFraction(r, 230, 251)
		if r.IntN(2) == 0 {
			x = r.Dyadic(2.5, 2.7, 4+r.IntN(4))
		}
		err := effort.Try(func() {
			search := newSearch(t, false)
			byMoves, byRank := family.GapByMoves(search, x).Number, family.GapByRank(search, x).Number
			if !byMoves.Equal(byRank) {
				t.Errorf("the gap at %s is %s by moves and %s by rank", x, byMoves, byRank)
			}
		})
		if err != nil {
			t.Errorf("at %s: %v", x, err)
		}
	}
}

// No other route reaches most of these, but a gap must end at a dyadic number.
func TestTwoPlaceDecimalsHaveExactGaps(t *testing.T) {
	var claims trial.Claims
	for hundredths := 251; hundredths <= 263; hundredths++ {
		claims.Add("meek.gap(%d/100)", hundredths)
	}
	for _, s := range claims.Prove(t) {
		// As 2^20 is 1 modulo 25, scaling the gap by it does not change whether the end is dyadic.
		gap := s.Value.Number
		periods := new(big.Int).Div(new(big.Int).Sub(gap.Exponent(), big.NewInt(3)), big.NewInt(20))
		end := s.Numbers[0].Add(gap.ShiftBig(periods.Mul(periods, big.NewInt(20))))
		if dyadic, _ := end.Dyadic(); !dyadic {
			t.Errorf("%s does not end at a dyadic number", s)
		}
	}
}

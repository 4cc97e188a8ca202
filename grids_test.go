package fusecert_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

func TestEveryPointOfAGridIsDecidedAsTheSieveHasIt(t *testing.T) {
	sieve := oracle.Sieve(12)
	var claims trial.Claims
	for point := range 3 << sieve.Grid {
		claims.Add("fusible(%s) = %t", sieve.Value(point), sieve.Has(point))
	}
	claims.Prove(t)
}

func TestCountsAgreeWithTheSieve(t *testing.T) {
	r := trial.NewRandom(20)
	var claims trial.Claims
	for range 200 {
		claims.Add("count(%d, %s)", r.IntN(oracle.SievedGrid+1), r.Rational(-0.5, 5))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestGridDHasFibonacciManyMembersBelowTwo(t *testing.T) {
	var claims trial.Claims
	fibonacci, next := big.NewInt(3), big.NewInt(5)
	for grid := range 65 {
		claims.Add("count(%d, 2) = %s - 1", grid, fibonacci)
		fibonacci, next = next, fibonacci.Add(fibonacci, next)
	}
	claims.Prove(t)
}

func TestPublishedValuesOfGrids(t *testing.T) {
	claims := trial.Claims{"count(14, 35/16) = 5506", "maxgap(2) = 2^-10"}
	// These are from Xu's survey of 2012.
	for i, start := range []string{"0", "1/2", "1", "5/4", "3/2", "13/8", "7/4", "29/16", "15/8", "2", "129/64", "33/16"} {
		claims.Add("lastgap(%d) = %s", i+1, start)
	}
	claims.Prove(t)
}

func TestLongestGapsAgreeWithTheSieve(t *testing.T) {
	r, sieve := trial.NewRandom(22), oracle.Sieve(oracle.SievedGrid)
	var claims trial.Claims
	for n := 1; n < sieve.Grid-1; n++ {
		claims.Add("lastgap(%d)", n)
		claims.Add("maxgap(%s)", sieve.LastGap(n))
		claims.Add("maxgap(%s + 2^-1000)", sieve.LastGap(n))
		claims.Add("maxgap(%s)", r.Rational(-0.5, 2.1))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestAgreementWithTheFamiliesIsAsTheSieveHasIt(t *testing.T) {
	r := trial.NewRandom(23)
	var claims trial.Claims
	for grid := range oracle.SievedGrid + 1 {
		claims.Add("conjecture(%d)", grid)
		claims.Add("agree(%d, 8449/4096)", grid)
		claims.Add("agree(%d, 8450/4096)", grid)
		claims.Add("agree(%d, %s)", grid, r.Rational(-0.5, 2))
		claims.Add("agree(%d, %s)", grid, r.Dyadic(2, 4, 4))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

// The least wild number is 8449/4096, so every later bound needs a witness below it.
func TestAgreementEndsAtTheLeastWildNumber(t *testing.T) {
	r, least := trial.NewRandom(41), exact.Int(8449).Shift(-12)
	var claims trial.Claims
	for range 100 {
		cut := least.Add(r.Dyadic(-1, 1, 10).Shift(-3 - r.IntN(14)))
		claims.Add("agree(%d, %s) = %t", 12+r.IntN(20), cut, !least.Less(cut))
	}
	claims.Prove(t)
}

func TestBoundsOnAllGapsAgreeWithTheSieve(t *testing.T) {
	r := trial.NewRandom(24)
	var claims trial.Claims
	for range 200 {
		claims.Add("maxgap(%s) <= %d/2^%d", r.Rational(-0.5, 2.1), r.IntN(4), r.IntN(15))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

// A count sees the last gap of a length as the last hole of the next grid, by a route of its own.
func TestLastGapsAgreeWithCounts(t *testing.T) {
	var last, counts trial.Claims
	for n := 15; n < 60; n += 4 {
		last.Add("lastgap(%d)", n)
	}
	for _, s := range last.Prove(t) {
		for _, r := range []string{s.Answer(), "3"} {
			counts.Add("count(%s + 1, %s)", s.Numbers[0], r)
		}
	}
	for pair := range slices.Chunk(counts.Prove(t), 2) {
		grid, _ := pair[0].Numbers[0].Integer()
		points := pair[1].Numbers[1].Sub(pair[0].Numbers[1]).ShiftBig(grid)
		if holes := points.Sub(pair[1].Value.Number).Add(pair[0].Value.Number); !holes.Equal(exact.Int(1)) {
			t.Errorf("grid %s has %s holes from %s on", grid, holes, pair[0].Numbers[1])
		}
	}
}

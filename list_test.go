package fusecert_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

func TestAListIsWhatTheSieveHas(t *testing.T) {
	r := trial.NewRandom(31)
	for range 12 {
		sieve := oracle.Sieve(1 + r.IntN(12))
		// The ends are thirds of a step, so that some lie on the grid and some do not.
		first := r.IntN(7<<sieve.Grid) - 3
		last := first + r.IntN(90)
		var want []string
		for _, point := range sieve.Members {
			if first <= 3*point && 3*point <= last {
				want = append(want, sieve.Value(point).RatString())
			}
		}
		if last >= 3*oracle.Units<<sieve.Grid {
			continue
		}
		end := func(thirds int) exact.Number { return exact.FromRat(big.NewRat(int64(thirds), 3<<sieve.Grid)) }
		listing, err := fusecert.List(t.Context(), trial.Budget, sieve.Grid, end(first), end(last))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, member := range listing.Members {
			got = append(got, member.Number.String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("grid %d from %s to %s: got %v, want %v", sieve.Grid, end(first), end(last), got, want)
		}
	}
}

// A reader of the certificate alone can walk the range by its weak successors, and meets every member.
func TestTheCertificateOfAListShowsThatNoneIsMissing(t *testing.T) {
	const grid = 6
	from, to := exact.Int(1), exact.Int(2)
	listing, err := fusecert.List(t.Context(), trial.Budget, grid, from, to)
	if err != nil {
		t.Fatal(err)
	}
	statements, err := check.Verify(listing.Certificate, cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	next := map[string]exact.Number{}
	for _, s := range statements {
		if s.Kind == cert.KindWeakSucc {
			next[s.Numbers[0].String()] = s.Value.Number
		}
	}
	point := from
	for _, member := range listing.Members {
		if z, stated := next[point.String()]; !stated || !z.Equal(member.Number) {
			t.Fatalf("weaksucc(%s) = %s is not certified", point, member.Number)
		}
		point = member.Number.Add(exact.Pow2(-grid))
	}
	if z, stated := next[point.String()]; !stated || !to.Less(z) {
		t.Errorf("nothing shows that the list ends at %s", point)
	}
}

func TestALongListIsRefusedWithItsCount(t *testing.T) {
	const grid = 14
	_, err := fusecert.List(t.Context(), trial.Budget, grid, exact.Int(0), exact.Int(3))
	var tooLong *fusecert.TooLongError
	want := oracle.Sieve(grid).Count(grid, big.NewRat(3<<grid+1, 1<<grid))
	if !errors.As(err, &tooLong) || tooLong.Count.Cmp(want) != 0 {
		t.Errorf("got %v, want a refusal of %s numbers", err, want)
	}
}

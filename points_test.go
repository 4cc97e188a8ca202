package fusecert_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

// ampleSteps lets the paper's algorithms finish up to about 9/4.
const ampleSteps = 20_000

func TestClaimsAtRandomRationalsAreTrue(t *testing.T) {
	o := oracle.New(ampleSteps)
	for seed, kind := range []string{"fusible", "succ", "weaksucc", "gap", "pred", "hmin", "hmax", "limit", "wild"} {
		t.Run(kind, func(t *testing.T) {
			r, members := trial.NewRandom(uint64(seed)), oracle.Sieve(10)
			var claims trial.Claims
			for range 100 {
				if x := r.Rational(-0.25, 2.2); x.Sign() != 0 || kind != "pred" {
					claims.Add("%s(%s)", kind, x)
				}
				claims.Add("%s(%s)", kind, members.Value(members.Members[1+r.IntN(500)]))
			}
			claims.Confirm(t, o, 90)
		})
	}
}

// The oracle asks its sieve first, so this test runs the three algorithms themselves.
func TestThePapersAlgorithmsGiveTheSameAnswers(t *testing.T) {
	r := trial.NewRandom(10)
	var reference fusible.Reference
	var claims trial.Claims
	for range 150 {
		x, _ := r.Dyadic(-0.25, 2.125, 1+r.IntN(9)).Rat()
		x.Sub(x, big.NewRat(r.Int64N(2), 100))
		above, err := reference.Succ(t.Context(), x)
		from, weakErr := reference.WeakSucc(t.Context(), x)
		member, memberErr := reference.IsFusible(t.Context(), x)
		if err != nil || weakErr != nil || memberErr != nil {
			t.Fatal(x, err, weakErr, memberErr)
		}
		claims.Add("succ(%s) = %s", x, above)
		claims.Add("weaksucc(%s) = %s", x, from)
		claims.Add("fusible(%s) = %t", x, member)
	}
	claims.Prove(t)
}

// Every gap is decided. The oracle knows the shallow ones from its sieve, and the paper's Succ is asked as well.
func TestGapsAtRandomPointsAreDecided(t *testing.T) {
	r, o := trial.NewRandom(17), oracle.New(ampleSteps)
	claims := make([]string, 300)
	for i := range claims {
		claims[i] = fmt.Sprintf("gap(%s)", r.Dyadic(0, 45.0/16, 30))
	}
	result, err := fusecert.Prove(t.Context(), fusecert.Options{}, claims...)
	if err != nil {
		t.Fatal(err)
	}
	var reference fusible.Reference
	for i, outcome := range result.Outcomes {
		if outcome.Verdict != fusecert.Proved {
			t.Fatalf("%s is %s: %s", claims[i], outcome.Verdict, outcome.Reason)
		}
		s := outcome.Certified[0]
		if next := s.Numbers[0].Add(s.Value.Number); next.Exponent().Cmp(big.NewInt(oracle.SievedGrid)) < 0 {
			x, _ := s.Numbers[0].Rat()
			want, err := reference.Succ(t.Context(), x)
			if holds, _ := o.Decide(s); err != nil || !holds || !next.Equal(exact.FromRat(want)) {
				t.Errorf("%s: the sieve says %t, and Succ gives %v and %v", s, holds, want, err)
			}
		}
	}
}

func TestABoundHoldsFromTheGapOn(t *testing.T) {
	r := trial.NewRandom(11)
	var gaps, bounds trial.Claims
	for range 100 {
		gaps.Add("gap(%s)", r.Rational(-0.25, 2.2))
	}
	for _, s := range gaps.Prove(t) {
		x, gap := s.Numbers[0], s.Value.Number
		bounds.Add("gap(%s) <= %s", x, gap)
		bounds.Add("gap(%s) <= %s", x, gap.Mul(exact.Int(1+r.Int64N(1000))))
		bounds.Add("not gap(%s) <= %s", x, gap.Sub(gap.Shift(-r.IntN(40))))
	}
	bounds.Prove(t)
	bounds.Confirm(t, oracle.New(ampleSteps), 90)
}

func TestHeightsAgreeWithAllLowTrees(t *testing.T) {
	var claims trial.Claims
	for point := -1; point <= 4*64+1; point++ {
		for n := range oracle.EnumeratedHeight + 1 {
			claims.Add("height(%d/64, %d)", point, n)
		}
		claims.Add("hmin(%d/64)", point)
	}
	for n := range oracle.EnumeratedHeight + 1 {
		claims.Add("count.height(%d)", n)
		// A tree of height n has a value on grid n, up to n/2.
		for point := range n<<n/2 + 2 {
			claims.Add("height(%d/2^%d, %d)", point, n, n)
		}
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestFusesOfRandomNumbers(t *testing.T) {
	r := trial.NewRandom(12)
	var claims trial.Claims
	for range 200 {
		x, y := r.Dyadic(0, 3, r.IntN(5)), r.Dyadic(0, 3, r.IntN(5))
		claims.Add("%s ~ %s", x, y)
		claims.Add("valid(%s ~ %s)", x, y)
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestRanks(t *testing.T) {
	r := trial.NewRandom(13)
	claims := trial.Claims{"ord(2)", "fus(0)", "fus(w^w)"}
	for range 100 {
		claims.Add("ord(%s)", r.Rational(-0.25, 2.1))
		claims.Add("fus(%s)", r.Ordinal(9, 6))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 90)
}

// A random tree knows nothing of the meek numbers, among which the search must find its value.
func TestValuesOfRandomTreesAreFusible(t *testing.T) {
	r := trial.NewRandom(14)
	values := []exact.Number{{}}
	var claims trial.Claims
	for len(values) < 400 {
		x, y := values[r.IntN(len(values))], values[len(values)-1-r.IntN(min(len(values), 30))]
		if one := exact.Int(1); x.Sub(y).Less(one) && y.Sub(x).Less(one) {
			values = append(values, x.Add(y).Add(one).Shift(-1))
			claims.Add("fusible(%s)", values[len(values)-1])
		}
	}
	claims.Prove(t)
}

func TestThousandBitNumbersAreDecided(t *testing.T) {
	r := trial.NewRandom(15)
	var claims trial.Claims
	for _, from := range []float64{0, 0.9, 1.5, 1.9, 2.05, 2.2, 2.9, 3.4, 3.9, 4.9} {
		claims.Add("fusible(%s)", r.Dyadic(from, from+0.1, 1000))
	}
	result, err := fusecert.Prove(t.Context(), fusecert.Options{}, claims...)
	if err != nil {
		t.Fatal(err)
	}
	// Up to 2.3 the gaps are far longer than 2^-1000, and from 2.9 on they are far shorter.
	for i, outcome := range result.Outcomes {
		want := fusecert.False
		if i >= 6 {
			want = fusecert.Proved
		}
		if outcome.Verdict != want {
			t.Errorf("%.60s is %s, want %s: %s", claims[i], outcome.Verdict, want, outcome.Reason)
		}
	}
}

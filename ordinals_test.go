package fusecert_test

import (
	"testing"

	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
)

func TestOrdinalArithmeticIsAsTheOracleHasIt(t *testing.T) {
	r := trial.NewRandom(39)
	var claims trial.Claims
	small := []string{"0", "1", "2", "w", "w + 1"}
	for i := range 150 {
		a, b := r.Ordinal(3, 2, 2).String(), r.Ordinal(2, 2, 2).String()
		if i < 25 {
			a, b = small[i/5], small[i%5]
		}
		for _, operation := range []string{"sum", "product", "power", "equal"} {
			claims.Add("%s(%s, %s)", operation, a, b)
		}
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestOrdinalArithmeticFollowsTheDefinitions(t *testing.T) {
	r := trial.NewRandom(30)
	var claims trial.Claims
	for range 200 {
		a, b := r.Ordinal(1<<r.IntN(62), 3, 2, 2), r.Ordinal(3, 3, 2)
		claims.Add("%s < %s", a.Add(b), a.NaturalSum(b))
		claims.Add("seq(%s, %d)", a, 1+r.IntN(5))
		claims.Add("nsum(%s, %s)", a, b)
		claims.Add("nprod(%s, %s)", a, b)
		claims.Add("lsub(%s, %s)", a, b)
		claims.Add("lsub(%s, %s)", b, a.NaturalSum(b))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestDescentsAreTheGreedyWalks(t *testing.T) {
	r := trial.NewRandom(31)
	claims := trial.Claims{"descent(0, 0)", "descent(w, w)", "descent(w^w^w, 0)", "descends(0, 0, 1)"}
	for range 400 {
		bounds := []int64{4, 3, 3, 2}[:2+r.IntN(3)]
		common := r.Ordinal(bounds...)
		a, b := common.Add(r.Ordinal(bounds...)), common.Add(r.Ordinal(bounds...))
		claims.Add("descent(%s, %s)", a, b)
		claims.Add("descends(%s, %s, %d)", a, b, 1+r.IntN(5))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 100)
}

func TestHierarchiesFollowTheirRecursions(t *testing.T) {
	r := trial.NewRandom(32)
	claims := trial.Claims{"fgh(eps0, 1)", "fgh(3, 2)", "fgh(w, 2)", "hardy(w^w, 2)", "hardy(0, 5)"}
	for range 100 {
		claims.Add("hardy(%s, %d)", r.Ordinal(3, 2), 1+r.IntN(4))
		claims.Add("hardy(%s, 1)", r.Limit(1, 2, 2))
		claims.Add("fgh(%d, %d)", r.IntN(3), 1+r.IntN(200))
		claims.Add("fgh(%s, 1)", r.Ordinal(3, 3, 2))
	}
	claims.Confirm(t, oracle.New(ampleSteps), 75)
}

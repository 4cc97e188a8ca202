package family_test

import (
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/ordinal"
)

const plainSteps = 10_000

func inBothFamilies(t *testing.T, test func(t *testing.T, name string, tame bool)) {
	t.Run("tame", func(t *testing.T) { test(t, "tame", true) })
	t.Run("meek", func(t *testing.T) { test(t, "meek", false) })
}

func term(e ordinal.Ordinal, n int64) ordinal.Ordinal { return ordinal.Monomial(e, big.NewInt(n)) }

// A shape makes limits on which one of the compressed rules has work to do.
type shape func(r trial.Random, tame bool) ordinal.Ordinal

var shapes = map[string]shape{
	"below two":          func(r trial.Random, _ bool) ordinal.Ordinal { return r.Limit(9, 12) },
	"large coefficients": func(r trial.Random, _ bool) ordinal.Ordinal { return r.Limit(300, 40) },
	"mixed sums":         func(r trial.Random, _ bool) ordinal.Ordinal { return r.Limit(4, 3, 2) },
	"square exponents": func(r trial.Random, _ bool) ordinal.Ordinal {
		return term(term(ordinal.Int(2+r.Int64N(2)), 1).Add(r.Ordinal(2, 1)), 1+r.Int64N(2)).Add(r.Limit(3, 3, 2))
	},
	"runs that stop at the tail": func(r trial.Random, _ bool) ordinal.Ordinal {
		exponent := func() ordinal.Ordinal {
			return term(ordinal.Int(1), 1+r.Int64N(8)).Add(ordinal.Int(r.Int64N(3) * r.Int64N(9)))
		}
		return term(exponent(), 1+r.Int64N(5)).NaturalSum(term(exponent(), 1+r.Int64N(3)))
	},
	"hiccups":                 hiccup,
	"hiccups after any limit": func(r trial.Random, tame bool) ordinal.Ordinal { return hiccupAfter(r, tame, r.Limit(2, 2)) },
}

// hiccup returns w^a*k + w^e, where w^e is at or next to the power that follows the source of w^a*k.
func hiccup(r trial.Random, tame bool) ordinal.Ordinal {
	return hiccupAfter(r, tame, term(ordinal.Int(1), 1+r.Int64N(4)))
}

func hiccupAfter(r trial.Random, tame bool, a ordinal.Ordinal) ordinal.Ordinal {
	k := 1 + r.Int64N(3)
	n, _ := oracle.New(plainSteps).Chi(tame, ordinal.As[cert.Ordinal](a))
	if !tame {
		n = big.NewInt(n.Int64() + k - 1)
	}
	source, _ := a.Seq(n)
	return term(a, k).Add(term(source.Add(ordinal.Int([]int64{0, 1, 1, 1, 2}[r.IntN(5)])), 1+r.Int64N(4)/3))
}

// reachable returns limits of a shape for which the plain recurrence gives d.
func reachable(t *testing.T, o *oracle.Oracle, tame bool, next shape, count int) (limits []ordinal.Ordinal) {
	t.Helper()
	r := trial.NewRandom(1)
	for tries := 0; len(limits) < count; tries++ {
		if tries > 20*count {
			t.Fatalf("the plain recurrence reaches only %d limits", len(limits))
		}
		a := next(r, tame)
		if d, known := o.D(tame, ordinal.As[cert.Ordinal](a)); known && d.Cmp(big.NewInt(1000)) < 0 {
			limits = append(limits, a)
		}
	}
	return limits
}

func TestRanksFollowThePlainRecurrences(t *testing.T) {
	inBothFamilies(t, func(t *testing.T, name string, tame bool) {
		for shapeName, next := range shapes {
			t.Run(shapeName, func(t *testing.T) {
				o := oracle.New(plainSteps)
				var claims trial.Claims
				for i, a := range reachable(t, o, tame, next, 25) {
					claims.Add("%s.chi(%s)", name, a)
					claims.Add("%s.d(%s + %d)", name, a, i%3)
					claims.Add("%s.fus(%s + %d)", name, a, i%3)
				}
				claims.Confirm(t, o, 90)
			})
		}
	})
}

// For a limit g, the member of rank [g]_(chi+n) is 2^-n gaps before fus(g). The gap after it is 2^-d.
func TestRanksMeetTheirDefinitions(t *testing.T) {
	inBothFamilies(t, func(t *testing.T, name string, tame bool) {
		o := oracle.New(plainSteps)
		var questions, claims trial.Claims
		var limits []ordinal.Ordinal
		for _, shapeName := range []string{"below two", "mixed sums", "runs that stop at the tail", "hiccups"} {
			limits = append(limits, reachable(t, o, tame, shapes[shapeName], 15)...)
		}
		for _, g := range limits {
			questions.Add("%s.fus(%s)", name, g)
			questions.Add("%s.d(%s)", name, g)
			questions.Add("%s.chi(%s)", name, g)
		}
		answers := questions.Prove(t)
		for i, g := range limits {
			z, d, chi := answers[3*i].Value.Number, answers[3*i+1].Value.Number, answers[3*i+2].Value.Number
			n := exact.Int(int64(i % 4))
			parameter, _ := chi.Add(n).Integer()
			before, _ := g.Seq(parameter)
			claims.Add("%s.fus(%s) = %s - 2^-(%s)", name, before, z, d.Add(n))
			claims.Add("%s.fus(%s + 1) = %s + 2^-(%s)", name, g, z, d)
			claims.Add("%s.ord(%s) = %s", name, z, g)
			claims.Add("%s.ord(%s + 2^-(%s)) = %s + 1", name, z, d, g)
			claims.Add("not %s(%s + 2^-(%s)/2)", name, z, d)
		}
		claims.Prove(t)
	})
}

// Up to 3 a gap is found by moves through blocks, and d by the rules for ordinals. Neither is within plain reach here.
func TestTheNumberRouteMeetsTheOrdinalRoute(t *testing.T) {
	inBothFamilies(t, func(t *testing.T, name string, tame bool) {
		r := trial.NewRandom(2)
		to := map[bool]float64{true: 3, false: 2.7}[tame]
		var gaps, claims trial.Claims
		for range 40 {
			gaps.Add("%s.succ(%s)", name, r.Dyadic(2, to, 3+r.IntN(4)))
		}
		for _, s := range gaps.Prove(t) {
			claims.Add("%s.ord(%s)", name, s.Value.Number)
		}
		var exponents trial.Claims
		for _, s := range claims.Prove(t) {
			exponents.Add("%s.d(%s) = %s + 1", name, s.Value.Ordinal, s.Numbers[0].Exponent())
		}
		exponents.Prove(t)
	})
}

// Past 3 no plain recurrence ends, so the rules are held to each other.
func TestTameRanksPastThreeAreConsistent(t *testing.T) {
	r := trial.NewRandom(3)
	var questions, claims trial.Claims
	var limits []ordinal.Ordinal
	for range 25 {
		g := term(term(ordinal.Omega(), 1).Add(r.Ordinal(2, 3)), 1+r.Int64N(3)).Add(r.Limit(3, 3, 3))
		limits = append(limits, g)
		questions.Add("tame.fus(%s)", g)
		questions.Add("tame.d(%s)", g)
	}
	answers := questions.Prove(t)
	for i, g := range limits {
		z, d := answers[2*i].Value.Number, answers[2*i+1].Value.Number
		claims.Add("tame.ord(%s) = %s", z, g)
		claims.Add("M(%s) = 2^-(%s)", z, d)
		claims.Add("tame.fus(%s + 1) = %s + 2^-(%s)", g, z, d)
		claims.Add("tame(%s)", z)
	}
	claims.Prove(t)
}

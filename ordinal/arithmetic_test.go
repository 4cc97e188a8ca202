package ordinal_test

import (
	"errors"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/ordinal"
)

func mul(a, b ordinal.Ordinal) ordinal.Ordinal   { return must(a.Mul(b)) }
func pow(a, b ordinal.Ordinal) ordinal.Ordinal   { return must(a.Pow(b)) }
func nprod(a, b ordinal.Ordinal) ordinal.Ordinal { return must(a.NaturalProduct(b)) }

func TestSumAndLeftSub(t *testing.T) {
	forTriples(1000, 4, func(a, b, c ordinal.Ordinal) {
		requireSame(t, "associativity", a.Add(b).Add(c), a.Add(b.Add(c)), a, b, c)
		requireSame(t, "FromTerms", ordinal.FromTerms(append(a.Terms(), b.Terms()...)...), a.Add(b), a, b)
		if a.Add(b).Cmp(a.Add(c)) != b.Cmp(c) {
			t.Fatalf("adding %v on the left changes the order of %v and %v", a, b, c)
		}
		undone, _ := a.Add(b).LeftSub(a)
		requireSame(t, "-a + (a + b) = b", undone, b, a, b)
		if difference, ok := a.LeftSub(b); ok != (a.Cmp(b) >= 0) {
			t.Fatalf("-(%v) + %v exists: %v", b, a, ok)
		} else if ok {
			requireSame(t, "b + (-b + a) = a", b.Add(difference), a, a, b)
		}
	})
}

func TestProductLaws(t *testing.T) {
	forTriples(1000, 4, func(a, b, c ordinal.Ordinal) {
		requireSame(t, "a * (b + 1)", mul(a, b.Add(one)), mul(a, b).Add(a), a, b)
		requireSame(t, "associativity", mul(mul(a, b), c), mul(a, mul(b, c)), a, b, c)
		requireSame(t, "distributivity", mul(a, b.Add(c)), mul(a, b).Add(mul(a, c)), a, b, c)
		if !a.IsZero() && mul(a, b).Cmp(mul(a, c)) != b.Cmp(c) {
			t.Fatalf("the factor %v changes the order of %v and %v", a, b, c)
		}
	})
}

func TestPowerLaws(t *testing.T) {
	forTriples(500, 3, func(a, b, c ordinal.Ordinal) {
		requireSame(t, "w^b", pow(omega, b), ordinal.OmegaPow(b), b)
		requireSame(t, "a^(b + 1)", pow(a, b.Add(one)), mul(pow(a, b), a), a, b)
		requireSame(t, "a^(b + c)", pow(a, b.Add(c)), mul(pow(a, b), pow(a, c)), a, b, c)
		requireSame(t, "a^(b * c)", pow(a, mul(b, c)), pow(pow(a, b), c), a, b, c)
		requireSame(t, "2^(w * b)", pow(ordinal.Int(2), mul(omega, b)), ordinal.OmegaPow(b), b)
	})
}

func TestNaturalLaws(t *testing.T) {
	forTriples(500, 4, func(a, b, c ordinal.Ordinal) {
		requireSame(t, "sums commute", a.NaturalSum(b), b.NaturalSum(a), a, b)
		requireSame(t, "sums associate", a.NaturalSum(b).NaturalSum(c), a.NaturalSum(b.NaturalSum(c)), a, b, c)
		requireSame(t, "products commute", nprod(a, b), nprod(b, a), a, b)
		requireSame(t, "products associate", nprod(nprod(a, b), c), nprod(a, nprod(b, c)), a, b, c)
		requireSame(t, "distributivity", nprod(a, b.NaturalSum(c)), nprod(a, b).NaturalSum(nprod(a, c)), a, b, c)
		requireSame(t, "powers of w", nprod(ordinal.OmegaPow(a), ordinal.OmegaPow(b)), ordinal.OmegaPow(a.NaturalSum(b)), a, b)
		if a.NaturalSum(b).Cmp(a.NaturalSum(c)) != b.Cmp(c) || !a.IsZero() && nprod(a, b).Cmp(nprod(a, c)) != b.Cmp(c) {
			t.Fatalf("%v changes the order of %v and %v", a, b, c)
		}
		if a.NaturalSum(b).Cmp(a.Add(b)) < 0 || nprod(a, b).Cmp(mul(a, b)) < 0 {
			t.Fatalf("a natural operation on %v and %v is below the ordinary one", a, b)
		}
	})
}

func TestLargeResultsWithinLimits(t *testing.T) {
	huge := ordinal.FromInt(googol)
	requireSame(t, "(w*2)^n", pow(term(one, 2), huge), term(huge, 2))
	requireSame(t, "1^n", pow(one, huge), one)
	requireSame(t, "0^0", pow(zero, zero), one)
	requireSame(t, "w^tower", pow(omega, ordinal.Tower(254)), ordinal.Tower(255))
	requireSame(t, "2^n", pow(ordinal.Int(2), ordinal.Int(1<<18-1)), ordinal.FromInt(new(big.Int).Lsh(big.NewInt(1), 1<<18-1)))
	if got := len(pow(omega.Add(one), ordinal.Int(10_000)).Terms()); got != 10_001 {
		t.Errorf("(w+1)^10000 has %d terms", got)
	}
}

func TestTooLarge(t *testing.T) {
	type operation func(a, b ordinal.Ordinal) (ordinal.Ordinal, error)
	product, power, natural := ordinal.Ordinal.Mul, ordinal.Ordinal.Pow, ordinal.Ordinal.NaturalProduct
	two, nine, next := ordinal.Int(2), ordinal.Int(9), omega.Add(one)
	wide, long := pow(two, ordinal.Int(1<<17)), pow(next, ordinal.Int(200))
	spread := pow(ordinal.Tower(2).Add(one), ordinal.Int(200))
	for name, c := range map[string]struct {
		apply operation
		a, b  ordinal.Ordinal
	}{
		"9^9^9":                {power, nine, pow(nine, nine)},
		"2^2^18":               {power, two, ordinal.Int(1 << 18)},
		"2^googol":             {power, two, ordinal.FromInt(googol)},
		"(w+1)^10^9":           {power, next, ordinal.Int(1e9)},
		"(w+1)^60000":          {power, next, ordinal.Int(60_000)},
		"deep power":           {power, omega, ordinal.Tower(255)},
		"long exponent":        {power, ordinal.OmegaPow(ordinal.OmegaPow(spread)), long},
		"wide exponent":        {power, ordinal.OmegaPow(wide), wide.Add(one)},
		"wide product":         {product, wide, wide},
		"long product":         {product, ordinal.OmegaPow(spread), long},
		"wide natural product": {natural, wide, wide},
		"deep natural product": {natural, ordinal.Tower(256), two},
		"long natural product": {natural, spread, long},
		"slow natural product": {natural, pow(next, ordinal.Int(5000)), long},
	} {
		if _, err := c.apply(c.a, c.b); !errors.Is(err, ordinal.ErrTooLarge) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

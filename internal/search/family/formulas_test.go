package family_test

import (
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/internal/oracle/trial"
)

// Section 4.1: d(w^w^n) = n + 9 + 4c_1 + ... + (n+2)c_(n-1), where c_0 = 2 and c_n = 1 + (n+1)c_(n-1).
func TestTheClosedFormOfTheTameD(t *testing.T) {
	claims := trial.Claims{"tame.d(w^w^w) = 1541023937"}
	c, total := big.NewInt(2), new(big.Int)
	for n := int64(1); n <= 40; n++ {
		claims.Add("tame.d(w^w^%d) = %[1]d + 9 + %s", n, total)
		c.Add(c.Mul(c, big.NewInt(n+1)), big.NewInt(1))
		total.Add(total, new(big.Int).Mul(c, big.NewInt(n+3)))
	}
	claims.Prove(t)
}

func TestTheMeekValuesBelowTwo(t *testing.T) {
	var claims trial.Claims
	for n := 1; n <= 12; n++ {
		claims.Add("meek.d(w^%d*%d) = %d", n, 13-n, 2*n+13-n)
		claims.Add("meek.chi(w^%d) = %d", n, n+3)
		claims.Add("meek.chi(w^%d*%d) = %d", n, 14-n, n+1)
		claims.Add("meek.chi(w^13*2 + w^12 + w^%d) = %d", n, n+1)
	}
	claims.Prove(t)
}

// repeated returns y_(n,m)(k) and l_(n,m)(k) of section 7.2.
func repeated(n, m, k int64) (y, l int64) {
	for l = k; m > 0; m-- {
		steps, next := l+2, l+2
		if n > 1 {
			steps, next = repeated(n-1, n+l, 1)
			steps++
		}
		y, l = y+steps, next
	}
	return y, l
}

// lowered returns u_n(k) and j_n(k) of section 7.2.
func lowered(n, k int64) (u, j int64) {
	y, l := repeated(n-1, n+k+1, 1)
	return 1 + y, l
}

// v returns v_n(k) of section 7.2.
func v(n, k int64) int64 {
	if n == 1 {
		return 2*k + 8
	}
	u, j := lowered(n, k)
	return u + v(n-1, j)
}

func TestTheMeekRecurrencesOfSectionSeven(t *testing.T) {
	var claims, lower trial.Claims
	for n := int64(1); n <= 3; n++ {
		for k := int64(1); k <= 5; k++ {
			claims.Add("meek.d(w^w^%d*%d) = %d", n, k, v(n, k))
		}
	}
	claims.Prove(t)

	// Each pair of values differs by the steps that take off w^n*m, whatever stands before it.
	var steps []int64
	for _, prefix := range []string{"w^2", "w^2*2"} {
		for n := int64(1); n <= 2; n++ {
			for m := int64(1); m <= 3; m++ {
				k := 4 - m
				y, l := repeated(n, m, k)
				lower.Add("meek.d(w^(%s + w^%d*%d)*%d)", prefix, n, m, k)
				lower.Add("meek.d(w^(%s)*%d)", prefix, l)
				steps = append(steps, y)
			}
		}
	}
	values := lower.Prove(t)
	for i, y := range steps {
		if got, _ := values[2*i].Value.Number.Sub(values[2*i+1].Value.Number).Integer(); got.Cmp(big.NewInt(y)) != 0 {
			t.Errorf("%s and %s should differ by %d", values[2*i], values[2*i+1], y)
		}
	}
}

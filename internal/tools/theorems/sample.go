package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/oracle/trial"
)

// rounds is how many claims are made from each template.
const rounds = 4

// landmarks are the results that the manual quotes.
var landmarks = []string{
	"succ(33/16) = 8449/4096", "gap(11/4) = 2^-48804", "M(3) = 2^-1541023937", "ord(5/2) = w^w^2", "leastwild",
	"hmax(11/8) = 4", "count(64, 5/2)", "descent(w^2, w*2+1)", "fgh(3, 3)", "conjecture", "fgh(eps0, 1)",
	"gap(3) < 2^-(2↑^9 16)", "gap(3) > 2^-(2↑^9 17)", "gap(3) = 2^-1541023937", "maxgap(8) <= 1/fgh(eps0, 1)",
	"maxgap(100) <= 1/fgh(eps0, 93)", "tame.d(w^w^w^(w^3*5)) >= hardy(3, 5)", "ord(9) = w^^9", "fgh(w+1, 64) > graham",
	"fgh(w, 64) < graham", "2^^5 < fgh(3, 3) < 2^^6", "fgh(4, 2) < 2^^100", "gap(23/8)", "gap(10)", "M(4)", "fgh(w, 4)", "gap(2.6)",
}

// unusual claims have long digits, far powers or odd denominators, in each place where a number has them.
var unusual = []string{
	"fusible(2 + 3^900*2^-2000)", "number.less(-2^-(10^400), 2^(10^400))", "gap(-3^700/7^500)", "gap(2.62)", "M(2.99)",
	"fusible((1 + 2^-1000)/3)", "fusible(2 + (1 - 2^-1000)/3)", "valid((-2^-70) ~ (1 - 2^-70))",
	"graham > 3^700", "(3^700)^^3 < graham", "gap(4 + 3^-700) < 3^-700", "1/graham < 2^-(10^400)",
}

// In a template R is a rational, Z a short dyadic and N a small integer. A is an ordinal, and L a limit.
var templates = []string{
	"fusible(R)", "fusible(Z)", "limit(Z)", "wild(Z)", "valid((R) ~ (R))", "(1 - 2^-N) ~ (1 - 2^-N)",
	"value((0~0)~0)", "height(Z, N)", "hmin(2 - 2^-N)", "hmax(2 - 2^-N)", "count.height(N)",
	"succ(R)", "weaksucc(R)", "pred(Z + 1/8)", "gap(R)", "gap(R) <= 2^-N", "gap(R + 1) <= 2^-(N*N*N)", "ord(R)", "fus(A)",
	"conjecture(N)", "agree(N + 8, R)", "count(N*N, R)", "lastgap(N*N)", "maxgap(R)", "maxgap(R) <= 2^-N",
	"M(R)", "tame(Z)", "tame.succ(R)", "tame.gap(R)", "tame.ord(2 - 2^-N)", "tame.fus(A)", "tame.d(A)", "tame.chi(L)",
	"meek(Z)", "meek.succ(R)", "meek.gap(R)", "meek.ord(2 - 2^-N)", "meek.fus(A)", "meek.d(A)", "meek.chi(L)",
	"A < A", "equal(A, A)", "seq(A, N)", "sum(A, A)", "product(A, A)", "power(L, A)", "nsum(A, A)", "nprod(A, A)",
	"lsub(A, w^w^w + A)", "descent(w^w^w + A, A)", "descends(L, A, N)", "hardy(w*N + N, N)", "hardy(w^2 + N, N)",
	"fgh(2, N)", "number.less(R, R)", "number.equal(Z, Z)",

	// Formulas.
	"succ(succ(R)) - succ(R) < 1/N", "gap(Z) <= M(Z) < 1", "ord(fus(A)) = A", "(L + N)^2*A", "d(L) + chi(L)",

	// Bounds.
	"gap(3 + R)", "gap(2.75 + Z*0.1)", "M(4 + R)", "maxgap(3 + Z)", "meek.gap(3 + Z) < 2^-(3^^N)", "fgh(w + L, N + 1)",
	"hardy(w^3*A, N + 2) < fgh(L, N + 2)", "(N + 1)↑^(N + 1) (N + 2) < fgh(N + 2, N + 2)", "tame.d(w^w^w^L) > graham",
	"meek.d(w^w^(w + L)) > hardy(A, N)", "1/fgh(eps0, N) > maxgap(N + 5)", "5^^^N < (N + 1)^^^^3",
}

// sample returns claims of every kind. Many are false, and then the true statement is certified.
func sample(seed uint64) []string {
	random, claims := trial.NewRandom(seed), slices.Concat(landmarks, unusual)
	blanks := map[rune]func() any{
		'R': func() any { return random.Rational(-0.25, 2.625) },
		'Z': func() any { return random.Dyadic(0, 2.5, 2+random.IntN(10)) },
		'N': func() any { return 1 + random.IntN(6) },
		'A': func() any { return random.Ordinal(4, 3, 2) },
		'L': func() any { return random.Limit(4, 3) },
	}
	for _, template := range templates {
		for range rounds {
			var text strings.Builder
			for _, letter := range template {
				if fill, blank := blanks[letter]; blank {
					fmt.Fprint(&text, fill())
				} else {
					text.WriteRune(letter)
				}
			}
			claims = append(claims, text.String())
		}
	}
	return claims
}

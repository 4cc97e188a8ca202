//go:build unix

package main

import (
	"bufio"
	"errors"
	"fmt"
	"math/big"
	"math/rand"
	"os"
	"slices"
)

// The exit codes of certify that come with a certificate.
const (
	proved    = 0
	refuted   = 1
	undecided = 3
)

// A claim is one request to certify prove.
type claim struct {
	name, text string
	exit       int
}

// A topic is one table of claims.
type topic struct {
	title  string
	claims []claim
}

func ending(exit int, texts ...string) (claims []claim) {
	remark := map[int]string{refuted: ", refuted", undecided: ", by bounds"}[exit]
	for _, text := range texts {
		claims = append(claims, claim{"`" + text + "`" + remark, text, exit})
	}
	return claims
}

func topics() []topic {
	random := rand.New(rand.NewSource(1))
	odd := func(bits uint) *big.Int {
		n := new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(1), bits))
		return n.SetBit(n, 0, 1)
	}
	return []topic{
		{"Gaps and members", append(ending(proved,
			"succ(5/2)", "gap(43/16) = 2^-743", "gap(11/4) = 2^-48804", "gap(89/32) = 2^-201302092", "gap(45/16)",
			"gap(37/15) = 2^-7729/15", "gap(2.6)", "maxgap(11/4) = 2^-48804", "not fusible(11/4 + 2^-48805)", "fusible(40)"),
			claim{"a 4,000-bit member near 3", fmt.Sprintf("fusible(3 - %d*2^-4000)", odd(3990)), proved},
			claim{"a 1,000-bit non-member below 2", fmt.Sprintf("not fusible(2 - %d*2^-1000)", odd(990)), proved},
		)},
		{"Ranks, heights and whole sets", ending(proved,
			"ord(5/2) = w^w^2", "ord(3) = w^w^w", "ord(9) = w^^9", "fus(w^w^4) = 23/8",
			"hmax(11/4) = 48803", "hmin(11/8) = 3", "count.height(17) = 858901", "count.height(200)", "count(256, 3)",
			"conjecture", "conjecture(1000000)", "leastwild",
		)},
		{"Tame numbers", ending(proved, "M(3)", "M(2.99999)", "M(7/2)", "tame.d(w^w^1000)")},
		{"Numbers too large to write", slices.Concat(
			ending(proved,
				"gap(3) < 2^-(2↑^9 16)", "gap(3) > 2^-(2↑^9 17)",
				"maxgap(8) <= 1/fgh(eps0, 1)", "maxgap(9) <= 1/fgh(eps0, 2)", "maxgap(100) <= 1/fgh(eps0, 93)",
				"tame.d(w^w^w^(w^3*5)) >= hardy(3, 5)", "fgh(w+1, 64) > graham", "fgh(w, 64) < graham", "2^^5 < fgh(3, 3) < 2^^6"),
			ending(refuted, "gap(3) = 2^-1541023937", "fgh(4, 2) < 2^^100"),
			ending(undecided, "gap(23/8)", "gap(3)", "gap(10)", "M(4)", "fgh(w, 4)"),
		)},
	}
}

// An audit asks for succ(k/denominator) at every k that puts the point in [0, 9/4).
type audit struct {
	denominator int
	scale       int  // of the limits
	onRequest   bool // it takes a minute and gigabytes, so it runs only by name
}

var audits = []audit{{4096, 1, false}, {40960, 1, false}, {409600, 3, false}, {888889, 5, true}}

func (a audit) rows() int { return a.denominator * 9 / 4 }

func (a audit) name() string { return fmt.Sprintf("audit of %d rows", a.rows()) }

// write keeps no table in memory, since the peak memory of a child process starts at that of its parent.
func (a audit) write(path string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	for k := range a.rows() {
		_, _ = fmt.Fprintf(out, "succ(%d/%d)\n", k, a.denominator)
	}
	return errors.Join(out.Flush(), file.Close())
}

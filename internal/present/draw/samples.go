package draw

import (
	"context"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// A sample gives, for F and the tame numbers, the n for which r lies in a gap of length 2^-n.
// A gap includes its lower end. An exponent is nil where it was not proved.
type sample struct {
	r             number
	fusible, tame *big.Int
}

// differs reports whether both exponents are proved, and are not the same.
func (s sample) differs() bool {
	return s.fusible != nil && s.tame != nil && s.fusible.Cmp(s.tame) != 0
}

// proveSamples proves the gaps at those points that are not negative, as far as they are in quick reach.
func proveSamples(ctx context.Context, points []number, options prover.Options) ([]sample, error) {
	var samples []sample
	for _, r := range points {
		if r.Sign() >= 0 {
			samples = append(samples, sample{r: r})
		}
	}
	var claims []claim.Claim
	var exponents []**big.Int
	for i := range samples {
		s := &samples[i]
		if _, found := quickSuccessor(ctx, true, s.r); found {
			claims, exponents = append(claims, ask(cert.KindTameSucc, s.r)), append(exponents, &s.tame)
		}
		if _, found := quickSuccessor(ctx, false, s.r); found {
			claims, exponents = append(claims, ask(cert.KindSucc, s.r)), append(exponents, &s.fusible)
		}
	}
	answers, err := prove(ctx, options, claims...)
	for i, answer := range answers {
		// The gap before a successor is one unit of its last binary place.
		*exponents[i] = answer.Value.Number.Exponent()
	}
	return samples, err
}

func quickSuccessor(ctx context.Context, tame bool, r number) (next number, found bool) {
	found = probe(ctx, tame, func(s *family.Search) { next = s.Succ(r).Number })
	return next, found
}

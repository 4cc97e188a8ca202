package survey

import (
	"context"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// A Sample gives, for F and the tame numbers, the n for which r lies in a gap of length 2^-n.
// A gap includes its lower end. An exponent is nil where it was not proved.
type Sample struct {
	R             number
	Fusible, Tame *big.Int
}

// Differs reports whether both exponents are proved, and are not the same.
func (s Sample) Differs() bool {
	return s.Fusible != nil && s.Tame != nil && s.Fusible.Cmp(s.Tame) != 0
}

// Samples proves the gaps at those points that are not negative, as far as they are in quick reach.
func Samples(ctx context.Context, points []number, options prover.Options) ([]Sample, error) {
	var samples []Sample
	for _, r := range points {
		if r.Sign() >= 0 {
			samples = append(samples, Sample{R: r})
		}
	}
	var claims []claim.Claim
	var exponents []**big.Int
	for i := range samples {
		s := &samples[i]
		if _, found := quickSuccessor(ctx, true, s.R); found {
			claims, exponents = append(claims, Ask(cert.KindTameSucc, s.R)), append(exponents, &s.Tame)
		}
		if _, found := quickSuccessor(ctx, false, s.R); found {
			claims, exponents = append(claims, Ask(cert.KindSucc, s.R)), append(exponents, &s.Fusible)
		}
	}
	answers, err := Answers(ctx, options, claims...)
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

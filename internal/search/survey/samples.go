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
	tame, fusible := scout{tame: true}, scout{}
	for i := range samples {
		s := &samples[i]
		if _, found := tame.successor(ctx, s.R); found {
			claims, exponents = append(claims, Ask(cert.KindTameSucc, s.R)), append(exponents, &s.Tame)
		}
		if _, found := fusible.successor(ctx, s.R); found {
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

// A scout probes the successors of rising points in one family.
type scout struct {
	tame     bool
	failures int
}

// successor gets less effort after each failure, because gaps shrink along the line, and a failure costs the most.
func (s *scout) successor(ctx context.Context, r number) (next number, found bool) {
	if found = probe(ctx, s.tame, probeLines>>min(s.failures, 3), func(f *family.Search) { next = f.Succ(r).Number }); !found {
		s.failures++
	}
	return next, found
}

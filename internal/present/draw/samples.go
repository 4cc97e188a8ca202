package draw

import (
	"context"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// A sample gives, for three sets, the n for which r lies in a gap of length 2^-n. A gap includes its lower end.
// An exponent is 0 where it was not proved, and the meek one is sought only in place of the fusible one.
type sample struct {
	r                   number
	fusible, tame, meek int64
}

// largestExponent keeps the exponents within what a scale can show.
const largestExponent = 1 << 40

// proveSamples proves the gaps at those points that are not negative, as far as they are in quick reach.
func proveSamples(ctx context.Context, points []number, options prover.Options) ([]sample, error) {
	var samples []sample
	for _, r := range points {
		if r.Sign() >= 0 {
			samples = append(samples, sample{r: r})
		}
	}
	var claims []claim.Claim
	var exponents []*int64
	want := func(kind cert.Kind, r number, exponent *int64) {
		claims, exponents = append(claims, ask(kind, r)), append(exponents, exponent)
	}
	for i := range samples {
		s := &samples[i]
		if _, found := quickSuccessor(ctx, true, s.r); found {
			want(cert.KindTameSucc, s.r, &s.tame)
		}
		if next, found := quickSuccessor(ctx, false, s.r); found && holeIsQuick(next, options) {
			want(cert.KindSucc, s.r, &s.fusible)
		} else if found {
			want(cert.KindMeekSucc, s.r, &s.meek)
		}
	}
	answers, err := prove(ctx, options, claims...)
	for i, answer := range answers {
		// The gap before a successor is one unit of its last binary place.
		*exponents[i] = answer.Value.Number.Exponent().Int64()
	}
	return samples, err
}

func quickSuccessor(ctx context.Context, tame bool, r number) (next number, found bool) {
	found = probe(ctx, tame, func(s *family.Search) { next = s.Succ(r).Number })
	return next, found && next.Exponent().IsInt64() && next.Exponent().Int64() <= largestExponent
}

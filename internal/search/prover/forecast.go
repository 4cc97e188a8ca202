package prover

import (
	"context"
	"math"

	"github.com/fusecert/fusecert/cert"
)

// Forecast proves a small sample of the rows, and returns the scale of the limits that all their proofs are likely
// to need together, with some to spare. It returns 0 if they are likely to fit, or are too few for a sample.
func Forecast(ctx context.Context, requests []*Request, options Options) int {
	// The sample is pairs of neighbouring runs of rows, spread evenly, with all the first runs before all the second.
	// Neighbours share lines, so it is the second half that shows what one more row costs.
	const rowsPerSampled, largestSample, longestRun, spare = 32, 1 << 12, 8, 1.2
	rows := len(requests)
	size := min(rows/rowsPerSampled, largestSample)
	run := min(max(size/128, 1), longestRun)
	pairs := size / (2 * run)
	half := pairs * run
	if pairs < 2 {
		return 0
	}
	chosen := make([]*Request, 2*half)
	for pair := range pairs {
		around := requests[(2*pair+1)*(rows/pairs)/2-run:]
		copy(chosen[pair*run:], around[:run])
		copy(chosen[half+pair*run:], around[run:2*run])
	}
	options.Progress = nil
	sample := Search(ctx, chosen, func(int, Outcome) {}, options)

	both := sample.certificate
	first, lines := both.Claims[:sample.starts[half]], 0
	for _, claim := range first {
		lines = max(lines, claim.Line+1)
	}
	// A sample with no proof uses nothing, and a proof that fails here is reported by the check of all rows.
	_, u, _ := reread(&cert.Certificate{Claims: first, Lines: both.Lines[:lines]}, cert.Limits{Scale: cert.MaxScale})
	_, v, _ := reread(both, cert.Limits{Scale: cert.MaxScale})
	at := func(u, v float64) float64 { return u + (v-u)*float64(rows-half)/float64(half) }
	all := usage{bytes: at(u.bytes, v.bytes), work: at(u.work, v.work), items: at(u.items, v.items), terms: at(u.terms, v.terms), rows: at(u.rows, v.rows)}
	if ctx.Err() != nil || all.within(options.Limits) {
		return 0
	}
	return min(int(math.Ceil(spare*all.share())), cert.MaxScale)
}

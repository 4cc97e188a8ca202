package draw

import (
	"context"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/convert"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/ordinal"
)

// A tick is a fusible number, with its rank in F up to 2 and its meek rank beyond.
type tick struct {
	z      number
	rank   ordinal.Ordinal
	ranked bool
}

// order returns the exponent of the last term of the rank: 0 at a successor, 1 at a limit of successors, and so on.
func (t tick) order() (order ordinal.Ordinal) {
	if !t.rank.IsZero() {
		_, last := t.rank.SplitLast()
		order = last.Exponent
	}
	return order
}

// Beyond 2 a tick costs more as its exponent and its value grow, so a short or a far range gets fewer ticks, or is refused.
const (
	lineSteps      = 800
	fewerLineSteps = 200
	fewerStepsFrom = 24
	finestLine     = 64
	fewerStepsPast = 4
	farthestLine   = 20
)

// linePoints returns the multiples of 2^-grid that may get a tick.
func linePoints(s span) (points []number, grid int, err error) {
	steps := lineSteps
	switch length := s.to.Sub(s.from); {
	case !two.Less(s.to):
	case exact.Int(farthestLine).Less(s.to):
		return nil, 0, effort.OutOfReach("a number line must end at %d or before", farthestLine)
	case length.Less(exact.Pow2(-finestLine)):
		return nil, 0, effort.OutOfReach("beyond 2, a number line must be at least 2^-%d long", finestLine)
	case length.Less(exact.Pow2(-fewerStepsFrom)) || exact.Int(fewerStepsPast).Less(s.to):
		steps = fewerLineSteps
	}
	points, grid = s.grid(steps)
	return points, grid, nil
}

// proveTicks decides each point, and returns the fusible ones with the ranks that have short proofs.
func proveTicks(ctx context.Context, points []number, options prover.Options) ([]tick, error) {
	var claims []claim.Claim
	meter := effort.NewMeter(ctx, options.Limits, effort.DefaultMemory)
	err := effort.Try(func() {
		for _, z := range points {
			if two.Less(z) && z.Less(three) {
				if end, inside := deep.GapAround(meter, z); inside && !holeIsQuick(end, options) {
					effort.GiveUp("the gap before %.80s needs too large an atlas (--timeout raises the limit)", end)
				}
			}
			claims = append(claims, ask(cert.KindFusible, z))
			if z.Sign() >= 0 && probe(ctx, false, func(s *family.Search) { requireRank(s, z) }) {
				claims = append(claims, ask(rankKind(z), z))
			}
		}
	})
	if err != nil {
		return nil, err
	}
	answers, err := prove(ctx, options, claims...)
	var ticks []tick
	for _, answer := range answers {
		switch {
		case answer.Kind != cert.KindFusible:
			last := &ticks[len(ticks)-1]
			last.rank, last.ranked = convert.FromCert(answer.Value.Ordinal), true
		case answer.Value.Truth:
			ticks = append(ticks, tick{z: answer.Numbers[0]})
		}
	}
	return ticks, err
}

// requireRank ends a search unless z has a rank in its family.
func requireRank(s *family.Search, z number) {
	if !s.Member(z).Truth || s.Ord(z) == nil {
		effort.GiveUp("the number is not a member")
	}
}

func rankKind(z number) cert.Kind {
	if two.Less(z) {
		return cert.KindMeekOrd
	}
	return cert.KindOrd
}

// wildDepth is how many binary places a wild number may have beyond those of the grid.
const wildDepth = 40

// proveWild returns the wild numbers up to end among the ticks and their meek successors, in rising order.
// Wild numbers have long expansions, so the ticks of a coarse grid alone would show none.
func proveWild(ctx context.Context, ticks []tick, grid int, end number, options prover.Options) ([]number, error) {
	var candidates []number
	for _, t := range ticks {
		if !two.Less(t.z) {
			continue
		}
		candidates = append(candidates, t.z)
		var next number
		if probe(ctx, false, func(s *family.Search) { next = s.Succ(t.z).Number }) &&
			!next.Unit().Less(exact.Pow2(-max(grid, 0)-wildDepth)) && !end.Less(next) {
			candidates = append(candidates, next)
		}
	}
	var claims []claim.Claim
	for _, z := range sortedSet(candidates) {
		tame := true
		if probe(ctx, true, func(s *family.Search) { tame = s.Member(z).Truth }) && !tame {
			claims = append(claims, ask(cert.KindWild, z))
		}
	}
	answers, err := prove(ctx, options, claims...)
	var wild []number
	for _, answer := range answers {
		if answer.Value.Truth {
			wild = append(wild, answer.Numbers[0])
		}
	}
	return wild, err
}

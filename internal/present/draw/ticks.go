package draw

import (
	"context"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/convert"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/ordinal"
)

// A tick is a fusible number, with its rank if that has a short proof.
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
	for _, z := range points {
		claims = append(claims, ask(cert.KindFusible, z))
		if z.Sign() >= 0 && probe(ctx, false, func(s *family.Search) { requireRank(s, z) }) {
			claims = append(claims, ask(cert.KindOrd, z))
		}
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

// longestWild is the most bits in the exponent of a number that is tried for being wild.
const longestWild = 128

// proveWild tries a number at each tick beyond 2: the tick if it is not tame, and else the midpoint of the tame gap
// after it, which is fusible if anything in that gap is. It returns those up to end that are wild, in rising order,
// and the ticks whose tame gap is too short to try.
func proveWild(ctx context.Context, ticks []tick, end number, options prover.Options) (wild, untried []number, err error) {
	var claims []claim.Claim
	for _, t := range ticks {
		if !two.Less(t.z) {
			continue
		}
		next, found := quickSuccessor(ctx, true, t.z)
		if !found || next.Exponent().BitLen() > longestWild {
			untried = append(untried, t.z)
			continue
		}
		z := t.z
		if z.Add(next.Unit()).Equal(next) {
			z = z.Add(next.Unit().Shift(-1))
		}
		if !end.Less(z) {
			claims = append(claims, ask(cert.KindWild, z))
		}
	}
	answers, err := prove(ctx, options, claims...)
	for _, answer := range answers {
		if answer.Value.Truth {
			wild = append(wild, answer.Numbers[0])
		}
	}
	return sortedSet(wild), untried, err
}

package survey

import (
	"context"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/ordinal"
)

// A Tick is a fusible number, with its rank if that has a short proof.
type Tick struct {
	Number number
	Rank   ordinal.Ordinal
	Ranked bool
}

// Order returns the exponent of the last term of the rank: 0 at a successor, 1 at a limit of successors, and so on.
func (t Tick) Order() (order ordinal.Ordinal) {
	if !t.Rank.IsZero() {
		_, last := t.Rank.SplitLast()
		order = last.Exponent
	}
	return order
}

// Ticks decides each point, and returns the fusible ones with the ranks that have short proofs.
func Ticks(ctx context.Context, points []number, options prover.Options) ([]Tick, error) {
	var claims []claim.Claim
	for _, z := range points {
		claims = append(claims, Ask(cert.KindFusible, z))
		if z.Sign() >= 0 && probe(ctx, false, probeLines, func(s *family.Search) { requireRank(s, z) }) {
			claims = append(claims, Ask(cert.KindOrd, z))
		}
	}
	answers, err := Answers(ctx, options, claims...)
	var ticks []Tick
	for _, answer := range answers {
		switch {
		case answer.Kind != cert.KindFusible:
			last := &ticks[len(ticks)-1]
			last.Rank, last.Ranked = ordinal.From(answer.Value.Ordinal), true
		case answer.Value.Truth:
			ticks = append(ticks, Tick{Number: answer.Numbers[0]})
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

// Wild tries a number at each tick beyond 2: the tick if it is not tame, and else the midpoint of the tame gap
// after it, which is fusible if anything in that gap is. It returns those up to end that are wild, in rising order,
// and the ticks whose tame gap is too short to try.
func Wild(ctx context.Context, ticks []Tick, end number, options prover.Options) (wild, untried []number, err error) {
	var claims []claim.Claim
	tame := scout{tame: true}
	for _, t := range ticks {
		if !two.Less(t.Number) {
			continue
		}
		next, found := tame.successor(ctx, t.Number)
		if !found || next.Exponent().BitLen() > longestWild {
			untried = append(untried, t.Number)
			continue
		}
		z := t.Number
		if z.Add(next.Unit()).Equal(next) {
			z = z.Add(next.Unit().Shift(-1))
		}
		if !end.Less(z) {
			claims = append(claims, Ask(cert.KindWild, z))
		}
	}
	answers, err := Answers(ctx, options, claims...)
	for _, answer := range answers {
		if answer.Value.Truth {
			wild = append(wild, answer.Numbers[0])
		}
	}
	slices.SortFunc(wild, number.Cmp)
	return slices.CompactFunc(wild, number.Equal), untried, err
}

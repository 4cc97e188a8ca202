package survey

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/ordinal"
)

// MaxListed is the most numbers in a list.
const MaxListed = 10_000

// A Member is a fusible number, and what has a short proof about it. A field is nil if it has none.
type Member struct {
	Number number
	Rank   *ordinal.Ordinal
	Hmin   *number
	Hmax   *number
	Wild   *bool
}

// A TooLongError is the refusal of a list of more than [MaxListed] numbers.
type TooLongError struct {
	Count *big.Int // nil if the grid is too fine to count on
}

func (e *TooLongError) Error() string {
	count := fmt.Sprintf("more than %d", MaxListed)
	if e.Count != nil {
		count = e.Count.String()
	}
	return fmt.Sprintf("the list would have %s numbers, and at most %d are listed; take a coarser grid or a shorter range", count, MaxListed)
}

// List returns the fusible multiples of 2^-grid from one number to another, both included, and their certificate.
// That shows none to be missing: it gives weaksucc at the first point of the grid, and at the point after each member.
func List(ctx context.Context, grid int, from, to number, options prover.Options) ([]Member, *cert.Certificate, error) {
	if to.Less(from) {
		return nil, nil, fmt.Errorf("%w, or equal to it", ErrEmptyRange)
	}
	numbers, err := fusible.Between(ctx, grid, from, to, MaxListed+1)
	if err != nil {
		return nil, nil, err
	}
	if len(numbers) > MaxListed {
		return nil, nil, tooLong(ctx, grid, from, to, options)
	}
	members := make([]Member, len(numbers))
	var requests []prover.Request
	var takers []func(cert.Value)
	ask := func(kind cert.Kind, z number, take func(cert.Value)) {
		requests, takers = append(requests, prover.Request{Claim: Ask(kind, z)}), append(takers, take)
	}
	// The chain has no taker, and must be proved.
	point, step := number{}, exact.Pow2(-grid)
	if err := effort.Try(func() {
		if from.Sign() > 0 {
			point = step.Sub(family.GridPointAbove(from.Neg(), grid))
		}
	}); err != nil {
		return nil, nil, err
	}
	for i, z := range numbers {
		m := &members[i]
		ask(cert.KindWeakSucc, point, nil)
		ask(cert.KindHmin, z, func(v cert.Value) { m.Hmin = &v.Number })
		if isCheap(ctx, false, z, func(s *family.Search) { s.Gap(z) }) {
			ask(cert.KindHmax, z, func(v cert.Value) { m.Hmax = &v.Number })
		}
		if isCheap(ctx, false, z, func(s *family.Search) { s.Ord(z) }) {
			ask(cert.KindOrd, z, func(v cert.Value) { m.Rank = new(ordinal.From(v.Ordinal)) })
		}
		if isCheap(ctx, true, z, func(s *family.Search) { s.Member(z) }) {
			ask(cert.KindWild, z, func(v cert.Value) { m.Wild = &v.Truth })
		}
		point = z.Add(step)
	}
	ask(cert.KindWeakSucc, point, nil)

	result, err := prover.Run(ctx, requests, options)
	if err == nil {
		err = cmp.Or(ctx.Err(), result.TooLarge)
	}
	if err != nil {
		return nil, nil, err
	}
	listed := 0
	for i, outcome := range result.Outcomes {
		switch take := takers[i]; {
		case outcome.Verdict != prover.Proved && take == nil:
			return nil, nil, effort.OutOfReach("%s is undecided: %s", effort.Short(requests[i].Claim), outcome.Reason)
		case outcome.Verdict != prover.Proved:
		case take != nil:
			take(outcome.Proofs[0].Statement.Value)
		default:
			next := outcome.Proofs[0].Statement.Value.Number
			if listed < len(numbers) && !next.Equal(numbers[listed]) || listed == len(numbers) && !to.Less(next) {
				return nil, nil, fmt.Errorf("internal fault: the list lacks %s", effort.Short(next))
			}
			if listed < len(numbers) {
				members[listed].Number = next
			}
			listed++
		}
	}
	return members, result.Certificate, nil
}

// isCheap is [probe], which it spares for a number up to 2.
func isCheap(ctx context.Context, tame bool, z number, search func(*family.Search)) bool {
	return !two.Less(z) || probe(ctx, tame, probeLines, search)
}

// tooLong proves the length of a list, if it can.
func tooLong(ctx context.Context, grid int, from, to number, options prover.Options) error {
	refusal := &TooLongError{}
	// The length is left out where it is out of reach.
	_ = effort.Try(func() {
		count := func(r number) claim.Claim {
			return claim.Claim{Statement: cert.Statement{Kind: cert.KindCount, Numbers: []number{exact.Int(int64(grid)), r}}, Asked: true}
		}
		answers, err := Answers(ctx, options, count(from), count(family.GridPointAbove(to, grid)))
		effort.Stop(err)
		refusal.Count = family.Expand(answers[1].Value.Number.Sub(answers[0].Value.Number))
	})
	return cmp.Or(ctx.Err(), error(refusal))
}

package fusible

import (
	"context"
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/ordinal"
)

// A Family is the tame or the meek numbers. Its methods take dozens of steps where the paper's recursions take billions.
type Family int

// The families, from sections 4 and 7 of the paper.
const (
	Tame Family = iota
	Meek
)

// String returns "tame" or "meek".
func (f Family) String() string { return family.Name(f == Tame) }

func searchIn[T any](ctx context.Context, f Family, find func(*family.Search) T) (T, error) {
	return search(ctx, func(meter *effort.Meter) T { return find(family.New(f == Tame, meter)) })
}

// Contains reports whether z is in the family.
func (f Family) Contains(ctx context.Context, z exact.Number) (bool, error) {
	return searchIn(ctx, f, func(s *family.Search) bool { return s.Member(z).Truth })
}

// Succ returns the least member above r.
func (f Family) Succ(ctx context.Context, r exact.Number) (exact.Number, error) {
	return searchIn(ctx, f, func(s *family.Search) exact.Number { return s.Succ(r).Number })
}

// Gap returns the distance from r to the least member above it. For the tame numbers this is the paper's M.
func (f Family) Gap(ctx context.Context, r exact.Number) (exact.Number, error) {
	return searchIn(ctx, f, func(s *family.Search) exact.Number { return s.Gap(r).Number })
}

// Ord returns the rank of z, counted from 1 at 0, or [ErrNotMember].
func (f Family) Ord(ctx context.Context, z exact.Number) (ordinal.Ordinal, error) {
	return searchIn(ctx, f, func(s *family.Search) ordinal.Ordinal {
		if !s.Member(z).Truth {
			effort.Stop(ErrNotMember)
		}
		return s.Ord(z).Ordinal
	})
}

// Fus returns the member of rank a > 0.
func (f Family) Fus(ctx context.Context, a ordinal.Ordinal) (exact.Number, error) {
	return searchIn(ctx, f, func(s *family.Search) exact.Number { return s.Fus(positive(a)).Number })
}

// D returns the d for which the gap after the member of rank a > 0 is 2^-d.
func (f Family) D(ctx context.Context, a ordinal.Ordinal) (*big.Int, error) {
	return searchIn(ctx, f, func(s *family.Search) *big.Int { return family.Expand(s.D(positive(a)).Number) })
}

// Chi returns the n for which the member one gap's length before that of a limit rank a has rank [a]_n.
func (f Family) Chi(ctx context.Context, a ordinal.Ordinal) (*big.Int, error) {
	if !a.IsLimit() {
		return nil, fmt.Errorf("chi takes a limit ordinal, not %s", a)
	}
	return searchIn(ctx, f, func(s *family.Search) *big.Int { return family.Expand(s.Chi(a).Number) })
}

func positive(a ordinal.Ordinal) ordinal.Ordinal {
	if a.IsZero() {
		effort.Stop(fmt.Errorf("ranks in a family start at 1, not %s", a))
	}
	return a
}

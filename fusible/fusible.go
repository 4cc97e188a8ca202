// Package fusible computes with the fusible numbers, and with the tame and the meek ones among them.
//
// Every fusible number is meek, so [Meek] also gives the gaps and the ranks of all of them.
//
// Its answers come from the search alone. Package fusecert gives the same answers with a checked certificate.
package fusible

import (
	"context"
	"errors"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/trees"
)

// ErrOutOfReach is wrapped by the error of a search that would need more than 4 GB, or more than any machine has.
var ErrOutOfReach = effort.ErrExhausted

// ErrNotMember is the error for a number that is outside the family in question.
var ErrNotMember = errors.New("not a member")

func search[T any](ctx context.Context, find func(*effort.Meter) T) (found T, err error) {
	err = effort.Try(func() { found = find(effort.MeterOf(ctx)) })
	return found, err
}

// Tree returns a representation of a fusible number z, with shared subtrees. For any other z it returns
// [ErrNotMember].
func Tree(ctx context.Context, z exact.Number) (*trees.Tree, error) { return new(Forest).Tree(ctx, z) }

// Contains reports whether z is fusible.
func Contains(ctx context.Context, z exact.Number) (bool, error) {
	if !Fits(z) {
		return Meek.Contains(ctx, z)
	}
	_, inside, err := GapAround(ctx, z)
	return !inside && err == nil, err
}

// Succ returns the least fusible number above r.
func Succ(ctx context.Context, r exact.Number) (exact.Number, error) {
	// A long r in a long gap is placed sooner than its gap is computed.
	if next, found, err := SuccWithin(ctx, r, cert.MaxGrid); found || err != nil {
		return next, err
	}
	return Meek.Succ(ctx, r)
}

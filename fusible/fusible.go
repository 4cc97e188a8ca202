// Package fusible computes with the fusible numbers, and with the tame and the meek ones among them.
//
// Its answers come from the search alone. Package fusecert gives the same answers with a checked certificate.
package fusible

import (
	"context"
	"errors"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/trees"
)

// ErrOutOfReach is wrapped by the error of a search that would need more than 4 GB, or more than any machine has.
var ErrOutOfReach = effort.ErrExhausted

// ErrNotMember is the error for a number that is outside the family in question.
var ErrNotMember = errors.New("not a member")

func search[T any](ctx context.Context, find func(*effort.Meter) T) (found T, err error) {
	err = effort.Try(func() { found = find(effort.NewMeter(ctx, cert.Limits{}, effort.DefaultMemory)) })
	return found, err
}

// Tree returns a representation of a fusible number z, with shared subtrees. For any other z it returns
// [ErrNotMember].
func Tree(ctx context.Context, z exact.Number) (*trees.Tree, error) {
	return search(ctx, func(meter *effort.Meter) (t *trees.Tree) {
		if dyadic, known := z.Dyadic(); deep.Fits(z) {
			t = new(deep.Forest).Tree(meter, z)
		} else if dyadic || !known {
			effort.GiveUp("a tree for %s is too large to build", effort.Short(z))
		}
		if t == nil {
			effort.Stop(ErrNotMember)
		}
		return t
	})
}

// Succ returns the least fusible number above r.
func Succ(ctx context.Context, r exact.Number) (exact.Number, error) {
	return search(ctx, func(meter *effort.Meter) exact.Number {
		// A long r in a long gap is placed sooner than its gap is computed.
		if z, found := deep.Succ(meter, r, cert.MaxGrid); found {
			return z
		}
		return family.New(false, meter).Succ(r).Number
	})
}

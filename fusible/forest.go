package fusible

import (
	"context"
	"slices"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/trees"
)

// A Forest builds trees that share their subtrees. The zero value is ready, for one goroutine.
type Forest struct {
	byValue map[string]*trees.Tree
}

// From about here on, gaps are so fine that a hasty chain is worth a try.
var dense = exact.Int(45).Shift(-4)

// Tree returns a representation of z, or [ErrNotMember].
func (f *Forest) Tree(ctx context.Context, z exact.Number) (*trees.Tree, error) {
	return search(ctx, func(meter *effort.Meter) (t *trees.Tree) {
		if dyadic, known := z.Dyadic(); Fits(z) {
			t = f.tree(meter, z)
		} else if dyadic || !known {
			effort.GiveUp("a tree for %s is too large to build", effort.Short(z))
		}
		if t == nil {
			effort.Stop(ErrNotMember)
		}
		return t
	})
}

// tree returns a tree for z if z is fusible, and otherwise nil.
func (f *Forest) tree(meter *effort.Meter, z exact.Number) *trees.Tree {
	if f.byValue == nil {
		f.byValue = map[string]*trees.Tree{key(zero): trees.Zero()}
	}
	if !z.Less(dense) {
		if t := f.chain(meter, z, true); t != nil {
			return t
		}
	}
	return f.chain(meter, z, false)
}

func key(z exact.Number) string { return string(z.AppendKey(nil)) }

// chain writes z as x1 ~ (x2 ~ (... ~ r)) until r has a known tree, or r - 1 is a member.
// Where nearly every number is a member, a hasty chain takes the simplest x just above r - 1.
func (f *Forest) chain(meter *effort.Meter, z exact.Number, hasty bool) *trees.Tree {
	var partners []exact.Number
	r := z
	t := f.byValue[key(r)]
	for ; t == nil; t = f.byValue[key(r)] {
		if r.Less(exact.Pow2(-1)) {
			return nil
		}
		meter.Line(0, r)
		x, found := f.partner(meter, r, hasty && !r.Less(dense))
		if !found {
			below := f.tree(meter, r.Sub(one))
			middle := fuse(below, below)
			f.byValue[key(r)] = fuse(middle, middle)
			continue
		}
		partners, r = append(partners, x), r.Shift(1).Sub(one).Sub(x)
	}
	for _, x := range slices.Backward(partners) {
		t = fuse(f.tree(meter, x), t)
		f.byValue[key(t.Value())] = t
	}
	return t
}

// partner returns a member x to write r as x ~ y. It fails if r - 1 is a member, where none is needed.
func (f *Forest) partner(meter *effort.Meter, r exact.Number, hasty bool) (exact.Number, bool) {
	u, exponent := r.Sub(one), r.Exponent()
	if u.Sign() < 0 {
		return zero, true
	}
	// On this grid, a step for every binary digit of r drifts by less than 1/64 in all.
	if grid := exponent.BitLen() + 6; hasty && exponent.Int64() > int64(grid) {
		x := family.GridPointAbove(u, grid)
		if end, inside := gapAround(meter, x); inside {
			x = end
		}
		return x, true
	}
	y, inside := gapAround(meter, u)
	if !inside {
		return zero, false
	}
	return family.Partner(u, y), true
}

func fuse(x, y *trees.Tree) *trees.Tree {
	t, err := trees.Fuse(x, y)
	effort.Stop(err)
	return t
}

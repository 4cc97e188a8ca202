package prover

import (
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
)

// A way is some comparisons of expressions that together put two numbers in order.
type way []cert.Comparison

// waysToOrder returns the ways to show x < y if strict, and else x <= y. The plainest comes first.
func waysToOrder(x, y *symbolic, strict bool) []way {
	single := func(left, right *cert.Expression) []way {
		if left == nil || right == nil {
			return nil
		}
		return []way{{{Left: left, Right: right, Strict: strict}}}
	}
	switch difference := x.plus(y.negated()); {
	case x.term == nil && y.term == nil:
		return single(cert.Plain(x.offset), cert.Plain(y.offset))
	case x.term != nil && y.term != nil && difference != nil && (difference.term != nil || difference.offset.Sign() != 0):
		return waysToOrder(difference, constant(zero), strict)
	case x.log || y.log:
		return waysThroughPowers(x, y, strict)
	case x.scale.Sign() <= 0 && y.scale.Sign() <= 0:
		return waysToOrder(y.negated(), x.negated(), strict)
	case y.term == nil:
		return single(x.term, cert.Plain(y.measured(x.offset, x.scale).offset))
	case x.term == nil:
		return single(cert.Plain(x.measured(y.offset, y.scale).offset), y.term)
	case x.scale.Equal(y.scale) && x.offset.Equal(y.offset):
		return single(x.term, y.term)
	case x.scale.Sign() != y.scale.Sign():
		return waysThroughConstants(x, y, strict)
	}
	return slices.Concat(
		single(x.measured(y.offset, y.scale).bound(above), y.term),
		single(x.term, y.measured(x.offset, x.scale).bound(below)),
		waysThroughConstants(x, y, strict))
}

// waysThroughPowers takes away a logarithm, by raising 2 to both sides.
func waysThroughPowers(x, y *symbolic, strict bool) []way {
	logarithm := x
	if !x.log {
		logarithm = y
	}
	if logarithm.scale.Sign() < 0 && x.log != y.log {
		return waysThroughPowers(y.negated(), x.negated(), strict)
	}
	raised := func(z *symbolic, to side) *symbolic {
		z = z.measured(logarithm.offset, abs(logarithm.scale))
		offset, ok := rounded(z.offset, to)
		if z.offset = offset; !ok {
			return nil
		}
		return power(two, z)
	}
	if left, right := raised(x, above), raised(y, below); left != nil && right != nil {
		return waysToOrder(left, right, strict)
	}
	if x.term == nil || y.term == nil {
		return nil
	}
	return waysThroughConstants(x, y, strict)
}

// waysThroughConstants puts a constant between two numbers that both have a term, as 7/2 is between succ(3) and succ(4).
func waysThroughConstants(x, y *symbolic, strict bool) (ways []way) {
	sum := func(a, b number) number { return calculate(claim.OpAdd, a, b) }
	for _, c := range []number{y.offset, x.offset, sum(x.offset, y.offset).Shift(-1), sum(x.offset, x.scale), sum(y.offset, y.scale)} {
		left, right := waysToOrder(x, constant(c), strict), waysToOrder(constant(c), y, strict)
		if len(left) > 0 && len(right) > 0 {
			ways = append(ways, slices.Concat(left[0], right[0]))
		}
	}
	return ways
}

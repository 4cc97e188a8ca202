package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/family"
)

func integer(x number) *big.Int { return family.Expand(x) }

// order proves x <= y, and x < y where it can. It returns nil if it finds neither.
func (s *Search) order(x, y expression) *fact {
	switch s.attempts--; {
	case x.Equal(y):
		return s.self(x)
	case isPlain(x) && isPlain(y):
		return s.numbers(x.Number, y.Number)
	case s.attempts < 0:
		return nil
	}
	left, right := s.simplify(x), s.simplify(y)
	x, y = left.result(), right.result()
	return s.chain(left.forth, strictest(
		func() *fact { return s.orderByForm(x, y) },
		func() *fact { return s.orderByBounds(x, y) },
	), right.back)
}

// strictest returns the first strict comparison that an attempt finds, or else the first of any kind.
func strictest(attempts ...func() *fact) (best *fact) {
	for _, attempt := range attempts {
		if f := attempt(); f != nil && (f.Strict || f.Left.Equal(f.Right)) {
			return f
		} else if best == nil {
			best = f
		}
	}
	return best
}

// orderByForm compares simplified expressions that are built alike, and loses nothing to a bound.
func (s *Search) orderByForm(x, y expression) *fact {
	switch {
	case x.Equal(y):
		return s.self(x)
	case isPlain(x) && isPlain(y):
		return s.numbers(x.Number, y.Number)
	case x.Form == cert.FormReciprocal && y.Form == cert.FormReciprocal:
		return s.reciprocal(s.order(last(y), last(x)))
	case x.Form == cert.FormHardy && y.Form == cert.FormHardy:
		if prefix := commonPrefix(ordinalOf(x), ordinalOf(y)); !prefix.IsZero() {
			return s.cancel(x, y, prefix, s.order)
		}
	case x.Form == cert.FormFGHEps0 && y.Form == cert.FormFGHEps0:
		return s.diagonals(x.Number, y.Number)
	case x.Form == cert.FormArrows && y.Form == cert.FormArrows:
		return s.orderArrows(x, y)
	case isGap(x) || isGap(y):
		return s.orderGaps(x, y)
	case isDepth(x) && x.Form == y.Form:
		if c := leading(ordinalOf(x)); x.Equal(depth(x.Form, c)) {
			return s.descendDepth(y, c)
		}
	}
	return nil
}

// orderArrows compares arrows part by part. If one has a plain operand and the other not, it first unfolds the former.
func (s *Search) orderArrows(x, y expression) *fact {
	unfolds := func(e, other expression) bool {
		k, fewer := e.Operands[0], other.Operands[0]
		return isPlain(last(e)) && !isPlain(last(other)) && isPlain(k) && isPlain(fewer) && k.Number.Equal(fewer.Number.Add(one))
	}
	step := func(e expression) equation {
		k, n := e.Operands[0], last(e).Number
		return s.unfold(e, cert.Arrows(e.Number, cert.Plain(k.Number.Sub(one)), cert.Arrows(e.Number, k, cert.Plain(n.Sub(one)))))
	}
	left, right := s.unchanged(x), s.unchanged(y)
	switch {
	case y.Number.Less(x.Number):
		return nil
	case unfolds(x, y):
		left = step(x)
	case unfolds(y, x):
		right = step(y)
	}
	x, y = left.result(), right.result()
	n := s.order(last(x), last(y))
	if n == nil {
		return nil
	}
	return s.chain(left.forth, s.arrows(x.Number, y.Number, s.order(x.Operands[0], y.Operands[0]), n), right.back)
}

// orderByBounds compares simplified expressions through bounds on them.
func (s *Search) orderByBounds(x, y expression) *fact {
	switch {
	case isPlain(x) && isPlain(y), isPlain(y) && y.Number.Sign() <= 0:
		return nil
	case isPlain(x) && x.Number.Sign() <= 0:
		return s.then(lower, s.least(y), func(y expression) *fact { return s.numbers(x.Number, y.Number) })
	case holdsGap(x):
		return s.then(upper, s.withoutGap(x, upper), func(x expression) *fact { return s.order(x, y) })
	case holdsGap(y):
		return s.then(lower, s.withoutGap(y, lower), func(y expression) *fact { return s.order(x, y) })
	case x.Form == cert.FormReciprocal && y.Form == cert.FormReciprocal:
		return nil
	case x.Form == cert.FormReciprocal:
		return s.invert(x, y, upper)
	case y.Form == cert.FormReciprocal:
		return s.invert(y, x, lower)
	case !x.Whole():
		return s.then(upper, s.round(x.Number, upper), func(x expression) *fact { return s.order(x, y) })
	case !y.Whole():
		return s.then(lower, s.round(y.Number, lower), func(y expression) *fact { return s.order(x, y) })
	}
	by := func(atom expression) func() *fact {
		return func() *fact {
			left, right := s.estimate(x, upper, atom), s.estimate(y, lower, atom)
			if left == nil || right == nil {
				return nil
			}
			return s.chain(left, s.orderHardy(left.Right, right.Left), right)
		}
	}
	if atom := sharedPart(x, y); atom != nil {
		return strictest(by(atom), by(nil))
	}
	return by(nil)()
}

// sharedPart returns the outermost last operand, or whole, that is in both x and y and is not plain.
func sharedPart(x, y expression) expression {
	for ; !isPlain(x); x = last(x) {
		for z := y; !isPlain(z); z = last(z) {
			if x.Equal(z) {
				return x
			}
			if len(z.Operands) == 0 {
				break
			}
		}
		if len(x.Operands) == 0 {
			break
		}
	}
	return nil
}

// round bounds a positive number by a positive integer.
func (s *Search) round(x number, d side) *fact {
	n := one.ShiftBig(x.CeilLog2()).Shift(-1)
	if x.Less(exact.Pow2(mostBits)) {
		n = exact.FromInt(integer(x))
	} else if d == upper {
		n = n.Shift(1)
	}
	switch {
	case d == upper:
		return s.numbers(x, n.Add(one))
	case n.Sign() == 0:
		return nil
	}
	return s.numbers(n, x)
}

// invert shows that other bounds 1/n on this side. It is positive, and no reciprocal.
func (s *Search) invert(inverse, other expression, d side) *fact {
	n := last(inverse)
	if !isPlain(other) {
		// A whole value is at least 1.
		if d == upper {
			return s.then(upper, s.invert(inverse, cert.Plain(one), upper), func(e expression) *fact { return s.order(e, other) })
		}
		if isPlain(n) && n.Number.Less(one) {
			limit := one.ShiftBig(n.Number.CeilLog2().Neg(n.Number.CeilLog2()))
			return s.chain(s.order(other, cert.Plain(limit)), s.invert(inverse, cert.Plain(limit), lower))
		}
		return nil
	}
	g := other.Number
	if isPlain(n) {
		order := n.Number.Mul(g).Cmp(one)
		switch {
		case d == upper && order >= 0:
			return s.derive(inverse, other, order > 0, "order.inverse", nil, []number{n.Number, g, zero})
		case d == lower && order <= 0:
			return s.derive(other, inverse, order < 0, "order.inverse", nil, []number{n.Number, g, one})
		}
		return nil
	}
	// The nearest power of two stands for 1/g.
	log := g.CeilLog2()
	limit := one.ShiftBig(log.Neg(log))
	if d == lower {
		return s.then(lower, s.reciprocal(s.order(n, cert.Plain(limit))), func(e expression) *fact { return s.invert(e, other, lower) })
	}
	if limit.Mul(g).Less(one) {
		limit = limit.Shift(1)
	}
	return s.then(upper, s.reciprocal(s.order(cert.Plain(limit), n)), func(e expression) *fact { return s.invert(e, other, upper) })
}

// best returns the tightest of some bounds on one side of an expression, or nil if there is none.
func (s *Search) best(d side, bounds ...*fact) (tightest *fact) {
	for _, f := range bounds {
		if f != nil && (tightest == nil || s.tighter(d, f.bound(d), tightest.bound(d))) {
			tightest = f
		}
	}
	return tightest
}

func (s *Search) tighter(d side, bound, other expression) bool {
	if d == lower {
		bound, other = other, bound
	}
	f := s.order(bound, other)
	return f != nil && f.Strict
}

package prover

import (
	"errors"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// A symbolic is a number that need not be written out: offset + scale*term, or offset + scale*log2(term).
// A term is positive. A constant has no term, and its scale is 0.
// An operation whose result has no such shape returns nil.
type symbolic struct {
	term          *cert.Expression
	log           bool
	scale, offset number
}

func constant(x number) *symbolic          { return &symbolic{offset: x} }
func bare(term *cert.Expression) *symbolic { return &symbolic{term: term, scale: one} }

func calculate(op claim.Op, x, y number) number {
	z, err := claim.Calculate(op, []number{x, y})
	if err != nil {
		effort.GiveUp("%v", err)
	}
	return z
}

func (x *symbolic) times(k number) *symbolic {
	if k.Sign() == 0 {
		return constant(zero)
	}
	return &symbolic{x.term, x.log, calculate(claim.OpMultiply, x.scale, k), calculate(claim.OpMultiply, x.offset, k)}
}

func (x *symbolic) negated() *symbolic {
	return &symbolic{x.term, x.log, x.scale.Neg(), x.offset.Neg()}
}

// measured returns (x - origin)/unit.
func (x *symbolic) measured(origin, unit number) *symbolic {
	return x.plus(constant(origin.Neg())).times(calculate(claim.OpDivide, one, unit))
}

func (x *symbolic) plus(y *symbolic) *symbolic {
	if x.term == nil {
		x, y = y, x
	}
	if y.term != nil && (x.log != y.log || !x.term.Equal(y.term)) {
		return nil
	}
	sum := &symbolic{x.term, x.log, calculate(claim.OpAdd, x.scale, y.scale), calculate(claim.OpAdd, x.offset, y.offset)}
	if sum.scale.Sign() == 0 {
		return constant(sum.offset)
	}
	return sum
}

func (x *symbolic) product(y *symbolic) *symbolic {
	switch {
	case y == nil:
	case y.term == nil:
		return x.times(y.offset)
	case x.term == nil:
		return y.times(x.offset)
	}
	return nil
}

// isMultiple reports whether x is scale*term.
func (x *symbolic) isMultiple() bool { return x.term != nil && !x.log && x.offset.Sign() == 0 }

func reciprocal(term *cert.Expression) *cert.Expression {
	if term.Form == cert.FormReciprocal {
		return term.Operands[0]
	}
	return cert.Reciprocal(term)
}

func (x *symbolic) inverse() *symbolic {
	switch {
	case x.isMultiple():
		return bare(reciprocal(x.term)).measured(zero, x.scale)
	case x.term == nil && x.offset.Sign() != 0:
		return constant(one).measured(zero, x.offset)
	}
	return nil
}

func (x *symbolic) log2() *symbolic {
	if !x.isMultiple() {
		return nil
	}
	k, err := claim.Calculate(claim.OpLog2, []number{x.scale})
	if err != nil {
		return nil
	}
	return &symbolic{x.term, true, one, k}
}

func isWhole(x number) bool { return x.Sign() == 0 || cert.Plain(abs(x)).Whole() }

func abs(x number) number {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// power returns b^x, where b or 1/b is an integer from 2 on.
func power(b number, x *symbolic) *symbolic {
	if b.Sign() > 0 && b.Less(one) {
		b, x = calculate(claim.OpDivide, one, b), x.negated()
	}
	if !isWhole(b) || b.Less(two) || !isWhole(x.scale) || !isWhole(x.offset) {
		return nil
	}
	factor, err := claim.Calculate(claim.OpRaise, []number{b, x.offset})
	term, inverted := x.term, x.scale.Sign() < 0
	switch {
	case term == nil && errors.Is(err, claim.ErrHuge):
		term, inverted, factor = cert.Arrows(b, cert.Plain(one), cert.Plain(abs(x.offset))), x.offset.Sign() < 0, one
	case err != nil:
		return nil
	case term == nil:
		return constant(factor)
	case !x.log && term.Whole():
		term = cert.Arrows(calculate(claim.OpRaise, b, abs(x.scale)), cert.Plain(one), term)
	case !x.log || !b.Equal(two) || !abs(x.scale).Equal(one):
		return nil
	}
	if inverted {
		term = reciprocal(term)
	}
	return bare(term).times(factor)
}

// A side says whether a bound is above or below what it bounds.
type side bool

const above, below side = true, false

// rounded returns the nearest integer on one side of x, if it is short enough to find.
func rounded(x number, to side) (n number, ok bool) {
	if isWhole(x) {
		return x, true
	}
	floor, ok := x.Floor()
	if !ok {
		return zero, false
	}
	if n = exact.FromInt(floor); to == above {
		n = n.Add(one)
	}
	return n, true
}

// bound returns one expression on this side of x, which has a positive scale and no logarithm, or nil.
// For a whole n it is H_(w*k+j)(n), which is 2^k*(n + j).
func (x *symbolic) bound(to side) *cert.Expression {
	grows, shrinks := !x.scale.Less(one) && x.offset.Sign() >= 0, !one.Less(x.scale) && x.offset.Sign() <= 0
	switch {
	case to == above && shrinks, grows && shrinks:
		return x.term
	case x.term.Whole() && (to == above || grows):
		k := x.scale.CeilLog2()
		if k.Sign() < 0 {
			k.SetInt64(0)
		} else if to == below && x.scale.Less(one.ShiftBig(k)) {
			k = x.scale.Shift(-1).CeilLog2()
		}
		j, ok := rounded(x.measured(zero, one.ShiftBig(k)).offset, to)
		if j.Sign() < 0 {
			j = zero
		}
		if digits, short := j.Integer(); ok && short {
			return cert.Hardy(ordinal.As[cert.Ordinal](ordinal.Monomial(ordinal.Int(1), k).Add(ordinal.FromInt(digits))), x.term)
		}
	case to == below && grows:
		return x.term
	case to == below && x.offset.Sign() >= 0 && reciprocal(x.term).Whole():
		if n := bare(reciprocal(x.term)).measured(zero, x.scale).bound(above); n != nil {
			return cert.Reciprocal(n)
		}
	}
	return nil
}

// whole returns x as one expression that is a positive integer by its form, or nil.
func (x *symbolic) whole() *cert.Expression {
	if x.term == nil {
		return cert.Plain(x.offset)
	}
	if x.log || x.scale.Sign() < 0 || !x.term.Whole() {
		return nil
	}
	if least, most := x.bound(below), x.bound(above); least != nil && most != nil && least.Equal(most) {
		return least
	}
	return nil
}

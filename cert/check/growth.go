package check

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// The rules here compare Hardy values with each other, with arrows and with d.

// fast returns F_e(x).
func fast(e ordinal, x expression) expression { return cert.Hardy(power(e), x) }

// count returns a positive integer in full.
func (s *step) count(n number) *big.Int { return s.floor(s.whole(n, 1)) }

// descentWithin takes a descent from a to c with parameters up to k, and then k <= x.
func (s *step) descentWithin() (a, c ordinal, x expression) {
	p := s.next(cert.KindDescends)
	require(p.Value.Truth, "wanted a descent, found %.200s", p)
	k, x, _ := s.compared()
	requireSame(cert.Plain(p.Numbers[0]), k)
	return p.Ordinals[0], p.Ordinals[1], x
}

// hardyByDescent: a descent with parameters up to x does not raise the value at x.
func hardyByDescent(s *step) value {
	a, c, x := s.descentWithin()
	return s.orders(cert.Hardy(c, x), cert.Hardy(a, x), false)
}

// hardyAbsorbs: if the leading exponent of a descends to c + 1, adding 1 before H_a gains more than F_c after it.
func hardyAbsorbs(s *step) value {
	first, _, _ := leading(s)
	e, above, x := s.descentWithin()
	require(equal(e, first) && isSuccessor(above), "wanted a descent from %.200s to a successor, found another", first)
	a, j := s.Ordinals[0], s.count(s.Numbers[0])
	return s.orders(cert.Hardy(monomial(seq(above, bigOne), j), cert.Hardy(a, x)), cert.Hardy(a, cert.Hardy(finite(j), x)), false)
}

// operandOf returns n, where e must be hardy(a, n).
func operandOf(a ordinal, e expression) expression {
	require(equal(shaped(e, cert.FormHardy).Ordinal, a), "wanted hardy(%.200s, n), found %.200s", a, e)
	return e.Operands[0]
}

// scaled takes c*y <= x, where c is 1 for the line's base 2, and else the least power of two from the base on.
func (s *step) scaled() (b number, y, x expression, strict bool) {
	y, x, strict = s.compared()
	if b = s.whole(s.Numbers[0], 2); two.Less(b) {
		y = operandOf(monomial(ordinalOne, b.CeilLog2()), y)
	}
	return b, y, x, strict
}

// arrowsBelowHardy: k arrows before y stay below F_(k+1) of y scaled.
func arrowsBelowHardy(s *step) value {
	b, y, x, strict := s.scaled()
	k := s.whole(s.Numbers[1], 1)
	return s.orders(cert.Arrows(b, cert.Plain(k), y), fast(finite(s.count(k.Add(one))), x), strict)
}

// arrowsBelowDiagonal: F_w(x) is F_x(x), so it outgrows fewer than x arrows.
func arrowsBelowDiagonal(s *step) value {
	b, y, x, strict := s.scaled()
	k, bound, fewer := s.compared()
	requireSame(x, bound)
	require(fewer, "wanted fewer arrows than %.200s, found no strict comparison", x)
	return s.orders(cert.Arrows(b, k, y), fast(omega(), x), strict)
}

// repeated returns arrows with j more as their last operand, and as many steps of F_k from x, for k arrows.
func (s *step) repeated(arrows expression, j number, x expression) (more, hardy expression) {
	k, c := shaped(arrows, cert.FormArrows).Operands[0], written(arrows.Operands[1])
	return cert.Arrows(arrows.Number, k, cert.Plain(c.Add(j))), cert.Hardy(monomial(finite(s.count(written(k))), s.count(j)), x)
}

// repeatedArrowsBelowHardy: each step of the last operand applies k - 1 arrows, which stay below F_k.
func repeatedArrowsBelowHardy(s *step) value {
	b, arrows, x, _ := s.scaled()
	more, hardy := s.repeated(arrows, s.Numbers[1], x)
	require(arrows.Number.Equal(b) && one.Less(arrows.Operands[0].Number), "wanted two arrows or more after %.200s, found %.200s", b, arrows)
	return s.orders(more, hardy, false)
}

// repeatedArrowsAboveHardy: k - 1 arrows before 2x give at least twice F_k(x).
func repeatedArrowsAboveHardy(s *step) value {
	twice, arrows, _ := s.compared()
	more, hardy := s.repeated(arrows, s.Numbers[0], operandOf(omega(), twice))
	return s.orders(hardy, more, true)
}

// arrowsAboveHardy: k arrows before 2x exceed F_(k+1)(x).
func arrowsAboveHardy(s *step) value {
	twice, y, _ := s.compared()
	k := s.whole(s.Numbers[0], 1)
	return s.orders(fast(finite(s.count(k.Add(one))), operandOf(omega(), twice)), cert.Arrows(two, cert.Plain(k), y), true)
}

// arrowsAboveDiagonal: more than x arrows between 2 and 3 exceed F_w(x).
func arrowsAboveDiagonal(s *step) value {
	x, k, more := s.compared()
	require(more, "wanted more arrows than %.200s, found no strict comparison", x)
	return s.orders(fast(omega(), x), cert.Arrows(two, k, cert.Plain(exact.Int(3))), true)
}

func (f *family) depth(a ordinal) expression { return call(cert.Form(f.kind("d")), a, zero) }

// dByDescent: every chi is at least 2, so the recursion from g passes each w^c that its exponent reaches with 2.
func (f *family) dByDescent(s *step) value {
	a, _, _ := leading(s)
	g, c := s.Ordinals[0], s.Ordinals[1]
	p := s.premise(&cert.Statement{Kind: cert.KindDescends, Ordinals: []ordinal{a, c}, Numbers: []number{two}})
	require(p.Value.Truth, "wanted a descent, found %.200s", p)
	return s.orders(f.depth(power(c)), f.depth(g), !equal(g, power(c)))
}

// tameAboveHardy: H_a(n) <= d(w^w^w^x) if x ends in w^a*n, by section 4.2 of the paper.
func tameAboveHardy(s *step) value {
	leading(s)
	x := s.Ordinals[0]
	last := x[len(x)-1]
	return s.orders(cert.Hardy(last.Exponent, cert.Plain(exact.FromInt(last.Coefficient))), tame.depth(power(power(power(x)))), false)
}

// tameAboveNested: any n up to d(w^x) serves as well.
func tameAboveNested(s *step) value {
	leading(s)
	x := s.Ordinals[0]
	n, depth, _ := s.compared()
	requireSame(tame.depth(power(x)), depth)
	return s.orders(cert.Hardy(x[len(x)-1].Exponent, n), tame.depth(power(power(power(x)))), false)
}

// meekAboveHardy: F_e(2) < d(w^w^e) for e > w.
func meekAboveHardy(s *step) value {
	e := s.Ordinals[0]
	require(less(omega(), e), "wanted an ordinal above w, found %.200s", e)
	return s.orders(fast(e, cert.Plain(two)), meek.depth(power(power(e))), true)
}

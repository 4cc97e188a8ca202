package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/ordinal"
)

const (
	// mostBits is the most bits of an exponent or of a power that is multiplied out. It leaves room within the limits.
	mostBits = exact.MaxExpansion / 2
	// tallest is the highest tower of omegas that a proof starts from. It too leaves room.
	tallest = cert.MaxOrdinalDepth - 4
	// mostFours is the most arrows between 2 and 2 that are taken away one at a time.
	mostFours = 128
)

// small returns x if it is an integer of at most mostBits bits.
func small(x number) (*big.Int, bool) {
	if !x.Less(exact.Pow2(mostBits)) {
		return nil, false
	}
	return x.Integer()
}

// simplify writes out whatever is cheap to write, and leaves no fgh, graham or meek.gap that it can unfold.
func (s *Search) simplify(e expression) equation {
	e = s.terms.shared(e)
	q, known := s.simplified[e]
	if !known {
		q = s.rewrite(s.simplifyOperands(e), s.simplifyOutermost)
		s.simplified[e], s.simplified[s.terms.shared(q.result())] = q, s.unchanged(q.result())
	}
	return q
}

func (s *Search) simplifyOperands(e expression) equation {
	switch {
	case len(e.Operands) == 0:
		return s.unchanged(e)
	case e.Form == cert.FormArrows:
		k, n := s.simplify(e.Operands[0]), s.simplify(e.Operands[1])
		return equation{s.arrows(e.Number, e.Number, k.forth, n.forth), s.arrows(e.Number, e.Number, k.back, n.back)}
	}
	return s.within(e, s.simplify(last(e)))
}

func (s *Search) simplifyOutermost(e expression) equation {
	to := func(result expression) equation { return s.rewrite(s.unfold(e, result), s.simplify) }
	switch e.Form {
	case cert.FormNumber:
	case cert.FormFGH:
		return to(hardy(ordinal.OmegaPow(ordinalOf(e)), last(e)))
	case cert.FormFGHEps0:
		if e.Number.Less(exact.Int(tallest)) {
			return to(fgh(ordinal.Tower(int(integer(e.Number).Int64())), cert.Plain(e.Number)))
		}
		s.tooTall = true
	case cert.FormGraham:
		level := cert.Plain(exact.Int(4))
		for range 64 {
			level = cert.Arrows(three, level, cert.Plain(three))
		}
		return to(level)
	case cert.FormMeekGap:
		return to(at(cert.FormGap, e.Number))
	case cert.FormReciprocal:
		if last(e).Form == cert.FormReciprocal {
			return to(last(last(e)))
		}
	case cert.FormHardy:
		return s.simplifyHardy(e)
	case cert.FormArrows:
		return s.simplifyArrows(e)
	default:
		return s.evaluate(e)
	}
	return s.unchanged(e)
}

// evaluate gives a gap or a d its exact value, if that is within reach.
func (s *Search) evaluate(e expression) equation {
	if s.hopeless(e) {
		return s.unchanged(e)
	}
	q, asked := s.unchanged(e), e
	if e.Form == cert.FormGap {
		asked = at(cert.FormMeekGap, e.Number)
		q = s.unfold(asked, e).flipped()
	}
	question := cert.Statement{Kind: cert.Kind(asked.Form), Numbers: []number{e.Number}}
	if e.Whole() {
		question.Ordinals, question.Numbers = []cert.Ordinal{e.Ordinal}, nil
	}
	p := s.ask(question)
	if p == nil {
		return s.unchanged(e)
	}
	return s.rewrite(q, func(expression) equation {
		return s.equate(asked, cert.Plain(p.Statement.Value.Number), "order.value", p.Line)
	})
}

// simplifyHardy merges two Hardy functions, and computes the terms at the end of one for as long as that is cheap.
func (s *Search) simplifyHardy(e expression) equation {
	a, n := ordinalOf(e), last(e)
	switch b, _ := parts(n); {
	case a.IsZero():
		return s.unfold(e, n)
	case n.Form == cert.FormHardy && fits(a, b):
		return s.merge(e)
	case n.Form == cert.FormHardy:
		// One step of the inner function may bring it down to where no term vanishes.
		if inner, ok := s.advance(n); ok && inner.result().Form == cert.FormHardy && fits(a, ordinalOf(inner.result())) {
			return s.rewrite(s.within(e, inner), s.merge)
		}
	case isPlain(n) && n.Number.Equal(one):
		if p := s.ask(cert.Statement{Kind: cert.KindHardy, Ordinals: []cert.Ordinal{e.Ordinal}, Numbers: []number{one}}); p != nil {
			return s.equate(e, cert.Plain(p.Statement.Value.Number), "order.value", p.Line)
		}
	case isPlain(n) && !exceedsAll(a, n.Number):
		q := s.unchanged(e)
		for steps := 0; steps < mostSteps && !isPlain(q.result()); steps++ {
			next, ok := s.advance(q.result())
			if !ok {
				return s.unchanged(e)
			}
			q = s.rewrite(q, func(expression) equation { return next })
		}
		return q
	}
	return s.unchanged(e)
}

// simplifyArrows computes a power, and takes away an arrow if the operand that this makes can be written.
func (s *Search) simplifyArrows(e expression) equation {
	b, k, n := e.Number, e.Operands[0], e.Operands[1]
	switch {
	case isPlain(n) && n.Number.Equal(one):
		return s.unfold(e, cert.Plain(b))
	case !isPlain(k) || !isPlain(n):
	case k.Number.Equal(one):
		if value, ok := power(b, n.Number); ok {
			return s.unfold(e, cert.Plain(value))
		}
	case b.Equal(two) && !n.Number.Less(two) && !k.Number.Less(exact.Int(mostFours)):
	case n.Number.Less(exact.Int(8)):
		if before := cert.Arrows(b, k, cert.Plain(n.Number.Sub(one))); writable(b, k.Number, n.Number.Sub(one)) {
			if inner := s.simplify(before); isPlain(inner.result()) {
				return s.rewrite(s.unfold(e, cert.Arrows(b, cert.Plain(k.Number.Sub(one)), before)), s.simplify)
			}
		}
	}
	return s.unchanged(e)
}

// writable rules out the arrows that are far too large, so that they are never unfolded in vain.
func writable(b, k, n number) bool {
	return n.Equal(one) || b.Equal(two) && n.Equal(two) || k.Add(n).Less(exact.Int(9))
}

// power returns b^n, unless it is too large.
func power(b, n number) (number, bool) {
	times, ok := small(n)
	if !ok {
		return zero, false
	}
	log := b.CeilLog2()
	exactLog := b.Equal(one.ShiftBig(log))
	switch log.Mul(log, times); {
	case exactLog:
		return one.ShiftBig(log), log.BitLen() <= mostBits
	case log.Cmp(big.NewInt(mostBits)) > 0:
		return zero, false
	}
	return exact.FromInt(new(big.Int).Exp(family.Expand(b), times, nil)), true
}

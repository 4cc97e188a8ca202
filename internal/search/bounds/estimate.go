package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

type estimateKey struct {
	e, atom expression
	d       side
}

// estimate bounds a simplified whole expression by a plain number, or by one Hardy function of such a number.
// It leaves atom, if that is not nil, in the place of the number. Only an upper bound can be missing.
func (s *Search) estimate(e expression, d side, atom expression) *fact {
	key := estimateKey{s.terms.shared(e), atom, d}
	f, known := s.estimates[key]
	if known {
		return f
	}
	switch {
	case isPlain(e) || atom != nil && e.Equal(atom):
		f = s.self(e)
	case e.Form == cert.FormHardy:
		f = s.compose(ordinalOf(e), s.estimate(last(e), d, atom), d)
	case e.Form == cert.FormArrows:
		if f = s.estimateArrows(e, d, atom, refinements); d == lower && !isPlain(e.Operands[0]) && !isPlain(last(e)) {
			f = s.best(lower, f, s.chain(s.estimate(last(e), d, atom), s.aboveOperand(e)))
		}
	case e.Form == cert.FormFGHEps0 && d == lower:
		f = s.then(lower, s.diagonals(exact.Int(tallest-1), e.Number), s.simplifyBelow)
	case isDepth(e):
		if f = s.then(d, s.boundDepth(e, d), func(e expression) *fact { return s.estimateAny(e, d, nil) }); f == nil {
			s.oneSided = e
		}
	}
	if f == nil && d == lower {
		if f = s.least(e); len(e.Operands) > 0 {
			f = s.chain(s.estimate(last(e), d, atom), s.aboveOperand(e))
		}
	}
	if d == lower {
		f = s.then(lower, f, s.leaveOne)
	}
	if s.attempts > 0 {
		s.estimates[key] = f
	}
	return f
}

// leaveOne takes a Hardy value at 1 to one at 2, as every power of w descends to 1 with parameter 1.
func (s *Search) leaveOne(e expression) *fact {
	a, n := parts(e)
	if a.IsZero() || !isPlain(n) || !n.Number.Equal(one) {
		return s.self(e)
	}
	prefix, _ := dropLast(a)
	return s.then(lower, s.descend(a, prefix.Add(first), n), s.stepBelow)
}

// estimateAny simplifies e first.
func (s *Search) estimateAny(e expression, d side, atom expression) *fact {
	return s.then(d, s.simplify(e).as(d), func(e expression) *fact { return s.estimate(e, d, atom) })
}

// compose applies H_a to both sides of an estimate, and makes the bound a single Hardy value again.
func (s *Search) compose(a rank, estimate *fact, d side) *fact {
	return s.then(d, s.under(a, estimate), func(e expression) *fact { return s.flatten(e, d) })
}

// flatten bounds H_a(H_b(n)). The terms of a that would vanish in a + b are dropped from a lower bound,
// and in an upper bound they add a little to n.
func (s *Search) flatten(e expression, d side) *fact {
	b, _ := parts(last(e))
	a := ordinalOf(e)
	if fits(a, b) {
		return s.merge(e).as(d)
	}
	kept := commonPrefix(a, a.Add(b))
	lost, _ := a.LeftSub(kept)
	inner := hardy(lost, last(e))
	f := s.aboveOperand(inner)
	if d == upper {
		f = s.absorb(inner)
	}
	if kept.IsZero() {
		return f
	}
	return s.then(d, s.split(e, kept).as(d), func(expression) *fact { return s.compose(kept, f, d) })
}

// absorb bounds H_a(H_b(n)) from above, where every term of a is below the first of b.
func (s *Search) absorb(e expression) *fact {
	a := ordinalOf(e)
	b, n := parts(last(e))
	if isPlain(n) && b.Size() < shortOrdinal && (n.Number.Less(ripe) || isPower(b)) {
		// After a step, a little more in n does less.
		if q, ok := s.advance(last(e)); ok {
			return s.compose(a, q.forth, upper)
		}
	}
	head, rest := a.SplitFirst()
	if !rest.IsZero() {
		head.Coefficient = new(big.Int).Add(head.Coefficient, big.NewInt(1))
	}
	above := head.Exponent.Add(first)
	k := widest(leading(b), above)
	large := s.order(cert.Plain(k), n)
	if large == nil {
		if s.attempts < 0 || !isPlain(n) {
			return nil
		}
		q, ok := s.advance(last(e))
		if !ok || ordinalOf(last(e)).Size() > mostSteps {
			return s.then(upper, s.under(a, s.under(b, s.numbers(n.Number, k))), s.absorb)
		}
		return s.compose(a, q.forth, upper)
	}
	rounded, j := ordinal.FromTerms(head), exact.FromInt(head.Coefficient)
	raised := hardy(ordinal.FromInt(head.Coefficient), n)
	return s.chain(
		s.descend(rounded, a, last(e)),
		s.derive(hardy(rounded, last(e)), hardy(b, raised), false, "hardy.absorb", []rank{b}, []number{j}, descent(leading(b), above, k), large.line),
		s.compose(b, s.settle(raised), upper))
}

// settle computes n + j where n is plain.
func (s *Search) settle(sum expression) *fact {
	if q, ok := s.advance(sum); ok {
		return q.forth
	}
	return s.self(sum)
}

// halve takes a lower estimate of y, and proves 2x <= y for an estimate x that is not much smaller.
func (s *Search) halve(estimate *fact) *fact {
	if estimate == nil {
		return nil
	}
	if _, n := parts(estimate.Left); !isPlain(n) {
		return nil
	}
	for _, prepare := range []func(expression) *fact{s.leaveOne, s.simplifyBelow, s.ripen} {
		estimate = s.then(lower, estimate, prepare)
	}
	return s.then(lower, estimate, func(e expression) *fact {
		a, n := parts(e)
		switch {
		case n.Number.Equal(one):
			return nil
		case !a.IsZero():
			return s.order(hardy(omega, hardy(a, cert.Plain(n.Number.Sub(one)))), e)
		}
		half := n.Number.Shift(-1)
		if !cert.Plain(half).Whole() {
			half = n.Number.Sub(one).Shift(-1)
		}
		return s.order(hardy(omega, cert.Plain(half)), e)
	})
}

func (s *Search) simplifyBelow(e expression) *fact { return s.simplify(e).back }

// ripe is a core large enough that taking 1 from it loses little.
var ripe = exact.Int(16)

// shortOrdinal is the size up to which a Hardy value takes steps that only make a bound tighter.
const shortOrdinal = 24

// ripen lowers a Hardy value slightly, so that its core is large.
func (s *Search) ripen(e expression) *fact {
	f := s.self(e)
	for steps := 0; f != nil && steps < mostSteps; steps++ {
		a, n := parts(f.Left)
		if a.IsZero() || !n.Number.Less(ripe) {
			break
		}
		prefix, _ := dropLast(a)
		if steps < 4 || prefix.IsZero() {
			f = s.then(lower, f, s.stepBelow)
			continue
		}
		f = s.then(lower, s.chain(s.split(f.Left, prefix).back, f), func(e expression) *fact { return s.under(prefix, s.grow(last(e), ripe)) })
	}
	return f
}

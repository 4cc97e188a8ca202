package bounds

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/ordinal"
)

func isDepth(e expression) bool { return e.Form == cert.FormTameD || e.Form == cert.FormMeekD }

// depth returns d(w^c).
func depth(form cert.Form, c rank) expression { return of(form, ordinal.OmegaPow(c)) }

// familyOf returns "tame" or "meek" for a d.
func familyOf(e expression) string { return family.Name(e.Form == cert.FormTameD) }

// raised returns a tower of n omegas with a on top.
func raised(a rank, n int) rank {
	for range n {
		a = ordinal.OmegaPow(a)
	}
	return a
}

// ladder holds exponents c, falling, for which the tame d(w^c) can be computed. The first takes some 20,000 lines.
var ladder = []rank{
	raised(ordinal.Int(2), 2), raised(omega.Add(omega), 1), raised(first, 2), raised(ordinal.Int(32), 1), raised(ordinal.Int(2), 1), omega, first,
}

// descendDepth proves d(w^c) <= d(g), if the leading exponent of g descends to c with parameter 2.
func (s *Search) descendDepth(e expression, c rank) *fact {
	g, left := ordinalOf(e), depth(e.Form, c)
	if !reaches(leading(g), c, two) {
		return nil
	}
	return s.derive(left, e, !left.Equal(e), familyOf(e)+".descent", []rank{g, c}, nil, descent(leading(g), c, two))
}

// boundDepth bounds a d that has no exact value by an expression with no d.
func (s *Search) boundDepth(e expression, d side) *fact {
	g := ordinalOf(e)
	bounds := []*fact{s.depthByGap(e, d)}
	if d == upper || e.Form == cert.FormMeekD && bounds[0] != nil {
		return bounds[0]
	}
	from := func(c rank, bound func(expression) *fact) {
		bounds = append(bounds, s.then(lower, s.descendDepth(e, c), bound))
	}
	estimated := func(e expression) *fact { return s.estimateAny(e, lower, nil) }
	f := leading(leading(g))
	switch x := leading(f); {
	case e.Form == cert.FormMeekD && f.Cmp(omega) > 0:
		from(ordinal.OmegaPow(f), func(e expression) *fact {
			return s.derive(fast(f, cert.Plain(two)), e, true, "meek.hardy", []rank{f}, nil)
		})
		from(raised(omega, 1), estimated)
	case e.Form == cert.FormMeekD && !g.Equal(raised(f, 2)) && g.Cmp(omega) >= 0:
		from(ordinal.OmegaPow(f), estimated)
		if !e.Equal(depth(e.Form, leading(g))) {
			from(leading(g), estimated)
		}
	case e.Form == cert.FormTameD && !x.IsZero():
		from(raised(x, 2), func(e expression) *fact { return s.tameAboveHardy(e, x) })
		if head, rest := x.SplitFirst(); !rest.IsZero() {
			from(raised(ordinal.FromTerms(head), 2), func(e expression) *fact { return s.tameAboveHardy(e, ordinal.FromTerms(head)) })
		}
	}
	if e.Form == cert.FormTameD {
		bounds = append(bounds, s.byLadder(e))
	}
	return s.best(lower, bounds...)
}

// byLadder bounds a tame d from below by the highest rung that it descends to.
func (s *Search) byLadder(e expression) *fact {
	g := ordinalOf(e)
	for i, c := range ladder {
		if ordinal.OmegaPow(c).Cmp(g) >= 0 || !reaches(leading(g), c, two) {
			continue
		}
		// Past a tower of five omegas, other bounds are far better.
		if i == 0 && (!s.thorough || s.nested > 0 || g.Depth() > 6) {
			s.missed = true
			continue
		}
		var value *family.Fact
		if s.meter.Try(s.meter.Lines()/2, func() { value = s.tame.D(ordinal.OmegaPow(c)) }) == nil {
			rung := s.equate(depth(e.Form, c), cert.Plain(value.Number), "order.value", value.Line)
			return s.chain(rung.back, s.descendDepth(e, c))
		}
	}
	return nil
}

// nestings is how many times the bound on a tame d may use a bound on another.
const nestings = 2

// tameAboveHardy bounds e, which is the tame d(w^w^w^x), by H_a(n) for the last term of x.
// Here n is the coefficient of that term, or a bound on d(w^x).
func (s *Search) tameAboveHardy(e expression, x rank) *fact {
	_, end := x.SplitLast()
	plain := s.derive(hardy(end.Exponent, cert.Plain(exact.FromInt(end.Coefficient))), e, false, "tame.hardy", []rank{x}, nil)
	inner := depth(e.Form, x)
	n := s.descendDepth(inner, raised(first, 2))
	if s.nested < nestings || n == nil {
		s.nested++
		defer func() { s.nested-- }()
		n = s.self(inner)
	}
	if n = s.then(lower, n, func(e expression) *fact { return s.estimateAny(e, lower, nil) }); n == nil {
		return plain
	}
	return s.best(lower, plain, s.derive(hardy(end.Exponent, n.Left), e, false, "tame.nested", []rank{x}, nil, n.line))
}

// gapAtRank rewrites the gap after the member of rank g as 2^-d(g).
func (s *Search) gapAtRank(e expression) (q equation, ok bool) {
	name := familyOf(e)
	member := s.ask(cert.Statement{Kind: cert.Kind(name + ".fus"), Ordinals: []cert.Ordinal{e.Ordinal}})
	if member == nil {
		return q, false
	}
	gap := at(cert.Form(name+".gap"), member.Statement.Value.Number)
	if q = s.equate(gap, cert.PowerOfHalf(e), name+".rank", member.Line); e.Form == cert.FormMeekD {
		q = s.rewrite(s.unfold(gap, at(cert.FormGap, gap.Number)).flipped(), func(expression) equation { return q })
	}
	return q, true
}

// depthByGap bounds d(g) by a walk from the member of rank g. A tame gap is no shorter than the true one.
func (s *Search) depthByGap(e expression, d side) *fact {
	if ordinalOf(e).Cmp(ordinal.Tower(3)) > 0 || e.Form == cert.FormTameD && d == lower {
		return nil
	}
	q, ok := s.gapAtRank(e)
	if !ok {
		return nil
	}
	r := q.forth.Left.Number
	f := s.walk(r, !d)
	switch {
	case d == lower:
		f = s.chain(q.back, f)
	case e.Form == cert.FormTameD:
		f = s.chain(f, s.belowTame(r), q.forth)
	default:
		f = s.chain(f, q.forth)
	}
	if f == nil {
		return nil
	}
	f = s.reciprocal(f)
	f = s.chain(s.unfold(f.Left, last(last(f.Left))).back, f, s.unfold(f.Right, last(last(f.Right))).forth)
	return s.derive(last(f.Left), last(f.Right), f.Strict, "order.cancel", nil, nil, f.line)
}

package bounds

import (
	"cmp"

	"github.com/fusecert/fusecert/cert"
)

// isGap takes a simplified expression.
func isGap(e expression) bool {
	return e.Form == cert.FormGap || e.Form == cert.FormTameGap || e.Form == cert.FormMaxGap
}

func holdsGap(e expression) bool { return isGap(e) || e.Form == cert.FormReciprocal && isGap(last(e)) }

func gapAt(r number) expression { return at(cert.FormGap, r) }

func (s *Search) belowTame(r number) *fact {
	return s.derive(gapAt(r), at(cert.FormTameGap, r), false, "gap.tame", nil, []number{r})
}

func isNatural(z number) bool { return z.Sign() == 0 || cert.Plain(z).Whole() }

// later proves that the gap at r is at most that at z, if z starts a cell that holds r.
func (s *Search) later(form cert.Form, r, z number) *fact {
	dyadic, _ := z.Dyadic()
	switch {
	case r.Equal(z):
		return s.self(at(form, r))
	case r.Less(z):
		return nil
	case form == cert.FormTameGap && isNatural(z):
		return s.derive(at(form, r), at(form, z), false, "tame.later", nil, []number{r, z})
	case form == cert.FormGap && (isNatural(z) || dyadic && z.Sign() > 0 && r.Less(z.Add(z.Unit()))):
		return s.derive(at(form, r), at(form, z), false, "gap.later", nil, []number{r, z})
	}
	return nil
}

// among proves gap(z) <= maxgap(r), if z is fusible and at least r.
func (s *Search) among(z, r number) *fact {
	if z.Less(r) {
		return nil
	}
	member := s.ask(cert.Statement{Kind: cert.KindFusible, Numbers: []number{z}})
	if member == nil || !member.Statement.Value.Truth {
		return nil
	}
	return s.derive(gapAt(z), at(cert.FormMaxGap, r), false, "maxgap.lower", nil, []number{r}, member.Line)
}

// orderGaps compares a gap with another, or with 2^-d, by where they lie.
func (s *Search) orderGaps(x, y expression) *fact {
	r, z := x.Number, y.Number
	switch {
	case x.Form == cert.FormMaxGap && isNatural(r) && isGap(y):
		return s.allCells(r, []*fact{s.order(gapAt(r), y)})
	case x.Form == cert.FormGap && y.Form == cert.FormMaxGap:
		return strictest(func() *fact { return s.among(r, z) }, func() *fact { return s.chain(s.later(x.Form, r, z), s.among(z, z)) })
	case x.Form == y.Form:
		return strictest(func() *fact { return s.orderByRanks(x, y) }, func() *fact { return s.later(x.Form, r, z) })
	case x.Form == cert.FormGap && y.Form == cert.FormTameGap:
		return s.chain(s.later(x.Form, r, z), s.belowTame(z))
	}
	for d, e := range []expression{x, y} {
		if e.Form != cert.FormReciprocal || last(e).Form != cert.FormArrows {
			continue
		}
		if n := last(last(e)); isDepth(n) && e.Equal(cert.PowerOfHalf(n)) {
			if q, ok := s.gapAtRank(n); ok && d == 0 {
				return s.chain(q.back, s.order(q.back.Right, y))
			} else if ok {
				return s.chain(s.order(x, q.back.Right), q.forth)
			}
		}
	}
	return nil
}

// orderByRanks compares two gaps of one family through the d of their landmarks, if y starts at its own.
func (s *Search) orderByRanks(x, y expression) *fact {
	if x.Form == cert.FormMaxGap || y.Number.Sign() < 0 || x.Number.Less(y.Number) {
		return nil
	}
	from, greater := exponentBefore(x)
	at, less := exponentBefore(y)
	if !at.Equal(y.Number) {
		return nil
	}
	left, ok := s.gapAtRank(greater)
	right, too := s.gapAtRank(less)
	if !ok || !too {
		return nil
	}
	return s.chain(s.later(x.Form, x.Number, from), left.forth,
		s.reciprocal(s.inside(last(left.result()), s.descendDepth(greater, leading(ordinalOf(less))))), right.back)
}

// withoutGap bounds a gap or its reciprocal by an expression with no gap.
func (s *Search) withoutGap(e expression, d side) *fact {
	key := estimateKey{s.terms.shared(e), nil, d}
	if f, known := s.estimates[key]; known {
		return f
	}
	var f *fact
	switch r := e.Number; {
	case e.Form == cert.FormReciprocal:
		f = s.reciprocal(s.withoutGap(last(e), !d))
	case e.Form == cert.FormMaxGap:
		f = s.boundMaxGap(r, d)
	case e.Form == cert.FormTameGap && d == lower:
		f = s.then(lower, s.belowTame(r), func(e expression) *fact { return s.boundGap(e, lower) })
	case d == lower:
		f = s.walk(r, lower)
	case e.Form == cert.FormGap && cmp.Or(s.route(r).endless, s.route(r).inside) != nil:
		f = s.walk(r, upper)
	case e.Form == cert.FormGap:
		f = s.best(upper, s.walk(r, upper), s.byRank(e))
	default:
		f = s.byRank(e)
	}
	if f == nil && isGap(e) {
		s.oneSided = e
	}
	if s.attempts > 0 {
		s.estimates[key] = f
	}
	return f
}

// boundGap is withoutGap for a gap that may have an exact value.
func (s *Search) boundGap(e expression, d side) *fact {
	return s.then(d, s.simplify(e).as(d), func(e expression) *fact {
		if isPlain(e) {
			return s.self(e)
		}
		return s.withoutGap(e, d)
	})
}

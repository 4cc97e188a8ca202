package bounds

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// Bracket proves the best bounds that the rules give on e, the lower one first. Either may be missing.
func (s *Search) Bracket(e *cert.Expression) (proofs []proof.Claim) {
	for _, d := range []side{lower, upper} {
		s.attempts = mostAttempts
		if f := s.then(d, s.simplify(e).as(d), func(e expression) *fact { return s.readable(e, d) }); f != nil && !f.Left.Equal(f.Right) {
			proofs = append(proofs, f.claim())
		}
	}
	return proofs
}

// readable bounds a simplified expression in the forms that people know best.
func (s *Search) readable(e expression, d side) *fact {
	again := func(d side) func(expression) *fact {
		return func(e expression) *fact {
			return s.then(d, s.simplify(e).as(d), func(e expression) *fact { return s.readable(e, d) })
		}
	}
	switch {
	case isPlain(e):
		return s.self(e)
	case isGap(e):
		return s.then(d, s.withoutGap(e, d), func(e expression) *fact {
			if isPlain(e) {
				return s.self(e)
			}
			if last(e).Form != cert.FormArrows {
				return again(d)(e)
			}
			return s.reciprocal(s.inside(last(e), again(!d)(last(last(e)))))
		})
	case e.Form == cert.FormReciprocal:
		return s.reciprocal(s.readable(last(e), !d))
	}
	f := s.then(d, s.estimate(e, d, nil), func(e expression) *fact { return s.simplify(e).as(d) })
	if named := s.then(d, f, func(e expression) *fact { return s.inArrows(e, d, 2) }); named != nil {
		return named
	}
	if e.Form == cert.FormHardy {
		return s.byLandmarks(e, d)
	}
	return s.then(d, f, func(e expression) *fact { return s.inFGH(e, d) })
}

// beside proves that a candidate bounds e on this side.
func (s *Search) beside(e, candidate expression, d side) *fact {
	if d == upper {
		return s.top(e, candidate)
	}
	return s.top(candidate, e)
}

// inArrows bounds a Hardy value below F_w by arrows after 2. A single outer function is kept apart, up to so many times.
func (s *Search) inArrows(e expression, d side, nesting int) *fact {
	if isPlain(e) {
		return s.self(e)
	}
	for range 2 {
		// Two steps take F_w(n) and F_k(n) to copies of a lower function.
		if a, _ := parts(e); a.Equal(ordinal.OmegaPow(leading(a))) {
			if q, ok := s.advance(e); ok && leading(leading(ordinalOf(q.result()))).IsZero() {
				return s.then(d, q.as(d), func(e expression) *fact { return s.inArrows(e, d, nesting) })
			}
		}
	}
	a, n := parts(e)
	head, rest := a.SplitFirst()
	level, finite := head.Exponent.Integer()
	if !finite || below(level, 2) {
		return nil
	}
	k := exact.FromInt(level)
	if nesting > 0 && below(head.Coefficient, 2) && !rest.IsZero() && two.Less(k) {
		inner := s.then(d, s.simplify(hardy(rest, n)).as(d), func(e expression) *fact { return s.inArrows(e, d, nesting-1) })
		if inner != nil && !isPlain(inner.bound(d)) {
			if f := s.beside(e, cert.Arrows(two, cert.Plain(k.Sub(one)), inner.bound(d)), d); f != nil {
				return f
			}
		}
	}
	// The rest is below k arrows before 8, unless it has a huge coefficient.
	for i := range int64(10) {
		if d == lower {
			i = 9 - i
		}
		if m := exact.FromInt(plus(head.Coefficient, i)); two.Less(m) {
			if f := s.beside(e, cert.Arrows(two, cert.Plain(k), cert.Plain(m)), d); f != nil {
				return f
			}
		}
	}
	return nil
}

// inFGH writes H_(w^a) as F_a.
func (s *Search) inFGH(e expression, d side) *fact {
	a, n := parts(e)
	if a.IsZero() || !a.Equal(ordinal.OmegaPow(leading(a))) {
		return s.self(e)
	}
	named := of(cert.FormFGH, leading(a))
	named.Operands = []expression{n}
	return s.unfold(named, e).flipped().as(d)
}

// byLandmarks bounds a Hardy value past F_w by Graham's number, or by a tower of arrows like those that define it.
func (s *Search) byLandmarks(e expression, d side) *fact {
	graham := &cert.Expression{Form: cert.FormGraham}
	if f := s.beside(e, graham, d); f != nil || d == upper {
		return f
	}
	return s.best(lower, s.beside(e, cert.Arrows(two, cert.Plain(exact.Int(4)), cert.Plain(three)), d),
		s.beside(e, cert.Arrows(two, cert.Arrows(two, cert.Plain(two), cert.Plain(exact.Int(7))), cert.Plain(three)), d))
}

// Unwritable reports, with no search, whether the exact value of e is out of reach of every budget.
func (s *Search) Unwritable(e *cert.Expression) bool {
	s.attempts = mostAttempts
	switch e.Form {
	case cert.FormHardy, cert.FormFGH, cert.FormFGHEps0:
		if e.Form != cert.FormFGHEps0 && isPlain(last(e)) && last(e).Number.Equal(one) {
			return false
		}
		e = s.simplify(e).result()
		return e.Form == cert.FormFGHEps0 || s.order(cert.Arrows(two, cert.Plain(one), pastLimits), e) != nil
	case cert.FormMeekGap:
		return s.hopeless(gapAt(e.Number))
	}
	return s.hopeless(e)
}

// pastLimits is an integer with more bits than any setting of the limits admits.
var pastLimits = cert.Plain(exact.Pow2(int(cert.Limits{Scale: cert.MaxScale}.NumberBits())))

// hopeless is Unwritable for a gap or a d.
func (s *Search) hopeless(e expression) bool {
	r, g := e.Number, ordinalOf(e)
	switch e.Form {
	case cert.FormTameD:
		return g.Cmp(ordinal.Tower(4)) >= 0
	case cert.FormTameGap:
		return !r.Less(exact.Int(4))
	case cert.FormMeekD:
		return g.Cmp(raised(ordinal.Int(4), 2)) >= 0
	case cert.FormMaxGap:
		return !r.Less(three.Sub(exact.Pow2(-3)))
	case cert.FormGap:
		if !r.Less(three.Sub(exact.Pow2(-3))) {
			return true
		}
		key := estimateKey{e, nil, upper}
		if _, known := s.estimates[key]; !known && two.Add(exact.Pow2(-1)).Less(r) {
			s.estimates[key] = s.walk(r, upper)
		}
		return s.estimates[key] != nil && s.order(pastLimits, last(last(s.estimates[key].Right))) != nil
	}
	return false
}

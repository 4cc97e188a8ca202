package bounds

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

const (
	// A bound is written with so many single arrows at most, and then with a double one.
	mostPowers = 6
	// mostNested is how many arrows may stand inside the first.
	mostNested = 2
	// readableBits is the most bits of the number on top of a bound.
	readableBits = 40
)

// Bracket proves the best bounds that the rules give on e, the lower one first. Either may be missing.
func (s *Search) Bracket(e *cert.Expression) (proofs []proof.Claim) {
	for _, d := range []side{lower, upper} {
		s.attempts = mostAttempts
		if f := s.readable(e, d); f != nil && !f.Left.Equal(f.Right) {
			proofs = append(proofs, f.claim())
		}
	}
	return proofs
}

// readable bounds e in the forms that people know best.
func (s *Search) readable(e expression, d side) *fact {
	return s.then(d, s.simplify(e).as(d), func(e expression) *fact {
		switch {
		case isPlain(e):
			return s.self(e)
		case isGap(e):
			return s.then(d, s.withoutGap(e, d), func(e expression) *fact { return s.readableLength(e, d) })
		case e.Form == cert.FormReciprocal:
			return s.reciprocal(s.readable(last(e), !d))
		}
		asked := e.Form == cert.FormHardy && isPlain(last(e))
		return s.then(d, s.estimate(e, d, nil), func(e expression) *fact { return s.named(e, d, asked) })
	})
}

// readableLength takes a bound on a gap, which is plain or 2^-n.
func (s *Search) readableLength(e expression, d side) *fact {
	if isPlain(e) {
		return s.self(e)
	}
	n := s.then(!d, s.estimateAny(last(last(e)), !d, nil), func(n expression) *fact { return s.named(n, !d, false) })
	return s.reciprocal(s.inside(last(e), n))
}

// named bounds an estimate by powers, by arrows or by fgh. If it is the question itself, its own name will not do.
func (s *Search) named(e expression, d side, asked bool) *fact {
	return s.then(d, s.simplify(e).as(d), func(e expression) *fact {
		if f := s.inArrows(e, d, mostNested); f != nil {
			return f
		}
		a, n := parts(e)
		level := leading(a)
		if level.Depth() > mostPowers+2 && d == lower {
			if f := s.beside(e, d, at(cert.FormFGHEps0, exact.Int(int64(level.Depth()-2)))); f != nil {
				return f
			}
		}
		rest, _ := a.LeftSub(ordinal.OmegaPow(level))
		switch {
		case asked && isPower(a):
			return s.byGraham(e, d)
		case rest.IsZero() || !asked && leading(rest).Cmp(level) < 0:
			outer := fgh(level, n)
			if !rest.IsZero() {
				outer = fgh(level, hardy(rest, n))
			}
			q := s.rewrite(s.split(e, ordinal.OmegaPow(level)), func(e expression) equation { return s.unfold(outer, e).flipped() })
			return s.then(d, q.as(d), func(e expression) *fact { return s.inside(e, s.named(last(e), d, false)) })
		}
		return s.amongSteps(e, d, func(m expression) expression { return fgh(level.Add(first), m) })
	})
}

// byGraham bounds a value of F_a, for a > w, by Graham's number or by a few levels like those that define it.
func (s *Search) byGraham(e expression, d side) *fact {
	if f := s.beside(e, d, &cert.Expression{Form: cert.FormGraham}); f != nil || d == upper {
		return f
	}
	levels := ordinal.Monomial(omega, big.NewInt(mostNested+1))
	return s.then(lower, s.descend(ordinalOf(e), levels, last(e)), func(e expression) *fact { return s.inArrows(e, lower, mostNested) })
}

func fgh(a rank, n expression) expression {
	e := of(cert.FormFGH, a)
	e.Operands = []expression{n}
	return e
}

// beside proves that the first candidate that it can bounds e on this side.
func (s *Search) beside(e expression, d side, candidates ...expression) (f *fact) {
	for _, c := range candidates {
		if d == upper {
			f = s.top(e, c)
		} else {
			f = s.top(c, e)
		}
		if f != nil && f.Strict {
			return f
		}
	}
	return nil
}

// amongSteps bounds H_a(n) by the nearest value of a function that repeats the first term of a.
func (s *Search) amongSteps(e expression, d side, repeat func(m expression) expression) *fact {
	head, _ := ordinalOf(e).SplitFirst()
	var candidates []expression
	// The rest of a and n are worth fewer than 10 repeats, unless they are themselves towers.
	for i := range int64(11) {
		if m := exact.FromInt(plus(head.Coefficient, i-1)); one.Less(m) {
			candidates = append(candidates, repeat(cert.Plain(m)))
		}
	}
	if d == lower {
		slices.Reverse(candidates)
	}
	return s.beside(e, d, candidates...)
}

// inArrows bounds an estimate by arrows after 2. A single outer function is kept apart, up to so many times.
func (s *Search) inArrows(e expression, d side, nesting int) *fact {
	a, n := parts(e)
	if a.IsZero() {
		return s.inPowers(e, d, 0, n.Number)
	}
	head, _ := a.SplitFirst()
	level, finite := head.Exponent.Integer()
	if q, ok := s.shorten(e); ok {
		return s.then(d, q.as(d), func(e expression) *fact { return s.inArrows(e, d, nesting) })
	}
	if !finite && !head.Exponent.Equal(omega) {
		return nil
	}
	if finite && below(level, 3) && below(head.Coefficient, mostPowers+3) {
		if q, ok := s.advance(e); ok {
			return s.then(d, q.as(d), func(e expression) *fact { return s.inArrows(e, d, nesting) })
		}
		if f := s.inPowers(e, d, int(head.Coefficient.Int64()), n.Number); f != nil {
			return f
		}
	}
	if nesting > 0 && (finite && !below(level, 3) && below(head.Coefficient, 2) || !finite && below(head.Coefficient, int64(nesting)+2)) {
		operand, _ := a.LeftSub(ordinal.OmegaPow(head.Exponent))
		y := hardy(operand, n)
		if finite && d == upper {
			y = hardy(omega, y)
		}
		inner := s.then(d, s.then(d, s.estimateAny(y, d, nil), func(e expression) *fact { return s.simplify(e).as(d) }),
			func(e expression) *fact { return s.inArrows(e, d, nesting-1) })
		if inner != nil {
			candidate := cert.Arrows(two, inner.bound(d), cert.Plain(three))
			if finite {
				candidate = cert.Arrows(two, cert.Plain(exact.FromInt(plus(level, -1))), inner.bound(d))
			}
			if f := s.beside(e, d, candidate); f != nil {
				return f
			}
		}
	}
	if !finite {
		return nil
	}
	return s.amongSteps(e, d, func(m expression) expression { return cert.Arrows(two, cert.Plain(exact.FromInt(level)), m) })
}

// shorten takes F_k(n), F_w(n) and F_(w+1)(n) to copies of a lower function, or else computes the last function
// of a Hardy value, where n and the result are short.
func (s *Search) shorten(e expression) (q equation, ok bool) {
	a, n := parts(e)
	if !isShort(n) || n.Number.Equal(one) || leading(a).Cmp(omega.Add(first)) > 0 {
		return q, false
	}
	prefix, end := dropLast(a)
	switch {
	case prefix.IsZero() && end.Cmp(omega) > 0 && exact.Int(mostNested+1).Less(n.Number):
		return q, false
	case prefix.IsZero() || end.IsZero():
		return s.advance(e)
	}
	inner := s.simplify(fast(end, n))
	if !isShort(inner.result()) {
		return q, false
	}
	return s.rewrite(s.split(e, prefix), func(e expression) equation { return s.within(e, inner) }), true
}

func isShort(e expression) bool { return isPlain(e) && !exact.Pow2(readableBits).Less(e.Number) }

// inPowers bounds e, which is about so many powers of 2 under x, by such a tower under a short number.
func (s *Search) inPowers(e expression, d side, height int, x number) *fact {
	for ; !isShort(cert.Plain(x)); height++ {
		x = exact.FromInt(x.CeilLog2())
	}
	switch {
	case height == 0:
		return s.self(e)
	case height > mostPowers && !isPlain(e):
		return nil
	}
	var candidates []expression
	for i := range int64(4) {
		if d == lower {
			i = -i
		}
		tower := cert.Plain(x.Add(exact.Int(i)))
		for range height {
			tower = cert.Arrows(two, cert.Plain(one), tower)
		}
		candidates = append(candidates, tower)
	}
	return s.beside(e, d, candidates...)
}

// Value returns e written out, with the two comparisons that say so, unless it is too large or too small for that.
func (s *Search) Value(e *cert.Expression) (x exact.Number, proofs []proof.Claim, ok bool) {
	s.attempts = mostAttempts
	q := s.simplify(e)
	if !isPlain(q.result()) {
		return x, nil, false
	}
	return q.result().Number, []proof.Claim{q.forth.claim(), q.back.claim()}, true
}

package bounds

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// The functions here turn an estimate into a slightly looser bound that people can read.

const (
	// A bound is written with so many single arrows at most, and then with a double one.
	mostPowers = 6
	// mostNested is how many arrows may stand inside the first.
	mostNested = 2
	// readableBits is the most bits of the number on top of a bound.
	readableBits = 40
)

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

// inArrows bounds an estimate below F_(w+2) by arrows after 2, which nest up to so many times.
func (s *Search) inArrows(e expression, d side, nesting int) *fact {
	a, n := parts(e)
	if a.IsZero() {
		return s.inPowers(e, d, 0, n.Number)
	}
	head, _ := a.SplitFirst()
	level, finite := head.Exponent.Integer()
	lowTower := finite && below(level, 3) && below(head.Coefficient, mostPowers+3)
	q, ok := s.shorten(e)
	if !ok && lowTower {
		q, ok = s.advance(e)
	}
	var f *fact
	switch {
	case ok:
		return s.then(d, q.as(d), func(e expression) *fact { return s.inArrows(e, d, nesting) })
	case lowTower:
		f = s.inPowers(e, d, int(head.Coefficient.Int64()), n.Number)
	case head.Exponent.Equal(omega) && nesting > 0 && below(head.Coefficient, int64(nesting)+2):
		return s.around(e, d, nesting, func(k expression) expression { return cert.Arrows(two, k, cert.Plain(three)) })
	case finite && !below(level, 3) && below(head.Coefficient, int64(nesting)+1):
		f = s.around(e, d, nesting, func(m expression) expression { return cert.Arrows(two, cert.Plain(exact.FromInt(plus(level, -1))), m) })
	}
	if f != nil || !finite {
		return f
	}
	return s.amongSteps(e, d, func(m expression) expression { return cert.Arrows(two, cert.Plain(exact.FromInt(level)), m) })
}

// around bounds F_c(y), for the first exponent c of a Hardy value, by a like function of a bound on y.
func (s *Search) around(e expression, d side, nesting int, like func(expression) expression) *fact {
	a, n := parts(e)
	rest, _ := a.LeftSub(ordinal.OmegaPow(leading(a)))
	y := hardy(rest, n)
	if d == upper && !leading(a).Equal(omega) {
		// Arrows exceed F_c(y) from 2y on.
		y = hardy(omega, y)
	}
	inner := s.then(d, s.estimateAny(y, d, nil), func(e expression) *fact { return s.simplify(e).as(d) })
	if inner = s.then(d, inner, func(e expression) *fact { return s.inArrows(e, d, nesting-1) }); inner == nil {
		return nil
	}
	return s.beside(e, d, like(inner.bound(d)))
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

package check

import "github.com/fusecert/fusecert/exact"

// The spine of an ordinal is its canonical descent with the tame chi as the parameter at each limit.

// topOf returns the greatest ordinal <= b on the spine of a. It needs a premise if a > b.
func topOf(s *step, a, b ordinal) ordinal {
	if !less(b, a) {
		return a
	}
	return s.of(kindTop, a, b).Ordinal
}

// spineTop: the spine of a > b passes through the shortest prefix of a above b, and takes one step from there.
func spineTop(s *step) value {
	a, b := s.Ordinals[0], s.Ordinals[1]
	require(less(b, a), "wanted an ordinal above %.200s, found %.200s", b, a)
	next, e := prefixAbove(a, b)
	if len(e) > 0 {
		prefix := add(next, power(e))
		next = seq(prefix, s.floor(tame.chiOf(s, prefix)))
	}
	return value{Ordinal: topOf(s, next, b)}
}

// spineCost returns d(w^(P + w^e)) - d(w^P), for any P > 0 whose last exponent has this class as its top below e.
func spineCost(s *step) value {
	class, e := s.Ordinals[0], s.Ordinals[1]
	if len(e) == 0 {
		return value{Number: two}
	}
	next := seq(power(e), s.floor(tame.chiAfter(s, power(class), power(e))))
	f := next[0].Exponent
	return value{Number: one.Add(s.of(kindCost, topOf(s, class, f), f).Number).Add(repeats(s, next))}
}

// repeats returns the cost of all but the first of the equal terms w^e that end a.
func repeats(s *step, a ordinal) number {
	last := a[len(a)-1]
	more := exact.FromInt(last.Coefficient).Sub(one)
	if more.Sign() == 0 {
		return zero
	}
	return s.times(more, s.of(kindCost, last.Exponent, last.Exponent).Number)
}

// tamePower returns d(w^a) for a > 0, by taking off the last term of a.
func tamePower(s *step, a ordinal) number {
	prefix, e := a[:len(a)-1], a[len(a)-1].Exponent
	switch {
	case len(prefix) > 0:
		class := topOf(s, prefix[len(prefix)-1].Exponent, e)
		return tame.dOf(s, power(prefix)).Add(s.of(kindCost, class, e).Number).Add(repeats(s, a))
	case !equal(a, power(e)):
		return tame.dOf(s, power(power(e))).Add(repeats(s, a))
	case len(e) == 0:
		return two.Add(tame.dOf(s, power(nil)))
	}
	return one.Add(tame.dOf(s, power(seq(a, s.floor(tame.chiOf(s, a))))))
}

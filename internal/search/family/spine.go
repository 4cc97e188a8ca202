package family

import (
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// top returns the greatest ordinal <= b on the tame spine of a.
func (s *Search) top(f *Fact, a, b rank) rank {
	if a.Cmp(b) <= 0 {
		return a
	}
	return f.cite(s.of("top", func(f *Fact) {
		prefix, parameter := shortestPrefixAbove(a, b), one
		if prefix.IsLimit() {
			parameter = s.chi(f, prefix)
		}
		f.Ordinal = s.top(f, seq(prefix, parameter), b)
	}, a, b)).Ordinal
}

func shortestPrefixAbove(a, b rank) rank {
	for {
		prefix, last := a.SplitLast()
		if prefix.Cmp(b) > 0 {
			a = prefix
			continue
		}
		copies := one
		if rest, _ := b.LeftSub(prefix); !rest.IsZero() {
			if e, n, _ := split(rest); e.Equal(last.Exponent) {
				copies = n.Add(one)
			}
		}
		return prefix.Add(monomial(last.Exponent, copies))
	}
}

// cost returns d(w^(P + w^e)) - d(w^P), for the P > 0 of a class.
func (s *Search) cost(f *Fact, class, e rank) number {
	return f.cite(s.of("cost", func(f *Fact) {
		if f.Number = two; !e.IsZero() {
			next := seq(ordinal.OmegaPow(e), s.chiAfter(f, ordinal.OmegaPow(class), ordinal.OmegaPow(e)))
			lower := leadingExponent(next)
			f.Number = one.Add(s.cost(f, s.top(f, class, lower), lower)).Add(s.repeats(f, next))
		}
	}, class, e)).Number
}

// repeats is the cost of all but the first of the equal terms that end a.
func (s *Search) repeats(f *Fact, a rank) number {
	_, last := a.SplitLast()
	if more := exact.FromInt(last.Coefficient).Sub(one); more.Sign() > 0 {
		return more.Mul(s.cost(f, last.Exponent, last.Exponent))
	}
	return zero
}

// power returns the tame d(w^a), for a > 0.
func (s *Search) power(f *Fact, a rank) number {
	prefix, last := a.SplitLast()
	single := ordinal.OmegaPow(last.Exponent)
	switch {
	case !prefix.IsZero():
		_, before := prefix.SplitLast()
		class := s.top(f, before.Exponent, last.Exponent)
		return s.d(f, ordinal.OmegaPow(prefix)).Add(s.cost(f, class, last.Exponent)).Add(s.repeats(f, a))
	case !a.Equal(single):
		return s.d(f, ordinal.OmegaPow(single)).Add(s.repeats(f, a))
	case a.IsSuccessor():
		return two.Add(s.d(f, firstRank))
	}
	return one.Add(s.d(f, ordinal.OmegaPow(seq(a, s.chi(f, a)))))
}

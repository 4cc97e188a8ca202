package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// The functions here compare two Hardy values.

// commonPrefix returns the longest sum of powers of w that both a and b start with.
func commonPrefix(a, b rank) (prefix rank) {
	x, y := a.Terms(), b.Terms()
	i := 0
	for ; i < min(len(x), len(y)) && x[i].Exponent.Equal(y[i].Exponent); i++ {
		if order := x[i].Coefficient.Cmp(y[i].Coefficient); order < 0 {
			return ordinal.FromTerms(x[:i+1]...)
		} else if order > 0 {
			return ordinal.FromTerms(y[:i+1]...)
		}
	}
	return ordinal.FromTerms(x[:i]...)
}

// cancel compares two Hardy values by what follows their common prefix, which is not 0.
func (s *Search) cancel(x, y expression, prefix rank, compare func(x, y expression) *fact) *fact {
	left, right := s.split(x, prefix), s.split(y, prefix)
	return s.chain(left.forth, s.under(prefix, compare(last(left.result()), last(right.result()))), right.back)
}

// orderHardy compares two Hardy values. The one with the greater ordinal trades it for a greater core,
// until the two agree on which is greater.
func (s *Search) orderHardy(x, y expression) *fact {
	left, right := s.self(x), s.self(y)
	// An ordinal that grows far longer than both is not on its way to meet the other.
	longest := 64 + 4*(ordinalOf(x).Size()+ordinalOf(y).Size())
	for steps := 0; steps < mostSteps && left != nil && right != nil && s.attempts > 0; steps++ {
		s.attempts--
		x, y = left.Right, right.Left
		a, u := parts(x)
		b, v := parts(y)
		switch prefix := commonPrefix(a, b); {
		case a.IsZero() && b.IsZero():
			return s.chain(left, s.orderCores(u, v), right)
		case max(a.Size(), b.Size()) > longest:
			return nil
		case !prefix.IsZero():
			return s.chain(left, s.cancel(x, y, prefix, s.orderHardy), right)
		case a.Cmp(b) > 0:
			if !isPlain(u) || isPlain(v) && staysAhead(a, u.Number, b, v.Number) {
				return nil
			}
			q, ok := s.advance(x)
			if !ok {
				return nil
			}
			left = s.chain(left, q.forth)
		default:
			if f := s.outgrow(x, y); f != nil || !isPlain(u) || !isPlain(v) {
				return s.chain(left, f, right)
			}
			right = s.chain(s.trade(y, a, u.Number), right)
		}
	}
	return nil
}

// staysAhead reports whether H_a(u) is plainly greater than H_b(v), for a > b with no common prefix.
func staysAhead(a rank, u number, b rank, v number) bool {
	if v.Less(u) && reaches(a, b, u) {
		return true
	}
	if !b.IsZero() {
		a, _ = a.LeftSub(ordinal.OmegaPow(leading(a)))
	}
	return exceedsAll(a, u)
}

// orderCores compares what no bound has replaced.
func (s *Search) orderCores(u, v expression) *fact {
	switch {
	case isPlain(u) && isPlain(v):
		return s.numbers(u.Number, v.Number)
	case u.Equal(v):
		return s.self(u)
	case isPlain(u):
		return s.then(lower, s.estimate(v, lower, nil), func(v expression) *fact { return s.orderHardy(u, v) })
	}
	return nil
}

// outgrow proves H_a(u) < H_b(v) for a < b, if u <= v and v is large enough for the descent.
func (s *Search) outgrow(x, y expression) *fact {
	a, u := parts(x)
	b, v := parts(y)
	cores := s.orderCores(u, v)
	switch {
	case cores == nil:
		return nil
	case a.IsZero():
		return s.chain(cores, s.aboveOperand(y))
	case !cores.Strict:
		rise := s.under(a, s.chain(cores, s.aboveOperand(hardy(first, v))))
		return s.chain(rise, s.merge(rise.Right).forth, s.descend(b, a.Add(first), v))
	}
	return s.chain(s.under(a, cores), s.descend(b, a, v))
}

// trade returns a lower bound on H_b(v) that is nearer to exceeding H_a(u). Here b > a, with no common prefix.
func (s *Search) trade(y expression, a rank, u number) *fact {
	b, v := parts(y)
	k := widest(b, a)
	enough := k.Add(u).Add(one)
	head := ordinal.OmegaPow(leading(b))
	switch {
	case a.IsZero():
		return s.grow(y, enough)
	case leading(b).Cmp(first) <= 0:
		return s.stepBelow(y)
	case !b.Equal(head):
		return s.then(lower, s.split(y, head).back, func(e expression) *fact { return s.under(head, s.grow(last(e), enough)) })
	}
	index, ok := small(v.Number)
	if !ok {
		// So many copies of the next lower power take v past enough.
		next, err := b.Seq(new(big.Int).Add(enough.CeilLog2(), integer(k.Add(three))))
		effort.Stop(err)
		return s.descend(b, next, v)
	}
	if before, err := b.Seq(index.Sub(index, big.NewInt(1))); err == nil && before.Cmp(a) >= 0 {
		for _, booster := range boosters {
			if target := before.Add(booster); fits(before, booster) && reaches(b, target, v.Number) {
				return s.descend(b, target, v)
			}
		}
	}
	return s.stepBelow(y)
}

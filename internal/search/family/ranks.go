package family

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

type rank = ordinal.Ordinal

var (
	omega     = ordinal.Omega()
	omegaTwo  = omega.Add(omega)
	omegaToW  = ordinal.OmegaPow(omega)
	firstRank = ordinal.Int(1)
)

// split writes g > 0 as w^a*k + b.
func split(g rank) (a rank, k number, b rank) {
	first, b := g.SplitFirst()
	return first.Exponent, exact.FromInt(first.Coefficient), b
}

// leadingExponent is 0 for 0.
func leadingExponent(b rank) (e rank) {
	if !b.IsZero() {
		e, _, _ = split(b)
	}
	return e
}

func monomial(e rank, k number) rank { return ordinal.Monomial(e, Expand(k)) }

func seq(a rank, n number) rank {
	next, err := a.Seq(Expand(n))
	effort.Stop(err)
	return next
}

func greater(a, b rank) rank {
	if a.Cmp(b) < 0 {
		return b
	}
	return a
}

// coefficientOfDifference returns n, where -b + a is w^e*n.
func coefficientOfDifference(b, a rank) number {
	difference, _ := a.LeftSub(b)
	_, n, _ := split(difference)
	return n
}

// d, fus and chi return a value and cite its proof in f. By convention d(0) = 0 and fus(0) = -1.
func (s *Search) d(f *Fact, a rank) number {
	if a.IsZero() {
		return zero
	}
	return f.cite(s.D(a)).Number
}

func (s *Search) fus(f *Fact, a rank) number {
	if a.IsZero() {
		return one.Neg()
	}
	return f.cite(s.Fus(a)).Number
}

func (s *Search) chi(f *Fact, a rank) number { return f.cite(s.Chi(a)).Number }

// source returns x and h such that, for every b with a leading exponent up to floor < a,
// the members from w^a*k to w^a*k + b are those from x to x + b, halved h times.
func (s *Search) source(f *Fact, a rank, k number, floor rank) (x rank, h number) {
	if s.tame && one.Less(k) {
		return ordinal.OmegaPow(a), k.Sub(one)
	}
	if s.tame {
		x = ordinal.OmegaPow(s.top(f, a, floor))
		return x, s.d(f, ordinal.OmegaPow(a)).Sub(s.d(f, x))
	}
	prefix, last := a.SplitLast()
	if a.IsSuccessor() {
		target := greater(prefix, floor)
		n := coefficientOfDifference(target, a)
		return monomial(target, k.Add(n)), n
	}
	target := greater(greater(prefix, omega), floor)
	if target.IsSuccessor() {
		target = target.Add(omega)
	}
	if last.Exponent.Equal(firstRank) && a.Cmp(omegaToW) < 0 && target.Cmp(a) < 0 {
		n := coefficientOfDifference(target, a)
		growth := n.Mul(s.chi(f, omegaTwo))
		return monomial(target, k.Add(growth)), n.Mul(k).Add(growth.Mul(n.Add(one)).Shift(-1))
	}
	if copies := exact.FromInt(last.Coefficient); floor.Cmp(prefix) <= 0 && exact.Int(s.meter.Lines()+maxDepth).Less(copies) {
		effort.GiveUp("the proof takes at least %s steps, one for each copy of %s",
			effort.Short(copies), effort.Short(ordinal.OmegaPow(last.Exponent)))
	}
	return ordinal.OmegaPow(seq(a, s.chi(f, a).Add(k).Sub(one))), one
}

// horizonRanks has the rank of the [Horizon] in the tame numbers and in the meek ones.
var horizonRanks = map[bool]rank{true: ordinal.Tower(4), false: ordinal.OmegaPow(ordinal.OmegaPow(ordinal.Int(4)))}

// stopAtHorizon ends the search if d(g) is too large to write.
func (s *Search) stopAtHorizon(g rank) {
	if g.Cmp(horizonRanks[s.tame]) >= 0 {
		effort.Unwritable(&cert.Expression{Form: cert.Form(s.prefix + "d"), Ordinal: ordinal.As[cert.Ordinal](g)})
	}
}

// D proves d(g), for g > 0.
func (s *Search) D(g rank) *Fact {
	s.stopAtHorizon(g)
	return s.of("d", func(f *Fact) {
		switch a, k, b := split(g); {
		case a.IsZero():
			f.Number = k
		case s.tame && k.Equal(one) && b.IsZero():
			f.Number = s.power(f, a)
		default:
			x, h := s.source(f, a, k, leadingExponent(b))
			f.Number = h.Add(s.d(f, x.Add(b)))
		}
	}, g)
}

// Fus proves which member has rank g > 0.
func (s *Search) Fus(g rank) *Fact {
	if g.IsSuccessor() {
		// The member ends the gap before it, and so has the exponent of that gap.
		s.stopAtHorizon(seq(g, one))
	}
	return s.of("fus", func(f *Fact) {
		a, k, b := split(g)
		if !b.IsZero() {
			start := s.fus(f, monomial(a, k))
			x, h := s.source(f, a, k, leadingExponent(b))
			f.Number = start.Add(halved(s.fus(f, x.Add(b)).Sub(s.fus(f, x)), h))
			return
		}
		if f.Number = s.fus(f, a).Add(one); one.Less(k) {
			f.Number = f.Number.Add(halved(one.Sub(halved(two, k)), s.d(f, a)))
		}
	}, g)
}

// Chi proves chi(g), for a limit g.
func (s *Search) Chi(g rank) *Fact {
	return s.of("chi", func(f *Fact) {
		a, k, b := split(g)
		if !b.IsZero() {
			x, _ := s.source(f, a, k, leadingExponent(b))
			f.Number = s.chiAfter(f, x, b)
			return
		}
		rise, later := s.d(f, g).Sub(s.d(f, a)), k.Sub(one)
		if a.IsLimit() && !s.tame && later.Sign() > 0 {
			later = one
		}
		switch f.Number = rise.Sub(later); {
		case a.IsLimit():
			f.Number = f.Number.Add(s.chi(f, a))
		case later.Sign() == 0:
			f.Number = rise.Add(two)
		}
	}, g)
}

// chiAfter is chi(x + b), less one when b is the next power of w after the monomial x.
func (s *Search) chiAfter(f *Fact, x, b rank) number {
	chi := s.chi(f, x.Add(b))
	if b.Equal(ordinal.OmegaPow(leadingExponent(x).Add(firstRank))) {
		return chi.Sub(one)
	}
	return chi
}

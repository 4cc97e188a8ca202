package family

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// Ord proves the rank of z. It returns nil if z is not a member.
func (s *Search) Ord(z number) *Fact {
	a := s.locate(z)
	if a.IsZero() || !s.fus(nil, a).Equal(z) {
		return nil
	}
	return s.at("ord", z, func(f *Fact) {
		s.fus(f, a)
		f.Ordinal = a
	})
}

// locate returns the rank of the greatest member <= r, or 0 for a negative r.
func (s *Search) locate(r number) rank {
	if r.Sign() < 0 {
		return rank{}
	}
	if !r.Less(exact.Int(cert.MaxOrdinalDepth)) {
		effort.GiveUp("the rank is a tower of more than %d omegas", cert.MaxOrdinalDepth)
	}
	// The fact is kept for its value only, and no proof cites it.
	return s.at("locate", r, func(f *Fact) { f.Ordinal = s.locateAbove(r, s.locate(r.Sub(one))) }).Ordinal
}

// locateAbove finds w^a*k + b, given the rank a below r - 1: first the copy k, and then b by undoing the copy.
func (s *Search) locateAbove(r number, a rank) rank {
	excess := r.Sub(one).Sub(s.fus(nil, a))
	if excess.Sign() == 0 {
		return ordinal.OmegaPow(a)
	}
	share := one.Sub(halved(excess, s.d(nil, a).Neg()))
	k := one.Sub(exact.FromInt(share.CeilLog2()))
	start := monomial(a, k)
	offset := r.Sub(s.fus(nil, start))
	if offset.Sign() == 0 || a.IsZero() {
		return start
	}
	x, original := s.farthestSource(a, k, offset)
	b, _ := s.locate(original).LeftSub(x)
	return start.Add(b)
}

// farthestSource undoes as many copies as it can for the number that lies offset past w^a*k.
// It returns the rank x that stands for w^a*k there, and the number.
func (s *Search) farthestSource(a rank, k, offset number) (x rank, original number) {
	prefix, last := a.SplitLast()
	undo := func(floor rank) (x rank, original number, valid bool) {
		x, h := s.source(nil, a, k, floor)
		original = s.fus(nil, x).Add(halved(offset, h.Neg()))
		return x, original, original.Less(s.fus(nil, floor.Add(firstRank)).Add(one))
	}
	if s.tame && one.Less(k) {
		x, original, _ = undo(prefix)
		return x, original
	}
	keeping := func(copies number) rank { return prefix.Add(monomial(last.Exponent, copies)) }

	// Find the fewest copies of the last term of a that the exponent can come down to.
	tooFew, enough := one.Neg(), exact.FromInt(last.Coefficient)
	for probe, round := enough.Sub(one), 0; tooFew.Add(one).Less(enough); round++ {
		s.meter.Poll()
		if lower, at, valid := undo(keeping(probe)); valid {
			x, original, enough = lower, at, probe
		} else {
			tooFew = probe
		}
		if probe = exact.FromInt(Expand(tooFew.Add(enough).Shift(-1))); round == 0 {
			probe = zero
		}
	}
	if x.IsZero() {
		// Only the first step fits, and a floor where that step lands allows no more.
		x, original, _ = undo(seq(a, s.chi(nil, a)))
	}
	return x, original
}

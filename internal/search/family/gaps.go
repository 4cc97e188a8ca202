package family

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
)

// firstTry is how many lines each route to a gap gets before either gets all that is left.
const firstTry = 1 << 13

// Horizon is the point from which the exponent of every gap has too many digits to write, at any budget.
func Horizon(tame bool) number {
	if tame {
		return exact.Int(4)
	}
	return exact.Int(23).Shift(-3)
}

// Gap proves the distance from r to the next member, by moves through blocks or by the rank of r.
func (s *Search) Gap(r number) (f *Fact) {
	if !r.Less(Horizon(s.tame)) {
		effort.Unwritable(&cert.Expression{Form: cert.Form(s.prefix + "gap"), Number: r})
	}
	byMoves, byRank := func() { f = s.gapByMoves(r) }, func() { f = s.gapByRank(r) }
	terms, den := r.Terms()
	switch {
	case three.Less(r):
		byRank()
	case r.Sign() < 0 || len(terms) == 1 && den.BitLen() > 1:
		// Few positions recur when the binary digits repeat, but the rank has a term for nearly every digit.
		byMoves()
	case s.meter.Try(firstTry, byMoves) != nil && s.meter.Try(firstTry, byRank) != nil &&
		s.meter.Try(s.meter.Lines()/2, byRank) != nil:
		byMoves()
	}
	return f
}

// Succ proves the least member above r.
func (s *Search) Succ(r number) *Fact {
	return s.at("succ", r, func(f *Fact) { f.Number = r.Add(f.cite(s.Gap(r)).Number) })
}

// original returns the number that r is a half-size copy of, given the gap at r - 1.
func (s *Search) original(r, gap number) number {
	if s.tame {
		return r.Sub(gap)
	}
	u := r.Sub(one)
	return r.Add(u).Sub(Partner(u, u.Add(gap)))
}

// gapByMoves takes r <= 3.
func (s *Search) gapByMoves(r number) *Fact {
	if r.Sign() >= 0 && r.Less(three) {
		return s.cross(r)
	}
	return s.at("step", r, func(f *Fact) {
		if f.Number = r.Neg(); r.Sign() >= 0 {
			below := f.cite(s.gapByMoves(r.Sub(one))).Number
			f.Number = f.cite(s.gapByMoves(s.original(r, below))).Number.Shift(-1)
		}
	})
}

// cross moves r - 1 out of its block: B_0 is [-1, 0), B_1 is [0, 1), and B_(i+2) starts at 2 - 2^-i.
func (s *Search) cross(r number) *Fact {
	return s.at("cross", r, func(f *Fact) {
		block := exact.FromInt(Expand(r))
		start, scale := block, zero
		if !r.Less(two) {
			i := exact.FromInt(three.Sub(r).CeilLog2()).Neg()
			block, start, scale = i.Add(two), three.Sub(halved(one, i)), i.Add(one)
		}
		exit := f.cite(s.leave(block, halved(r.Sub(start), scale.Neg())))
		landing := f.cite(s.gapByMoves(start.Add(halved(exit.Number, scale))))
		f.Number = halved(landing.Number, exact.FromInt(exit.moves))
	})
}

func (s *Search) leave(block, t number) *Fact {
	if !s.tame && block.Equal(one) {
		return s.run(t)
	}
	return s.derive(s.prefix+"leave", nil, []number{block, t}, func(f *Fact) {
		if block.Sign() == 0 {
			rest := one.Sub(t)
			log := rest.CeilLog2()
			if f.moves, f.Number = big.NewInt(1), one.ShiftBig(log).Sub(rest.Shift(1)); s.tame {
				f.Number = one.Sub(rest.ShiftBig(f.moves.Sub(f.moves, log)))
			}
			return
		}
		f.moves = new(big.Int)
		position := t.Shift(1)
		if !position.Less(one) {
			upper := f.cite(s.leave(block, position.Sub(one)))
			f.moves.Set(upper.moves)
			position = upper.Number.Add(one)
		}
		lower := f.cite(s.leave(block.Sub(one), position))
		f.moves.Add(f.moves, lower.moves)
		f.Number = lower.Number.Shift(-1)
	})
}

// gapByRank takes r >= 0.
func (s *Search) gapByRank(r number) *Fact {
	return s.at("interval", r, func(f *Fact) {
		a := s.locate(r)
		f.Number = s.fus(f, a).Add(halved(one, s.d(f, a))).Sub(r)
	})
}

// Member proves whether z is in the family.
func (s *Search) Member(z number) (f *Fact) {
	// Undoing copies takes a step for each binary digit, even in a long blank that one gap would span.
	terms, den := z.Terms()
	if len(terms) > 1 && den.BitLen() == 1 && two.Less(z) && z.Less(exact.Int(4)) &&
		s.meter.Try(min(4*firstTry, s.meter.Lines()/8), func() { f = s.memberByGap(z, s.gapByRank) }) == nil {
		return f
	}
	return s.member(z)
}

func (s *Search) member(z number) *Fact {
	dyadic, known := z.Dyadic()
	if !known {
		effort.GiveUp("%s is too long to bring to lowest terms", effort.Short(z))
	}
	short := z.Exponent().Cmp(big.NewInt(MaxExponent)) <= 0
	if z.Sign() < 0 || !dyadic || short && z.Less(two) {
		return s.at("low", z, func(f *Fact) {
			if dyadic {
				_, inside := GapBelowTwo(z)
				f.Truth = !inside
			}
		})
	}
	fraction := zero
	if z.Exponent().Sign() > 0 {
		fraction = z.Sub(exact.FromInt(Expand(z)))
	}
	// Gaps shrink so fast that a number past 5 can only be reached from below.
	for y := fraction; y.Less(z) && y.Less(exact.Int(5)); y = y.Add(one) {
		if below := s.member(y); below.Truth {
			return s.at("shift", z, func(f *Fact) { f.Truth = f.cite(below).Truth })
		}
	}
	if short {
		return s.at("copy", z, func(f *Fact) {
			f.Truth = f.cite(s.member(s.original(z, f.cite(s.Gap(z.Sub(one))).Number))).Truth
		})
	}
	return s.MemberByGap(z)
}

// MemberByGap proves whether a dyadic z >= 0 is a member, from the gap at z.
func (s *Search) MemberByGap(z number) *Fact { return s.memberByGap(z, s.Gap) }

// memberByGap takes a dyadic z >= 0, which is a member if it starts the gap that holds it.
func (s *Search) memberByGap(z number, route func(number) *Fact) *Fact {
	return s.at("member", z, func(f *Fact) {
		gap := f.cite(route(z)).Number
		f.Truth = gap.Equal(z.Add(gap).Unit())
	})
}

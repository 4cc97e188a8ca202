package check

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A family is the tame or the meek numbers.
type family struct {
	member, gap cert.Kind
}

var tame, meek = &family{cert.KindTame, cert.KindTameGap}, &family{cert.KindMeek, cert.KindMeekGap}

func (f *family) kind(name string) cert.Kind { return f.member + "." + cert.Kind(name) }

// original returns the number that r >= 0 is a half-size copy of. The next premise is the gap at r - 1.
func (f *family) original(s *step, r number) number {
	u := r.Sub(one)
	a := s.numberAt(f.gap, u)
	if f == tame {
		return r.Sub(a)
	}
	return r.Sub(a).Sub(u.Add(a).Unit()).Add(one.ShiftBig(a.CeilLog2()))
}

// memberByCopy: from 1 on, a number is a member exactly when its original is.
func (f *family) memberByCopy(s *step) value {
	z := s.Numbers[0]
	require(!z.Less(one), "wanted a number from 1 on, found %.200s", z)
	return value{Truth: s.holdsAt(f.member, f.original(s, z))}
}

// memberByGap: the gap that ends at y starts at y - 2^-e(y), and a member starts a gap.
func (f *family) memberByGap(s *step) value {
	z := s.Numbers[0]
	a := s.numberAt(f.gap, z)
	return value{Truth: z.Sign() >= 0 && a.Equal(z.Add(a).Unit())}
}

// fusible: a member is fusible.
func (f *family) fusible(s *step) value {
	s.shows(f.member, s.Numbers[0])
	return value{Truth: true}
}

// succ: the next member is one gap away.
func (f *family) succ(s *step) value {
	return value{Number: s.Numbers[0].Add(s.numberAt(f.gap, s.Numbers[0]))}
}

// bound: the next member is fusible, so it bounds the gap of the fusible numbers.
func (f *family) bound(s *step) value { return boundBy(s, f.succ(s).Number) }

// gapByStep: the gap at r >= 0 is half the gap at its original.
func (f *family) gapByStep(s *step) value {
	r := s.Numbers[0]
	if r.Sign() < 0 {
		return value{Number: r.Neg()}
	}
	return value{Number: s.numberAt(f.gap, f.original(s, r)).Shift(-1)}
}

// gapByCrossing takes all the steps that keep r - 1 in its block, the scaled B_j that spans size from start.
func (f *family) gapByCrossing(s *step) value {
	r := s.Numbers[0]
	require(r.Sign() >= 0 && r.Less(exact.Int(3)), "wanted a number in [0, 3), found %.200s", r)
	j := exact.FromInt(s.floor(r))
	start, size := j, new(big.Int)
	if j.Equal(two) {
		rest := exact.Int(3).Sub(r).CeilLog2()
		j, start, size = two.Sub(exact.FromInt(rest)), exact.Int(3).Sub(one.ShiftBig(rest)), size.Sub(rest, bigOne)
	}
	exit := s.at(f.kind("leave"), j, halved(r.Sub(start), size))
	landing := start.Add(exit.Value.Number.ShiftBig(size))
	return value{Number: halved(s.numberAt(f.gap, landing), exit.moves)}
}

// leave: from position t of B_j, this many moves first land left of the block, at this place in [-1, 0).
func (f *family) leave(s *step) value {
	j, t := s.whole(s.Numbers[0], 0), s.Numbers[1]
	require(t.Sign() >= 0 && t.Less(one), "wanted a position in [0, 1), found %.200s", t)
	if j.Sign() == 0 {
		a := one.Sub(t)
		log := a.CeilLog2()
		if f == tame {
			s.moves = new(big.Int).Sub(bigOne, log)
			return value{Number: one.Sub(a.ShiftBig(s.moves))}
		}
		s.moves = bigOne
		return value{Number: one.ShiftBig(log).Sub(a.Shift(1))}
	}
	s.moves, t = new(big.Int), t.Shift(1)
	if !t.Less(one) {
		upper := s.at(s.Kind, j, t.Sub(one))
		s.moves, t = upper.moves, one.Add(upper.Value.Number)
	}
	lower := s.at(s.Kind, j.Sub(one), t)
	s.moves = new(big.Int).Add(s.moves, lower.moves)
	s.spend(bitsWork(s.moves.BitLen()))
	return value{Number: lower.Value.Number.Shift(-1)}
}

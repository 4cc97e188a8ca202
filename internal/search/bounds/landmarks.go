package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// A landmark is a member whose rank is known, and whose gap bounds those after it in its cell.

// landmark returns the greatest n + 1 - 2^-i up to r >= 0, and its rank: n omegas with i + 1 on top.
func landmark(r number) (z number, g rank) {
	if n := exact.Int(tallest - 1); n.Less(r) {
		r = n
	}
	n := integer(r)
	next := exact.FromInt(n).Add(one)
	log := next.Sub(r).CeilLog2()
	if below(log, -farthestLandmark) {
		log.SetInt64(-farthestLandmark)
	}
	return next.Sub(one.ShiftBig(log)), raised(ordinal.FromInt(log.Sub(big.NewInt(1), log)), int(n.Int64()))
}

// farthestLandmark is the greatest i of a landmark. A walk from it is long enough to reach a bound.
const farthestLandmark = longWalk / 4

// nearLandmark returns n + y for the greatest fusible y up to r - n, which lies in [1, 2), and its rank.
// It takes r from 3 on, and fails where landmark is as near.
func (s *Search) nearLandmark(r number) (z number, g rank, ok bool) {
	if r.Less(three) || !r.Less(exact.Int(tallest-1)) {
		return z, g, false
	}
	n := plus(integer(r), -1)
	u := r.Sub(exact.FromInt(n))
	gap := s.ask(cert.Statement{Kind: cert.KindMeekGap, Numbers: []number{u}})
	if gap == nil {
		return z, g, false
	}
	end := u.Add(gap.Statement.Value.Number)
	y := end.Sub(end.Unit())
	place := s.ask(cert.Statement{Kind: "meek.ord", Numbers: []number{y}})
	if z = y.Add(exact.FromInt(n)); place == nil || y.Equal(one) {
		return z, g, false
	}
	return z, raised(ordinal.From(place.Statement.Value.Ordinal), int(n.Int64())), true
}

// exponentBefore returns a landmark whose gap bounds e, a gap or an M from 0 on, and the d of its rank.
func exponentBefore(e expression) (z number, exponent expression) {
	z, g := landmark(e.Number)
	if e.Form == cert.FormGap {
		return z, of(cert.FormMeekD, g)
	}
	if !z.Equal(e.Number) {
		z, g = landmark(exact.FromInt(integer(z)))
	}
	return z, of(cert.FormTameD, g)
}

// byRank bounds a gap from above by 2^-d at a landmark before it.
func (s *Search) byRank(e expression) *fact {
	r := e.Number
	if r.Sign() < 0 {
		return nil
	}
	z, exponent := exponentBefore(e)
	f := s.fromLandmark(e, z, exponent)
	if e.Form == cert.FormTameGap {
		return f
	}
	if near, g, ok := s.nearLandmark(r); ok && z.Less(near) {
		return s.best(upper, f, s.fromLandmark(e, near, of(cert.FormMeekD, g)))
	}
	return f
}

// fromLandmark bounds a gap by that at z, whose exponent is the d of its rank.
func (s *Search) fromLandmark(e expression, z number, exponent expression) *fact {
	q, ok := s.gapAtRank(exponent)
	if !ok {
		return nil
	}
	f := s.simplify(exponent).back
	if !isPlain(f.Left) {
		f = s.boundDepth(f.Left, lower)
	}
	return s.chain(s.later(e.Form, e.Number, z), q.forth, s.reciprocal(s.inside(last(q.result()), f)))
}

package bounds

import (
	"cmp"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// isGap takes a simplified expression.
func isGap(e expression) bool {
	return e.Form == cert.FormGap || e.Form == cert.FormTameGap || e.Form == cert.FormMaxGap
}

func holdsGap(e expression) bool { return isGap(e) || e.Form == cert.FormReciprocal && isGap(last(e)) }

func gapAt(r number) expression { return at(cert.FormGap, r) }

func (s *Search) belowTame(r number) *fact {
	return s.derive(gapAt(r), at(cert.FormTameGap, r), false, "gap.tame", nil, []number{r})
}

func isNatural(z number) bool { return z.Sign() == 0 || cert.Plain(z).Whole() }

// later proves that the gap at r is at most that at z, if z starts a cell that holds r.
func (s *Search) later(form cert.Form, r, z number) *fact {
	dyadic, _ := z.Dyadic()
	switch {
	case r.Equal(z):
		return s.self(at(form, r))
	case r.Less(z):
		return nil
	case form == cert.FormTameGap && isNatural(z):
		return s.derive(at(form, r), at(form, z), false, "tame.later", nil, []number{r, z})
	case form == cert.FormGap && (isNatural(z) || dyadic && z.Sign() > 0 && r.Less(z.Add(z.Unit()))):
		return s.derive(at(form, r), at(form, z), false, "gap.later", nil, []number{r, z})
	}
	return nil
}

// among proves gap(z) <= maxgap(r), if z is fusible and at least r.
func (s *Search) among(z, r number) *fact {
	if z.Less(r) {
		return nil
	}
	member := s.ask(cert.Statement{Kind: cert.KindFusible, Numbers: []number{z}})
	if member == nil || !member.Statement.Value.Truth {
		return nil
	}
	return s.derive(gapAt(z), at(cert.FormMaxGap, r), false, "maxgap.lower", nil, []number{r}, member.Line)
}

// orderGaps compares a gap with another, or with 2^-d, by where they lie.
func (s *Search) orderGaps(x, y expression) *fact {
	r, z := x.Number, y.Number
	switch {
	case x.Form == cert.FormMaxGap && isNatural(r) && isGap(y):
		return s.allCells(r, []*fact{s.order(gapAt(r), y)})
	case x.Form == cert.FormGap && y.Form == cert.FormMaxGap:
		return strictest(func() *fact { return s.among(r, z) }, func() *fact { return s.chain(s.later(x.Form, r, z), s.among(z, z)) })
	case x.Form == y.Form:
		return strictest(func() *fact { return s.orderByRanks(x, y) }, func() *fact { return s.later(x.Form, r, z) })
	case x.Form == cert.FormGap && y.Form == cert.FormTameGap:
		return s.chain(s.later(x.Form, r, z), s.belowTame(z))
	}
	for d, e := range []expression{x, y} {
		if e.Form != cert.FormReciprocal || last(e).Form != cert.FormArrows {
			continue
		}
		if n := last(last(e)); isDepth(n) && e.Equal(cert.PowerOfHalf(n)) {
			if q, ok := s.gapAtRank(n); ok && d == 0 {
				return s.chain(q.back, s.order(q.back.Right, y))
			} else if ok {
				return s.chain(s.order(x, q.back.Right), q.forth)
			}
		}
	}
	return nil
}

// orderByRanks compares two gaps of one family through the d of their landmarks, if y starts at its own.
func (s *Search) orderByRanks(x, y expression) *fact {
	if x.Form == cert.FormMaxGap || y.Number.Sign() < 0 || x.Number.Less(y.Number) {
		return nil
	}
	from, greater := exponentBefore(x)
	at, less := exponentBefore(y)
	if !at.Equal(y.Number) {
		return nil
	}
	left, ok := s.gapAtRank(greater)
	right, too := s.gapAtRank(less)
	if !ok || !too {
		return nil
	}
	return s.chain(s.later(x.Form, x.Number, from), left.forth,
		s.reciprocal(s.inside(last(left.result()), s.descendDepth(greater, leading(ordinalOf(less))))), right.back)
}

// withoutGap bounds a gap or its reciprocal by an expression with no gap.
func (s *Search) withoutGap(e expression, d side) *fact {
	key := estimateKey{s.terms.shared(e), nil, d}
	if f, known := s.estimates[key]; known {
		return f
	}
	var f *fact
	switch r := e.Number; {
	case e.Form == cert.FormReciprocal:
		f = s.reciprocal(s.withoutGap(last(e), !d))
	case e.Form == cert.FormMaxGap:
		f = s.boundMaxGap(r, d)
	case e.Form == cert.FormTameGap && d == lower:
		f = s.then(lower, s.belowTame(r), func(e expression) *fact { return s.boundGap(e, lower) })
	case d == lower:
		f = s.walk(r, lower)
	case e.Form == cert.FormGap && cmp.Or(s.route(r).endless, s.route(r).inside) != nil:
		f = s.walk(r, upper)
	case e.Form == cert.FormGap:
		f = s.best(upper, s.walk(r, upper), s.byRank(e))
	default:
		f = s.byRank(e)
	}
	if f == nil && isGap(e) {
		s.oneSided = e
	}
	if s.attempts > 0 {
		s.estimates[key] = f
	}
	return f
}

// boundGap is withoutGap for a gap that may have an exact value.
func (s *Search) boundGap(e expression, d side) *fact {
	return s.then(d, s.simplify(e).as(d), func(e expression) *fact {
		if isPlain(e) {
			return s.self(e)
		}
		return s.withoutGap(e, d)
	})
}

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

// cellDigits is how many binary digits of r past a landmark the bounds on maxgap(r) look at.
const cellDigits = 6

// boundMaxGap splits the numbers from just before r on into cells. The longest gap is the first of one of them.
func (s *Search) boundMaxGap(r number, d side) *fact {
	if r.Sign() < 0 {
		return nil
	}
	z, _ := landmark(r)
	if z.Exponent().Cmp(big.NewInt(mostSteps)) < 0 && r.Less(exact.Int(3)) {
		grid := int(z.Exponent().Int64()) + cellDigits
		z = exact.FromInt(integer(r.Shift(grid))).Shift(-grid)
	}
	var bounds []*fact
	for ends := true; ends; z = z.Add(z.Unit()) {
		ends = !isNatural(z)
		if f := s.boundGap(gapAt(z), d); d == upper {
			bounds = append(bounds, f)
		} else if f != nil {
			bounds = append(bounds, s.chain(f, s.among(z, r)))
		}
	}
	if d == lower {
		return s.best(lower, bounds...)
	}
	var loosest expression
	for _, f := range bounds {
		if f == nil {
			return nil
		}
		if loosest == nil || s.order(f.Right, loosest) == nil {
			loosest = f.Right
		}
	}
	for i, f := range bounds {
		bounds[i] = s.chain(f, s.order(f.Right, loosest))
	}
	return s.allCells(r, bounds)
}

// allCells bounds maxgap(r), given one bound on the first gaps of cells that follow each other up to an integer.
func (s *Search) allCells(r number, cells []*fact) (f *fact) {
	for i := len(cells) - 1; i >= 0; i-- {
		cell, later := cells[i], f
		if cell == nil {
			return nil
		}
		from := cell.Left.Number
		if i == 0 {
			from = r
		}
		if f = s.derive(at(cert.FormMaxGap, from), cell.Right, cell.Strict, "maxgap.upper", nil, []number{from}, cell.line); later != nil {
			f.Strict, f.line.Premises = f.Strict && later.Strict, append(f.line.Premises, later.line)
		}
	}
	return f
}

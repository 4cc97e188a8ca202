package check

import "github.com/fusecert/fusecert/cert"

// justBelow returns the midpoint of the cell of z's own grid that ends at z.
func justBelow(z number) number { return z.Sub(z.Unit().Shift(-1)) }

// succ: if z is fusible and the midpoint just below it is not, z ends a gap of length 2^-e(z).
func succ(s *step) value {
	r := s.Numbers[0]
	if r.Sign() < 0 {
		return value{Number: zero}
	}
	z := s.witness(cert.KindFusible, true)
	require(!s.holdsAt(cert.KindFusible, justBelow(z)), "wanted a hole just below %.200s, found a fusible number", z)
	require(r.Less(z) && !r.Less(z.Sub(z.Unit())), "wanted the gap that holds %.200s, found the one before %.200s", r, z)
	return value{Number: z}
}

// gap: gap(r) is succ(r) - r.
func gap(s *step) value {
	return value{Number: s.numberAt(cert.KindSucc, s.Numbers[0]).Sub(s.Numbers[0])}
}

// weakSucc: the least fusible number from r on is r, or else its successor.
func weakSucc(s *step) value {
	r := s.Numbers[0]
	if s.holdsAt(cert.KindFusible, r) {
		return value{Number: r}
	}
	return value{Number: s.numberAt(cert.KindSucc, r)}
}

// pred: a successor z > 0 follows z - 2^-e(z).
func pred(s *step) value {
	z := s.Numbers[0]
	p := z.Sub(z.Unit())
	next := s.numberAt(cert.KindSucc, p)
	require(z.Sign() > 0 && next.Equal(z), "wanted %.200s to end a gap, found that %.200s does", z, next)
	return value{Number: p}
}

// limit: a fusible z is a limit unless the midpoint just below it is a hole.
func limit(s *step) value {
	z := s.Numbers[0]
	return value{Truth: s.holdsAt(cert.KindFusible, z) && s.holdsAt(cert.KindFusible, justBelow(z))}
}

// boundByMember: a fusible number in (r, r + g] shows that gap(r) <= g.
func boundByMember(s *step) value { return boundBy(s, s.witness(cert.KindFusible, true)) }

func boundBy(s *step, member number) value {
	r, g := s.Numbers[0], s.Numbers[1]
	require(r.Less(member) && !r.Add(g).Less(member), "wanted a member in (r, r + %.200s], found %.200s", g, member)
	return value{Truth: true}
}

// boundByGap: the gap itself decides a bound.
func boundByGap(s *step) value {
	return value{Truth: !s.Numbers[1].Less(s.numberAt(cert.KindGap, s.Numbers[0]))}
}

// boundNotPositive: every gap has some length.
func boundNotPositive(s *step) value {
	require(s.Numbers[1].Sign() <= 0, "wanted a bound that is not positive, found %.200s", s.Numbers[1])
	return value{Truth: false}
}

package check

import "github.com/fusecert/fusecert/cert"

// The cell of a dyadic z runs from z to z + 2^-e(z). Its first gap is its longest.
// As a fusible number plus 1 is fusible, no gap after a natural number is longer than the first.

// boundAt returns where the next premise starts, which must be a true bound of this kind by g.
func (s *step) boundAt(kind cert.Kind, g number) number {
	p := s.next(kind)
	require(p.Value.Truth && p.Numbers[1].Equal(g), "wanted a bound of %.200s, found %.200s", g, p)
	return p.Numbers[0]
}

// boundByCell: if a cell from r - 1 has fusible ends, the cell of that length after r holds a copy of the one before r.
func boundByCell(s *step) value {
	r := s.Numbers[0]
	length := r.Sub(s.boundAt(cert.KindGapBound, s.Numbers[1]))
	require(length.Equal(length.Unit()) && !r.Unit().Less(length), "wanted a cell that ends at r, found length %.200s", length)
	s.shows(cert.KindFusible, r.Sub(one))
	s.shows(cert.KindFusible, r.Sub(one).Add(length))
	return value{Truth: true}
}

// cellEnd returns the end of the cell of z. There is none for a natural number, whose first gap bounds all later ones.
func (s *step) cellEnd(z number) (end number, ends bool) {
	require(z.Sign() >= 0 && s.dyadic(z), "wanted a dyadic number from 0 on, found %.200s", z)
	return z.Add(z.Unit()), z.Exponent().Sign() > 0
}

// requireInCell: the first gap of the cell of z bounds that at r.
func (s *step) requireInCell(r, z number) {
	end, ends := s.cellEnd(z)
	require(!r.Less(z) && (!ends || r.Less(end)), "wanted a cell that holds %.200s, found that of %.200s", r, z)
}

// fusibleFrom returns the number that the next premise shows to be fusible, which must be at least r.
func (s *step) fusibleFrom(r number) number {
	z := s.witness(cert.KindFusible, true)
	require(!z.Less(r), "wanted a fusible number from %.200s on, found %.200s", r, z)
	return z
}

// boundByFirst: a bound on the first gap of a cell holds throughout the cell.
func boundByFirst(s *step) value {
	s.requireInCell(s.Numbers[0], s.boundAt(cert.KindGapBound, s.Numbers[1]))
	return value{Truth: true}
}

// maxGapByCell: a bound on the first gap of a cell, and on all gaps after the cell, holds for all from its start.
func maxGapByCell(s *step) value {
	z, g := s.Numbers[0], s.Numbers[1]
	end, ends := s.cellEnd(z)
	if s.shows(cert.KindGapBound, z, g); ends {
		s.shows(cert.KindMaxGapBound, end, g)
	}
	return value{Truth: true}
}

// maxGapFrom: a bound from z on holds from r on, if no fusible number is in [r, z).
func maxGapFrom(s *step) value {
	r, z := s.Numbers[0], s.boundAt(cert.KindMaxGapBound, s.Numbers[1])
	require(!r.Less(z) || !s.numberAt(cert.KindWeakSucc, r).Less(z), "wanted no fusible number before %.200s, found one", z)
	return value{Truth: true}
}

// maxGapAttained: a gap from r on that bounds all the others is the longest.
func maxGapAttained(s *step) value {
	g := s.numberAt(cert.KindGap, s.fusibleFrom(s.Numbers[0]))
	s.shows(cert.KindMaxGapBound, s.Numbers[0], g)
	return value{Number: g}
}

// boundByMaxGap: the longest gap decides a bound on all.
func boundByMaxGap(s *step) value {
	return value{Truth: !s.Numbers[1].Less(s.numberAt(cert.KindMaxGap, s.Numbers[0]))}
}

// lastGapByBound: a gap is the last of its length if all later ones are shorter.
func lastGapByBound(s *step) value {
	length, x := halved(one, s.floor(s.whole(s.Numbers[0], 1))), s.witness(cert.KindFusible, true)
	g := s.numberAt(cert.KindGap, x)
	require(g.Equal(length), "wanted a gap of %.200s, found %.200s", length, g)
	s.shows(cert.KindMaxGapBound, x.Add(g), g.Shift(-1))
	return value{Number: x}
}

// maxGap: the largest gap from r on is the longest whose last occurrence starts at r or later.
func maxGap(s *step) value {
	r, last := s.Numbers[0], s.next(cert.KindLastGap)
	n := last.Numbers[0]
	require(!last.Value.Number.Less(r), "wanted a gap from %.200s on, found %.200s", r, last)
	require(n.Equal(one) || s.numberAt(cert.KindLastGap, n.Sub(one)).Less(r), "wanted no longer gap from r on, found one")
	return value{Number: halved(one, s.floor(n))}
}

package check

import "github.com/fusecert/fusecert/cert"

// The rules here compare gaps that may be too small to write.

func gapAt(r number) expression     { return call(cert.FormGap, nil, r) }
func tameGapAt(r number) expression { return call(cert.FormTameGap, nil, r) }
func maxGapAt(r number) expression  { return call(cert.FormMaxGap, nil, r) }

// gapAtRank: the gap after fus(a) is 2^-d(a).
func (f *family) gapAtRank(s *step) value {
	p := s.next(f.kind("fus"))
	return s.equates(call(cert.Form(f.gap), nil, p.Value.Number), cert.PowerOfHalf(f.depth(p.Ordinals[0])))
}

// gapBelowTame: the next tame number is fusible.
func gapBelowTame(s *step) value {
	return s.orders(gapAt(s.Numbers[0]), tameGapAt(s.Numbers[0]), false)
}

// laterTameGap: no tame gap after a natural number is longer than the first.
func laterTameGap(s *step) value {
	r, n := s.Numbers[0], s.whole(s.Numbers[1], 0)
	require(!r.Less(n), "wanted a number from %.200s on, found %.200s", n, r)
	return s.orders(tameGapAt(r), tameGapAt(n), false)
}

// laterGap: the first gap of a cell is its longest.
func laterGap(s *step) value {
	s.requireInCell(s.Numbers[0], s.Numbers[1])
	return s.orders(gapAt(s.Numbers[0]), gapAt(s.Numbers[1]), false)
}

// maxGapAboveGap: the gap after a fusible number from r on is one of those that maxgap(r) covers.
func maxGapAboveGap(s *step) value {
	return s.orders(gapAt(s.fusibleFrom(s.Numbers[0])), maxGapAt(s.Numbers[0]), false)
}

// maxGapByCells: a bound on the first gap of a cell, and on all gaps after the cell, holds for all from its start.
func maxGapByCells(s *step) value {
	first, bound, strict := s.compared()
	r, z := s.Numbers[0], shaped(first, cert.FormGap).Number
	require(!r.Less(z), "wanted a number from %.200s on, found %.200s", z, r)
	if end, ends := s.cellEnd(z); ends {
		later, same, too := s.compared()
		requireSame(maxGapAt(end), later)
		requireSame(bound, same)
		strict = strict && too
	}
	return s.orders(maxGapAt(r), bound, strict)
}

package check

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// Every fusible number is meek. The rules here carry facts about the meek numbers over.

func conjectureAll(*step) value { return value{Truth: true} }

func conjectureOnGrid(s *step) value {
	s.whole(s.Numbers[0], 0)
	return value{Truth: true}
}

func memberByMeek(s *step) value { return value{Truth: s.holdsAt(cert.KindMeek, s.Numbers[0])} }

// fusibleOrd: a family's ranks start at 1, and no member lies before the weak successor.
func (f *family) fusibleOrd(s *step) value {
	z := f.ranked(s.numberAt(cert.KindWeakSucc, s.Numbers[0]))
	return value{Ordinal: leftSub(ordinalOne, s.at(f.kind("ord"), z).Value.Ordinal)}
}

// fusibleFus is the inverse of fusibleOrd.
func (f *family) fusibleFus(s *step) value {
	return value{Number: f.ranked(f.fusOf(s, add(ordinalOne, s.Ordinals[0])))}
}

// ranked returns z, up to which the family must hold every fusible number. The tame numbers do so up to 2.
func (f *family) ranked(z number) number {
	require(f == meek || !two.Less(z), "wanted a number up to 2, found %.200s", z)
	return z
}

// leastWild: both families make the same first copy above the gap after 1, so no number up to its end, 33/16, is wild.
func leastWild(s *step) value {
	z := s.numberAt(cert.KindSucc, exact.Int(33).Shift(-4))
	s.shows(cert.KindWild, z)
	return value{Number: z}
}

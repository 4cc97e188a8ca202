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

// ordByMeek: meek ranks start at 1, and no member lies before the weak successor.
func ordByMeek(s *step) value {
	z := s.numberAt(cert.KindWeakSucc, s.Numbers[0])
	return value{Ordinal: leftSub(finite(bigOne), s.at(cert.KindMeekOrd, z).Value.Ordinal)}
}

func fusByMeek(s *step) value {
	return value{Number: meek.fusOf(s, add(finite(bigOne), s.Ordinals[0]))}
}

// leastWild: both families make the same first copy above the gap after 1, so no number up to its end, 33/16, is wild.
func leastWild(s *step) value {
	z := s.numberAt(cert.KindSucc, exact.Int(33).Shift(-4))
	s.shows(cert.KindWild, z)
	return value{Number: z}
}

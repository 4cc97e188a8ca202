package explain

import "encoding/binary"

func closedAtlas(s *step) {
	// The hints of an atlas start with the number of its states.
	states, _ := binary.Uvarint(s.Hints)
	s.say("The atlas is a set of multiples of 2^-%s (grid %[1]s), in %s and %s.",
		s.number(0), counted(max(1, int(states)), "state"), counted(len(s.Hints), "byte"))
	s.say("It holds 0 and is closed under fusing, so by the Grid lemma it holds every fusible number of that grid.")
}

// squeeze says why an atlas holds no point that is not fusible.
func squeeze(s *step, family, where string) {
	s.say("Every %s number is fusible, and every fusible number is in the atlas.", family)
	s.say("The check counts as many %s numbers as points of the atlas %s, so there the three sets are one.", family, where)
	s.follow(0)
}

func conjecture(s *step) { squeeze(s, "meek", "on grid "+s.number(0)) }

func agree(s *step) { squeeze(s, "tame", s.gridBelowBound()) }

func count(s *step) { squeeze(s, "meek", s.gridBelowBound()) }

func lastGap(s *step) {
	grid := short(s.Numbers[0].Add(one))
	s.say("The last point of grid %s that is not fusible is the midpoint of the last gap of length 2^-%s.", grid, s.number(0))
	squeeze(s, "meek", "on grid "+grid)
}

func outsideAtlas(s *step) {
	s.say("%s is not fusible: it is a multiple of %s that the atlas does not hold.", s.number(0), unit(s.Numbers[0]))
	s.nameNeighbours()
	s.follow(0)
}

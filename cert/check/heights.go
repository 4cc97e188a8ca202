package check

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// treeHeight returns the height of the next premise, which must be a tree for z.
func (s *step) treeHeight(z number) number {
	found, t := s.nextTree()
	require(found.Equal(z), "wanted a tree for %.200s, found one for %.200s", z, found)
	return exact.Int(int64(t.height))
}

// heightOfTree: z has a tree of height n.
func heightOfTree(s *step) value {
	n, height := s.Numbers[1], s.treeHeight(s.Numbers[0])
	require(height.Equal(n), "wanted a tree of height %.200s, found height %s", n, height)
	return value{Truth: true}
}

// tooLow: a tree for z has height at least e(z), and at least 2z.
func tooLow(z, n number) bool { return n.Less(exact.FromInt(z.Exponent())) || n.Less(z.Shift(1)) }

func heightTooLow(s *step) value {
	z, n := s.Numbers[0], s.whole(s.Numbers[1], 0)
	require(tooLow(z, n), "wanted a height below e(z) or 2z, found %.200s", n)
	return value{Truth: false}
}

// heightTooHigh: no tree for z is higher than hmax(z).
func heightTooHigh(s *step) value {
	greatest, n := s.numberAt(cert.KindHmax, s.Numbers[0]), s.whole(s.Numbers[1], 0)
	require(greatest.Less(n), "wanted a height above %s, found %.200s", greatest, n)
	return value{Truth: false}
}

// heightOfNonMember: a number that is not fusible has no tree.
func heightOfNonMember(s *step) value {
	s.whole(s.Numbers[1], 0)
	require(!s.holdsAt(cert.KindFusible, s.Numbers[0]), "wanted a number that is not fusible, found a fusible one")
	return value{Truth: false}
}

// heightByNext: z has a tree of a height n that is not too low exactly when z + 2^-(n+1) is fusible.
func heightByNext(s *step) value {
	z, n := s.Numbers[0], s.whole(s.Numbers[1], 0)
	require(!tooLow(z, n), "wanted a height from e(z) and 2z on, found %.200s", n)
	return value{Truth: s.holdsAt(cert.KindFusible, z.Add(halved(half, s.floor(n))))}
}

// hmin: a fusible number has a tree of the least height that is not too low.
func hmin(s *step) value {
	z := s.Numbers[0]
	s.shows(cert.KindFusible, z)
	if e := exact.FromInt(z.Exponent()); !tooLow(z, e) {
		return value{Number: e}
	}
	return value{Number: exact.FromInt(s.floor(z.Shift(1).Neg())).Neg()}
}

// hmax: a tree of height n is the highest for z when the gap after z is 2^-(n+1).
func hmax(s *step) value {
	z := s.Numbers[0]
	n := s.treeHeight(z)
	length := s.numberAt(cert.KindSucc, z).Sub(z)
	require(length.Equal(halved(half, s.floor(n))), "wanted a tree that fits the gap %.200s, found height %s", length, n)
	return value{Number: n}
}

// hmaxByGap: the gap after a fusible z is 2^-(hmax(z)+1).
func hmaxByGap(s *step) value {
	z := s.Numbers[0]
	s.shows(cert.KindFusible, z)
	return value{Number: exact.FromInt(s.numberAt(cert.KindSucc, z).Sub(z).Exponent()).Sub(one)}
}

// countHeight: the numbers with a tree of height at most n are the fusible ones of grid n up to n/2.
func countHeight(s *step) value {
	n := s.whole(s.Numbers[0], 0)
	return s.at(cert.KindCount, n, n.Shift(-1).Add(halved(one, s.floor(n)))).Value
}

package check_test

import (
	"bytes"
	"math/bits"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// These name the states of smallStates, each as a subset of [0, 1).
const (
	nothing = iota
	everything
	origin    // 0 alone
	firstUnit // 0, 1/2, 3/4, 7/8 and so on
	halves    // 0 and 1/2
	upperHalf // everything from 1/2 on
)

var smallStates = [][2]int{
	nothing: {nothing, nothing}, everything: {everything, everything}, origin: {origin, nothing},
	firstUnit: {origin, firstUnit}, halves: {origin, origin}, upperHalf: {nothing, everything},
}

func smallAtlas(first, second, third int) automaton {
	return automaton{smallStates, [3]int{first, second, third}}
}

// lemma is the hint that keeps a case as a lemma.
const lemma = 0

// cite is the hint that names a lemma, counted back from the latest. One more swaps its sides.
func cite(back int) int { return 2*back + 1 }

// lacking offers an atlas as the proof that a fusible number is not fusible.
func lacking(z string, atlas *proof.Line, cause string) forgery {
	c := claiming(statement("not fusible("+z+")"), by("fusible.atlas", z, atlas))
	return forgery{c, 0, cause, true}
}

func atlasForgeries() []forgery {
	hinted := func(hints ...byte) *proof.Line {
		line := by("atlas", "2")
		line.Hints = hints
		return line
	}
	noHalf, noOne := smallAtlas(origin, everything, everything), smallAtlas(firstUnit, nothing, nothing)
	return []forgery{
		lacking("0", smallAtlas(nothing, nothing, nothing).line(2), "wanted an atlas that holds 0"),
		lacking("0", smallAtlas(upperHalf, everything, everything).line(2), "wanted an atlas that holds 0"),
		// No fuse of two integers is 1, so grid 1 does not follow from grid 0.
		lacking("1", noOne.line(1, lemma), "wanted an integer from 2 on"),
		lacking("1/2", noHalf.line(2, lemma, lemma, lemma), "wanted a closed set"),
		lacking("1/2", noHalf.line(2), "wanted another hint"),
		lacking("1/2", noHalf.line(2, cite(0)), "wanted one of 0 lemmas"),
		lacking("1/2", noHalf.line(2, cite(1000)), "wanted a hint below"),
		lacking("1", noOne.line(2, lemma, lemma, lemma, cite(0), lemma), "wanted a lemma with carry 0"),
		lacking("5/4", smallAtlas(firstUnit, upperHalf, everything).line(2, lemma, lemma, lemma, lemma, cite(4), lemma),
			"wanted a lemma that is not strict"),
		lacking("5/4", smallAtlas(firstUnit, upperHalf, upperHalf).line(2, lemma, lemma, cite(2)+1, lemma),
			"wanted a lemma that can be swapped"),
		lacking("3/4", smallAtlas(halves, everything, everything).line(2, lemma, lemma, cite(1), cite(1)), "found the empty state"),
		misuse(smallAtlas(firstUnit, everything, everything).line(2, lemma), "wanted no more hints"),
		misuse(smallAtlas(firstUnit, everything, len(smallStates)).line(2), "wanted a hint below 6, found 6"),
		misuse(automaton{[][2]int{{0, 0}, {-1, 1}}, [3]int{1, 1, 1}}.line(2), "wanted one of 2 states, found state -1"),
		misuse(automaton{[][2]int{{0, 0}, {1, 1}, {3, 1}}, [3]int{1, 1, 1}}.line(2), "wanted one of 3 states, found state 3"),
		misuse(hinted(), "wanted another hint"),
		misuse(hinted(0x80), "wanted another hint"),
		misuse(hinted(bytes.Repeat([]byte{0xff}, 11)...), "wanted another hint"),
	}
}

// tameSet returns the tame numbers of a grid in [0, 3). From 1 on, z is tame if z - 1 is,
// and otherwise exactly if z - M(z - 1) is.
func tameSet(grid int) []bool {
	unit := 1 << grid
	tame := make([]bool, 3*unit)
	for z := range tame {
		if z < unit {
			tame[z] = bits.OnesCount(uint(unit-z)) == 1
		} else {
			gap := slices.Index(tame[z-unit:], true)
			tame[z] = gap == 0 || tame[z-gap]
		}
	}
	return tame
}

func TestTameSetIsClosedOnGrid11(t *testing.T) {
	atlas := automatonOf(tameSet(11)).honestLine(11)
	if _, err := check.Verify(claiming(statement("agree(11, 3)"), by("agree", "11, 3", atlas)), cert.Limits{}); err != nil {
		t.Error(err)
	}
}

func TestTameSetIsNotClosedOnGrid12(t *testing.T) {
	atlas := automatonOf(tameSet(12)).honestLine(12)
	f := lacking("8449/4096", atlas, "wanted a closed set")
	wantRejection(t, f.Certificate, check.ErrProof, "line 0", "atlas", f.cause)
}

// Every fusible number of a grid is needed, so no honest hints can cover for a missing one.
func TestAtlasThatLacksOneNumberIsRejected(t *testing.T) {
	const grid = 6
	for z, member := range tameSet(grid) {
		if member {
			set := tameSet(grid)
			set[z] = false
			wantLastLineRejected(t, endingIn(automatonOf(set).honestLine(grid)), check.ErrProof, "wanted a")
		}
	}
}

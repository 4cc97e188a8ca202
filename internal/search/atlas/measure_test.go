package atlas_test

import (
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/search/atlas"
)

func newGuess(t *testing.T, region atlas.Region) *atlas.Guess {
	t.Helper()
	g, err := atlas.NewGuess(t.Context(), region)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Two sets are equal if they have as many members below each end of every run of members or of holes in one.
func TestTheGuessIsTheSieveBelowItsCutAndFullFromTheNextMemberOn(t *testing.T) {
	for _, c := range []struct {
		tame      bool
		grid, cut int
	}{
		{false, 2, 3 << 2}, {false, 14, 3 << 14}, {false, 12, 2 << 12}, {false, 12, 8449}, {false, 12, 8201}, {false, 12, 9001},
		{true, 13, 3 << 13}, {true, 12, 8449}, {true, 12, 8500},
	} {
		set := oracle.Sieve(c.grid)
		if c.tame {
			set = oracle.FamilySieve(true, c.grid)
		}
		g := newGuess(t, atlas.NewRegion(c.tame, c.grid, exact.FromRat(set.Value(c.cut))))
		below := func(point int) int { return int(g.Count(c.grid, exact.FromRat(set.Value(point))).Int64()) }
		members := 0
		for point := range c.cut + 1 {
			if (point == c.cut || set.Has(point) != set.Has(point-1)) && below(point) != members {
				t.Fatalf("%+v: %d members lie below %s, want %d", c, below(point), set.Value(point), members)
			}
			if point < c.cut && set.Has(point) {
				members++
			}
		}
		if next, end := set.Members[members], 3<<c.grid; below(end)-below(next) != end-next {
			t.Errorf("%+v: the guess has a hole past %s", c, set.Value(next))
		}
	}
}

func TestAFineGuessMeasuresCoarserGrids(t *testing.T) {
	sieve, g := oracle.Sieve(oracle.SievedGrid), newGuess(t, atlas.Whole(false, 50))
	for n := 1; n < sieve.Grid; n++ {
		last := sieve.LastGap(n)
		if got := g.LastGap(n); !got.Equal(exact.FromRat(last)) {
			t.Errorf("the last gap of 2^-%d is at %s, want %s", n, got, last)
		}
		if got, want := g.Count(n, exact.FromRat(last)), sieve.Count(n, last); got.Cmp(want) != 0 {
			t.Errorf("grid %d has %s members below %s, want %s", n, got, last, want)
		}
	}
}

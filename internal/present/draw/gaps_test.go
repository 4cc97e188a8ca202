package draw

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// plotted reads the marks of one class against the printed scales, of which the vertical one must be linear.
func plotted(t *testing.T, d document, class string, grid int) map[float64]float64 {
	t.Helper()
	const baseline = 4
	levels := d.all("level")
	low, high := levels[0], levels[len(levels)-1]
	perPixel := (float(t, high.text()) - float(t, low.text())) / (high.Y - low.Y)
	exponents := map[float64]float64{}
	for _, e := range d.all(class) {
		exponents[d.valueAt(t, e.CX, grid)] = math.Round(float(t, low.text()) + (e.CY+baseline-low.Y)*perPixel)
	}
	return exponents
}

// places returns the number of binary places of z.
func places(z float64) (n float64) {
	for ; z != math.Floor(z); z *= 2 {
		n++
	}
	return n
}

func TestGapsMatchASieveAndTheTameRecursion(t *testing.T) {
	const grid, finest = 6, 15
	d := picture(t, "gaps -0.1 2.1")
	fusible, tame, members := plotted(t, d, "fusible", grid), plotted(t, d, "tame", grid), sieve(finest, 2.11)
	if len(fusible) != 135 || len(tame) != 135 {
		t.Fatalf("got %d and %d marks, want one for each multiple of 1/64 from 0", len(fusible), len(tame))
	}
	for r, n := range fusible {
		next := slices.IndexFunc(members, func(z float64) bool { return z > r })
		if want := -math.Log2(members[next] - members[next-1]); min(n, finest) != want {
			t.Errorf("the gap at %v has exponent %v, want %v", r, n, want)
		}
		if want := places(r + tameGap(r)); tame[r] != want {
			t.Errorf("the tame gap at %v has exponent %v, want %v", r, tame[r], want)
		}
	}
	if note := d.all("note")[0].text(); !strings.Contains(note, "at 33/16: 2{−12} in F, 2{−11} in the tame") {
		t.Errorf("the note is %q", note)
	}
}

func TestNoPartingIsDrawnBelowTwo(t *testing.T) {
	if d := picture(t, "gaps 0 2"); len(d.all("parting", "apart")) > 0 || !strings.Contains(d.Desc, "agree") {
		t.Errorf("the description is %q, with %d marks of difference", d.Desc, len(d.all("parting", "apart")))
	}
}

func TestTrueGapsAreDrawnWhereverTheyAreKnown(t *testing.T) {
	d := picture(t, "gaps 2 3")
	drawn := map[float64]bool{}
	for _, e := range d.all("fusible") {
		drawn[d.valueAt(t, e.CX, 7)] = true
	}
	for r := 2.0; r <= 3; r += 0x1p-7 {
		if drawn[r] != (r <= 45.0/16) && (r <= 45.0/16 || r >= 23.0/8) {
			t.Errorf("at %v, drawn is %t", r, drawn[r])
		}
	}
	if len(d.all("missing")) != 129-len(drawn) || len(d.all("tame")) != 129 || !strings.Contains(d.legend(), "no short proof") {
		t.Errorf("got %d tame marks and %d missing, with the legend %q", len(d.all("tame")), len(d.all("missing")), d.legend())
	}
}

package draw

import (
	"math"
	"slices"
	"testing"
)

func TestTicksMatchASieve(t *testing.T) {
	members := sieve(13, 2.6)
	for _, c := range []struct {
		from, to string
		grid     int
	}{{"0", "2", 8}, {"-1/3", "2.6", 8}, {"1", "3/2", 10}, {"2", "17/8", 12}} {
		d := picture(t, "line "+c.from+" "+c.to)
		from, to := float(t, c.from), float(t, c.to)
		var got []float64
		for _, e := range d.all("tick") {
			got = append(got, d.valueAt(t, e.coordinates()[0], c.grid))
		}
		want := slices.DeleteFunc(slices.Clone(members), func(z float64) bool {
			return z < from || z > to || math.Mod(math.Ldexp(z, c.grid), 1) != 0
		})
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %d ticks, want %d:\n%v\n%v", d.Title, len(got), len(want), got, want)
		}
	}
}

func TestRanksAndHeightsFollowThePaper(t *testing.T) {
	d := picture(t, "line 0 2")
	labels, heights := map[float64]string{}, map[float64]float64{}
	for _, e := range d.all("rank") {
		labels[d.valueAt(t, e.X, 8)] = e.text()
	}
	for z, want := range map[float64]string{0: "0", 0.5: "1", 0.75: "2", 1: "ω", 1.125: "ω+1", 1.25: "ω·2", 1.5: "ω{2}", 2: "ω{ω}"} {
		if labels[z] != want {
			t.Errorf("%v is labelled %q, want %q", z, labels[z], want)
		}
	}
	for _, e := range d.all("tick") {
		c := e.coordinates()
		heights[d.valueAt(t, c[0], 8)] = math.Round(c[1] - c[2])
	}
	if heights[0.5] != heights[1.125] || heights[1] != heights[1.25] {
		t.Errorf("ticks of one order differ in height: %v", heights)
	}
	for i, rising := 1, []float64{0.5, 1, 1.5, 1.75, 2}; i < len(rising); i++ {
		if heights[rising[i]] <= heights[rising[i-1]] {
			t.Errorf("the tick at %v is no taller than that at %v", rising[i], rising[i-1])
		}
	}
}

// tameGap is the paper's M. It is exact on short dyadic numbers.
func tameGap(r float64) float64 {
	if r < 0 {
		return -r
	}
	return tameGap(r-tameGap(r-1)) / 2
}

func TestWildMarksAreTheTicksThatAreNotTame(t *testing.T) {
	const grid = 19
	d := picture(t, "line 33/16 2.0635")
	marked := map[float64]bool{}
	for _, e := range d.all("wild") {
		marked[d.valueAt(t, e.coordinates()[0], grid+3)] = true
	}
	for _, e := range d.all("tick") {
		// A tame z is the tame successor of a number just below it, or else a limit of tame numbers.
		const nudge = 0x1p-30
		z := d.valueAt(t, e.coordinates()[0], grid)
		if tame := tameGap(z-nudge) <= nudge; tame == marked[z] {
			t.Errorf("%v: tame is %v, and marked is %v", z, tame, marked[z])
		}
	}
	if first := d.all("first"); len(first) != 1 || first[0].text() != "8449/4096" {
		t.Errorf("the first wild number is named as %v", first)
	}
	if wild := picture(t, "line 2 33/16").all("wild"); len(wild) > 0 {
		t.Errorf("%d wild numbers are marked below 33/16", len(wild))
	}
}

func TestWildMarksGoOnAsFarAsTheTicks(t *testing.T) {
	d := picture(t, "line 2.5 3")
	marked := map[float64]bool{}
	for _, e := range d.all("wild") {
		marked[math.Floor(8*d.valueAt(t, e.coordinates()[0], 10))] = true
	}
	if len(marked) < 4 {
		t.Errorf("wild numbers are marked only in the eighths %v", marked)
	}
	if d := picture(t, "line 4 4.1"); len(d.all("untried")) < len(d.all("tick", "unranked")) {
		t.Errorf("only %d ticks beyond 4 are marked as not searched", len(d.all("untried")))
	}
}

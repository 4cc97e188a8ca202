package draw

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"
)

// follow lights fuses as the picture says, and returns the start and the minute at which each fuse burns out.
func follow(t *testing.T, d document) []*big.Rat {
	t.Helper()
	times := []*big.Rat{new(big.Rat)}
	for instructions := range slices.Chunk(d.all("instruction"), 2) {
		var lit []*big.Rat
		for _, instruction := range instructions {
			var end string
			var cue int
			if text := instruction.text(); strings.HasSuffix(text, "at the start") {
				lit = append(lit, times[0])
			} else if _, err := fmt.Sscanf(text, "light end %s as fuse %d burns out", &end, &cue); err == nil {
				lit = append(lit, times[cue])
			} else if text != "leave end B unlit" {
				t.Fatalf("unknown instruction %q", text)
			}
		}
		out := new(big.Rat).Add(lit[0], big.NewRat(60, 1))
		if len(lit) == 2 {
			left := new(big.Rat).Sub(out, lit[1])
			if left.Sign() <= 0 || lit[1].Cmp(lit[0]) < 0 {
				t.Fatalf("%s: end B of fuse %d is lit too late or too early", d.Title, len(times))
			}
			out.Add(lit[1], left.Quo(left, big.NewRat(2, 1)))
		}
		times = append(times, out)
	}
	return times
}

func TestBurnsMeasureTheirTime(t *testing.T) {
	subjects := []string{"8449/4096", "2+2^-10", "5/2+2^-51", "7", "3+2^-12"}
	for _, z := range sieve(4, 3) {
		subjects = append(subjects, fmt.Sprint(z))
	}
	for _, z := range subjects {
		d := picture(t, "burn "+z)
		times := follow(t, d)
		if got, want := times[len(times)-1], rational(t, "60*("+z+")"); got.Cmp(want) != 0 {
			t.Errorf("burn %s takes %v minutes, want %v", z, got, want)
		}
		for i, label := range d.all("time") {
			minute, _ := times[i+1].Float64()
			if rational(t, strings.TrimSuffix(label.text(), " min")).Cmp(times[i+1]) != 0 {
				t.Errorf("burn %s: fuse %d is labelled %s, and ends at %v", z, i+1, label.text(), times[i+1])
			}
			if drawn := d.valueAt(t, d.all("out")[i].CX, 10); math.Abs(drawn-minute) > 0.2 {
				t.Errorf("burn %s: fuse %d is drawn to minute %v, and ends at %v", z, i+1, drawn, minute)
			}
		}
	}
}

// fewestFuses tries every schedule of up to so many fuses, and returns the fewest that measure each time.
func fewestFuses(most int) map[float64]int {
	fewest := map[float64]int{}
	var extend func(times []float64)
	extend = func(times []float64) {
		last := times[len(times)-1]
		if known, ok := fewest[last]; !ok || len(times)-1 < known {
			fewest[last] = len(times) - 1
		}
		for i := 0; i < len(times) && len(times) <= most; i++ {
			next := []float64{times[i] + 1}
			for _, y := range times[i:] {
				next = append(next, (times[i]+y+1)/2)
			}
			for _, z := range next {
				if z > last {
					extend(append(slices.Clip(times), z))
				}
			}
		}
	}
	extend([]float64{0})
	return fewest
}

func TestShortBurnsUseTheFewestFuses(t *testing.T) {
	for z, fewest := range fewestFuses(5) {
		if got := len(picture(t, fmt.Sprint("burn ", z)).all("name")); got != fewest {
			t.Errorf("burn %v uses %d fuses, and %d are enough", z, got, fewest)
		}
	}
}

func TestBurnFollowsAWrittenRepresentation(t *testing.T) {
	if got := fmt.Sprint(follow(t, picture(t, "burn (0~0)~(0~0)"))); got != "[0/1 30/1 60/1]" {
		t.Errorf("the fuses end at %s", got)
	}
}

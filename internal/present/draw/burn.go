package draw

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/recipe"
)

const (
	timelineWidth = 480.0
	rowHeight     = 66.0
	fuseHeight    = 40.0
)

const burnStyle = `.name{font-weight:bold}.fuse{fill:` + sand + `}.flame{stroke:` + orange + `;stroke-width:2.2;stroke-linecap:round}` +
	`.cue{stroke:` + grey + `;stroke-dasharray:3 3}.light{fill:` + orange + `}.out{fill:` + ink + `}`

// Burn returns an SVG timeline that measures the subject, in hours, with fuses of one hour.
func Burn(ctx context.Context, subject Subject, options prover.Options) ([]byte, error) {
	r, err := subject.recipe(ctx, options, true)
	if err != nil {
		return nil, err
	}
	left, after := 0.0, 0.0
	for i, s := range r {
		// End A is the one that is lit first.
		if s.Second != recipe.Unlit && s.Second < s.First {
			r[i].First, r[i].Second = s.Second, s.First
		}
		left = max(left, margin+textWidth(instruction(r, "A", s.First), smallSize)+20, margin+textWidth(instruction(r, "B", s.Second), smallSize)+20)
		after = max(after, textWidth(minutes(s.Value)+" min", textSize)+12)
	}
	total := r.Value()
	if total.Sign() == 0 {
		total = one
	}
	timeline := span{zero, total, left, left + timelineWidth}
	title := fmt.Sprintf("Measuring %s minutes with %s", minutes(r.Value()), plural(r.Fuses(), "one-hour fuse"))
	c := newCanvas(timeline.right+after+margin, title, burnStyle)
	top := c.bottom
	rowTop := func(i int) float64 { return top + 6 + float64(i-1)*rowHeight }
	drawMinutes(c, timeline, top, rowTop(len(r))-8)

	var sentences []string
	for i := 1; i < len(r); i++ {
		drawFuse(c, timeline, r, i, rowTop(i))
		sentences = append(sentences, plainText.Replace(fmt.Sprintf("Fuse %d: %s; %s; it burns out at %s min.",
			i, instruction(r, "A", r[i].First), instruction(r, "B", r[i].Second), minutes(r[i].Value))))
	}
	drawLightings(c, timeline, r, rowTop)
	c.legend(func(x, y float64) { c.circle("light", x, y, 4.5) }, "Light an end: A at the top of the fuse, B at the bottom.")
	c.legend(func(x, y float64) { c.path("fuse", "M%g %gl20 6l-20 6z", x-10, y-6) },
		"The burning time that is left in the fuse. With both ends alight it falls twice as fast.")
	c.legend(func(x, y float64) { c.circle("out", x, y, 3.5) }, "The fuse burns out. A dashed line leads to each end that is lit at that moment.")
	return c.svg(strings.Join(append([]string{plainText.Replace(title) + "."}, sentences...), " ")), nil
}

// minutes writes a time in hours as minutes, with a decimal point if that is exact and short.
func minutes(hours number) string {
	m := hours.Mul(exact.Int(60))
	if places := m.Exponent().Int64(); places <= 8 {
		r, _ := m.Rat()
		return r.FloatString(int(places))
	}
	return numberText(m)
}

// instruction says when to light an end, given the step that is its cue.
func instruction(r recipe.Recipe, end string, cue int) string {
	switch cue {
	case recipe.Unlit:
		return "leave end " + end + " unlit"
	case 0:
		return "light end " + end + " at the start"
	}
	return fmt.Sprintf("light end %s as fuse %d burns out", end, cue)
}

// meeting returns the share of fuse i that burns from end A.
func meeting(r recipe.Recipe, i int) float64 {
	burnt, _ := r[i].Value.Sub(r[r[i].First].Value).Rat()
	share, _ := burnt.Float64()
	return share
}

// drawFuse draws the row of fuse i: what to do, and a wedge whose sloping sides are the flames.
func drawFuse(c *canvas, timeline span, r recipe.Recipe, i int, top float64) {
	s := r[i]
	start, tipX, tipY := timeline.x(r[s.First].Value), timeline.x(s.Value), top+meeting(r, i)*fuseHeight
	flames := fmt.Sprintf("M%.1f %.1fL%.1f %.1f", start, top, tipX, tipY)
	if s.Second != recipe.Unlit {
		flames += fmt.Sprintf("L%.1f %.1f", timeline.x(r[s.Second].Value), top+fuseHeight)
	}
	c.path("fuse", "%sL%.1f %.1fz", flames, start, top+fuseHeight)
	c.path("flame", "%s", flames)
	c.circle("out", tipX, tipY, 3.5)
	c.text("time", tipX+10, tipY+4, atStart, textSize, minutes(s.Value)+" min")
	c.text("name", margin, top+8, atStart, textSize, fmt.Sprint("Fuse ", i))
	c.text("instruction", margin, top+25, atStart, smallSize, instruction(r, "A", s.First))
	c.text("instruction", margin, top+41, atStart, smallSize, instruction(r, "B", s.Second))
}

// drawLightings marks each end that is lit, on a line from the fuse that gives the cue.
func drawLightings(c *canvas, timeline span, r recipe.Recipe, rowTop func(int) float64) {
	lit := make([][]float64, len(r))
	for i := 1; i < len(r); i++ {
		lit[r[i].First] = append(lit[r[i].First], rowTop(i))
		if second := r[i].Second; second != recipe.Unlit {
			lit[second] = append(lit[second], rowTop(i)+fuseHeight)
		}
	}
	for cue, ends := range lit {
		x := timeline.x(r[cue].Value)
		if cue > 0 && len(ends) > 0 {
			c.path("cue", "M%.1f %.1fV%.1f", x, rowTop(cue)+meeting(r, cue)*fuseHeight, ends[len(ends)-1])
		}
		for _, y := range ends {
			c.circle("light", x, y, 4.5)
		}
	}
}

// drawMinutes draws the axis of time at the bottom, with its grid.
func drawMinutes(c *canvas, timeline span, top, bottom float64) {
	total, _ := timeline.to.Mul(exact.Int(60)).Floor()
	stride := int64(15)
	for total.Int64()/stride > 10 {
		stride *= 2
	}
	for m := int64(0); m <= total.Int64(); m += stride {
		x := timeline.x(exact.FromRat(big.NewRat(m, 60)))
		c.path("grid", "M%.1f %.1fV%.1f", x, top, bottom)
		c.path("axis", "M%.1f %.1fv6", x, bottom)
		c.text("scale", x, bottom+21, atMiddle, smallSize, fmt.Sprint(m))
	}
	c.path("axis", "M%.1f %.1fH%.1f", timeline.left, bottom, timeline.right)
	c.text("caption", (timeline.left+timeline.right)/2, bottom+41, atMiddle, textSize, "minutes from the start")
	c.bottom = bottom + 48
}

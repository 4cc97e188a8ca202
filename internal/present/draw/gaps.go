package draw

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
)

const (
	gapSteps   = 160
	gapsHeight = 320.0
)

const gapsStyle = `.fusible{fill:` + blue + `}.tame{fill:none;stroke:` + orange + `;stroke-width:1.2}.bound{stroke:` + teal + `;stroke-width:1.3}` +
	`.apart{stroke:#b9c0c8}.missing{stroke:` + grey + `}.parting{stroke:` + ink + `;stroke-dasharray:4 3}`

// Gaps returns an SVG plot of the exponents of the gaps in F and in the tame numbers, at evenly spaced points of a range.
func Gaps(ctx context.Context, from, to exact.Number, options prover.Options) ([]byte, error) {
	s, err := newSpan(from, to, plotLeft, plotRight)
	if err != nil {
		return nil, err
	}
	points, grid := s.grid(gapSteps)
	samples, err := proveSamples(ctx, points, options)
	if err != nil {
		return nil, err
	}
	var exponents []int64
	var proved, bounded, missing int
	for _, p := range samples {
		exponents = append(exponents, p.fusible, p.tame, p.meek)
		switch {
		case p.fusible > 0:
			proved++
		case p.meek > 0:
			bounded++
		}
		if p.tame == 0 || p.fusible+p.meek == 0 {
			missing++
		}
	}
	if exponents = slices.DeleteFunc(exponents, func(n int64) bool { return n == 0 }); len(exponents) == 0 && len(samples) > 0 {
		return nil, effort.OutOfReach("no gap from %.80s to %.80s has a short proof", from, to)
	}

	c := newCanvas(plotWidth, fmt.Sprintf("The gaps from %s to %s", numberText(from), numberText(to)), gapsStyle)
	top := c.bottom + 20
	scale := newExponentScale(exponents, top, top+gapsHeight)
	scale.draw(c, s)
	parting := drawParting(c, s, samples, top)
	for _, p := range samples {
		drawSample(c, s.x(p.r), scale, p)
	}
	step := exact.Pow2(-grid)
	s.drawScale(c, scale.bottom, "r, in steps of "+numberText(step))

	c.legend(func(x, y float64) { c.circle("fusible", x, y, 2.1) },
		fmt.Sprintf("The fusible numbers F, proved at %d of %s.", proved, plural(len(samples), "point")))
	c.legend(func(x, y float64) { c.circle("tame", x, y, 3.6) }, "The tame numbers. A dot inside a ring is a point where the two agree.")
	if bounded > 0 {
		c.legend(func(x, y float64) { drawBound(c, x, y) },
			fmt.Sprintf("The meek numbers, at %s where F is out of quick reach. The exponent for F is at least this.", plural(bounded, "point")))
	}
	if missing > 0 {
		c.legend(func(x, y float64) { drawMissing(c, x, y) },
			fmt.Sprintf("A value is left out at %s, where the tame or the meek gap is out of quick reach too.", plural(missing, "point")))
	}
	c.legend(nil, "The gap at r runs from the last member up to r to the first one above it. A higher mark is a shorter gap.")
	if from.Sign() < 0 {
		c.legend(nil, "No member lies below 0, so no gap is drawn there.")
	}
	return c.svg(fmt.Sprintf("The exponent of the gap in the fusible and the tame numbers, at the multiples of %s from %s to %s. %s.",
		step, from, to, plainText.Replace(parting))), nil
}

// drawParting points out the first sample where F and the tame numbers are proved to differ, and returns what it wrote.
func drawParting(c *canvas, s span, samples []sample, top float64) string {
	i := slices.IndexFunc(samples, func(p sample) bool { return p.fusible > 0 && p.tame > 0 && p.fusible != p.tame })
	if i < 0 {
		const same = "F and the tame numbers agree at every point where both are drawn"
		c.label("note", s.left, top-10, atStart, textSize, same)
		return same
	}
	p, x := samples[i], s.x(samples[i].r)
	c.path("parting", "M%.1f %.1fv%g", x, top-4, gapsHeight+4)
	const format = "First difference drawn, at %s: 2{−%d} in F, 2{−%d} in the tame numbers"
	text := fmt.Sprintf(format, numberText(p.r), p.fusible, p.tame)
	if textWidth(text, textSize) > s.right-s.left {
		text = fmt.Sprintf(format, "the dashed line", p.fusible, p.tame)
	}
	half := textWidth(text, textSize) / 2
	c.text("note", min(max(x, s.left+half), s.right-half), top-10, atMiddle, textSize, text)
	return text
}

func drawSample(c *canvas, x float64, scale exponentScale, p sample) {
	if other := max(p.fusible, p.meek); other == 0 || p.tame == 0 {
		drawMissing(c, x, scale.bottom-6)
	} else if other != p.tame {
		c.path("apart", "M%.1f %.1fV%.1f", x, scale.y(p.tame), scale.y(other))
	}
	if p.tame > 0 {
		c.circle("tame", x, scale.y(p.tame), 3.6)
	}
	if p.fusible > 0 {
		c.circle("fusible", x, scale.y(p.fusible), 2.1)
	}
	if p.meek > 0 {
		drawBound(c, x, scale.y(p.meek))
	}
}

func drawBound(c *canvas, x, y float64) { c.path("bound", "M%.1f %.1fh6m-3-3v6", x-3, y) }

func drawMissing(c *canvas, x, y float64) { c.path("missing", "M%.1f %.1fl4 4m-4 0l4-4", x-2, y-2) }

// An exponentScale is the vertical axis. It is logarithmic where the exponents vary widely.
type exponentScale struct {
	levels      []int64
	logarithmic bool
	top, bottom float64
}

func newExponentScale(exponents []int64, top, bottom float64) exponentScale {
	least, most := int64(1), int64(1)
	if len(exponents) > 0 {
		least, most = slices.Min(exponents), slices.Max(exponents)
	}
	e := exponentScale{logarithmic: most > 64 && most > 8*least, top: top, bottom: bottom}
	level, next := int64(1), func(n int64) int64 { return 2 * n }
	switch {
	case !e.logarithmic:
		stride := int64(1)
		for i := 0; (most-least)/stride > 9; i++ {
			stride = stride * []int64{4, 5, 4}[i%3] / 2
		}
		level, next = (least-1)/stride*stride, func(n int64) int64 { return n + stride }
	case most > 4096*least:
		next = func(n int64) int64 { return 10 * n }
	}
	for next(level) < least {
		level = next(level)
	}
	for e.levels = []int64{level}; level < most; e.levels = append(e.levels, level) {
		level = next(level)
	}
	return e
}

func (e exponentScale) y(n int64) float64 {
	low, high, at := float64(e.levels[0]), float64(e.levels[len(e.levels)-1]), float64(n)
	if e.logarithmic {
		low, high, at = math.Log(low), math.Log(high), math.Log(at)
	}
	// The strip at the bottom holds the marks of missing values.
	const strip = 16
	return e.bottom - strip - (at-low)/(high-low)*(e.bottom-strip-e.top)
}

func (e exponentScale) draw(c *canvas, s span) {
	for _, level := range e.levels {
		text := fmt.Sprint(level)
		if power := len(text) - 1; power > 5 && float64(level) == math.Pow10(power) {
			text = fmt.Sprintf("10{%d}", power)
		}
		c.path("grid", "M%g %.1fH%g", s.left-8, e.y(level), s.right+8)
		c.text("level", s.left-12, e.y(level)+4, atEnd, smallSize, text)
	}
	c.path("axis", "M%g %.1fH%g", s.left-8, e.bottom, s.right+8)
	caption := "n, for a gap of length 2{−n}"
	if e.logarithmic {
		caption += " (log scale)"
	}
	c.sideCaption((e.top+e.bottom)/2, caption)
}

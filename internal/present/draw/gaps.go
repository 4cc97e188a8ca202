package draw

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/survey"
)

const (
	gapSteps   = 160
	gapsHeight = 320.0
)

const gapsStyle = `.fusible{fill:` + blue + `}.tame{fill:none;stroke:` + orange + `;stroke-width:1.2}` +
	`.apart{stroke:#b9c0c8}.missing{stroke:` + grey + `}.parting{stroke:` + ink + `;stroke-dasharray:4 3}`

// Gaps returns an SVG plot of the exponents of the gaps in F and in the tame numbers, at evenly spaced points of a range.
func Gaps(ctx context.Context, from, to exact.Number, options prover.Options) ([]byte, error) {
	s, err := newSpan(from, to, plotLeft, plotRight)
	if err != nil {
		return nil, err
	}
	points, grid := s.grid(gapSteps)
	samples, err := survey.Samples(ctx, points, options)
	if err != nil {
		return nil, err
	}
	var exponents []*big.Int
	var proved, missing int
	for _, p := range samples {
		exponents = append(exponents, p.Fusible, p.Tame)
		if p.Fusible != nil {
			proved++
		}
		if p.Fusible == nil || p.Tame == nil {
			missing++
		}
	}
	if exponents = slices.DeleteFunc(exponents, func(n *big.Int) bool { return n == nil }); len(exponents) == 0 && len(samples) > 0 {
		return nil, effort.OutOfReach("no gap from %s to %s has a short proof", effort.Short(from), effort.Short(to))
	}

	c := newCanvas(plotWidth, fmt.Sprintf("The gaps from %s to %s", numberText(from), numberText(to)), gapsStyle)
	top := c.bottom + 20
	scale := newExponentScale(exponents, top, top+gapsHeight)
	scale.draw(c, s)
	parting := drawParting(c, s, samples, top)
	for _, p := range samples {
		drawSample(c, s.x(p.R), scale, p)
	}
	step := exact.Pow2(-grid)
	s.drawScale(c, scale.bottom, "r, in steps of "+numberText(step))

	c.legend(func(x, y float64) { c.circle("fusible", x, y, 2.1) },
		fmt.Sprintf("The fusible numbers F, proved at %d of %s.", proved, plural(len(samples), "point")))
	c.legend(func(x, y float64) { c.circle("tame", x, y, 3.6) }, "The tame numbers. A dot inside a ring is a point where the two agree.")
	if missing > 0 {
		c.legend(func(x, y float64) { drawMissing(c, x, y) },
			fmt.Sprintf("A value is left out at %s, where it has no short proof. No gap of F is longer than the tame one.", plural(missing, "point")))
	}
	c.legend(nil, "The gap at r runs from the last member up to r to the first one above it. A higher mark is a shorter gap.")
	if from.Sign() < 0 {
		c.legend(nil, "No member lies below 0, so no gap is drawn there.")
	}
	return c.svg(fmt.Sprintf("The exponent of the gap in the fusible and the tame numbers, at the multiples of %s from %s to %s. %s.",
		step, from, to, plainText.Replace(parting))), nil
}

// drawParting points out the first sample where F and the tame numbers are proved to differ, and returns what it wrote.
func drawParting(c *canvas, s span, samples []survey.Sample, top float64) string {
	i := slices.IndexFunc(samples, survey.Sample.Differs)
	if i < 0 {
		const same = "F and the tame numbers agree at every point where both are drawn"
		c.label("note", s.left, top-10, atStart, textSize, same)
		return same
	}
	p, x := samples[i], s.x(samples[i].R)
	c.path("parting", "M%.1f %.1fv%g", x, top-4, gapsHeight+4)
	const format = "First difference drawn, at %s: 2{−%d} in F, 2{−%d} in the tame numbers"
	text := fmt.Sprintf(format, numberText(p.R), p.Fusible, p.Tame)
	if textWidth(text, textSize) > s.right-s.left {
		text = fmt.Sprintf(format, "the dashed line", p.Fusible, p.Tame)
	}
	if textWidth(text, textSize) > s.right-s.left {
		text = "The dashed line marks the first difference drawn"
	}
	half := textWidth(text, textSize) / 2
	c.text("note", min(max(x, s.left+half), s.right-half), top-10, atMiddle, textSize, text)
	return text
}

func drawSample(c *canvas, x float64, scale exponentScale, p survey.Sample) {
	if p.Fusible == nil || p.Tame == nil {
		drawMissing(c, x, scale.bottom-6)
	} else if p.Differs() {
		c.path("apart", "M%.1f %.1fV%.1f", x, scale.y(p.Tame), scale.y(p.Fusible))
	}
	if p.Tame != nil {
		c.circle("tame", x, scale.y(p.Tame), 3.6)
	}
	if p.Fusible != nil {
		c.circle("fusible", x, scale.y(p.Fusible), 2.1)
	}
}

func drawMissing(c *canvas, x, y float64) { c.path("missing", "M%.1f %.1fl4 4m-4 0l4-4", x-2, y-2) }

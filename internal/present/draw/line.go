package draw

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/survey"
	"github.com/fusecert/fusecert/ordinal"
)

const (
	plotWidth    = 960.0
	plotLeft     = 96.0
	plotRight    = plotWidth - 48
	shortestTick = 14.0
	tallestTick  = 230.0
	widestRank   = 120.0
	wildStrip    = 30.0 // lies between the line and its scale
)

const lineStyle = `.tick{stroke:` + blue + `}.unranked{stroke:#9aa3ad}` +
	`.wild{fill:` + orange + `}.untried{stroke:` + orange + `;stroke-opacity:.45}.first{fill:#a84a00}.leader{stroke:` + grey + `;stroke-dasharray:1 2}`

// Line returns an SVG picture of the fusible numbers in a range, on the finest grid that the picture resolves.
func Line(ctx context.Context, from, to exact.Number, options prover.Options) ([]byte, error) {
	s, err := newSpan(from, to, plotLeft, plotRight)
	if err != nil {
		return nil, err
	}
	points, grid, err := linePoints(s)
	if err != nil {
		return nil, err
	}
	ticks, err := survey.Ticks(ctx, points, options)
	if err != nil {
		return nil, err
	}
	wild, untried, err := survey.Wild(ctx, ticks, to, options)
	if err != nil {
		return nil, err
	}
	c := newCanvas(plotWidth, fmt.Sprintf("The fusible numbers from %s to %s", numberText(from), numberText(to)), lineStyle)
	base := c.bottom + 22 + tallestTick
	classes := drawTicks(c, s, ticks, base)
	c.path("axis", "M%g %.1fH%g", s.left, base, s.right)
	if len(ticks) == 0 {
		c.text("note", (s.left+s.right)/2, base-tallestTick/2, atMiddle, textSize, "No tick falls in this range.")
	}
	if len(wild)+len(untried) > 0 {
		drawWild(c, s, wild, untried, base)
		base += wildStrip
		c.path("grid", "M%g %.1fH%g", s.left, base, s.right)
	}
	s.drawScale(c, base, "value")

	for _, entry := range [][2]string{
		{"tick", "A fusible number. Its label is its rank, counted from 0."},
		{"unranked", "A fusible number whose rank has no short proof."},
	} {
		if classes[entry[0]] {
			c.legend(func(x, y float64) { c.path(entry[0], "M%g %gv14m4-14v14m4-14v14", x-3.5, y-7) }, entry[1])
		}
	}
	const searched = "Only the ticks, and the tame gaps after them, were searched."
	if len(wild) > 0 {
		c.legend(func(x, y float64) { drawWildMark(c, x, y-4) }, "A wild number: fusible, but not tame. "+searched)
	} else if two.Less(to) {
		c.legend(nil, "No wild number was found. "+searched)
	}
	if len(untried) > 0 {
		c.legend(func(x, y float64) { drawUntriedMark(c, x, y-4) }, "The tame gap is too short to search, so a wild number may well lie here.")
	}
	step := exact.Pow2(-grid)
	c.legend(nil, fmt.Sprintf("Every fusible multiple of %s has a tick. A rank that ends in ω{k}·n has order k, and limits of higher order are taller.",
		numberText(step)))
	return c.svg(fmt.Sprintf("The number line from %s to %s, with %s for the fusible multiples of %s and %s for wild numbers.",
		from, to, plural(len(ticks), "tick"), step, plural(len(wild), "mark"))), nil
}

// Beyond 2 a tick costs more as its exponent and its value grow, so a short or a far range gets fewer ticks, or is refused.
const (
	lineSteps      = 800
	fewerLineSteps = 200
	fewerStepsFrom = 24
	finestLine     = 64
	fewerStepsPast = 4
	farthestLine   = 20
)

// linePoints returns the multiples of 2^-grid that may get a tick.
func linePoints(s span) (points []number, grid int, err error) {
	steps := lineSteps
	switch length := s.to.Sub(s.from); {
	case !two.Less(s.to):
	case exact.Int(farthestLine).Less(s.to):
		return nil, 0, effort.OutOfReach("a number line must end at %d or before", farthestLine)
	case length.Less(exact.Pow2(-finestLine)):
		return nil, 0, effort.OutOfReach("beyond 2, a number line must be at least 2^-%d long", finestLine)
	case length.Less(exact.Pow2(-fewerStepsFrom)) || exact.Int(fewerStepsPast).Less(s.to):
		steps = fewerLineSteps
	}
	points, grid = s.grid(steps)
	return points, grid, nil
}

// drawTicks draws the ticks with their labels and the scale of orders. It returns the classes that it used.
func drawTicks(c *canvas, s span, ticks []survey.Tick, base float64) map[string]bool {
	var orders []ordinal.Ordinal
	for _, t := range ticks {
		if t.Ranked {
			orders = append(orders, t.Order())
		}
	}
	slices.SortFunc(orders, ordinal.Ordinal.Cmp)
	orders = slices.CompactFunc(orders, ordinal.Ordinal.Equal)
	heights := tickHeights(orders)
	top := func(t survey.Tick) float64 {
		if i, found := slices.BinarySearchFunc(orders, t.Order(), ordinal.Ordinal.Cmp); found && t.Ranked {
			return base - heights[i]
		}
		return base - shortestTick/2
	}
	classes := map[string]bool{}
	for _, t := range ticks {
		class, x := tickClass(t), s.x(t.Number)
		classes[class] = true
		c.path(class, "M%.1f %.1fV%.1f", x, base, top(t))
		c.taken = append(c.taken, box{x - 0.5, top(t), x + 0.5, base})
	}

	simplestFirst := slices.DeleteFunc(slices.Clone(ticks), func(t survey.Tick) bool { return !t.Ranked })
	slices.SortStableFunc(simplestFirst, func(t, u survey.Tick) int {
		return cmp.Or(t.Number.Exponent().Cmp(u.Number.Exponent()), u.Order().Cmp(t.Order()))
	})
	c.sideCaption(base-tallestTick/2, "order of the limit")
	drawOrders(c, s.left-16, base, orders, heights)
	_, coarse := s.grid(16)
	for _, t := range simplestFirst {
		_, prominent := t.Number.Shift(coarse).Integer()
		labelTick(c, s.x(t.Number), top(t), ordinalText(t.Rank), prominent)
	}
	return classes
}

// labelTick writes a rank above its tick, if there is room. A prominent one may rise past its neighbours on a dotted line.
func labelTick(c *canvas, x, top float64, text string, prominent bool) {
	if textWidth(text, textSize) > widestRank || c.label("rank", x, top-5, atMiddle, textSize, text) || !prominent {
		return
	}
	for lift := 12.0; lift <= 36 && top-lift > c.bottom+22; lift += 12 {
		leader := box{x - 0.1, top - lift, x + 0.1, top}
		if !slices.ContainsFunc(c.taken, leader.meets) && c.label("rank", x, top-lift-5, atMiddle, textSize, text) {
			c.path("leader", "M%.1f %.1fv%g", x, top, -lift)
			c.taken = append(c.taken, leader)
			return
		}
	}
}

func tickClass(t survey.Tick) string {
	if !t.Ranked {
		return "unranked"
	}
	return "tick"
}

// tickHeights returns rising heights for rising orders.
// Orders of one depth share their room, so that many high ones do not flatten the few low ones.
func tickHeights(orders []ordinal.Ordinal) []float64 {
	ofDepth := map[int]float64{}
	for _, order := range orders {
		ofDepth[order.Depth()]++
	}
	heights := make([]float64, len(orders))
	for i := 1; i < len(orders); i++ {
		heights[i] = heights[i-1] + math.Pow(ofDepth[orders[i].Depth()], -0.7)
	}
	for i := range heights {
		heights[i] = shortestTick + (tallestTick-shortestTick)*heights[i]/max(heights[len(heights)-1], 1)
	}
	return heights
}

// drawOrders labels the vertical axis at x with the simplest orders that fit.
func drawOrders(c *canvas, x, base float64, orders []ordinal.Ordinal, heights []float64) {
	c.path("axis", "M%g %.1fv%g", x, base, -tallestTick)
	c.taken = append(c.taken, box{x - 1, base - tallestTick, x + 1, base}, box{0, 0, margin + 8, base})
	simplestFirst := make([]int, len(orders))
	for i := range orders {
		simplestFirst[i] = i
	}
	slices.SortStableFunc(simplestFirst, func(i, j int) int { return len(ordinalText(orders[i])) - len(ordinalText(orders[j])) })
	for _, i := range simplestFirst {
		if y := base - heights[i]; c.label("level", x-7, y+4, atEnd, smallSize, ordinalText(orders[i])) {
			c.path("axis", "M%g %.1fh-4", x, y)
			c.taken = append(c.taken, box{0, y - 10, x - 4, y + 10})
		}
	}
}

// drawWild marks the wild numbers under the line, and names the first.
func drawWild(c *canvas, s span, wild, untried []number, base float64) {
	for _, z := range untried {
		drawUntriedMark(c, s.x(z), base+2)
	}
	for _, z := range wild {
		drawWildMark(c, s.x(z), base+2)
	}
	for _, at := range []anchor{atMiddle, atStart, atEnd} {
		if len(wild) == 0 || c.label("first", s.x(wild[0]), base+24, at, smallSize, numberText(wild[0])) {
			return
		}
	}
}

func drawWildMark(c *canvas, x, y float64) { c.path("wild", "M%.1f %.0fl3 8h-6z", x, y) }

func drawUntriedMark(c *canvas, x, y float64) { c.path("untried", "M%.1f %.0fv8", x, y) }

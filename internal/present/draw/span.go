package draw

import (
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/survey"
)

// A range is at least 2^-finestRange long, and its ends are within fusible.MaxValue of 0.
const finestRange = 1000

// A span is a range of numbers, laid along the canvas.
type span struct {
	from, to    number
	left, right float64
}

func newSpan(from, to number, left, right float64) (span, error) {
	_, shortFrom := from.Rat()
	_, shortTo := to.Rat()
	switch far := exact.Int(fusible.MaxValue); {
	case !from.Less(to):
		return span{}, fmt.Errorf("%w, but %.80s is not less than %.80s", survey.ErrEmptyRange, from, to)
	case from.Less(far.Neg()) || far.Less(to):
		return span{}, effort.OutOfReach("a range must lie between -%[1]d and %[1]d", fusible.MaxValue)
	case to.Sub(from).Less(exact.Pow2(-finestRange)):
		return span{}, effort.OutOfReach("a range must be at least 2^-%d long", finestRange)
	case !shortFrom || !shortTo:
		return span{}, effort.OutOfReach("an end of the range has more than %d binary places", exact.MaxExpansion)
	}
	return span{from, to, left, right}, nil
}

// x returns the position of a number in the span.
func (s span) x(z number) float64 {
	// Digits far below a pixel are dropped, as they may be too many to multiply out.
	scale := 64 - int(s.to.Sub(s.from).CeilLog2().Int64())
	offset, _ := z.Sub(s.from).Shift(scale).Floor()
	length, _ := s.to.Sub(s.from).Shift(scale).Floor()
	share, _ := new(big.Rat).SetFrac(offset, length).Float64()
	return s.left + share*(s.right-s.left)
}

// grid returns the multiples of 2^-exponent in the span, for the finest grid that cuts it into at most so many steps.
func (s span) grid(steps int) (points []number, exponent int) {
	length := s.to.Sub(s.from)
	exponent = -int(length.CeilLog2().Int64())
	for !exact.Int(int64(steps)).Less(length.Shift(exponent + 1)) {
		exponent++
	}
	step := exact.Pow2(-exponent)
	z := family.GridPointAbove(s.from, exponent)
	if z.Sub(step).Equal(s.from) {
		z = s.from
	}
	for ; !s.to.Less(z); z = z.Add(step) {
		points = append(points, z)
	}
	return points, exponent
}

// longestScaleLabel is the width past which the scale counts from the start of the range.
const longestScaleLabel = 170

// drawScale writes numbers and a caption under the line at y, and moves the bottom of the canvas below them.
func (s span) drawScale(c *canvas, y float64, caption string) {
	marks, texts, fits := s.scale()
	if !fits {
		s.from, s.to = zero, s.to.Sub(s.from)
		marks, texts, _ = s.scale()
		caption += ", measured from the start of the range"
	}
	for i, z := range marks {
		c.path("axis", "M%.1f %.1fv6", s.x(z), y)
		c.label("scale", s.x(z), y+22, atMiddle, smallSize, texts[i])
	}
	c.bottom = y + 26
	for _, line := range wrap(caption, textSize, s.right-s.left) {
		c.bottom += 18
		c.text("caption", (s.left+s.right)/2, c.bottom, atMiddle, textSize, line)
	}
	c.bottom += 8
}

// scale returns the most marks whose numbers can be written side by side.
func (s span) scale() (marks []number, texts []string, fits bool) {
	for steps := 16; steps >= 4 && !fits; steps /= 2 {
		marks, _ = s.grid(steps)
		texts, fits = nil, true
		room := min(longestScaleLabel, s.x(marks[1])-s.x(marks[0])-14)
		for _, z := range marks {
			texts = append(texts, numberText(z))
			fits = fits && textWidth(texts[len(texts)-1], smallSize) <= room
		}
	}
	return marks, texts, fits
}

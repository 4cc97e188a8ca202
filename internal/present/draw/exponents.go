package draw

import (
	"fmt"
	"math"
	"math/big"
	"slices"
)

// An exponentScale is the vertical axis of a plot of gaps.
type exponentScale struct {
	levels      []*big.Int
	logarithms  int // how often the logarithm is taken: the more widely the exponents vary, the more often
	top, bottom float64
}

func newExponentScale(exponents []*big.Int, top, bottom float64) exponentScale {
	least, most := big.NewInt(1), big.NewInt(1)
	if len(exponents) > 0 {
		least, most = slices.MinFunc(exponents, (*big.Int).Cmp), slices.MaxFunc(exponents, (*big.Int).Cmp)
	}
	times := func(factor int64) func(*big.Int) *big.Int {
		return func(n *big.Int) *big.Int { return new(big.Int).Mul(n, big.NewInt(factor)) }
	}
	e := exponentScale{logarithms: 1, top: top, bottom: bottom}
	level, next := big.NewInt(1), times(2)
	switch spread := most.BitLen() - least.BitLen(); {
	case most.BitLen() > 40:
		e.logarithms, level = 2, big.NewInt(10)
		next = func(n *big.Int) *big.Int { return new(big.Int).Mul(n, n) }
	case spread > 12:
		next = times(10)
	case most.Int64() <= 64 || most.Int64() <= 8*least.Int64():
		stride := int64(1)
		for i := 0; (most.Int64()-least.Int64())/stride > 9; i++ {
			stride = stride * []int64{4, 5, 4}[i%3] / 2
		}
		e.logarithms, level = 0, big.NewInt((least.Int64()-1)/stride*stride)
		next = func(n *big.Int) *big.Int { return new(big.Int).Add(n, big.NewInt(stride)) }
	}
	for next(level).Cmp(least) < 0 {
		level = next(level)
	}
	if level.Cmp(least) > 0 {
		e.levels = append(e.levels, big.NewInt(1))
	}
	for e.levels = append(e.levels, level); level.Cmp(most) < 0; e.levels = append(e.levels, level) {
		level = next(level)
	}
	return e
}

// position returns n after the logarithms of the scale. The second is shifted, so that 1 has a place.
func (e exponentScale) position(n *big.Int) float64 {
	mantissa := new(big.Float)
	twos := new(big.Float).SetInt(n).MantExp(mantissa)
	fraction, _ := mantissa.Float64()
	if e.logarithms == 0 {
		return math.Ldexp(fraction, twos)
	}
	log := math.Log2(fraction) + float64(twos)
	if e.logarithms == 1 {
		return log
	}
	return math.Log(2 + log)
}

func (e exponentScale) y(n *big.Int) float64 {
	low, high := e.position(e.levels[0]), e.position(e.levels[len(e.levels)-1])
	// The strip at the bottom holds the marks of missing values.
	const strip = 16
	return e.bottom - strip - (e.position(n)-low)/max(high-low, 1e-9)*(e.bottom-strip-e.top)
}

func (e exponentScale) draw(c *canvas, s span) {
	for _, level := range e.levels {
		text := level.String()
		if power := len(text) - 1; power > 5 && text == fmt.Sprintf("1%0*d", power, 0) {
			text = fmt.Sprintf("10{%d}", power)
		}
		c.path("grid", "M%g %.1fH%g", s.left-8, e.y(level), s.right+8)
		c.text("level", s.left-12, e.y(level)+4, atEnd, smallSize, text)
	}
	c.path("axis", "M%g %.1fH%g", s.left-8, e.bottom, s.right+8)
	c.sideCaption((e.top+e.bottom)/2, "n, for a gap of length 2{−n}"+[]string{"", " (log scale)", " (log-log scale)"}[e.logarithms])
}

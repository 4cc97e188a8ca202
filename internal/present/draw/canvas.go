package draw

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"
)

const (
	margin    = 24.0
	titleSize = 19.0
	textSize  = 13.0
	smallSize = 12.0
)

// The colours stay apart for readers who confuse red and green.
const (
	ink    = "#1f2328"
	grey   = "#59636e"
	faint  = "#dde1e6"
	paper  = "#ffffff"
	blue   = "#0b5cad"
	sky    = "#e3effb"
	teal   = "#3a9188"
	orange = "#d9640a"
	sand   = "#f3dfb8"
)

// An anchor says which point of a text is at its position.
type anchor string

const (
	atStart  anchor = "start"
	atMiddle anchor = "middle"
	atEnd    anchor = "end"
)

// A box is a rectangle on the canvas, where y grows downward.
type box struct{ left, top, right, bottom float64 }

func (b box) meets(c box) bool {
	return b.left < c.right && c.left < b.right && b.top < c.bottom && c.top < b.bottom
}

// textBox returns the room that a text needs, with a little air around it.
func textBox(x, y float64, at anchor, size float64, text string) box {
	width, height := measure(text, size)
	switch at {
	case atMiddle:
		x -= width / 2
	case atEnd:
		x -= width
	}
	return box{x - 2, y - height - 1, x + width + 2, y + 0.2*size}
}

// A canvas is an SVG document that grows downward: the heading, then the drawing, then the legend.
type canvas struct {
	width  float64
	bottom float64 // of what has been laid out
	title  string
	style  string
	body   strings.Builder
	taken  []box // what no optional label may touch
}

// newCanvas starts a picture with its heading. The style gives the look of the classes that the picture uses.
func newCanvas(width float64, title, style string) *canvas {
	c := &canvas{width: math.Ceil(width), bottom: margin - 6, title: title, style: style}
	// Bold letters are wider.
	for _, line := range wrap(title, titleSize*1.1, width-2*margin) {
		c.bottom += titleSize * 1.3
		c.text("heading", margin, c.bottom, atStart, titleSize, line)
	}
	c.bottom += 18
	return c
}

func (c *canvas) add(format string, args ...any) { _, _ = fmt.Fprintf(&c.body, format+"\n", args...) }

func (c *canvas) path(class, format string, args ...any) {
	c.add(`<path class="%s" d="%s"/>`, class, fmt.Sprintf(format, args...))
}

func (c *canvas) circle(class string, x, y, radius float64) {
	c.add(`<circle class="%s" cx="%.1f" cy="%.1f" r="%g"/>`, class, x, y, radius)
}

func (c *canvas) text(class string, x, y float64, at anchor, size float64, text string) {
	c.taken = append(c.taken, textBox(x, y, at, size, text))
	c.add(`<text class="%s" x="%.1f" y="%.1f" text-anchor="%s" font-size="%g">%s</text>`, class, x, y, at, size, markup(text, size))
}

// label writes a text only if there is room for it, and reports whether there was.
func (c *canvas) label(class string, x, y float64, at anchor, size float64, text string) bool {
	room := textBox(x, y, at, size, text)
	if room.left < 4 || room.top < 4 || room.right > c.width-4 || slices.ContainsFunc(c.taken, room.meets) {
		return false
	}
	c.text(class, x, y, at, size, text)
	return true
}

// sideCaption names a vertical axis whose middle is at y.
func (c *canvas) sideCaption(y float64, text string) {
	c.add(`<text class="caption" transform="translate(%g %.1f) rotate(-90)" text-anchor="middle" font-size="%g">%s</text>`,
		margin+4, y, textSize, markup(text, textSize))
}

// legend adds an entry at the bottom. The symbol draws itself around a point, and is nil for a note.
func (c *canvas) legend(symbol func(x, y float64), text string) {
	left := margin
	if c.bottom += 3; symbol != nil {
		symbol(margin+10, c.bottom+13)
		left += 30
	}
	for _, line := range wrap(text, smallSize, c.width-margin-left) {
		c.bottom += 17
		c.text("legend", left, c.bottom, atStart, smallSize, line)
	}
}

const baseStyle = `text{fill:` + ink + `}.heading{font-weight:bold}.legend,.caption,.scale,.level{fill:` + grey + `}` +
	`path{fill:none}.axis{stroke:` + ink + `}.grid{stroke:` + faint + `}`

var plainText = strings.NewReplacer("{", "^", "}", "")

// svg returns the document. The description is for readers who cannot see the picture.
func (c *canvas) svg(description string) []byte {
	height := math.Ceil(c.bottom + margin - 4)
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" role="img" xml:space="preserve" width="%[1]g" height="%[2]g" viewBox="0 0 %[1]g %[2]g" font-family="Helvetica, Arial, sans-serif">
<title>%s</title>
<desc>%s</desc>
<style>%s</style>
<rect width="100%%" height="100%%" rx="8" fill="%s"/>
%s</svg>
`, c.width, height, html.EscapeString(plainText.Replace(c.title)), html.EscapeString(description), baseStyle+c.style, paper, c.body.String())
}

package draw

import (
	"context"
	"fmt"

	"github.com/fusecert/fusecert/internal/search/prover"
)

const (
	nodeHeight  = 26.0
	layerHeight = 60.0
	treeWidth   = 520.0 // the least
	treeGutter  = 76.0  // holds the heights
)

const treeStyle = `.edge,.twice{stroke:` + grey + `;stroke-width:1.4}.twice{stroke-width:5.5}.split{stroke:` + paper + `;stroke-width:2.7}` +
	`.node{fill:` + sky + `;stroke:` + blue + `}.root{fill:` + sand + `;stroke:` + orange + `}`

// Tree returns an SVG picture of a representation, with each shared subtree once.
func Tree(ctx context.Context, subject Subject, options prover.Options) ([]byte, error) {
	r, err := subject.recipe(ctx, options, false)
	if err != nil {
		return nil, err
	}
	widths := make([]float64, len(r))
	for i, s := range r {
		widths[i] = max(40, textWidth(numberText(s.Value), textSize)+18)
	}
	layers, width := layOut(r, widths)
	c := newCanvas(max(treeWidth, width+treeGutter+2*margin), "A representation of "+numberText(r.Value()), treeStyle)
	top, left := c.bottom+nodeHeight/2, treeGutter+(c.width-treeGutter-margin-width)/2
	y := func(height int) float64 { return top + float64(len(layers)-1-height)*layerHeight }

	for height, layer := range layers {
		c.text("level", treeGutter-18, y(height)+4, atEnd, smallSize, fmt.Sprint(height))
		for _, p := range layer {
			for _, q := range p.below {
				drawEdge(c, left+p.x, y(height), left+q.x, y(height-1), !p.passing && len(p.below) == 1)
			}
			if x := left + p.x; p.passing {
				c.path("edge", "M%.1f %.0fv%g", x, y(height)-nodeHeight/2, nodeHeight)
			} else {
				drawNode(c, x, y(height), p.width, p.step == r.Fuses())
				c.text("value", x, y(height)+5, atMiddle, textSize, numberText(r[p.step].Value))
			}
		}
	}
	c.sideCaption((top+y(0))/2, "height")
	c.bottom = y(0) + nodeHeight
	c.legend(func(x, y float64) { c.path("edge", "M%g %gh20", x-10, y) },
		"A node is (x + y + 1)/2, where its lines lead down to x and y.")
	c.legend(func(x, y float64) { drawTwice(c, fmt.Sprintf("M%g %gh20", x-10, y)) }, "A double line fuses a node with itself.")
	c.legend(nil, fmt.Sprintf("Shared subtrees are drawn once: %s, height %d.", plural(len(r), "node"), r.Height()))
	return c.svg(fmt.Sprintf("A representation of %s with %s and height %d. Each node is the fuse of the two below it.",
		r.Value(), plural(len(r), "distinct node"), r.Height())), nil
}

func drawNode(c *canvas, x, y, width float64, root bool) {
	class := "node"
	if root {
		class = "root"
	}
	c.add(`<rect class="%s" x="%.1f" y="%.1f" width="%.1f" height="%g" rx="8"/>`, class, x-width/2, y-nodeHeight/2, width, nodeHeight)
}

// drawEdge bends only between the layers, where no node is in its way.
func drawEdge(c *canvas, upperX, upperY, lowerX, lowerY float64, twice bool) {
	start, end := upperY+nodeHeight/2, lowerY-nodeHeight/2
	curve := fmt.Sprintf("M%.1f %.0fC%.1f %.0f %.1f %.0f %.1f %.0f", upperX, start, upperX, start+14, lowerX, end-14, lowerX, end)
	switch {
	case twice:
		drawTwice(c, curve)
	case fmt.Sprintf("%.1f", upperX) == fmt.Sprintf("%.1f", lowerX):
		c.path("edge", "M%.1f %.0fv%g", upperX, start, end-start)
	default:
		c.path("edge", "%s", curve)
	}
}

func drawTwice(c *canvas, curve string) {
	c.path("twice", "%s", curve)
	c.path("split", "%s", curve)
}

// TreeDOT returns the graph that [Tree] draws, in the language of Graphviz.
func TreeDOT(ctx context.Context, subject Subject, options prover.Options) ([]byte, error) {
	r, err := subject.recipe(ctx, options, false)
	if err != nil {
		return nil, err
	}
	dot := fmt.Appendf(nil, `digraph representation {
  graph [label=%q, labelloc=t, fontname=Helvetica, bgcolor=%q, pad=0.2];
  node [shape=box, style="rounded,filled", fontname=Helvetica, height=0.35, color=%q, fillcolor=%q];
  edge [arrowsize=0.6, color=%q];
`, "A representation of "+r.Value().String(), paper, blue, sky, grey)
	for i, s := range r {
		if dot = fmt.Appendf(dot, "  n%d [label=%q];\n", i, s.Value.String()); i > 0 {
			dot = fmt.Appendf(dot, "  n%d -> n%d;\n  n%[1]d -> n%[3]d;\n", i, s.First, s.Second)
		}
	}
	return append(dot, "}\n"...), nil
}

// Package atlas guesses the fusible numbers of a grid as a binary decision diagram,
// and searches for the hints that show the guess to be closed under fusing.
package atlas

import (
	"context"
	"math/big"
)

// A node is a subset of {0 .. 2^h - 1}, named by its place in level h. Equal subsets are one node.
type node int32

const (
	empty node = iota
	full
)

// halves are the lower and the upper half of a node, one level down.
type halves [2]node

// A level holds the nodes of one height, and what has been computed about them.
type level struct {
	nodes  []halves
	index  map[halves]node
	lifts  map[halves]node
	coarse []node // by node, plus one; zero is unknown
	copies []node // likewise
	point  node   // the node {0}
}

// A Guess is the tame or the meek numbers of a grid below a cut, together with every grid point from the cut on.
type Guess struct {
	Region
	ctx    context.Context
	cut    *big.Int // in units of 2^-Grid
	levels []level
	units  [3]node // [0, 1), [1, 2) and [2, 3)
}

// NewGuess builds the diagram of a region.
func NewGuess(ctx context.Context, region Region) (*Guess, error) {
	g := &Guess{Region: region, ctx: ctx, cut: pointsBelow(region.Grid, region.Cut), levels: make([]level, region.Grid+1)}
	unit := full
	for h := range g.levels {
		g.levels[h] = level{
			nodes: []halves{{empty, empty}, {full, full}},
			index: map[halves]node{{empty, empty}: empty, {full, full}: full},
			lifts: map[halves]node{}, coarse: make([]node, 2), copies: make([]node, 2), point: full,
		}
		if h > 0 {
			g.levels[h].point = g.join(h, g.levels[h-1].point, empty)
			unit = g.join(h, g.levels[h-1].point, unit)
		}
	}
	h := region.Grid
	second := g.lift(h, unit, unit)
	g.units = [3]node{unit, second, empty}
	if g.cut.Bit(h) == 1 {
		g.units[2] = g.lift(h, second, second)
	} else {
		g.units[2] = g.fill(h, g.lift(h, g.fill(h, second, true), second), false)
	}
	return g, ctx.Err()
}

func (g *Guess) join(h int, lo, hi node) node {
	l := &g.levels[h]
	n, known := l.index[halves{lo, hi}]
	if !known {
		n = node(len(l.nodes))
		l.nodes, l.coarse, l.copies = append(l.nodes, halves{lo, hi}), append(l.coarse, 0), append(l.copies, 0)
		l.index[halves{lo, hi}] = n
	}
	return n
}

// coarsen keeps the even members of a and halves them, which gives a node of height h-1.
func (g *Guess) coarsen(h int, a node) node {
	l := &g.levels[h]
	if a <= full {
		return a
	}
	if h == 1 {
		return l.nodes[a][0]
	}
	if l.coarse[a] == 0 {
		l.coarse[a] = 1 + g.join(h-1, g.coarsen(h-1, l.nodes[a][0]), g.coarsen(h-1, l.nodes[a][1]))
	}
	return l.coarse[a] - 1
}

// lift returns the cell one unit above the cell a, given the cell just left of the result.
func (g *Guess) lift(h int, a, left node) node {
	l := &g.levels[h]
	if h == 0 || a == full || left == full {
		return full
	}
	if a == l.point {
		return g.shrinkingCopies(h, left)
	}
	n, known := l.lifts[halves{a, left}]
	if !known {
		if g.ctx.Err() != nil {
			return full
		}
		lo := g.lift(h-1, l.nodes[a][0], l.nodes[left][1])
		n = g.join(h, lo, g.lift(h-1, l.nodes[a][1], lo))
		l.lifts[halves{a, left}] = n
	}
	return n
}

// shrinkingCopies returns the cell one unit above a gap, given the cell just left of the result.
func (g *Guess) shrinkingCopies(h int, left node) node {
	l := &g.levels[h]
	if h == 0 || left == full {
		return full
	}
	if l.copies[left] == 0 {
		first := g.coarsen(h, left)
		source := l.nodes[left][1]
		if g.Tame {
			source = first
		}
		n := g.join(h, first, g.shrinkingCopies(h-1, source))
		l.copies[left] = 1 + n
	}
	return l.copies[left] - 1
}

// fill adds to a every point from the cut on. With wholeGaps, it leaves the gap that the cut falls in.
func (g *Guess) fill(h int, a node, wholeGaps bool) node {
	if int(g.cut.TrailingZeroBits()) >= h {
		return full
	}
	// A cell that is not empty must hold its left end, so a cut inside a gap moves up to a power of two past the start.
	pastMiddle := g.cut.Bit(h-1) == 1 && int(g.cut.TrailingZeroBits()) < h-1
	if a == g.levels[h].point && (wholeGaps || pastMiddle) {
		return a
	}
	parts := g.levels[h].nodes[a]
	if g.cut.Bit(h-1) == 0 {
		return g.join(h, g.fill(h-1, parts[0], wholeGaps), full)
	}
	return g.join(h, parts[0], g.fill(h-1, parts[1], wholeGaps))
}

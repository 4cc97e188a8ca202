package fusible

import "github.com/fusecert/fusecert/internal/search/effort"

// A diagram holds the fusible numbers of a grid as nested halves, with equal ones stored once.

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
	coarse []node // by node; empty until computed
	copies []node // likewise
	point  node   // the node {0}
}

type diagram struct {
	meter  *effort.Meter
	levels []level
}

// newDiagram returns a diagram of a grid, and the members of [0, 1) in it.
func newDiagram(meter *effort.Meter, grid int) (d *diagram, unit node) {
	d, unit = &diagram{meter, make([]level, grid+1)}, full
	for h := range d.levels {
		d.levels[h] = level{
			nodes: []halves{{empty, empty}, {full, full}},
			index: map[halves]node{{empty, empty}: empty, {full, full}: full},
			lifts: map[halves]node{}, coarse: make([]node, 2), copies: make([]node, 2), point: full,
		}
		if h > 0 {
			d.levels[h].point = d.join(h, d.levels[h-1].point, empty)
			unit = d.join(h, d.levels[h-1].point, unit)
		}
	}
	return d, unit
}

// joinWork is half of what the verifier pays for a node, as a meter holds half of its work.
const joinWork = 100

func (d *diagram) join(h int, lo, hi node) node {
	d.meter.Spend(joinWork)
	l := &d.levels[h]
	n, known := l.index[halves{lo, hi}]
	if !known {
		n = node(len(l.nodes))
		l.nodes, l.coarse, l.copies = append(l.nodes, halves{lo, hi}), append(l.coarse, empty), append(l.copies, empty)
		l.index[halves{lo, hi}] = n
	}
	return n
}

// coarsen keeps the even members of a and halves them, which gives a node of height h-1.
func (d *diagram) coarsen(h int, a node) node {
	l := &d.levels[h]
	if h == 1 || a <= full {
		return l.nodes[a][0]
	}
	if l.coarse[a] == empty {
		l.coarse[a] = d.join(h-1, d.coarsen(h-1, l.nodes[a][0]), d.coarsen(h-1, l.nodes[a][1]))
	}
	return l.coarse[a]
}

// lift returns the cell one unit above the cell a, given the cell just left of the result.
func (d *diagram) lift(h int, a, left node) node {
	l := &d.levels[h]
	if h == 0 || a == full || left == full {
		return full
	}
	if a == l.point {
		return d.shrinkingCopies(h, left)
	}
	n, known := l.lifts[halves{a, left}]
	if !known {
		d.meter.Poll()
		lo := d.lift(h-1, l.nodes[a][0], l.nodes[left][1])
		n = d.join(h, lo, d.lift(h-1, l.nodes[a][1], lo))
		l.lifts[halves{a, left}] = n
	}
	return n
}

// shrinkingCopies returns the cell one unit above a gap, given the cell just left of the result.
func (d *diagram) shrinkingCopies(h int, left node) node {
	l := &d.levels[h]
	if h == 0 || left == full {
		return full
	}
	if l.copies[left] == empty {
		n := d.join(h, d.coarsen(h, left), d.shrinkingCopies(h-1, l.nodes[left][1]))
		l.copies[left] = n
	}
	return l.copies[left]
}

package check

// A state of a graph denotes a subset of {0 .. 2^h - 1} at every height h. At height 0 only state 0 is empty.
// At a greater height, the lower and upper half of the set are what the state's two children denote one height down.
type (
	state int32
	graph [][2]state
)

const (
	empty state = iota
	full        // in a diagram
)

// A diagram builds the tame or the meek numbers of a grid as a graph, in which equal sets are one state.
// Each state but the empty and the full one is made at one height, and used only there.
type diagram struct {
	*family
	step           *step
	states         graph
	coarse, copies []state // by state; empty until computed
	levels         []level // by height
}

type level struct {
	joined, lifted   map[pair]state
	point, firstUnit state // the sets {0} and [0, 1)
}

// unit returns the members of [n, n+1) on a grid.
func (f *family) unit(s *step, n, grid int) (graph, state) {
	if s.diagrams[f] == nil {
		s.diagrams[f] = &diagram{
			f, s, graph{{empty, empty}, {full, full}}, make([]state, 2), make([]state, 2), []level{{point: full, firstUnit: full}},
		}
	}
	d := s.diagrams[f]
	for h := len(d.levels); h <= grid; h++ {
		below := d.levels[h-1]
		d.levels = append(d.levels, level{joined: map[pair]state{{full, full}: full}, lifted: map[pair]state{}})
		d.levels[h].point, d.levels[h].firstUnit = d.join(h, below.point, empty), d.join(h, below.point, below.firstUnit)
	}
	unit := d.levels[grid].firstUnit
	for range n {
		unit = d.lift(grid, unit, unit)
	}
	return d.states, unit
}

func (d *diagram) join(h int, lower, upper state) state {
	d.step.spend(nodeWork)
	q, known := d.levels[h].joined[pair{lower, upper}]
	if !known {
		q = state(len(d.states))
		d.states, d.coarse, d.copies = append(d.states, pair{lower, upper}), append(d.coarse, empty), append(d.copies, empty)
		d.levels[h].joined[pair{lower, upper}] = q
	}
	return q
}

// coarsen keeps the even members of a and halves them, which gives a set of height h-1.
func (d *diagram) coarsen(h int, a state) state {
	if h == 1 || a <= full {
		return d.states[a][0]
	}
	if d.coarse[a] == empty {
		q := d.join(h-1, d.coarsen(h-1, d.states[a][0]), d.coarsen(h-1, d.states[a][1]))
		d.coarse[a] = q
	}
	return d.coarse[a]
}

// lift returns the cell one unit above the cell a, given the cell just left of the result.
func (d *diagram) lift(h int, a, left state) state {
	if h == 0 || a == full || left == full {
		return full
	}
	if a == d.levels[h].point {
		return d.shrinkingCopies(h, left)
	}
	q, known := d.levels[h].lifted[pair{a, left}]
	if !known {
		lower := d.lift(h-1, d.states[a][0], d.states[left][1])
		q = d.join(h, lower, d.lift(h-1, d.states[a][1], lower))
		d.levels[h].lifted[pair{a, left}] = q
	}
	return q
}

// shrinkingCopies returns the cell one unit above a gap, given the cell just left of the result.
func (d *diagram) shrinkingCopies(h int, left state) state {
	if h == 0 || left == full {
		return full
	}
	if d.copies[left] == empty {
		first, nextSource := d.coarsen(h, left), d.states[left][1]
		if d.family == tame {
			nextSource = first
		}
		q := d.join(h, first, d.shrinkingCopies(h-1, nextSource))
		d.copies[left] = q
	}
	return d.copies[left]
}

package check

// A diagram builds the tame or the meek numbers of a grid as a graph, in which equal sets are one state.
type diagram struct {
	*family
	step   *step
	states graph
	levels []level // by height
}

const full state = 1

// A level remembers what has been computed at one height.
type level struct {
	joined, lifted   map[pair]state
	coarse, copies   map[state]state
	point, firstUnit state // the sets {0} and [0, 1)
}

// unit returns the members of [n, n+1) on a grid.
func (f *family) unit(s *step, n, grid int) (graph, state) {
	if s.diagrams == nil {
		s.diagrams = map[*family]*diagram{}
	}
	if s.diagrams[f] == nil {
		s.diagrams[f] = &diagram{f, s, graph{{empty, empty}, {full, full}}, []level{{point: full, firstUnit: full}}}
	}
	d := s.diagrams[f]
	for h := len(d.levels); h <= grid; h++ {
		below := d.levels[h-1]
		d.levels = append(d.levels, level{
			joined: map[pair]state{{empty, empty}: empty, {full, full}: full}, lifted: map[pair]state{},
			coarse: map[state]state{}, copies: map[state]state{},
		})
		d.levels[h].point, d.levels[h].firstUnit = d.join(h, below.point, empty), d.join(h, below.point, below.firstUnit)
	}
	unit := d.levels[grid].firstUnit
	for range n {
		unit = d.lift(grid, unit, unit)
	}
	return d.states, unit
}

// remember returns memory[key], and computes it the first time.
func remember[K comparable](d *diagram, memory map[K]state, key K, compute func() state) state {
	q, known := memory[key]
	if !known {
		d.step.spend(nodeWork)
		q = compute()
		memory[key] = q
	}
	return q
}

func (d *diagram) join(h int, lower, upper state) state {
	return remember(d, d.levels[h].joined, pair{lower, upper}, func() state {
		d.states = append(d.states, [2]state{lower, upper})
		return state(len(d.states) - 1)
	})
}

// coarsen keeps the even members of a and halves them, which gives a set of height h-1.
func (d *diagram) coarsen(h int, a state) state {
	if h == 1 || a <= full {
		return d.states[a][0]
	}
	return remember(d, d.levels[h].coarse, a, func() state {
		return d.join(h-1, d.coarsen(h-1, d.states[a][0]), d.coarsen(h-1, d.states[a][1]))
	})
}

// lift returns the cell one unit above the cell a, given the cell just left of the result.
func (d *diagram) lift(h int, a, left state) state {
	if h == 0 || a == full || left == full {
		return full
	}
	if a == d.levels[h].point {
		return d.shrinkingCopies(h, left)
	}
	return remember(d, d.levels[h].lifted, pair{a, left}, func() state {
		lower := d.lift(h-1, d.states[a][0], d.states[left][1])
		return d.join(h, lower, d.lift(h-1, d.states[a][1], lower))
	})
}

// shrinkingCopies returns the cell one unit above a gap, given the cell just left of the result.
func (d *diagram) shrinkingCopies(h int, left state) state {
	if h == 0 || left == full {
		return full
	}
	return remember(d, d.levels[h].copies, left, func() state {
		first := d.coarsen(h, left)
		if d.family == tame {
			return d.join(h, first, d.shrinkingCopies(h-1, first))
		}
		return d.join(h, first, d.shrinkingCopies(h-1, d.states[left][1]))
	})
}

package atlas

import "context"

// An order is a relation between states, by rows and by columns: up has (s, t) and down has (t, s) if s is within t.
type order struct {
	up, down matrix
}

// inclusions says which states are within which, at the greatest height where both are in use.
func (a *automaton) inclusions(ctx context.Context, report func(done float64)) (*order, error) {
	// Each step up transposes, so a row lists supersets at even heights and subsets at odd ones.
	var found [2]matrix
	size := len(a.states)
	found[0].resize(size, size)
	found[1].resize(size, size)
	var current, next matrix
	current.resize(2, 2)
	current.words[empty], current.words[full] = 0b11, 0b10
	total, done := a.orderCost(), 0.0
	for h := 1; h <= a.grid; h++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		l := &a.layers[h]
		stepUp(&current, &next, l.sets)
		current, next = next, current
		older := 0
		if h < a.grid {
			older = len(a.layers[h+1].of)
		}
		record(&found[h%2], &current, l.of, older)
		done += float64(len(l.sets) * len(l.sets))
		report(done / total)
	}

	byBirth := make([]node, size)
	for s, place := range a.sorted {
		byBirth[place] = node(s)
	}
	// With A for found[0] and B for found[1], the relation is A or the transpose of B.
	var o order
	o.up.transposeFrom(&found[1], identity(size))
	for i, word := range o.up.words {
		found[0].words[i] |= word
	}
	found[1].transposeFrom(&found[0], byBirth)
	o.up.transposeFrom(&found[1], byBirth)
	o.down = found[0]
	o.down.transposeFrom(&o.up, identity(size))
	return &o, nil
}

func (a *automaton) orderCost() (cost float64) {
	for _, l := range a.layers {
		cost += float64(len(l.sets) * len(l.sets))
	}
	return cost
}

func identity(size int) []node {
	all := make([]node, size)
	for i := range all {
		all[i] = node(i)
	}
	return all
}

// stepUp sets bit (i, j) of next if below relates both halves of set j to those of set i.
func stepUp(below, next *matrix, sets []halves) {
	next.resize(len(sets), len(sets))
	var sides [2][]node
	for _, parts := range sets {
		sides[0], sides[1] = append(sides[0], parts[0]), append(sides[1], parts[1])
	}
	inParallel(next.width, len(sets), func(from, to int) {
		lo, hi := make([]uint64, 64*below.width), make([]uint64, 64*below.width)
		for w := from; w < to; w++ {
			end := min(64*w+64, len(sets))
			below.columns(sides[0][64*w:end], lo)
			below.columns(sides[1][64*w:end], hi)
			for i, parts := range sets {
				next.words[i*next.width+w] = lo[parts[0]] & hi[parts[1]]
			}
		}
	})
}

// record copies from one layer's relation every pair of states in which one is not among the older.
func record(found, relation *matrix, of []node, older int) {
	inParallel(len(of), len(of)-older, func(from, to int) {
		for s := from; s < to; s++ {
			source, target := relation.row(of[s]), found.row(node(s))
			t := older
			if s >= older {
				t = 0
			}
			for t < len(of) {
				w, word := t>>6, uint64(0)
				for end := min(64*w+64, len(of)); t < end; t++ {
					word |= source[of[t]>>6] >> (of[t] & 63) & 1 << (t & 63)
				}
				target[w] |= word
			}
		}
	})
}

package atlas

import "context"

// An order is a relation between states, by rows and by columns: up has (s, t) and down has (t, s) if s is within t.
type order struct {
	up, down *matrix
}

// inclusions says which states are within which, at the greatest height where both are in use.
func (a *automaton) inclusions(ctx context.Context, report func(done float64)) (*order, error) {
	size := len(a.states)
	o := &order{byRows(size), byRows(size)}
	// Each step up transposes, so a row lists supersets at even heights and subsets at odd ones.
	found := [2]*matrix{inStrips(size, o.up.words), inStrips(size, o.down.words)}
	storage := [2][]uint64{make([]uint64, len(o.up.words)), make([]uint64, len(o.up.words))}
	current := inStrips(2, storage[0])
	current.words[empty], current.words[full] = 0b11, 0b10
	scratch := newScratch(size)
	var total, done float64
	for _, l := range a.layers {
		total += float64(len(l.sets) * len(l.sets))
	}
	for h := 1; h <= a.grid; h++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		l, older := &a.layers[h], 0
		if h < a.grid {
			older = len(a.layers[h+1].of)
		}
		next := inStrips(len(l.sets), storage[h%2])
		stepUp(current, next, l.sets, scratch)
		current = next
		record(found[h%2], current, l.of, older)
		done += float64(len(l.sets) * len(l.sets))
		report(done / total)
	}

	// Join the two halves of the relation, and renumber the states from their order of birth.
	unchanged, byBirth := make([]node, size), make([]node, size)
	for s, place := range a.sorted {
		unchanged[s], byBirth[place] = node(s), node(s)
	}
	joined, half := inStrips(size, storage[0]), inStrips(size, storage[1])
	joined.transposeFrom(found[1], unchanged)
	for i, word := range found[0].words {
		joined.words[i] |= word
	}
	half.transposeFrom(joined, byBirth)
	o.up.transposeFrom(half, byBirth)
	o.down.transposeFrom(o.up, unchanged)
	return o, nil
}

// stepUp sets bit (i, j) of next if below relates both halves of set j to those of set i.
func stepUp(below, next *matrix, sets []halves, scratch *scratchPool) {
	inParallel(next.width, len(sets), func(from, to int) {
		columns := scratch.get()
		defer scratch.Put(columns)
		lower, upper := columns[0], columns[1]
		for w := from; w < to; w++ {
			var sides [2][64]node
			block := sets[64*w : min(64*w+64, len(sets))]
			for j, parts := range block {
				sides[0][j], sides[1][j] = parts[0], parts[1]
			}
			below.columns(sides[0][:len(block)], lower)
			below.columns(sides[1][:len(block)], upper)
			strip := next.strip(w)
			for i, parts := range sets {
				strip[i] = lower[parts[0]] & upper[parts[1]]
			}
		}
	})
}

// record copies from one layer's relation every pair of states in which one is not among the older.
func record(found, relation *matrix, of []node, older int) {
	inParallel(older, len(of)-older, func(from, to int) {
		for t := older; t < len(of); t++ {
			source, target, shift := relation.strip(int(of[t]>>6)), found.strip(t >> 6)[from:to], of[t]&63
			for s, set := range of[from:to] {
				target[s] |= source[set] >> shift & 1 << (t & 63)
			}
		}
	})
	inParallel(len(of)-older, len(of), func(from, to int) {
		source := make([]uint64, relation.width)
		for s := older + from; s < older+to; s++ {
			for w := range source {
				source[w] = *relation.word(of[s], w)
			}
			for w := 0; 64*w < len(of); w++ {
				var word uint64
				for t, set := range of[64*w : min(64*w+64, len(of))] {
					word |= source[set>>6] >> (set & 63) & 1 << (t & 63)
				}
				*found.word(node(s), w) |= word
			}
		}
	})
}

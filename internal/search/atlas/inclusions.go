package atlas

import (
	"context"
	"encoding/binary"
	"math/bits"
)

// An inclusionSearch proves that states are within others, either half by half or through a state between them.
type inclusionSearch struct {
	*automaton
	holds *order // true at the current height; it grows by the pairs that are met
	met   *order // the pairs that have a hint already
}

// appendHints writes a hint for every pair that is neither trivial nor met before.
func (s *inclusionSearch) appendHints(
	ctx context.Context, hints []byte, pairs [][]halves, report func(done float64),
) ([]byte, error) {
	s.met = &order{byRows(len(s.states)), byRows(len(s.states))}
	var stack, owed []halves
	for h := s.grid - 1; h >= 0; h-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for stack, owed = append(append(stack, pairs[h]...), owed...), owed[:0]; len(stack) > 0; {
			a, b := stack[len(stack)-1][0], stack[len(stack)-1][1]
			stack = stack[:len(stack)-1]
			if a == b || a == empty || int(s.solid[b]) >= h || s.met.up.has(a, b) {
				continue
			}
			middle, found := s.middle(a, b)
			for _, o := range []*order{s.holds, s.met} {
				o.up.set(a, b)
				o.down.set(b, a)
			}
			if found {
				hints = binary.AppendUvarint(hints, uint64(min(2*span(a, middle)-1, 2*span(middle, b))))
				stack = append(stack, halves{a, middle}, halves{middle, b})
				continue
			}
			hints = append(hints, 0)
			owed = append(owed, halves{s.states[a][0], s.states[b][0]}, halves{s.states[a][1], s.states[b][1]})
		}
		pairs[h] = nil
		report(float64(len(s.layers[h].of)) / float64(len(s.states)))
	}
	return hints, nil
}

func span(a, b node) node { return max(a-b, b-a) }

// middle finds a state between a and b, in number and by inclusion, that leaves the least still to prove.
func (s *inclusionSearch) middle(a, b node) (node, bool) {
	metAbove, metBelow := s.met.up.row(a), s.met.down.row(b)
	if both, found := nearest(metAbove, metBelow, a, b); found {
		return both, true
	}
	nearB, afterA := nearest(metAbove, s.holds.down.row(b), b, a)
	nearA, beforeB := nearest(metBelow, s.holds.up.row(a), a, b)
	if afterA && (!beforeB || span(nearB, b) < span(nearA, a)) {
		return nearB, true
	}
	return nearA, beforeB
}

// nearest returns the bit of both rows that is strictly between from and to, and closest to from.
func nearest(row, other []uint64, from, to node) (node, bool) {
	if from < to {
		mask := ^uint64(1) << (from & 63)
		for w := from >> 6; w <= to>>6; w, mask = w+1, ^uint64(0) {
			if word := row[w] & other[w] & mask; word != 0 {
				bit := w<<6 + node(bits.TrailingZeros64(word))
				return bit, bit < to
			}
		}
		return 0, false
	}
	mask := uint64(1)<<(from&63) - 1
	for w := from >> 6; w >= to>>6; w, mask = w-1, ^uint64(0) {
		if word := row[w] & other[w] & mask; word != 0 {
			bit := w<<6 + node(bits.Len64(word)-1)
			return bit, bit > to
		}
	}
	return 0, false
}

package prover

import (
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// cover proves that no gap from a dyadic z >= 0 on is longer than g, one cell at a time.
// If that is false, it returns nil and the start of a cell whose first gap is longer.
func (w *worker) cover(z, g number) (line *proof.Line, longer number) {
	var starts []number
	var bounds []*proof.Line
	for ; len(starts) == 0 || !isInteger(starts[len(starts)-1]); z = cellEnd(z) {
		var bound *proof.Line
		if last := len(starts) - 1; last >= 0 {
			bound = w.boundAfterCell(starts[last], g, bounds[last])
		}
		if bound == nil {
			bound = w.boundLine(z, g)
		}
		if bound == nil {
			return nil, z
		}
		w.meter.Line(0, z, g)
		starts, bounds = append(starts, z), append(bounds, bound)
	}
	var later []*proof.Line
	for i, start := range slices.Backward(starts) {
		later = []*proof.Line{boundBy("maxgap.cell", start, g, append(bounds[i:i+1:i+1], later...)...)}
	}
	return later[0], zero
}

// coverFrom is [worker.cover] for any r. It takes a z up to r, or the first fusible number from r on.
func (w *worker) coverFrom(r, z, g number) (line *proof.Line, longer number) {
	switch line, longer = w.cover(z, g); {
	case line == nil || z.Equal(r):
		return line, longer
	case r.Less(z):
		return boundBy("maxgap.from", r, g, line, w.weakSucc(r).Line), zero
	}
	return boundBy("maxgap.from", r, g, line), zero
}

// narrow halves the cell that holds r until it starts at r, or is one gap, or its start is enough.
// It shows each new end to visit. It returns that start, or the end of that gap.
func (w *worker) narrow(r number, visit func(end number), enough func(start number) bool) number {
	if r.Sign() <= 0 {
		return zero
	}
	start, length := roundDown(r, 0), one
	for visit(start.Add(length)); !start.Equal(r) && !enough(start); length = length.Shift(-1) {
		w.meter.Line(0, start)
		middle := start.Add(length.Shift(-1))
		if _, inside := w.gapAround(middle); inside {
			return start.Add(length)
		}
		if r.Less(middle) {
			visit(middle)
		} else {
			start = middle
		}
	}
	return start
}

// maxGap finds the longest of the first gaps of the cells that make up the numbers from r on.
func (w *worker) maxGap(r number) proof.Claim {
	w.requireWritable(question(cert.KindMaxGap, r))
	var best, longest number
	consider := func(y number) {
		if gap := w.quickGap(y); gap != nil && longest.Less(gap.Number) {
			best, longest = y, gap.Number
		}
	}
	start := w.narrow(r, consider, func(start number) bool {
		if longest.Sign() == 0 {
			// If this gap is out of reach, so are all the shorter ones in its cell.
			w.gap(start)
			return false
		}
		return w.boundLine(start, longest) != nil
	})
	if !start.Less(r) && (longest.Sign() == 0 || w.boundLine(start, longest) == nil) {
		best = start
	}
	for {
		gap := w.gap(best)
		line, longer := w.coverFrom(r, start, numberOf(gap))
		if line != nil {
			return answered(question(cert.KindMaxGap, r), gap.Statement.Value, "maxgap.first", w.member(best), gap.Line, line)
		}
		best = longer
	}
}

// maxGapBound decides maxgap(r) <= g. A false bound comes with the longest gap.
func (w *worker) maxGapBound(q cert.Statement) []proof.Claim {
	if r, g := q.Numbers[0], q.Numbers[1]; g.Sign() > 0 {
		start := three
		if r.Less(three) || w.inheritedBound(three, g) == nil {
			start = w.narrow(r, func(number) {}, func(start number) bool { return w.boundLine(start, g) != nil })
		}
		if line, _ := w.coverFrom(r, start, g); line != nil {
			return []proof.Claim{stated(q, truth(true), line)}
		}
	}
	longest := w.maxGap(q.Numbers[0])
	return []proof.Claim{answered(q, truth(!q.Numbers[1].Less(numberOf(longest))), "maxgap.bound", longest.Line), longest}
}

// lastGap halves its way to the last cell whose first gap is as long as 2^-n.
func (w *worker) lastGap(n number) proof.Claim {
	grid := gridOf(n)
	shorter := exact.Pow2(-grid - 1)
	x := zero
	moveOn := func(step number) bool {
		_, long := w.gapAround(x.Add(step).Add(shorter))
		if long {
			x = x.Add(step)
		}
		return long
	}
	for moveOn(one) {
	}
	for digit := 1; digit <= grid; digit++ {
		moveOn(exact.Pow2(-digit))
	}
	gap := w.gap(x)
	later, _ := w.cover(x.Add(numberOf(gap)), shorter)
	return answered(question(cert.KindLastGap, n), amount(x), "lastgap.last", w.member(x), gap.Line, later)
}

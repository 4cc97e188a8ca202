package fusible

import (
	"context"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
)

// Count returns how many fusible multiples of 2^-grid lie below r.
// Beyond 2 its time and memory grow a little faster than the cube of the grid.
func Count(ctx context.Context, grid int, r exact.Number) (*big.Int, error) {
	return search(ctx, func(meter *effort.Meter) *big.Int { return count(meter, grid, r) })
}

func count(meter *effort.Meter, grid int, r exact.Number) *big.Int {
	requireGrid(grid, cert.MaxGrid)
	total := new(big.Int)
	if r.Sign() <= 0 {
		return total
	}
	points, ok := r.Neg().Shift(grid).Floor()
	if !ok {
		effort.GiveUp("the count has too many digits to write")
	}
	if two.Less(r) {
		// The diagram of [2, 3) takes more joins than this, so a grid that is far too fine is refused at once.
		cube := int64(grid) * int64(grid) * int64(grid)
		if cube/16*joinWork > meter.Lines()*effort.LineWork {
			effort.GiveUp("grid %d is too fine to count beyond 2 within the budget (--limit-scale and --memory together raise it)", grid)
		}
	}
	d, unit := newDiagram(meter, grid)
	whole := new(big.Int).Lsh(big.NewInt(1), uint(grid))
	// Every unit after a full one is full.
	for points.Neg(points); unit != full; unit = d.lift(grid, unit, unit) {
		if points.Cmp(whole) <= 0 {
			return total.Add(total, d.countBelow(unit, points))
		}
		total.Add(total, d.countBelow(unit, whole))
		points.Sub(points, whole)
	}
	return total.Add(total, points)
}

// countBelow returns how many members of a unit are below a bound, which is at most its length.
// It goes down the levels with the number of times that each node lies wholly below the bound.
func (d *diagram) countBelow(unit node, bound *big.Int) *big.Int {
	top := len(d.levels) - 1
	times, edge := make([]big.Int, len(d.levels[top].nodes)), unit
	times[unit].SetUint64(uint64(bound.Bit(top)))
	for h := top; h > 0; h-- {
		d.meter.Poll()
		nodes, below := d.levels[h].nodes, make([]big.Int, len(d.levels[h-1].nodes))
		below[nodes[edge][0]].SetUint64(uint64(bound.Bit(h - 1)))
		for n := range times {
			for _, half := range nodes[n] {
				below[half].Add(&below[half], &times[n])
			}
		}
		times, edge = below, nodes[edge][bound.Bit(h-1)]
	}
	return &times[full]
}

package atlas

import (
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

// Count returns how many points of a grid, no finer than its own, the guess holds below r <= 3.
func (g *Guess) Count(grid int, r exact.Number) *big.Int {
	total := new(big.Int)
	if r.Sign() <= 0 {
		return total
	}
	sizes := make([]map[node]*big.Int, grid+1)
	var size func(h int, a node) *big.Int
	size = func(h int, a node) *big.Int {
		if a <= full {
			return new(big.Int).Lsh(big.NewInt(int64(a)), uint(h))
		}
		if sizes[h] == nil {
			sizes[h] = map[node]*big.Int{}
		}
		if parts := g.levels[h].nodes[a]; sizes[h][a] == nil {
			sizes[h][a] = new(big.Int).Add(size(h-1, parts[0]), size(h-1, parts[1]))
		}
		return sizes[h][a]
	}
	bound := pointsBelow(grid, r)
	whole := int(new(big.Int).Rsh(bound, uint(grid)).Int64())
	for i, unit := range g.unitsOn(grid) {
		if i < whole {
			total.Add(total, size(grid, unit))
		}
		for h := grid; i == whole && h > 0; h-- {
			parts := g.levels[h].nodes[unit]
			if unit = parts[bound.Bit(h-1)]; bound.Bit(h-1) == 1 {
				total.Add(total, size(h-1, parts[0]))
			}
		}
	}
	return total
}

func (g *Guess) unitsOn(grid int) [3]node {
	units := g.units
	for h := g.Grid; h > grid; h-- {
		for i, unit := range units {
			units[i] = g.coarsen(h, unit)
		}
	}
	return units
}

// LastGap returns where the last gap of length 2^-n starts, for 1 <= n < the grid of a whole guess.
// That is one step before the last hole of grid n+1.
func (g *Guess) LastGap(n int) exact.Number {
	units := g.unitsOn(n + 1)
	last := len(units) - 1
	for units[last] == full {
		last--
	}
	hole, a := big.NewInt(int64(last)), units[last]
	for h := n + 1; h > 0; h-- {
		parts := g.levels[h].nodes[a]
		if hole, a = hole.Lsh(hole, 1), parts[0]; parts[1] != full {
			hole, a = hole.SetBit(hole, 0, 1), parts[1]
		}
	}
	return exact.FromInt(hole.Sub(hole, big.NewInt(1))).Shift(-n - 1)
}

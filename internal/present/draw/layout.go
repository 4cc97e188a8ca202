package draw

import (
	"cmp"
	"slices"

	"github.com/fusecert/fusecert/internal/search/recipe"
)

// A place is a node of a tree's picture, or a point where the edges to a lower node pass through a layer.
// All edges to one node share these points, so they run down in one lane.
type place struct {
	step         int
	passing      bool
	width, x     float64
	order        int // within its layer
	above, below []*place
}

// A layout has a layer of places for each height, from the leaf up.
type layout [][]*place

const (
	placeSpacing = 20.0
	orderRounds  = 24
	spreadRounds = 200
)

// layOut places the steps of a recipe, given their widths. It returns the width of the whole, which starts at 0.
func layOut(r recipe.Recipe, widths []float64) (layers layout, width float64) {
	heights := r.Heights()
	layers = make(layout, r.Height()+1)
	lanes := make([][]*place, len(r))
	for i, s := range r {
		node := &place{step: i, width: widths[i]}
		lanes[i], layers[heights[i]] = []*place{node}, append(layers[heights[i]], node)
		if i == 0 {
			continue
		}
		for _, child := range slices.Compact([]int{s.First, s.Second}) {
			for h := heights[child] + len(lanes[child]); h < heights[i]; h++ {
				point := &place{step: child, passing: true}
				link(point, lanes[child][len(lanes[child])-1])
				lanes[child], layers[h] = append(lanes[child], point), append(layers[h], point)
			}
			link(node, lanes[child][heights[i]-1-heights[child]])
		}
	}
	layers.untangle()
	return layers, layers.spread()
}

func link(upper, lower *place) {
	upper.below, lower.above = append(upper.below, lower), append(lower.above, upper)
}

func renumber(layer []*place) {
	for i, p := range layer {
		p.order = i
	}
}

// untangle orders the layers for few crossings. It sweeps up and down, and keeps the best order that it meets.
func (l layout) untangle() {
	best, fewest := make(layout, len(l)), -1
	for _, layer := range l {
		renumber(layer)
	}
	for round := 0; round < orderRounds && fewest != 0; round++ {
		for i := range l {
			if round%2 == 0 {
				sortByNeighbours(l[len(l)-1-i], func(p *place) []*place { return p.above })
			} else {
				sortByNeighbours(l[i], func(p *place) []*place { return p.below })
			}
		}
		for l.swapNeighbours(false) {
		}
		if count := l.crossings(); fewest < 0 || count < fewest {
			for i, layer := range l {
				best[i], fewest = slices.Clone(layer), count
			}
		}
		l.swapNeighbours(round%4 >= 2)
	}
	for i, layer := range best {
		l[i] = layer
		renumber(layer)
	}
}

func sortByNeighbours(layer []*place, neighbours func(*place) []*place) {
	centre := func(p *place) (mean float64) {
		for _, q := range neighbours(p) {
			mean += float64(q.order) / float64(len(neighbours(p)))
		}
		return mean
	}
	slices.SortStableFunc(layer, func(p, q *place) int { return cmp.Compare(centre(p), centre(q)) })
	renumber(layer)
}

// swapNeighbours swaps places that are side by side where that saves crossings, or also where it costs none.
func (l layout) swapNeighbours(onTies bool) (swapped bool) {
	for _, layer := range l {
		for i := 1; i < len(layer); i++ {
			p, q := layer[i-1], layer[i]
			now := inversions(p.above, q.above) + inversions(p.below, q.below)
			after := inversions(q.above, p.above) + inversions(q.below, p.below)
			if after < now || onTies && after == now && now > 0 {
				layer[i-1], layer[i], p.order, q.order, swapped = q, p, i, i-1, true
			}
		}
	}
	return swapped
}

// inversions counts the crossings between the edges of two places, given where those of the left and the right one end.
func inversions(left, right []*place) (count int) {
	for _, p := range left {
		for _, q := range right {
			if p.order > q.order {
				count++
			}
		}
	}
	return count
}

func (l layout) crossings() (count int) {
	for _, layer := range l {
		for i, p := range layer {
			for _, q := range layer[i+1:] {
				count += inversions(p.below, q.below)
			}
		}
	}
	return count
}

// spread pulls each place toward its neighbours, and returns the width of the whole.
func (l layout) spread() (width float64) {
	for range spreadRounds {
		for _, layer := range l {
			settle(layer)
		}
	}
	left, right := l[0][0].x, l[0][0].x
	places := slices.Concat(l...)
	for _, p := range places {
		left, right = min(left, p.x-p.width/2), max(right, p.x+p.width/2)
	}
	for _, p := range places {
		p.x -= left
	}
	return right - left
}

// pull returns the mean position of the neighbours of p, and their weight. Lanes pull hardest, so that they run straight.
func (p *place) pull() (x, weight float64) {
	weight = 0.01
	x = p.x * weight
	for _, q := range slices.Concat(p.above, p.below) {
		strength := 1.0
		if p.passing && q.passing {
			strength = 12
		}
		x, weight = x+strength*q.x, weight+strength
	}
	return x / weight, weight
}

// settle moves a layer as near to its pulls as its order and spacing allow. Places that would collide move as a block.
func settle(layer []*place) {
	type block struct {
		start         int
		shift, weight float64
	}
	var blocks []block
	packed := make([]float64, len(layer))
	for i, p := range layer {
		if i > 0 {
			packed[i] = packed[i-1] + (layer[i-1].width+p.width)/2 + placeSpacing
		}
		x, weight := p.pull()
		b := block{i, x - packed[i], weight}
		for ; len(blocks) > 0 && blocks[len(blocks)-1].shift > b.shift; blocks = blocks[:len(blocks)-1] {
			a := blocks[len(blocks)-1]
			b = block{a.start, (a.shift*a.weight + b.shift*b.weight) / (a.weight + b.weight), a.weight + b.weight}
		}
		blocks = append(blocks, b)
	}
	for _, b := range blocks {
		for i := b.start; i < len(layer); i++ {
			layer[i].x = packed[i] + b.shift
		}
	}
}

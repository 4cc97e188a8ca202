package recipe

import "slices"

// thinned returns recipes for the last of some rising values, each of which is 0 or a fuse of earlier ones.
// It drops values while the rest can still be made, once from the top down and once from the bottom up.
func thinned(values []number, oneEnd bool) []Recipe {
	ways := waysToMake(values, oneEnd)
	var upward []int
	for i := 1; i < len(values)-1; i++ {
		upward = append(upward, i)
	}
	downward := slices.Clone(upward)
	slices.Reverse(downward)

	var recipes []Recipe
	for _, order := range [][]int{downward, upward} {
		dropped := make([]bool, len(values))
		for _, i := range order {
			dropped[i] = true
			_, possible := lowestSteps(ways, dropped)
			dropped[i] = possible
		}
		steps, _ := lowestSteps(ways, dropped)
		r, index := Recipe{{}}, map[int]int{0: 0, Unlit: Unlit}
		for i := 1; i < len(values); i++ {
			if s := steps[i]; !dropped[i] {
				index[i] = len(r)
				r = append(r, Step{s.Value, index[s.First], index[s.Second]})
			}
		}
		recipes = append(recipes, r)
	}
	return recipes
}

// waysToMake lists, for each of some rising values, the steps that make it from earlier ones.
func waysToMake(values []number, oneEnd bool) [][]Step {
	ways := make([][]Step, len(values))
	for i, z := range values {
		sum := z.Shift(1).Sub(one)
		for low, high := 0, i-1; low <= high; {
			switch values[low].Add(values[high]).Cmp(sum) {
			case -1:
				low++
			case 1:
				high--
			default:
				// As the later value is below z, the two are less than 1 apart.
				ways[i] = append(ways[i], Step{z, low, high})
				low++
			}
		}
		if start, found := slices.BinarySearchFunc(values, z.Sub(one), number.Cmp); found && oneEnd {
			ways[i] = append(ways[i], Step{z, start, Unlit})
		}
	}
	return ways
}

// lowestSteps picks the lowest way to each value without the dropped ones, and reports whether the last has one.
func lowestSteps(ways [][]Step, dropped []bool) (steps []Step, possible bool) {
	never := len(ways)
	steps, heights := make([]Step, len(ways)), make([]int, len(ways))
	for i := 1; i < len(ways); i++ {
		if heights[i] = never; dropped[i] {
			continue
		}
		for _, way := range ways[i] {
			if height := 1 + max(heights[way.First], heights[max(way.Second, 0)]); height < heights[i] {
				steps[i], heights[i] = way, height
			}
		}
	}
	return steps, heights[len(ways)-1] < never
}

package check

// A sum holds at height h if, for x in X and y in Y with carry * 2^h <= x + y < (carry + 1) * 2^h,
// x + y - carry * 2^h is in Z. A strict sum speaks only of x > y.
// Whatever is checked at a height is shown for that height and all below.
type sum struct {
	x, y, z state
	carry   int8
	strict  bool
}

// A pair holds at a height if the first state is within the second.
type pair [2]state

// checkSums checks that the atlas is closed under fusing, given the pairs that it returns for each height.
func (a *atlas) checkSums(s *step) [][]pair {
	pairs := make([][]pair, a.grid)
	var lemmas, cited []sum
	var hints []int
	cases := a.goals()
	for h := a.grid - 1; h >= 0; h-- {
		older := len(lemmas)
		cited, hints = cited[:0], hints[:0]
		for _, k := range cases {
			if k.x == empty || k.y == empty || a.solid[k.z] >= h {
				continue
			}
			if hint := s.hint(2*(older+len(cases)) + 1); hint == 0 {
				s.spend(5 * caseWork)
				lemmas = append(lemmas, k)
			} else {
				s.spend(3 * caseWork)
				cited, hints = append(cited, k), append(hints, hint-1)
			}
		}
		pairs[h] = make([]pair, 0, 3*len(cited))
		for i, k := range cited {
			l := cite(lemmas, hints[i]/2, hints[i]%2 == 1, k)
			pairs[h] = append(pairs[h], pair{k.x, l.x}, pair{k.y, l.y}, pair{l.z, k.z})
		}
		cases = cases[:0]
		for _, l := range lemmas[older:] {
			require(l.z != empty || l.carry == 1 || l.strict, "wanted a closed set, found a fuse outside it at height %d", h)
			cases = a.appendCases(cases, l)
		}
	}
	return pairs
}

// goals: x in unit i and y in unit j fuse into the half-unit numbered i + j + 1 + carry.
// For j = i + 1, they are less than 1 apart when the fraction of x is above that of y.
func (a *atlas) goals() (goals []sum) {
	for target := 1; target < 6; target++ {
		for carry := range min(2, target) {
			i, j := (target-1-carry)/2, (target-carry)/2
			goals = append(goals, sum{a.units[i], a.units[j], a.states[a.units[target/2]][target%2], int8(carry), i < j})
		}
	}
	return goals
}

// appendCases splits off the cases of a sum, by the top digits of x and y and the carry from the digits below.
func (a *atlas) appendCases(cases []sum, l sum) []sum {
	for digits := range int8(8) {
		x, y, carry := digits/4, digits/2%2, digits%2
		if total := x + y + carry; total/2 == l.carry && (x >= y || !l.strict) {
			cases = append(cases, sum{a.states[l.x][x], a.states[l.y][y], a.states[l.z][total%2], carry, l.strict && x == y})
		}
	}
	return cases
}

// cite returns a lemma, counted back from the latest. It gives the case if that has smaller X and Y and a larger Z.
func cite(lemmas []sum, back int, swap bool, k sum) sum {
	require(back < len(lemmas), "wanted one of %d lemmas, found number %d", len(lemmas), back)
	l := lemmas[len(lemmas)-1-back]
	require(l.carry == k.carry, "wanted a lemma with carry %d, found carry %d", k.carry, l.carry)
	require(!l.strict || k.strict, "wanted a lemma that is not strict, found a strict one")
	require(!l.strict || !swap, "wanted a lemma that can be swapped, found a strict one")
	if swap {
		l.x, l.y = l.y, l.x
	}
	return l
}

// checkInclusions checks each pair, either child by child or through a state that is numbered between the two.
func (a *atlas) checkInclusions(s *step, pairs [][]pair) {
	met := make(map[pair]struct{}, min(len(s.hints), 1<<12))
	var stack, owed []pair
	for h := a.grid - 1; h >= 0; h-- {
		for stack, owed = append(append(stack, pairs[h]...), owed...), owed[:0]; len(stack) > 0; {
			p := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if p[0] == p[1] || p[0] == empty || a.solid[p[1]] >= h {
				continue
			}
			if _, before := met[p]; before {
				continue
			}
			require(p[1] != empty, "wanted state %d to be within another, found the empty state", p[0])
			s.spend(pairWork)
			met[p] = struct{}{}
			distance := max(p[1]-p[0], p[0]-p[1])
			hint, toward := state(s.hint(2*int(distance)-1)), (p[1]-p[0])/distance
			inner, outer := a.states[p[0]], a.states[p[1]]
			switch {
			case hint == 0:
				owed = append(owed, pair{inner[0], outer[0]}, pair{inner[1], outer[1]})
			case hint%2 == 1:
				middle := p[0] + toward*(hint+1)/2
				stack = append(stack, pair{p[0], middle}, pair{middle, p[1]})
			default:
				middle := p[1] - toward*hint/2
				stack = append(stack, pair{p[0], middle}, pair{middle, p[1]})
			}
		}
	}
}

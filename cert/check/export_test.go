package check

import "github.com/fusecert/fusecert/cert"

// Arity returns how many ordinals and numbers a rule takes.
func Arity(name string) (ordinals, numbers int) { return rules[name].ordinals, rules[name].numbers }

// run checks lines up to the first that is rejected, and gives up after this much work.
func run(lines []cert.Line, work int64) (s *step) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, rejected := cause.(failure); !rejected {
				panic(cause)
			}
		}
	}()
	s = &step{work: work, diagrams: map[*family]*diagram{}}
	for _, line := range lines {
		s.apply(line)
	}
	return s
}

// Yields returns the kind of fact that a rule yields.
func Yields(name string) cert.Kind { return rules[name].kind }

// A Fact is what a line yields. Only one of kind compare has a comparison.
type Fact struct {
	cert.Statement
	Comparison cert.Comparison
}

// Facts returns what each line yields, up to the first line that is rejected.
func Facts(lines []cert.Line, work int64) (facts []Fact) {
	for _, f := range run(lines, work).facts {
		facts = append(facts, Fact{f.Statement, f.comparison})
	}
	return facts
}

// AtlasPoints says which points of its grid in [0, 3) an atlas line holds. It returns nil if the line is rejected.
func AtlasPoints(line cert.Line, work int64) (held []bool) {
	for _, f := range run([]cert.Line{line}, work).facts {
		for point := range 3 << f.atlas.grid {
			q := f.atlas.units[point>>f.atlas.grid]
			for digit := f.atlas.grid - 1; digit >= 0; digit-- {
				q = f.atlas.states[q][point>>digit&1]
			}
			held = append(held, q != empty)
		}
	}
	return held
}

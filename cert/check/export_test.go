package check

import (
	"maps"
	"slices"

	"github.com/fusecert/fusecert/cert"
)

// RuleNames returns the name of every rule, sorted.
func RuleNames() []string { return slices.Sorted(maps.Keys(rules)) }

// Arity returns how many ordinals and numbers a rule takes.
func Arity(name string) (ordinals, numbers int) { return rules[name].ordinals, rules[name].numbers }

// Facts returns what each line yields, up to the first line that is rejected. It gives up after this much work.
func Facts(lines []cert.Line, work int64) (facts []cert.Statement) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, rejected := cause.(failure); !rejected {
				panic(cause)
			}
		}
	}()
	s := &step{work: work, diagrams: map[*family]*diagram{}}
	for _, line := range lines {
		s.apply(line)
		facts = append(facts, s.Statement)
	}
	return facts
}

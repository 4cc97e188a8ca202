package table

import (
	"regexp"
	"sync"
)

// pattern compiles an expression on first use, so that a run that reads no table pays nothing.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

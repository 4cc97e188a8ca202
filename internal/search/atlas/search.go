package atlas

import (
	"context"
	"fmt"

	"github.com/fusecert/fusecert/exact"
)

// A NotClosedError names two members of a guess whose fuse is outside it.
type NotClosedError struct {
	X, Y exact.Number
}

// Fuse returns the fusible number that the guess lacks.
func (e *NotClosedError) Fuse() exact.Number { return e.X.Add(e.Y).Add(exact.Int(1)).Shift(-1) }

func (e *NotClosedError) Error() string {
	return fmt.Sprintf("the guess is not closed: it holds %s and %s, but not their fuse", e.X, e.Y)
}

// Search returns the hints of an atlas line for the region, or a [NotClosedError].
// It calls report with the share of the work that is done. The hints do not depend on the number of cores.
func Search(ctx context.Context, region Region, memory int64, report func(done float64)) ([]byte, error) {
	phase := func(from, to float64) func(float64) {
		return func(done float64) { report(from + (to-from)*done) }
	}
	report(0)
	a, err := newAutomaton(ctx, region)
	if err != nil {
		return nil, err
	}
	if needed := costOf(float64(len(a.states)), float64(a.grid)).Memory; needed > memory {
		return nil, fmt.Errorf("the atlas of grid %d needs about %d MB (--memory raises the budget)", a.grid, needed>>20+1)
	}
	inclusions, err := a.inclusions(ctx, phase(0.15, 0.7))
	if err != nil {
		return nil, err
	}
	sums := sumSearch{automaton: a, order: inclusions}
	hints, err := sums.appendHints(ctx, a.appendStates(nil), phase(0.7, 0.85))
	if err != nil {
		return nil, err
	}
	return (&inclusionSearch{automaton: a, holds: inclusions}).appendHints(ctx, hints, sums.pairs, phase(0.85, 1))
}

package prover

import (
	"context"
	"errors"
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
)

// undecided returns the outcome of a claim whose search stopped: what a bound refutes after all,
// or else why it is undecided.
func (w *worker) undecided(ctx context.Context, c claim.Claim, cause error) Outcome {
	outcome := Outcome{Verdict: Undecided, Reason: w.explain(cause)}
	// A bound that is out of reach as well is just not given.
	_ = w.attempt(ctx, func() {
		q := c.Statement
		if q.Kind != cert.KindGap && q.Kind != cert.KindSucc {
			return
		}
		r := q.Numbers[0]
		gap := w.family(true).Gap(r)
		outcome.Instead = []string{answered(question(cert.KindGapBound, r, gap.Number), truth(true), "").Statement.String()}
	})
	return outcome
}

func (w *worker) explain(cause error) string {
	switch {
	case errors.Is(cause, context.Canceled):
		return "interrupted"
	case errors.Is(cause, context.DeadlineExceeded):
		return fmt.Sprintf("no proof was found within %v (--timeout raises this)", w.Timeout)
	}
	return cause.Error()
}

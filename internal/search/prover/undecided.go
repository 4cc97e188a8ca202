package prover

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/bounds"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// requireWritable stops the search at once if the answer to a question is sure to be out of reach.
// It advises a larger budget only if the largest might help.
func (w *worker) requireWritable(q cert.Statement) {
	term, bounded := termOf(q)
	if !bounded || !bounds.New(w.meter, w.quickAnswer).Unwritable(term) {
		return
	}
	largest := effort.NewMeter(w.ctx, cert.Limits{Scale: cert.MaxScale}, math.MaxInt64)
	if bounds.New(largest, w.quickAnswer).Unwritable(term) {
		effort.Unwritable(term)
	}
	effort.GiveUp("the proof of %s would outgrow its budget (--limit-scale and --memory together raise it)", short(term))
}

// bounds returns the search for comparisons, which gets only the exact values that have a short proof.
func (w *worker) bounds() *bounds.Search {
	if w.comparisons == nil {
		w.comparisons = bounds.New(w.meter, w.quickAnswer)
	}
	return w.comparisons
}

func (w *worker) quickAnswer(q cert.Statement) (p proof.Claim) {
	effort.Stop(w.meter.Try(quickLines, func() { p = w.step(claim.Claim{Statement: q}) }))
	return p
}

// unreached returns the outcome of an elementary claim whose search stopped. Bounds may still decide an assertion.
func (w *worker) unreached(ctx context.Context, c claim.Claim, cause error) Outcome {
	if outcome, found := w.byOtherRanks(ctx, c, cause); found {
		return outcome
	}
	q, relation, asserted := c.Statement, claim.Equal, c.Statement.Value.Number
	if kind, isBound := boundedKinds[q.Kind]; isBound {
		q, relation, asserted = question(kind, q.Numbers[0]), claim.LessEqual, q.Numbers[1]
	}
	term, bounded := termOf(q)
	var holds, decided bool
	e := w.newEvaluation(w)
	if bounded && !c.Asked {
		// Where this search stops as well, the first cause is the one to report.
		_ = w.attempt(ctx, func() {
			var x value
			if w.quickly(func() { x = e.unanswered(q) }) {
				holds, decided = e.byBounds(x, relation, numberValue(asserted))
			}
		})
	}
	switch {
	case decided && relation == claim.LessEqual:
		outcome := verdict(holds == c.Statement.Value.Truth, fmt.Sprint(holds))
		outcome.Proofs = e.proofs
		return outcome
	case decided && !holds:
		e.keep(w.bracket(ctx, term)...)
		return Outcome{Verdict: False, Proofs: e.proofs, Reason: "the true value is out of reach, but a bound rules this one out"}
	}
	return w.undecided(ctx, term, cause)
}

var boundedKinds = map[cert.Kind]cert.Kind{cert.KindGapBound: cert.KindGap, cert.KindMaxGapBound: cert.KindMaxGap}

// undecided says why a search stopped, with the best bounds on the term that was wanted, if there is one.
func (w *worker) undecided(ctx context.Context, wanted *cert.Expression, cause error) Outcome {
	if hopeless, ok := errors.AsType[*effort.UnwritableError](cause); ok && wanted == nil {
		wanted = hopeless.Term
	}
	if wanted == nil {
		return w.undecidedWith(nil, cause)
	}
	return w.undecidedWith(w.bracket(ctx, wanted), cause)
}

func (w *worker) undecidedWith(bounds []proof.Claim, cause error) Outcome {
	outcome := Outcome{Verdict: Undecided, Proofs: bounds, Reason: w.explain(cause)}
	for _, p := range bounds {
		outcome.Instead = append(outcome.Instead, p.Statement.String())
	}
	return outcome
}

// bracket proves the best bounds on a term. Those that are out of reach are just not given.
func (w *worker) bracket(ctx context.Context, term *cert.Expression) (proofs []proof.Claim) {
	_ = w.attempt(ctx, func() { proofs = w.bounds().Bracket(term) })
	return proofs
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

package prover

import (
	"context"
	"errors"
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/atlas"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// offerLines is the budget for finding each claim that is offered in place of an undecided one.
const offerLines = 1 << 15

// withoutAtlas returns the outcome of a claim whose search stopped: what the cause or a family's gap
// refutes after all, or else why it is undecided and what could be proved instead.
func (w *worker) withoutAtlas(ctx context.Context, c claim.Claim, cause error) Outcome {
	outcome := Outcome{Verdict: Undecided, Reason: w.explain(cause)}
	// An offer that is out of reach as well is just not made.
	_ = w.attempt(ctx, func() {
		q := c.Statement
		if open := (*atlas.NotClosedError)(nil); errors.As(cause, &open) {
			onGrid := !q.Numbers[0].Less(exact.FromInt(open.Fuse().Exponent()))
			if onGrid && (q.Kind == cert.KindConjecture || q.Kind == cert.KindAgree) {
				outcome = w.judge(c, w.disagreement(q, open))
			}
			return
		}
		switch q.Kind {
		case cert.KindGap, cert.KindSucc, cert.KindWeakSucc, cert.KindHmax, cert.KindGapBound:
			w.offerBound(c, &outcome)
		case cert.KindFusible, cert.KindWild:
			w.offer(&outcome, "", q)
		case cert.KindOrd, cert.KindFus:
			if errors.Is(cause, errBeyondTwo) {
				w.offer(&outcome, string(q.Kind), q)
			}
		}
	})
	return outcome
}

func (w *worker) explain(cause error) string {
	var open *atlas.NotClosedError
	switch {
	case errors.Is(cause, context.Canceled):
		return "interrupted"
	case errors.Is(cause, context.DeadlineExceeded):
		return fmt.Sprintf("no proof was found within %v (--timeout raises this)", w.Timeout)
	case errors.As(cause, &open):
		return fmt.Sprintf("%v; this would refute Conjecture 7.1, which conjecture(D) certifies", cause)
	}
	return cause.Error()
}

// offer names the same question about the meek or the tame numbers, if that can be answered.
func (w *worker) offer(outcome *Outcome, name string, q cert.Statement) {
	for _, tame := range []bool{false, true} {
		if q.Kind = cert.Kind(family.Name(tame)); name != "" {
			q.Kind += "." + cert.Kind(name)
		}
		var p proof.Claim
		if w.meter.Try(offerLines, func() { p = w.inFamily(tame, name, q) }) == nil {
			outcome.Instead = append(outcome.Instead, p.Statement.String())
			return
		}
	}
}

// offerBound offers the bound that a family's gap gives. That bound may already refute the claim.
func (w *worker) offerBound(c claim.Claim, outcome *Outcome) {
	r, claimed := c.Statement.Numbers[0], c.Statement.Value.Number
	if c.Statement.Kind == cert.KindSucc {
		claimed = claimed.Sub(r)
	}
	for _, tame := range []bool{false, true} {
		var gap *family.Fact
		if w.meter.Try(offerLines, func() { gap = w.family(tame).Gap(r) }) != nil {
			continue
		}
		name := family.Name(tame)
		bound := answered(question(cert.KindGapBound, r, gap.Number), truth(true), name+".bound", gap.Line)
		if kind := c.Statement.Kind; !c.Asked && (kind == cert.KindGap || kind == cert.KindSucc) && gap.Number.Less(claimed) {
			*outcome = Outcome{Verdict: False, Proofs: []proof.Claim{bound}, Reason: "a fusible number comes sooner; the exact gap is out of reach"}
			return
		}
		outcome.Instead = []string{bound.Statement.String(), question(cert.Kind(name+".gap"), r).Question()}
		return
	}
}

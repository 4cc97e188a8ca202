package prover

import (
	"context"
	"errors"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// Ranks rise with their numbers. So one rank that is in reach bounds others that are not.

// rankGrids are tried in turn for the two points around a number.
var rankGrids = []int{12, 6, 2, 0}

// byOtherRanks returns what nearby ranks say about a claim on ord or fus whose search stopped, if they say anything.
func (w *worker) byOtherRanks(ctx context.Context, c claim.Claim, cause error) (outcome Outcome, found bool) {
	q, refuted := c.Statement, false
	var proofs []proof.Claim
	err := w.attempt(ctx, func() {
		switch prefix, isFus := strings.CutSuffix(string(q.Kind), string(cert.KindFus)); {
		case q.Kind == cert.KindOrd:
			proofs = w.ranksAround(q.Numbers[0])
			asserted := ordinal.From(q.Value.Ordinal)
			refuted = !c.Asked && proofs != nil && (asserted.Cmp(rankOf(proofs[0])) < 0 || asserted.Cmp(rankOf(proofs[1])) > 0)
		case isFus && !c.Asked:
			rank := w.quickAnswer(question(cert.Kind(prefix)+cert.KindOrd, q.Value.Number))
			if refuted = !rankOf(rank).Equal(ordinal.From(q.Ordinals[0])); refuted {
				proofs = []proof.Claim{rank}
			}
		}
	})
	if outsider, ok := errors.AsType[*refutation](err); ok {
		return Outcome{Verdict: False, Proofs: outsider.proofs, Reason: outsider.reason}, true
	}
	if refuted {
		return Outcome{Verdict: False, Proofs: proofs, Reason: "the true value is out of reach, but ranks rise with their numbers"}, true
	}
	return w.undecidedWith(proofs, cause), proofs != nil
}

// ranksAround proves ord at a point up to r and at one above it, or returns nil.
func (w *worker) ranksAround(r number) (pair []proof.Claim) {
	for _, grid := range rankGrids {
		if w.quickly(func() { pair = []proof.Claim{w.ord(roundDown(r, grid)), w.ord(family.GridPointAbove(r, grid))} }) {
			break
		}
	}
	return pair
}

func rankOf(p proof.Claim) ordinal.Ordinal { return ordinal.From(p.Statement.Value.Ordinal) }

package prover

import (
	"context"
	"errors"
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// An AbsentError names a claim that a certificate does not hold.
type AbsentError struct {
	Wanted claim.Claim
	Found  *cert.Statement // the same question with another value, if there is one
	why    string          // of a formula
}

func (e *AbsentError) Error() string {
	if e.Found != nil {
		return fmt.Sprintf("the certificate does not hold %s, but %s", e.Wanted, e.Found)
	}
	return fmt.Sprintf("the certificate does not hold %s%s", e.Wanted, e.why)
}

// Select returns the places of the wanted claims among those of a certificate, or an [*AbsentError].
// A formula stands for its steps.
func Select(c *cert.Certificate, wanted []claim.Claim) (places []int, err error) {
	held := &holdings{worker: newWorker(Options{}.withDefaults()), claims: c.Claims, byQuestion: map[string][]int{}}
	for i, stated := range c.Claims {
		key := questionKey(stated.Statement)
		held.byQuestion[key] = append(held.byQuestion[key], i)
		if stated.Statement.Kind != cert.KindCompare {
			continue
		}
		// Reading works out the small powers that a comparison may leave standing.
		if read, err := claim.Parse(key); err == nil && read.String() != key {
			held.byQuestion[read.String()] = append(held.byQuestion[read.String()], i)
		}
	}
	for _, want := range wanted {
		find := held.elementary
		if want.Formula != nil {
			find = held.formula
		}
		found, err := find(want)
		if err != nil {
			return nil, err
		}
		places = append(places, found...)
	}
	return places, nil
}

// holdings are the claims of a certificate, as a source of steps.
type holdings struct {
	worker     *worker
	claims     []cert.Claim
	byQuestion map[string][]int
}

// questionKey is the same for M(r) and tame.gap(r).
func questionKey(s cert.Statement) string {
	if s.Kind == cert.KindM {
		s.Kind = cert.KindTameGap
	}
	return s.Question()
}

func (h *holdings) elementary(want claim.Claim) ([]int, error) {
	places := h.byQuestion[questionKey(want.Statement)]
	if len(places) == 0 {
		return nil, &AbsentError{Wanted: want}
	}
	if found := &h.claims[places[0]].Statement; !want.Asked && !sameValue(want.Statement.Value, found.Value) {
		return nil, &AbsentError{Wanted: want, Found: found}
	}
	return places, nil
}

func (h *holdings) formula(want claim.Claim) (places []int, err error) {
	if places = h.byQuestion[want.String()]; len(places) > 0 && h.claims[places[0]].Statement.Kind == cert.KindCompare {
		return places, nil
	}
	// A proof may have left terms unwritten whose values the certificate holds for other reasons.
	if places, err = h.steps(want, true); err == nil {
		return places, nil
	}
	return h.steps(want, false)
}

// steps evaluates a formula from the claims that are held, and returns the places of those that it used.
func (h *holdings) steps(want claim.Claim, literal bool) (places []int, err error) {
	e := h.worker.newEvaluation(h)
	e.literal = literal
	var outcome Outcome
	err = h.worker.attempt(context.Background(), func() { outcome = e.formula(want.Formula) })
	for _, p := range e.proofs {
		if held := h.byQuestion[questionKey(p.Statement)]; len(held) > 0 {
			places = append(places, held[0])
		}
	}
	_, refuted := errors.AsType[*refutation](err)
	switch step, absent := errors.AsType[absentStep](err); {
	case absent:
		return nil, &AbsentError{Wanted: want, why: ", as it lacks " + effort.Cut(string(step))}
	case refuted || outcome.Verdict == False:
		return nil, &AbsentError{Wanted: want, why: ", which is false"}
	case err != nil || len(places) == 0:
		return nil, &AbsentError{Wanted: want}
	}
	return places, nil
}

// An absentStep is a question that a certificate does not answer.
type absentStep string

func (s absentStep) Error() string { return string(s) }

// step compares two constants itself if the certificate does not, since any reader can.
func (h *holdings) step(c claim.Claim) proof.Claim {
	if places := h.byQuestion[questionKey(c.Statement)]; len(places) > 0 {
		return proof.Claim{Statement: h.claims[places[0]].Statement}
	}
	if kind := c.Statement.Kind; kind != cert.KindLess && kind != cert.KindEqual && kind != cert.KindNumberLess && kind != cert.KindNumberEqual {
		effort.Stop(absentStep(c.Statement.Question()))
	}
	return h.worker.step(c)
}

// comparison finds c, or the strict comparison that gives it.
func (h *holdings) comparison(c cert.Comparison) (p proof.Claim, found bool) {
	for _, c.Strict = range []bool{c.Strict, true} {
		if places := h.byQuestion[c.String()]; len(places) > 0 && h.claims[places[0]].Statement.Value.Truth {
			return proof.Claim{Statement: h.claims[places[0]].Statement}, true
		}
	}
	return p, false
}

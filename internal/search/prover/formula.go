package prover

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// A source gives the statements that a formula rests on: a worker proves them, and a certificate may hold them.
type source interface {
	// step returns the answer to an elementary question, or stops through package effort.
	step(question claim.Claim) proof.Claim
	comparison(c cert.Comparison) (p proof.Claim, found bool)
}

func (w *worker) step(question claim.Claim) proof.Claim { return w.answer(question)[0] }

// comparison finds nothing if the sides are too close for the rules.
func (w *worker) comparison(c cert.Comparison) (p proof.Claim, found bool) {
	return w.bounds().Compare(c)
}

// An evaluation decides one formula, and gathers the statement that certifies each step.
type evaluation struct {
	*worker
	source  source
	proofs  []proof.Claim
	stated  map[string]bool
	literal bool             // every term stays unwritten
	wanted  *cert.Expression // the term of the value that is asked for, if it has one
}

func (w *worker) newEvaluation(from source) *evaluation {
	return &evaluation{worker: w, source: from, stated: map[string]bool{}}
}

// decideFormula returns the outcome of a formula. One that speaks of a value that does not exist is false,
// even under not, as an elementary claim is.
func (w *worker) decideFormula(ctx context.Context, f *claim.Formula) (outcome Outcome) {
	e := w.newEvaluation(w)
	err := w.attempt(ctx, func() { outcome = e.formula(f) })
	if refuted, ok := errors.AsType[*refutation](err); ok {
		e.keep(refuted.proofs...)
		outcome = Outcome{Verdict: False, Reason: refuted.reason}
	} else if err != nil {
		return w.undecided(ctx, e.wanted, err)
	}
	outcome.Proofs = e.proofs
	return outcome
}

func (e *evaluation) keep(proofs ...proof.Claim) {
	for _, p := range proofs {
		if text := p.Statement.String(); !e.stated[text] {
			e.proofs, e.stated[text] = append(e.proofs, p), true
		}
	}
}

// certify proves the value of an elementary question.
func (e *evaluation) certify(question claim.Claim) cert.Statement {
	p := e.source.step(question)
	e.keep(p)
	return p.Statement
}

func (e *evaluation) formula(f *claim.Formula) Outcome {
	side := f.Sides[0]
	if len(f.Sides) > 1 {
		return e.chain(f)
	}
	if result := side.Result(); result == cert.ResultNumber || result == cert.ResultOrdinal {
		return e.asked(side)
	}
	s := e.certify(e.question(side, e.values(side.Args)))
	switch {
	case f.List != nil:
		return verdict(sameValue(*f.List, s.Value) != f.Negated, s.Answer())
	case side.Result() == cert.ResultRuns:
		return verdict(true, s.Answer())
	}
	return verdict(s.Value.Truth != f.Negated, s.Answer())
}

func verdict(holds bool, value string) Outcome {
	if holds {
		return Outcome{Verdict: Proved, Value: value}
	}
	return Outcome{Verdict: False, Value: value}
}

// asked returns the value of an expression.
func (e *evaluation) asked(side claim.Expr) Outcome {
	v := e.lazy(side)
	if v.unwritten != nil {
		e.wanted, v = v.unwritten.term, e.written(v)
	}
	if len(e.proofs) == 0 {
		// A normal form takes no step, but the verifier still checks that it is one.
		e.holds(v, claim.Equal, v)
	}
	return verdict(true, v.text(side))
}

// chain decides a chain of comparisons. One false link makes it false, whatever else is out of reach,
// but its negation holds only if every side has a value.
func (e *evaluation) chain(f *claim.Formula) Outcome {
	values, reached := make([]value, len(f.Sides)), make([]bool, len(f.Sides))
	var open error
	for i, side := range f.Sides {
		reached[i] = e.reach(&open, func() { values[i] = e.lazy(side) })
	}
	if outcome, decided := e.literally(f, values); decided {
		return outcome
	}
	if f.Negated {
		effort.Stop(open)
	}
	holds := true
	for i, relation := range f.Relations {
		if holds && reached[i] && reached[i+1] {
			e.reach(&open, func() { holds = e.holds(values[i], relation, values[i+1]) })
		}
	}
	if holds {
		effort.Stop(open)
	}
	answer := strconv.FormatBool(holds)
	if len(f.Sides) == 2 && f.Relations[0] == claim.Equal && f.Sides[1].IsConstant() && !f.Negated {
		answer = values[0].text(f.Sides[0])
	}
	return verdict(holds != f.Negated, answer)
}

// literally decides a chain of inequalities that has an unwritten value again, with no term written out.
// The certificate then states the comparisons as the claim does.
func (e *evaluation) literally(f *claim.Formula, values []value) (outcome Outcome, decided bool) {
	if e.literal || !slices.ContainsFunc(values, value.isUnwritten) ||
		slices.Contains(f.Relations, claim.Equal) || slices.Contains(f.Relations, claim.NotEqual) {
		return outcome, false
	}
	again := e.newEvaluation(e.source)
	again.literal = true
	if decided = effort.Try(func() { outcome = again.chain(f) }) == nil; decided {
		e.proofs = again.proofs
	}
	return outcome, decided
}

// reach runs a search, and reports whether it ended. It keeps the first error, unless that refutes the formula.
func (e *evaluation) reach(first *error, search func()) bool {
	err := effort.Try(search)
	if _, refuted := errors.AsType[*refutation](err); refuted {
		effort.Stop(err)
	}
	if *first == nil {
		*first = err
	}
	return err == nil
}

package prover

import (
	"errors"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// holdsUnwritten decides a comparison in which a side is unwritten. Where bounds fail, it writes out what it can.
func (e *evaluation) holdsUnwritten(x value, relation claim.Relation, y value) bool {
	if holds, decided := e.byBounds(x, relation, y); decided {
		return holds
	} else if e.literal {
		effort.Stop(effort.ErrExhausted)
	}
	for _, v := range []*value{&x, &y} {
		if v.unwritten == nil {
			continue
		}
		err := effort.Try(func() { *v = e.written(*v) })
		if _, hopeless := errors.AsType[*effort.UnwritableError](err); !hopeless {
			effort.Stop(err)
			return e.holds(x, relation, y)
		}
	}
	effort.GiveUp("%s and %s %s", short(x), short(y), e.bounds().Shortfall())
	return false
}

// byBounds decides a comparison without writing out any term, if the rules can.
func (e *evaluation) byBounds(x value, relation claim.Relation, y value) (holds, decided bool) {
	var proofs []proof.Claim
	shows := func(x, y value, strict bool) bool {
		found := e.order(x, y, strict)
		proofs = append(proofs, found...)
		return found != nil
	}
	if relation == claim.Greater || relation == claim.GreaterEqual {
		x, y = y, x
	}
	if relation == claim.Equal || relation == claim.NotEqual {
		unequal := shows(x, y, true) || shows(y, x, true)
		holds, decided = unequal == (relation == claim.NotEqual), unequal || shows(x, y, false) && shows(y, x, false)
	} else {
		strict := relation == claim.Less || relation == claim.Greater
		holds = shows(x, y, strict)
		decided = holds || shows(y, x, !strict)
	}
	if decided {
		e.keep(proofs...)
	}
	return holds, decided
}

// order proves x < y if strict, and else x <= y. It returns nil if it finds no proof.
func (e *evaluation) order(x, y value, strict bool) []proof.Claim {
	switch {
	case !x.isFinite():
		return nil
	case !y.isFinite():
		// A natural number is below every infinite ordinal.
		if x.unwritten.whole() == nil && x.Kind != cert.KindHmax {
			return nil
		}
		x, y, strict = numberValue(zero), x, true
	}
	var ways []way
	_ = effort.Try(func() { ways = waysToOrder(x.symbolic(x.Expr), y.symbolic(y.Expr), strict) })
	for _, comparisons := range ways {
		var proofs []proof.Claim
		for _, c := range comparisons {
			p, found := e.source.comparison(c)
			if !found {
				break
			}
			proofs = append(proofs, p)
		}
		if len(proofs) == len(comparisons) {
			return proofs
		}
	}
	return nil
}

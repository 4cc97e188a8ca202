package bounds

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// Bracket proves the best bounds that the rules give on e, the lower one first. Either may be missing.
func (s *Search) Bracket(e *cert.Expression) (proofs []proof.Claim) {
	s.thorough = true
	for _, d := range []side{lower, upper} {
		s.attempts = mostAttempts
		if f := s.readable(e, d); f != nil && !f.Left.Equal(f.Right) {
			proofs = append(proofs, f.claim())
		}
	}
	return proofs
}

// readable bounds e in the forms that people know best.
func (s *Search) readable(e expression, d side) *fact {
	return s.then(d, s.simplify(e).as(d), func(e expression) *fact {
		switch {
		case isPlain(e):
			return s.self(e)
		case isGap(e):
			return s.then(d, s.withoutGap(e, d), func(e expression) *fact { return s.readableLength(e, d) })
		case e.Form == cert.FormReciprocal:
			return s.reciprocal(s.readable(last(e), !d))
		}
		asked := e.Form == cert.FormHardy && isPlain(last(e))
		return s.then(d, s.estimate(e, d, nil), func(e expression) *fact { return s.named(e, d, asked) })
	})
}

// readableLength takes a bound on a gap, which is plain or 2^-n.
func (s *Search) readableLength(e expression, d side) *fact {
	if isPlain(e) {
		return s.self(e)
	}
	n := s.then(!d, s.estimateAny(last(last(e)), !d, nil), func(n expression) *fact { return s.named(n, !d, false) })
	return s.reciprocal(s.inside(last(e), n))
}

// Value returns e written out, with the two comparisons that say so, unless it is too large or too small for that.
func (s *Search) Value(e *cert.Expression) (x exact.Number, proofs []proof.Claim, ok bool) {
	s.attempts = mostAttempts
	q := s.simplify(e)
	if !isPlain(q.result()) {
		return x, nil, false
	}
	return q.result().Number, []proof.Claim{q.forth.claim(), q.back.claim()}, true
}

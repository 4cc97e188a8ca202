package bounds

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// A fact is a comparison with the line that proves it. Nil stands for a failed attempt, and whatever rests on it is nil.
type fact struct {
	cert.Comparison
	line *proof.Line
}

func (f *fact) claim() proof.Claim {
	return proof.Claim{Statement: cert.Statement{Kind: cert.KindCompare, Tree: f.String(), Value: cert.Value{Truth: true}}, Line: f.line}
}

// A side says whether a bound is above or below the expression that it bounds.
type side bool

const upper, lower side = true, false

// bound returns the side of f that bounds the other.
func (f *fact) bound(d side) expression {
	if d == upper {
		return f.Right
	}
	return f.Left
}

// derive returns what a rule yields, and pays for its line.
func (s *Search) derive(left, right expression, strict bool, rule string, ordinals []rank, numbers []number, premises ...*proof.Line) *fact {
	line, size := &proof.Line{Rule: rule, Numbers: numbers, Premises: premises}, 0
	for _, a := range ordinals {
		line.Ordinals, size = append(line.Ordinals, ordinal.As[cert.Ordinal](a)), size+a.Size()
	}
	s.meter.Line(size+len(left.Ordinal)+len(right.Ordinal), numbers...)
	return &fact{cert.Comparison{Left: left, Right: right, Strict: strict}, line}
}

// numbers proves x <= y.
func (s *Search) numbers(x, y number) *fact {
	if y.Less(x) {
		return nil
	}
	return s.derive(cert.Plain(x), cert.Plain(y), x.Less(y), "term.number", nil, []number{x, y})
}

// diagonals proves fgh(eps0, m) <= fgh(eps0, n).
func (s *Search) diagonals(m, n number) *fact {
	if n.Less(m) {
		return nil
	}
	return s.derive(at(cert.FormFGHEps0, m), at(cert.FormFGHEps0, n), m.Less(n), "term.fgh.eps0", nil, []number{m, n})
}

// self proves e <= e, which is how a proof builds e.
func (s *Search) self(e expression) *fact {
	e = s.terms.shared(e)
	if f, known := s.selves[e]; known {
		return f
	}
	var f *fact
	switch rule := "term." + string(e.Form); e.Form {
	case cert.FormNumber:
		f = s.numbers(e.Number, e.Number)
	case cert.FormHardy, cert.FormFGH, cert.FormArrows, cert.FormReciprocal:
		f = s.inside(e, s.self(last(e)))
	case cert.FormFGHEps0:
		f = s.diagonals(e.Number, e.Number)
	case cert.FormGraham:
		f = s.derive(e, e, false, rule, nil, nil)
	case cert.FormTameD, cert.FormMeekD:
		f = s.derive(e, e, false, rule, []rank{ordinalOf(e)}, nil)
	default:
		f = s.derive(e, e, false, rule, nil, []number{e.Number})
	}
	s.selves[e] = f
	return f
}

// inside puts both sides of f in the place of the last operand of e. A reciprocal swaps them.
func (s *Search) inside(e expression, f *fact) *fact {
	switch {
	case f == nil:
		return nil
	case e.Form == cert.FormArrows:
		return s.arrows(e.Number, e.Number, s.self(e.Operands[0]), f)
	case e.Form == cert.FormReciprocal:
		return s.reciprocal(f)
	}
	left, right := *e, *e
	left.Operands, right.Operands = []expression{f.Left}, []expression{f.Right}
	return s.derive(&left, &right, f.Strict, "term."+string(e.Form), []rank{ordinalOf(e)}, nil, f.line)
}

// under applies H_a to both sides of f.
func (s *Search) under(a rank, f *fact) *fact { return s.inside(of(cert.FormHardy, a), f) }

func (s *Search) reciprocal(f *fact) *fact {
	if f == nil {
		return nil
	}
	return s.derive(cert.Reciprocal(f.Right), cert.Reciprocal(f.Left), f.Strict, "term.reciprocal", nil, nil, f.line)
}

// arrows compares arrows part by part, for b <= c.
func (s *Search) arrows(b, c number, k, n *fact) *fact {
	if k == nil || n == nil {
		return nil
	}
	return s.derive(cert.Arrows(b, k.Left, n.Left), cert.Arrows(c, k.Right, n.Right), n.Strict || b.Less(c),
		"term.arrows", nil, []number{b, c}, k.line, n.line)
}

// chain joins comparisons that follow on from each other, and leaves out those that say nothing.
func (s *Search) chain(links ...*fact) (f *fact) {
	for _, link := range links {
		switch {
		case link == nil:
			return nil
		case f == nil || f.Left.Equal(f.Right):
			f = link
		case !link.Left.Equal(link.Right):
			f = s.derive(f.Left, link.Right, f.Strict || link.Strict, "order.chain", nil, nil, f.line, link.line)
		}
	}
	return f
}

// then follows the bound f on one side by a bound on that bound.
func (s *Search) then(d side, f *fact, next func(expression) *fact) *fact {
	if f == nil {
		return nil
	}
	if d == upper {
		return s.chain(f, next(f.Right))
	}
	return s.chain(next(f.Left), f)
}

// aboveOperand proves that a Hardy value or arrows are no less than their last operand.
func (s *Search) aboveOperand(e expression) *fact {
	return s.derive(last(e), e, e.Form == cert.FormArrows || len(e.Ordinal) > 0, "order.operand", nil, nil, s.self(e).line)
}

// least proves 1 <= e if e is whole, and else 0 < e. It takes no plain number.
func (s *Search) least(e expression) *fact {
	if e.Whole() {
		return s.derive(cert.Plain(one), e, false, "order.least", nil, nil, s.self(e).line)
	}
	return s.derive(cert.Plain(zero), e, true, "order.least", nil, nil, s.self(e).line)
}

// An equation rewrites an expression: forth is old <= new, and back is new <= old.
type equation struct{ forth, back *fact }

func (q equation) result() expression { return q.forth.Right }

func (q equation) flipped() equation { return equation{q.back, q.forth} }

// as returns the half that makes the result a bound on this side.
func (q equation) as(d side) *fact {
	if d == upper {
		return q.forth
	}
	return q.back
}

// equate applies a rule whose number says which half of an equation it yields.
func (s *Search) equate(old, result expression, rule string, premise *proof.Line) equation {
	return equation{
		s.derive(old, result, false, rule, nil, []number{zero}, premise),
		s.derive(result, old, false, rule, nil, []number{one}, premise),
	}
}

func (s *Search) unchanged(e expression) equation { return equation{s.self(e), s.self(e)} }

// unfold takes the result of one step of the definition of e.
func (s *Search) unfold(e, result expression) equation {
	return s.equate(e, result, "order.unfold", s.self(e).line)
}

// rewrite goes on from the result of q.
func (s *Search) rewrite(q equation, next func(expression) equation) equation {
	r := next(q.result())
	return equation{s.chain(q.forth, r.forth), s.chain(r.back, q.back)}
}

// within rewrites the last operand of e.
func (s *Search) within(e expression, q equation) equation {
	if e.Form == cert.FormReciprocal {
		q = q.flipped()
	}
	return equation{s.inside(e, q.forth), s.inside(e, q.back)}
}

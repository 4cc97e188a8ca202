package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// refinements is how many times an estimate of arrows starts from an estimate of fewer arrows, and not from the base.
const refinements = 3

// manyArrows is the log of a number of arrows that is large, and still quick to work with.
const manyArrows = 1 << 10

func fast(e rank, x expression) expression { return hardy(ordinal.OmegaPow(e), x) }

// scaled multiplies y as the rules for an upper bound ask.
func scaled(b number, y expression) expression {
	if b.Equal(two) {
		return y
	}
	return hardy(ordinal.Monomial(first, b.CeilLog2()), y)
}

// estimateArrows bounds arrows by a Hardy value.
func (s *Search) estimateArrows(e expression, d side, atom expression, refine int) *fact {
	b, k, y := e.Number, e.Operands[0], last(e)
	arrows, few := small(k.Number)
	if (!few || !isPlain(k)) && d == lower && isPlain(y) && y.Number.Equal(two) {
		// No rule takes an arrow away from so many, so fewer stand for them.
		fewer := s.arrows(b, b, s.order(cert.Plain(exact.Pow2(manyArrows)), k), s.self(y))
		return s.then(lower, fewer, func(e expression) *fact { return s.estimateAny(e, lower, nil) })
	}
	if !few || !isPlain(k) {
		return s.then(d, s.diagonal(e, d, atom), func(e expression) *fact { return s.flatten(e, d) })
	}
	var f *fact
	level := ordinal.FromInt(arrows).Add(first)
	switch _, short := small(y.Number); {
	case isPlain(y) && short && k.Number.Equal(one):
		return s.powerOfTwo(e, d)
	case isPlain(y) && short:
		f = s.repeated(e, d, refine)
	case d == upper:
		if p := s.estimateAny(scaled(b, y), upper, atom); p != nil {
			f = s.derive(e, fast(level, p.Right), p.Strict, "arrows.upper", nil, []number{b, k.Number}, p.line)
		}
	case !swallows(s.estimate(y, lower, atom), level):
		if p := s.halve(s.estimate(y, lower, atom)); p != nil {
			f = s.chain(s.derive(fast(level, last(p.Left)), cert.Arrows(two, k, y), true, "arrows.lower", nil, []number{k.Number}, p.line),
				s.arrows(two, b, s.self(k), s.self(y)))
		}
	}
	return s.then(d, f, func(e expression) *fact { return s.flatten(e, d) })
}

// swallows reports whether F_e of a lower estimate would add nothing that an estimate can show.
func swallows(estimate *fact, e rank) bool {
	a, _ := parts(estimate.Left)
	return leading(a).Cmp(e) > 0
}

// powerOfTwo bounds a power by rounding its base to a power of two.
func (s *Search) powerOfTwo(e expression, d side) *fact {
	b, k, y := e.Number, s.self(e.Operands[0]), s.self(last(e))
	c := one.ShiftBig(b.CeilLog2())
	f := s.arrows(b, c, k, y)
	if d == lower && b.Less(c) {
		c = c.Shift(-1)
		f = s.arrows(c, b, k, y)
	}
	value, ok := power(c, last(e).Number)
	if !ok {
		return nil
	}
	return s.then(d, f, func(e expression) *fact { return s.unfold(e, cert.Plain(value)).as(d) })
}

// repeated bounds two arrows or more before n >= 2. It starts from the last operand c < n whose value is short.
func (s *Search) repeated(e expression, d side, refine int) *fact {
	b, k, n := e.Number, e.Operands[0], last(e).Number
	start := func(c number) expression { return cert.Arrows(b, k, cert.Plain(c)) }
	c := one
	for next := two; next.Less(n) && writable(b, k.Number, next); next = next.Add(one) {
		value := s.simplify(start(next)).result()
		if _, short := small(value.Number); !isPlain(value) || !short {
			break
		}
		c = next
	}
	inner := s.simplify(start(c)).as(d)
	if c.Equal(one) && two.Less(n) && two.Less(b) && refine > 0 {
		c = two
		inner = s.then(d, s.simplify(start(c)).as(d), func(e expression) *fact {
			if isPlain(e) {
				return s.self(e)
			}
			return s.estimateArrows(e, d, nil, refine-1)
		})
	}
	j := n.Sub(c)
	steps := ordinal.Monomial(ordinal.FromInt(integer(k.Number)), integer(j))
	if d == lower {
		if p := s.halve(inner); p != nil {
			return s.derive(hardy(steps, last(p.Left)), e, true, "arrows.lower.repeated", nil, []number{j}, p.line)
		}
		return nil
	}
	if two.Less(b) {
		inner = s.then(upper, s.compose(ordinalOf(scaled(b, e)), inner, upper), s.simplifyAbove)
	}
	if inner == nil {
		return nil
	}
	return s.derive(e, hardy(steps, inner.Right), false, "arrows.upper.repeated", nil, []number{b, j}, inner.line)
}

func (s *Search) simplifyAbove(e expression) *fact { return s.simplify(e).forth }

// diagonal bounds arrows that are too many to write by F_w.
func (s *Search) diagonal(e expression, d side, atom expression) *fact {
	b, k, y := e.Number, e.Operands[0], last(e)
	count := s.estimate(k, d, atom)
	if count != nil && !count.Strict {
		count = s.then(d, count, func(e expression) *fact { return s.beyond(e, d) })
	}
	if count == nil {
		return nil
	}
	if d == lower {
		f := s.derive(fast(omega, count.Left), cert.Arrows(two, k, cert.Plain(three)), true, "arrows.lower.diagonal", nil, nil, count.line)
		return s.chain(f, s.arrows(two, b, s.self(k), s.order(cert.Plain(three), y)))
	}
	operand := s.order(scaled(b, y), count.Right)
	if operand == nil {
		if operand = s.then(upper, s.estimateAny(scaled(b, y), upper, atom), func(e expression) *fact { return s.beyond(e, upper) }); operand == nil {
			return nil
		}
		if count = s.order(k, operand.Right); count == nil || !count.Strict {
			return nil
		}
	}
	return s.derive(e, fast(omega, count.Right), operand.Strict, "arrows.upper.diagonal", nil, []number{b}, operand.line, count.line)
}

// beyond returns an estimate that is strictly on one side of another.
func (s *Search) beyond(e expression, d side) *fact {
	if d == upper {
		return s.then(upper, s.aboveOperand(hardy(first, e)), func(e expression) *fact { return s.flatten(e, upper) })
	}
	if isPlain(e) && one.Less(e.Number) {
		return s.numbers(e.Number.Sub(one), e.Number)
	}
	if _, n := parts(e); isPlain(n) && swallows(s.self(e), omega.Add(first)) {
		return s.shave(e)
	}
	twice := s.halve(s.self(e))
	if twice == nil {
		return nil
	}
	return s.chain(s.aboveOperand(twice.Left), twice)
}

// shave returns a smaller Hardy value at the same plain number, whose ordinal differs only in some deep last term.
func (s *Search) shave(e expression) *fact {
	f := s.self(e)
	for size := ordinalOf(e).Size(); ordinalOf(f.Left).Size() < size+shortOrdinal; {
		q, ok := s.advance(f.Left)
		if !ok || isPlain(q.result()) {
			break
		}
		f = s.chain(q.back, f)
	}
	a, n := parts(f.Left)
	below, err := a.Seq(big.NewInt(1))
	effort.Stop(err)
	return s.chain(s.outgrow(hardy(below, n), f.Left), f)
}

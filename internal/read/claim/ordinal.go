package claim

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/ordinal"
)

func (p *parser) ordinal() Expr { return p.ordinals().Sum().Expr }

func (p *parser) ordinals() notation.OrdinalReader[term] {
	return notation.OrdinalReader[term]{Parser: p.Parser, Omega: omega, Finite: finite, Calls: ordinalCalls{p}}
}

// A term is an expression inside an ordinal. Its arithmetic keeps each step that does more than spell a normal form.
type term struct{ Expr }

var omega = term{Expr{Op: OpOrdinal, Ordinal: ordinal.Omega(), ranked: true}}

func finite(n *big.Int) term { return term{Ordinal(ordinal.FromInt(n))} }

func (a term) Size() int { return 1 + a.Ordinal.Size() }

func (a term) Equal(b term) bool { return a.known() && b.known() && a.Ordinal.Equal(b.Ordinal) }

func (a term) Integer() (*big.Int, bool) {
	n, ok := a.Ordinal.Integer()
	return n, ok && a.known()
}

func (a term) isNumeral() bool { return a.Op == OpOrdinal && a.Ordinal.Depth() <= 1 }

func (a term) Add(b term) term {
	add := func(b ordinal.Ordinal) (ordinal.Ordinal, error) { return a.Ordinal.Add(b), nil }
	sum, _ := a.step(cert.KindSum, add, b)
	return sum
}

func (a term) Mul(b term) (term, error) { return a.step(cert.KindProduct, a.Ordinal.Mul, b) }
func (a term) Pow(b term) (term, error) { return a.step(cert.KindPower, a.Ordinal.Pow, b) }

func (a term) NaturalSum(b term) term { return term{call(cert.KindNSum, a.Expr, b.Expr)} }

func (a term) NaturalProduct(b term) (term, error) {
	return term{call(cert.KindNProd, a.Expr, b.Expr)}, nil
}

// LeftSub works out a difference of finite constants, as a template may need.
func (a term) LeftSub(b term) (c term, ok bool) {
	c.Expr = call(cert.KindLSub, b.Expr, a.Expr)
	_, aFinite := a.Integer()
	if _, bFinite := b.Integer(); !aFinite || !bFinite {
		return c, true
	}
	c.Ordinal, ok = a.Ordinal.LeftSub(b.Ordinal)
	if c.folded = true; a.isNumeral() && b.isNumeral() {
		c.Expr = Ordinal(c.Ordinal)
	}
	return c, ok
}

func (a term) step(kind cert.Kind, compute func(ordinal.Ordinal) (ordinal.Ordinal, error), b term) (c term, err error) {
	c.Expr = operation(OpStep, a.Expr, b.Expr)
	c.Kind, c.folded = kind, a.known() && b.known()
	if !c.folded {
		return c, nil
	}
	c.Ordinal, err = compute(b.Ordinal)
	if numerals := a.isNumeral() && b.isNumeral(); numerals || spells(kind, a, b, c.Ordinal) {
		c.Op, c.steps, c.folded = OpOrdinal, 0, false
		// Brackets, as in (w) + 1 = w + 1, make a statement of such a step.
		if numerals || !a.bracketed {
			c.Kind, c.Args = "", nil
		}
	}
	return c, err
}

// spells reports whether a step on normal forms only writes them side by side, as w^a, w^a*n or a sum that loses no term.
func spells(kind cert.Kind, a, b term, result ordinal.Ordinal) bool {
	switch {
	case a.Op != OpOrdinal || b.Op != OpOrdinal || a.Ordinal.IsZero() || b.Ordinal.IsZero() || result.IsZero():
		return false
	case kind == cert.KindPower:
		return a.Equal(omega)
	case kind == cert.KindSum:
		_, last := a.Ordinal.SplitLast()
		first, _ := b.Ordinal.SplitFirst()
		return last.Exponent.Cmp(first.Exponent) > 0
	}
	first, _ := a.Ordinal.SplitFirst()
	return b.isNumeral() && a.Ordinal.Equal(ordinal.OmegaPow(first.Exponent))
}

// ordinalCalls reads the functions inside an ordinal.
type ordinalCalls struct{ *parser }

func (p ordinalCalls) Call() term {
	start, e := p.Peek(), p.valued()
	if e.Result() == cert.ResultNumber && !e.isWhole() {
		p.Fail(start, "expected an ordinal, but %s is a number that need not be whole", p.Quote(start, p.Previous()))
	}
	e.ranked = e.Result() == cert.ResultOrdinal
	return term{e}
}

func (p ordinalCalls) Index(start notation.Token, a term) term {
	if !p.Accept(notation.Underscore) {
		p.spellings |= squareIndex
	}
	n := p.argument(cert.KindSeq, 1, p.subscript)
	if a.known() {
		p.refuse(start, checkArgument(cert.KindSeq, 0, a.Expr))
	}
	return term{call(cert.KindSeq, a.Expr, n)}
}

func (ordinalCalls) Bracketed(a term) term {
	a.bracketed = true
	return a
}

// epsilonZero reads the name of epsilon_0, if it comes next.
func (p *parser) epsilonZero() bool {
	if after := p.Ahead(1).Kind; p.Peek().Kind == notation.Cell && (after == notation.Comma || after == notation.Close) {
		return p.PeekCell().IsEpsilon() && readCell(p, "eps0", (*parser).epsilonZero)
	}
	if !p.Peek().IsEpsilon() {
		return false
	}
	p.Next()
	p.Accept(notation.Underscore)
	open := p.Peek()
	braced := p.Accept(notation.Open)
	if !p.Peek().Is(notation.Numeral, "0") {
		p.Unexpected("the 0 of epsilon_0")
	}
	if p.Next(); braced {
		p.Close(open)
	}
	return true
}

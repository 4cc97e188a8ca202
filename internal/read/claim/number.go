package claim

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// number reads an arithmetic expression, or the fuse of two.
func (p *parser) number() Expr {
	x := p.sum()
	if p.Peek().Kind != notation.Fuse {
		return x
	}
	return p.fuse(cert.KindFuse, x)
}

// fuse reads what follows x in x ~ y.
func (p *parser) fuse(kind cert.Kind, x Expr) Expr {
	sign := p.Peek()
	if p.place == constants {
		p.Fail(sign, "a fuse cannot stand inside a number here")
	}
	p.Expect(notation.Fuse, `"~"`)
	y := p.sum()
	if p.Peek().Kind == notation.Fuse {
		p.Fail(p.Peek(), "x ~ y ~ z is ambiguous, since fusing is not associative: add parentheses")
	}
	e := call(kind, x, y)
	if sign.IsCircledPlus() && kind == cert.KindFuse {
		e.ranked = x.ranked || y.ranked
		if notation.IsInteger(x.Number) && notation.IsInteger(y.Number) {
			p.spellings |= circledPlus
		}
	}
	return e
}

func (p *parser) sum() Expr {
	sum := p.term()
	for {
		switch operator := p.Peek(); {
		case p.Accept(notation.Plus):
			sum = p.apply(OpAdd, operator, sum, p.term())
		case p.Accept(notation.Minus):
			sum = p.apply(OpSubtract, operator, sum, p.term())
		default:
			return sum
		}
	}
}

// signs reads any signs, and reports whether they come to a minus.
func (p *parser) signs() (negative bool) {
	for p.Peek().Kind == notation.Plus || p.Peek().Kind == notation.Minus {
		negative = negative != (p.Next().Kind == notation.Minus)
	}
	return negative
}

func negateIf(negative bool, x Expr) Expr {
	switch {
	case !negative:
		return x
	case x.Op == OpNumber:
		return Number(x.Number.Neg())
	}
	return operation(OpNegate, x)
}

// term reads a product or a mixed number, with its sign.
func (p *parser) term() Expr {
	negative := p.signs()
	p.RefuseDate()
	rest := p.Rest()
	start, x := rest[0], p.power()
	switch next, digits := p.Peek(), areDigits(p.since(rest)); {
	case digits && (next.Kind == notation.Frac || next.IsDigits() && p.Ahead(1).Kind == notation.Slash):
		x = p.mixed(start, x)
	case (digits || p.Previous().Kind == notation.Close) && next.Kind == notation.Word && p.place != constants && p.peekName().isFunction():
		x = p.product(start, p.apply(OpMultiply, next, x, p.power()))
	default:
		x = p.product(start, x)
	}
	switch next := p.Peek(); next.Kind {
	case notation.Numeral, notation.Frac, notation.Open, notation.Cell:
		p.Fail(next, "two numbers side by side are ambiguous: write + or * between them")
	}
	return negateIf(negative, x)
}

func areDigits(tokens []notation.Token) bool {
	for _, t := range tokens {
		if !t.IsDigits() && t.Kind != notation.DigitComma {
			return false
		}
	}
	return true
}

// product reads the factors and divisors that follow x.
func (p *parser) product(start notation.Token, x Expr) Expr {
	for divided := false; ; {
		switch operator := p.Peek(); {
		case operator.Kind == notation.Times || operator.IsCross() && operator.IsSpaced():
			p.Next()
			x, divided = p.apply(OpMultiply, operator, x, p.signedPower()), false
		case operator.Kind == notation.Slash && divided:
			p.Fail(operator, "%s is ambiguous: write (a/b)/c or a/(b/c)", p.Quote(start, p.Ahead(1)))
		case operator.Kind == notation.Slash:
			p.Next()
			x, divided = p.apply(OpDivide, p.Peek(), x, p.signedPower()), true
		default:
			return x
		}
	}
}

// mixed reads the fraction that follows the whole part of a mixed number.
func (p *parser) mixed(start notation.Token, whole Expr) Expr {
	rest := p.Rest()
	part := p.atom()
	if rest[0].Kind != notation.Frac && p.Accept(notation.Slash) {
		part = p.apply(OpDivide, p.Peek(), part, p.atom())
	}
	plain := true
	for _, t := range p.since(rest) {
		plain = plain && (t.IsDigits() || t.Kind == notation.Frac || t.Kind == notation.Slash || t.Kind == notation.DigitComma ||
			t.Is(notation.Open, "{") || t.Is(notation.Close, "}"))
	}
	switch next := p.Peek(); {
	case next.Kind == notation.Times || next.Kind == notation.Slash || next.Kind == notation.Power:
		p.Fail(next, "%s after the mixed number %s is ambiguous: add parentheses", p.Quote(next, next),
			p.Quote(start, p.Previous()))
	case !plain || !part.Number.Less(one):
		p.Fail(rest[0], "%s is ambiguous, as a mixed number ends in a proper fraction in digits: write + or *",
			p.Quote(start, p.Previous()))
	}
	return p.apply(OpAdd, start, whole, part)
}

func (p *parser) signedPower() Expr { return negateIf(p.signs(), p.power()) }

// power reads an atom with its exponent or its arrows. Both group to the right.
func (p *parser) power() Expr {
	defer p.Leave()
	if !p.Enter() {
		return Expr{}
	}
	start, base := p.Peek(), p.atom()
	switch operator := p.Peek(); {
	case p.Accept(notation.Power):
		return p.apply(OpRaise, p.Peek(), base, p.within(p.place, true, p.signedPower))
	case p.Accept(notation.Arrows):
		return p.arrows(start, operator, base, Number(exact.Int(int64(len(operator.Text)))))
	case p.Accept(notation.CountedArrows):
		return p.arrows(start, operator, base, p.within(anything, true, p.subscript))
	}
	return base
}

// arrows reads what follows Knuth's arrows.
func (p *parser) arrows(start, operator notation.Token, base, count Expr) Expr {
	if p.place == constants {
		p.Fail(operator, "Knuth's arrows cannot stand here: write the number out")
	}
	operands := []Expr{base, count, p.within(anything, true, p.power)}
	for i, x := range operands {
		if x.Op == OpNumber {
			p.refuse(start, CheckArrowOperand(i, x.Number))
		}
	}
	return operation(OpArrows, operands...)
}

func (p *parser) atom() Expr {
	switch t := p.Peek(); {
	case t.Kind == notation.Numeral:
		return Number(p.Numeral())
	case t.Kind == notation.Cell:
		return readCell(p, "1", (*parser).number)
	case t.Kind == notation.Open:
		return p.group()
	case t.Kind == notation.Frac:
		p.Next()
		above := p.fractionArgument()
		return p.apply(OpDivide, p.Peek(), above, p.fractionArgument())
	case t.IsOmega() || t.IsEpsilon() || t.IsTau():
		p.Fail(t, "expected a number, but %s is an ordinal", p.Quote(t, t))
	case t.Kind == notation.Word && p.place != constants:
		return p.valued()
	default:
		p.Unexpected("a number")
	}
	return Expr{}
}

func (p *parser) group() Expr {
	open, x := p.Next(), p.number()
	p.Close(open)
	return x
}

// subscript reads one numeral, with no groups of thousands, or another atom.
func (p *parser) subscript() Expr {
	if t := p.Peek(); p.Accept(notation.Numeral) {
		return Number(p.Decimal(t, t.Text))
	}
	defer p.Leave()
	if !p.Enter() {
		return Expr{}
	}
	return p.atom()
}

func (p *parser) fractionArgument() Expr {
	switch t := p.Peek(); {
	case t.Kind == notation.Numeral:
		return p.subscript()
	case t.Is(notation.Open, "{"):
		return p.within(p.place, true, p.group)
	}
	p.Unexpected(`an argument of \frac`)
	return Expr{}
}

package notation

import "github.com/fusecert/fusecert/exact"

// Number reads an arithmetic expression.
func (p *Parser) Number() exact.Number {
	sum := p.term()
	for p.Peek().Kind == Plus || p.Peek().Kind == Minus {
		operator, term := p.Next(), p.term()
		if operator.Kind == Minus {
			term = term.Neg()
		}
		sum = p.add(operator, sum, term)
	}
	return sum
}

// Whole is like [Parser.Number] at a place where only an integer is likely, so that 2,786 is not ambiguous.
func (p *Parser) Whole() exact.Number { return p.asWhole(p.Number) }

// Integer reads an expression whose value must be an integer, no lower than least. A message calls it what.
func (p *Parser) Integer(least int64, what string) exact.Number {
	return p.integer(least, what, p.Number)
}

// IntegerPower is like [Parser.Integer], but it stops before a sum or a product.
func (p *Parser) IntegerPower(least int64, what string) exact.Number {
	return p.integer(least, what, p.signedPower)
}

func (p *Parser) integer(least int64, what string, read func() exact.Number) exact.Number {
	start, n := p.Peek(), p.asWhole(read)
	if !isInteger(n) || n.Less(exact.Int(least)) {
		p.Refuse(start, "%s must be an integer, %d or more", what, least)
	}
	return n
}

// asWhole reads a value at a place where only an integer fits.
func (p *Parser) asWhole(read func() exact.Number) exact.Number {
	outer := p.whole
	p.whole = true
	n := read()
	p.whole = outer
	return n
}

// signs reads any signs, and reports whether they come to a minus.
func (p *Parser) signs() (negative bool) {
	for p.Peek().Kind == Plus || p.Peek().Kind == Minus {
		negative = negative != (p.Next().Kind == Minus)
	}
	return negative
}

func negateIf(negative bool, x exact.Number) exact.Number {
	if negative {
		return x.Neg()
	}
	return x
}

// term reads a product or a mixed number, with its sign.
func (p *Parser) term() exact.Number {
	negative := p.signs()
	p.refuseDate()
	start, x := p.Peek(), p.power()
	if p.isMixed(start) {
		x = p.mixed(start, x)
	} else {
		x = p.product(start, x)
	}
	switch next := p.Peek(); next.Kind {
	case Numeral, Frac, Open, Cell:
		p.Fail(next, "two numbers side by side are ambiguous: write + or * between them")
	case Tower:
		p.Fail(next, "^^ builds a tower of w, and not of a number")
	}
	return negateIf(negative, x)
}

// product reads the factors and divisors that follow x.
func (p *Parser) product(start Token, x exact.Number) exact.Number {
	for divided := false; ; {
		switch operator := p.Peek(); {
		case operator.Kind == Times || operator.IsCross() && operator.space != tight:
			p.Next()
			x, divided = p.multiply(operator, x, p.signedPower()), false
		case operator.Kind == Slash && divided:
			p.Fail(operator, "%s is ambiguous: write (a/b)/c or a/(b/c)", p.Quote(start, p.Ahead(1)))
		case operator.Kind == Slash:
			p.Next()
			x, divided = p.divide(p.Peek(), x, p.signedPower()), true
		default:
			return x
		}
	}
}

// isMixed reports whether plain digits were read since start, and a fraction comes next.
func (p *Parser) isMixed(start Token) bool {
	if p.Peek().Kind != Frac && (!p.Peek().isDigits() || p.Ahead(1).Kind != Slash) {
		return false
	}
	for i := p.at - 1; p.tokens[i].isDigits() || p.tokens[i].Kind == DigitComma; i-- {
		if p.tokens[i] == start {
			return true
		}
	}
	return false
}

// mixed reads the fraction that follows the whole part of a mixed number.
func (p *Parser) mixed(start Token, whole exact.Number) exact.Number {
	first := p.at
	part := p.atom()
	if p.tokens[first].Kind != Frac && p.Accept(Slash) {
		part = p.divide(p.Peek(), part, p.atom())
	}
	plain := true
	for _, t := range p.tokens[first:p.at] {
		plain = plain && (t.isDigits() || t.Kind == Frac || t.Kind == Slash || t.Kind == DigitComma ||
			t.Is(Open, "{") || t.Is(Close, "}"))
	}
	switch next := p.Peek(); {
	case next.Kind == Times || next.Kind == Slash || next.Kind == Power:
		p.Fail(next, "%s after the mixed number %s is ambiguous: add parentheses", p.Quote(next, next),
			p.Quote(start, p.previous()))
	case !plain || !part.Less(one):
		p.Fail(p.tokens[first], "%s is ambiguous, as a mixed number ends in a proper fraction in digits: write + or *",
			p.Quote(start, p.previous()))
	}
	return p.add(start, whole, part)
}

func (p *Parser) signedPower() exact.Number { return negateIf(p.signs(), p.power()) }

// power reads an atom with its exponent. Powers group to the right.
func (p *Parser) power() exact.Number {
	defer p.leave()
	if !p.enter() {
		return exact.Number{}
	}
	base := p.atom()
	if !p.Accept(Power) {
		return base
	}
	return p.raise(p.Peek(), base, p.asWhole(p.signedPower))
}

func (p *Parser) atom() exact.Number {
	switch t := p.Peek(); {
	case t.Kind == Numeral:
		return p.decimal(t, p.numeral())
	case t.Kind == Cell:
		return ReadCell(p, "1", (*Parser).Number)
	case t.Kind == Open:
		return p.group()
	case t.Kind == Frac:
		p.Next()
		above := p.fractionArgument()
		return p.divide(p.Peek(), above, p.fractionArgument())
	case t.IsOmega() || t.IsEpsilon():
		p.Fail(t, "expected a number, but %s is an ordinal", p.Quote(t, t))
	default:
		p.Unexpected("a number")
	}
	return exact.Number{}
}

func (p *Parser) group() exact.Number {
	open, x := p.Next(), p.Number()
	if p.Peek().Kind == Fuse {
		p.Fail(p.Peek(), "a fuse cannot stand inside a number: claim x ~ y, or the value of a tree such as 0~(0~0)")
	}
	p.Close(open)
	return x
}

func (p *Parser) fractionArgument() exact.Number {
	switch t := p.Peek(); {
	case t.Kind == Numeral:
		return p.decimal(t, p.Next().Text)
	case t.Is(Open, "{"):
		return p.asWhole(p.group)
	}
	p.Unexpected(`an argument of \frac`)
	return exact.Number{}
}

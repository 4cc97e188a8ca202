package claim

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// These are the calls that the paper writes in a shape of their own.

// hierarchy reads what follows the letter of F_a(n) or H_a(n).
func (p *parser) hierarchy(kind cert.Kind) Expr {
	var args []Expr
	start := p.mark()
	open := p.Peek()
	if braced := p.Accept(notation.Open); kind == cert.KindFGH && p.epsilonZero() {
		if kind = cert.KindFGHEps0; braced {
			p.Close(open)
		}
	} else {
		p.rewind(start)
		args = append(args, p.argument(kind, 0, func() Expr { return p.ordinals().Atom().Expr }))
	}
	times := p.iterations(kind)
	n := p.parenthesised(func() Expr { return p.argument(kind, len(args), p.number) })
	return iterate(call(kind, append(args, n)...), times)
}

// iterations reads the k of the paper's f^{(k)}(x), which applies f k times. It is 1 if there is none.
func (p *parser) iterations(kind cert.Kind) int {
	sign := p.Peek()
	if !p.Accept(notation.Power) {
		return 1
	}
	signature, _ := kind.Signature()
	if signature.Numbers != 1 || signature.Result != cert.ResultNumber || p.Peek().Kind != notation.Open || !p.Ahead(1).Is(notation.Open, "(") {
		p.Fail(sign, "a power of a function is ambiguous: write f(x)^k, or f^{(k)}(x) to apply f k times, or braces around a subscript")
	}
	k := p.positive("k in f^{(k)}(x)", p.subscript)
	if !k.IsInt64() || k.Int64() > maxSteps {
		p.Exceed(sign, "a function is applied more than %d times", maxSteps)
		return 1
	}
	return int(k.Int64())
}

// iterate applies the function of a call again to its own value, until that makes so many times.
func iterate(e Expr, times int) Expr {
	for ; times > 1 && len(e.Args) > 0 && e.steps <= maxSteps; times-- {
		last := len(e.Args) - 1
		e = call(e.Kind, append(e.Args[:last:last], e)...)
	}
	return e
}

// gapAtRank reads the argument of the paper's m(a) or m”(a): the gap after the member of rank a.
func (p *parser) gapAtRank(tame bool) Expr {
	gap, fus := cert.KindMeekGap, cert.KindMeekFus
	if tame {
		gap, fus = cert.KindTameGap, cert.KindTameFus
	}
	return call(gap, p.parenthesised(func() Expr { return p.arguments(fus) }))
}

// logarithm reads what follows the name in log2(x), log_2 x or lg x.
func (p *parser) logarithm(name notation.Token) Expr {
	if name.Text == "log" {
		p.Accept(notation.Underscore)
		if !p.within(constants, true, p.base).Number.Equal(exact.Int(2)) {
			p.Fail(name, "only the logarithm to base 2 is exact here: write log2(x)")
		}
	}
	if start := p.Peek(); start.Kind == notation.Open {
		return p.unary(OpLog2, start, p.within(anything, false, p.group))
	}
	start, x := p.Peek(), p.within(anything, false, p.power)
	if next := p.Peek(); next.Kind == notation.Slash || next.Kind == notation.Times {
		p.Fail(next, "%s after log2 x is ambiguous: add parentheses", p.Quote(next, next))
	}
	return p.unary(OpLog2, start, x)
}

func (p *parser) base() Expr {
	if next := p.Peek(); next.Kind != notation.Numeral && !next.Is(notation.Open, "{") {
		return Expr{}
	}
	return p.subscript()
}

// unary returns log2 or e of x. If that is a constant, it must be in the domain.
func (p *parser) unary(op Op, start notation.Token, x Expr) Expr {
	if x.Op == OpNumber {
		_, err := Calculate(op, []exact.Number{x.Number})
		p.refuse(start, err)
	}
	e := operation(op, x)
	e.ranked = false
	return e
}

package claim

import (
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// isComparable reports whether the value of a kind is a number or an ordinal.
func isComparable(kind cert.Kind) bool {
	signature, _ := kind.Signature()
	return signature.Result == cert.ResultNumber || signature.Result == cert.ResultOrdinal
}

// valued reads a call inside an expression.
func (p *parser) valued() Expr {
	if name := p.peekName(); name.kind != "" && !isComparable(name.kind) {
		p.Fail(p.Peek(), "%s is a whole claim, and cannot stand inside another", name.kind)
	}
	return p.named()
}

// named reads a name and its arguments.
func (p *parser) named() Expr {
	defer p.Leave()
	if !p.Enter() {
		return Expr{}
	}
	first, name := p.Peek(), p.peekName()
	if !name.isFunction() {
		p.unknown(name)
	}
	p.skip(name)
	switch {
	case name.op == OpGraham:
		return operation(OpGraham)
	case name.op == OpLog2:
		return p.logarithm(first)
	case name.op == OpExponent:
		return p.unary(OpExponent, p.Peek(), p.parenthesised(func() Expr { return p.within(writable, false, p.number) }))
	case name.op == OpHeight:
		return p.parenthesised(p.treeHeight)
	case name.subscripted:
		return p.hierarchy(name.kind)
	case name.kind == cert.KindLeastWild:
		return call(name.kind)
	case name.kind == cert.KindConjecture && p.Peek().Kind != notation.Open:
		return call(cert.KindConjectureAll)
	case name.letters == "m''" || name.letters == "m" && !first.Capital && (p.Ahead(1).IsOmega() || p.Ahead(1).IsTau()):
		return p.gapAtRank(name.letters == "m")
	case name.letters == "m" && !first.Capital:
		p.spellings |= smallM
	case name.letters == "g" && p.Ahead(1).Is(notation.Numeral, "64"):
		p.spellings |= g64
	}
	times := p.iterations(name.kind)
	return iterate(p.parenthesised(func() Expr { return p.arguments(name.kind) }), times)
}

func (p *parser) parenthesised(read func() Expr) Expr {
	open := p.Peek()
	p.Expect(notation.Open, `"(" after the name`)
	e := read()
	p.Close(open)
	return e
}

func (p *parser) arguments(kind cert.Kind) Expr {
	switch kind {
	case cert.KindValue:
		return p.treeValue()
	case cert.KindValid:
		return p.within(writable, false, func() Expr { return p.fuse(kind, p.sum()) })
	}
	signature, _ := kind.Signature()
	name, count := kind, signature.Ordinals+signature.Numbers
	args := make([]Expr, 0, count)
	p.SplitArguments(count)
	for i := range count {
		if p.Peek().Kind == notation.Close {
			p.miscount(name, count)
		}
		if i > 0 && !p.Accept(notation.Comma) {
			p.Unexpected(`","`)
		}
		switch {
		case i >= signature.Ordinals:
			args = append(args, p.argument(kind, len(args), p.number))
		case kind == cert.KindFGH && p.epsilonZero():
			kind = cert.KindFGHEps0
		default:
			args = append(args, p.argument(kind, i, p.ordinal))
		}
	}
	if p.Peek().Kind == notation.Comma {
		p.miscount(name, count)
	}
	return call(kind, args...)
}

func (p *parser) miscount(kind cert.Kind, count int) {
	arguments := "one argument"
	if count > 1 {
		arguments = fmt.Sprintf("%d arguments", count)
	}
	if kind == cert.KindHeight {
		arguments += ": hmin(z) and hmax(z) ask for the least and the greatest height"
	}
	p.Fail(p.Peek(), "%s takes %s", kind, arguments)
}

// argument reads an argument of a kind. If its value is known, it must be in the domain.
func (p *parser) argument(kind cert.Kind, index int, read func() Expr) Expr {
	place := writable
	if kind == cert.KindHardy || kind == cert.KindFGH {
		place = anything
	}
	integer, whole := integerPlaces[kind]
	start, arg := p.Peek(), p.within(place, whole && integer.index == index, read)
	if arg.known() {
		p.refuse(start, checkArgument(kind, index, arg))
	}
	return arg
}

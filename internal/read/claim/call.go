package claim

import (
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/internal/search/convert"
)

// call reads a name and its arguments.
func (p parser) call() Claim {
	kind := p.name()
	open := p.Peek()
	switch {
	case kind == cert.KindLeastWild:
		return Claim{Statement: cert.Statement{Kind: kind}}
	case kind == cert.KindConjecture && open.Kind != notation.Open:
		return Claim{Statement: cert.Statement{Kind: cert.KindConjectureAll}}
	}
	p.Expect(notation.Open, `"(" after the name`)
	var c Claim
	switch kind {
	case cert.KindValue:
		c = p.treeValue()
	case cert.KindValid:
		c.Statement = cert.Statement{Kind: kind, Numbers: p.fuse()}
	default:
		c.Statement = p.arguments(kind)
	}
	p.Close(open)
	return c
}

func (p parser) arguments(kind cert.Kind) cert.Statement {
	s := cert.Statement{Kind: kind}
	signature, _ := kind.Signature()
	count := signature.Ordinals + signature.Numbers
	p.SplitArguments(count)
	for i := range count {
		if p.Peek().Kind == notation.Close {
			p.miscount(kind, count)
		}
		if i > 0 && !p.Accept(notation.Comma) {
			p.Unexpected(`","`)
		}
		switch {
		case i >= signature.Ordinals:
			s.Numbers = append(s.Numbers, p.numberArgument(kind, i-signature.Ordinals))
		case kind == cert.KindFGH && p.epsilonZero():
			s.Kind = cert.KindFGHEps0
		default:
			s.Ordinals = append(s.Ordinals, p.ordinalArgument(kind))
		}
	}
	if p.Peek().Kind == notation.Comma {
		p.miscount(kind, count)
	}
	return s
}

func (p parser) miscount(kind cert.Kind, count int) {
	arguments := "one argument"
	if count > 1 {
		arguments = fmt.Sprintf("%d arguments", count)
	}
	p.Fail(p.Peek(), "%s takes %s", kind, arguments)
}

// An integerPlace is an argument that must be an integer.
type integerPlace struct {
	index int // among the numbers
	least int64
	name  string
}

var integerPlaces = map[cert.Kind]integerPlace{
	cert.KindHeight:      {1, 0, "n in height(z, n)"},
	cert.KindSeq:         {0, 1, "n in seq(a, n)"},
	cert.KindHardy:       {0, 1, "n in hardy(a, n)"},
	cert.KindFGH:         {0, 1, "n in fgh(a, n)"},
	cert.KindDescends:    {0, 1, "k in descends(a, b, k)"},
	cert.KindConjecture:  {0, 0, "D in conjecture(D)"},
	cert.KindAgree:       {0, 0, "D in agree(D, r)"},
	cert.KindCount:       {0, 0, "D in count(D, r)"},
	cert.KindCountHeight: {0, 0, "n in count.height(n)"},
	cert.KindLastGap:     {0, 1, "n in lastgap(n)"},
}

// numberArgument reads a number, and checks that it is in the domain of its kind.
func (p parser) numberArgument(kind cert.Kind, index int) exact.Number {
	if place, ok := integerPlaces[kind]; ok && place.index == index {
		return p.Integer(place.least, place.name)
	}
	start, x := p.Peek(), p.Number()
	if kind == cert.KindPred && x.Sign() == 0 {
		p.Refuse(start, "pred(0) has no value, since 0 is the least fusible number")
	}
	return x
}

// ordinalArgument reads an ordinal, and checks that it is in the domain of its kind.
func (p parser) ordinalArgument(kind cert.Kind) cert.Ordinal {
	start, a := p.Peek(), p.ordinal()
	switch kind {
	case cert.KindSeq:
		if a.IsZero() {
			p.Refuse(start, "seq(0, n) has no value, since no ordinal lies below 0")
		}
	case cert.KindTameFus, cert.KindTameD, cert.KindMeekFus, cert.KindMeekD:
		if a.IsZero() {
			p.Refuse(start, "%s(0) has no value, since these ranks start at 1", kind)
		}
	case cert.KindTameChi, cert.KindMeekChi:
		if !a.IsLimit() {
			p.Refuse(start, "%s needs a limit ordinal, such as w or w^2*3", kind)
		}
	}
	return convert.ToCert(a)
}

// epsilonZero reads the name of epsilon_0, if it comes next.
func (p parser) epsilonZero() bool {
	if p.Peek().Kind == notation.Cell && p.Ahead(1).Kind == notation.Comma {
		return p.PeekCell().IsEpsilon() && readCell(p, "eps0", parser.epsilonZero)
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

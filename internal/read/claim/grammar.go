package claim

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/internal/search/convert"
	"github.com/fusecert/fusecert/ordinal"
)

// A parser reads the forms of claim. Package notation reads the numbers and ordinals in them.
type parser struct{ *notation.Parser }

func (p parser) claim() Claim {
	not := p.Peek()
	negated := not.Is(notation.Word, "not")
	if negated {
		p.Next()
	}
	var c Claim
	if p.isBracketed() {
		open := p.Next()
		c = p.assertion()
		p.Close(open)
	} else {
		c = p.assertion()
	}
	if negated {
		p.negate(not, &c.Statement)
	}
	return c
}

// isBracketed reports whether one pair of brackets holds all the rest of the text.
func (p parser) isBracketed() bool {
	rest, depth := p.Rest(), 0
	for i, t := range rest {
		switch t.Kind {
		case notation.Open:
			depth++
		case notation.Close:
			depth--
		}
		if depth <= 0 {
			return i > 0 && i == len(rest)-2
		}
	}
	return false
}

func (p parser) negate(not notation.Token, s *cert.Statement) {
	switch signature, _ := s.Kind.Signature(); {
	case signature.Result == cert.ResultTruth:
		s.Value.Truth = !s.Value.Truth
	case s.Kind == cert.KindFuse:
		p.Fail(not, `"not" needs a yes/no claim, but a fuse has a value: for an invalid fuse, write not valid(x ~ y)`)
	default:
		p.Fail(not, `"not" needs a yes/no claim, but %s has a value: ask for it, or assert it with =`, s.Kind)
	}
}

// assertion reads a question, and its value if one is given.
func (p parser) assertion() Claim {
	c := p.question()
	s := &c.Statement
	if (s.Kind == cert.KindGap || s.Kind == cert.KindMaxGap) && p.Accept(notation.LessEqual) {
		s.Kind, s.Numbers = s.Kind+".bound", append(s.Numbers, p.Number())
	}
	signature, _ := s.Kind.Signature()
	switch next := p.Peek(); {
	case next.Kind == notation.Equal && s.Kind != cert.KindGapBound && s.Kind != cert.KindMaxGapBound && s.Kind != cert.KindLess:
		p.Next()
		s.Value = p.value(s.Kind)
	case signature.Result == cert.ResultTruth:
		s.Value.Truth = true
	case next.Kind == notation.End || next.Kind == notation.Close:
		c.Asked = true
	case s.Kind == cert.KindGap:
		p.Unexpected(`"=", "<=" or the end`)
	default:
		p.Unexpected(`"=" or the end`)
	}
	return c
}

// question reads a claim up to its value. The signs that lie ahead tell the forms apart.
func (p parser) question() Claim {
	start := p.Peek()
	if start.Kind == notation.Word && !start.IsOmega() && !start.IsEpsilon() {
		return p.call()
	}
	fuses, onlyZeros := 0, true
	for _, t := range p.Rest() {
		switch t.Kind {
		case notation.Less, notation.Greater:
			return Claim{Statement: p.comparison()}
		case notation.LessEqual, notation.GreaterEqual:
			p.Fail(t, "ordinals are compared with < or >, and a bound on a gap is written gap(r) <= g")
		case notation.Fuse:
			fuses++
		case notation.Open, notation.Close, notation.Equal, notation.End:
		default:
			onlyZeros = onlyZeros && t.Is(notation.Numeral, "0")
		}
		if t.Kind == notation.Equal {
			break
		}
	}
	switch {
	case fuses == 0:
		p.Unexpected("a claim such as fusible(3/4), succ(2), 1/2 ~ 1 or w < w^2")
	case fuses > 1 && onlyZeros:
		return p.treeValue()
	}
	return Claim{Statement: cert.Statement{Kind: cert.KindFuse, Numbers: p.fuse()}}
}

func (p parser) comparison() cert.Statement {
	a, swapped := p.ordinal(), p.Accept(notation.Greater)
	if !swapped {
		p.Expect(notation.Less, `"<" or ">"`)
	}
	b := p.ordinal()
	if swapped {
		a, b = b, a
	}
	return cert.Statement{Kind: cert.KindLess, Ordinals: []cert.Ordinal{convert.ToCert(a), convert.ToCert(b)}}
}

// fuse reads x ~ y.
func (p parser) fuse() []exact.Number {
	x := p.Number()
	p.Expect(notation.Fuse, `"~"`)
	y := p.Number()
	if p.Peek().Kind == notation.Fuse {
		p.Fail(p.Peek(), "x ~ y ~ z is ambiguous, since fusing is not associative: claim one fuse at a time")
	}
	return []exact.Number{x, y}
}

func (p parser) ordinal() ordinal.Ordinal {
	a := notation.ReadOrdinal(p.Parser, ordinal.Omega(), ordinal.FromInt)
	if p.Failed() {
		return ordinal.Ordinal{}
	}
	return a
}

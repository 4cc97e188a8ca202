package bounds

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/ordinal"
)

// terms picks one of all the expressions that are built alike, so that a map can find it by its address.
type terms struct {
	byAddress map[expression]expression
	byParts   map[termParts]expression
}

type termParts struct {
	form      cert.Form
	arguments string
	operands  [2]expression
}

func newTerms() terms { return terms{map[expression]expression{}, map[termParts]expression{}} }

func (t terms) shared(e expression) expression {
	if t.byAddress[e] == nil {
		key := termParts{form: e.Form, arguments: string(e.Number.AppendKey(ordinalOf(e).AppendKey(nil)))}
		for i, operand := range e.Operands {
			key.operands[i] = t.shared(operand)
		}
		if t.byParts[key] == nil {
			t.byParts[key] = e
		}
		t.byAddress[e] = t.byParts[key]
	}
	return t.byAddress[e]
}

func at(form cert.Form, x number) expression { return &cert.Expression{Form: form, Number: x} }

func of(form cert.Form, a rank) expression {
	return &cert.Expression{Form: form, Ordinal: ordinal.As[cert.Ordinal](a)}
}

func isPlain(e expression) bool { return e.Form == cert.FormNumber }

func ordinalOf(e expression) rank { return ordinal.From(e.Ordinal) }

// last returns the last operand of e.
func last(e expression) expression { return e.Operands[len(e.Operands)-1] }

// leading returns the first exponent of a, which is 0 for 0.
func leading(a rank) (e rank) {
	if !a.IsZero() {
		term, _ := a.SplitFirst()
		e = term.Exponent
	}
	return e
}

// dropLast writes a > 0 as prefix + w^e.
func dropLast(a rank) (prefix, e rank) {
	prefix, end := a.SplitLast()
	return prefix.Add(ordinal.Monomial(end.Exponent, plus(end.Coefficient, -1))), end.Exponent
}

func isPower(a rank) bool { return a.Equal(ordinal.OmegaPow(leading(a))) }

func fgh(a rank, n expression) expression {
	e := of(cert.FormFGH, a)
	e.Operands = []expression{n}
	return e
}

package claim

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// String returns the canonical text of the formula, which reads back with the same meaning.
func (f *Formula) String() string {
	var text strings.Builder
	if f.Negated {
		text.WriteString("not ")
	}
	aboutGaps := false
	for _, side := range f.Sides {
		aboutGaps = aboutGaps || side.Kind.IsGap()
	}
	for i, side := range f.Sides {
		if i > 0 {
			text.WriteString(" " + string(f.Relations[i-1]) + " ")
		}
		if aboutGaps && side.Op == OpNumber {
			text.WriteString(cert.Plain(side.Number).String())
		} else {
			text.WriteString(side.String())
		}
	}
	if f.List != nil {
		text.WriteString(" = " + cert.Statement{Kind: f.Sides[0].Kind, Value: *f.List}.Answer())
	}
	return text.String()
}

// A binding says how tightly a text holds together, and so where it needs brackets.
type binding int

const (
	asFuse binding = iota
	asSum
	asProduct
	asPower
	asAtom
)

// String returns the expression in the claim language.
func (e Expr) String() string { return e.at(asFuse) }

// at writes e, in brackets if it binds less tightly than its place needs.
func (e Expr) at(needed binding) string {
	text, binds := e.text()
	if binds < needed {
		return "(" + text + ")"
	}
	return text
}

// mostCarets is the most arrows that are written out.
const mostCarets = 4

func (e Expr) text() (string, binding) {
	switch args := e.Args; {
	case e.Op == OpNumber:
		return spelled(e.Number.String())
	case e.Op == OpOrdinal:
		return spelled(e.Ordinal.String())
	case e.Op == OpCall:
		return e.callText()
	case e.Op == OpAdd || e.Kind == cert.KindSum:
		return args[0].at(asSum) + " + " + args[1].at(asProduct), asSum
	case e.Op == OpSubtract:
		return args[0].at(asSum) + " - " + args[1].at(asProduct), asSum
	case e.Op == OpNegate:
		return "-" + args[0].at(asProduct), asSum
	case e.Op == OpMultiply || e.Kind == cert.KindProduct:
		return args[0].at(asProduct) + "*" + args[1].at(asPower), asProduct
	case e.Op == OpDivide:
		return args[0].at(asPower) + "/" + args[1].at(asAtom), asProduct
	case e.Op == OpRaise && args[1].Op == OpNegate:
		return args[0].at(asAtom) + "^-" + args[1].Args[0].at(asAtom), asPower
	case e.Op == OpRaise && args[1].Op == OpNumber && args[1].Number.Sign() < 0:
		return args[0].at(asAtom) + "^-" + Number(args[1].Number.Neg()).at(asAtom), asPower
	case e.Op == OpRaise:
		return args[0].at(asAtom) + "^" + args[1].at(asAtom), asPower
	case e.Kind == cert.KindPower:
		return args[0].at(asAtom) + "^" + args[1].at(asPower), asPower
	case e.Op == OpArrows:
		return args[0].at(asAtom) + arrowsText(args[1]) + args[2].at(asAtom), asPower
	case e.Op == OpLog2:
		return "log2(" + args[0].String() + ")", asAtom
	case e.Op == OpExponent:
		return "e(" + args[0].String() + ")", asAtom
	case e.Op == OpHeight:
		return "h(" + args[0].tree.Statement.Tree + ")", asAtom
	case e.Op == OpGraham:
		return "graham", asAtom
	}
	return "eps0", asAtom
}

func arrowsText(count Expr) string {
	if count.Op == OpNumber && one.Less(count.Number) && !exact.Int(mostCarets).Less(count.Number) {
		n, _ := count.Number.Floor()
		return strings.Repeat("^", int(n.Int64()))
	}
	return "↑^" + count.at(asAtom) + " "
}

func (e Expr) callText() (string, binding) {
	switch e.Kind {
	case cert.KindFuse:
		return e.Args[0].at(asProduct) + " ~ " + e.Args[1].at(asProduct), asFuse
	case cert.KindValid:
		return "valid(" + e.Args[0].at(asProduct) + " ~ " + e.Args[1].at(asProduct) + ")", asAtom
	case cert.KindFGHEps0:
		return "fgh(eps0, " + e.Args[0].String() + ")", asAtom
	}
	if len(e.Args) == 0 {
		return e.asked(nil).Statement.Question(), asAtom
	}
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		args[i] = arg.String()
	}
	return string(e.Kind) + "(" + strings.Join(args, ", ") + ")", asAtom
}

// spelled returns the text of a constant, with the binding of the loosest sign outside its brackets.
func spelled(text string) (string, binding) {
	binds, depth := asAtom, 0
	for i, c := range text {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth > 0:
		case c == ' ' || c == '-' && i == 0:
			return text, asSum
		case c == '*' || c == '/':
			binds = asProduct
		case c == '^':
			binds = min(binds, asPower)
		}
	}
	return text, binds
}

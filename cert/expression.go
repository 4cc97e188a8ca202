package cert

import (
	"slices"
	"strings"

	"github.com/fusecert/fusecert/exact"
)

// An Expression names a number that may be too large or too small to write. It is immutable.
// Its [Form] says which fields it uses, and the others are zero.
type Expression struct {
	Form     Form
	Ordinal  Ordinal
	Number   exact.Number
	Operands []*Expression
}

// A Form is the outermost function of an expression. Where a [Kind] asks for that function, the two are spelled alike.
type Form string

// The forms of expression. The operands k and n are [Expression.Whole], and x is positive.
const (
	FormNumber     Form = "number"     // Number
	FormHardy      Form = "hardy"      // hardy(Ordinal, n)
	FormFGH        Form = "fgh"        // fgh(Ordinal, n)
	FormFGHEps0    Form = "fgh.eps0"   // fgh(eps0, Number), for an integer from 1 on
	FormArrows     Form = "arrows"     // Number, k of Knuth's arrows, and n, for an integer from 2 on; one arrow is a power
	FormGraham     Form = "graham"     // Graham's number
	FormTameD      Form = "tame.d"     // tame.d(Ordinal), for a positive ordinal
	FormMeekD      Form = "meek.d"     // meek.d(Ordinal), likewise
	FormGap        Form = "gap"        // gap(Number)
	FormTameGap    Form = "tame.gap"   // M(Number)
	FormMeekGap    Form = "meek.gap"   // meek.gap(Number)
	FormMaxGap     Form = "maxgap"     // maxgap(Number)
	FormReciprocal Form = "reciprocal" // 1/x
)

// MaxExpressionDepth is how deep the operands of an expression nest. No setting raises it.
const MaxExpressionDepth = 256

// Plain returns the expression for a number that is written out.
func Plain(x exact.Number) *Expression { return &Expression{Form: FormNumber, Number: x} }

// Hardy returns hardy(a, n).
func Hardy(a Ordinal, n *Expression) *Expression {
	return &Expression{Form: FormHardy, Ordinal: a, Operands: []*Expression{n}}
}

// Arrows returns base, k arrows, n.
func Arrows(base exact.Number, k, n *Expression) *Expression {
	return &Expression{Form: FormArrows, Number: base, Operands: []*Expression{k, n}}
}

// Reciprocal returns 1/x.
func Reciprocal(x *Expression) *Expression {
	return &Expression{Form: FormReciprocal, Operands: []*Expression{x}}
}

// PowerOfHalf returns 2^-n, which is the reciprocal of 2, one arrow, n.
func PowerOfHalf(n *Expression) *Expression {
	return Reciprocal(Arrows(exact.Int(2), Plain(exact.Int(1)), n))
}

// Whole reports whether e is a positive integer by its form, or as it is written out.
func (e *Expression) Whole() bool {
	switch e.Form {
	case FormNumber:
		dyadic, _ := e.Number.Dyadic()
		return dyadic && e.Number.Exponent().Sign() == 0 && e.Number.Sign() > 0
	case FormGap, FormTameGap, FormMeekGap, FormMaxGap, FormReciprocal:
		return false
	}
	return true
}

// Equal reports whether e and f are built alike.
func (e *Expression) Equal(f *Expression) bool {
	return e == f || e.Form == f.Form && e.Number.Equal(f.Number) && sameOrdinal(e.Ordinal, f.Ordinal) &&
		slices.EqualFunc(e.Operands, f.Operands, (*Expression).Equal)
}

func sameOrdinal(a, b Ordinal) bool {
	return slices.EqualFunc(a, b, func(s, t Term) bool {
		return s.Coefficient.Cmp(t.Coefficient) == 0 && sameOrdinal(s.Exponent, t.Exponent)
	})
}

// mostCarets is the most arrows that are written out.
const mostCarets = 4

// String returns the expression in the claim language: fgh(3, graham), 2^^5 or 2^-(2↑^9 16).
func (e *Expression) String() string {
	switch e.Form {
	case FormNumber:
		return length(e.Number)
	case FormHardy, FormFGH:
		return string(e.Form) + "(" + e.Ordinal.String() + ", " + e.Operands[0].String() + ")"
	case FormFGHEps0:
		return "fgh(eps0, " + e.Number.String() + ")"
	case FormArrows:
		base, k, n := Plain(e.Number).bracketed(), e.Operands[0].bracketed(), e.Operands[1].bracketed()
		if len(k) == 1 && '1' <= k[0] && k[0] <= '0'+mostCarets {
			return base + strings.Repeat("^", int(k[0]-'0')) + n
		}
		return base + "↑^" + k + " " + n
	case FormGraham:
		return string(e.Form)
	case FormTameD, FormMeekD:
		return string(e.Form) + "(" + e.Ordinal.String() + ")"
	case FormTameGap:
		return "M(" + e.Number.String() + ")"
	case FormReciprocal:
		if x := e.Operands[0]; x.Form == FormArrows && e.Equal(PowerOfHalf(x.Operands[1])) {
			return "2^-" + x.Operands[1].bracketed()
		}
		return "1/" + e.Operands[0].bracketed()
	}
	return string(e.Form) + "(" + e.Number.String() + ")"
}

// bracketed writes an operand, in parentheses unless it is a name, a call or digits alone.
func (e *Expression) bracketed() string {
	text := e.String()
	if e.Form == FormArrows || e.Form == FormReciprocal || e.Form == FormNumber && strings.Trim(text, "0123456789") != "" {
		return "(" + text + ")"
	}
	return text
}

// A Comparison says that Left < Right if it is strict, and else that Left <= Right.
type Comparison struct {
	Left, Right *Expression
	Strict      bool
}

// Negation returns the comparison that holds exactly when c does not.
func (c Comparison) Negation() Comparison { return Comparison{c.Right, c.Left, !c.Strict} }

// String returns the comparison in the claim language: gap(3) < 2^-(2↑^9 16).
func (c Comparison) String() string {
	if c.Strict {
		return c.Left.String() + " < " + c.Right.String()
	}
	return c.Left.String() + " <= " + c.Right.String()
}

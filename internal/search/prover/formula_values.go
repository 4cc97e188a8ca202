package prover

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// A value is what an expression comes to: a constant, or epsilon_0. Or it is still that expression, for a number
// that has not been written out.
type value struct {
	claim.Expr
	unwritten *symbolic
}

func numberValue(x number) value { return value{Expr: claim.Number(x)} }

// valueOf returns the answer in a statement.
func valueOf(s cert.Statement) value {
	if signature, _ := s.Kind.Signature(); signature.Result == cert.ResultOrdinal {
		return value{Expr: claim.Ordinal(ordinal.From(s.Value.Ordinal))}
	}
	return numberValue(s.Value.Number)
}

func (v value) isUnwritten() bool { return v.unwritten != nil }

func expressions(values []value) []claim.Expr {
	all := make([]claim.Expr, len(values))
	for i, v := range values {
		all[i] = v.Expr
	}
	return all
}

// number returns a constant that stands in x as a number.
func (v value) number(x claim.Expr) number {
	n, err := v.AsNumber()
	require(x, err)
	return n
}

// symbolic is [value.number] for any value.
func (v value) symbolic(x claim.Expr) *symbolic {
	if v.unwritten != nil {
		return v.unwritten
	}
	return constant(v.number(x))
}

// text writes v as the value of an expression. An unwritten value has no text.
func (v value) text(of claim.Expr) string {
	if v.unwritten != nil {
		return ""
	}
	if of.Kind.IsGap() {
		return cert.Plain(v.Number).String()
	}
	return v.String()
}

func (e *evaluation) values(all []claim.Expr) []value {
	values := make([]value, len(all))
	for i, x := range all {
		values[i] = e.value(x)
	}
	return values
}

func (e *evaluation) written(v value) value { return e.value(v.Expr) }

// value writes out the value of x, with all the budget that is left.
func (e *evaluation) value(x claim.Expr) value {
	if x.IsConstant() || x.Op == claim.OpEpsilon {
		return value{Expr: x}
	}
	e.meter.Poll()
	args := e.values(x.Args)
	if x.Op == claim.OpCall || x.Op == claim.OpStep {
		return valueOf(e.certify(e.question(x, args)))
	}
	return e.arithmetic(x, args)
}

// question returns what a call asks at these arguments.
func (e *evaluation) question(x claim.Expr, args []value) claim.Claim {
	question, err := x.Question(expressions(args))
	require(x, err)
	return question
}

func (e *evaluation) arithmetic(x claim.Expr, args []value) value {
	if x.Op == claim.OpArrows || x.Op == claim.OpGraham {
		return e.writtenArrows(x, args)
	}
	if x.Op == claim.OpHeight {
		return numberValue(x.Number)
	}
	numbers := make([]number, len(args))
	for i, arg := range args {
		numbers[i] = arg.number(x)
	}
	result, err := claim.Calculate(x.Op, numbers)
	if errors.Is(err, claim.ErrHuge) {
		effort.Unwritable(e.combine(x, args).term)
	}
	require(x, err)
	return numberValue(result)
}

// require refutes the formula if an error says that x has no value, and stops at any other error.
func require(x claim.Expr, err error) {
	if err == nil {
		return
	}
	if _, none := errors.AsType[claim.NoValueError](err); none {
		refute(fmt.Sprintf("in %s, %v", short(x), err))
	}
	effort.GiveUp("in %s, %v", short(x), err)
}

// holds decides one comparison.
func (e *evaluation) holds(x value, relation claim.Relation, y value) bool {
	if x.unwritten != nil || y.unwritten != nil {
		return e.holdsUnwritten(x, relation, y)
	}
	switch relation {
	case claim.Equal:
		return e.equal(x, y)
	case claim.NotEqual:
		return !e.equal(x, y)
	case claim.Less:
		return e.less(x, y)
	case claim.Greater:
		return e.less(y, x)
	case claim.LessEqual:
		return !e.less(y, x)
	}
	return !e.less(x, y)
}

func (e *evaluation) equal(x, y value) bool {
	if x.Op == claim.OpEpsilon || y.Op == claim.OpEpsilon {
		return !e.less(x, y) && !e.less(y, x)
	}
	if x.isFinite() && y.isFinite() {
		return e.compare(cert.KindNumberEqual, x, y)
	}
	return e.compare(cert.KindEqual, x, y)
}

func (e *evaluation) less(x, y value) bool {
	switch {
	case y.Op == claim.OpEpsilon:
		return e.belowEpsilon(x)
	case x.Op == claim.OpEpsilon:
		return !e.belowEpsilon(y)
	case x.isFinite() && y.isFinite() && (!x.isDigits() || !y.isDigits()):
		return e.compare(cert.KindNumberLess, x, y)
	}
	return e.compare(cert.KindLess, x, y)
}

// belowEpsilon certifies that an ordinal is below a tower of omegas. Their limit is epsilon_0.
func (e *evaluation) belowEpsilon(x value) bool {
	a, err := x.AsOrdinal()
	if err != nil {
		effort.GiveUp("%s cannot be compared with eps0: %v", short(x), err)
	}
	return e.compare(cert.KindLess, x, value{Expr: claim.Ordinal(ordinal.Tower(a.Depth()))})
}

func (e *evaluation) compare(kind cert.Kind, x, y value) bool {
	question, err := claim.Expr{Op: claim.OpCall, Kind: kind}.Question([]claim.Expr{x.Expr, y.Expr})
	if err != nil {
		effort.GiveUp("%s cannot be compared with %s: %v", short(x), short(y), err)
	}
	return e.certify(question).Value.Truth
}

func (v value) isFinite() bool {
	return v.Result() == cert.ResultNumber || v.Op == claim.OpOrdinal && v.Ordinal.Depth() <= 1
}

// isDigits reports whether v is written the same as a number and as an ordinal.
func (v value) isDigits() bool {
	x, _ := v.AsNumber()
	return strings.Trim(x.String(), "0123456789") == ""
}

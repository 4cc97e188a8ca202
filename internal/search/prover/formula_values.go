package prover

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/convert"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// A value is what an expression comes to: a constant, or epsilon_0.
type value struct {
	claim.Expr
}

// text writes v as the value of an expression.
func (v value) text(of claim.Expr) string {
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

func (e *evaluation) value(x claim.Expr) value {
	if x.IsConstant() || x.Op == claim.OpEpsilon {
		return value{Expr: x}
	}
	e.meter.Poll()
	args := e.values(x.Args)
	if x.Op == claim.OpCall || x.Op == claim.OpStep {
		return e.call(x, args)
	}
	return e.arithmetic(x, args)
}

// question returns what a call asks at these arguments.
func (e *evaluation) question(x claim.Expr, args []value) claim.Claim {
	constants := make([]claim.Expr, len(args))
	for i, arg := range args {
		constants[i] = arg.Expr
	}
	question, err := x.Question(constants)
	require(x, err)
	return question
}

func (e *evaluation) call(x claim.Expr, args []value) value {
	s := e.certify(e.question(x, args))
	if x.Result() == cert.ResultOrdinal {
		return value{Expr: claim.Ordinal(convert.FromCert(s.Value.Ordinal))}
	}
	return value{Expr: claim.Number(s.Value.Number)}
}

func (e *evaluation) arithmetic(x claim.Expr, args []value) value {
	if x.Op == claim.OpArrows || x.Op == claim.OpGraham {
		effort.GiveUp("%s is too large to write", short(x))
	}
	numbers := make([]number, len(args))
	for i, arg := range args {
		var err error
		numbers[i], err = arg.AsNumber()
		require(x, err)
	}
	result, err := claim.Calculate(x.Op, numbers)
	require(x, err)
	return value{Expr: claim.Number(result)}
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
	case x.isFinite() && y.isFinite() && !(x.isDigits() && y.isDigits()):
		return e.compare(cert.KindNumberLess, x, y)
	}
	return e.compare(cert.KindLess, x, y)
}

// belowEpsilon certifies that an ordinal is below a tower of omegas. Their limit is epsilon_0.
func (e *evaluation) belowEpsilon(x value) bool {
	a, err := x.AsOrdinal()
	require(x.Expr, err)
	return e.compare(cert.KindLess, x, value{Expr: claim.Ordinal(ordinal.Tower(a.Depth()))})
}

func (e *evaluation) compare(kind cert.Kind, x, y value) bool {
	question, err := claim.Expr{Op: claim.OpCall, Kind: kind}.Question([]claim.Expr{x.Expr, y.Expr})
	if err != nil {
		effort.GiveUp("%s cannot be compared with %s: %v", short(x), short(y), err)
	}
	return e.certify(question).Value.Truth
}

func (v value) isFinite() bool { return v.Op == claim.OpNumber || v.Ordinal.Depth() <= 1 }

// isDigits reports whether v is written the same as a number and as an ordinal.
func (v value) isDigits() bool {
	x, _ := v.AsNumber()
	return strings.Trim(x.String(), "0123456789") == ""
}

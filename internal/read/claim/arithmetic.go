package claim

import (
	"errors"
	"math/big"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
)

var one = exact.Int(1)

// apply returns x op y, and works it out if both are constants. The token is where an error belongs.
func (p *parser) apply(op Op, at notation.Token, x, y Expr) Expr {
	if x.Op == OpNumber && y.Op == OpNumber && (op != OpRaise || p.place != anything || !isHugePower(x.Number, y.Number)) {
		return Number(calculate(p.Parser, op, at, x.Number, y.Number))
	}
	if op == OpDivide && y.Op == OpNumber && y.Number.Sign() == 0 {
		p.Refuse(at, "division by zero")
	}
	return operation(op, x, y)
}

func calculate(p *notation.Parser, op Op, at notation.Token, x, y exact.Number) exact.Number {
	switch op {
	case OpAdd:
		return p.Add(at, x, y)
	case OpSubtract:
		return p.Add(at, x, y.Neg())
	case OpMultiply:
		return p.Multiply(at, x, y)
	case OpDivide:
		return p.Divide(at, x, y)
	}
	return p.Raise(at, x, y)
}

// isHugePower reports whether base^n, for integers with base >= 2, is surely past the limit on numbers.
func isHugePower(base, n exact.Number) bool {
	if !notation.IsInteger(base) || !one.Less(base) || !notation.IsInteger(n) {
		return false
	}
	times, ok := n.Integer()
	if !ok || int64(times.BitLen()) >= valueOptions.NumberBits {
		return true
	}
	// The odd part of the base has at least bits/scale bits. Its power of two is never expanded.
	terms, _ := base.Terms()
	odd, scale := terms[0].Coefficient, int64(1)
	if odd.IsInt64() {
		scale = 64
		odd.Exp(odd, big.NewInt(scale), nil)
	}
	bits := times.Mul(times, big.NewInt(int64(odd.BitLen()-1)))
	return bits.CmpAbs(big.NewInt(scale*valueOptions.NumberBits)) > 0
}

// ErrHuge says that a value exists, but is too large or too small to write.
var ErrHuge = errors.New("a value is too large to write")

// Calculate returns the value of an arithmetic operation on numbers, within the limits of a claim's text.
// The error is a [NoValueError] only if there is no value at all, and not just no rational one.
func Calculate(op Op, args []exact.Number) (exact.Number, error) {
	x, y := args[0], args[len(args)-1]
	switch {
	case op == OpNegate:
		return x.Neg(), nil
	case op == OpLog2:
		return log2(x)
	case op == OpExponent:
		return exponent(x)
	case op == OpDivide && y.Sign() == 0, op == OpRaise && x.Sign() == 0 && y.Sign() < 0:
		return x, NoValueError("division by zero")
	case op == OpRaise && isHugePower(x, y):
		return x, ErrHuge
	}
	p := notation.NewParser("", valueOptions)
	result := calculate(p, op, p.Peek(), x, y)
	return result, p.Finish()
}

func log2(x exact.Number) (exact.Number, error) {
	if x.Sign() <= 0 {
		return x, NoValueError("only a positive number has a logarithm")
	}
	k := x.CeilLog2()
	if !one.ShiftBig(k).Equal(x) {
		return x, errors.New("log2 needs a power of two, since the logarithm of any other rational is irrational")
	}
	return exact.FromInt(k), nil
}

func exponent(x exact.Number) (exact.Number, error) {
	switch dyadic, known := x.Dyadic(); {
	case !known:
		return x, errors.New("the argument of e is too large to tell whether it is dyadic")
	case !dyadic:
		return x, NoValueError("e needs a dyadic number, whose denominator is a power of two")
	}
	return exact.FromInt(x.Exponent()), nil
}

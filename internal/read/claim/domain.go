package claim

import (
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/ordinal"
)

// A NoValueError says why an expression stands for nothing, as 1/0 and seq(0, 1) do.
type NoValueError string

func (e NoValueError) Error() string { return string(e) }

// AsNumber returns the value of a constant, which may be a finite ordinal.
func (e Expr) AsNumber() (exact.Number, error) {
	if e.Op == OpNumber {
		return e.Number, nil
	}
	n, finite := e.Ordinal.Integer()
	if !finite {
		return exact.Number{}, NoValueError("an infinite ordinal stands where a number is wanted")
	}
	return exact.FromInt(n), nil
}

// AsOrdinal returns the value of a constant, which may be a natural number.
func (e Expr) AsOrdinal() (ordinal.Ordinal, error) {
	if e.Op != OpNumber {
		return e.Ordinal, nil
	}
	if dyadic, known := e.Number.Dyadic(); e.Number.Sign() < 0 || known && !dyadic || e.Number.Exponent().Sign() > 0 {
		return ordinal.Ordinal{}, NoValueError("a number that is not natural stands where an ordinal is wanted")
	}
	n, ok := e.Number.Integer()
	if !ok || int64(n.BitLen()) > valueOptions.NumberBits {
		return ordinal.Ordinal{}, fmt.Errorf("a number in an ordinal has more than %d bits", valueOptions.NumberBits)
	}
	return ordinal.FromInt(n), nil
}

// Question returns the elementary claim that a call or a step asks, when its arguments are these constants.
func (e Expr) Question(values []Expr) (Claim, error) {
	signature, _ := e.Kind.Signature()
	args := make([]Expr, len(values))
	for i, value := range values {
		var err error
		if i < signature.Ordinals {
			args[i].Op = OpOrdinal
			args[i].Ordinal, err = value.AsOrdinal()
		} else {
			args[i].Number, err = value.AsNumber()
		}
		if err == nil {
			err = checkArgument(e.Kind, i, args[i])
		}
		if err != nil {
			return Claim{}, err
		}
	}
	return e.asked(args), nil
}

// An integerPlace is an argument that must be an integer.
type integerPlace struct {
	index int
	least int64
	name  string
}

var integerPlaces = map[cert.Kind]integerPlace{
	cert.KindHeight:      {1, 0, "n in height(z, n)"},
	cert.KindSeq:         {1, 1, "n in seq(a, n)"},
	cert.KindHardy:       {1, 1, "n in hardy(a, n)"},
	cert.KindFGH:         {1, 1, "n in fgh(a, n)"},
	cert.KindFGHEps0:     {0, 1, "n in fgh(a, n)"},
	cert.KindDescends:    {2, 1, "k in descends(a, b, k)"},
	cert.KindConjecture:  {0, 0, "D in conjecture(D)"},
	cert.KindAgree:       {0, 0, "D in agree(D, r)"},
	cert.KindCount:       {0, 0, "D in count(D, r)"},
	cert.KindCountHeight: {0, 0, "n in count.height(n)"},
	cert.KindLastGap:     {0, 1, "n in lastgap(n)"},
}

// arrowPlaces are the operands of Knuth's arrows.
var arrowPlaces = [3]integerPlace{
	{0, 2, "the base of a tower"}, {1, 1, "the number of arrows"}, {2, 1, "the number after the arrows"},
}

func (place integerPlace) check(n exact.Number) error {
	if _, known := n.Dyadic(); !known && !n.Less(exact.Int(place.least)) && n.Exponent().Sign() == 0 {
		return fmt.Errorf("%s is too large to tell whether it is an integer", place.name)
	}
	if !notation.IsInteger(n) || n.Less(exact.Int(place.least)) {
		return NoValueError(fmt.Sprintf("%s must be an integer, %d or more", place.name, place.least))
	}
	return nil
}

// CheckArrowOperand returns an error if x cannot be the base (0), the number (1) or the last operand (2) of Knuth's arrows.
func CheckArrowOperand(index int, x exact.Number) error { return arrowPlaces[index].check(x) }

// checkArgument returns an error if a known argument is outside the domain of its kind.
func checkArgument(kind cert.Kind, index int, arg Expr) error {
	if place, ok := integerPlaces[kind]; ok && place.index == index {
		return place.check(arg.Number)
	}
	switch kind {
	case cert.KindPred:
		if arg.Number.Sign() == 0 {
			return NoValueError("pred(0) has no value, since 0 is the least fusible number")
		}
	case cert.KindSeq:
		if arg.Ordinal.IsZero() {
			return NoValueError("seq(0, n) has no value, since no ordinal lies below 0")
		}
	case cert.KindTameFus, cert.KindTameD, cert.KindMeekFus, cert.KindMeekD:
		if arg.Ordinal.IsZero() {
			return NoValueError(kind + "(0) has no value, since these ranks start at 1")
		}
	case cert.KindTameChi, cert.KindMeekChi:
		if !arg.Ordinal.IsLimit() {
			return NoValueError(kind + " needs a limit ordinal, such as w or w^2*3")
		}
	}
	return nil
}

// isWhole reports whether every value of e is an integer, by its form.
func (e Expr) isWhole() bool {
	switch e.Kind {
	case cert.KindHmin, cert.KindHmax, cert.KindCount, cert.KindCountHeight, cert.KindTameD, cert.KindTameChi,
		cert.KindMeekD, cert.KindMeekChi, cert.KindHardy, cert.KindFGH, cert.KindFGHEps0:
		return true
	}
	return e.Op == OpExponent || e.Op == OpHeight || e.Op == OpLog2 || e.Op == OpArrows || e.Op == OpGraham
}

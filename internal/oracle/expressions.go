package oracle

import (
	"errors"
	"math/big"

	"github.com/fusecert/fusecert/cert"
)

// Value multiplies an expression out, by the definitions. It fails if the steps run out, or if there is no value.
func (o *Oracle) Value(e *cert.Expression) (x *big.Rat, known bool) {
	err := o.try(func() { x = o.value(e) })
	return x, err == nil
}

// Compare is [Decide] for a comparison.
func Compare(c cert.Comparison) (holds, known bool) {
	o := New(quickSteps)
	err := o.try(func() {
		order := o.value(c.Left).Cmp(o.value(c.Right))
		holds = order < 0 || order == 0 && !c.Strict
	})
	return holds, !errors.Is(err, errUnknown)
}

func (o *Oracle) value(e *cert.Expression) *big.Rat {
	x, short := rational(e.Number)
	knownOnlyIf(short)
	o.admit(e.Ordinal)
	switch e.Form {
	case cert.FormNumber:
		return x
	case cert.FormGraham:
		panic(errUnknown)
	case cert.FormReciprocal:
		x = o.value(e.Operands[0])
		definedOnlyIf(x.Sign() > 0)
		return new(big.Rat).Inv(x)
	case cert.FormArrows:
		return new(big.Rat).SetInt(o.arrows(whole(x, 2), whole(o.value(e.Operands[0]), 1), whole(o.value(e.Operands[1]), 1)))
	case cert.FormHardy, cert.FormFGH:
		x = o.value(e.Operands[0])
	}
	tame := e.Form != cert.FormMeekD && e.Form != cert.FormMeekGap
	return o.number(question{kind: cert.Kind(e.Form), a: e.Ordinal, x: x, family: o.family(tame)})
}

// arrows: one arrow is a power, and k + 1 arrows before n apply k arrows n - 1 times to the base.
func (o *Oracle) arrows(base, k, n *big.Int) *big.Int {
	o.spend(1)
	if k.Cmp(bigOne) == 0 {
		knownOnlyIf(atMost(n, longest)*base.BitLen() < 2*longest)
		return new(big.Int).Exp(base, n, nil)
	}
	value := base
	for left := n; left.Cmp(bigOne) > 0; left = offset(left, -1) {
		value = o.arrows(base, offset(k, -1), value)
	}
	return value
}

package oracle_test

import (
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
)

func TestExpressionsHaveTheirValuesByDefinition(t *testing.T) {
	n := func(k int64) *cert.Expression { return cert.Plain(exact.Int(k)) }
	two := cert.Ordinal{{Coefficient: big.NewInt(2)}}
	for want, e := range map[string]*cert.Expression{
		"7625597484987": cert.Arrows(exact.Int(3), n(2), n(3)),
		"65536":         cert.Arrows(exact.Int(2), n(3), n(3)),
		"4":             cert.Arrows(exact.Int(2), n(9), n(2)),
		"1/32":          cert.PowerOfHalf(cert.Hardy(two, n(3))),
		"24":            {Form: cert.FormFGH, Ordinal: two, Operands: []*cert.Expression{n(3)}},
		"2":             {Form: cert.FormMeekD, Ordinal: two},
		"1/8":           {Form: cert.FormGap, Number: exact.Int(1)},
	} {
		x, _ := new(big.Rat).SetString(want)
		value := cert.Plain(exact.FromRat(x))
		for _, c := range []cert.Comparison{{Left: e, Right: value}, {Left: value, Right: e}} {
			if holds, known := oracle.Compare(c); !holds || !known {
				t.Errorf("%s: holds %t, known %t", c, holds, known)
			}
			if holds, known := oracle.Compare(c.Negation()); holds || !known {
				t.Errorf("%s: holds %t, known %t", c.Negation(), holds, known)
			}
		}
	}
	for _, e := range []*cert.Expression{{Form: cert.FormGraham}, cert.Arrows(exact.Int(3), n(2), n(4))} {
		if _, known := oracle.Compare(cert.Comparison{Left: n(1), Right: e}); known {
			t.Errorf("the oracle claims to know %s", e)
		}
	}
}

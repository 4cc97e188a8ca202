package cert_test

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

func TestExpressionsPrint(t *testing.T) {
	n := func(k int64) *cert.Expression { return cert.Plain(exact.Int(k)) }
	two, graham := exact.Int(2), &cert.Expression{Form: cert.FormGraham}
	three := cert.Ordinal{{Coefficient: big.NewInt(3)}}
	for want, e := range map[string]*cert.Expression{
		"2^-10":             cert.Plain(exact.Pow2(-10)),
		"2^^(2^^5)":         cert.Arrows(two, n(2), cert.Arrows(two, n(2), n(5))),
		"(2^100)^^^(2^100)": cert.Arrows(exact.Pow2(100), n(3), cert.Plain(exact.Pow2(100))),
		"2^-(2↑^9 16)":      cert.PowerOfHalf(cert.Arrows(two, n(9), n(16))),
		"2↑^(2^^^^3) 3":     cert.Arrows(two, cert.Arrows(two, n(4), n(3)), n(3)),
		"1/(3^graham)":      cert.Reciprocal(cert.Arrows(exact.Int(3), n(1), graham)),
		"1/(2^^graham)":     cert.Reciprocal(cert.Arrows(two, n(2), graham)),
		"1/(1/graham)":      cert.Reciprocal(cert.Reciprocal(graham)),
		"hardy(3, graham)":  cert.Hardy(three, graham),
		"1/fgh(eps0, 2)":    cert.Reciprocal(&cert.Expression{Form: cert.FormFGHEps0, Number: two}),
		"meek.d(3)":         {Form: cert.FormMeekD, Ordinal: three},
		"M(2)":              {Form: cert.FormTameGap, Number: two},
		"maxgap(2)":         {Form: cert.FormMaxGap, Number: two},
	} {
		if got := e.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if got := (cert.Comparison{Left: n(1), Right: graham, Strict: true}).Negation().String(); got != "graham <= 1" {
		t.Errorf("the negation of 1 < graham is %s", got)
	}
}

// A comparison is accepted only as it is printed, so a change to the text of a number would shut out older certificates.
// The digest is that of the text which the first release gives these numbers.
func TestTextOfNumbersNeverChanges(t *testing.T) {
	digest := sha256.New()
	for _, spacing := range []int{1, 8, 9, 17, 33, 70, 200} {
		for _, step := range []int64{1, -1, 5} {
			x := exact.Int(1)
			for range 10 {
				for _, den := range []int64{1, 3, 25, 1<<31 - 1} {
					for _, shift := range []int{0, -3, -16, -17, -62, -100, -5000, 64, 65, 300, 1 << 30} {
						_, _ = fmt.Fprintln(digest, x.Mul(exact.FromRat(big.NewRat(-step, den))).Shift(shift))
					}
				}
				x = x.Shift(spacing).Add(exact.Int(step))
			}
		}
	}
	if got := fmt.Sprintf("%x", digest.Sum(nil)[:8]); got != "3a766be230a4e178" {
		t.Errorf("the text of some number has changed: its digest is %s", got)
	}
}

package convert_test

import (
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/internal/search/convert"
	"github.com/fusecert/fusecert/ordinal"
)

func TestBothFormsAreTheSameOrdinal(t *testing.T) {
	mixed := ordinal.Monomial(ordinal.Omega().Add(ordinal.Int(2)), big.NewInt(6)).Add(ordinal.Int(1))
	for _, a := range []ordinal.Ordinal{{}, ordinal.Int(7), ordinal.Omega(), ordinal.Tower(4), mixed} {
		converted := convert.ToCert(a)
		if converted.String() != a.String() {
			t.Errorf("ToCert(%v) = %v", a, converted)
		}
		if back := convert.FromCert(converted); !back.Equal(a) {
			t.Errorf("FromCert(ToCert(%v)) = %v", a, back)
		}
	}
}

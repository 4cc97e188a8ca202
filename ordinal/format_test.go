package ordinal_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/ordinal"
)

func TestTextIsThatOfCertificatesAndReadsBack(t *testing.T) {
	r := trial.NewRandom(1)
	for range 2000 {
		a := r.Ordinal([]int64{3, 2, 2, 2}[:1+r.IntN(4)]...)
		text, err := a.MarshalText()
		if want := ordinal.As[cert.Ordinal](a).String(); err != nil || string(text) != want || a.String() != want {
			t.Fatalf("%s is written %s, with the error %v", want, text, err)
		}
		var b ordinal.Ordinal
		if err := b.UnmarshalText(text); err != nil || !b.Equal(a) {
			t.Fatalf("%s reads back as %s, with the error %v", a, b, err)
		}
	}
}

func TestPowersStopAtTheDepthOfCertificates(t *testing.T) {
	deepest, err := ordinal.Omega().Pow(ordinal.Tower(cert.MaxOrdinalDepth - 2))
	if _, beyond := ordinal.Omega().Pow(deepest); err != nil || beyond == nil {
		t.Errorf("the errors at and past the limit are %v and %v", err, beyond)
	}
}

func TestNoCertificateCodeIsLinked(t *testing.T) {
	linked, err := exec.Command("go", "list", "-buildvcs=false", "-deps", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"fusecert/cert", "cbor", "zstd"} {
		if strings.Contains(string(linked), name) {
			t.Errorf("package ordinal links %s", name)
		}
	}
}

package cert_test

import (
	"bytes"
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// oddOfLength returns an odd integer with this many bits.
func oddOfLength(bits int64) *big.Int { return new(big.Int).SetBit(big.NewInt(1), int(bits)-1, 1) }

func TestLimitIsExact(t *testing.T) {
	bits := cert.Limits{}.NumberBits()
	for name, line := range map[string]func(excess int64) cert.Line{
		"coefficient": func(excess int64) cert.Line {
			return cert.Line{Ordinals: []cert.Ordinal{{{Coefficient: oddOfLength(bits + excess)}}}}
		},
		"denominator": func(excess int64) cert.Line {
			return cert.Line{Numbers: []exact.Number{exact.FromRat(new(big.Rat).SetFrac(big.NewInt(1), oddOfLength(bits/64+excess)))}}
		},
		"depth": func(excess int64) cert.Line {
			var a cert.Ordinal
			for range cert.MaxOrdinalDepth + excess {
				a = cert.Ordinal{{Exponent: a, Coefficient: big.NewInt(1)}}
			}
			return cert.Line{Ordinals: []cert.Ordinal{a}}
		},
		"array": func(excess int64) cert.Line {
			return cert.Line{Premises: make([]int, cert.Limits{}.Elements()/8+excess)}
		},
	} {
		for excess, want := range []error{nil, cert.ErrLimit} {
			c := half()
			c.Lines[1] = line(int64(excess))
			if _, err := cert.Unmarshal(marshal(t, c), cert.Limits{}); !errors.Is(err, want) {
				t.Errorf("%s, %d past the limit: got %v, want %v", name, excess, err, want)
			}
		}
	}
}

func TestItemsAreCountedBeforeAnyIsDecoded(t *testing.T) {
	data := append([]byte{0xd9, 0xd9, 0xf7}, bytes.Repeat([]byte{0xa0}, int(cert.Limits{}.Elements())+1)...)
	if _, err := cert.Unmarshal(data, cert.Limits{}); !errors.Is(err, cert.ErrLimit) {
		t.Errorf("got %v, want a limit", err)
	}
	if _, err := cert.Unmarshal(data, cert.Limits{Scale: 2}); !errors.Is(err, cert.ErrMalformed) {
		t.Errorf("at twice the scale got %v, want it to be malformed", err)
	}
}

type endlessZeros struct{}

func (endlessZeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestEndlessInputIsStopped(t *testing.T) {
	if _, err := cert.Read(endlessZeros{}, cert.Limits{}); !errors.Is(err, cert.ErrLimit) {
		t.Errorf("got %v, want a limit", err)
	}
}

func TestScaleIsClamped(t *testing.T) {
	for scale, factor := range map[int]int64{-5: 1, 0: 1, 1: 1, 7: 7, cert.MaxScale + 1: cert.MaxScale} {
		if got, want := (cert.Limits{Scale: scale}).Work(), factor*(cert.Limits{}).Work(); got != want {
			t.Errorf("scale %d: got %d units of work, want %d", scale, got, want)
		}
	}
}

func TestTermsAreLimitedInAll(t *testing.T) {
	one := cert.Term{Coefficient: big.NewInt(1)}
	long := cert.Ordinal(slices.Repeat([]cert.Term{one}, int(cert.Limits{}.Elements()/16)))
	c := &cert.Certificate{
		Claims: []cert.Claim{{Statement: cert.Statement{Kind: cert.KindLess, Ordinals: []cert.Ordinal{{one}, nil}}}},
		Lines:  []cert.Line{{Rule: "less", Ordinals: []cert.Ordinal{long, long}}},
	}
	data, err := cert.Marshal(c)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := cert.Unmarshal(data, cert.Limits{}); !errors.Is(err, cert.ErrLimit) || !strings.Contains(err.Error(), "terms in all") {
		t.Errorf("got %v, want the limit on terms", err)
	}
}

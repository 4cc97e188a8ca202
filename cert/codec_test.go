package cert_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// half returns a new certificate of fusible(1/2).
func half() *cert.Certificate {
	s := cert.Statement{Kind: cert.KindFusible, Numbers: []exact.Number{exact.Pow2(-1)}, Value: cert.Value{Truth: true}}
	return &cert.Certificate{
		Claims: []cert.Claim{{Statement: s, Line: 1}},
		Lines:  []cert.Line{{Rule: "zero"}, {Rule: "tree", Premises: []int{0, 0}}},
	}
}

func marshal(t testing.TB, c *cert.Certificate) []byte {
	t.Helper()
	data, err := cert.Marshal(c)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func compressed(t *testing.T, c *cert.Certificate) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := cert.Write(&file, c); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestEveryTruncationIsMalformed(t *testing.T) {
	for _, file := range [][]byte{marshal(t, half()), compressed(t, half())} {
		for size := range file {
			if _, err := cert.Read(bytes.NewReader(file[:size]), cert.Limits{}); !errors.Is(err, cert.ErrMalformed) {
				t.Errorf("%x: got %v, want it to be malformed", file[:size], err)
			}
		}
	}
}

func TestFlippedBitInAFrameNeverChangesTheCertificate(t *testing.T) {
	file, want := compressed(t, half()), fmt.Sprint(half())
	for bit := range 8 * len(file) {
		flipped := bytes.Clone(file)
		flipped[bit/8] ^= 1 << (bit % 8)
		if c, err := cert.Read(bytes.NewReader(flipped), cert.Limits{}); err == nil && fmt.Sprint(c) != want {
			t.Errorf("bit %d: got %v, want %s", bit, c, want)
		}
	}
}

// The CBOR library's default decoder stops at 131,072 elements, which its encoder passes in silence.
func TestLongTableReadsBack(t *testing.T) {
	c := half()
	for range 1 << 17 {
		c.Lines = append(c.Lines, cert.Line{Rule: "zero"})
	}
	read, err := cert.Read(bytes.NewReader(compressed(t, c)), cert.Limits{})
	if err != nil || len(read.Lines) != len(c.Lines) {
		t.Errorf("got %v, want %d lines", err, len(c.Lines))
	}
}

func TestMarshalRefusesWhatCannotBeRead(t *testing.T) {
	for name, damage := range map[string]func(*cert.Certificate){
		"own premise":      func(c *cert.Certificate) { c.Lines[1].Premises[0] = 1 },
		"negative premise": func(c *cert.Certificate) { c.Lines[1].Premises[0] = -1 },
		"negative line":    func(c *cert.Certificate) { c.Claims[0].Line = -1 },
		"line past end":    func(c *cert.Certificate) { c.Claims[0].Line = 2 },
		"unknown kind":     func(c *cert.Certificate) { c.Claims[0].Statement.Kind = "atlas" },
		"no argument":      func(c *cert.Certificate) { c.Claims[0].Statement.Numbers = nil },
		"stray tree":       func(c *cert.Certificate) { c.Claims[0].Statement.Tree = "0" },
		"long note":        func(c *cert.Certificate) { c.Claims[0].Note = strings.Repeat("a", cert.MaxNoteBytes+1) },
		"note not UTF-8":   func(c *cert.Certificate) { c.Claims[0].Note = "\xff" },
	} {
		c := half()
		damage(c)
		var file bytes.Buffer
		if err := cert.Write(&file, c); !errors.Is(err, cert.ErrMalformed) || file.Len() > 0 {
			t.Errorf("%s: got %v after %d bytes, want it to be malformed and nothing written", name, err, file.Len())
		}
	}
}

func TestErrorOfTheReaderHasNoClass(t *testing.T) {
	_, err := cert.Read(iotest.ErrReader(io.ErrClosedPipe), cert.Limits{})
	if !errors.Is(err, io.ErrClosedPipe) || errors.Is(err, cert.ErrMalformed) || errors.Is(err, cert.ErrLimit) {
		t.Errorf("got %v, want only the reader's error", err)
	}
}

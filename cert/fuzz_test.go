package cert_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/fusecert/fusecert/cert"
)

// FuzzRead gives any bytes to the decoder. An error has one class, and what decodes survives being written again.
func FuzzRead(f *testing.F) {
	for _, pattern := range []string{"good/*.c*", "bad/malformed/*", "bad/wrong-proof/*"} {
		paths, err := filepath.Glob("../vectors/" + pattern)
		if err != nil || len(paths) == 0 {
			f.Fatalf("no vector matches %s: %v", pattern, err)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				f.Fatal(err)
			}
			f.Add(data)
			// Changes to compressed bytes seldom get past the checksum.
			if c, err := cert.Read(bytes.NewReader(data), cert.Limits{}); err == nil && filepath.Ext(path) == ".cert" {
				f.Add(marshal(f, c))
			}
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := cert.Read(bytes.NewReader(data), cert.Limits{})
		if err != nil {
			if c != nil || errors.Is(err, cert.ErrMalformed) == errors.Is(err, cert.ErrLimit) {
				t.Fatalf("got %v and %q, want no certificate and one class of error", c, err)
			}
			return
		}
		encoded := marshal(t, c)
		again, err := cert.Unmarshal(encoded, cert.Limits{})
		if errors.Is(err, cert.ErrLimit) {
			// A number can be longer in normal form than it was in the file.
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		if got, want := fmt.Sprint(again), fmt.Sprint(c); got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
		if !bytes.Equal(marshal(t, again), encoded) {
			t.Fatalf("the encoding of %v changes each time that it is read", c)
		}
	})
}

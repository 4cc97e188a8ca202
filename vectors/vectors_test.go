package vectors_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
)

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// eachFile runs a subtest on every file that matches the pattern. There must be one.
func eachFile(t *testing.T, pattern string, test func(t *testing.T, path string, data []byte)) {
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) { test(t, path, readFile(t, path)) })
	}
}

func verify(data []byte) ([]cert.Statement, error) {
	c, err := cert.Read(bytes.NewReader(data), cert.Limits{})
	if err != nil {
		return nil, err
	}
	return check.Verify(c, cert.Limits{})
}

func TestGoodFilePrintsItsStatements(t *testing.T) {
	eachFile(t, "good/*.c*", func(t *testing.T, path string, data []byte) {
		statements, err := verify(data)
		if err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		for _, s := range statements {
			got.WriteString(s.String() + "\n")
		}
		if want := readFile(t, strings.TrimSuffix(path, filepath.Ext(path))+".txt"); got.String() != string(want) {
			t.Errorf("got\n%swant\n%s", &got, want)
		}
	})
}

func TestGoodFileEncodesToTheSameCBOR(t *testing.T) {
	decoder, err := zstd.NewReader(nil)
	if err != nil {
		t.Fatal(err)
	}
	defer decoder.Close()
	eachFile(t, "good/*.c*", func(t *testing.T, path string, data []byte) {
		if filepath.Ext(path) == ".cert" {
			if data, err = decoder.DecodeAll(data, nil); err != nil {
				t.Fatal(err)
			}
		}
		c, err := cert.Unmarshal(data, cert.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		if again, err := cert.Marshal(c); err != nil || !bytes.Equal(again, data) {
			t.Errorf("got %x and %v, want %x", again, err, data)
		}
	})
}

func TestBadFileIsRejectedWithItsClassAndOneMessage(t *testing.T) {
	classes := map[string]error{"malformed": cert.ErrMalformed, "wrong-proof": check.ErrProof, "limit": cert.ErrLimit}
	eachFile(t, "bad/*/*", func(t *testing.T, path string, data []byte) {
		statements, err := verify(data)
		if err == nil || statements != nil {
			t.Fatalf("accepted %s", statements)
		}
		t.Log(err)
		for name, class := range classes {
			if want := name == filepath.Base(filepath.Dir(path)); errors.Is(err, class) != want {
				t.Errorf("got %q, want its being of class %s to be %t", err, name, want)
			}
		}
		for range 2 {
			if _, again := verify(data); again == nil || again.Error() != err.Error() {
				t.Errorf("got %q, and then %q", err, again)
			}
		}
	})
}

//go:build js && wasm

// Verifier is the WebAssembly module that checks a certificate. It links no search.
package main

import (
	"bytes"
	"errors"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/web/internal/bridge"
)

// A verdict is the result for one file.
type verdict struct {
	Status     string   `json:"status"` // accepted, malformed, wrong-proof or limit, as the verify command has them
	Statements []string `json:"statements"`
	Error      string   `json:"error"`
}

func main() {
	bridge.Offer("verify", verify)
	select {}
}

func verify(_ struct{}, file []byte) (verdict, []byte, error) {
	var statements []cert.Statement
	c, err := cert.Read(bytes.NewReader(file), cert.Limits{})
	if err == nil {
		statements, err = check.Verify(c, cert.Limits{})
	}
	switch {
	case errors.Is(err, cert.ErrLimit):
		return verdict{"limit", []string{}, err.Error()}, nil, nil
	case errors.Is(err, check.ErrProof):
		return verdict{"wrong-proof", []string{}, err.Error()}, nil, nil
	case err != nil:
		return verdict{"malformed", []string{}, err.Error()}, nil, nil
	}
	texts := make([]string, len(statements))
	for i, statement := range statements {
		texts[i] = statement.String()
	}
	return verdict{Status: "accepted", Statements: texts}, nil, nil
}

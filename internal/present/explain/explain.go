// Package explain tells a mathematician what a certificate states, why each statement holds, and where its bytes go.
package explain

import (
	"bytes"
	"io"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

// An Explanation describes one certificate. Its JSON is part of the interface.
type Explanation struct {
	Checked bool    `json:"checked"` // every proof in the file passed the check
	Claims  []Claim `json:"claims"`
	Bytes   Bytes   `json:"bytes"`
}

// A Claim is one statement of a certificate.
type Claim struct {
	Statement string   `json:"statement"`
	Note      string   `json:"unchecked_note,omitempty"` // escaped for a terminal
	Why       []string `json:"why"`                      // sentences for people, whose wording may change
}

// Read reads a certificate, checks it and explains it. If the file can be read but fails the check,
// Read returns the rejection together with an explanation that holds only unchecked statements and sizes.
func Read(r io.Reader, limits cert.Limits) (*Explanation, error) {
	var file bytes.Buffer
	c, err := cert.Read(io.TeeReader(r, &file), limits)
	if err != nil {
		return nil, err
	}
	e := &Explanation{Claims: make([]Claim, len(c.Claims))}
	if e.Bytes, err = measure(file.Bytes(), c, limits); err != nil {
		return nil, err
	}
	statements, err := check.Verify(c, limits)
	if err != nil {
		for i, claim := range c.Claims {
			e.Claims[i] = Claim{Statement: claim.Statement.String(), Why: []string{}}
		}
		return e, err
	}
	e.Checked = true
	p := newProof(c)
	for i, claim := range c.Claims {
		why := p.why(fact{claim.Line, statements[i].Value.Truth})
		e.Claims[i] = Claim{statements[i].String(), terminal.Escape(claim.Note), why}
	}
	return e, nil
}

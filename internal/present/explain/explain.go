// Package explain tells a mathematician what a certificate states, why each statement holds, and where its bytes go.
package explain

import (
	"bytes"
	"io"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/present/terminal"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// An Explanation describes one certificate. Its JSON is part of the interface.
type Explanation struct {
	Checked bool    `json:"checked"` // every proof in the file passed the check
	Claims  []Claim `json:"claims"`
	Bytes   Bytes   `json:"bytes"`
	held    int     // how many claims the file holds
}

// A Claim is one statement of a certificate.
type Claim struct {
	Statement string   `json:"statement"`
	Note      string   `json:"unchecked_note,omitempty"` // escaped for a terminal
	Why       []string `json:"why"`                      // sentences for people, whose wording may change
}

// Read reads a certificate, checks it, and explains the wanted claims, or all if none is named. If the file can be read
// but fails the check, Read returns the rejection together with an explanation that holds only unchecked statements and sizes.
func Read(r io.Reader, limits cert.Limits, wanted ...claim.Claim) (*Explanation, error) {
	var file bytes.Buffer
	c, err := cert.Read(io.TeeReader(r, &file), limits)
	if err != nil {
		return nil, err
	}
	e := &Explanation{held: len(c.Claims)}
	if e.Bytes, err = measure(file.Bytes(), c, limits); err != nil {
		return nil, err
	}
	facts, err := check.Trace(c, limits)
	if err != nil {
		for _, held := range c.Claims {
			e.Claims = append(e.Claims, Claim{Statement: held.Statement.String(), Why: []string{}})
		}
		return e, err
	}
	chosen := c.Claims
	if len(wanted) > 0 {
		places, err := prover.Select(c, wanted)
		if err != nil {
			return nil, err
		}
		chosen = make([]cert.Claim, len(places))
		for i, place := range places {
			chosen[i] = c.Claims[place]
		}
	}
	e.Checked = true
	p := newProof(c.Lines, facts, len(chosen))
	for _, held := range chosen {
		e.Claims = append(e.Claims, Claim{held.Statement.String(), terminal.Escape(held.Note), p.why(held.Line)})
	}
	return e, nil
}

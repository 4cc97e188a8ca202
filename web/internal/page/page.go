// Package page answers the requests of the page in the browser. static/protocol.js gives the same types to JavaScript.
//
// Each method of a [Page] takes a request and a file, and returns a reply and a file. Most use only one file, or none.
package page

import (
	"bytes"
	"errors"
	"strings"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/terminal"
	"github.com/fusecert/fusecert/report"
)

// A Page is the state of one worker.
type Page struct {
	Options fusecert.Options
	audited *report.Report // the last audit, whose rows the page fetches a few at a time
}

// A Slip is a place where a text cannot be read.
type Slip struct {
	Before string `json:"before"` // the text up to that place
	After  string `json:"after"`  // and from there on
	Cause  string `json:"cause"`
}

// slipOf returns the slip that a syntax error names. Any other error it hands back.
func slipOf(err error) (*Slip, error) {
	syntax, ok := errors.AsType[*fusecert.SyntaxError](err)
	if !ok {
		return nil, err
	}
	at := min(max(syntax.Pos, 0), len(syntax.Text))
	return &Slip{strings.ToValidUTF8(syntax.Text[:at], ""), strings.ToValidUTF8(syntax.Text[at:], ""), syntax.Error()}, nil
}

// fileOf returns a certificate as a file, which is empty if there is no certificate.
func fileOf(c *cert.Certificate) ([]byte, error) {
	if c == nil {
		return nil, nil
	}
	var file bytes.Buffer
	err := cert.Write(&file, c)
	return file.Bytes(), err
}

// visible spells out the characters of a user's text that would hide or reorder what stands near them.
func visible(text string) string { return terminal.Escape(text) }

// Package claim reads the claim language, in which a user asks for a value or asserts one.
// Every statement that a certificate prints reads back as itself. See docs/claims.md.
package claim

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/trees"
)

// A Claim is a question or an assertion. A yes/no claim is always an assertion.
// It is elementary, and so one statement of a certificate, unless it has a formula.
type Claim struct {
	Statement cert.Statement
	Formula   *Formula         // in place of the statement
	Asked     bool             // the text gives no value, so the statement's is zero
	spellings spellings        // those in the text that have two readings
	Invalid   *trees.FuseError // the tree of value(T) has an invalid fuse, so the claim is false
}

// An Error says where a text cannot be read, and why. Every error of this package is an *Error.
// It wraps [cert.ErrLimit] if the cause is a limit on size.
type Error = notation.Error

// String returns the canonical text of the claim.
func (c Claim) String() string {
	if c.Formula != nil {
		return c.Formula.String()
	}
	if c.Asked {
		return c.Statement.Question()
	}
	return c.Statement.String()
}

var valueOptions = notation.Options{
	NumberBits:  cert.Limits{}.NumberBits(),
	Admit:       cert.Limits{}.Admit,
	ErrTooLarge: cert.ErrLimit,
}

// Parse reads one claim, and ignores a comment after it.
func Parse(text string) (Claim, error) { return parse(text, nil) }

// parse reads a claim, or a template if there is a source of cells.
func parse(text string, cells func(field string) (string, bool)) (Claim, error) {
	options := valueOptions
	options.Comments, options.Cells = true, cells
	p := parser{Parser: notation.NewParser(text, options)}
	c := p.claim()
	if err := p.Finish(); err != nil {
		return Claim{}, err
	}
	return c, nil
}

// ParseNumber reads one exact arithmetic expression, with no call in it.
func ParseNumber(text string) (exact.Number, error) {
	p := parser{Parser: notation.NewParser(text, valueOptions), place: constants}
	x := p.sum().Number
	if err := p.Finish(); err != nil {
		return exact.Number{}, err
	}
	return x, nil
}

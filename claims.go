package fusecert

import (
	"errors"
	"fmt"
	"io"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table"
)

// A SyntaxError says where a text cannot be read, and why. It has the fields Text, Pos (in bytes) and Cause,
// and its method Caret returns the text with a mark under that place. It wraps cert.ErrLimit if the cause is a limit on size.
type SyntaxError = claim.Error

// A ClaimError says which of several claims cannot be read. It wraps a [*SyntaxError].
type ClaimError struct {
	Index int // counted from 0
	Claim string
	Err   error
}

func (e *ClaimError) Error() string {
	text := fmt.Sprintf("%.80q", e.Claim)
	if text != fmt.Sprintf("%q", e.Claim) {
		text += "..."
	}
	return fmt.Sprintf("claim %s, at index %d: %v", text, e.Index, e.Err)
}

func (e *ClaimError) Unwrap() error { return e.Err }

// parseAll reads claims, and joins a [*ClaimError] for each that cannot be read.
func parseAll(texts []string) ([]claim.Claim, error) {
	claims := make([]claim.Claim, len(texts))
	var failures []error
	for i, text := range texts {
		var err error
		if claims[i], err = claim.Parse(text); err != nil {
			failures = append(failures, &ClaimError{i, text, err})
		}
	}
	return claims, errors.Join(failures...)
}

// Normalize returns a claim in its printed form, without deciding it. Its error is a [*SyntaxError].
func Normalize(text string) (string, error) {
	c, err := claim.Parse(text)
	if err != nil {
		return "", err
	}
	return c.String(), nil
}

// ParseNumber reads a number in any notation that a claim may use. Its error is a [*SyntaxError].
func ParseNumber(text string) (exact.Number, error) { return claim.ParseNumber(text) }

// ReadClaims reads a list of claims, one a line, or a table with a claim column. Any row that cannot be read is an error.
func ReadClaims(r io.Reader) ([]string, error) {
	list, err := table.Read(r, nil)
	if err != nil {
		return nil, err
	}
	claims := make([]string, len(list.Rows))
	for i, row := range list.Rows {
		if row.Err != nil {
			return nil, fmt.Errorf("line %d: %w", row.Line, row.Err)
		}
		// The row's own spelling is kept where it is the whole claim, as a verdict may have a note on it.
		claims[i] = row.Claim.String()
		if own, _ := Normalize(row.Text); own == claims[i] {
			claims[i] = row.Text
		}
	}
	return claims, nil
}

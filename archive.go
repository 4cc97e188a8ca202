package fusecert

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// Verify reads a certificate and returns the statements that it proves. Unless the error comes from r,
// it wraps [cert.ErrMalformed], [cert.ErrLimit] or [check.ErrProof].
func Verify(r io.Reader, limits cert.Limits) ([]cert.Statement, error) {
	c, err := cert.Read(r, limits)
	if err != nil {
		return nil, err
	}
	return check.Verify(c, limits)
}

// Read is [Verify], but returns the whole certificate, for [Merge], [Extract] or [Export].
func Read(r io.Reader, limits cert.Limits) (*cert.Certificate, error) {
	c, err := cert.Read(r, limits)
	if err == nil {
		_, err = check.Verify(c, limits)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// Merge joins certificates into one, which it checks. It stores no line twice, and drops a claim only if the same
// statement stands earlier with the same note. A nil certificate, as from a run that proved nothing, adds nothing.
func Merge(limits cert.Limits, certificates ...*cert.Certificate) (*cert.Certificate, error) {
	certificates = slices.DeleteFunc(slices.Clone(certificates), func(c *cert.Certificate) bool { return c == nil })
	if len(certificates) == 0 {
		return nil, cert.ErrEmpty
	}
	for _, c := range certificates {
		if err := linked(c); err != nil {
			return nil, err
		}
	}
	return prover.Merge(certificates, limits)
}

// Extract returns some claims of a certificate, checked, with only the lines that they rest on. A claim may be in any
// notation, with or without its value. One that cannot be read is a [*ClaimError], and one that is absent an [*AbsentError].
func Extract(c *cert.Certificate, limits cert.Limits, claims ...string) (*cert.Certificate, error) {
	wanted, err := parseAll(claims)
	if err == nil && len(claims) == 0 {
		err = errors.New("no claim was named")
	}
	if err == nil {
		err = linked(c)
	}
	if err != nil {
		return nil, err
	}
	return prover.Extract(c, wanted, limits)
}

// An AbsentError names a claim that a certificate does not hold. Its field Found, a *[cert.Statement],
// is the same question with another value if the certificate holds that, and otherwise nil.
type AbsentError = prover.AbsentError

// linked makes sure that each index of c names an earlier line. Whatever is kept of c is checked in full afterwards.
func linked(c *cert.Certificate) error {
	if c == nil {
		return cert.ErrEmpty
	}
	for i, line := range c.Lines {
		if slices.ContainsFunc(line.Premises, func(premise int) bool { return premise < 0 || premise >= i }) {
			return fmt.Errorf("%w: line %d has a premise that is not an earlier line", cert.ErrMalformed, i)
		}
	}
	for i, claim := range c.Claims {
		if claim.Line < 0 || claim.Line >= len(c.Lines) {
			return fmt.Errorf("%w: claim %d points to no line", cert.ErrMalformed, i)
		}
	}
	return nil
}

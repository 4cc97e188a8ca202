package fusecert

import (
	"io"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/explain"
)

// An Explanation describes a certificate. It marshals to the JSON of certify show, and its method WriteText writes it for people.
//
// Its field Checked says whether every proof passed. Claims holds, for each claim, its Statement, its unchecked Note,
// and Why, the sentences that give the reasons. Bytes says what each part of the file takes.
type Explanation = explain.Explanation

// Explain reads a certificate, checks it, and explains the named claims, or all if none is named. The claims are
// as for [Extract]. If the file can be read but fails its check, the error comes with an explanation that
// only lists the statements, as unchecked.
func Explain(r io.Reader, limits cert.Limits, claims ...string) (*Explanation, error) {
	wanted, err := parseAll(claims)
	if err != nil {
		return nil, err
	}
	return explain.Read(r, limits, wanted...)
}

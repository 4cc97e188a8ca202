package prover

import (
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// distinct drops each claim whose statement and note both stand earlier.
func distinct(claims []proof.Claim) []proof.Claim {
	seen := map[[2]string]bool{}
	return slices.DeleteFunc(claims, func(c proof.Claim) bool {
		key := [2]string{c.Statement.String(), c.Note}
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

// Merge joins checked certificates. It stores no line twice.
func Merge(certificates []*cert.Certificate, limits cert.Limits) (*cert.Certificate, error) {
	var claims []proof.Claim
	for _, c := range certificates {
		claims = append(claims, proof.Load(c)...)
	}
	return Checked(distinct(claims), limits)
}

// Extract returns the wanted claims of a checked certificate, with only the lines that they rest on.
func Extract(c *cert.Certificate, wanted []claim.Claim, limits cert.Limits) (*cert.Certificate, error) {
	places, err := Select(c, wanted)
	if err != nil {
		return nil, err
	}
	all, chosen := proof.Load(c), make([]proof.Claim, len(places))
	for i, place := range places {
		chosen[i] = all[place]
	}
	return Checked(distinct(chosen), limits)
}

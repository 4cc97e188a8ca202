package prover

import (
	"fmt"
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

// An AbsentError names a claim that a certificate does not hold.
type AbsentError struct {
	Wanted claim.Claim
	Found  *cert.Statement // the same question with another value, if there is one
}

func (e *AbsentError) Error() string {
	if e.Found != nil {
		return fmt.Sprintf("the certificate does not hold %s, but %s", e.Wanted, e.Found)
	}
	return fmt.Sprintf("the certificate does not hold %s", e.Wanted)
}

// questionKey is the same for M(r) and tame.gap(r).
func questionKey(s cert.Statement) string {
	if s.Kind == cert.KindM {
		s.Kind = cert.KindTameGap
	}
	return s.Question()
}

// Select returns the places of the wanted claims among those of a certificate, or an [*AbsentError].
func Select(c *cert.Certificate, wanted []claim.Claim) (places []int, err error) {
	byQuestion := map[string][]int{}
	for i, held := range c.Claims {
		key := questionKey(held.Statement)
		byQuestion[key] = append(byQuestion[key], i)
	}
	for _, want := range wanted {
		held := byQuestion[questionKey(want.Statement)]
		if len(held) == 0 {
			return nil, &AbsentError{Wanted: want}
		}
		if found := &c.Claims[held[0]].Statement; !want.Asked && !sameValue(want.Statement.Value, found.Value) {
			return nil, &AbsentError{want, found}
		}
		places = append(places, held...)
	}
	return places, nil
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

// Package convert carries ordinals between the library's form and a certificate's.
package convert

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/ordinal"
)

// ToCert returns a as a certificate holds it. Zero is nil.
func ToCert(a ordinal.Ordinal) cert.Ordinal {
	var terms cert.Ordinal
	for _, t := range a.Terms() {
		terms = append(terms, cert.Term{Exponent: ToCert(t.Exponent), Coefficient: t.Coefficient})
	}
	return terms
}

// FromCert returns the sum of the terms of a. It panics if a coefficient is negative.
func FromCert(a cert.Ordinal) ordinal.Ordinal {
	terms := make([]ordinal.Term, len(a))
	for i, t := range a {
		terms[i] = ordinal.Term{Exponent: FromCert(t.Exponent), Coefficient: t.Coefficient}
	}
	return ordinal.FromTerms(terms...)
}

package ordinal

import "math/big"

// From returns the sum of terms whose exponents are again lists of terms, such as the ordinal of a certificate.
// It panics if a coefficient is negative.
func From[List ~[]T, T ~struct {
	Exponent    List
	Coefficient *big.Int
}](list List) Ordinal {
	terms := make([]Term, len(list))
	for i, t := range list {
		plain := struct {
			Exponent    List
			Coefficient *big.Int
		}(t)
		terms[i] = Term{From(plain.Exponent), plain.Coefficient}
	}
	return FromTerms(terms...)
}

// As is the inverse of [From]: As[cert.Ordinal](a) is a as a certificate holds it. Zero is the nil list.
func As[List ~[]T, T ~struct {
	Exponent    List
	Coefficient *big.Int
}](a Ordinal) List {
	if a.IsZero() {
		return nil
	}
	list := make(List, len(a.terms))
	for i, t := range a.terms {
		list[i] = T{As[List](t.Exponent), t.clone().Coefficient}
	}
	return list
}

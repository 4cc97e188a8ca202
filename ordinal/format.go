package ordinal

// String returns the normal form of a, such as w^(w+2)*6 + w^w^3 + 1. Powers group to the right.
func (a Ordinal) String() string { return string(a.appendText(nil, " + ")) }

// MarshalText returns [Ordinal.String], which [Ordinal.UnmarshalText] reads back.
func (a Ordinal) MarshalText() ([]byte, error) { return a.appendText(nil, " + "), nil }

func (a Ordinal) appendText(text []byte, plus string) []byte {
	if a.IsZero() {
		return append(text, '0')
	}
	for i, t := range a.terms {
		if i > 0 {
			text = append(text, plus...)
		}
		switch {
		case t.Exponent.IsZero():
			text = t.Coefficient.Append(text, 10)
		case t.Coefficient.Cmp(bigOne) == 0:
			text = appendPower(text, t.Exponent)
		default:
			text = t.Coefficient.Append(append(appendPower(text, t.Exponent), '*'), 10)
		}
	}
	return text
}

// appendPower writes w^e for e > 0. An exponent that is finite or a power of w needs no brackets.
func appendPower(text []byte, e Ordinal) []byte {
	switch {
	case e.Equal(ordinalOne):
		return append(text, 'w')
	case e.depth == 1 || len(e.terms) == 1 && e.terms[0].Coefficient.Cmp(bigOne) == 0:
		return e.appendText(append(text, "w^"...), "+")
	}
	return append(e.appendText(append(text, "w^("...), "+"), ')')
}

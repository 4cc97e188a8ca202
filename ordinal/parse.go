package ordinal

import "github.com/fusecert/fusecert/internal/read/notation"

// numeralBits is the most bits in a number that [Parse] reads.
const numeralBits = 1 << 18

// Parse reads an ordinal expression, in plain text, Unicode or LaTeX: w^(w+1)*2+3, w2, ω², omega^^3, tau_3,
// w ⊕ 1 or \omega^{\omega}\cdot 2. Sums and products are those of ordinals, so 1+w is w, and powers group to the right.
// It reads back what [Ordinal.String] writes, within the limits of [ErrTooLarge] and a megabyte of text.
func Parse(text string) (Ordinal, error) {
	p := notation.NewParser(text, notation.Options{NumberBits: numeralBits, ErrTooLarge: ErrTooLarge})
	a := notation.OrdinalReader[Ordinal]{Parser: p, Omega: Omega(), Finite: FromInt}.Sum()
	if err := p.Finish(); err != nil {
		return Ordinal{}, err
	}
	return a, nil
}

// UnmarshalText reads an ordinal with [Parse]. It leaves a as it was if there is an error.
func (a *Ordinal) UnmarshalText(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*a = parsed
	}
	return err
}

package exact

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
)

// These limits bound the time and the memory of [Parse].
const (
	maxTextBytes  = 1 << 20
	maxScaledBits = 1 << 24 // the number of terms times the bits of their common denominator
)

// Parse reads a number as [Number.String] writes it: a sum of terms such as 7, 33/16, 2^-51 and 21*2^-1949534/25.
// It refuses more than a megabyte of text, and terms that need over 2^24 bits to share a denominator.
func Parse(text string) (Number, error) {
	if len(text) > maxTextBytes {
		return Number{}, fmt.Errorf("exact: a number is longer than %d bytes", maxTextBytes)
	}
	var terms []Term
	var dens []*big.Int
	common := big.NewInt(1)
	for s := (scanner{rest: text}); len(terms) == 0 || strings.TrimSpace(s.rest) != ""; {
		t, den := s.term(len(terms) == 0)
		if s.failed || den.Sign() == 0 {
			return Number{}, fmt.Errorf("exact: the text that starts %.40q is not a number such as 33/16 or 3 + 2^-51", text)
		}
		terms, dens = append(terms, t), append(dens, den)
		if common.Mul(common, new(big.Int).Quo(den, gcd(den, common))); len(terms)*common.BitLen() > maxScaledBits {
			return Number{}, errors.New("exact: the terms of a number have too large a common denominator")
		}
	}
	for i, t := range terms {
		t.Coefficient.Mul(t.Coefficient, dens[i].Quo(common, dens[i]))
	}
	return FromTerms(terms, common), nil
}

// UnmarshalText reads a number with [Parse]. It leaves x as it was if there is an error.
func (x *Number) UnmarshalText(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*x = parsed
	}
	return err
}

// A scanner holds the text that is still to be read.
type scanner struct {
	rest   string
	failed bool
}

// term reads a sign, which the first term need not have, and then c, 2^e or c*2^e, over any denominator.
func (s *scanner) term(first bool) (t Term, den *big.Int) {
	negative := s.accept("-")
	if !negative && !s.accept("+") && !first {
		s.failed = true
	}
	t, den = Term{big.NewInt(1), new(big.Int)}, big.NewInt(1)
	power := s.accept("2^")
	if !power {
		t.Coefficient = s.integer(false)
		power = s.accept("*2^")
	}
	if power {
		t.Exponent = s.integer(s.accept("-"))
	}
	if s.accept("/") {
		den = s.integer(false)
	}
	if negative {
		t.Coefficient.Neg(t.Coefficient)
	}
	return t, den
}

func (s *scanner) accept(symbols string) (found bool) {
	s.rest, found = strings.CutPrefix(strings.TrimSpace(s.rest), symbols)
	return found
}

func (s *scanner) integer(negative bool) *big.Int {
	text := strings.TrimSpace(s.rest)
	s.rest = strings.TrimLeft(text, "0123456789")
	n, ok := new(big.Int).SetString(text[:len(text)-len(s.rest)], 10)
	if !ok {
		s.failed = true
		return new(big.Int)
	}
	if negative {
		n.Neg(n)
	}
	return n
}

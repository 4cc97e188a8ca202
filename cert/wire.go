package cert

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"unicode/utf8"

	"github.com/fusecert/fusecert/exact"
)

// The types here are the CDDL of docs/format.md. Empty fields are left out.

type wireHeader struct {
	Format  string `cbor:"format"`
	Version uint64 `cbor:"version"`
}

type wireCertificate struct {
	wireHeader
	Claims []wireClaim `cbor:"claims"`
	Lines  []wireLine  `cbor:"lines"`
}

type wireLine struct {
	Rule     string     `cbor:"0,keyasint"`
	Ordinals []integers `cbor:"1,keyasint,omitempty"`
	Numbers  []integers `cbor:"2,keyasint,omitempty"`
	Premises []uint32   `cbor:"3,keyasint,omitempty"` // how many lines back
	Hints    []byte     `cbor:"4,keyasint,omitempty"`
}

type wireClaim struct {
	Kind     Kind       `cbor:"0,keyasint"`
	Ordinals []integers `cbor:"1,keyasint,omitempty"`
	Numbers  []integers `cbor:"2,keyasint,omitempty"`
	Tree     string     `cbor:"3,keyasint,omitempty"`
	Value    integers   `cbor:"4,keyasint"`
	Line     uint32     `cbor:"5,keyasint"`
	Note     string     `cbor:"6,keyasint,omitempty"`
}

var errNoClaims = errors.New("wanted a claim, found none")

func toWire(c *Certificate) (*wireCertificate, error) {
	if len(c.Claims) == 0 {
		return nil, errNoClaims
	}
	w := &wireCertificate{wireHeader{formatName, Version}, make([]wireClaim, len(c.Claims)), make([]wireLine, len(c.Lines))}
	for i, line := range c.Lines {
		w.Lines[i] = wireLine{Rule: line.Rule, Hints: line.Hints}
		w.Lines[i].Ordinals, w.Lines[i].Numbers = encodeArguments(line.Ordinals, line.Numbers)
		for _, premise := range line.Premises {
			if premise < 0 || premise >= i {
				return nil, fmt.Errorf("line %d: wanted an earlier line, found line %d", i, premise)
			}
			w.Lines[i].Premises = append(w.Lines[i].Premises, uint32(i-premise))
		}
	}
	for i, claim := range c.Claims {
		s := claim.Statement
		w.Claims[i] = wireClaim{Kind: s.Kind, Tree: s.Tree, Line: uint32(claim.Line), Note: claim.Note}
		w.Claims[i].Ordinals, w.Claims[i].Numbers = encodeArguments(s.Ordinals, s.Numbers)
		signature, err := w.Claims[i].signature(claim.Line, len(c.Lines))
		if err != nil {
			return nil, fmt.Errorf("claim %d: %w", i, err)
		}
		w.Claims[i].Value = encodeValue(s.Value, signature.Result)
	}
	return w, nil
}

// signature returns the signature of a claim whose shape fits it.
func (w *wireClaim) signature(line, lines int) (Signature, error) {
	signature, known := w.Kind.Signature()
	switch {
	case !known:
		return signature, fmt.Errorf("wanted a kind of statement, found %.40q", w.Kind)
	case len(w.Ordinals) != signature.Ordinals || len(w.Numbers) != signature.Numbers || (w.Tree != "") != signature.Tree:
		return signature, fmt.Errorf("wanted the arguments of %s, found others", w.Kind)
	case line < 0 || line >= lines:
		return signature, fmt.Errorf("wanted one of %d lines, found line %d", lines, line)
	case len(w.Note) > MaxNoteBytes || !utf8.ValidString(w.Note):
		return signature, fmt.Errorf("wanted a note of at most %d bytes of UTF-8, found another", MaxNoteBytes)
	}
	for _, letter := range w.Tree {
		if w.Kind == KindCompare && (letter < ' ' || letter > '~') && letter != '↑' {
			return signature, fmt.Errorf("wanted a comparison, found the character %q", letter)
		}
		if w.Kind != KindCompare && !strings.ContainsRune("0~()", letter) {
			return signature, fmt.Errorf("wanted a representation, found the character %q", letter)
		}
	}
	return signature, nil
}

func (w *wireCertificate) decode(limits Limits) (*Certificate, error) {
	if len(w.Claims) == 0 {
		return nil, errNoClaims
	}
	if most := limits.Elements() / 8; w.terms() > most {
		return nil, fmt.Errorf("%w: the arguments and values have more than %d terms in all", ErrLimit, most)
	}
	c := &Certificate{make([]Claim, len(w.Claims)), make([]Line, len(w.Lines))}
	var err error
	for i := range w.Lines {
		if c.Lines[i], err = w.Lines[i].decode(i, limits); err != nil {
			return nil, fmt.Errorf("line %d, rule %.40q: %w", i, w.Lines[i].Rule, err)
		}
		w.Lines[i] = wireLine{} // Both forms of a large file need not be in memory at once.
	}
	for i := range w.Claims {
		if c.Claims[i], err = w.Claims[i].decode(len(w.Lines), limits); err != nil {
			return nil, fmt.Errorf("claim %d: %w", i, err)
		}
		w.Claims[i] = wireClaim{}
	}
	return c, nil
}

// terms counts the pairs in all numbers, ordinals and runs, since each takes far more memory than its bytes.
func (w *wireCertificate) terms() (total int64) {
	count := func(lists ...integers) {
		for _, list := range lists {
			total += int64(len(list) / 2)
		}
	}
	for _, line := range w.Lines {
		count(line.Ordinals...)
		count(line.Numbers...)
	}
	for _, claim := range w.Claims {
		count(claim.Ordinals...)
		count(claim.Numbers...)
		count(claim.Value)
	}
	return total
}

func (w *wireLine) decode(index int, limits Limits) (line Line, err error) {
	line = Line{Rule: w.Rule, Hints: w.Hints}
	for _, back := range w.Premises {
		if back == 0 || int64(back) > int64(index) {
			return line, fmt.Errorf("wanted an earlier line, found one %d back", back)
		}
		line.Premises = append(line.Premises, index-int(back))
	}
	line.Ordinals, line.Numbers, err = decodeArguments(w.Ordinals, w.Numbers, limits)
	return line, err
}

func (w *wireClaim) decode(lines int, limits Limits) (Claim, error) {
	claim := Claim{Statement{Kind: w.Kind, Tree: w.Tree}, int(w.Line), w.Note}
	signature, err := w.signature(claim.Line, lines)
	if err != nil {
		return claim, err
	}
	s := &claim.Statement
	if s.Ordinals, s.Numbers, err = decodeArguments(w.Ordinals, w.Numbers, limits); err != nil {
		return claim, err
	}
	s.Value, err = decodeValue(w.Value, signature.Result, limits)
	return claim, err
}

func encodeArguments(ordinals []Ordinal, numbers []exact.Number) (wireOrdinals, wireNumbers []integers) {
	for _, a := range ordinals {
		wireOrdinals = append(wireOrdinals, appendOrdinal(nil, a))
	}
	for _, x := range numbers {
		wireNumbers = append(wireNumbers, encodeNumber(x))
	}
	return wireOrdinals, wireNumbers
}

func decodeArguments(wireOrdinals, wireNumbers []integers, limits Limits) ([]Ordinal, []exact.Number, error) {
	var ordinals []Ordinal
	var numbers []exact.Number
	for _, list := range wireOrdinals {
		a, err := decodeOrdinal(list, limits)
		if err != nil {
			return nil, nil, err
		}
		ordinals = append(ordinals, a)
	}
	for _, list := range wireNumbers {
		x, err := decodeNumber(list, limits)
		if err != nil {
			return nil, nil, err
		}
		numbers = append(numbers, x)
	}
	return ordinals, numbers, nil
}

// integers is how every number, ordinal and value is written.
type integers []big.Int

package cert

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/fusecert/fusecert/exact"
)

// The types here are the CDDL of docs/format.md. Empty fields are left out.

type wireHeader struct {
	Format  string `cbor:"format"`
	Version uint64 `cbor:"version"`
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

func encodeLine(line *Line, index int) (wireLine, error) {
	w := wireLine{Rule: line.Rule, Hints: line.Hints}
	w.Ordinals, w.Numbers = encodeArguments(line.Ordinals, line.Numbers)
	for _, premise := range line.Premises {
		if premise < 0 || premise >= index {
			return w, fmt.Errorf("wanted an earlier line, found line %d", premise)
		}
		w.Premises = append(w.Premises, uint32(index-premise))
	}
	return w, nil
}

func (c *Certificate) encodeClaim(claim *Claim, _ int) (wireClaim, error) {
	s := &claim.Statement
	w := wireClaim{Kind: s.Kind, Tree: s.Tree, Line: uint32(claim.Line), Note: claim.Note}
	w.Ordinals, w.Numbers = encodeArguments(s.Ordinals, s.Numbers)
	signature, err := w.signature(claim.Line, len(c.Lines))
	if err == nil {
		w.Value = encodeValue(s.Value, signature.Result)
	}
	return w, err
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

// A reading is a certificate that is being decoded.
type reading struct {
	Certificate
	limits Limits
	terms  int64
}

// count admits the pairs in some numbers, ordinals and runs, since each takes far more memory than its bytes.
func (r *reading) count(groups ...[]integers) error {
	for _, lists := range groups {
		for _, list := range lists {
			r.terms += int64(len(list) / 2)
		}
	}
	if most := r.limits.Elements() / 8; r.terms > most {
		return fmt.Errorf("%w: the arguments and values have more than %d terms in all", ErrLimit, most)
	}
	return nil
}

func (r *reading) line(w *wireLine, index int) (line Line, err error) {
	line = Line{Rule: w.Rule, Hints: w.Hints}
	for _, back := range w.Premises {
		if back == 0 || int64(back) > int64(index) {
			return line, fmt.Errorf("wanted an earlier line, found one %d back", back)
		}
		line.Premises = append(line.Premises, index-int(back))
	}
	if err = r.count(w.Ordinals, w.Numbers); err == nil {
		line.Ordinals, line.Numbers, err = decodeArguments(w.Ordinals, w.Numbers, r.limits)
	}
	return line, err
}

func (r *reading) claim(w *wireClaim, _ int) (Claim, error) {
	claim := Claim{Statement{Kind: w.Kind, Tree: w.Tree}, int(w.Line), w.Note}
	s := &claim.Statement
	signature, err := w.signature(claim.Line, len(r.Lines))
	if err == nil {
		err = r.count(w.Ordinals, w.Numbers, []integers{w.Value})
	}
	if err == nil {
		s.Ordinals, s.Numbers, err = decodeArguments(w.Ordinals, w.Numbers, r.limits)
	}
	if err == nil {
		s.Value, err = decodeValue(w.Value, signature.Result, r.limits)
	}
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

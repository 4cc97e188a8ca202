// Package proof holds proofs as linked lines, and turns them into the flat tables of a certificate and back.
package proof

import (
	"encoding/binary"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A Line is a [cert.Line] that points to its premises.
type Line struct {
	Rule     string
	Ordinals []cert.Ordinal
	Numbers  []exact.Number
	Premises []*Line
	Hints    []byte
}

// A Claim is a statement with the last line of its proof.
type Claim struct {
	Statement cert.Statement
	Line      *Line
	Note      string
}

// By returns the line that applies a rule to the arguments of a statement.
func By(rule string, goal cert.Statement, premises ...*Line) *Line {
	return &Line{Rule: rule, Ordinals: goal.Ordinals, Numbers: goal.Numbers, Premises: premises}
}

// At returns the line that applies a rule to one number.
func At(rule string, x exact.Number, premises ...*Line) *Line {
	return &Line{Rule: rule, Numbers: []exact.Number{x}, Premises: premises}
}

// Load links the lines of a certificate that [cert.Read] returned.
func Load(c *cert.Certificate) []Claim {
	lines := make([]Line, len(c.Lines))
	for i, line := range c.Lines {
		lines[i] = Line{Rule: line.Rule, Ordinals: line.Ordinals, Numbers: line.Numbers, Hints: line.Hints}
		for _, premise := range line.Premises {
			lines[i].Premises = append(lines[i].Premises, &lines[premise])
		}
	}
	claims := make([]Claim, len(c.Claims))
	for i, claim := range c.Claims {
		claims[i] = Claim{claim.Statement, &lines[claim.Line], claim.Note}
	}
	return claims
}

// Walk visits each line that the claims rest on once, after its premises.
func Walk(claims []Claim, visit func(*Line)) {
	type frame struct {
		line *Line
		next int
	}
	seen := map[*Line]bool{}
	var stack []frame
	push := func(line *Line) {
		if !seen[line] {
			seen[line], stack = true, append(stack, frame{line: line})
		}
	}
	for _, claim := range claims {
		for push(claim.Line); len(stack) > 0; {
			top := &stack[len(stack)-1]
			if top.next < len(top.line.Premises) {
				top.next++
				push(top.line.Premises[top.next-1])
				continue
			}
			visit(top.line)
			stack = stack[:len(stack)-1]
		}
	}
}

// Assemble returns the certificate of the claims. It holds only the lines that they rest on, and equal
// lines once. It does not depend on which equal lines were shared before.
func Assemble(claims []Claim) *cert.Certificate {
	c := &cert.Certificate{}
	indexOf, indexByKey := map[*Line]int{}, map[string]int{}
	var key []byte
	Walk(claims, func(line *Line) {
		flat := cert.Line{Rule: line.Rule, Ordinals: line.Ordinals, Numbers: line.Numbers, Hints: line.Hints}
		for _, premise := range line.Premises {
			flat.Premises = append(flat.Premises, indexOf[premise])
		}
		key = appendKey(key[:0], flat)
		index, stored := indexByKey[string(key)]
		if !stored {
			index, c.Lines = len(c.Lines), append(c.Lines, flat)
			indexByKey[string(key)] = index
		}
		indexOf[line] = index
	})
	for _, claim := range claims {
		c.Claims = append(c.Claims, cert.Claim{Statement: claim.Statement, Line: indexOf[claim.Line], Note: claim.Note})
	}
	return c
}

// appendKey identifies a line. Its rule fixes the number of its arguments.
func appendKey(key []byte, line cert.Line) []byte {
	key = append(append(key, line.Rule...), 0)
	for _, a := range line.Ordinals {
		key = appendOrdinalKey(key, a)
	}
	for _, x := range line.Numbers {
		key = x.AppendKey(key)
	}
	key = binary.AppendUvarint(key, uint64(len(line.Premises)))
	for _, premise := range line.Premises {
		key = binary.AppendUvarint(key, uint64(premise))
	}
	return append(key, line.Hints...)
}

func appendOrdinalKey(key []byte, a cert.Ordinal) []byte {
	key = binary.AppendUvarint(key, uint64(len(a)))
	for _, t := range a {
		digits := t.Coefficient.Bytes()
		key = append(binary.AppendUvarint(appendOrdinalKey(key, t.Exponent), uint64(len(digits))), digits...)
	}
	return key
}

// Package proof holds proofs as linked lines, and turns them into the flat tables of a certificate and back.
package proof

import (
	"encoding/binary"
	"slices"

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
	number(claims, map[*Line]int{}, func(line *Line) int { visit(line); return 0 })
}

// number gives an index to each line that the claims rest on and that has none, after its premises.
func number(claims []Claim, indexOf map[*Line]int, index func(*Line) int) {
	type frame struct {
		line *Line
		next int
	}
	stack := make([]frame, 0, 16)
	push := func(line *Line) {
		if _, seen := indexOf[line]; !seen {
			stack = append(stack, frame{line: line})
		}
	}
	for i := range claims {
		for push(claims[i].Line); len(stack) > 0; {
			top := &stack[len(stack)-1]
			if top.next < len(top.line.Premises) {
				top.next++
				push(top.line.Premises[top.next-1])
				continue
			}
			indexOf[top.line] = index(top.line)
			stack = stack[:len(stack)-1]
		}
	}
}

// Assemble returns the certificate of the claims. It holds only the lines that they rest on, and equal
// lines once. It does not depend on which equal lines were shared before.
func Assemble(claims []Claim) *cert.Certificate {
	a := NewAssembler(len(claims))
	for few := range slices.Chunk(claims, Batch) {
		a.Add(few)
	}
	return a.Certificate
}

// Batch is a good number of claims to add at once: the table of their lines fits in a cache.
const Batch = 1 << 10

// An Assembler is [Assemble] for claims that come a few at a time. It keeps none of their linked lines alive.
type Assembler struct {
	Certificate *cert.Certificate
	indexByKey  map[string]int
	indexOf     map[*Line]int
}

// NewAssembler returns an assembler with room for about so many claims.
func NewAssembler(claims int) *Assembler {
	c := &cert.Certificate{Claims: make([]cert.Claim, 0, claims), Lines: make([]cert.Line, 0, 2*claims)}
	return &Assembler{c, make(map[string]int, claims), map[*Line]int{}}
}

// Add appends claims, and those of their lines that are new.
func (a *Assembler) Add(groups ...[]Claim) {
	defer clear(a.indexOf)
	c := a.Certificate
	var key []byte
	var premises []int
	flatten := func(line *Line) int {
		premises = premises[:0]
		for _, premise := range line.Premises {
			premises = append(premises, a.indexOf[premise])
		}
		flat := cert.Line{Rule: line.Rule, Ordinals: line.Ordinals, Numbers: line.Numbers, Premises: premises, Hints: line.Hints}
		key = appendKey(key[:0], flat)
		index, stored := a.indexByKey[string(key)]
		if !stored {
			flat.Premises = append([]int(nil), premises...)
			index, c.Lines = len(c.Lines), append(c.Lines, flat)
			a.indexByKey[string(key)] = index
		}
		return index
	}
	for _, claims := range groups {
		number(claims, a.indexOf, flatten)
		for _, claim := range claims {
			c.Claims = append(c.Claims, cert.Claim{Statement: claim.Statement, Line: a.indexOf[claim.Line], Note: claim.Note})
		}
	}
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

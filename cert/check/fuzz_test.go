package check_test

import (
	"bytes"
	"errors"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// FuzzVerify joins the proofs of two good claims and changes them by a script, four bytes to a step.
// Whatever a line then yields must be true, and must be accepted as a claim after a trip through a file.
func FuzzVerify(f *testing.F) {
	claims := goodClaims()
	for i := range claims {
		f.Add(uint16(i), uint16(i+1), []byte{byte(i), 0, 0, byte(7 * i)})
	}
	f.Fuzz(func(t *testing.T, first, second uint16, script []byte) {
		lines := proof.Assemble([]proof.Claim{claims[int(first)%len(claims)], claims[int(second)%len(claims)]}).Lines
		const mostSteps = 12
		for step := range slices.Chunk(script[:min(len(script)/4, mostSteps)*4], 4) {
			lines = applyStep(lines, step[0], int(step[1]), int(step[2])<<8|int(step[3]))
		}
		facts := check.Facts(lines, editedWork)
		if falsehood, found := newReferee().refutes(facts); found {
			t.Fatalf("the lines %v yield the false %s", lines, falsehood)
		}
		restated := &cert.Certificate{Lines: lines[:len(facts)]}
		for i, s := range facts {
			if _, statable := s.Kind.Signature(); statable {
				restated.Claims = append(restated.Claims, cert.Claim{Statement: s.Statement, Line: i})
			}
		}
		if len(restated.Claims) == 0 {
			return
		}
		c, err := cert.Read(bytes.NewReader(must(cert.Marshal(restated))), cert.Limits{})
		if err == nil {
			_, err = check.Verify(c, cert.Limits{})
		}
		if err != nil && !errors.Is(err, cert.ErrLimit) {
			t.Fatalf("the lines %v pass, but their file gives %v", restated.Lines, err)
		}
	})
}

// applyStep edits the line that lies so far back from the end, or appends a line made from it.
func applyStep(lines []cert.Line, action byte, back, choice int) []cert.Line {
	i := len(lines) - 1 - back%len(lines)
	line, other := lines[i], lines[choice%len(lines)]
	switch action % 6 {
	case 0:
		return append(lines, line)
	case 1:
		lines[i].Ordinals, lines[i].Numbers = other.Ordinals, other.Numbers
	case 2:
		lines[i].Premises = slices.Concat(line.Premises, []int{choice % len(lines)})
	case 3:
		rules := check.RuleNames()
		return append(lines, cert.Line{Rule: rules[choice%len(rules)], Ordinals: line.Ordinals, Numbers: line.Numbers, Premises: []int{i}})
	default:
		if edits := lineEdits(line, i); len(edits) > 0 {
			lines[i] = edits[choice%len(edits)]
		}
	}
	return lines
}

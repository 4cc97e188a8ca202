package proof_test

import (
	"math/big"
	"reflect"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// doubling returns the last of n+1 lines, each citing the one before it twice, as one line or as two equal ones.
func doubling(n int, shared bool) *proof.Line {
	if n == 0 {
		return &proof.Line{Rule: "zero"}
	}
	left := doubling(n-1, shared)
	right := left
	if !shared {
		right = doubling(n-1, shared)
	}
	return &proof.Line{Rule: "tree", Premises: []*proof.Line{left, right}}
}

func TestWalkVisitsEachLineOnceAfterItsPremises(t *testing.T) {
	top, visited := doubling(1000, true), map[*proof.Line]bool{}
	proof.Walk([]proof.Claim{{Line: top}, {Line: top.Premises[0]}}, func(line *proof.Line) {
		if visited[line] || len(line.Premises) > 0 && !visited[line.Premises[0]] {
			t.Fatalf("visit %d is repeated or early", len(visited))
		}
		visited[line] = true
	})
	if len(visited) != 1001 {
		t.Errorf("%d lines were visited, want 1001", len(visited))
	}
}

func TestAssembleDoesNotDependOnSharing(t *testing.T) {
	shared := proof.Assemble([]proof.Claim{{Line: doubling(8, true)}})
	apart := proof.Assemble([]proof.Claim{{Line: doubling(8, false)}})
	if len(shared.Lines) != 9 || !reflect.DeepEqual(shared, apart) {
		t.Errorf("got %v and %v, want the same 9 lines", shared.Lines, apart.Lines)
	}
}

func differentLines() (claims []proof.Claim) {
	one := cert.Ordinal{{Coefficient: big.NewInt(1)}}
	two := cert.Ordinal{{Coefficient: big.NewInt(2)}}
	omega := cert.Ordinal{{Exponent: one, Coefficient: big.NewInt(1)}}
	less := func(a, b cert.Ordinal) *proof.Line {
		return proof.By("less", cert.Statement{Ordinals: []cert.Ordinal{a, b}})
	}
	x, y := proof.At("succ", exact.Int(1)), proof.At("succ", exact.Int(-1))
	for _, line := range []*proof.Line{
		x, y, proof.At("gap", exact.Int(1)), proof.At("succ", exact.Int(1), x, y), proof.At("succ", exact.Int(1), y, x),
		less(one, nil), less(nil, one), less(two, nil), less(omega, nil),
		{Rule: "atlas", Hints: []byte{0}}, {Rule: "atlas", Hints: []byte{1}}, {Rule: "atlas", Premises: []*proof.Line{x}},
	} {
		claims = append(claims, proof.Claim{Statement: cert.Statement{Kind: cert.Kind(line.Rule)}, Line: line, Note: line.Rule})
	}
	return claims
}

func TestAssembleKeepsDifferentLinesApart(t *testing.T) {
	for i, claim := range proof.Assemble(differentLines()).Claims {
		if claim.Line != i {
			t.Errorf("claim %d rests on line %d", i, claim.Line)
		}
	}
}

func TestLoadInvertsAssemble(t *testing.T) {
	claims := differentLines()
	if loaded := proof.Load(proof.Assemble(claims)); !reflect.DeepEqual(loaded, claims) {
		t.Errorf("got %v, want %v", loaded, claims)
	}
}

package check_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// editedWork is ample for any good vector, and soon stops an edit that asks for more.
const editedWork = 1 << 24

// A referee holds accepted statements to the oracle, and asks about each only once.
type referee struct {
	asked              map[string]bool
	confirmed, unknown int
}

// refutes returns a statement that the oracle knows to be false, if there is one.
func (r *referee) refutes(facts []check.Fact) (string, bool) {
	for _, s := range facts {
		if _, statable := s.Kind.Signature(); !statable {
			continue
		}
		text := s.String()
		if r.asked[text] {
			continue
		}
		switch holds, known := decide(s); {
		case !known:
			r.unknown++
		case !holds:
			return text, true
		default:
			r.confirmed++
		}
		r.asked[text] = true
	}
	return "", false
}

func decide(f check.Fact) (holds, known bool) {
	if f.Comparison.Left != nil {
		return oracle.Compare(f.Comparison)
	}
	return oracle.Decide(f.Statement)
}

func newReferee() *referee { return &referee{asked: map[string]bool{}} }

// alone returns the certificate of just one claim.
func alone(claim proof.Claim) *cert.Certificate { return proof.Assemble([]proof.Claim{claim}) }

// Every line that passes could be claimed, so each is judged, whatever the certificate's own claims say.
func TestEditedLineIsRejectedOrYieldsOnlyTruths(t *testing.T) {
	judge, edited, edits := newReferee(), map[string]bool{}, 0
	for _, claim := range goodClaims() {
		lines := alone(claim).Lines
		facts := check.Facts(lines, editedWork)
		if len(facts) != len(lines) {
			t.Fatalf("%s: only %d of %d lines pass before any edit", claim.Statement, len(facts), len(lines))
		}
		for i, line := range lines {
			key := fmt.Sprint(line.Rule, facts[i], string(line.Hints))
			if edited[key] {
				continue
			}
			edited[key] = true
			for _, edit := range lineEdits(line, i) {
				edits++
				yielded := check.Facts(slices.Concat(lines[:i], []cert.Line{edit}, lines[i+1:]), editedWork)
				if falsehood, found := judge.refutes(yielded[i:]); found {
					t.Fatalf("%s: line %d as %v yields the false %s", claim.Statement, i, edit, falsehood)
				}
			}
		}
	}
	t.Logf("%d edits; the oracle confirmed %d statements and could not decide %d", edits, judge.confirmed, judge.unknown)
	if judge.confirmed < 4*judge.unknown || judge.confirmed < 1000 {
		t.Errorf("the oracle confirmed only %d statements, and could not decide %d", judge.confirmed, judge.unknown)
	}
}

func TestEditedClaimIsRejectedOrTrue(t *testing.T) {
	judge := newReferee()
	for _, claim := range goodClaims() {
		c := alone(claim)
		for _, edit := range claimEdits(c.Claims[0], len(c.Lines)) {
			statements, err := check.Verify(&cert.Certificate{Claims: []cert.Claim{edit}, Lines: c.Lines}, cert.Limits{})
			if err != nil && !errors.Is(err, check.ErrProof) {
				t.Fatalf("%s: got %v, want a wrong proof", edit.Statement, err)
			}
			if err == nil && statements[0].String() != edit.Statement.String() {
				t.Fatalf("%s was accepted as %s", edit.Statement, statements[0])
			}
			if err != nil {
				continue
			}
			if falsehood, found := judge.refutes([]check.Fact{{Statement: statements[0]}}); found {
				t.Fatalf("accepted the false %s", falsehood)
			}
		}
	}
}

// An atlas states nothing itself, so an edited one that passes is compared with the fusible numbers point by point.
func TestEditedAtlasIsRejectedOrHoldsEveryFusibleNumber(t *testing.T) {
	// On this grid the fusible numbers are the tame ones.
	fusible, atlas := tameSet(11), automatonOf(tameSet(11)).honestLine(11)
	smallBytes := func(byte) (all []byte) {
		for b := range byte(48) {
			all = append(all, b)
		}
		return all
	}
	accepted := 0
	for _, hints := range listEdits(atlas.Hints, smallBytes) {
		held := check.AtlasPoints(cert.Line{Rule: atlas.Rule, Numbers: atlas.Numbers, Hints: hints}, editedWork)
		for z := range held {
			if fusible[z] && !held[z] {
				t.Fatalf("accepted the hints %v, which lack %d/2048", hints, z)
			}
		}
		if held != nil {
			accepted++
		}
	}
	if accepted == 0 {
		t.Error("no atlas passed, not even the unchanged one")
	}
}

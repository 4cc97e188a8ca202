package fusecert_test

import (
	"bytes"
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
)

func TestAnUnreadableClaimIsAnError(t *testing.T) {
	_, err := fusecert.Prove(t.Context(), fusecert.Options{}, "succ(1)", "succ(1/0)")
	if err == nil || !strings.Contains(err.Error(), "succ(1/0)") {
		t.Errorf("got %v, want an error that names the claim", err)
	}
}

func TestAnEndedContextLeavesClaimsUndecided(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, err := fusecert.Prove(ctx, fusecert.Options{}, "succ(1)")
	if err != nil || result.Outcomes[0].Verdict != fusecert.Undecided || result.Certificate != nil {
		t.Errorf("got %+v and %v", result, err)
	}
}

func TestVerifySaysWhyItRejects(t *testing.T) {
	result, err := fusecert.Prove(t.Context(), fusecert.Options{}, "succ(2)")
	if err != nil {
		t.Fatal(err)
	}
	result.Certificate.Claims[0].Statement.Value.Number = exact.Int(513).Shift(-8)
	data, err := cert.Marshal(result.Certificate)
	if err != nil {
		t.Fatal(err)
	}
	for want, file := range map[error][]byte{check.ErrProof: data, cert.ErrMalformed: data[:len(data)/2]} {
		if statements, err := fusecert.Verify(bytes.NewReader(file), cert.Limits{}); !errors.Is(err, want) || statements != nil {
			t.Errorf("got %v and %v, want %v", statements, err, want)
		}
	}
}

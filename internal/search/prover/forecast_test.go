package prover_test

import (
	"fmt"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/internal/search/prover"
)

func TestForecastSeesCostlyRowsAtTheEndOfATable(t *testing.T) {
	claims := parse(t, "succ(1/3)", "w < (w+1)^1000")
	cheap, costly := &prover.Request{Claim: claims[0]}, &prover.Request{Claim: claims[1]}
	// A costly row is a claim of about 2,000 terms, and the default limit is 2^21 of them.
	for _, c := range []struct{ costly, scale, least, most int }{{0, 1, 0, 0}, {300, 1, 0, 0}, {3000, 1, 3, 8}, {3000, 8, 0, 0}} {
		requests := make([]*prover.Request, 12000)
		for i := range requests {
			if i >= len(requests)-c.costly {
				requests[i] = costly
			} else if i%7 > 0 {
				requests[i] = cheap
			}
		}
		if got := prover.Forecast(t.Context(), requests, prover.Options{Limits: cert.Limits{Scale: c.scale}}); got < c.least || got > c.most {
			t.Errorf("%+v: got scale %d", c, got)
		}
	}
}

func TestRowsKeepTheirOrderAndShareLinesAcrossBatches(t *testing.T) {
	texts := make([]string, 2*proof.Batch+3)
	for i := range texts {
		texts[i] = fmt.Sprintf("succ(%d/1001)", i%700)
	}
	result := run(t, texts...)
	if lines, want := len(result.Certificate.Lines), len(run(t, texts[:700]...).Certificate.Lines); lines != want {
		t.Errorf("got %d lines, want the %d of the rows without their repeats", lines, want)
	}
	for i, text := range texts {
		if held := result.Certificate.Claims[i]; held.Note != text || held.Statement.String() != result.Outcomes[i].Proofs[0].Statement.String() {
			t.Fatalf("claim %d is %s from %s, want %s", i, held.Statement, held.Note, text)
		}
	}
}

package prover_test

import (
	"bytes"
	"context"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
)

func parse(t *testing.T, texts ...string) (claims []claim.Claim) {
	t.Helper()
	for _, text := range texts {
		c, err := claim.Parse(text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		claims = append(claims, c)
	}
	return claims
}

func runWith(ctx context.Context, t *testing.T, options prover.Options, texts ...string) *prover.Result {
	t.Helper()
	var requests []prover.Request
	for i, c := range parse(t, texts...) {
		requests = append(requests, prover.Request{Claim: c, Note: texts[i]})
	}
	result, err := prover.Run(ctx, requests, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func run(t *testing.T, texts ...string) *prover.Result {
	t.Helper()
	return runWith(t.Context(), t, prover.Options{Memory: trial.Budget.Memory}, texts...)
}

func wantVerdicts(t *testing.T, result *prover.Result, want ...prover.Verdict) {
	t.Helper()
	for i, outcome := range result.Outcomes {
		if outcome.Verdict != want[i] {
			t.Errorf("claim %d is %s, want %s: %s", i, outcome.Verdict, want[i], outcome.Reason)
		}
	}
}

func wantStatements(t *testing.T, c *cert.Certificate, want ...string) {
	t.Helper()
	var got []string
	for _, claim := range c.Claims {
		got = append(got, claim.Statement.String())
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestARefusedRowCostsNoOther(t *testing.T) {
	result := run(t, "count(2000, 3)", "succ(33/16)", "count(200, 3)", "lastgap(10^9)", "gap(2) = 2^-11")
	wantVerdicts(t, result, prover.Undecided, prover.Proved, prover.Undecided, prover.Undecided, prover.False)
	wantStatements(t, result.Certificate, "succ(33/16) = 8449/4096", "gap(2) = 2^-10")
	if reason := result.Outcomes[2].Reason; !strings.Contains(reason, "--memory") {
		t.Errorf("the refusal names no flag: %s", reason)
	}
	if note := result.Certificate.Claims[1].Note; note != "gap(2) = 2^-11" {
		t.Errorf("the second statement has the note %q", note)
	}
}

func TestAnInterruptSparesTheFinishedRows(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := prover.Options{Progress: func(_ string, done float64) {
		if done > 0 {
			cancel()
		}
	}}
	result := runWith(ctx, t, options, "succ(33/16)", "succ(2)")
	wantVerdicts(t, result, prover.Proved, prover.Undecided)
	wantStatements(t, result.Certificate, "succ(33/16) = 8449/4096")
}

func TestAFalseClaimIsReplacedByWhatIsTrue(t *testing.T) {
	for text, want := range map[string][]string{
		"succ(2) = 513/256": {"succ(2) = 2049/1024"},
		"0 ~ 9/8 = 17/16":   {"not valid(0 ~ 9/8)", "not fusible(17/16)"},
		"1/4 ~ 1/2":         {"not fusible(1/4)"},
		"pred(1)":           {"limit(1)"},
		"hmax(17/16)":       {"not fusible(17/16)"},
		"tame.ord(1/3)":     {"not tame(1/3)"},
		"lsub(w, 3)":        {"3 < w"},
		"gap(2) <= 2^-11":   {"not gap(2) <= 2^-11", "gap(2) = 2^-10"},
		"gap(11/4) = 2^-40": {"gap(11/4) = 2^-48804"},
		"maxgap(1) <= 1/9":  {"not maxgap(1) <= 1/9", "maxgap(1) = 2^-3"},
	} {
		result := run(t, text)
		wantVerdicts(t, result, prover.False)
		wantStatements(t, result.Certificate, want...)
	}
}

func TestWhatIsOfferedInsteadCanBeProved(t *testing.T) {
	result := runWith(t.Context(), t, prover.Options{}, "gap(23/8)", "succ(3)")
	for _, outcome := range result.Outcomes {
		if outcome.Verdict != prover.Undecided || len(outcome.Instead) == 0 {
			t.Errorf("got %+v, want an undecided claim with an offer", outcome)
		}
		trial.Claims(outcome.Instead).Prove(t)
	}
}

func TestTheCertificateDoesNotDependOnTheNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	r := trial.NewRandom(1)
	var claims trial.Claims
	for range 30 {
		claims.Add("succ(%s)", r.Rational(0, 2.15))
		claims.Add("fusible(%s)", r.Dyadic(2.5, 4, r.IntN(40)))
		claims.Add("M(%s)", r.Dyadic(0, 3, 5))
		claims.Add("height(%s, %d)", r.Dyadic(1, 3, 3), 4+r.IntN(6))
	}
	var files [][]byte
	for _, cores := range []int{1, 5} {
		runtime.GOMAXPROCS(cores)
		data, err := cert.Marshal(run(t, claims...).Certificate)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, data)
	}
	if !bytes.Equal(files[0], files[1]) {
		t.Errorf("the certificates differ, and have %d and %d bytes", len(files[0]), len(files[1]))
	}
}

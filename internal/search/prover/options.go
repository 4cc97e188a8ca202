// Package prover turns claims into checked proofs. The claims of a request share their lines.
package prover

import (
	"time"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
)

const defaultTimeout = time.Minute

// Options is the budget of each claim. A zero field takes its default.
type Options struct {
	Timeout  time.Duration
	Memory   int64 // bytes
	Limits   cert.Limits
	Progress func(task string, done float64) // may be called from several goroutines
}

func (o Options) withDefaults() Options {
	if o.Timeout <= 0 {
		o.Timeout = defaultTimeout
	}
	if o.Memory <= 0 {
		o.Memory = effort.DefaultMemory
	}
	if o.Progress == nil {
		o.Progress = func(string, float64) {}
	}
	return o
}

// A Request is a claim to decide, and the note that travels with its proof.
type Request struct {
	Claim claim.Claim
	Note  string
}

// A Verdict says what became of a claim.
type Verdict string

// The verdicts.
const (
	Proved    Verdict = "proved"
	False     Verdict = "false"
	Undecided Verdict = "undecided"
)

// An Outcome is the verdict on a claim, with what was certified for it.
type Outcome struct {
	Verdict Verdict
	Proofs  []proof.Claim // the claim with its value, or the true statements that stand in its place
	Reason  string        // why the claim is false or undecided, where the statements do not say
	Instead []string      // for an undecided claim, related claims that can be proved
	Value   string        // of a formula, whose Proofs are its steps: the answer to its question, if it has one
}

// A Result is the outcome of each request, and the checked certificate of them all.
type Result struct {
	Outcomes    []Outcome
	Certificate *cert.Certificate // nil if nothing was certified, or if TooLarge is set
	TooLarge    error             // each proof passed its check, but together they exceed a limit
}

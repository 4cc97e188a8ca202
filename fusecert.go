// Package fusecert proves claims about the fusible numbers, and checks certificates of them.
//
// 0 is fusible, and so is (x + y + 1)/2 for fusible x and y that are less than 1 apart. Claims are text in the
// language of the certify command. A program that only checks certificates needs just packages cert and check.
package fusecert

import (
	"context"
	"fmt"
	"io"
	"time"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// Options is the budget of each claim. The zero value is that of the certify command.
type Options struct {
	Timeout time.Duration
	Memory  int64 // bytes
	Limits  cert.Limits
}

// A Verdict says what became of a claim.
type Verdict string

// The verdicts.
const (
	Proved    = Verdict(prover.Proved)
	False     = Verdict(prover.False)
	Undecided = Verdict(prover.Undecided)
)

// An Outcome is the verdict on one claim.
type Outcome struct {
	Verdict   Verdict
	Certified []cert.Statement // the claim with its value, or the true statements that stand in its place
	Reason    string           // why the claim is false or undecided, where the statements do not say
	Instead   []string         // for an undecided claim, related claims that can be proved
}

// A Result holds an outcome for each claim, in order.
type Result struct {
	Outcomes    []Outcome
	Certificate *cert.Certificate // of every certified statement, already checked; nil if there is none
}

// Prove decides claims such as "succ(33/16)" or "M(3) = 2^-1541023937". A false or undecided claim is an
// outcome, and so is one that is left when ctx ends. A claim that cannot be read is an error, and so are
// proofs that together exceed the limits.
func Prove(ctx context.Context, options Options, claims ...string) (*Result, error) {
	requests := make([]prover.Request, len(claims))
	for i, text := range claims {
		var err error
		if requests[i].Claim, err = claim.Parse(text); err != nil {
			return nil, fmt.Errorf("claim %.80q: %w", text, err)
		}
	}
	decided, err := prover.Run(ctx, requests, prover.Options{Timeout: options.Timeout, Memory: options.Memory, Limits: options.Limits})
	if err != nil {
		return nil, err
	}
	if decided.TooLarge != nil {
		return nil, decided.TooLarge
	}
	result := &Result{Certificate: decided.Certificate}
	for _, o := range decided.Outcomes {
		outcome := Outcome{Verdict: Verdict(o.Verdict), Reason: o.Reason, Instead: o.Instead}
		for _, p := range o.Proofs {
			outcome.Certified = append(outcome.Certified, p.Statement)
		}
		result.Outcomes = append(result.Outcomes, outcome)
	}
	return result, nil
}

// Verify reads a certificate and returns the statements that it proves. Unless the error comes from r,
// it wraps [cert.ErrMalformed], [cert.ErrLimit] or [check.ErrProof].
func Verify(r io.Reader, limits cert.Limits) ([]cert.Statement, error) {
	c, err := cert.Read(r, limits)
	if err != nil {
		return nil, err
	}
	return check.Verify(c, limits)
}

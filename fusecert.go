// Package fusecert does everything that the certify and verify commands do.
//
// 0 is fusible, and so is (x + y + 1)/2 for fusible x and y that are less than 1 apart. Claims about these numbers
// are text, in the language of the certify command.
//
//   - [Prove], [Audit] and [List] decide claims, and return a certificate that is already checked. [cert.Write] saves it.
//   - [Verify] checks a certificate, [Explain] gives its reasons, and [Export] turns it into Coq theorems.
//   - [Read], [Merge] and [Extract] keep archives of certificates.
//   - [DrawTree], [DrawBurn], [DrawLine] and [DrawGaps] make pictures.
//
// A program that only checks certificates needs just packages cert and check, and then links no search.
package fusecert

import (
	"context"
	"errors"
	"time"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/report"
)

// Options is the budget of each claim. The zero value is that of the certify command.
type Options struct {
	Timeout  time.Duration
	Memory   int64 // bytes
	Limits   cert.Limits
	Progress Progress // may be nil
}

// DefaultMemory is the memory of each claim, in bytes, unless the options give another.
const DefaultMemory = effort.DefaultMemory

// A Progress is told what is being done, and what share of it is. Update may be called from several goroutines.
type Progress interface {
	Update(task string, done float64)
}

func (o Options) budget() prover.Options {
	budget := prover.Options{Timeout: o.Timeout, Memory: o.Memory, Limits: o.Limits}
	if o.Progress != nil {
		budget.Progress = o.Progress.Update
	}
	return budget
}

// ErrOutOfReach is wrapped by the error for a list or a picture that needs more than its budget, or passes a limit.
var ErrOutOfReach = effort.ErrExhausted

// A Verdict says what became of a claim.
type Verdict = report.Verdict

// The verdicts.
const (
	Proved     = report.Proved
	False      = report.False
	Undecided  = report.Undecided
	Unreadable = report.Unreadable
)

// An Outcome is the verdict on one claim.
type Outcome struct {
	Verdict   Verdict
	Certified []cert.Statement // the claim with its value, the steps of a formula, or the true statements that stand in its place
	Reason    string           // why the claim is not proved, where the statements do not say
	Instead   []string         // for an undecided claim, related claims that can be proved
	Value     string           // the true answer to the claim's question, if it has one
	Notes     []string         // the other reading of each spelling that has two
}

// A Result holds an outcome for each claim, in order.
type Result struct {
	Outcomes    []Outcome
	Certificate *cert.Certificate // of every certified statement, already checked; nil if there is none
}

// Prove decides claims such as "succ(33/16)" or "M(3) = 2^-1541023937". A false or undecided claim is an
// outcome, and so is one that is left when ctx ends. Proofs that together exceed the limits are an error.
//
// A claim that cannot be read costs no other its proof. It has the verdict [Unreadable], and the result comes
// together with an error that joins a [*ClaimError] for each such claim.
func Prove(ctx context.Context, options Options, claims ...string) (*Result, error) {
	result := &Result{Outcomes: make([]Outcome, len(claims))}
	var requests []prover.Request
	var places []int
	var unreadable []error
	for i, text := range claims {
		if c, err := claim.Parse(text); err != nil {
			result.Outcomes[i], unreadable = Outcome{Verdict: Unreadable, Reason: err.Error()}, append(unreadable, &ClaimError{i, text, err})
		} else {
			requests, places = append(requests, prover.Request{Claim: c}), append(places, i)
		}
	}
	decided, err := prover.Run(ctx, requests, options.budget())
	if err == nil {
		err = decided.TooLarge
	}
	if err != nil {
		return nil, err
	}
	result.Certificate = decided.Certificate
	for i, o := range decided.Outcomes {
		c := requests[i].Claim
		outcome := Outcome{Verdict(o.Verdict), nil, o.Reason, o.Instead, value(c, o), c.Notes(o.Verdict == prover.False)}
		for _, p := range o.Proofs {
			outcome.Certified = append(outcome.Certified, p.Statement)
		}
		result.Outcomes[places[i]] = outcome
	}
	return result, errors.Join(unreadable...)
}

// value returns the true answer to the question of a claim, or nothing if there is none.
func value(c claim.Claim, outcome prover.Outcome) string {
	if c.Formula == nil && outcome.Value == "" && outcome.Reason == "" && len(outcome.Proofs) > 0 {
		return outcome.Proofs[0].Statement.Answer()
	}
	return outcome.Value
}

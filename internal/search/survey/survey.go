// Package survey proves many facts about a stretch of the number line, for pictures and lists.
package survey

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/prover"
)

type number = exact.Number

var two = exact.Int(2)

// DefaultTimeout is the time that each claim behind a picture gets, unless the options give another.
const DefaultTimeout = 10 * time.Second

// ErrEmptyRange is wrapped by the error for a range that does not end above its start.
var ErrEmptyRange = errors.New("FROM must be less than TO")

// A FalseError reports that there is nothing to draw, because the subject is not fusible or not valid.
type FalseError struct {
	Reason string
	Proved string // the true statement
}

func (e *FalseError) Error() string { return e.Reason + "; proved: " + e.Proved }

// Ask returns the claim that asks for a value at x. The answer to a yes/no question is never a false verdict.
func Ask(kind cert.Kind, x number) claim.Claim {
	return claim.Claim{Statement: cert.Statement{Kind: kind, Numbers: []number{x}}, Asked: true}
}

// Answers returns the checked statement that answers each claim.
// An undecided claim is an error, so that a slow machine never draws a different picture.
func Answers(ctx context.Context, options prover.Options, claims ...claim.Claim) ([]cert.Statement, error) {
	requests := make([]prover.Request, len(claims))
	for i, c := range claims {
		requests[i].Claim = c
	}
	options.Timeout = cmp.Or(options.Timeout, DefaultTimeout)
	result, err := prover.Run(ctx, requests, options)
	if err != nil {
		return nil, err
	}
	answers := make([]cert.Statement, len(claims))
	for i, outcome := range result.Outcomes {
		switch outcome.Verdict {
		case prover.Undecided:
			return nil, fmt.Errorf("%s is undecided: %s", effort.Short(claims[i]), outcome.Reason)
		case prover.False:
			return nil, &FalseError{outcome.Reason, outcome.Proofs[0].Statement.String()}
		}
		answers[i] = outcome.Proofs[0].Statement
	}
	return answers, nil
}

// probeLines bounds a proof about the tame or the meek numbers at one point.
const probeLines = 1 << 15

// probe runs a short search in a family, to learn whether a claim is worth asking. It reports whether that finished,
// which is the same on every machine.
func probe(ctx context.Context, tame bool, lines int64, search func(*family.Search)) bool {
	meter := effort.NewMeter(ctx, cert.Limits{}, 4*lines*effort.LineWork)
	return effort.Try(func() { search(family.New(tame, meter)) }) == nil
}

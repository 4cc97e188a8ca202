package prover

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// Each worker may use the memory of one claim, so there are only a few even on many cores.
const mostWorkers = 4

// Run decides the claims and checks every proof. When ctx ends, the claims that are left become undecided.
// An error means that a proof failed its check, which is a fault in the search.
func Run(ctx context.Context, requests []Request, options Options) (*Result, error) {
	options = options.withDefaults()
	outcomes := make([]Outcome, len(requests))
	var next atomic.Int64
	var group sync.WaitGroup
	for range max(1, min(runtime.GOMAXPROCS(0), mostWorkers, len(requests))) {
		group.Go(func() {
			w := newWorker(options)
			for i := int(next.Add(1)) - 1; i < len(requests); i = int(next.Add(1)) - 1 {
				options.Progress("proving", float64(i)/float64(len(requests)))
				outcomes[i] = w.decide(ctx, requests[i].Claim)
				for j := range outcomes[i].Proofs {
					outcomes[i].Proofs[j].Note = requests[i].Note
				}
			}
		})
	}
	group.Wait()
	options.Progress("checking", 0)
	return certify(outcomes, options.Limits)
}

// certify checks the proofs together. A proof that exceeds a limit by itself costs only its own claim.
func certify(outcomes []Outcome, limits cert.Limits) (*Result, error) {
	c, err := checkOutcomes(outcomes, limits)
	if errors.Is(err, cert.ErrLimit) {
		if err = dropOversized(outcomes, err, limits); err == nil {
			c, err = checkOutcomes(outcomes, limits)
		}
	}
	if errors.Is(err, cert.ErrLimit) {
		return &Result{Outcomes: outcomes, TooLarge: err}, nil
	}
	if err != nil {
		return nil, fmt.Errorf("internal fault: a proof failed its check: %w", err)
	}
	return &Result{Outcomes: outcomes, Certificate: c}, nil
}

// dropOversized halves a group of outcomes that exceeds a limit, until each part passes or is one claim.
func dropOversized(group []Outcome, exceeded error, limits cert.Limits) error {
	if len(group) == 1 {
		group[0] = Outcome{Verdict: Undecided, Reason: fmt.Sprintf("the proof is too large to check: %v (--limit-scale raises the limits)", exceeded)}
		return nil
	}
	for _, half := range [][]Outcome{group[:len(group)/2], group[len(group)/2:]} {
		_, err := checkOutcomes(half, limits)
		if errors.Is(err, cert.ErrLimit) {
			err = dropOversized(half, err, limits)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func checkOutcomes(outcomes []Outcome, limits cert.Limits) (*cert.Certificate, error) {
	var claims []proof.Claim
	for _, outcome := range outcomes {
		claims = append(claims, outcome.Proofs...)
	}
	if len(claims) == 0 {
		return nil, nil
	}
	return Checked(claims, limits)
}

// Checked assembles a certificate, and runs on its bytes the check that verify runs.
func Checked(claims []proof.Claim, limits cert.Limits) (*cert.Certificate, error) {
	data, err := cert.Marshal(proof.Assemble(claims))
	if err != nil {
		return nil, err
	}
	c, err := cert.Read(bytes.NewReader(data), limits)
	if err == nil {
		_, err = check.Verify(c, limits)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

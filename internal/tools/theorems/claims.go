package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/coq"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// One certificate holds all the claims. A claim out of reach ends by its size, so the sample is the same on any machine.
var budget = prover.Options{Memory: 64 << 20, Limits: cert.Limits{Scale: 16}}

// vectors returns the claims of every certificate in a folder. One with an atlas comes twice: as it is, and mended.
func vectors(ctx context.Context, dir string) (claims []proof.Claim, err error) {
	names, err := filepath.Glob(filepath.Join(dir, "*.c*"))
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("no certificate is in %s; run this from the root of the module", dir)
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		c, err := cert.Read(bytes.NewReader(data), cert.Limits{})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		mended, err := mend(ctx, c)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		claims = slices.Concat(claims, proof.Load(c), mended)
	}
	return claims, nil
}

// mend proves afresh only the lines that cite an atlas, so that Coq meets the rules that stand above them.
// It returns nothing if there is no such line.
func mend(ctx context.Context, c *cert.Certificate) ([]proof.Claim, error) {
	facts, err := check.Trace(c, cert.Limits{})
	if err != nil {
		return nil, err
	}
	both, cases := cert.Certificate{Lines: c.Lines, Claims: slices.Clone(c.Claims)}, coq.Rules()
	var requests []prover.Request
	for i, line := range c.Lines {
		if _, stated := facts[i].Kind.Signature(); stated && !slices.Contains(cases, line.Rule) {
			both.Claims = append(both.Claims, cert.Claim{Line: i})
			requests = append(requests, prover.Request{Claim: claim.Claim{Statement: *facts[i]}})
		}
	}
	if len(requests) == 0 {
		return nil, nil
	}
	result, err := prover.Run(ctx, requests, budget)
	if err != nil {
		return nil, err
	}
	claims := proof.Load(&both)
	for i, outcome := range result.Outcomes {
		if outcome.Verdict != prover.Proved {
			return nil, fmt.Errorf("%s is %s", requests[i].Claim, outcome.Verdict)
		}
		*claims[len(c.Claims)+i].Line = *outcome.Proofs[0].Line
	}
	return claims[:len(c.Claims)], nil
}

// proved returns what is certified for some claims: each claim, or the true statements in its place.
func proved(ctx context.Context, texts []string) (claims []proof.Claim, err error) {
	requests := make([]prover.Request, len(texts))
	for i, text := range texts {
		if requests[i].Claim, err = claim.Parse(text); err != nil {
			return nil, fmt.Errorf("%s: %w", text, err)
		}
	}
	result, err := prover.Run(ctx, requests, budget)
	if err != nil {
		return nil, err
	}
	for _, outcome := range result.Outcomes {
		claims = append(claims, outcome.Proofs...)
	}
	return claims, nil
}

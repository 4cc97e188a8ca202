// Package export writes a certificate as a folder of Coq theorems. See docs/export.md.
package export

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/coq"
	"github.com/fusecert/fusecert/internal/present/safefile"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/internal/search/prover"
)

//go:embed folder.mk
var makefile []byte

// ErrUnproved is wrapped by the error for a claim whose proof Coq cannot check, and that was not proved afresh.
var ErrUnproved = errors.New("no proof for Coq was found")

// A Summary says what an export did.
type Summary struct {
	Theorems int
	Afresh   int              // how many claims got another proof, because theirs rested on an atlas
	Backups  []safefile.Moved // the files in the way that no export had written
}

// Write checks c and writes it to the folder dir, which must be new, empty or an earlier export.
// The options are the budget of each claim that is proved afresh.
func Write(ctx context.Context, dir string, c *cert.Certificate, options prover.Options) (summary Summary, err error) {
	folder := safefile.Folder{Dir: dir, Command: "certify export"}
	if err := folder.Probe(); err != nil {
		return summary, err
	}
	facts, err := check.Trace(c, options.Limits)
	if err != nil {
		return summary, err
	}
	parts := proof.Load(&cert.Certificate{Lines: c.Lines, Claims: slices.Concat(c.Claims, comparedValues(c, facts))})
	claims := parts[:len(c.Claims)]
	for i, rule := range rulesOutsideCoq(claims) {
		// As verify does, print the fact of the line. It differs in kind only for M.
		kind := claims[i].Statement.Kind
		claims[i].Statement = *facts[c.Claims[i].Line]
		claims[i].Statement.Kind = kind
		if rule != "" {
			summary.Afresh++
		}
	}
	if err = proveAfresh(ctx, parts, options); err != nil {
		return Summary{}, err
	}
	files, err := contents(proof.Assemble(claims), options.Limits)
	if err != nil {
		return summary, err
	}
	if err := ctx.Err(); err != nil {
		return summary, err
	}
	summary.Theorems = len(claims)
	summary.Backups, err = folder.Write(files)
	return summary, err
}

// contents returns every file of the folder, by its path.
func contents(c *cert.Certificate, limits cert.Limits) (map[string][]byte, error) {
	claims, err := spell(c, limits)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{"Makefile": makefile, "Claims.v": theorems(claims), "Certificate.v": certificate(c.Lines, claims)}
	return files, fs.WalkDir(coq.Library(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[path.Join("library", name)], err = fs.ReadFile(coq.Library(), name)
		}
		return err
	})
}

// A spelledClaim is a claim with the two ways in which Coq says it.
type spelledClaim struct {
	cert.Claim
	proposition string // for the reader, in Claims.v
	fact        string // for the checker, in Certificate.v
}

func spell(c *cert.Certificate, limits cert.Limits) (claims []spelledClaim, err error) {
	var comparisons map[int]cert.Comparison
	if slices.ContainsFunc(c.Claims, func(claim cert.Claim) bool { return claim.Statement.Kind == cert.KindCompare }) {
		if comparisons, err = check.Comparisons(c, limits); err != nil {
			return nil, err
		}
	}
	for i, claim := range c.Claims {
		if comparison, compares := comparisons[i]; compares {
			claims = append(claims, spelledClaim{claim, comparisonProposition(comparison), comparisonFact(comparison)})
		} else {
			claims = append(claims, spelledClaim{claim, proposition(claim.Statement), fact(claim.Statement)})
		}
	}
	return claims, nil
}

// comparedValues returns, as claims, the other facts that comparisons rest on. The prover is asked for these, as it
// need not find the same comparison again.
func comparedValues(c *cert.Certificate, facts []*cert.Statement) (values []cert.Claim) {
	for i, line := range c.Lines {
		for _, premise := range line.Premises {
			if facts[i].Kind == cert.KindCompare && facts[premise].Kind != cert.KindCompare {
				values = append(values, cert.Claim{Statement: *facts[premise], Line: premise})
			}
		}
	}
	return values
}

// proveAfresh replaces, in place, each proof that rests on a rule with no case in Coq.
func proveAfresh(ctx context.Context, claims []proof.Claim, options prover.Options) error {
	var requests []prover.Request
	var places []int
	for i, rule := range rulesOutsideCoq(claims) {
		if rule != "" && claims[i].Statement.Kind != cert.KindCompare {
			requests, places = append(requests, prover.Request{Claim: claim.Claim{Statement: claims[i].Statement}}), append(places, i)
		}
	}
	if len(requests) == 0 {
		return nil
	}
	result, err := prover.Run(ctx, requests, options)
	if err != nil {
		return err
	}
	for i, outcome := range result.Outcomes {
		wanted := claims[places[i]].Statement.String()
		found := slices.IndexFunc(outcome.Proofs, func(p proof.Claim) bool { return p.Statement.String() == wanted })
		if found < 0 {
			return fmt.Errorf("%s rests on an atlas, and %w: %s", effort.Short(claims[places[i]].Statement), ErrUnproved, outcome.Reason)
		}
		*claims[places[i]].Line = *outcome.Proofs[found].Line
	}
	for i, rule := range rulesOutsideCoq(claims) {
		if rule != "" {
			return fmt.Errorf("%s rests on the rule %s, and %w", effort.Short(claims[i].Statement), rule, ErrUnproved)
		}
	}
	return nil
}

// rulesOutsideCoq returns, for each claim, a rule of its proof that has no case in Coq, or "".
func rulesOutsideCoq(claims []proof.Claim) []string {
	cases, outside := coq.Rules(), map[*proof.Line]string{}
	proof.Walk(claims, func(line *proof.Line) {
		if !slices.Contains(cases, line.Rule) {
			outside[line] = line.Rule
		}
		for _, premise := range line.Premises {
			if rule, rests := outside[premise]; rests {
				outside[line] = rule
			}
		}
	})
	rules := make([]string, len(claims))
	for i, claim := range claims {
		rules[i] = outside[claim.Line]
	}
	return rules
}

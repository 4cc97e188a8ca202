package prover

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// A Draft is the proofs of some rows, not yet checked.
type Draft struct {
	options     Options
	certificate *cert.Certificate
	starts      []int // row i has the claims from starts[i] up to starts[i+1]
}

// Check is the second half of [Run], and uses the draft up. Its result has no outcomes.
// A proof that exceeds a limit by itself costs only its own row, which is handed a new outcome.
func (d *Draft) Check(retake func(int, Outcome)) (*Result, error) {
	d.options.Progress("checking", 0)
	c, limits := d.certificate, d.options.Limits
	if d.certificate = nil; len(c.Claims) == 0 {
		return &Result{}, nil
	}
	c, together, err := reread(c, limits)
	if c == nil || !errors.Is(err, cert.ErrLimit) {
		return result(c, err)
	}

	p := parts{Draft: d, claims: proof.Load(c), retake: retake}
	var rows []int
	for row := range len(d.starts) - 1 {
		if d.starts[row] < d.starts[row+1] {
			rows = append(rows, row)
		}
	}
	if err := p.split(rows, 2+int(together.share())/max(1, limits.Scale), err); err != nil {
		return result(nil, err)
	}
	if kept := slices.DeleteFunc(p.claims, func(c proof.Claim) bool { return c.Line == nil }); len(kept) == 0 {
		return &Result{}, nil
	} else if len(kept) < len(p.claims) {
		if c, together, err = reread(proof.Assemble(kept), limits); !errors.Is(err, cert.ErrLimit) {
			return result(c, err)
		}
	}
	// Parts repeat the lines that they share, so their sum is enough for the whole.
	together.bytes, together.work = p.bytes, p.work
	return &Result{TooLarge: fmt.Errorf("%w: the proofs together need --limit-scale %d", cert.ErrLimit, together.scale())}, nil
}

func result(c *cert.Certificate, err error) (*Result, error) {
	if err != nil {
		return nil, fmt.Errorf("internal fault: a proof failed its check: %w", err)
	}
	return &Result{Certificate: c}, nil
}

// parts checks a draft that exceeds a limit, a few rows at a time.
type parts struct {
	*Draft
	claims      []proof.Claim // those of a row that is dropped are zero
	retake      func(int, Outcome)
	bytes, work float64 // of the parts that passed
}

// split cuts rows that exceed a limit into pieces, until each piece passes or is one row.
func (p *parts) split(rows []int, pieces int, exceeded error) error {
	claimsOf := func(rows []int) []proof.Claim { return p.claims[p.starts[rows[0]]:p.starts[rows[len(rows)-1]+1]] }
	if len(rows) == 1 {
		clear(claimsOf(rows))
		p.retake(rows[0], Outcome{Verdict: Undecided, Reason: fmt.Sprintf("the proof is too large to check: %v (--limit-scale raises the limits)", exceeded)})
		return nil
	}
	for piece := range slices.Chunk(rows, (len(rows)+pieces-1)/pieces) {
		_, used, err := reread(proof.Assemble(claimsOf(piece)), p.options.Limits)
		if err == nil {
			p.bytes, p.work = p.bytes+used.bytes, p.work+used.work
		} else if errors.Is(err, cert.ErrLimit) {
			err = p.split(piece, 2, err)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Checked assembles a certificate, and runs on its bytes the check that verify runs.
func Checked(claims []proof.Claim, limits cert.Limits) (*cert.Certificate, error) {
	c, _, err := reread(proof.Assemble(claims), limits)
	if err != nil {
		return nil, err
	}
	return c, nil
}

// reread encodes, decodes and checks a certificate. It returns the decoded one, or c if that exceeds a limit before
// the check, so that a large certificate is not in memory twice.
func reread(c *cert.Certificate, limits cert.Limits) (*cert.Certificate, usage, error) {
	u := measure(c)
	if !u.within(limits) {
		return c, u, fmt.Errorf("%w: the certificate has too many lines, terms or data items", cert.ErrLimit)
	}
	data, err := cert.Marshal(c)
	if err != nil {
		return nil, u, err
	}
	// Among more lines, an index may take this many more bytes.
	const longerIndex = 4
	if u.bytes = float64(len(data) + longerIndex*(len(c.Claims)+len(c.Lines))); u.within(limits) && !u.outsize {
		c = nil
	}
	decoded, err := cert.Unmarshal(data, limits)
	if err != nil {
		return c, u, err
	}
	work, err := check.Work(decoded, limits)
	u.work = float64(work)
	return decoded, u, err
}

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/safefile"
	"github.com/fusecert/fusecert/internal/present/terminal"
	"github.com/fusecert/fusecert/report"
)

// runBatch decides claims, writes their certificate, and reports with write unless JSON is wanted.
func runBatch(c *cli.Context, decide func(context.Context, fusecert.Options) (*report.Report, error), write func(*report.Report, io.Writer) error) error {
	options, err := budget(c)
	if err == nil {
		err = probeOutput(c)
	}
	if err != nil {
		return err
	}
	var verdicts *report.Report
	interrupted := searching(c, options, func(ctx context.Context, options fusecert.Options) {
		if c.IsSet("output") {
			options.Progress = sizeWarner{options.Progress, c}
		}
		verdicts, err = decide(ctx, options)
	})
	if err != nil {
		return err
	}
	var saveErr error
	if c.IsSet("output") {
		verdicts.Output, saveErr = saveProofs(c, verdicts, interrupted)
	}
	if c.Bool("json") {
		write = (*report.Report).WriteJSON
	}
	if err := errors.Join(saveErr, write(verdicts, resultWriter(c))); err != nil {
		return err
	}
	return exitFor(verdicts.Summary)
}

// A sizeWarner tells a user who wants a certificate that the limits are likely to refuse it.
type sizeWarner struct {
	fusecert.Progress
	c *cli.Context
}

func (w sizeWarner) TooLarge(scale int) {
	if terminal.Is(w.c.App.ErrWriter) {
		_, _ = fmt.Fprintln(w.c.App.ErrWriter) // below the progress line
	}
	tell(w.c, fmt.Sprintf("a sample of the rows shows that their proofs together are likely too large for one certificate; "+
		"for one, run again with --limit-scale %d, which verify will need too. Going on for the verdicts.", scale))
}

// saveProofs writes the certificate, and returns where. An interrupted run never replaces an older file.
func saveProofs(c *cli.Context, result *report.Report, interrupted bool) (string, error) {
	name := c.String("output")
	switch {
	case result.TooLarge != nil:
		return "", exitError{exitUndecided, fmt.Errorf("%s was not written: %w", name, result.TooLarge)}
	case result.Certificate == nil:
		tell(c, "nothing was proved, so no certificate was written")
		return "", nil
	case interrupted && name != standardStream && !safefile.IsStream(name):
		for _, err := os.Stat(name); err == nil; _, err = os.Stat(name) {
			name += ".partial"
		}
	}
	if err := writeCertificate(c, name, result.Certificate); err != nil {
		return "", err
	}
	if interrupted {
		tell(c, "interrupted; the proofs so far go to "+name)
	}
	return name, nil
}

// searchError is the exit of a search that failed as a whole.
func searchError(err error) error {
	switch refuted := (*fusecert.FalseError)(nil); {
	case err == nil:
		return nil
	case errors.As(err, &refuted):
		return exitError{exitFalse, err}
	case errors.Is(err, context.Canceled):
		return exitError{exitUndecided, errors.New("interrupted")}
	case errors.Is(err, fusecert.ErrEmptyRange):
		return err
	}
	if _, unreadable := errors.AsType[*fusecert.SyntaxError](err); unreadable && !errors.Is(err, cert.ErrLimit) {
		return err
	}
	return exitError{exitUndecided, err}
}

func exitFor(s report.Summary) error {
	switch {
	case s.False > 0:
		return exitError{code: exitFalse}
	case s.Unreadable > 0:
		return exitError{code: exitUsage}
	case s.Undecided > 0:
		return exitError{code: exitUndecided}
	}
	return nil
}

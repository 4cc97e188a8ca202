package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/report"
	"github.com/fusecert/fusecert/internal/present/safefile"
	"github.com/fusecert/fusecert/internal/read/table"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// A batch is the claims of one run of prove or audit.
type batch struct {
	audit    bool
	rows     []report.Row
	requests []prover.Request // one for each row that is readable
}

func (b *batch) add(row table.Row, file string) {
	entry := report.Row{File: file, Line: row.Line, Source: row.Source}
	if row.Err != nil {
		entry.Claim, entry.Verdict, entry.Reason = row.Text, report.Unreadable, row.Err.Error()
	} else {
		b.requests = append(b.requests, prover.Request{Claim: row.Claim, Note: note(row, file)})
	}
	b.rows = append(b.rows, entry)
}

// note is the row's source column, or else its file and line.
func note(row table.Row, file string) string {
	text := row.Source
	if text == "" && file != "" {
		text = fmt.Sprintf("%s:%d", file, row.Line)
	}
	return strings.ToValidUTF8(text[:min(len(text), cert.MaxNoteBytes)], "")
}

// run decides the claims, writes their certificate, and reports.
func (b *batch) run(c *cli.Context) error {
	options, err := budget(c)
	if err == nil {
		err = probeOutput(c)
	}
	if err != nil {
		return err
	}
	var result *prover.Result
	interrupted := searching(c, options, func(ctx context.Context, options prover.Options) {
		result, err = prover.Run(ctx, b.requests, options)
	})
	if err != nil {
		return exitError{exitUndecided, err}
	}
	var saved string
	var saveErr error
	if c.IsSet("output") {
		saved, saveErr = saveProofs(c, result, interrupted)
	}
	next := 0
	for i := range b.rows {
		if b.rows[i].Verdict != report.Unreadable {
			b.rows[i].Decide(b.requests[next], result.Outcomes[next])
			next++
		}
	}
	verdicts := report.New(b.rows)
	verdicts.Certificate = saved
	write := verdicts.WriteList
	if c.Bool("json") {
		write = verdicts.WriteJSON
	} else if b.audit {
		write = verdicts.WriteTable
	}
	if err := errors.Join(saveErr, write(resultWriter(c))); err != nil {
		return err
	}
	return exitFor(verdicts.Summary)
}

// saveProofs writes the certificate, and returns where. An interrupted run never replaces an older file.
func saveProofs(c *cli.Context, result *prover.Result, interrupted bool) (string, error) {
	name := c.String("output")
	switch {
	case result.TooLarge != nil:
		return "", certificateError(fmt.Errorf("%s was not written, as the proofs together are too large: %w", name, result.TooLarge))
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

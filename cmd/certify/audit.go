package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/report"
)

func auditCommand() *cli.Command {
	template := &cli.GenericFlag{Name: "template", Value: new(soleTemplate), Usage: "make each row into this `CLAIM`, where {1} or {name} stands for a cell"}
	return &cli.Command{
		Name: "audit", Usage: "give a verdict on every row of a table", ArgsUsage: "TABLE...",
		Description: `A TABLE is a file, or - for standard input. It is a list of claims, or a table with a claim
column, or any table with --template: CSV, TSV, aligned columns, Markdown, LaTeX, JSON, .xlsx,
a list of terms, an OEIS b-file or an OEIS entry. The summary names the lines that were skipped.
A bad row stops no other, and an interrupted audit keeps its proofs.

Examples:
  certify audit claims.txt
  certify audit -o gaps.cert --template 'gap({r}) = 2^-{exponent}' gaps.csv
  certify audit --template 'M(3 - 2^(2-{1})) = 2^-{2}' b383922.txt`,
		Flags:  append([]cli.Flag{outputFlag("write the archive of all proofs"), jsonFlag(), template}, budgetFlags()...),
		Action: audit,
	}
}

// A soleTemplate is the value of a flag that refuses to forget an earlier one.
type soleTemplate string

func (t *soleTemplate) String() string { return string(*t) }

func (t *soleTemplate) Set(text string) error {
	if *t != "" && string(*t) != text {
		return errors.New("an audit takes one template, so run one audit for each")
	}
	*t = soleTemplate(text)
	return nil
}

const (
	// From here on most memory holds rows and proofs that stay to the end, so the heap is not left to double.
	manyRows = 1 << 15
	// This much for each row comes on top of --memory, which is the budget of a claim.
	bytesPerRow = 2 << 10
)

func audit(c *cli.Context) error {
	if c.NArg() == 0 {
		return usageError(c, errors.New("no table was given"), false)
	}
	if c.IsSet("template") && c.String("template") == "" {
		return errors.New("--template: it is empty")
	}
	var tables []fusecert.Table
	rows := 0 // roughly, as JSON and workbooks have no line for each
	for _, name := range c.Args().Slice() {
		if sameFile(name, c.String("output")) {
			return fmt.Errorf("-o would replace the table %s with a certificate", name)
		}
		file := load(c, name)
		tables = append(tables, fusecert.Table{Name: name, Content: file})
		rows += max(bytes.Count(file.rest, []byte("\n")), len(file.rest)/32)
	}
	if rows > manyRows {
		defer debug.SetGCPercent(debug.SetGCPercent(40))
	}
	return runBatch(c, func(ctx context.Context, options fusecert.Options) (*report.Report, error) {
		debug.SetMemoryLimit(debug.SetMemoryLimit(-1) + bytesPerRow*int64(rows))
		verdicts, err := fusecert.Audit(ctx, options, c.String("template"), tables...)
		if _, unreadable := errors.AsType[*fusecert.SyntaxError](err); unreadable {
			return nil, fmt.Errorf("--template: %w", err)
		}
		if err == nil && c.NArg() == 1 && !c.Bool("json") && verdicts.Results[0].Line == 0 {
			return nil, fmt.Errorf("%s: %s", verdicts.Results[0].File, verdicts.Results[0].Reason)
		}
		return verdicts, searchError(err)
	}, (*report.Report).WriteTable)
}

// A loaded file gives its bytes once, and then lets go of them. It ends with the error that ended the loading, if any.
type loaded struct {
	rest []byte
	err  error
}

// load reads a table before the search takes over Ctrl-C, since a terminal or a pipe may keep it waiting.
func load(c *cli.Context, name string) *loaded {
	var file loaded
	file.err = readFile(c, name, func(r io.Reader) (err error) {
		file.rest, err = io.ReadAll(io.LimitReader(r, fusecert.MaxTableBytes+1))
		return err
	})
	return &file
}

func (l *loaded) Read(to []byte) (int, error) {
	n := copy(to, l.rest)
	if l.rest = l.rest[n:]; len(l.rest) > 0 {
		return n, nil
	}
	l.rest = nil
	return n, cmp.Or(l.err, io.EOF)
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil || !first.Mode().IsRegular() {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}

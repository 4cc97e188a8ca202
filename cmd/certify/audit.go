package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert/internal/present/report"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table"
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

func audit(c *cli.Context) (err error) {
	if c.NArg() == 0 {
		return usageError(c, errors.New("no table was given"), false)
	}
	var template *claim.Template
	if c.IsSet("template") {
		if template, err = claim.ParseTemplate(c.String("template")); err != nil {
			return fmt.Errorf("--template: %w", err)
		}
	}
	var job report.Batch
	for _, name := range c.Args().Slice() {
		if sameFile(name, c.String("output")) {
			return fmt.Errorf("-o would replace the table %s with a certificate", name)
		}
		read, err := readTable(c, name, template)
		switch {
		case err == nil:
			job.AddTable(name, read)
		case c.NArg() == 1 && !c.Bool("json"):
			return fmt.Errorf("%s: %w", name, err)
		default:
			job.AddUnreadable(name, err)
		}
	}
	return runBatch(c, &job, (*report.Report).WriteTable)
}

func readTable(c *cli.Context, name string, template *claim.Template) (read *table.Table, err error) {
	err = readFile(c, name, func(r io.Reader) (err error) { read, err = table.Read(r, template); return err })
	return read, err
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil || !first.Mode().IsRegular() {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}

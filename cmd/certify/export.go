package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

func exportCommand() *cli.Command {
	return &cli.Command{
		Name: "export", Usage: "write a certificate as Coq theorems", ArgsUsage: "-o DIR CERT",
		Description: `DIR must be new, empty or an earlier export. It needs only Coq and make, and its Claims.v has one
theorem for each claim. A claim that rests on an atlas is proved afresh, within --timeout and --memory.

Example:
  certify export -o theorems proof.cert
  make -C theorems`,
		Flags: append([]cli.Flag{
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write the theorems and their proofs to the folder `DIR`"},
		}, budgetFlags()...),
		Action: exportTheorems,
	}
}

func exportTheorems(c *cli.Context) error {
	dir := c.String("output")
	switch {
	case !c.IsSet("output"):
		return usageError(c, errors.New("-o DIR is required"), false)
	case dir == "" || dir == standardStream || strings.HasPrefix(dir, "--"):
		return fmt.Errorf("-o needs the name of a folder, not %q", dir)
	case c.NArg() == 0:
		return usageError(c, errors.New("no certificate was given"), false)
	case c.NArg() > 1:
		return usageError(c, fmt.Errorf("wanted one certificate, found %d arguments", c.NArg()), false)
	}
	options, err := budget(c)
	if err != nil {
		return err
	}
	held, err := readChecked(c, c.Args().First(), options.Limits)
	if err != nil {
		return err
	}
	var summary fusecert.ExportSummary
	interrupted := searching(c, options, func(ctx context.Context, options fusecert.Options) {
		summary, err = fusecert.Export(ctx, options, dir, held)
	})
	for _, backup := range summary.Backups {
		tell(c, fmt.Sprintf("%s was not as exported, and is kept as %s", backup.From, backup.To))
	}
	switch {
	case err != nil && interrupted && summary.Theorems == 0:
		return exitError{exitUndecided, errors.New("interrupted; nothing was written")}
	case errors.Is(err, fusecert.ErrUnproved):
		return exitError{exitUndecided, err}
	case err != nil:
		return certificateError(err)
	}
	theorems := fmt.Sprintf("%d theorems", summary.Theorems)
	if summary.Theorems == 1 {
		theorems = "1 theorem"
	}
	if summary.Afresh > 0 {
		theorems += fmt.Sprintf(", %d proved afresh without an atlas,", summary.Afresh)
	}
	_, err = fmt.Fprintf(c.App.Writer, "wrote %s to %s; check with make -C %s\n", theorems, terminal.Escape(dir), terminal.Escape(shellWord(dir)))
	return err
}

package main

import (
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

func showCommand() *cli.Command {
	return &cli.Command{
		Name: "show", Usage: "check a certificate, and explain why each statement holds", ArgsUsage: "CERT [CLAIM...]",
		Description: `A CERT is a file, or - for standard input. Each statement comes with its note, which nothing
checks, and with the trees, holes and main steps of its proof. A table of sizes comes last.
Name claims, with or without their values, to have only those explained.
If the check fails, the statements are listed as unchecked and none is explained.

Examples:
  certify show proof.cert
  certify show gaps.cert 'gap(33/16)'
  certify prove -o - 'succ(33/16)' | certify show -`,
		Flags:  []cli.Flag{jsonFlag(), limitFlag()},
		Action: show,
	}
}

func show(c *cli.Context) error {
	if c.NArg() == 0 {
		return usageError(c, errors.New("no certificate was given"), false)
	}
	options, err := budget(c)
	if err != nil {
		return err
	}
	var wanted []string
	if c.NArg() > 1 {
		if wanted, err = readClaims(c, c.Args().Tail()); err != nil {
			return fmt.Errorf("after one certificate come claims: %w", err)
		}
	}
	name := c.Args().First()
	var explanation *fusecert.Explanation
	cause := readFile(c, name, func(r io.Reader) (err error) {
		explanation, err = fusecert.Explain(r, options.Limits, wanted...)
		return err
	})
	switch {
	case explanation == nil:
	case c.Bool("json"):
		err = terminal.NewJSONEncoder(c.App.Writer).Encode(explanation)
	default:
		err = explanation.WriteText(c.App.Writer)
	}
	if cause != nil {
		return certificateError(rejection{name, cause})
	}
	return err
}

// A rejection says why a file was not explained.
type rejection struct {
	file  string
	cause error
}

// Error breaks up the word "verified", which the name of a file or of an unknown rule could bring in.
func (r rejection) Error() string {
	return regexp.MustCompile(`(?i)(ver)(ified)`).ReplaceAllString(r.file+": "+r.cause.Error(), "$1-$2")
}

func (r rejection) Unwrap() error { return r.cause }

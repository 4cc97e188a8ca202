package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/present/draw"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/survey"
)

func drawCommand() *cli.Command {
	flags := append([]cli.Flag{outputFlag("write the picture")}, budgetFlags()...)
	for _, flag := range flags {
		if text, ok := flag.(*cli.StringFlag); ok && text.Name == "timeout" {
			text.Usage = fmt.Sprintf("give each claim this much `TIME` (default: %v)", survey.DefaultTimeout)
		}
	}
	return &cli.Command{
		Name: "draw", Usage: "draw a picture as SVG", ArgsUsage: "tree Z | burn Z | line FROM TO | gaps FROM TO",
		Description: `tree Z        a representation, with shared subtrees drawn once; DOT if FILE ends in .dot
burn Z        which end of which one-hour fuse to light when, to measure Z hours
line FROM TO  the number line, with ranks and wild numbers
gaps FROM TO  the exponents of the gaps, for the fusible and the tame numbers

Z is a number, or a representation such as 0~(0~0). Without -o the picture goes to standard output.

Examples:
  certify draw -o riddle.svg burn 3/4
  certify draw -o tree.dot tree 8449/4096
  certify draw -o line.svg line 0 2
  certify draw -o gaps.svg gaps 2 9/4`,
		Flags:  flags,
		Action: drawPicture,
	}
}

// A picture is ready to be drawn, once it has a budget.
type picture func(context.Context, prover.Options) ([]byte, error)

func drawPicture(c *cli.Context) error {
	render, err := readPicture(c)
	if errors.Is(err, cert.ErrLimit) {
		return exitError{exitUndecided, err}
	}
	if err != nil {
		return err
	}
	options, err := budget(c)
	if err != nil {
		return err
	}
	name := cmp.Or(c.String("output"), standardStream)
	if c.String("output") != standardStream {
		if err := probeOutput(c); err != nil {
			return err
		}
	}
	var image []byte
	if searching(c, options, func(ctx context.Context, options prover.Options) { image, err = render(ctx, options) }) {
		err = errors.New("interrupted")
	}
	switch refuted := (*survey.FalseError)(nil); {
	case errors.As(err, &refuted):
		return exitError{exitFalse, err}
	case errors.Is(err, survey.ErrEmptyRange):
		return err
	case err != nil:
		return exitError{exitUndecided, err}
	}
	return writeFile(c, name, func(w io.Writer) error {
		_, err := w.Write(image)
		return err
	})
}

func readPicture(c *cli.Context) (picture, error) {
	kind, args := c.Args().First(), c.Args().Tail()
	dot := strings.EqualFold(filepath.Ext(c.String("output")), ".dot")
	switch {
	case kind == "tree" && dot:
		return subjectPicture(c, args, draw.TreeDOT)
	case kind == "tree":
		return subjectPicture(c, args, draw.Tree)
	case kind != "burn" && kind != "line" && kind != "gaps":
		problem := fmt.Sprintf("unknown picture %q", kind)
		if c.NArg() == 0 {
			problem = "no picture was named"
		}
		return nil, usageError(c, fmt.Errorf("%s; the pictures are tree, burn, line and gaps", problem), false)
	case dot:
		return nil, usageError(c, fmt.Errorf("only a tree can be written as DOT, and %s is SVG", kind), false)
	case kind == "burn":
		return subjectPicture(c, args, draw.Burn)
	case kind == "line":
		return rangePicture(c, args, draw.Line)
	}
	return rangePicture(c, args, draw.Gaps)
}

func subjectPicture(c *cli.Context, args []string, render func(context.Context, draw.Subject, prover.Options) ([]byte, error)) (picture, error) {
	if len(args) != 1 {
		return nil, usageError(c, fmt.Errorf("%s takes one number or representation, Z", c.Args().First()), false)
	}
	subject, err := draw.ParseSubject(args[0])
	return func(ctx context.Context, options prover.Options) ([]byte, error) {
		return render(ctx, subject, options)
	}, err
}

func rangePicture(c *cli.Context, args []string, render func(ctx context.Context, from, to exact.Number, options prover.Options) ([]byte, error)) (picture, error) {
	if len(args) != 2 {
		return nil, usageError(c, fmt.Errorf("%s takes two numbers, FROM and TO", c.Args().First()), false)
	}
	from, err := claim.ParseNumber(args[0])
	if err != nil {
		return nil, err
	}
	to, err := claim.ParseNumber(args[1])
	return func(ctx context.Context, options prover.Options) ([]byte, error) {
		return render(ctx, from, to, options)
	}, err
}

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

func drawCommand() *cli.Command {
	flags := append([]cli.Flag{outputFlag("write the picture")}, budgetFlags()...)
	for _, flag := range flags {
		if text, ok := flag.(*cli.StringFlag); ok && text.Name == "timeout" {
			text.Usage = fmt.Sprintf("give each claim this much `TIME` (default: %v)", fusecert.DrawTimeout)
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

var otherImage = regexp.MustCompile(`(?i)\.(png|jpe?g|gif|webp|pdf|eps)$`)

// A picture is ready to be drawn, once it has a budget.
type picture func(context.Context, fusecert.Options) ([]byte, error)

func drawPicture(c *cli.Context) error {
	render, err := readPicture(c)
	if errors.Is(err, cert.ErrLimit) {
		return searchError(err)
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
	if searching(c, options, func(ctx context.Context, options fusecert.Options) { image, err = render(ctx, options) }) {
		err = context.Canceled
	}
	if err != nil {
		return searchError(err)
	}
	err = writeFile(c, name, func(w io.Writer) error {
		_, err := w.Write(image)
		return err
	})
	if err == nil && otherImage.MatchString(name) {
		tell(c, name+" holds SVG, whatever its name says")
	}
	return err
}

func readPicture(c *cli.Context) (picture, error) {
	kind, args := c.Args().First(), c.Args().Tail()
	dot := strings.EqualFold(filepath.Ext(c.String("output")), ".dot")
	switch {
	case kind == "tree" && dot:
		return subjectPicture(c, args, fusecert.DrawTreeDOT)
	case kind == "tree":
		return subjectPicture(c, args, fusecert.DrawTree)
	case kind != "burn" && kind != "line" && kind != "gaps":
		problem := fmt.Sprintf("unknown picture %q", kind)
		if c.NArg() == 0 {
			problem = "no picture was named"
		}
		return nil, usageError(c, fmt.Errorf("%s; the pictures are tree, burn, line and gaps", problem), false)
	case dot:
		return nil, usageError(c, fmt.Errorf("only a tree can be written as DOT, and %s is SVG", kind), false)
	case kind == "burn":
		return subjectPicture(c, args, fusecert.DrawBurn)
	case kind == "line":
		return rangePicture(c, args, fusecert.DrawLine)
	}
	return rangePicture(c, args, fusecert.DrawGaps)
}

func subjectPicture(c *cli.Context, args []string, render func(context.Context, fusecert.Options, string) ([]byte, error)) (picture, error) {
	if len(args) != 1 {
		return nil, usageError(c, fmt.Errorf("%s takes one number or representation, Z", c.Args().First()), false)
	}
	return func(ctx context.Context, options fusecert.Options) ([]byte, error) {
		return render(ctx, options, args[0])
	}, nil
}

func rangePicture(c *cli.Context, args []string, render func(ctx context.Context, options fusecert.Options, from, to exact.Number) ([]byte, error)) (picture, error) {
	if len(args) != 2 {
		return nil, usageError(c, fmt.Errorf("%s takes two numbers, FROM and TO", c.Args().First()), false)
	}
	from, to, err := readRange(args)
	return func(ctx context.Context, options fusecert.Options) ([]byte, error) {
		return render(ctx, options, from, to)
	}, err
}

func readRange(ends []string) (from, to exact.Number, err error) {
	if from, err = fusecert.ParseNumber(ends[0]); err == nil {
		to, err = fusecert.ParseNumber(ends[1])
	}
	return from, to, err
}

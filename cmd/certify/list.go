package main

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

func listCommand() *cli.Command {
	grid := &cli.StringFlag{Name: "grid", Usage: "list the multiples of 2^-`D` (default: the finest that cuts the range into at most 64 steps)"}
	return &cli.Command{
		Name: "list", Usage: "list the fusible numbers of a grid in a range, and certify that none is missing", ArgsUsage: "FROM TO",
		Description: `Both ends are included. Each row gives a number, its rank counted from 0, the heights of its trees,
and whether it is tame or wild. A ? stands for a value that has no short proof.

Examples:
  certify list --grid 4 1 3/2
  certify list --grid 12 -o wild.cert 33/16 2.064`,
		Flags:  append([]cli.Flag{grid, outputFlag("write the certificate"), jsonFlag()}, budgetFlags()...),
		Action: list,
	}
}

func list(c *cli.Context) error {
	if c.NArg() != 2 {
		return usageError(c, errors.New("list takes two numbers, FROM and TO"), false)
	}
	from, to, err := readRange(c.Args().Slice())
	if err != nil {
		return searchError(err)
	}
	grid, err := listGrid(c, from, to)
	if err != nil {
		return err
	}
	options, err := budget(c)
	if err == nil {
		err = probeOutput(c)
	}
	if err != nil {
		return err
	}
	var listing *fusecert.Listing
	searching(c, options, func(ctx context.Context, options fusecert.Options) {
		listing, err = fusecert.List(ctx, options, grid, from, to)
	})
	if err != nil {
		return searchError(err)
	}
	if listing.Output = c.String("output"); c.IsSet("output") {
		if err := writeCertificate(c, listing.Output, listing.Certificate); err != nil {
			return err
		}
	}
	if c.Bool("json") {
		return terminal.NewJSONEncoder(resultWriter(c)).Encode(listing)
	}
	if err := listing.WriteText(resultWriter(c)); err != nil {
		return err
	}
	tell(c, fmt.Sprintf("none is missing; fusible multiples of 2^-%d in the range: %d", grid, len(listing.Members)))
	return nil
}

// listGrid reads --grid, or else picks a grid that gives a short list and holds a range of one point.
func listGrid(c *cli.Context, from, to exact.Number) (int, error) {
	if c.IsSet("grid") {
		grid, err := strconv.Atoi(c.String("grid"))
		if err != nil || grid < 0 {
			return 0, fmt.Errorf("--grid %q: wanted a whole number, such as 8 for the multiples of 2^-8", c.String("grid"))
		}
		return grid, nil
	}
	grid := from.Exponent()
	if from.Less(to) {
		grid.Sub(big.NewInt(6), to.Sub(from).CeilLog2())
	}
	switch {
	case grid.Sign() < 0:
		return 0, nil
	case grid.BitLen() > 30:
		return 0, exitError{exitUndecided, errors.New("the range is too short to list")}
	}
	return int(grid.Int64()), nil
}

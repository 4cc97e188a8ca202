package main

import (
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

func mergeCommand() *cli.Command {
	return &cli.Command{
		Name: "merge", Usage: "check certificates and join them, with no line of proof stored twice", ArgsUsage: "-o FILE CERT...",
		Description: "Example:\n  certify merge -o all.cert gaps.cert errata.cert",
		Flags:       []cli.Flag{outputFlag("write the joined certificate"), limitFlag()},
		Action:      merge,
	}
}

func extractCommand() *cli.Command {
	return &cli.Command{
		Name: "extract", Usage: "copy claims out of a certificate, with only what they need", ArgsUsage: "-o FILE CERT CLAIM...",
		Description: "A CLAIM may be in any notation, with or without its value.\n\n" +
			"Example:\n  certify extract -o one.cert gaps.cert 'gap(33/16)'",
		Flags:  append([]cli.Flag{outputFlag("write the smaller certificate"), limitFlag()}, idleFlags()...),
		Action: extract,
	}
}

// prepareArchive checks what merge and extract both need before they read anything.
func prepareArchive(c *cli.Context) (fusecert.Options, error) {
	if !c.IsSet("output") {
		return fusecert.Options{}, usageError(c, errors.New("-o FILE is required"), false)
	}
	if c.NArg() == 0 {
		return fusecert.Options{}, usageError(c, errors.New("no certificate was given"), false)
	}
	if err := probeOutput(c); err != nil {
		return fusecert.Options{}, err
	}
	return budget(c)
}

func merge(c *cli.Context) error {
	options, err := prepareArchive(c)
	if err != nil {
		return err
	}
	inputs := make([]*cert.Certificate, c.NArg())
	for i, name := range c.Args().Slice() {
		if inputs[i], err = readChecked(c, name, options.Limits); err != nil {
			return err
		}
	}
	merged, err := fusecert.Merge(options.Limits, inputs...)
	if err != nil {
		return certificateError(err)
	}
	return saveArchive(c, merged)
}

func extract(c *cli.Context) error {
	options, err := prepareArchive(c)
	if err != nil {
		return err
	}
	wanted, err := readClaims(c, c.Args().Tail())
	if err != nil {
		return err
	}
	held, err := readChecked(c, c.Args().First(), options.Limits)
	if err != nil {
		return err
	}
	if held, err = fusecert.Extract(held, options.Limits, wanted...); err != nil {
		return certificateError(err)
	}
	return saveArchive(c, held)
}

func saveArchive(c *cli.Context, held *cert.Certificate) error {
	name := c.String("output")
	if err := writeCertificate(c, name, held); err != nil {
		return err
	}
	if name == standardStream {
		name = "standard output"
	}
	claims := "claims"
	if len(held.Claims) == 1 {
		claims = "claim"
	}
	_, err := fmt.Fprintf(resultWriter(c), "wrote %d %s to %s\n", len(held.Claims), claims, terminal.Escape(name))
	return err
}

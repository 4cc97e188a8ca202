package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/report"
)

func proveCommand() *cli.Command {
	return &cli.Command{
		Name: "prove", Usage: "prove claims, and write their certificate", ArgsUsage: "CLAIM...",
		Description: `f(args) asks for a value, f(args) = value asserts it, and not negates a claim. Functions nest,
their values take arithmetic, and =, !=, <, <=, > and >= compare numbers or ordinals, also in chains.
A CLAIM of - stands for the claims on standard input, one a line. Without -o no file is kept.

Fusible numbers:  fusible(z)  succ(r)  weaksucc(r)  pred(z)  gap(r)  limit(z)  ord(z)  fus(a)
Trees:            x ~ y  value(0~(0~0))  height(z, n)  hmin(z)  hmax(z)  count.height(n)
Whole sets:       conjecture  agree(D, r)  count(D, r)  lastgap(n)  maxgap(r)
Tame and meek:    tame(z)  meek(z)  wild(z)  leastwild  M(r), and after tame. or meek.
                  succ(r)  gap(r)  ord(z)  fus(a)  d(a)  chi(a)
Ordinals:         w^(w+1)*2  seq(a, n)  nsum(a, b)  nprod(a, b)  lsub(b, a)  descent(a, b)
                  descends(a, b, k)
Large numbers:    hardy(a, n)  fgh(a, n)  2^^5  2^^^5  2↑^9 16  graham
From the paper:   z in F  s(r)  g(r)  e(r)  log2(x)  d''(a)  tau_n  [a]_n  F_a(n)  H_a(n)

Examples:
  certify prove 'succ(2)' 'not fusible(17/16)' '1/M(2) = 1024'
  certify prove -o proof.cert 'gap(5/2) = 2^-51' 'd(w^w^w) = 1 + d(w^w^11)'
  certify prove '(w+1)^2' 'gap(3) < 2^-(2↑^9 16)'`,
		Flags:  append([]cli.Flag{outputFlag("write the certificate"), jsonFlag()}, budgetFlags()...),
		Action: prove,
	}
}

func prove(c *cli.Context) error {
	claims, err := readClaims(c, c.Args().Slice())
	if err != nil {
		return err
	}
	return runBatch(c, func(ctx context.Context, options fusecert.Options) (*report.Report, error) {
		verdicts, err := fusecert.Decide(ctx, options, claims...)
		return verdicts, searchError(err)
	}, (*report.Report).WriteList)
}

// readClaims makes sure that each argument is a claim, and reads a list of them for each -.
func readClaims(c *cli.Context, args []string) (claims []string, err error) {
	if len(args) == 0 {
		return nil, usageError(c, errors.New("no claim was given"), false)
	}
	for _, arg := range args {
		more := []string{arg}
		if arg != standardStream {
			if _, err = fusecert.Normalize(arg); err != nil {
				err = misplaced(err, arg, args)
			}
		} else if err = readFile(c, arg, func(r io.Reader) (err error) { more, err = fusecert.ReadClaims(r); return err }); err != nil {
			err = fmt.Errorf("standard input, %w", err)
		}
		if err != nil {
			return nil, err
		}
		claims = append(claims, more...)
	}
	return claims, nil
}

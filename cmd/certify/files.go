package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/present/safefile"
	"github.com/fusecert/fusecert/internal/present/terminal"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// standardStream is the name of standard input or output.
const standardStream = "-"

// readFile calls read on a file, or on standard input.
func readFile(c *cli.Context, name string, read func(io.Reader) error) error {
	if name == standardStream {
		input := c.App.Reader
		if c.App.Reader = nil; input == nil {
			return errors.New("standard input was named twice")
		}
		return read(input)
	}
	file, err := os.Open(name)
	if err != nil {
		return errors.Unwrap(err)
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return errors.New("it is a directory")
	}
	return read(file)
}

// readChecked reads a certificate and checks it.
func readChecked(c *cli.Context, name string, limits cert.Limits) (held *cert.Certificate, err error) {
	err = readFile(c, name, func(r io.Reader) (err error) {
		if held, err = cert.Read(r, limits); err == nil {
			_, err = check.Verify(held, limits)
		}
		return err
	})
	if err != nil {
		return nil, certificateError(fmt.Errorf("%s: %w", name, err))
	}
	return held, nil
}

// certificateError gives a certificate that is past a limit its own exit code.
func certificateError(err error) error {
	if errors.Is(err, cert.ErrLimit) {
		return exitError{exitUndecided, fmt.Errorf("%w (--limit-scale raises the limits on size and work)", err)}
	}
	return err
}

// probeOutput finds out before any search whether the certificate could be written.
func probeOutput(c *cli.Context) error {
	switch name := c.String("output"); {
	case !c.IsSet("output"):
		return nil
	case name == "" || strings.HasPrefix(name, "--"):
		return fmt.Errorf("-o needs the name of a file, not %q", name)
	case name != standardStream:
		return safefile.Probe(name)
	case terminal.Is(c.App.Writer):
		return errors.New("a certificate is binary; redirect standard output, or name a file after -o")
	}
	return nil
}

// writeFile calls write on a file, which it replaces in one step, or on standard output.
func writeFile(c *cli.Context, name string, write func(io.Writer) error) error {
	if name == standardStream {
		return write(c.App.Writer)
	}
	// An interrupt must not leave the temporary file behind.
	_, stop := signal.NotifyContext(c.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	return safefile.Write(name, write)
}

func writeCertificate(c *cli.Context, name string, held *cert.Certificate) error {
	return writeFile(c, name, func(w io.Writer) error { return cert.Write(w, held) })
}

// resultWriter is standard output, unless the certificate goes there.
func resultWriter(c *cli.Context) io.Writer {
	if c.String("output") == standardStream {
		return c.App.ErrWriter
	}
	return c.App.Writer
}

// searching runs a search with a progress line. The first Ctrl-C ends its context, and a second ends the process.
func searching(c *cli.Context, options prover.Options, search func(context.Context, prover.Options)) (interrupted bool) {
	ctx, stop := signal.NotifyContext(c.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)
	progress := terminal.StartProgress(c.App.ErrWriter)
	defer progress.Stop()
	options.Progress = progress.Update
	debug.SetMemoryLimit(cmp.Or(options.Memory, effort.DefaultMemory) / 4 * 3)
	search(ctx, options)
	return ctx.Err() != nil
}

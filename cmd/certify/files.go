package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/safefile"
	"github.com/fusecert/fusecert/internal/present/terminal"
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
	err = readFile(c, name, func(r io.Reader) (err error) { held, err = fusecert.Read(r, limits); return err })
	if err != nil {
		return nil, certificateError(fmt.Errorf("%s: %w", name, err))
	}
	return held, nil
}

// certificateError gives its own exit code to a certificate that is past a limit, or holds another value than was wanted.
func certificateError(err error) error {
	if absent, ok := errors.AsType[*fusecert.AbsentError](err); ok && absent.Found != nil {
		return exitError{exitFalse, err}
	}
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

// resolveOutput makes a name such as /dev/stdout act as -.
func resolveOutput(c *cli.Context) error {
	if stdout, ok := c.App.Writer.(*os.File); ok && safefile.Names(c.String("output"), stdout) {
		return c.Set("output", standardStream)
	}
	return nil
}

// writeFile calls write on a file, which it replaces in one step, or on standard output.
func writeFile(c *cli.Context, name string, write func(io.Writer) error) error {
	if name == standardStream {
		return write(c.App.Writer)
	}
	if !safefile.IsStream(name) {
		// An interrupt must not leave the temporary file behind.
		_, stop := signal.NotifyContext(c.Context, append(endingSignals(), os.Interrupt)...)
		defer stop()
	}
	backup, err := safefile.Write(name, write)
	if backup != nil {
		tell(c, backup.String())
	}
	return err
}

// tell prints a remark. That ends the process if standard error is a broken pipe, so files are written first.
func tell(c *cli.Context, remark string) {
	_, _ = fmt.Fprintln(c.App.ErrWriter, "certify:", terminal.Escape(remark))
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

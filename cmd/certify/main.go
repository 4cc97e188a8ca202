// Certify proves claims about the fusible numbers, and writes certificates that verify checks.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

// The exit codes. Where several apply, the lowest failure wins.
const (
	exitProved = iota
	exitFalse
	exitUsage
	exitUndecided
)

// An exitError ends the run with a code other than exitUsage. Without a cause it prints nothing.
type exitError struct {
	code  int
	cause error
}

func (e exitError) Error() string { return fmt.Sprint(e.cause) }
func (e exitError) Unwrap() error { return e.cause }

// version is set in release builds.
var version string

func main() { os.Exit(run(os.Args, os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) (code int) {
	defer func() {
		if cause := recover(); cause != nil {
			_, _ = fmt.Fprintf(stderr, "certify: internal fault: %v\n%s", cause, debug.Stack())
			code = exitUndecided
		}
	}()
	app := newApp()
	app.Reader, app.Writer, app.ErrWriter = stdin, stdout, stderr
	args, err := flagsFirst(app, args)
	if err == nil {
		err = app.Run(args)
	}
	if err == nil {
		return exitProved
	}
	exit := exitError{exitUsage, err}
	if errors.As(err, &exit); exit.cause != nil {
		_, _ = fmt.Fprintln(stderr, "certify:", terminal.Escape(err.Error()))
	}
	if syntax := (*fusecert.SyntaxError)(nil); errors.As(err, &syntax) {
		_, _ = fmt.Fprintln(stderr, syntax.Caret())
	}
	return exit.code
}

const description = `0 is fusible, and so is (x + y + 1)/2 for fusible x and y that are less than 1 apart.
Every proof is checked by the rules that verify uses before it is reported or written.

Examples:
  certify prove -o proof.cert 'succ(33/16)' 'M(3)'
  certify audit --template 'gap({r}) = 2^-{exponent}' gaps.csv
  certify show proof.cert
  certify draw -o riddle.svg burn 3/4

Exit status:
  0  every claim is proved
  1  a claim is false, and the true statement is certified in its place
  2  bad usage or unreadable input
  3  a claim is undecided, or its answer is too large to write, and none is false`

func newApp() *cli.App {
	release := version
	if info, ok := debug.ReadBuildInfo(); ok && release == "" {
		release = info.Main.Version
	}
	cli.VersionPrinter = func(c *cli.Context) {
		_, _ = fmt.Fprintf(c.App.Writer, "certify %s (certificate format %d)\n", c.App.Version, cert.Version)
	}
	app := &cli.App{
		Name: "certify", Usage: "prove claims about the fusible numbers", Version: release, Description: description,
		UsageText: "certify COMMAND [flags] ARGUMENTS...",
		Commands: []*cli.Command{
			proveCommand(), auditCommand(), listCommand(), mergeCommand(), extractCommand(), showCommand(), drawCommand(), exportCommand(),
		},
		Flags:          []cli.Flag{&cli.StringFlag{Name: "completion", Usage: "print a completion script for `SHELL`: bash, zsh or fish"}},
		Before:         completionAlone,
		Action:         withoutCommand,
		OnUsageError:   usageError,
		ExitErrHandler: func(*cli.Context, error) {},
	}
	for _, command := range app.Commands {
		command.Before, command.OnUsageError, command.HideHelpCommand = resolveOutput, usageError, true
	}
	return app
}

func completionAlone(c *cli.Context) error {
	if c.IsSet("completion") && c.NArg() > 0 {
		return errors.New("--completion takes no command")
	}
	return nil
}

func withoutCommand(c *cli.Context) error {
	switch {
	case c.IsSet("completion"):
		return writeCompletion(c.App, c.String("completion"))
	case c.NArg() == 0:
		return usageError(c, errors.New("no command was given"), false)
	}
	word := c.Args().First()
	if word == "verify" {
		return errors.New("verify is a program of its own; try verify --help")
	}
	if _, err := fusecert.Normalize(word); err == nil {
		return fmt.Errorf("%q is a claim; try certify prove %s", word, shellWord(word))
	}
	return usageError(c, fmt.Errorf("unknown command %q; the commands are %s", word, strings.Join(commandNames(c.App), ", ")), false)
}

func usageError(c *cli.Context, err error, _ bool) error {
	// The flag parser names every flag with one dash.
	cause := regexp.MustCompile(`(:|for flag) -(\w\w)`).ReplaceAllString(err.Error(), "$1 --$2")
	return fmt.Errorf("%s; see %s --help", cause, c.Command.HelpName)
}

package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"runtime/debug"
	"slices"
	"strconv"

	"github.com/fusecert/fusecert/cert"
)

const help = `verify checks certificates about the fusible numbers, and prints what they prove.

Usage:
  verify [--json] [--expect CLAIM] CERT...

A CERT is a file, or - for standard input, as a zstd frame or as plain CBOR.

Flags:
  --expect CLAIM      fail unless CLAIM is among the printed statements; may repeat
  --json              print one JSON report
  --limit-scale N     multiply the limits on size and work by N
  --completion SHELL  print a completion script for bash, zsh or fish
  --version           print the version
  --help              print this help

Exit status:
  0  every claim of every file is checked
  1  a certificate is malformed, a proof is wrong, or an expected claim is absent
  2  bad usage, or a file that cannot be read
  3  a limit is exceeded, or an internal fault

Examples:
  verify proof.cert
  verify --expect 'succ(2) = 2049/1024' proof.cert
  certify prove -o - 'M(3)' | verify -
`

var completions = map[string]string{
	"bash": `_verify() {
  local word=${COMP_WORDS[COMP_CWORD]} words=
  [[ $word == -* ]] && words='--expect --json --limit-scale --completion --version --help'
  [[ ${COMP_WORDS[COMP_CWORD-1]} == --completion ]] && words='bash zsh fish'
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _verify verify
`,
	"zsh": `(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
_verify() {
  _arguments '*--expect:claim:' --json '--limit-scale:scale:' '--completion:shell:(bash zsh fish)' --version --help '*:certificate:_files'
}
compdef _verify verify
`,
	"fish": `complete -c verify -l json -l version -l help
complete -c verify -x -l expect -l limit-scale
complete -c verify -x -l completion -a 'bash zsh fish'
`,
}

// version is set in release builds.
var version string

type options struct {
	files, expected []string
	json            bool
	limits          cert.Limits
	information     string // text that was asked for in place of a check
}

func parseOptions(args []string) (o options, err error) {
	o.limits.Scale = 1
	flags := flag.NewFlagSet("verify", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&o.json, "json", false, "")
	flags.Func("expect", "", func(claim string) error { o.expected = append(o.expected, claim); return nil })
	flags.Func("limit-scale", "", func(text string) (err error) {
		if o.limits.Scale, err = strconv.Atoi(text); err != nil || o.limits.Scale < 1 || o.limits.Scale > cert.MaxScale {
			return fmt.Errorf("wanted a whole number from 1 to %d", cert.MaxScale)
		}
		return nil
	})
	flags.Func("completion", "", func(shell string) error {
		if o.information = completions[shell]; o.information == "" {
			return errors.New("wanted bash, zsh or fish")
		}
		return nil
	})
	for name, text := range map[string]string{"help": help, "h": help, "version": versionLine()} {
		flags.BoolFunc(name, "", func(string) error { o.information = text; return nil })
	}

	var afterDashes []string
	if i := slices.Index(args, "--"); i >= 0 {
		args, afterDashes = args[:i], args[i+1:]
	}
	for ; len(args) > 0; args = flags.Args()[1:] {
		if err := flags.Parse(args); err != nil {
			return o, err
		}
		if flags.NArg() == 0 {
			break
		}
		o.files = append(o.files, flags.Arg(0))
	}
	o.files = append(o.files, afterDashes...)

	// A run that is given something to check never succeeds without checking it.
	if o.information != "" && len(o.files)+len(o.expected) > 0 {
		return o, errors.New("--help, --version and --completion check nothing, so they take no file or claim")
	}
	if o.information == "" && len(o.files) == 0 {
		return o, errors.New("no certificate was given")
	}
	return o, nil
}

func versionLine() string {
	release := version
	if info, ok := debug.ReadBuildInfo(); ok && release == "" {
		release = info.Main.Version
	}
	return fmt.Sprintf("verify %s (certificate format %d)\n", release, cert.Version)
}

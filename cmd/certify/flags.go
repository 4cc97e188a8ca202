package main

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
)

func outputFlag(usage string) cli.Flag {
	return &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: usage + " to `FILE`, or - for standard output"}
}

func jsonFlag() cli.Flag {
	return &cli.BoolFlag{Name: "json", Usage: "print one JSON report", DisableDefaultText: true}
}

func limitFlag() cli.Flag {
	return &cli.StringFlag{Name: "limit-scale", Usage: "multiply the limits on a certificate's size and work by `N`"}
}

func budgetFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "timeout", Usage: "give each claim this much `TIME`, such as 90s or 10m (default: 60s)"},
		&cli.StringFlag{Name: "memory", Usage: "give each claim this `SIZE` of memory, such as 500MB or 16GB (default: 4GB)"},
		limitFlag(),
	}
}

// idleFlags are the budgets of a search, for a command that makes none but must accept them.
func idleFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "timeout", Usage: "a `TIME`, which has no effect here"},
		&cli.StringFlag{Name: "memory", Usage: "a `SIZE`, which has no effect here"},
	}
}

// budget reads whichever of the budget flags the command has.
func budget(c *cli.Context) (options fusecert.Options, err error) {
	for _, flag := range []struct {
		name  string
		parse func(string) error
	}{
		{"timeout", func(text string) (err error) { options.Timeout, err = parseTimeout(text); return err }},
		{"memory", func(text string) (err error) { options.Memory, err = parseSize(text); return err }},
		{"limit-scale", func(text string) (err error) { options.Limits.Scale, err = parseScale(text); return err }},
	} {
		if !c.IsSet(flag.name) {
			continue
		}
		if err := flag.parse(c.String(flag.name)); err != nil {
			return options, fmt.Errorf("--%s %q: %w", flag.name, c.String(flag.name), err)
		}
	}
	return options, nil
}

func parseTimeout(text string) (time.Duration, error) {
	timeout, err := time.ParseDuration(text)
	if err != nil {
		timeout, err = time.ParseDuration(text + "s")
	}
	if err != nil || timeout <= 0 {
		return 0, errors.New("wanted a positive time, such as 90s, 10m or 2h")
	}
	return timeout, nil
}

func parseSize(text string) (int64, error) {
	digits := strings.TrimRightFunc(text, unicode.IsLetter)
	unit := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text[len(digits):]), "B"), "I")
	power := slices.Index([]string{"K", "M", "G", "T"}, unit) + 1
	if size, ok := new(big.Rat).SetString(strings.TrimSpace(digits)); ok && power > 0 && !strings.ContainsFunc(digits, unicode.IsLetter) {
		bytes := new(big.Int).Lsh(size.Num(), uint(10*power))
		if bytes.Quo(bytes, size.Denom()); bytes.Sign() > 0 && bytes.IsInt64() {
			return bytes.Int64(), nil
		}
	}
	return 0, errors.New("wanted a positive size with a unit, such as 500MB or 16GB")
}

func parseScale(text string) (int, error) {
	scale, err := strconv.Atoi(text)
	if err != nil || scale < 1 || scale > cert.MaxScale {
		return 0, fmt.Errorf("wanted a whole number from 1 to %d", cert.MaxScale)
	}
	return scale, nil
}

// flagsFirst moves a command's flags ahead of its arguments, where the parser looks for them.
// An argument such as -5 or -1/2 is not a flag.
func flagsFirst(app *cli.App, args []string) ([]string, error) {
	var command *cli.Command
	var flags, rest []string
	for i := 1; i < len(args); i++ {
		name := strings.TrimLeft(args[i], "-")
		switch {
		case args[i] == "--":
			rest, i = append(rest, args[i+1:]...), len(args)
		case name != args[i] && isFlagName(name):
			if flags = append(flags, args[i]); !takesValue(app, name) {
				continue
			}
			if i++; i == len(args) {
				// The parser reports the missing value.
				rest = nil
				break
			}
			flags = append(flags, args[i])
		case command == nil:
			if command = app.Command(args[i]); command == nil {
				return args, nil
			}
		default:
			rest = append(rest, args[i])
		}
	}
	if command == nil {
		return args, nil
	}
	if len(rest) > 0 {
		// A run that is given something to prove never succeeds without proving it.
		if slices.Contains(flags, "--help") || slices.Contains(flags, "-h") {
			return nil, fmt.Errorf("--help does no work, so it takes no arguments; try certify %s --help", command.Name)
		}
		flags = slices.Concat(flags, []string{"--"}, rest)
	}
	return slices.Concat(args[:1], []string{command.Name}, flags), nil
}

// isFlagName reports whether what follows a dash is a flag, and not a claim such as -log_2 M(3) = 1541023937.
func isFlagName(text string) bool {
	name, _, _ := strings.Cut(text, "=")
	return name != "" && unicode.IsLetter(rune(name[0])) && !strings.ContainsAny(name, "(+")
}

func takesValue(app *cli.App, name string) bool {
	for _, command := range app.Commands {
		for _, flag := range command.Flags {
			if hasValue(flag) && slices.Contains(flag.Names(), name) {
				return true
			}
		}
	}
	return false
}

func hasValue(flag cli.Flag) bool {
	documented, ok := flag.(cli.DocGenerationFlag)
	return ok && documented.TakesValue()
}

// Verify checks certificates about the fusible numbers, and prints the statements that they prove.
package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
)

// The exit codes. Where several apply, the lowest failure wins.
const (
	exitChecked = iota
	exitRejected
	exitUsage
	exitLimit
)

// A fileReport is the result for one file. Its JSON is part of the interface.
type fileReport struct {
	File       string   `json:"file"`
	Status     string   `json:"status"` // accepted, malformed, wrong-proof, unreadable, limit or fault
	Statements []string `json:"statements"`
	Error      string   `json:"error,omitempty"`
	exit       int
}

type report struct {
	OK      bool         `json:"ok"`
	Files   []fileReport `json:"files"`
	Missing []string     `json:"missing"` // the expected claims that no accepted file holds
}

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	exit := exitChecked
	fail := func(code int, message string) {
		exit = min(cmp.Or(exit, code), code)
		_, _ = fmt.Fprintln(stderr, "verify:", inert(message))
	}
	o, err := parseOptions(args)
	if err != nil {
		// The flag parser names every flag with one dash.
		fail(exitUsage, regexp.MustCompile(` -(\w\w)`).ReplaceAllString(err.Error(), " --$1")+"; see verify --help")
		return exit
	}
	// Garbage is collected in good time to stay under a cap of 3 GB.
	debug.SetMemoryLimit(int64(o.limits.Scale) * 1400 << 20)
	out := bufio.NewWriter(stdout)
	_, _ = out.WriteString(o.information)
	all := report{Missing: []string{}}
	for _, name := range o.files {
		file := checkFile(name, stdin, o.limits)
		if all.Files = append(all.Files, file); file.exit != exitChecked {
			fail(file.exit, name+": "+file.Error)
		}
		for _, statement := range file.Statements {
			if !o.json {
				_, _ = fmt.Fprintln(out, "verified:", statement)
			}
		}
		_ = out.Flush()
	}
	for _, claim := range missing(o.expected, all.Files) {
		all.Missing = append(all.Missing, inert(claim))
		// A file that could not be checked may hold the claim, and its own code then says more.
		fail(cmp.Or(exit, exitRejected), "wanted the claim "+claim+", found "+nearest(claim, all.Files))
	}
	if all.OK = exit == exitChecked; o.json && o.information == "" {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		_ = encoder.Encode(all)
	}
	if err := out.Flush(); err != nil {
		fail(exitUsage, err.Error())
	}
	return exit
}

func checkFile(name string, stdin io.Reader, limits cert.Limits) (r fileReport) {
	r = fileReport{File: name, Status: "accepted", Statements: []string{}}
	failed := func(status string, exit int, message string) {
		r = fileReport{name, status, []string{}, inert(message), exit}
	}
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	defer func() {
		if cause := recover(); cause != nil {
			failed("fault", exitLimit, fmt.Sprint("internal fault: ", cause))
		}
	}()
	statements, err := readAndCheck(name, stdin, limits)
	switch {
	case errors.Is(err, cert.ErrLimit):
		failed("limit", exitLimit, err.Error()+" (--limit-scale raises the limits on size and work)")
	case errors.Is(err, cert.ErrMalformed):
		failed("malformed", exitRejected, err.Error())
	case errors.Is(err, check.ErrProof):
		failed("wrong-proof", exitRejected, err.Error())
	case err != nil:
		failed("unreadable", exitUsage, err.Error())
	}
	r.Statements = slices.Grow(r.Statements, len(statements))
	for _, statement := range statements {
		r.Statements = append(r.Statements, statement.String())
	}
	return r
}

func readAndCheck(name string, input io.Reader, limits cert.Limits) ([]cert.Statement, error) {
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return nil, errors.Unwrap(err)
		}
		defer func() { _ = file.Close() }()
		input = file
	}
	// Nearly all that is decoded stays in use, as do the facts of an archive, so the heap is not left to double.
	debug.SetGCPercent(50)
	c, err := cert.Read(input, limits)
	if err != nil {
		return nil, err
	}
	const archive = 1 << 15 // claims
	if debug.SetGCPercent(100); len(c.Claims) > archive {
		debug.SetGCPercent(15)
	}
	return check.Verify(c, limits)
}

// inert escapes control characters, and the one word that a failing line must never hold.
func inert(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if strconv.IsGraphic(r) {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	return regexp.MustCompile(`(?i)(ver)(ified)`).ReplaceAllString(safe.String(), "$1-$2")
}

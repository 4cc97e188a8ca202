package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"

	"github.com/fusecert/fusecert"
)

var plainWord = regexp.MustCompile(`^[\w./+-]+$`)

// shellWord quotes text, if a POSIX shell would not read it back as one word.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// misplaced improves on the error for an argument that is no claim, if it is a file, or a piece of a claim that lacks its quotes.
func misplaced(cause error, arg string, args []string) error {
	if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() {
		return fmt.Errorf("%s is a file, not a claim; certify audit reads a table or a list of claims, and verify a certificate", arg)
	}
	if joined := strings.Join(args, " "); len(args) > 1 {
		if _, err := fusecert.Normalize(joined); err == nil {
			return fmt.Errorf("%q is not a claim; if the arguments are one claim, quote them: %s", arg, shellWord(joined))
		}
	}
	return cause
}

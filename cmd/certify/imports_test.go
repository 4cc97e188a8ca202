package main

import (
	"go/build"
	"strings"
	"testing"
)

// Whatever the command can do, a Go program can do through package fusecert.
func TestTheCommandNeitherReadsNorSearches(t *testing.T) {
	command, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range command.Imports {
		_, inner, isInternal := strings.Cut(path, "/fusecert/internal/")
		if isInternal && inner != "present/safefile" && inner != "present/terminal" {
			t.Errorf("the command imports %s", path)
		}
	}
}

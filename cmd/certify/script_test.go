package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestScripts runs each file in testdata/script against the built commands.
func TestScripts(t *testing.T) {
	commands := buildCommands(t)
	examples, err := filepath.Abs(filepath.Join("..", "..", "examples"))
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:                filepath.Join("testdata", "script"),
		RequireUniqueNames: true,
		Cmds:               map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", commands+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("EXAMPLES", examples)
			return nil
		},
	})
}

// buildCommands builds certify and verify, and returns the folder that holds them.
func buildCommands(t *testing.T) string {
	t.Helper()
	folder, verify := t.TempDir(), filepath.Join("..", "verify")
	// The test cache notices a change in these folders only if the test itself lists them.
	for _, input := range []string{verify, filepath.Join("..", "..", "examples")} {
		if _, err := os.ReadDir(input); err != nil {
			t.Fatal(err)
		}
	}
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", folder, ".", verify).CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, output)
	}
	return folder
}

// exits is the script command "exits CODE command args...". It keeps the output for stdout and stderr to match.
func exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits CODE command args...")
	}
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got := 0
	var failure *exec.ExitError
	if err := ts.Exec(args[1], args[2:]...); errors.As(err, &failure) {
		got = failure.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != want {
		ts.Fatalf("%s exited %d, wanted %d", args[1], got, want)
	}
}

package main

import (
	"os"
	"os/exec"
	"path/filepath"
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
		Cmds:               scriptCommands(commands),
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

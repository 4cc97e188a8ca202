package fusecert_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	downloading  = regexp.MustCompile("(?m)^go: downloading .*\n")
)

// TestManualCommands runs each command that the manual shows after a $, and compares what it prints.
// The README installs the commands, so it comes first.
func TestManualCommands(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the commands need a POSIX shell")
	}
	bin, scratch := t.TempDir(), t.TempDir()
	if err := os.CopyFS(filepath.Join(scratch, "examples"), os.DirFS("examples")); err != nil {
		t.Fatal(err)
	}
	for _, page := range []string{"README.md", "docs/commands.md"} {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		ran := 0
		for _, block := range consoleBlock.FindAllStringSubmatch(string(text), -1) {
			for _, exchange := range strings.Split("\n"+block[1], "\n$ ")[1:] {
				command, want, _ := strings.Cut(exchange, "\n")
				if command == "go test ./..." {
					continue // It is what runs this test.
				}
				shell := exec.Command("sh", "-c", command)
				if !strings.HasPrefix(command, "go ") {
					shell.Dir = scratch
				}
				shell.Env = append(os.Environ(), "GOBIN="+bin, "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
				got, err := shell.CombinedOutput()
				var exit *exec.ExitError
				if err != nil && (want == "" || !errors.As(err, &exit)) {
					t.Fatalf("%s: %s: %v\n%s", page, command, err, got)
				}
				if !sameLines(downloading.ReplaceAllString(string(got), ""), want) {
					t.Errorf("%s: %s printed\n%s\nbut the page shows\n%s", page, command, got, want)
				}
				ran++
			}
		}
		if ran == 0 {
			t.Errorf("%s shows no command", page)
		}
	}
}

// sameLines ignores their order, because the two commands of a pipe print at once.
func sameLines(got, want string) bool {
	lines := func(text string) []string { return slices.Sorted(strings.SplitSeq(strings.TrimSpace(text), "\n")) }
	return slices.Equal(lines(got), lines(want))
}

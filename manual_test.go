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

	"github.com/fusecert/fusecert"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	downloading  = regexp.MustCompile("(?m)^go: downloading .*\n")
)

func readPage(t *testing.T, page string) string {
	t.Helper()
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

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
	for _, page := range []string{"README.md", "docs/commands.md", "docs/claims.md", "docs/bounds.md"} {
		text := readPage(t, page)
		ran := 0
		for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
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

var resultRow = regexp.MustCompile("(?m)^\\| `([^`]+)` \\|")

func TestEveryPublishedResultIsProved(t *testing.T) {
	text := readPage(t, "docs/results.md")
	var claims []string
	for _, row := range resultRow.FindAllStringSubmatch(text, -1) {
		claims = append(claims, row[1])
	}
	r, err := fusecert.Decide(t.Context(), fusecert.Options{}, claims...)
	if err != nil || len(claims) == 0 {
		t.Fatalf("%d claims: %v", len(claims), err)
	}
	for _, row := range r.Results {
		if row.Verdict != fusecert.Proved {
			t.Errorf("%s is %s: %s", row.Claim, row.Verdict, row.Reason)
		}
	}
}

var link = regexp.MustCompile(`\]\(([^)#: ]*)(?:#([^)]+))?\)`)

func TestEveryLinkOfTheManualLeadsSomewhere(t *testing.T) {
	pages, err := filepath.Glob("*/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range append(pages, "README.md") {
		text := readPage(t, page)
		for _, found := range link.FindAllStringSubmatch(text, -1) {
			target, anchor := page, found[2]
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(page), found[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if anchor != "" && !slices.Contains(anchors(t, target), anchor) {
				t.Errorf("%s: %s has no heading %s", page, target, anchor)
			}
		}
	}
}

var (
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

func anchors(t *testing.T, page string) (names []string) {
	text := readPage(t, page)
	for _, found := range heading.FindAllStringSubmatch(text, -1) {
		names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-"))
	}
	return names
}

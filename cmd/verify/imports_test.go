package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/fusecert/fusecert/"

// goList returns the words that go list prints.
func goList(t *testing.T, args ...string) []string {
	t.Helper()
	var complaints strings.Builder
	command := exec.Command("go", append([]string{"list", "-buildvcs=false"}, args...)...)
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("go list: %v\n%s", err, &complaints)
	}
	return strings.Fields(string(output))
}

// outsideStandardLibrary is the template that prints a package unless it is a standard one.
const outsideStandardLibrary = "{{if not .Standard}}{{.ImportPath}}{{end}}"

func wantPackages(t *testing.T, got []string, ours ...string) {
	t.Helper()
	for i := range ours {
		ours[i] = module + ours[i]
	}
	if slices.Sort(got); !slices.Equal(got, ours) {
		t.Errorf("got %q, wanted %q", got, ours)
	}
}

func TestVerifyLinksNoSearchCode(t *testing.T) {
	linked := slices.DeleteFunc(goList(t, "-deps", "."), func(path string) bool { return !strings.HasPrefix(path+"/", module) })
	wantPackages(t, linked, "cert", "cert/check", "cmd/verify", "exact")
}

func TestRulesImportOnlyCertificatesAndNumbers(t *testing.T) {
	imports := goList(t, "-f", `{{join .Imports " "}}`, module+"cert/check")
	wantPackages(t, goList(t, append([]string{"-f", outsideStandardLibrary}, imports...)...), "cert", "exact")
}

func TestNumbersNeedOnlyTheStandardLibrary(t *testing.T) {
	wantPackages(t, goList(t, "-deps", "-f", outsideStandardLibrary, module+"exact"), "exact")
}

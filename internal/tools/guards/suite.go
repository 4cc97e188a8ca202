package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const noMutant = -1

// A suite is the compiled tests of the instrumented package.
type suite struct {
	binary, folder string
}

// compile builds the tests once, with the sources laid over those in the folder.
func compile(folder string, sources map[string][]byte, scratch string) (suite, error) {
	tests := suite{filepath.Join(scratch, "tests.exe"), folder}
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for path, source := range sources {
		overlay.Replace[path] = filepath.Join(scratch, filepath.Base(path))
		if err := os.WriteFile(overlay.Replace[path], source, 0o600); err != nil {
			return tests, err
		}
	}
	data, err := json.Marshal(overlay)
	if err != nil {
		return tests, err
	}
	overlayPath := filepath.Join(scratch, "overlay.json")
	if err := os.WriteFile(overlayPath, data, 0o600); err != nil {
		return tests, err
	}
	output, err := exec.Command("go", "test", "-c", "-vet=off", "-overlay", overlayPath, "-o", tests.binary, "./"+folder).CombinedOutput()
	if err != nil {
		return tests, fmt.Errorf("%w\n%s", err, output)
	}
	return tests, nil
}

// failureLine matches the message of a failed test or of a crash.
var failureLine = regexp.MustCompile(`(?m)^(\s+\w+_test\.go:\d+:|panic:|fatal error:).*`)

// firstFailure runs the tests with one mutant in force. It returns "" if they pass.
func (s suite) firstFailure(mutant int) (string, error) {
	command := exec.Command(s.binary, "-test.failfast", "-test.timeout=2m")
	command.Dir, command.Env = s.folder, append(os.Environ(), fmt.Sprintf("%s=%d", mutantVariable, mutant))
	output, err := command.CombinedOutput()
	var exit *exec.ExitError
	if !errors.As(err, &exit) {
		return "", err
	}
	if line := failureLine.Find(output); line != nil {
		return strings.TrimSpace(string(line)), nil
	}
	return exit.Error(), nil
}

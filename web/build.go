package main

import (
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

//go:embed static
var static embed.FS

// modules is where the main packages of the WebAssembly modules lie.
const modules = "github.com/fusecert/fusecert/web/wasm/"

// A site holds the content of each file of the page, by name. It has no folders.
type site map[string][]byte

// build compiles the modules, and returns them with the static files and Go's own loader.
func build() (files site, err error) {
	stage, err := os.MkdirTemp("", "fusecert-web")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(stage)) }()
	if _, err := goForWasm("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", stage, modules+"prover", modules+"verifier"); err != nil {
		return nil, fmt.Errorf("cannot compile the page, which needs Go and a clone of fusecert to run in: %w", err)
	}
	root, err := goForWasm("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	files = site{}
	for name, path := range map[string]string{
		"prover.wasm":   filepath.Join(stage, "prover"),
		"verifier.wasm": filepath.Join(stage, "verifier"),
		"wasm_exec.js":  filepath.Join(root, "lib", "wasm", "wasm_exec.js"),
	} {
		if files[name], err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	entries, err := static.ReadDir("static")
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if files[entry.Name()], err = static.ReadFile("static/" + entry.Name()); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// goForWasm runs the go command with the browser as its target, and returns what it prints.
func goForWasm(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output, err := command.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("go %s: %s", args[0], strings.TrimSpace(string(exit.Stderr)))
	}
	return strings.TrimSpace(string(output)), err
}

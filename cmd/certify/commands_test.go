package main

import (
	"errors"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/klauspost/compress/zstd"
	"github.com/rogpeppe/go-internal/testscript"
)

type scriptCommand = func(ts *testscript.TestScript, negated bool, args []string)

// scriptCommands returns what scripts can use beyond the usual commands. The folder holds the built ones.
func scriptCommands(folder string) map[string]scriptCommand {
	return map[string]scriptCommand{
		"exits":     taking(2, exits),
		"write":     taking(2, write),
		"replace":   taking(3, replace),
		"unzstd":    taking(2, unzstd),
		"smaller":   taking(2, smaller),
		"interrupt": taking(3, func(ts *testscript.TestScript, args []string) { interrupt(ts, folder, args) }),
	}
}

func taking(least int, run func(*testscript.TestScript, []string)) scriptCommand {
	return func(ts *testscript.TestScript, negated bool, args []string) {
		if negated || len(args) < least {
			ts.Fatalf("wanted no ! and at least %d arguments", least)
		}
		run(ts, args)
	}
}

// exits CODE command args... asserts the exact exit code, and keeps the output for stdout and stderr to match.
func exits(ts *testscript.TestScript, args []string) {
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

func unescape(ts *testscript.TestScript, text string) string {
	plain, err := strconv.Unquote(`"` + text + `"`)
	ts.Check(err)
	return plain
}

func save(ts *testscript.TestScript, name, content string) {
	ts.Check(os.WriteFile(ts.MkAbs(name), []byte(content), 0o666))
}

// write FILE TEXT saves a text that may hold Go's escapes.
func write(ts *testscript.TestScript, args []string) { save(ts, args[0], unescape(ts, args[1])) }

// replace FILE OLD NEW changes every OLD, of which there must be one. Both may hold Go's escapes.
func replace(ts *testscript.TestScript, args []string) {
	content, old := ts.ReadFile(args[0]), unescape(ts, args[1])
	if !strings.Contains(content, old) {
		ts.Fatalf("%s does not hold %q", args[0], old)
	}
	save(ts, args[0], strings.ReplaceAll(content, old, unescape(ts, args[2])))
}

// unzstd FROM TO decompresses a file.
func unzstd(ts *testscript.TestScript, args []string) {
	decoder, err := zstd.NewReader(nil)
	ts.Check(err)
	defer decoder.Close()
	plain, err := decoder.DecodeAll([]byte(ts.ReadFile(args[0])), nil)
	ts.Check(err)
	save(ts, args[1], string(plain))
}

// smaller FILE OTHER asserts that a file is smaller than another, or than a number of bytes.
func smaller(ts *testscript.TestScript, args []string) {
	bound, err := strconv.Atoi(args[1])
	if err != nil {
		bound = len(ts.ReadFile(args[1]))
	}
	if size := len(ts.ReadFile(args[0])); size >= bound {
		ts.Fatalf("%s has %d bytes, wanted fewer than %d", args[0], size, bound)
	}
}

// interrupt HOW FILE command args... stops a long run, which must then write FILE.
// HOW is ctrl-c, hang-up, which comes twice, or broken-pipe, which is Ctrl-C when nobody reads the output any more.
// A run that is stopped before its first proof has nothing to write, so it is repeated with a longer wait.
func interrupt(ts *testscript.TestScript, folder string, args []string) {
	how, file := args[0], args[1]
	// A command inherits an ignored hang-up, as under nohup, but not a caught one.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP)
	for wait := 100 * time.Millisecond; wait < 10*time.Second; wait *= 2 {
		var stdout, stderr strings.Builder
		command := exec.Command(filepath.Join(folder, args[2]), args[3:]...)
		command.Dir, command.Stdout, command.Stderr = ts.MkAbs("."), &stdout, &stderr
		if how == "broken-pipe" {
			reader, writer, err := os.Pipe()
			ts.Check(errors.Join(err, reader.Close()))
			ts.Defer(func() { _ = writer.Close() })
			command.Stdout, command.Stderr = writer, writer
		}
		ts.Check(command.Start())
		time.Sleep(wait)
		if how == "hang-up" {
			ts.Check(command.Process.Signal(syscall.SIGHUP))
			_ = command.Process.Signal(syscall.SIGHUP)
		} else {
			ts.Check(command.Process.Signal(os.Interrupt))
		}
		ending := command.Wait()
		if _, err := os.Stat(ts.MkAbs(file)); err != nil {
			ts.Logf("after %v: %v\n%s%s", wait, ending, &stdout, &stderr)
			continue
		}
		if code := command.ProcessState.ExitCode(); code != exitUndecided && how != "broken-pipe" {
			ts.Fatalf("%s exited %d, wanted %d", args[2], code, exitUndecided)
		}
		_, outErr := ts.Stdout().Write([]byte(stdout.String()))
		_, errErr := ts.Stderr().Write([]byte(stderr.String()))
		ts.Check(errors.Join(outErr, errErr))
		return
	}
	ts.Fatalf("no interrupted run wrote %s", file)
}

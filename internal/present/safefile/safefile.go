// Package safefile replaces a file in one step, so that a failed or interrupted write leaves the old file whole.
package safefile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write calls write on a temporary file beside path, and renames that to path if all goes well.
// A device or a pipe is written directly.
func Write(path string, write func(io.Writer) error) error {
	return describe(path, replace(path, write))
}

// Probe returns the error that [Write] would meet before it writes, so that no search is spent in vain.
func Probe(path string) error {
	probed := errors.New("probed")
	if info, err := os.Stat(path); err == nil && isStream(info) {
		return nil
	}
	if err := replace(path, func(io.Writer) error { return probed }); !errors.Is(err, probed) {
		return describe(path, err)
	}
	return nil
}

func isStream(info fs.FileInfo) bool { return !info.IsDir() && !info.Mode().IsRegular() }

func replace(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	exists := err == nil
	if exists && old.IsDir() {
		return errors.New("it is a directory")
	}
	if exists && isStream(old) {
		stream, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(write(stream), stream.Close())
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	name := filepath.Join(filepath.Dir(path), ".fusecert-"+rand.Text())
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = write(file); err == nil && exists {
		err = file.Chmod(old.Mode().Perm())
	}
	if err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(name, path)
	}
	if err != nil {
		_ = os.Remove(name)
	}
	return err
}

// describe names the user's file in place of the temporary one.
func describe(path string, err error) error {
	if err == nil {
		return nil
	}
	if inner := (*fs.PathError)(nil); errors.As(err, &inner) {
		err = inner.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

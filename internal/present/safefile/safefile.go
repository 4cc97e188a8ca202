// Package safefile replaces a file in one step, so that a failed or interrupted write leaves the old file whole.
// An old file that was perhaps not meant to be replaced is kept under another name.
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
// A stream is written directly. The backup is nil unless an old file was kept.
func Write(path string, write func(io.Writer) error) (*Backup, error) {
	backup, err := replace(path, write)
	return backup, describe(path, err)
}

// Probe returns the error that [Write] would meet before it writes, so that no search is spent in vain.
func Probe(path string) error {
	probed := errors.New("probed")
	if IsStream(path) {
		return nil
	}
	if _, err := replace(path, func(io.Writer) error { return probed }); !errors.Is(err, probed) {
		return describe(path, err)
	}
	return nil
}

func replace(path string, write func(io.Writer) error) (backup *Backup, err error) {
	if IsStream(path) {
		stream, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return nil, err
		}
		return nil, errors.Join(write(stream), stream.Close())
	}
	if path, err = followLinks(path); err != nil {
		return nil, err
	}
	old, err := os.Stat(path)
	exists := err == nil
	if exists && old.IsDir() {
		return nil, errors.New("it is a directory")
	}
	folder, _ := filepath.Split(path)
	name := folder + ".fusecert-" + rand.Text()
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	if err = write(file); err == nil && exists {
		err = file.Chmod(old.Mode().Perm() | ownerMayWrite)
	}
	if err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err == nil {
		backup, err = keepIfPrecious(path, name)
	}
	if err == nil {
		err = os.Rename(name, path)
	}
	if err != nil {
		_ = os.Remove(name)
	}
	return backup, err
}

// describe names the user's file in place of the temporary one.
func describe(path string, err error) error {
	if err == nil {
		return nil
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	} else if inner, ok := errors.AsType[*os.LinkError](err); ok {
		err = inner.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

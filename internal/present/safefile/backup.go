package safefile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/klauspost/compress/zstd"
)

// A Backup is an old file that was kept under another name.
type Backup struct {
	Old, Kept string
	Why       string
}

func (b *Backup) String() string {
	return fmt.Sprintf("%s %s, so it is kept as %s", b.Old, b.Why, b.Kept)
}

const ownerMayWrite = 0o200

// keepIfPrecious gives the file at path a second name, unless the fresh file is plainly meant to take its place.
func keepIfPrecious(path, fresh string) (*Backup, error) {
	old, err := os.Stat(path)
	backup := &Backup{Old: path}
	switch {
	case err != nil:
		return nil, nil
	case isReadOnly(path, old):
		backup.Why = "was read-only"
	case old.Size() > 0 && kindOf(path) != kindOf(fresh):
		backup.Why = "was another kind of file"
	default:
		return nil, nil
	}
	backup.Kept = path + ".bak"
	for n := 2; ; n++ {
		if _, err := os.Lstat(backup.Kept); errors.Is(err, fs.ErrNotExist) {
			break
		} else if err != nil {
			return nil, err
		}
		backup.Kept = fmt.Sprintf("%s.bak%d", path, n)
	}
	// Not every file system has hard links.
	if os.Link(path, backup.Kept) != nil {
		if err := os.Rename(path, backup.Kept); err != nil {
			return nil, err
		}
	}
	return backup, nil
}

// isReadOnly also heeds the permissions, which do not stop the superuser.
func isReadOnly(path string, info fs.FileInfo) bool {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		_ = file.Close()
	}
	return errors.Is(err, fs.ErrPermission) || info.Mode().Perm()&ownerMayWrite == 0
}

// A kind is the start of a file's content. All certificates share theirs, and so do all pictures of one format.
type kind [10]byte

// kindOf looks inside a zstd frame. An unreadable file has the zero kind.
func kindOf(path string) (start kind) {
	file, err := os.Open(path)
	if err != nil {
		return start
	}
	defer func() { _ = file.Close() }()
	const widestWindow = 1 << 27
	if unpacked, err := zstd.NewReader(file, zstd.WithDecoderConcurrency(1), zstd.WithDecoderLowmem(true), zstd.WithDecoderMaxWindow(widestWindow)); err == nil {
		defer unpacked.Close()
		if _, err := io.ReadFull(unpacked, start[:]); err == nil {
			return start
		}
	}
	_, _ = file.ReadAt(start[:], 0)
	return start
}

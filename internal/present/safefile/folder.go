package safefile

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// The manifest marks a folder as an export. It lists what was written, as sha256sum would.
const manifestName = ".exported"

// A Folder is where one command exports its files. It must be new, empty or an earlier export by that command.
type Folder struct {
	Dir     string
	Command string
}

func (f Folder) manifestHeader() string { return "# Written by " + f.Command + ".\n" }

// Probe refuses a folder that [Folder.Write] would refuse.
func (f Folder) Probe() error {
	_, err := f.readManifest()
	return err
}

// A Moved is a file that was moved out of the way.
type Moved struct{ From, To string }

func digest(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// readManifest returns the digest of each file of an earlier export. It refuses any other folder that holds files.
func (f Folder) readManifest() (map[string]string, error) {
	dir := f.Dir
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(entries) == 0 {
		return map[string]string{}, nil
	}
	if err != nil {
		return nil, describe(dir, err)
	}
	text, _ := os.ReadFile(filepath.Join(dir, manifestName))
	listing, exported := strings.CutPrefix(string(text), f.manifestHeader())
	if !exported {
		return nil, fmt.Errorf("%s is not empty, and is not an earlier export; name a new folder", dir)
	}
	digests := map[string]string{}
	for line := range strings.Lines(listing) {
		if sum, name, ok := strings.Cut(strings.TrimSpace(line), "  "); ok {
			digests[name] = sum
		}
	}
	return digests, nil
}

// An openFolder is being brought up to date.
type openFolder struct {
	*os.Root
	header  string
	earlier map[string]string // the digests that the last export listed
	backups []Moved
}

// Write touches no file that is already right, so make builds only what has changed.
func (folder Folder) Write(files map[string][]byte) (backups []Moved, err error) {
	dir, f := folder.Dir, &openFolder{header: folder.manifestHeader()}
	if f.earlier, err = folder.readManifest(); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, describe(dir, err)
	}
	if f.Root, err = os.OpenRoot(dir); err != nil {
		return nil, describe(dir, err)
	}
	err = errors.Join(f.update(files), f.Close())
	return f.backups, err
}

func (f *openFolder) update(files map[string][]byte) error {
	// The manifest comes first, so that a folder left unfinished is still known as an export.
	names, manifest := slices.Sorted(maps.Keys(files)), bytes.NewBufferString(f.header)
	for _, name := range names {
		fmt.Fprintf(manifest, "%s  %s\n", digest(files[name]), name)
	}
	if err := f.WriteFile(manifestName, manifest.Bytes(), 0o666); err != nil {
		return describe(f.Name(), err)
	}
	for _, name := range slices.Sorted(maps.Keys(f.earlier)) {
		if _, wanted := files[name]; !wanted {
			if err := f.clear(name); err != nil {
				return describe(f.show(name), err)
			}
		}
	}
	for _, name := range names {
		if err := f.put(name, files[name]); err != nil {
			return describe(f.show(name), err)
		}
	}
	return nil
}

func (f *openFolder) put(name string, content []byte) error {
	if old, err := f.ReadFile(name); err == nil && bytes.Equal(old, content) {
		return nil
	}
	if err := f.clear(name); err != nil {
		return err
	}
	if err := f.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	return f.WriteFile(name, content, 0o666)
}

// clear frees a name. It removes only what an export wrote or Coq made of it, and renames anything else.
func (f *openFolder) clear(name string) error {
	if _, err := f.Lstat(name); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if old, err := f.ReadFile(name); err == nil && digest(old) == f.earlier[name] {
		if path.Ext(name) == ".v" {
			_ = f.Remove(name + "o")
		}
		return f.Remove(name)
	}
	backup := name + ".bak"
	for n := 2; f.exists(backup); n++ {
		backup = fmt.Sprintf("%s.bak%d", name, n)
	}
	if err := f.Rename(name, backup); err != nil {
		return err
	}
	f.backups = append(f.backups, Moved{f.show(name), f.show(backup)})
	return nil
}

func (f *openFolder) exists(name string) bool {
	_, err := f.Lstat(name)
	return err == nil
}

func (f *openFolder) show(name string) string {
	return filepath.Join(f.Name(), filepath.FromSlash(name))
}

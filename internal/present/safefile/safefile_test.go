package safefile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// The two contents are of one kind.
const oldText, newText = "<svg xmlns> old", "<svg xmlns> new"

func failure(_ *Backup, err error) error { return err }

// oldFile returns the path of a file that holds oldText, alone in its folder.
func oldFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "proof.cert")
	if err := os.WriteFile(path, []byte(oldText), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, newText)
	return err
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %q (%v), wanted %q", got, err, want)
	}
}

func wantEntries(t *testing.T, folder string, want int) {
	t.Helper()
	if entries, err := os.ReadDir(folder); err != nil || len(entries) != want {
		t.Errorf("the folder holds %v (%v), wanted %d entries", entries, err, want)
	}
}

func TestFileIsReplacedOnlyAtTheEnd(t *testing.T) {
	path := oldFile(t)
	_, err := Write(path, func(w io.Writer) error {
		defer wantContent(t, path, oldText)
		return writeNew(w)
	})
	if err != nil {
		t.Fatal(err)
	}
	wantContent(t, path, newText)
	wantEntries(t, filepath.Dir(path), 1)
}

func TestFailedWriteChangesNothing(t *testing.T) {
	path, full := oldFile(t), errors.New("the disk is full")
	for _, target := range []string{path, path + ".fresh"} {
		_, err := Write(target, func(w io.Writer) error { return errors.Join(writeNew(w), full) })
		if !errors.Is(err, full) || !strings.Contains(err.Error(), target) {
			t.Errorf("got %v, wanted the cause and the name %s", err, target)
		}
		wantContent(t, path, oldText)
		wantEntries(t, filepath.Dir(path), 1)
	}
}

func TestLinkAndPermissionsSurvive(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has other links and permissions")
	}
	path, link := oldFile(t), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.Symlink(path, link), failure(Write(link, writeNew))); err != nil {
		t.Fatal(err)
	}
	wantContent(t, path, newText)
	if target, err := os.Readlink(link); err != nil || target != path {
		t.Errorf("the link leads to %q (%v), wanted %q", target, err, path)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file is no longer private: %v, %v", info, err)
	}
}

func TestProbeChangesNothing(t *testing.T) {
	path := oldFile(t)
	if err := errors.Join(Probe(path), Probe(path+".fresh")); err != nil {
		t.Error(err)
	}
	wantContent(t, path, oldText)
	wantEntries(t, filepath.Dir(path), 1)
}

func TestProbeForeseesTheErrorOfWrite(t *testing.T) {
	folder := t.TempDir()
	missing := filepath.Join(folder, "missing", "proof.cert")
	for _, path := range []string{folder, missing} {
		probed, written := Probe(path), failure(Write(path, writeNew))
		if probed == nil || written == nil || probed.Error() != written.Error() || !strings.HasPrefix(probed.Error(), "cannot write "+path+": ") {
			t.Errorf("%s: Probe gives %v, and Write gives %v", path, probed, written)
		}
	}
	if err := Probe(missing); !errors.Is(err, fs.ErrNotExist) || strings.Contains(err.Error(), ".fusecert-") {
		t.Errorf("got %v, wanted the cause without the temporary name", err)
	}
	wantEntries(t, folder, 0)
}

func TestPreciousFilesAreKept(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	for _, test := range []struct {
		content string
		mode    fs.FileMode
		kept    string
	}{
		{"", 0o600, ""},
		{oldText, 0o600, ""},
		{"succ(1) = 9/8", 0o600, path + ".bak"},
		{oldText, 0o400, path + ".bak2"},
		{"", 0o400, path + ".bak3"},
	} {
		if err := errors.Join(os.WriteFile(path, []byte(test.content), 0o600), os.Chmod(path, test.mode)); err != nil {
			t.Fatal(err)
		}
		backup, err := Write(path, writeNew)
		if err != nil || (backup == nil) != (test.kept == "") || backup != nil && backup.Kept != test.kept {
			t.Fatalf("%+v: got the backup %v and the error %v", test, backup, err)
		}
		if wantContent(t, path, newText); backup != nil {
			wantContent(t, test.kept, test.content)
		}
	}
	wantContent(t, path+".bak", "succ(1) = 9/8")
	wantEntries(t, filepath.Dir(path), 4)
}

package safefile

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func exported(t *testing.T, dir string, texts map[string]string) []Moved {
	t.Helper()
	files := map[string][]byte{}
	for name, text := range texts {
		files[name] = []byte(text)
	}
	backups, err := Folder{dir, "test"}.Write(files)
	if err != nil {
		t.Fatal(err)
	}
	return backups
}

func put(t *testing.T, text string, path ...string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(path...), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestOnlyChangedFilesAreTouched(t *testing.T) {
	dir, past := t.TempDir(), time.Unix(1e9, 0)
	exported(t, dir, map[string]string{"library/Same.v": "same", "library/Gone.v": "gone", "Claims.v": "first"})
	put(t, "built", dir, "library", "Gone.vo")
	same := filepath.Join(dir, "library", "Same.v")
	if err := os.Chtimes(same, past, past); err != nil {
		t.Fatal(err)
	}
	if backups := exported(t, dir, map[string]string{"library/Same.v": "same", "Claims.v": "second"}); backups != nil {
		t.Errorf("nothing was edited, but found %v", backups)
	}
	if info, err := os.Stat(same); err != nil || !info.ModTime().Equal(past) {
		t.Errorf("an unchanged file was written again: %v", err)
	}
	if left, _ := os.ReadDir(filepath.Join(dir, "library")); len(left) != 1 || content(t, dir, "Claims.v") != "second" {
		t.Errorf("wanted only the second export, found %v", left)
	}
}

func TestTheUsersFilesSurvive(t *testing.T) {
	dir := t.TempDir()
	exported(t, dir, map[string]string{"Claims.v": "first", "Gone.v": "gone"})
	mine := map[string]string{"Claims.v": "Claims.v.bak2", "Claims.v.bak": "Claims.v.bak", "Gone.v": "Gone.v.bak", "New.v": "New.v.bak", "Own.v": "Own.v"}
	for name := range mine {
		put(t, "my "+name, dir, name)
	}
	if backups := exported(t, dir, map[string]string{"Claims.v": "second", "New.v": "new"}); len(backups) != 3 {
		t.Errorf("wanted 3 backups, found %v", backups)
	}
	for name, kept := range mine {
		if found := content(t, dir, kept); found != "my "+name {
			t.Errorf("%s holds %q", kept, found)
		}
	}
}

func TestAManifestReachesNothingOutsideItsFolder(t *testing.T) {
	parent := t.TempDir()
	dir := filepath.Join(parent, "export")
	exported(t, dir, nil)
	put(t, "mine", parent, "outside")
	put(t, Folder{dir, "test"}.manifestHeader()+digest([]byte("mine"))+"  ../outside\n", dir, manifestName)
	if _, err := (Folder{dir, "test"}).Write(nil); err == nil || content(t, parent, "outside") != "mine" {
		t.Errorf("wanted an error and the file untouched, found %v", err)
	}
}

func content(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestOneCommandLeavesTheExportOfAnotherAlone(t *testing.T) {
	dir := t.TempDir()
	exported(t, dir, map[string]string{"Claims.v": "first"})
	if _, err := (Folder{dir, "another"}).Write(nil); err == nil || content(t, dir, "Claims.v") != "first" {
		t.Errorf("wanted an error and the file untouched, found %v", err)
	}
}

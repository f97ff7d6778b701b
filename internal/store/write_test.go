package store

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

func writing(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func content(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// oldFile returns a file that holds "old", alone in its folder.
func oldFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "plan.txt")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantAlone(t *testing.T, path, want string) {
	t.Helper()
	entries, _ := os.ReadDir(filepath.Dir(path))
	if got := content(t, path); got != want || len(entries) != 1 {
		t.Errorf("the file holds %q, want %q; its folder holds %v", got, want, entries)
	}
}

func TestAFileIsReplacedOnlyWhenAsked(t *testing.T) {
	path := oldFile(t)
	for _, err := range []error{CanWrite(path, false), WriteFile(path, false, writing("new"))} {
		if !errors.Is(err, fs.ErrExist) {
			t.Errorf("got %v", err)
		}
	}
	wantAlone(t, path, "old")
	if err := errors.Join(CanWrite(path, true), WriteFile(path, true, writing("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
}

func TestAFileThatAppearsMeanwhileIsKept(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.txt")
	err := WriteFile(path, false, func(io.Writer) error { return os.WriteFile(path, []byte("theirs"), 0o600) })
	if !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "theirs")
}

func TestAFullDiskLosesNothing(t *testing.T) {
	path := oldFile(t)
	err := WriteFile(path, true, func(w io.Writer) error {
		half := writing(strings.Repeat("new", 10_000))
		return errors.Join(half(w), &fs.PathError{Op: "write", Path: "draft", Err: syscall.ENOSPC})
	})
	if !errors.Is(err, syscall.ENOSPC) || !strings.Contains(err.Error(), path) || strings.Contains(err.Error(), "draft") {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "old")
}

func TestFoldersAreNamed(t *testing.T) {
	folder := t.TempDir()
	missing := filepath.Join(folder, "missing")
	for path, want := range map[string]string{
		folder:                          "it is a folder",
		filepath.Join(missing, "a.txt"): "the folder " + missing + " does not exist",
	} {
		for _, err := range []error{CanWrite(path, true), WriteFile(path, true, writing("new"))} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}

func TestLinksAndModesSurvive(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no file modes")
	}
	path, link := oldFile(t), filepath.Join(t.TempDir(), "link.txt")
	if err := errors.Join(os.Symlink(path, link), WriteFile(link, true, writing("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("a private file became %v, %v", info, err)
	}
}

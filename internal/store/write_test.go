package store

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"testing/synctest"
	"time"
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
	for _, err := range []error{CanWrite(path, false), WriteFile(t.Context(), path, false, writing("new"))} {
		if !errors.Is(err, fs.ErrExist) {
			t.Errorf("got %v", err)
		}
	}
	wantAlone(t, path, "old")
	if err := errors.Join(CanWrite(path, true), WriteFile(t.Context(), path, true, writing("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
}

func TestAFileThatAppearsMeanwhileIsKept(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.txt")
	err := WriteFile(t.Context(), path, false, func(io.Writer) error { return os.WriteFile(path, []byte("theirs"), 0o600) })
	if !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "theirs")
}

func TestAFullDiskLosesNothing(t *testing.T) {
	path := oldFile(t)
	err := WriteFile(t.Context(), path, true, func(w io.Writer) error {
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
		for _, err := range []error{CanWrite(path, true), WriteFile(t.Context(), path, true, writing("new"))} {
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
	if err := errors.Join(os.Symlink(path, link), WriteFile(t.Context(), link, true, writing("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("a private file became %v, %v", info, err)
	}
}

func TestOfSeveralWhoReplaceOneContentOnlyOneSucceeds(t *testing.T) {
	path := oldFile(t)
	seen := DigestOf(path)
	var writers sync.WaitGroup
	var successes atomic.Int32
	for n := range 8 {
		writers.Go(func() {
			written, err := Replace(t.Context(), path, seen, writing(strconv.Itoa(n)))
			if err == nil && written == DigestOf(path) {
				successes.Add(1)
				wantContent := strconv.Itoa(n)
				if got, _ := os.ReadFile(path); string(got) != wantContent {
					t.Errorf("the file holds %q, want %q", got, wantContent)
				}
			} else if !errors.Is(err, ErrChanged) {
				t.Errorf("got %v", err)
			}
		})
	}
	writers.Wait()
	if entries, _ := os.ReadDir(filepath.Dir(path)); successes.Load() != 1 || len(entries) != 1 {
		t.Errorf("%d succeeded, and the folder holds %v", successes.Load(), entries)
	}
}

func TestALockThatACrashLeftOnlyDelays(t *testing.T) {
	path := oldFile(t)
	lock(filepath.Dir(path))
	synctest.Test(t, func(t *testing.T) {
		if _, err := Replace(t.Context(), path, DigestOf(path), writing("new")); err != nil {
			t.Error(err)
		}
	})
	wantAlone(t, path, "new")
}

func TestAfterASignalAStreamIsWrittenForAsLongAsItIsRead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, signal := context.WithCancel(t.Context())
		signal()
		const size = 256 << 10
		slow, pipe := io.Pipe()
		defer slow.Close()
		go func() {
			for left := size; left > 0; time.Sleep(time.Second) {
				n, _ := slow.Read(make([]byte, 32<<10))
				left -= n
			}
		}()
		if n, err := UnlessStalled(ctx, pipe).Write(make([]byte, 2*size)); n != size || err == nil {
			t.Errorf("wrote %d bytes, %v; want the %d that were read", n, err, size)
		}
	})
}

package store

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
)

// WriteFile fills the file at path through write, whole or not at all: on any error, what was there stays.
// Unless overwrite is set, a file that holds anything is refused with an error that matches fs.ErrExist.
// The end of ctx only ends the wait for a stream that nothing reads.
//
// It is written by hand because the libraries for atomic writes always replace their target.
func WriteFile(ctx context.Context, path string, overwrite bool, write func(io.Writer) error) error {
	return writeFile(ctx, path, overwrite, write, takeName)
}

// A renamer gives a finished draft the name of its target.
type renamer func(draft string, t target) error

func writeFile(ctx context.Context, path string, overwrite bool, write func(io.Writer) error, rename renamer) error {
	t, err := inspect(path, overwrite)
	switch {
	case err != nil:
	case t.isStream():
		err = writeStream(ctx, t.path, write)
	default:
		err = writeDraft(t, write, rename)
	}
	return explain(path, t.path, err)
}

// CanWrite reports why WriteFile would fail, as far as that can be known before there is anything to write.
func CanWrite(path string, overwrite bool) error {
	t, err := inspect(path, overwrite)
	if err != nil || t.isStream() {
		return explain(path, t.path, err)
	}
	draft, err := createDraft(t.path)
	if err == nil {
		err = errors.Join(draft.Close(), os.Remove(draft.Name()))
	}
	return explain(path, t.path, err)
}

// A target is where a path leads.
type target struct {
	path string
	old  fs.FileInfo // nil if nothing is there yet
}

// isStream reports whether the target is a pipe, a device or an open descriptor, which is added to and never replaced.
func (t target) isStream() bool {
	return descriptor.MatchString(t.path) || t.old != nil && !t.old.Mode().IsRegular()
}

// descriptor matches where /dev/stdout and its like lead. The shell has opened the file behind it, perhaps to append.
var descriptor = regexp.MustCompile(`^/(?:dev|proc/[0-9]+(?:/task/[0-9]+)?)/fd/[0-9]+$`)

// inspect returns the target of a path, and an error if it must be left alone.
func inspect(path string, overwrite bool) (target, error) {
	t := target{path: follow(path)}
	old, err := os.Stat(t.path)
	t.old = old
	switch {
	case errors.Is(err, fs.ErrNotExist) && !t.isStream():
		return t, nil
	case err != nil:
		return t, err
	case old.IsDir():
		return t, errors.New("it is a folder")
	case !t.isStream() && old.Size() > 0 && !overwrite:
		return t, fs.ErrExist
	}
	return t, nil
}

// follow returns the end of a chain of links. Unlike filepath.EvalSymlinks it needs no file there, and stops at a descriptor.
func follow(path string) string {
	const mostLinks = 64 // more than a system follows, so that it reports a loop itself
	for range mostLinks {
		link, err := os.Readlink(path)
		if err != nil {
			break
		}
		folder, name := filepath.Split(path)
		if folder, err = filepath.EvalSymlinks(folder + "."); err != nil {
			break
		}
		path = filepath.Join(folder, name)
		if descriptor.MatchString(path) {
			break
		}
		path = link
		if !filepath.IsAbs(link) {
			path = folder + string(filepath.Separator) + link // Join would take ".." without following links
		}
	}
	return path
}

// writeDraft writes beside the target and, once that is safely on disk, renames it.
func writeDraft(t target, write func(io.Writer) error, rename renamer) error {
	draft, err := createDraft(t.path)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	defer draft.Close()
	if t.old != nil {
		_ = draft.Chmod(t.old.Mode().Perm()) // some file systems have no modes, and the content matters more
	}
	if err := fill(draft, write); err != nil {
		return err
	}
	if err := errors.Join(draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return rename(draft.Name(), t)
}

func takeName(draft string, t target) error {
	if t.old == nil {
		// Unlike a rename, a link fails if someone took the name meanwhile. USB sticks have no links.
		if err := os.Link(draft, t.path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return os.Rename(draft, t.path)
}

// createDraft avoids os.CreateTemp, whose files only their owner can read.
func createDraft(path string) (*os.File, error) {
	name := filepath.Join(filepath.Dir(path), ".sawfront-"+rand.Text())
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

func fill(file io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(file)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// explain names the user's path in place of the draft's.
func explain(path, target string, err error) error {
	var failure *fs.PathError
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrExist):
		err = fs.ErrExist
	case errors.Is(err, fs.ErrNotExist) && !descriptor.MatchString(target):
		err = fmt.Errorf("the folder %s does not exist", filepath.Dir(target))
	case errors.As(err, &failure):
		err = failure.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

package store

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile fills the file at path through write, whole or not at all: on any error, what was there stays.
// Unless overwrite is set, a file that holds anything is refused with an error that matches fs.ErrExist.
//
// It is written by hand because the libraries for atomic writes always replace their target.
func WriteFile(path string, overwrite bool, write func(io.Writer) error) error {
	old, err := inspect(path, overwrite)
	switch {
	case err != nil:
	case old != nil && !old.Mode().IsRegular():
		err = writeDevice(path, write)
	default:
		err = replace(path, old, write)
	}
	return explain(path, err)
}

// CanWrite reports why WriteFile would fail, as far as that can be known before there is anything to write.
func CanWrite(path string, overwrite bool) error {
	old, err := inspect(path, overwrite)
	if err != nil || old != nil && !old.Mode().IsRegular() {
		return explain(path, err)
	}
	draft, err := createDraft(path)
	if err == nil {
		err = errors.Join(draft.Close(), os.Remove(draft.Name()))
	}
	return explain(path, err)
}

// inspect returns what is at path, or nil if nothing is, and an error if it must be left alone.
func inspect(path string, overwrite bool) (fs.FileInfo, error) {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case old.IsDir():
		return nil, errors.New("it is a folder")
	case old.Mode().IsRegular() && old.Size() > 0 && !overwrite:
		return nil, fs.ErrExist
	}
	return old, nil
}

// replace writes a draft beside path and, once that is safely on disk, gives it path's name.
func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	draft, err := createDraft(path)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	defer draft.Close()
	if old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no modes, and the content matters more
	}
	if err := fill(draft, write); err != nil {
		return err
	}
	if err := errors.Join(draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if old == nil {
		// Unlike a rename, a link fails if someone took the name meanwhile. USB sticks have no links.
		if err := os.Link(draft.Name(), path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return os.Rename(draft.Name(), path)
}

// createDraft avoids os.CreateTemp, whose files only their owner can read.
func createDraft(path string) (*os.File, error) {
	name := filepath.Join(filepath.Dir(path), ".sawfront-"+rand.Text())
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// writeDevice writes to a pipe or a device, which a rename would destroy.
func writeDevice(path string, write func(io.Writer) error) error {
	device, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(fill(device, write), device.Close())
}

func fill(file *os.File, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(file)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// explain names the user's path in place of the draft's.
func explain(path string, err error) error {
	var failure *fs.PathError
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrExist):
		err = fs.ErrExist
	case errors.Is(err, fs.ErrNotExist):
		err = fmt.Errorf("the folder %s does not exist", filepath.Dir(path))
	case errors.As(err, &failure):
		err = failure.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

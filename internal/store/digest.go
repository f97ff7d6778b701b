package store

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// A Digest tells one content of a file from another: it is its SHA-256. A file's time would not do, since some
// file systems count it in whole seconds.
type Digest string

// DigestOf returns that of the file at a path. It is empty if there is no file with anything to read, or only a stream.
func DigestOf(path string) Digest {
	t, err := inspect(path, true)
	if err != nil || t.old == nil || t.isStream() || t.old.Size() == 0 {
		return ""
	}
	file, err := os.Open(t.path)
	if err != nil {
		return ""
	}
	defer file.Close()
	sum := sha256.New()
	_, _ = io.Copy(sum, file) // what cannot be read whole then counts as changed
	return digest(sum)
}

func digest(sum hash.Hash) Digest { return Digest(hex.EncodeToString(sum.Sum(nil))) }

// ErrChanged says that a file is no longer what it was.
var ErrChanged = errors.New("it has changed since it was opened")

// Replace is WriteFile over a file that must still have the digest seen, or else it fails with ErrChanged.
// It returns the digest of what it wrote. Of several programs that replace one file at once, only one succeeds.
func Replace(ctx context.Context, path string, seen Digest, write func(io.Writer) error) (Digest, error) {
	sum := sha256.New()
	rename := func(draft string, t target) error {
		defer lock(filepath.Dir(t.path))()
		if DigestOf(t.path) != seen {
			return ErrChanged
		}
		return os.Rename(draft, t.path)
	}
	err := writeFile(ctx, path, true, func(w io.Writer) error { return write(io.MultiWriter(w, sum)) }, rename)
	return digest(sum), err
}

// lock makes Sawfronts that write in a folder take turns, by a file there. Unlike the systems' locks,
// that works alike everywhere and on a network share. It is held for a moment, so one that stays was left by a crash.
func lock(folder string) (unlock func()) {
	const pause, longest = 5 * time.Millisecond, 10 * time.Second
	name := filepath.Join(folder, ".sawfront-lock")
	for start := time.Now(); time.Since(start) < longest; time.Sleep(pause) {
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if !errors.Is(err, fs.ErrExist) {
			file.Close()
			break
		}
	}
	return func() { os.Remove(name) }
}

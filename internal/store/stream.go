package store

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"time"
)

func writeStream(ctx context.Context, path string, write func(io.Writer) error) error {
	// Opened again, a file would not move the shell's own place in it.
	if info, err := os.Stat(path); err == nil {
		for _, own := range []*os.File{os.Stdout, os.Stderr} {
			if open, err := own.Stat(); err == nil && os.SameFile(info, open) {
				return fill(UnlessStalled(ctx, own), write)
			}
		}
	}
	var stream *os.File
	err := await(ctx, func() (err error) { // a named pipe waits here for its reader
		stream, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		return err
	})
	if err != nil {
		return err
	}
	return errors.Join(fill(UnlessStalled(ctx, stream), write), stream.Close())
}

// UnlessStalled returns a writer that fails if ctx has ended and w takes nothing for a while. While w goes on taking,
// the end of ctx changes nothing: it is after a signal that a front is written. Do not write again after a failure.
func UnlessStalled(ctx context.Context, w io.Writer) io.Writer { return watchedWriter{ctx, w} }

type watchedWriter struct {
	ctx context.Context
	w   io.Writer
}

func (s watchedWriter) Write(text []byte) (written int, err error) {
	const chunkSize = 16 << 10 // less than a pipe holds, so that a slow reader is seen to read
	for chunk := range slices.Chunk(text, chunkSize) {
		own := bytes.Clone(chunk) // a write that is left behind outlives the caller's buffer
		err := await(s.ctx, func() error {
			_, err := s.w.Write(own)
			return err
		})
		if err != nil {
			return written, err
		}
		written += len(chunk)
	}
	return written, nil
}

// await returns the error of work that may block for good, or leaves it behind a little after the end of ctx.
func await(ctx context.Context, work func() error) error {
	const patience = 2 * time.Second
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(patience):
		return errors.New("nothing is reading it")
	}
}

package store

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"sawfront/instances"
	"sawfront/internal/guard"
)

// A Source is a file with the way to read it.
type Source struct {
	Path    string
	Stream  io.Reader // if set, it is read instead of Path
	Name    string    // for messages; default Path
	Options instances.ReadOptions
}

// Contents are what a file holds: an order, or else saved results.
type Contents struct {
	Order   instances.Order
	Results []Job
	// AsRead are the Results with the bounds and the proofs that the file claims. They are only for writing back.
	AsRead []Job
	Digest Digest
}

// Read returns what the file holds. The options apply to an order, not to results.
func (s Source) Read(ctx context.Context) (Contents, error) {
	return s.read(ctx, func(name string, content io.Reader) (instances.Order, error) {
		return instances.Read(name, content, s.Options)
	})
}

// Results is Read for a file that must be a saved result.
func (s Source) Results(ctx context.Context) ([]Job, error) {
	contents, err := s.read(ctx, func(name string, content io.Reader) (instances.Order, error) {
		if n, _ := content.Read(make([]byte, 1)); n == 0 {
			return instances.Order{}, fmt.Errorf("%s is empty; use another copy, or solve the order again", name)
		}
		return instances.Order{}, fmt.Errorf("%s is not a saved result; make one with: sawfront solve ORDER -o result.json", name)
	})
	return contents.Results, err
}

// Rack reads a file that must be a shop's table of stock. Of the options, only the decimal mark applies.
func (s Source) Rack(ctx context.Context) (*instances.Rack, error) {
	var rack *instances.Rack
	contents, err := s.read(ctx, func(name string, content io.Reader) (_ instances.Order, err error) {
		rack, err = instances.ReadRack(name, content, s.Options)
		return instances.Order{}, err
	})
	switch {
	case err != nil:
		return nil, err
	case len(contents.Results) > 0:
		return nil, fmt.Errorf("%s is a saved result, not a rack; a rack is a table with a row for each stock", cmp.Or(s.Name, s.Path))
	}
	return rack, nil
}

// An orderReader makes sense of a file that is no result.
type orderReader func(name string, content io.Reader) (instances.Order, error)

// read returns as soon as ctx ends, and leaves the reading behind: a pipe may never end, and a workbook may take long.
func (s Source) read(ctx context.Context, readOrder orderReader) (Contents, error) {
	var contents Contents
	done := make(chan error, 1)
	go func() {
		done <- guard.Do(func() (err error) {
			contents, err = s.decode(readOrder)
			return err
		})
	}()
	select {
	case err := <-done:
		return contents, err
	case <-ctx.Done():
		return Contents{}, ctx.Err()
	}
}

func (s Source) decode(readOrder orderReader) (c Contents, err error) {
	name, stream := cmp.Or(s.Name, s.Path), s.Stream
	if stream == nil {
		file, err := os.Open(s.Path)
		if err != nil {
			return c, cannotRead(s.Path, err)
		}
		defer file.Close()
		stream = file
	}
	sum := sha256.New()
	stream = io.TeeReader(stream, sum)
	const telling = 16 << 20 // bytes; a result that a tool has sorted has its plan at the saw before any field that tells
	start, err := io.ReadAll(io.LimitReader(stream, telling))
	if err != nil {
		return c, cannotRead(name, err)
	}
	var content io.Reader = bytes.NewReader(start)
	if len(start) == telling { // a keyboard that has ended must not be asked again
		content = io.MultiReader(content, stream)
	}
	if isResult(start) {
		c.AsRead, err = decodeResult(name, content)
	} else {
		c.Order, err = readOrder(name, content)
	}
	for _, job := range c.AsRead {
		c.Results = append(c.Results, job.withoutClaims())
	}
	c.Digest = digest(sum)
	return c, err
}

func cannotRead(name string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot read %s: %w", name, err)
}

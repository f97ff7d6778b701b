// The race detector would take half a minute over so many bytes, so "make test" runs this without it.

//go:build !race

package store

import (
	"bytes"
	"io"
	"testing"
)

func TestAResultOfAnySizeIsRead(t *testing.T) {
	data, _ := fixture(t)
	const copies, megabytes = 130, 4 // past half a gigabyte
	blank := bytes.Repeat([]byte(" "), megabytes<<20)
	var parts []io.Reader
	for range copies {
		parts = append(parts, bytes.NewReader(data), bytes.NewReader(blank))
	}
	if jobs, err := (Source{Stream: io.MultiReader(parts...)}).Results(t.Context()); err != nil || len(jobs) != 2*copies {
		t.Errorf("got %d jobs, %v", len(jobs), err)
	}
}

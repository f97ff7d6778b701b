// The race detector would take half a minute over so many bytes, so "make test" runs this without it.

//go:build !race

package store

import (
	"bytes"
	"io"
	"strings"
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

func TestAJSONOrderOfAnySizeIsReadJobByJob(t *testing.T) {
	const job = `{"items": [{"length": 1, "demand": 1}]}`
	blank := strings.Repeat(" ", 17<<20)
	large := "[" + job + "," + blank + job + "," + blank + job
	if got, err := (Source{Stream: strings.NewReader(large + "]")}).Read(t.Context()); err != nil || len(got.Order.Jobs) != 3 {
		t.Errorf("got %d jobs, %v", len(got.Order.Jobs), err)
	}
	for want, order := range map[string]string{
		"ends too soon":                                    large,
		"instance 4: the JSON is broken":                   large + ",,",
		"more follows its array":                           large + "]" + job,
		"limit of 1000 materials":                          strings.Repeat(job, 1<<20),
		"instance 2: it is larger than the limit of 32 MB": job + "{" + blank + blank + "}",
	} {
		if _, err := (Source{Stream: strings.NewReader(order)}).Read(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

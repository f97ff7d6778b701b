// The race detector would take half a minute over so many bytes, so "make test" runs this without it.

//go:build !race

package store

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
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
	const jobs, items, labelSize = 9, 200, 20_000 // 36 MB
	item := instances.Item{Label: strings.Repeat("x", labelSize), Length: instances.Whole, Demand: 1}
	var order bytes.Buffer
	if err := instances.Write(&order, slices.Repeat([]instances.Instance{{Items: slices.Repeat([]instances.Item{item}, items)}}, jobs)...); err != nil {
		t.Fatal(err)
	}
	whole := order.String()
	if got, err := (Source{Stream: &order}).Read(t.Context()); err != nil || len(got.Order.Jobs) != jobs || len(got.Order.Jobs[jobs-1].Items) != items {
		t.Errorf("got %d jobs, %v", len(got.Order.Jobs), err)
	}
	const small = `{"items": [{"length": 1, "demand": 1}]}`
	for want, parts := range map[string][]io.Reader{
		"ends too soon": {strings.NewReader(strings.TrimSuffix(whole, "]\n"))},
		"instance 2: it is larger than the limit of 32 MB": {strings.NewReader(small + `{"name": "`), strings.NewReader(strings.Repeat("x", 40<<20))},
		"limit of 1000 materials":                          {strings.NewReader(strings.Repeat(small, 1<<20))},
		"instance 2: the JSON is broken":                   {strings.NewReader("[" + small + ",,"), strings.NewReader(whole)},
	} {
		if _, err := (Source{Stream: io.MultiReader(parts...)}).Read(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

package store

import (
	"bytes"
	"context"
	"strings"
	"testing"
	"time"
	"unicode"

	"sawfront/instances"
	"sawfront/solve"
)

// FuzzSavedResult starts from results with all that version 2 adds. Whatever opens must be saved the same ever after,
// and whatever does not must be refused in words that are safe for a terminal.
func FuzzSavedResult(f *testing.F) {
	old, _ := fixture(f)
	f.Add(old)
	for _, order := range []string{
		`{"capacity": 2, "min_offcut": {"length": 2}, "items": [{"length": 4, "demand": 3}],
		  "stocks": [{"length": 9, "price": 1.5}, {"label": "Offcut", "length": 5, "price": 0, "count": 1}]}`,
		`{"capacity": 2, "stages": 3, "kerf": 0.5, "edge_thickness": 0.1, "max_surplus": 1, "stock": {"length": 9, "width": 7},
		  "items": [{"length": 4, "width": 3, "demand": 2, "edges": ["ABS", "", "", ""]}, {"length": 4, "width": 7, "demand": 1}]}`,
	} {
		read, err := instances.Read("", strings.NewReader(order), instances.ReadOptions{})
		if err != nil {
			f.Fatal(err)
		}
		result, err := solve.Run(context.Background(), read.Jobs[0], solve.Options{Time: time.Second}, nil)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(encoded(f, []Job{{Result: result, Chosen: result.Front[0].Point, Cycle: 1}}))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		jobs, err := decode("fuzz", data)
		if err != nil {
			if strings.ContainsFunc(err.Error(), unicode.IsControl) {
				t.Fatalf("%q is not one printable line", err)
			}
			return
		}
		saved := encoded(t, jobs)
		if jobs, err = decode("saved again", saved); err != nil || !bytes.Equal(encoded(t, jobs), saved) {
			t.Fatalf("%s did not come back: %v", saved, err)
		}
	})
}

func encoded(tb testing.TB, jobs []Job) []byte {
	tb.Helper()
	var saved bytes.Buffer
	if err := Encode(&saved, jobs); err != nil {
		tb.Fatal(err)
	}
	return saved.Bytes()
}

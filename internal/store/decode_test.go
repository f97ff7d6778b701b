package store

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// version1 must stay readable for good: add a fixture for a new version, and leave this one as it is.
const version1 = "testdata/version1.json"

func decode(name string, data []byte) ([]Job, error) {
	return Source{Name: name, Stream: bytes.NewReader(data)}.Results(context.Background())
}

func fixture(tb testing.TB) ([]byte, []Job) {
	tb.Helper()
	data, err := os.ReadFile(version1)
	if err != nil {
		tb.Fatal(err)
	}
	jobs, err := decode(version1, data)
	if err != nil {
		tb.Fatal(err)
	}
	return data, jobs
}

func TestVersion1OpensWhereItWasLeft(t *testing.T) {
	jobs, err := Source{Path: version1}.Results(t.Context())
	if err != nil || len(jobs) != 2 {
		t.Fatalf("got %d jobs, %v", len(jobs), err)
	}
	bars, panels := jobs[0], jobs[1]
	if want := []plan.Point{{Objects: 4, Cycles: 1}, {Objects: 3, Cycles: 2}}; !slices.Equal(bars.Front.Points(), want) {
		t.Errorf("front %v, want %v", bars.Front.Points(), want)
	}
	if index, ok := bars.ChosenPlan(); !ok || index != 1 || bars.Cycle != 2 {
		t.Errorf("plan %d (%t), cycle %d; want the second cycle of the second plan", index, ok, bars.Cycle)
	}
	if bars.Prices != (shop.Prices{Object: 12, Cycle: 5}) {
		t.Errorf("prices %+v", bars.Prices)
	}
	o := bars.Options()
	if o.Method != solve.FPA || o.Zeta != 0.1 || o.Time != 2500*time.Millisecond || o.Seed != 7 {
		t.Errorf("options %+v", o)
	}
	if _, chosen := panels.ChosenPlan(); chosen || panels.Instance.Items[0].Label != "Siège" {
		t.Errorf("second job %+v", panels)
	}
}

func TestProofsAreOnlyClaims(t *testing.T) {
	_, jobs := fixture(t)
	job := jobs[0]
	proven := slices.ContainsFunc(job.Front, func(p plan.Plan) bool { return p.Proven })
	if proven || len(job.Bounds) > 0 || job.Complete() || job.Claimed != 2 {
		t.Errorf("proven %t, bounds %v, %d claims; want two claims and nothing else", proven, job.Bounds, job.Claimed)
	}
}

func TestEditsAreFoundOut(t *testing.T) {
	data, _ := fixture(t)
	for _, c := range []struct{ from, to, want string }{
		{`"version": 1`, `"version": 3, "future": []`, "update Sawfront"},
		{`"version": 1,`, ``, "no version"},
		{`"version": 1`, `"version": "one"`, `"version" cannot be a string`},
		{`"demand": 4`, `"demand": 5`, "4 made, 5 ordered"},
		{`"kerf": 3.2`, `"kerf": 3.3`, "overlaps"},
		{`"x": 616.4`, `"x": 691`, "runs past"},
		{`"item": 1`, `"item": 9`, "names no item"},
		{`"length": 1000`, `"length": 400`, "its order"},
		{`"capacity": 4, "method"`, `"capacity": 5, "method"`, "capacity is 5"},
		{`{"objects": 3, "cycles": 2, "proven"`, `{"objects": 2, "cycles": 2, "proven"`, "add up to 3"},
		{`[{"objects": 4, "cycles": 1},`, `[{"objects": 5, "cycles": 1},`, "rule out its own plan 1"},
		{`{"objects": 3, "cycles": 2}],`, `{"objects": 2, "cycles": 2}],`, "plan 2 is called proven"},
		{`{"objects": 3, "cycles": 2}],`, `{"objects": 5, "cycles": 2}],`, "bounds are out of order"},
		{`"chosen": {"objects": 3`, `"chosen": {"objects": 2`, "chosen plan"},
		{`"cycle": 2,`, `"cycle": 3,`, "operator's cycle is 3"},
		{`"object": 12`, `"object": -12`, "price"},
		{`"zeta": 0.1`, `"zeta": 1`, "zeta"},
		{`"prices"`, `"prizes"`, `unknown field "prizes"`},
		{`"columns": 3,`, `"columns": 3`, "at byte"},
		{`"demand": 8`, `"demand": 7`, "result 2"},
	} {
		edited := bytes.Replace(data, []byte(c.from), []byte(c.to), 1)
		_, err := decode("edited.json", edited)
		if err == nil || !strings.Contains(err.Error(), c.want) || !strings.HasPrefix(err.Error(), "edited.json") {
			t.Errorf("%s for %s: got %v, want the file's name and %q", c.to, c.from, err, c.want)
		}
	}
}

func TestACutFileIsNeverReadAsWhole(t *testing.T) {
	data, _ := fixture(t)
	first := data[:bytes.Index(data, []byte("\n}\n"))+2]
	for n := bytes.IndexByte(first, ':'); n < len(first); n++ {
		if _, err := decode("cut.json", first[:n]); err == nil || !strings.Contains(err.Error(), "ends too soon") {
			t.Fatalf("the first %d bytes: got %v", n, err)
		}
	}
}

func TestWindowsEncodingsAreRead(t *testing.T) {
	data, want := fixture(t)
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(data)
	if err != nil {
		t.Fatal(err)
	}
	for name, saved := range map[string][]byte{
		"UTF-16":   utf16,
		"BOM":      append([]byte("\uFEFF"), data...),
		"newlines": bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n")),
	} {
		if got, err := decode(version1, saved); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: read differently, %v", name, err)
		}
	}
}

func TestOrdersAreNotResults(t *testing.T) {
	for _, order := range []string{
		"length,quantity\n100,2\n", `[{"items": []}]`, `{"name": "front", "stock": {"length": 9}}`, `{"version": 1, "items": []}`,
	} {
		if _, err := decode("order", []byte(order)); err == nil || !strings.Contains(err.Error(), "not a saved result") {
			t.Errorf("%q: got %v", order, err)
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestAnEndlessStreamIsRefused(t *testing.T) {
	if _, err := (Source{Name: "pipe", Stream: endless{}}).Read(t.Context()); err == nil || !strings.Contains(err.Error(), "limit of 32 MB") {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	data, _ := fixture(f)
	f.Add(data)
	f.Fuzz(func(t *testing.T, data []byte) {
		jobs, err := decode("fuzz", data)
		if err != nil {
			return
		}
		var saved bytes.Buffer
		if err := Encode(&saved, jobs); err != nil {
			t.Fatal(err)
		}
		if _, err := decode("saved again", saved.Bytes()); err != nil {
			t.Fatal(err)
		}
	})
}

func TestAJobWithNoPlanIsCheckedAsAnOrderIs(t *testing.T) {
	const job = `{"version": 1, "instance": {"items": []%s}, "capacity": 0, "front": []%s}`
	if jobs, err := decode("new.json", fmt.Appendf(nil, job, "", "")); err != nil || len(jobs) != 1 {
		t.Errorf("got %v, %v", jobs, err)
	}
	for want, fields := range map[string][]any{
		"the unit":         {`, "unit": "\u001b[2J"`, ""},
		"chosen plan":      {"", `, "chosen": {"objects": 1, "cycles": 1}`},
		"operator's cycle": {"", `, "at_saw": {"version": 1}`},
	} {
		if _, err := decode("edited.json", fmt.Appendf(nil, job, fields...)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", fields, err, want)
		}
	}
}

func TestThePlanAtTheSawIsVerifiedToo(t *testing.T) {
	_, jobs := fixture(t)
	jobs[1].AtSaw = &jobs[0]
	var saved bytes.Buffer
	if err := Encode(&saved, jobs[1:]); err != nil {
		t.Fatal(err)
	}
	if got, err := decode("saved", saved.Bytes()); err != nil || got[0].AtSaw.Cycle != 2 {
		t.Errorf("got %+v, %v", got, err)
	}
	_, err := decode("edited", bytes.Replace(saved.Bytes(), []byte(`"demand":4`), []byte(`"demand":5`), 1))
	if err == nil || !strings.Contains(err.Error(), "the plan at the saw") {
		t.Errorf("got %v", err)
	}
}

func TestAnOrderThatCouldNotBeReadIsNotWritten(t *testing.T) {
	_, jobs := fixture(t)
	var written bytes.Buffer
	err := EncodeOrder(&written, slices.Repeat([]instances.Instance{jobs[0].Instance}, 1001)...)
	if err == nil || !strings.Contains(err.Error(), "limit of 1000") || written.Len() > 0 {
		t.Errorf("got %v after %d bytes", err, written.Len())
	}
}

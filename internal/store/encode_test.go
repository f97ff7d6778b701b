package store

import (
	"bytes"
	"encoding/json"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sawfront/solve"
	"sawfront/solve/plan"
)

func TestEncodeAgreesWithEncodingJSON(t *testing.T) {
	_, jobs := fixture(t)
	for _, job := range jobs {
		job.Bounds = job.Front.Points()
		var ours bytes.Buffer
		if err := Encode(&ours, []Job{job}); err != nil {
			t.Fatal(err)
		}
		theirs, err := json.Marshal(job)
		if err != nil {
			t.Fatal(err)
		}
		var got, want any
		if json.Unmarshal(ours.Bytes(), &got) != nil || json.Unmarshal(theirs, &want) != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got  %swant %s", &ours, theirs)
		}
		if lines := bytes.Count(ours.Bytes(), []byte("\n")); lines != 1 {
			t.Errorf("a job takes %d lines", lines)
		}
	}
}

func TestSavedJobsComeBack(t *testing.T) {
	_, want := fixture(t)
	var saved bytes.Buffer
	if err := EncodeChecked(&saved, want); err != nil {
		t.Fatal(err)
	}
	got, err := decode(version1, saved.Bytes())
	for i := range want {
		want[i].Claimed = 0 // claims are not passed on
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func TestWhatCouldNotBeOpenedIsNotWritten(t *testing.T) {
	_, jobs := fixture(t)
	jobs[1].Cycle = 99
	var saved bytes.Buffer
	if err := EncodeChecked(&saved, jobs); err == nil || !strings.Contains(err.Error(), "cycle is 99") || saved.Len() > 0 {
		t.Errorf("got %v after %d bytes", err, saved.Len())
	}
}

func BenchmarkEncode(b *testing.B) {
	_, jobs := fixture(b)
	job, p := jobs[1], jobs[1].Front[0]
	p.Patterns[0].Pieces = slices.Repeat(p.Patterns[0].Pieces, 25)
	p.Patterns = slices.Repeat(p.Patterns, 100)
	job.Front = slices.Repeat(plan.Front{p}, 100) // half a million pieces
	for b.Loop() {
		if err := Encode(io.Discard, []Job{job}); err != nil {
			b.Fatal(err)
		}
	}
}

func TestOnlyFormsThatTheFirstReleaseRefusesAreVersion2(t *testing.T) {
	_, jobs := fixture(t)
	plain, atSaw, recovered := jobs[1], jobs[1], jobs[1]
	atSaw.AtSaw, recovered.Origin.Name = &jobs[0], "stools"
	unplanned := Job{Result: solve.Result{Version: 1, Instance: plain.Instance, Capacity: plain.Capacity}}
	plain.Version = 2 // as it is read from a recovery file
	var saved bytes.Buffer
	if err := Encode(&saved, []Job{plain, atSaw, recovered, unplanned}); err != nil {
		t.Fatal(err)
	}
	again, err := decode("saved", saved.Bytes())
	var versions []int
	for _, job := range again {
		versions = append(versions, job.Version)
	}
	if err != nil || !slices.Equal(versions, []int{1, 2, 2, 2}) {
		t.Errorf("got the versions %v, %v", versions, err)
	}
}

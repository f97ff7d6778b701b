package study

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// record is what a study keeps of one finished run.
type record struct {
	Seconds     float64      `json:"seconds"`
	Subproblems int          `json:"subproblems"`
	Iterations  int          `json:"iterations"`
	TimedOut    int          `json:"timed_out"`
	Columns     int          `json:"columns"`
	Front       []plan.Point `json:"front"`
	History     []sighting   `json:"history"` // every point that was seen on the front, the earliest first
}

type sighting struct {
	plan.Point
	At float64 `json:"at"`
}

// measure makes a run.
func measure(ctx context.Context, in instances.Instance, options solve.Options) (record, error) {
	var r record
	seen := map[plan.Point]bool{}
	note := func(front plan.Front) {
		for _, p := range front {
			if !seen[p.Point] {
				seen[p.Point], r.History = true, append(r.History, sighting{p.Point, p.FoundAt})
			}
		}
	}
	updates, watched := make(chan solve.Update), make(chan struct{})
	go func() {
		defer close(watched)
		for update := range updates {
			note(update.Front)
		}
	}()
	result, err := solve.Run(ctx, in, options, updates)
	close(updates)
	<-watched
	if err == nil && len(result.Front) == 0 {
		err = errors.New("no plan was found; give a longer --time")
	}
	note(result.Front)
	slices.SortStableFunc(r.History, func(a, b sighting) int { return cmp.Compare(a.At, b.At) })
	r.Seconds, r.Subproblems, r.Iterations = result.Seconds, result.Subproblems, result.Iterations
	r.TimedOut, r.Columns, r.Front = result.TimedOut, result.Columns, result.Front.Points()
	return r, err
}

// result returns as much of the run's result as the metrics need.
func (r record) result() solve.Result {
	result := solve.Result{Seconds: r.Seconds, Subproblems: r.Subproblems}
	for _, point := range r.Front {
		result.Front = append(result.Front, plan.Plan{Point: point})
	}
	return result
}

// coveredAt returns the second from which the run covered all the points, and false if it never did.
// A plan that was beaten between two updates goes unseen, so the time may err late, never early.
func (r record) coveredAt(points []plan.Point) (seconds float64, covered bool) {
	for _, point := range points {
		first := slices.IndexFunc(r.History, func(s sighting) bool { return s.Covers(point) })
		if first < 0 {
			return 0, false
		}
		seconds = max(seconds, r.History[first].At)
	}
	return seconds, true
}

// recordName ends in a hash of all that the run depends on, so a run is resumed only for the very same question.
func recordName(t *trial, v variant, options solve.Options) (string, error) {
	question, err := json.Marshal([]any{t.instance, v, store.SettingsOf(options)})
	hash := sha256.Sum256(question)
	return fmt.Sprintf("%s-%s-%x.json", t.fileName(), strings.ReplaceAll(v.String(), " ", "-"), hash[:6]), err
}

func loadRecord(path string) (r record, found bool, err error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return r, false, nil
	}
	if err == nil && (json.Unmarshal(data, &r) != nil || len(r.Front) == 0) {
		err = fmt.Errorf("%s is damaged; delete it, and that run is made again", path)
	}
	return r, err == nil, err
}

func (r record) save(path string) error {
	return store.WriteFile(context.Background(), path, false, func(w io.Writer) error { return json.NewEncoder(w).Encode(r) })
}

package desk

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"sawfront/internal/store"
	"sawfront/solve"
)

// released holds files as the first release wrote them. They must open for good: add to them, and never change one.
const released = "testdata/released"

func text(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return string(content)
}

func TestReleasedOrdersOpenWhole(t *testing.T) {
	for _, name := range []string{"cabinets.json", "generated.json"} { // by the explorer, and by generate
		d := newDesk(t, solve.Run)
		path, again := filepath.Join(released, name), filepath.Join(t.TempDir(), name)
		d.Open(read(t, d, store.Source{Path: path}))
		draft, err := d.OrderDraft()
		must(t, err)
		if must(t, draft.Write(again, false)); text(t, again) != text(t, path) {
			t.Errorf("%s came back as\n%s", name, text(t, again))
		}
	}
}

func TestReleasedResultsOpenWhole(t *testing.T) {
	for _, name := range []string{"cabinets-result.json", "what-if.json"} { // by the explorer, and by solve
		path := filepath.Join(released, name)
		var again strings.Builder
		must(t, store.Encode(&again, Records(read(t, newDesk(t, solve.Run), store.Source{Path: path}).Jobs)))
		if got, want := withoutClaims(t, again.String()), withoutClaims(t, text(t, path)); len(want) != 2 || !reflect.DeepEqual(got, want) {
			t.Errorf("%s came back as\n%s", name, &again)
		}
	}
}

// withoutClaims returns all that a result says, except what a file cannot prove.
func withoutClaims(t *testing.T, result string) (jobs []map[string]any) {
	for line := range strings.Lines(result) {
		var job map[string]any
		must(t, json.Unmarshal([]byte(line), &job))
		delete(job, "bounds")
		for _, p := range job["front"].([]any) {
			delete(p.(map[string]any), "proven")
		}
		jobs = append(jobs, job)
	}
	return jobs
}

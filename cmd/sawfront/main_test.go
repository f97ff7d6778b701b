package main

import (
	"context"
	"io"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

// stools has two plans, which can be checked on paper. A leg and a rail from each of 4 bars take one cycle.
// Two bars of legs and one of rails take two.
const stools = `{"name": "stools", "stock": {"length": 1000}, "capacity": 4, "kerf": 3,
	"items": [{"label": "Leg", "length": 450, "demand": 4}, {"label": "Rail", "length": 300, "demand": 3}]}`

// outcome is what a command line left behind.
type outcome struct {
	status         int
	stdout, stderr string
}

// sawfront runs a command line in this process, with the stools on standard input.
func sawfront(ctx context.Context, line string) outcome {
	return piped(ctx, strings.NewReader(stools), line)
}

func piped(ctx context.Context, stdin io.Reader, line string) outcome {
	var stdout, stderr strings.Builder
	status := run(ctx, strings.Fields(line), stdin, &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

// succeed returns the output of a command line that must work.
func succeed(t *testing.T, line string) string {
	t.Helper()
	o := sawfront(t.Context(), line)
	if o.status != exitDone {
		t.Fatalf("%s: status %d, %s", line, o.status, o.stderr)
	}
	return o.stdout
}

// inFolder moves the test into a new folder that holds the given files, by name. Recovery files go to another.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func content(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// wantWords fails unless the text holds each phrase, however its words are spaced.
func wantWords(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), phrase) {
			t.Errorf("no %q in:\n%s", phrase, text)
		}
	}
}

func TestFaultsGetOneMessageAndTheirStatus(t *testing.T) {
	inFolder(t, map[string]string{
		"parts.csv":    "label,length,quantity\nLeg,450,4\n",
		"negative.csv": "label,length,quantity\nLeg,-450,4\n",
		"broken.json":  stools[:40],
		"unknown.json": strings.Replace(stools, "kerf", "kref", 1),
		"escape.json":  strings.Replace(stools, "Leg", `\u001b[2J`, 1),
	})
	succeed(t, "solve - --effort 1 -o result.json")
	for _, c := range []struct {
		line   string
		status int
		want   string
	}{
		{"parts.csv", exitUsage, "sawfront solve parts.csv"},
		{"slove parts.csv", exitUsage, "did you mean solve?"},
		{"parts.csv --example wardrobes", exitUsage, "not both"},
		{"solve", exitUsage, "name a FILE"},
		{"solve a b", exitUsage, `unexpected argument "b"`},
		{"solve - --colour", exitUsage, "unknown flag"},
		{"solve - --zeta 1", exitUsage, "between 0 and 1"},
		{"solve - --zeta 0", exitUsage, "between 0 and 1"},
		{"solve - --method best", exitUsage, "method"},
		{"solve - --time 5", exitUsage, `--time "5" is not a time with its unit`},
		{"solve - --price 4,5", exitUsage, `--price "4,5" is not a number`},
		{"solve - -o front.xlsx", exitUsage, "front.csv"},
		{"solve - -c 4,0", exitUsage, "--capacity"},
		{"solve - --kerf wide", exitUsage, "--kerf"},
		{"solve - --price -1", exitUsage, "price"},
		{"solve - --format xml", exitUsage, "table, json or csv"},
		{"solve - -o plan.pdf", exitUsage, "export"},
		{"solve --example chairs", exitUsage, "wardrobes"},
		{"solve missing.csv", exitFailure, "cannot read missing.csv"},
		{"solve parts.csv -c 4", exitFailure, "--stock"},
		{"solve parts.csv -c 4 --stock 400", exitFailure, "Leg"},
		{"solve negative.csv -c 4 --stock 1000", exitFailure, "row 2"},
		{"solve broken.json", exitFailure, "broken.json"},
		{"solve unknown.json", exitFailure, "kref"},
		{"solve escape.json --stock 400", exitFailure, "[2J"},
		{"solve - -o result.json", exitFailure, "--force"},
		{"solve - -o missing/result.json", exitFailure, "the folder missing does not exist"},
		{"check", exitUsage, "a file is missing"},
		{"check parts.csv", exitFailure, "not a saved result"},
		{"export result.json", exitUsage, "--cycles with a number from 1 to 2"},
		{"export result.json --cycles 2 -o plan.doc", exitUsage, ".pdf, .svg, .csv or .txt"},
		{"export result.json --cycles 2 --paper a3", exitUsage, "a4 or letter"},
		{"export result.json --cycles 2 -o parts.csv", exitFailure, "--force"},
		{"export result.json --cycles 2 --material Oak", exitFailure, `"stools"`},
		{"generate", exitUsage, "bars or panels"},
		{"generate bars --items 0", exitUsage, "--items"},
		{"generate panels --size big", exitUsage, "25-100"},
	} {
		o := sawfront(t.Context(), c.line)
		message, _, _ := strings.Cut(o.stderr, "\nSee '")
		message = message[max(0, strings.LastIndex(message, "sawfront: ")):] // notes on the columns may come first
		if o.status != c.status || !strings.Contains(message, c.want) || o.stdout != "" || strings.Contains(o.stderr, "\x1b") {
			t.Errorf("%s: got %+v, want status %d and %q", c.line, o, c.status, c.want)
		}
	}
}

func TestEveryCommandsHelpHasExamples(t *testing.T) {
	var visit func(cmd *cobra.Command)
	visit = func(cmd *cobra.Command) {
		help := succeed(t, strings.TrimPrefix(cmd.CommandPath(), "sawfront")+" --help")
		wantWords(t, help, "Examples: sawfront")
		for _, sub := range cmd.Commands() {
			visit(sub)
		}
	}
	visit(newRootCommand())
}

func TestVersionAndCompletion(t *testing.T) {
	wantWords(t, succeed(t, "--version"), "sawfront version ")
	wantWords(t, succeed(t, "completion bash"), "__start_sawfront")
	wantWords(t, succeed(t, "__complete solve --method a"), "auto", "awt")
}

func TestGenerateBarsFollowsCUTGEN1(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "generate bars --seed 1994 --items 10 --stock 1000 --v1 0.375 --v2 0.625 --demand 50 -o bars.json")
	in := solved(t, "bars.json -c 7")[0].Instance
	var items []string
	for _, item := range in.Items {
		items = append(items, item.Length.String()+"x"+strconv.Itoa(item.Demand))
	}
	const want = "577x63 570x64 544x85 539x84 526x54 512x20 504x24 459x31 446x48 378x27"
	if got := strings.Join(items, " "); got != want || in.Stock.Length.String() != "1000" {
		t.Errorf("got %s from %v", got, in.Stock.Length)
	}
}

func TestGeneratedPanelsCanBeSolved(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "generate panels --seed 3 --items 4 --stock 150 --demand 1-3 --count 2 -o panels.json")
	jobs := solved(t, "panels.json -c 5")
	if len(jobs) != 2 || len(jobs[1].Instance.Items) != 4 || jobs[1].Instance.Stock.Width.String() != "150" {
		t.Errorf("got %+v", jobs)
	}
}

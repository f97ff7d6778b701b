package instances

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"sawfront/instances/internal/grid"
	"sawfront/internal/remedy"
)

// summary writes jobs compactly: "Oak, 18 mm [mm]: Door 716 × 396.5 *8 fixed; Rail 764 × 100 *16 | ...".
func summary(jobs []Instance) string {
	var all []string
	for _, in := range jobs {
		var items []string
		for _, item := range in.Items {
			text := strings.TrimSpace(fmt.Sprintf("%s %s *%d", item.Label, in.FormatSize(item.Length, item.Width), item.Demand))
			if item.Fixed {
				text += " fixed"
			}
			if item.Edges != [4]string{} {
				text += " <" + strings.Join(item.Edges[:], ",") + ">"
			}
			items = append(items, text)
		}
		in.Name = ""
		head := in.Title()
		if in.Unit != "" {
			head = strings.TrimSpace(head + " [" + string(in.Unit) + "]")
		}
		all = append(all, strings.TrimPrefix(head+": "+strings.Join(items, "; "), ": "))
	}
	return strings.Join(all, " | ")
}

// A readCase states what a file gives: either jobs, or an error.
type readCase struct {
	name, file string
	options    ReadOptions
	rack       string
	want       string // the summary of the jobs
	stocks     string // their stockSummary; with it, want may be left out
	note       string // part of a note
	warning    string // part of a warning; without it there must be none
	err        string // part of the error
}

func stock(size string) ReadOptions { return ReadOptions{Overrides: Overrides{Stock: size}} }

func (c readCase) read() (_ Order, err error) {
	if c.rack != "" {
		if c.options.Rack, err = ReadRack("rack.csv", strings.NewReader(c.rack), c.options); err != nil {
			return Order{}, err
		}
	}
	return Read("parts.csv", strings.NewReader(c.file), c.options)
}

func (c readCase) check(t *testing.T) {
	t.Helper()
	order, err := c.read()
	checkWording(t, err)
	if c.err != "" || err != nil {
		if c.err == "" || err == nil || !strings.Contains(err.Error(), c.err) {
			t.Fatalf("got %q and the error %v; want the error %q", summary(order.Jobs), err, c.err)
		}
		return
	}
	if got := summary(order.Jobs); got != c.want && (c.want != "" || c.stocks == "") {
		t.Errorf("got  %s\nwant %s", got, c.want)
	}
	if got := stockSummary(order.Jobs); c.stocks != "" && got != c.stocks {
		t.Errorf("got  the stocks %s\nwant the stocks %s", got, c.stocks)
	}
	said := map[bool]string{}
	for _, note := range order.Notes {
		checkWording(t, note.Cause)
		said[note.Warning] += note.Text + "\n"
	}
	if !strings.Contains(said[false], c.note) {
		t.Errorf("the notes lack %q:\n%s", c.note, said[false])
	}
	if !strings.Contains(said[true], c.warning) || c.warning == "" && said[true] != "" {
		t.Errorf("want the warning %q, got:\n%s", c.warning, said[true])
	}
}

// fieldNames words settings as a face without flags would.
type fieldNames struct{}

func (fieldNames) Name(s remedy.Setting) string  { return "the " + string(s) }
func (fieldNames) Advise(r remedy.Remedy) string { return string(r.Way) + " the " + string(r.Setting) }

var flagName = regexp.MustCompile(`--[a-z]`)

// checkWording fails if a message has a flag in its text, and not as a value.
func checkWording(t *testing.T, err error) {
	t.Helper()
	if err != nil && flagName.MatchString(remedy.Word(err, fieldNames{})) {
		t.Errorf("another face would say: %s", remedy.Word(err, fieldNames{}))
	}
}

func checkAll(t *testing.T, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, c.check)
	}
}

func TestReadRefusesWhatIsNoOrder(t *testing.T) {
	checkAll(t, []readCase{
		{name: "empty", file: " \n\n", err: "parts.csv: it is empty"},
		{name: "header alone", file: "length,qty\n", err: "no parts below the header"},
		{name: "every row skipped", file: "length,qty\n900,0\n", err: "no parts below the header; skipped row 2 (900): the quantity is 0"},
		{name: "old workbook", file: "\xd0\xcf\x11\xe0\xa1\xb1", err: "old .xls workbook"},
		{name: "PDF", file: "%PDF-1.7\n", err: "it is a PDF"},
		{name: "picture", file: "\x89PNG\r\n\x1a\n\x01\x02\x03\x04\x05", err: "neither text nor"},
		{name: "cut-off workbook", file: "PK\x03\x04abc", err: "damaged workbook"},
	})
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestLimits(t *testing.T) {
	var materials strings.Builder
	for i := range maxJobs + 1 {
		fmt.Fprintf(&materials, "900,1,m%d\n", i)
	}
	checkAll(t, []readCase{
		{name: "items", file: "length,qty\n" + strings.Repeat("900,1\n", MaxItems+1), err: "past the limit of 10000"},
		{name: "rows", file: "length,qty\n" + strings.Repeat("900,1\n", 100_000), err: "limit of 50000 rows"},
		{name: "columns", file: "length,qty\n900,1" + strings.Repeat(",x", 2_000), err: "limit of 1000 columns"},
		{name: "cell", file: "length,qty,note\n900,1," + strings.Repeat("x", 40_000), err: "row 2 is past the limit of 32 kB"},
		{name: "materials", file: "length,qty,material\n" + materials.String(), err: "limit of 1000 materials"},
		{name: "demand", file: "length,qty\n900,10000001", err: "row 2: the part (900) has the demand 10000001"},
		{name: "size", file: "length,qty\n10000001,1", err: "at most 10000000"},
		{name: "size past an int64", file: "length,qty\n99999999999999999999,1", err: "is past the limit of 10000000"},
		{name: "at the limits", file: "length,qty\n10000000,10000000", want: "10000000 *10000000"},
	})
	if _, err := Read("pipe", endless{}, ReadOptions{}); err == nil || !strings.Contains(err.Error(), "limit of 32 MB") {
		t.Errorf("an endless stream gave %v", err)
	}
}

func TestMalformedOptionsAreUsageErrors(t *testing.T) {
	for flag, all := range map[string][]ReadOptions{
		"map":         {{Map: "length"}, {Map: "girth=2"}, {Map: "length=0"}, {Map: "qty=1,quantity=2"}},
		"decimal":     {{Decimal: "semicolon"}},
		"stock":       {stock("1x2x3"), stock("big"), stock("0x5"), stock("2,750x1,850")},
		"capacity":    {{Overrides: Overrides{Capacity: "0"}}},
		"kerf":        {{Overrides: Overrides{Kerf: "-1"}}},
		"unit":        {{Overrides: Overrides{Unit: "ft"}}},
		"max-surplus": {{Overrides: Overrides{MaxSurplus: "2.5%"}}},
	} {
		for _, options := range all {
			if err, ok := errors.AsType[*OptionError](options.Check()); !ok || err.Flag != flag {
				t.Errorf("%+v gave %v; want a fault in --%s", options, options.Check(), flag)
			}
			checkWording(t, options.Check())
		}
	}
}

func BenchmarkReadTheMostRows(b *testing.B) {
	var file strings.Builder
	file.WriteString("Name;Length (mm);Width (mm);Qty;Material;Grain\n")
	for i := range grid.MaxRows - 1 {
		fmt.Fprintf(&file, "Part %d;%d;%d,5;%d;Oak %d;yes\n", i, 300+i%900, 100+i%400, 1+i%9, i%20)
	}
	for b.Loop() {
		if _, err := Read("", strings.NewReader(file.String()), ReadOptions{}); err != nil {
			b.Fatal(err)
		}
	}
}

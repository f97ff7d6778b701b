package report

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve/plan"
)

// Sheets are what the shop floor gets of one plan: a summary, then each pattern with its cuts and cycles.
type Sheets struct {
	Instance instances.Instance
	Plan     plan.Plan
	Paper    Paper // for PDF; default A4
}

// Paper is a page size.
type Paper string

// The page sizes.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Format is a kind of file for sheets, named by its extension.
type Format string

// The formats.
const (
	PDF  Format = "pdf"
	SVG  Format = "svg"
	CSV  Format = "csv"
	Text Format = "txt"
)

// FormatOf returns the format that a file's extension stands for.
func FormatOf(path string) (Format, error) {
	switch format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))); format {
	case PDF, SVG, CSV, Text:
		return format, nil
	}
	return "", fmt.Errorf("%s: the name must end in .pdf, .svg, .csv or .txt, which picks the format", path)
}

// Export writes the sheets to a file in the format of its extension, as store.WriteFile does: an error that
// matches fs.ErrExist means that the file is there and overwrite was not set.
func (s Sheets) Export(path string, overwrite bool) error {
	format, err := FormatOf(path)
	if err != nil {
		return err
	}
	return store.WriteFile(path, overwrite, func(w io.Writer) error { return s.Write(w, format) })
}

// Write verifies the plan and writes its sheets.
func (s Sheets) Write(w io.Writer, format Format) error {
	if err := s.Plan.Verify(s.Instance); err != nil {
		return fmt.Errorf("the plan cannot be cut: %w", err)
	}
	switch format {
	case PDF:
		return s.writePDF(w)
	case SVG:
		return s.writeSVG(w)
	case CSV:
		return s.writeCSV(w)
	case Text:
		return s.writeText(w)
	}
	return fmt.Errorf("there is no format %q", format)
}

func (s Sheets) title() string {
	if text := title(s.Instance); text != "" {
		return text
	}
	return "Cutting plan"
}

func (s Sheets) totals() string { return shop.Amount(s.Instance, s.Plan.Point) }

// howToRead explains the cut list to an operator who sees it for the first time.
func (s Sheets) howToRead() []string {
	lines := []string{
		"Sizes are finished sizes, each measured from the cut before; the blade runs beyond them.",
		"In a list of cuts, 2 × 40 means two cuts of 40 each.",
	}
	if s.Instance.Trim > 0 {
		lines = append(lines, "A trim off an edge or end includes the blade. The far trim stays on the offcut.")
	}
	switch {
	case !s.Instance.IsPanel():
	case s.Instance.Stages == instances.ThreeStages:
		lines = append(lines, "The panel's length runs from left to right. Rip the strips, then cut each into pieces and sections.",
			`To turn is a quarter turn, so that the next cuts cross the last. "Recut" takes pieces off a section.`,
			`"Trim to" brings the other side of the pieces just cut down to its size.`)
	default:
		lines = append(lines, "The panel's length runs from left to right. Rip the strips, then cut each strip to length.",
			`"Trim to" brings the pieces just cut down from the strip's width to their own.`)
	}
	return lines
}

// summary returns the tables that come before the patterns.
func (s Sheets) summary() []table {
	tables := []table{s.stocks(), s.facts(), s.parts(), s.patterns(), s.offcuts()}
	return slices.DeleteFunc(tables, func(t table) bool { return len(t.rows) == 0 })
}

// stocks lists what to fetch or buy. One stock is among the facts.
func (s Sheets) stocks() table {
	in := s.Instance
	t := table{columns: []column{
		words("Fetch or buy"), numbers(capital(shop.Objects(in))), numbers("On hand"), numbers("Price"), numbers("In all"),
	}}
	if len(in.Stocks) == 0 {
		return t
	}
	for _, take := range shop.Takes(in, s.Plan) {
		var onHand, price any = "", ""
		if take.Count != nil {
			onHand = *take.Count
		}
		if shop.Priced(in) {
			price = shop.MeasureOf(in).Figure(take.Price)
		}
		t.add(stockName(in, take.Stock), take.Objects, onHand, price, shop.MeasureOf(in).Figure(take.Material().Times(take.Objects)))
	}
	return t
}

func (s Sheets) offcuts() table {
	t := table{columns: []column{words("Offcuts to keep"), numbers("Count")}}
	for _, kept := range shop.Offcuts(s.Instance, s.Plan) {
		t.add(withUnit(s.Instance, kept.Length, kept.Width), kept.Count)
	}
	return t
}

func (s Sheets) facts() table {
	in, f := s.Instance, shop.FiguresOf(s.Instance, s.Plan)
	t := table{columns: []column{words(""), words("")}}
	if len(in.Stocks) == 0 {
		t.add("Stock", withUnit(in, in.Stock.Length, in.Stock.Width))
	}
	t.add("Kerf", withUnit(in, in.Kerf, 0))
	t.add("Trim", withUnit(in, in.Trim, 0))
	t.add("Stack", fmt.Sprintf("up to %s, %.1f on average", shop.Count(in.StackLimit(), shop.Object(in)), f.AverageStack))
	t.add("Yield", percent(f.Yield))
	t.add("Waste", percent(f.Waste))
	t.add("Surplus", shop.Count(f.Surplus, "piece"))
	t.add("Largest offcut", offcut(in, f.Offcut))
	return t
}

func (s Sheets) parts() table {
	in := s.Instance
	t := table{columns: []column{
		words("Part"), numbers("Size"), words("Grain"), numbers("Ordered"), numbers("Made"), numbers("Surplus"),
	}}
	for i, made := range s.Plan.Made(in) {
		item, grain := in.Items[i], ""
		if item.Fixed && in.IsPanel() {
			grain = "fixed"
		}
		t.add(shop.Part(in, i), in.FormatSize(item.Length, item.Width), grain,
			item.Demand, made, unlessZero(made-item.Demand))
	}
	return t
}

func (s Sheets) patterns() table {
	t := table{columns: []column{
		numbers("Pattern"), words("Stock"), numbers(capital(shop.Objects(s.Instance))), numbers("Cycle numbers"),
		words("Stacks"), numbers("Waste"),
	}}
	for _, p := range s.patternSheets() {
		t.add(p.number, p.stock, p.Objects, span(p.firstCycle, p.firstCycle+p.Cycles-1), p.stacks, percent(shop.Waste(p.in, p.Pattern)))
	}
	return t
}

package report

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

const indent = "  "

// table is rows of text under headings. The same table is printed as text and drawn on a page.
type table struct {
	columns []column
	rows    [][]string
}

type column struct {
	heading string
	numeric bool // aligned to the right
}

func words(heading string) column   { return column{heading: heading} }
func numbers(heading string) column { return column{heading: heading, numeric: true} }

func (t *table) add(cells ...any) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = fmt.Sprint(cell)
	}
	t.rows = append(t.rows, row)
}

// headings returns the row of headings, and false if there are none.
func (t table) headings() ([]string, bool) {
	row := make([]string, len(t.columns))
	for i, c := range t.columns {
		row[i] = c.heading
	}
	return row, strings.Join(row, "") != ""
}

// widths returns the width of each column's widest cell, and 0 for a column with nothing under its heading.
func (t table) widths(measure func(string) float64) []float64 {
	widths := make([]float64, len(t.columns))
	for i, c := range t.columns {
		for _, row := range t.rows {
			widths[i] = max(widths[i], measure(row[i]))
		}
		if widths[i] > 0 {
			widths[i] = max(widths[i], measure(c.heading))
		}
	}
	return widths
}

// squeeze takes an excess off the widest columns of words, down to a least width, and returns what it took.
func (t table) squeeze(widths []float64, excess, least float64) (taken float64) {
	var flexible []int
	for i, c := range t.columns {
		if !c.numeric {
			flexible = append(flexible, i)
		}
	}
	slices.SortFunc(flexible, func(a, b int) int { return cmp.Compare(widths[b], widths[a]) })
	most, sum := least, 0.0
	for n, i := range flexible {
		sum += widths[i]
		most = max(most, (sum-excess)/float64(n+1))
	}
	for _, i := range flexible {
		taken, widths[i] = taken+max(0, widths[i]-most), min(widths[i], most)
	}
	return taken
}

// text aligns the table for a fixed-width font. text/tabwriter would count a wide character as one cell.
func (t table) text() string {
	widths := t.widths(func(cell string) float64 { return float64(ansi.StringWidth(cell)) })
	rows := t.rows
	if headings, ok := t.headings(); ok {
		rows = append([][]string{headings}, rows...)
	}
	var out strings.Builder
	for _, row := range rows {
		var cells []string
		for i, cell := range row {
			if widths[i] == 0 {
				continue
			}
			padding := strings.Repeat(" ", int(widths[i])-ansi.StringWidth(cell))
			if t.columns[i].numeric {
				cells = append(cells, padding+cell)
			} else {
				cells = append(cells, cell+padding)
			}
		}
		out.WriteString(strings.TrimRight(indent+strings.Join(cells, "  "), " ") + "\n")
	}
	return out.String()
}

func (t table) writeCSV(w io.Writer) error {
	headings, _ := t.headings()
	return csv.NewWriter(w).WriteAll(append([][]string{headings}, t.rows...))
}

// formulaStart finds where a spreadsheet could start a formula: at the start of a cell, or after a semicolon,
// at which spreadsheets split cells wherever the comma is the decimal mark.
var formulaStart = regexp.MustCompile(`(^|;)([\s"]*[-=+@－＝＋＠])`)

// inert marks users' text so that a spreadsheet shows it and never computes it.
func inert(text string) string { return formulaStart.ReplaceAllString(text, "$1'$2") }

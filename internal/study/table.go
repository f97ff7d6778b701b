package study

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// table is one comparison: a CSV file, and a section of the report.
type table struct {
	name, title string
	about       string   // how to read it
	findings    []string // what it comes to
	header      []string
	rows        [][]string
}

// add appends a row. Numbers with a fraction get three significant digits.
func (t *table) add(cells ...any) {
	row := make([]string, len(cells))
	for n, cell := range cells {
		switch cell := cell.(type) {
		case float64:
			row[n] = number(cell)
		case bool:
			row[n] = map[bool]string{true: "yes", false: "no"}[cell]
		default:
			row[n] = fmt.Sprint(cell)
		}
	}
	t.rows = append(t.rows, row)
}

func (t *table) find(format string, args ...any) {
	t.findings = append(t.findings, fmt.Sprintf(format, args...))
}

func number(x float64) string {
	if x == math.Round(x) {
		return strconv.FormatInt(int64(x), 10)
	}
	decimals := 2 - int(math.Floor(math.Log10(math.Abs(x))))
	return strconv.FormatFloat(x, 'f', min(max(decimals, 0), 6), 64)
}

func (t *table) writeCSV(w io.Writer) error {
	return csv.NewWriter(w).WriteAll(append([][]string{t.header}, t.rows...))
}

// markdown pads the cells, so that the table also reads well as plain text.
func (t *table) markdown() string {
	var text strings.Builder
	fmt.Fprintf(&text, "## %s\n\n%s\n\n", t.title, t.about)
	for _, finding := range t.findings {
		fmt.Fprintf(&text, "- %s\n", finding)
	}
	if len(t.findings) > 0 {
		text.WriteString("\n")
	}
	widths, words := make([]int, len(t.header)), make([]bool, len(t.header))
	for r, row := range append([][]string{t.header}, t.rows...) {
		for n, cell := range row {
			_, notNumber := strconv.ParseFloat(cell, 64)
			widths[n], words[n] = max(widths[n], utf8.RuneCountInString(cell), 3), words[n] || r > 0 && cell != "" && notNumber != nil
		}
	}
	rule := make([]string, len(widths))
	for n, width := range widths {
		if rule[n] = strings.Repeat("-", width-1) + ":"; words[n] {
			rule[n], widths[n] = strings.Repeat("-", width), -width // a negative width pads on the right
		}
	}
	for _, row := range append([][]string{t.header, rule}, t.rows...) {
		for n, cell := range row {
			fmt.Fprintf(&text, "| %*s ", widths[n], cell)
		}
		text.WriteString("|\n")
	}
	return text.String()
}

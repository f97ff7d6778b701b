package grid

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// separators are tried in this order. The comma comes late because it also marks decimals.
const separators = "\t;|, "

// sampleRows are enough to get past any title block.
const sampleRows = 100

var separatorLine = regexp.MustCompile(`^(?i)"?sep=([\t -~])"?[,;\t ]*\n`)

// Split reads delimited text. Unless a "sep=" line names the separator, it takes the one that gives
// the best header, as judged by rate, and then the most rows of one length.
//
// It does not use encoding/csv, which either refuses an inch mark or lets it swallow the rows that follow.
func Split(text string, rate func(Row) int) (Table, error) {
	if hint := separatorLine.FindStringSubmatch(text); hint != nil {
		return scanner{rest: text[len(hint[0]):], separator: hint[1][0], line: 2}.table(MaxRows + 1)
	}
	best, bestMerit := byte(','), []int{0, 0}
	for _, separator := range []byte(separators) {
		// A fault cuts the sample short. The full pass reports it, if this separator still wins.
		sample, _ := scanner{rest: text[:min(len(text), 1<<18)], separator: separator, line: 1}.table(sampleRows)
		if merit := sample.merit(rate); slices.Compare(merit, bestMerit) > 0 {
			best, bestMerit = separator, merit
		}
	}
	return scanner{rest: text, separator: best, line: 1}.table(MaxRows + 1)
}

// merit returns the rating of the best header, and the most rows that share a length above one.
func (t Table) merit(rate func(Row) int) []int {
	header, alike, lengths := 0, 0, map[int]int{}
	for _, row := range t.Rows {
		if row.Fields > 1 {
			lengths[row.Fields]++
			header, alike = max(header, rate(row)), max(alike, lengths[row.Fields])
		}
	}
	if t.Separator == ' ' && 2*alike <= len(t.Rows) { // any title has spaces
		return []int{0, 0}
	}
	if t.Separator == ' ' {
		return []int{header - 1, 1}
	}
	return []int{header, alike}
}

type scanner struct {
	rest      string
	separator byte
	line      int
}

func (s scanner) table(mostRows int) (Table, error) {
	t := Table{Separator: s.separator}
	var used budget
	var cells []string
	for s.rest != "" && len(t.Rows) < mostRows {
		row := Row{Number: s.line, Cells: cells[:0]}
		for more := true; more; {
			var cell string
			if cell, more = s.field(); s.holdsRows(cell) {
				return t, fmt.Errorf("a quotation mark in row %d runs on into the next rows; close it or remove it", row.Number)
			}
			if len(row.Cells) <= MaxColumns || cell != "" {
				row.Cells = append(row.Cells, cell)
			}
			if len(row.Cells) > MaxColumns+1 {
				return t, errColumns
			}
		}
		if err := used.add(&t, row); err != nil {
			return t, err
		}
		cells = row.Cells
	}
	return t, nil
}

// field consumes one cell and what ends it, and reports whether the row goes on.
func (s *scanner) field() (cell string, more bool) {
	cell, size := s.next()
	more = size < len(s.rest) && s.rest[size] == s.separator
	size = min(size+1, len(s.rest))
	s.line += strings.Count(s.rest[:size], "\n")
	s.rest = s.rest[size:]
	return cell, more
}

// next returns the next cell, and its size as written.
func (s *scanner) next() (cell string, size int) {
	rest := scanner{rest: strings.TrimLeft(s.rest, " "), separator: s.separator}
	if cell, size = rest.quoted(); size == 0 {
		for size < len(rest.rest) && !s.endsField(rest.rest[size]) {
			size++
		}
		cell = unwrapped(rest.rest[:size])
	}
	return cell, size + len(s.rest) - len(rest.rest)
}

func (s *scanner) endsField(b byte) bool { return b == s.separator || b == '\n' || b == '\r' }

// quoted returns the next cell and its size as written if it is properly quoted, and otherwise the size 0.
func (s *scanner) quoted() (cell string, size int) {
	if !strings.HasPrefix(s.rest, `"`) {
		return "", 0
	}
	for size = 1; ; size++ {
		next := strings.IndexByte(s.rest[size:], '"')
		if next < 0 {
			return "", 0
		}
		if size += next + 1; !strings.HasPrefix(s.rest[size:], `"`) {
			break
		}
	}
	cell = s.rest[1 : size-1]
	for size < len(s.rest) && !s.endsField(s.rest[size]) {
		if s.rest[size] != ' ' {
			return "", 0
		}
		size++
	}
	return strings.ReplaceAll(cell, `""`, `"`), size
}

// unwrapped takes the quotes off "11 1/4"", whose inch mark was not doubled, and off Excel's ="0720".
func unwrapped(cell string) string {
	inner := strings.TrimPrefix(strings.TrimRight(cell, " "), "=")
	if len(inner) > 2 && inner[0] == '"' && inner[len(inner)-1] == '"' {
		return inner[1 : len(inner)-1]
	}
	return cell
}

// holdsRows tells rows caught between two stray quotation marks from a remark of several lines.
func (s *scanner) holdsRows(cell string) bool {
	if !strings.Contains(cell, "\n") || !strings.Contains(cell, string(s.separator)) {
		return false
	}
	numbers := 0
	for field := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == rune(s.separator) || r == '\n' }) {
		if field = strings.TrimSpace(field); field != "" && strings.Trim(field, "0123456789.,/ m") == "" {
			numbers++
		}
	}
	return numbers >= 2
}

package instances

import (
	"encoding/csv"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"sawfront/instances/internal/words"
)

var startOfPTX = regexp.MustCompile(`^"?(HEADER|JOBS|NOTES|PARTS_REQ|BOARDS|MATERIALS)"?[ \t]*,[ \t]*"?\d`)

// startOfResavedPTX has what a spreadsheet may put between the fields.
var startOfResavedPTX = regexp.MustCompile(`^"?(HEADER|JOBS|NOTES|PARTS_REQ|BOARDS|MATERIALS)"?[ ]*[;\t][ ]*"?\d`)

var errResavedPTX = errors.New("it is PTX with semicolons or tabs between its fields, as a spreadsheet saves it, and PTX has commas; " +
	"use the file as its program exported it")

// ptxRecord is one line of a PTX file. Its fields count from 1, after the record's name, as the format's do.
// Reading a bad field gives zero, and leaves the first fault in the file.
type ptxRecord struct {
	file   *ptxFile
	row    int
	fields []string
}

type ptxFile struct {
	records map[string][]ptxRecord
	kinds   []string // in the file's order
	fault   error
}

// splitPTX reads line by line, so that a stray quote cannot swallow the records after it.
func splitPTX(content string) (*ptxFile, error) {
	f, row := &ptxFile{records: map[string][]ptxRecord{}}, 0
	for line := range strings.Lines(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(content)) {
		row++
		fields := strings.Split(line, ",")
		if strings.Contains(line, `"`) {
			reader := csv.NewReader(strings.NewReader(line))
			reader.LazyQuotes, reader.TrimLeadingSpace = true, true
			var err error
			if fields, err = reader.Read(); err != nil {
				return nil, fmt.Errorf("row %d: %w", row, errors.Unwrap(err))
			}
		}
		kind := strings.ToUpper(words.Clean(fields[0]))
		if kind == "" && strings.Trim(words.Clean(line), ", ") == "" {
			continue
		}
		if f.records[kind] == nil {
			f.kinds = append(f.kinds, kind)
		}
		f.records[kind] = append(f.records[kind], ptxRecord{f, row, fields})
	}
	return f, nil
}

func (r ptxRecord) fail(format string, args ...any) {
	if r.file.fault == nil {
		r.file.fault = fmt.Errorf("row %d: %s %s", r.row, r.text(0), fmt.Sprintf(format, args...))
	}
}

func (r ptxRecord) text(field int) string {
	if field >= len(r.fields) {
		return ""
	}
	return words.Clean(r.fields[field])
}

// number returns a whole number, which is 0 if the field is blank.
func (r ptxRecord) number(field int, name string) int {
	n, err := strconv.Atoi(r.text(field))
	if r.text(field) != "" && (err != nil || n < 0 || n > MaxDemand) {
		r.fail("has the %s %s; it must be a whole number from 0 to %d", name, words.Quote(r.text(field)), MaxDemand)
		return 0
	}
	return n
}

// decimal returns a number from 0 up, which is 0 if the field is blank.
func (r ptxRecord) decimal(field int, name string) Length {
	if r.text(field) == "" {
		return 0
	}
	value, ok := plainDecimal([]byte("0" + strings.TrimSuffix(r.text(field), ".")))
	if !ok || value > MaxLength {
		r.fail("has the %s %s; it must be a number from 0 to %v, with a decimal point", name, words.Quote(r.text(field)), MaxLength)
		return 0
	}
	return value
}

// size returns the length and the width that parts and boards both have in their fifth and sixth fields.
func (r ptxRecord) size() Size {
	size := Size{r.decimal(5, "length"), r.decimal(6, "width")}
	if size.Length == 0 || size.Width == 0 {
		r.fail("needs a length and a width above zero")
	}
	return size
}

// ptxKey is a job's index, and that of a record in the job.
type ptxKey struct{ job, index int }

func (r ptxRecord) key(field int) ptxKey {
	return ptxKey{r.number(1, "job index"), r.number(field, "index")}
}

// ptxIndex finds the records of one kind by their keys.
type ptxIndex[T any] struct {
	kind  string
	byKey map[ptxKey]T
}

func newPTXIndex[T any](kind string) ptxIndex[T] { return ptxIndex[T]{kind, map[ptxKey]T{}} }

func (x ptxIndex[T]) put(r ptxRecord, value T) {
	if _, taken := x.byKey[r.key(2)]; taken {
		r.fail("has the index %s a second time", r.text(2))
	}
	x.byKey[r.key(2)] = value
}

// get returns what a record's field refers to.
func (x ptxIndex[T]) get(r ptxRecord, field int) (T, bool) {
	value, found := x.byKey[r.key(field)]
	if !found {
		r.fail("refers to %s %s, which job %s does not have", x.kind, words.Quote(r.text(field)), r.text(1))
	}
	return value, found
}

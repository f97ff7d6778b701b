// Package cutlist reads the parts of an order from a table, as a CAD program or a person laid it out.
//
// It finds the header, gives the columns their roles, sets aside the rows that are not parts, settles the
// decimal mark and the unit from the whole list, and only then reads the values. Whatever it skips or
// assumes goes into a note, and what could be read in two ways is refused.
package cutlist

import (
	"errors"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/internal/remedy"
)

// Options settle what a table leaves open.
type Options struct {
	Mapping Mapping
	Mark    measure.Mark
	Unit    string // of bare numbers
	Sides   int    // of the stock: 1 for a bar, 2 for a panel, 0 if it is not known
}

// Part is one row to be cut. Its sizes either all have a unit, or only the thickness may have one.
type Part struct {
	Row                      int
	Label, Material          string
	Length, Width, Thickness measure.Measure // a bar has no width
	Quantity                 int
	Fixed                    bool
}

// List is the content of a table.
type List struct {
	Parts []Part // at least one
	Notes []Note
}

// RowError is a fault in one row.
type RowError struct {
	Row    int
	Reason error
}

func (e *RowError) Error() string { return e.message().Error() }

// Word implements remedy.Worded.
func (e *RowError) Word(w remedy.Wording) string { return remedy.Word(e.message(), w) }

func (e *RowError) message() error { return remedy.Errorf("row %d: %v", e.Row, e.Reason) }

func rowErrorf(row int, format string, args ...any) error {
	return &RowError{Row: row, Reason: remedy.Errorf(format, args...)}
}

// reader holds what is known of a table so far.
type reader struct {
	table   grid.Table
	options Options
	notes   notebook

	titles, body []grid.Row
	header       grid.Row  // numbered 0 if there is none
	headings     []heading // one for each column

	candidates        map[Role][]int // columns, the best first
	materialColumns   []int
	commentColumns    []int
	widthIsLength     bool // the list has a width and a height
	thicknessInferred bool // from a height or a depth

	titleUnit string
	inFeet    bool // some length is, so a bare one may be too
	mark      measure.Mark
}

var errNoParts = errors.New("it has no parts below the header")

// Read returns the parts in a table.
func Read(table grid.Table, options Options) (List, error) {
	if len(table.Rows) == 0 {
		return List{}, errors.New("it is empty; a cut list needs a header and a row for each part")
	}
	r := reader{table: table, options: options}
	if r.findHeader(); len(r.body) == 0 {
		return List{}, errNoParts
	}
	if err := r.assignColumns(); err != nil {
		return List{}, err
	}
	r.resolveDittos()
	records, err := r.partRows()
	if err != nil {
		return List{}, err
	}
	r.settleMaterial(records)
	r.settleMark(records)
	r.suspectUnused(records)
	r.doubtGrainInHeader()
	parts, err := r.parts(records)
	if err != nil {
		return List{}, err
	}
	if len(parts) == 0 {
		return List{}, r.notes.explain(errNoParts)
	}
	if err := r.settleUnits(parts); err != nil {
		return List{}, err
	}
	return List{Parts: parts, Notes: append([]Note{{Cause: errors.New(r.describeColumns())}}, r.notes.list()...)}, nil
}

// Holds reports whether a workbook's sheet looks like a list of parts, rather than of stock or of remarks.
func Holds(sheet grid.Table, options Options) bool {
	if len(sheet.Rows) == 0 || stockTitles[phrase(sheet.Name)] {
		return false
	}
	r := reader{table: sheet, options: options}
	r.findHeader()
	return len(r.body) > 0 && (r.assignColumns() == nil || r.has(Length) && r.has(Quantity))
}

// Package cutlist reads the parts of an order from a table, as a CAD program or a person laid it out.
//
// Read is a sequence of steps, each of which sees only what the earlier ones settled:
//
//	splitSections    the parts, and the stock or the summary that may stand beside them
//	findLayout       the titles, the header and the body
//	assignColumns    the role of each column
//	sortRows         the rows that are parts
//	settleMaterials  what names a part's material
//	settleNotation   the decimal mark, from the whole list
//	readParts        the values
//	auditColumns     what was left out, and should perhaps not have been
//
// Whatever a step skips or assumes goes into a note, and what could be read in two ways is refused.
// The words are in package lexicon.
package cutlist

import (
	"errors"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/internal/remedy"
)

// Options settle what a table leaves open.
type Options struct {
	Mapping    Mapping
	Mark       measure.Mark
	Unit       string // of bare numbers
	StockUnit  string // that the stock was given in, if any
	Sides      int    // of the stock: 1 for a bar, 2 for a panel, 0 if it is not known
	NeedsStock bool   // nothing else gives the stock, so the list's own is read

	rack bool // the table is one of stock
}

// Part is one row to be cut. Its sizes either all have a unit, or only the thickness may have one.
type Part struct {
	Row                      int
	Label, Material          string
	Length, Width, Thickness measure.Measure // a bar has no width
	Quantity                 int
	Fixed                    bool
	Edges                    [4]string // the bands on the two long sides, then on the two short ones
}

// List is the content of a table.
type List struct {
	Parts    []Part     // at least one
	Stock    []StockRow // its own, if that was asked for
	Notes    []Note
	SawSizes bool // its headers say that the sizes are those to saw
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

var errNoParts = errors.New("it has no parts below the header")

// Read returns the parts in a table.
func Read(table grid.Table, options Options) (List, error) {
	if len(table.Rows) == 0 {
		return List{}, errors.New("it is empty; a cut list needs a header and a row for each part")
	}
	rows, sections := splitSections(table.Rows)
	layout := findLayout(table, rows, options.Mapping)
	if len(layout.body) == 0 && len(table.Uncalculated) == 0 {
		return List{}, errNoParts
	}
	columns, err := assignColumns(layout, options)
	if err != nil {
		return List{}, err
	}
	sorted, err := sortRows(columns)
	if err != nil {
		return List{}, err
	}
	materials := settleMaterials(sorted)
	notation := settleNotation(sorted)
	parts, err := readParts(notation, materials)
	if err != nil {
		return List{}, err
	}
	usage := auditColumns(notation, materials)
	own := notation.ownStock(sections)
	notation.doubtStock(own, parts)
	return List{Parts: parts, Stock: own, SawSizes: columns.givesSawSizes(), Notes: append([]Note{usage}, columns.notes.list()...)}, nil
}

// Holds reports whether a workbook's sheet looks like a list of parts, rather than of stock or of remarks.
func Holds(sheet grid.Table, options Options) bool {
	if len(sheet.Rows) == 0 || NamesStock(sheet) {
		return false
	}
	rows, _ := splitSections(sheet.Rows)
	t, err := assignColumns(findLayout(sheet, rows, options.Mapping), options)
	return len(t.body) > 0 && (err == nil || t.has(Length)) && (t.has(Quantity) || t.mapped(Quantity))
}

package cutlist

import (
	"cmp"
	"slices"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// ColumnError says that the columns could not be told apart, with a preview from which a user can.
type ColumnError struct {
	Header []string
	Rows   [][]string
	Guess  map[Role]int // counted from 1
	reason error
}

func (e *ColumnError) Error() string { return e.reason.Error() }

// Word implements remedy.Worded.
func (e *ColumnError) Word(w remedy.Wording) string { return remedy.Word(e.reason, w) }

// columns are a layout with the role of each column.
type columns struct {
	layout
	options Options
	notes   *notebook

	candidates        map[Role][]int // the best first
	comments          []int
	banding           banding
	stockMarks        int  // a column that tells stock from parts, or -1
	widthIsLength     bool // the list has a width and a height
	upright           Role // the side that the list calls its height, if any
	thicknessInferred bool // from a height or a depth
}

// assignColumns gives each role its column: the one chosen, or else the one whose header suits it best.
// With an error, it still returns what it found.
func assignColumns(l layout, options Options) (*columns, error) {
	t := &columns{layout: l, options: options, notes: &notebook{}, candidates: map[Role][]int{}}
	if options.rack {
		t.readRackHeadings()
	}
	t.readNumberedSides()
	t.readInitials()
	t.dismissFlags()
	for c, h := range t.headings {
		if commentHeaders[words.Phrase(h.text)] {
			t.comments = append(t.comments, c)
		}
		role := h.role
		if role == Thickness && len(h.text) <= len("Sp.") && !t.holdsNumbers(c) { // short for something else, such as a species
			t.headings[c].role, role = "", ""
		}
		if (role == countOrLabel || role == Unit) && t.holdsNumbers(c) && (options.rack || !t.numbersRows(c)) {
			t.headings[c].vague, role = true, Quantity
		} else if role == countOrLabel {
			t.headings[c].name, role = names["name"], Label
		}
		t.candidates[role] = append(t.candidates[role], c)
	}
	for _, rivals := range t.candidates {
		slices.SortStableFunc(rivals, func(a, b int) int { return cmp.Compare(t.headings[b].rank(), t.headings[a].rank()) })
	}
	t.dismissEmptyRivals()
	if err := t.applyMapping(); err != nil {
		return t, t.columnError("%v", err)
	}
	t.guessWordyHeaders()
	t.guessKind()
	t.dismissFalseSawSizes()
	t.settleSides()
	t.settleTwins()
	t.stockMarks, t.banding = t.findStockMarks(), t.findBanding()
	if options.rack {
		return t, t.checkRackColumns()
	}
	return t, t.checkColumns()
}

func (t *columns) applyMapping() error {
	chosen := map[int]Role{}
	for _, role := range roles {
		choice, given := t.options.Mapping[role]
		if !given {
			continue
		}
		column, err := choice.column(t.headings)
		if err != nil {
			return err
		}
		if t.candidates[role] = nil; column < 0 {
			continue
		}
		if other, taken := chosen[column]; taken {
			return remedy.Errorf("%v gives column %d to both %s and %s", mapSetting, column+1, other, role)
		}
		chosen[column] = role
		t.assign(role, column)
	}
	return nil
}

// assign takes a column from any other role, and adds it to one's candidates.
func (t *columns) assign(role Role, column int) {
	for rival, columns := range t.candidates {
		t.candidates[rival] = slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return c == column })
	}
	t.candidates[role] = append(t.candidates[role], column)
}

// column returns the index of a role's column, or -1.
func (t *columns) column(role Role) int {
	if columns := t.candidates[role]; len(columns) > 0 {
		return columns[0]
	}
	return -1
}

func (t *columns) has(role Role) bool { return t.column(role) >= 0 }

func (t *columns) mapped(role Role) bool {
	_, given := t.options.Mapping[role]
	return given
}

func (t *columns) givesSawSizes() bool {
	return slices.ContainsFunc([]Role{Length, Width, Size}, func(role Role) bool { return t.has(role) && t.headings[t.column(role)].qualifier == toSaw })
}

func (t *columns) checkColumns() error {
	switch {
	case !t.has(Length) && !t.has(Size) && t.header.Number == 0:
		return t.columnError("no header names the columns; add one, or number them: %v",
			remedy.Give(mapSetting, "length=1,width=2,quantity=3"))
	case !t.has(Length) && !t.has(Size):
		return t.missing(Length, "")
	case !t.has(Width) && !t.has(Size) && !t.mapped(Width) && t.options.Sides == 2:
		return t.missing(Width, ", or give %v one length for bars", remedy.Setting("stock"))
	case t.likelyCount() >= 0:
		return t.missing(Quantity, ", or %v if each row is one piece", remedy.Give(mapSetting, "quantity=none"))
	}
	for _, role := range []Role{Length, Width, Size, Quantity, Thickness} {
		if first, rival := t.column(role), t.rival(role); rival >= 0 {
			t.candidates[role] = nil
			return t.columnError("columns %d (%s) and %d (%s) could both be the %s; choose one: for the first, %v",
				first+1, t.title(first), rival+1, t.title(rival), role, mapTo(role, first))
		}
	}
	if !t.has(Quantity) && !t.mapped(Quantity) {
		t.notes.warn("there is no quantity column, so each row is one piece; if that is right, %v", remedy.Give(mapSetting, "quantity=none"))
	}
	return nil
}

// rival returns a column that suits a role as well as the first does and differs from it, or -1.
func (t *columns) rival(role Role) int {
	first := t.column(role)
	for _, rival := range t.candidates[role] {
		differ := func(row grid.Row) bool { return row.Cell(first) != row.Cell(rival) }
		if t.headings[rival].rank() == t.headings[first].rank() && slices.ContainsFunc(t.body, differ) {
			return rival
		}
	}
	return -1
}

// nameOf returns a role's name in messages, and in a header that is added.
func (t *columns) nameOf(role Role) string {
	if role == Quantity && t.options.rack {
		return "count"
	}
	return string(role)
}

func (t *columns) missing(role Role, alternative string, args ...any) error {
	titles := make([]string, len(t.headings))
	for c := range titles {
		titles[c] = t.title(c)
	}
	return t.columnError("no %s column among %s; to name it, %v%v",
		role, words.List(titles), remedy.Give(mapSetting, string(role)+"=COLUMN"), remedy.Errorf(alternative, args...))
}

func (t *columns) columnError(format string, args ...any) error {
	const previewRows = 8
	e := &ColumnError{Guess: map[Role]int{}, reason: remedy.Errorf(format, args...)}
	if t.header.Number > 0 {
		for _, h := range t.headings {
			e.Header = append(e.Header, h.text)
		}
	}
	for _, row := range t.body[:min(len(t.body), previewRows)] {
		cells := make([]string, len(t.headings))
		copy(cells, row.Cells)
		e.Rows = append(e.Rows, cells)
	}
	for _, role := range roles {
		if t.has(role) {
			e.Guess[role] = t.column(role) + 1
		}
	}
	return e
}

package cutlist

import (
	"cmp"
	"slices"
	"strconv"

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

// assignColumns gives each role its column: the one chosen, or else the one whose header suits it best.
func (r *reader) assignColumns() error {
	r.readInitials()
	r.candidates = map[Role][]int{}
	for c, h := range r.headings {
		if commentHeaders[phrase(h.text)] {
			r.commentColumns = append(r.commentColumns, c)
		}
		role := h.role
		if (role == countOrLabel || role == Unit) && r.holdsNumbers(c) && !r.numbersRows(c) {
			r.headings[c].vague, role = true, Quantity
		} else if role == countOrLabel {
			r.headings[c].name, role = names["name"], Label
		}
		r.candidates[role] = append(r.candidates[role], c)
	}
	for _, columns := range r.candidates {
		slices.SortStableFunc(columns, func(a, b int) int { return cmp.Compare(r.headings[b].rank(), r.headings[a].rank()) })
	}
	if err := r.applyMapping(); err != nil {
		return r.columnError("%v", err)
	}
	r.settleSides()
	return r.checkColumns()
}

// numbersRows reports whether a column runs 1, 2, 3, as a row's number does and a quantity hardly ever.
func (r *reader) numbersRows(column int) bool {
	const fewest = 3
	for i, row := range r.body {
		if row.Cell(column) != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(r.body) >= fewest
}

func (r *reader) holdsNumbers(column int) bool {
	numbers, others := 0, 0
	for _, row := range r.body {
		if cell := row.Cell(column); startsAsNumber(cell) {
			numbers++
		} else if cell != "" {
			others++
		}
	}
	return numbers > others
}

func (r *reader) applyMapping() error {
	chosen := map[int]Role{}
	for _, role := range roles {
		choice, given := r.options.Mapping[role]
		if !given {
			continue
		}
		column, err := choice.column(r.headings)
		if err != nil {
			return err
		}
		if r.candidates[role] = nil; column < 0 {
			continue
		}
		if other, taken := chosen[column]; taken {
			return remedy.Errorf("%v gives column %d to both %s and %s", mapSetting, column+1, other, role)
		}
		for rival, columns := range r.candidates {
			r.candidates[rival] = slices.DeleteFunc(columns, func(c int) bool { return c == column })
		}
		chosen[column], r.candidates[role] = role, []int{column}
	}
	return nil
}

// column returns the index of a role's column, or -1.
func (r *reader) column(role Role) int {
	if columns := r.candidates[role]; len(columns) > 0 {
		return columns[0]
	}
	return -1
}

func (r *reader) has(role Role) bool { return r.column(role) >= 0 }

func (r *reader) mapped(role Role) bool {
	_, given := r.options.Mapping[role]
	return given
}

func (r *reader) checkColumns() error {
	switch {
	case !r.has(Length) && !r.has(Size) && r.header.Number == 0:
		return r.columnError("no header names the columns; add one, or number them: %v",
			remedy.Give(mapSetting, "length=1,width=2,quantity=3"))
	case !r.has(Length) && !r.has(Size):
		return r.missing(Length, "")
	case !r.has(Width) && !r.has(Size) && !r.mapped(Width) && r.options.Sides == 2:
		return r.missing(Width, ", or give %v one length for bars", remedy.Setting("stock"))
	case !r.has(Quantity) && !r.mapped(Quantity):
		return r.missing(Quantity, ", or %v if each row is one piece", remedy.Give(mapSetting, "quantity=none"))
	}
	for _, role := range []Role{Length, Width, Size, Quantity, Thickness} {
		for _, rival := range r.candidates[role] {
			first := r.column(role)
			differ := func(row grid.Row) bool { return row.Cell(first) != row.Cell(rival) }
			if r.headings[rival].rank() == r.headings[first].rank() && slices.ContainsFunc(r.body, differ) {
				r.candidates[role] = nil
				return r.columnError("columns %d (%s) and %d (%s) could both be the %s; choose one: for the first, %v",
					first+1, r.title(first), rival+1, r.title(rival), role, mapTo(role, first))
			}
		}
	}
	return nil
}

func (r *reader) missing(role Role, alternative string, args ...any) error {
	titles := make([]string, len(r.headings))
	for c := range titles {
		titles[c] = r.title(c)
	}
	return r.columnError("no %s column among %s; to name it, %v%v",
		role, words.List(titles), remedy.Give(mapSetting, string(role)+"=COLUMN"), remedy.Errorf(alternative, args...))
}

// title names a column in a message.
func (r *reader) title(column int) string {
	if text := r.headings[column].text; text != "" {
		return words.Quote(text)
	}
	return "column " + strconv.Itoa(column+1)
}

func (r *reader) columnError(format string, args ...any) error {
	const previewRows = 8
	e := &ColumnError{Guess: map[Role]int{}, reason: remedy.Errorf(format, args...)}
	if r.header.Number > 0 {
		for _, h := range r.headings {
			e.Header = append(e.Header, h.text)
		}
	}
	for _, row := range r.body[:min(len(r.body), previewRows)] {
		cells := make([]string, len(r.headings))
		copy(cells, row.Cells)
		e.Rows = append(e.Rows, cells)
	}
	for _, role := range roles {
		if r.has(role) {
			e.Guess[role] = r.column(role) + 1
		}
	}
	return e
}

package cutlist

import (
	"slices"

	"sawfront/instances/internal/grid"
)

const recalculate = "open the workbook in a spreadsheet, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it"

// checkFormulas refuses a formula with no stored value wherever a part depends on it.
// Such a cell looks empty, so its row would be dropped, or planned with the wrong material.
func (t *columns) checkFormulas() error {
	var deciding []int
	for _, role := range []Role{Quantity, Thickness, Material, Section, Colour, Rotate, Grain, Unit, Enabled, Disabled, price} {
		deciding = append(deciding, t.column(role))
	}
	sizes := []int{t.column(Length), t.column(Width), t.column(Size)}
	body := grid.Table{Rows: t.body}
	for _, place := range t.table.Uncalculated {
		rec := record{}
		if i, found := body.Find(place.Row); found {
			rec = t.record(t.body[i], block{})
		} else if _, elsewhere := t.table.Find(place.Row); elsewhere || place.Row < t.header.Number {
			continue
		}
		switch {
		case rec.total != "" || t.category(rec.Row) == notSawn:
		case slices.Contains(sizes, place.Column), slices.Contains(deciding, place.Column) && !sizeless(rec):
			return rowErrorf(place.Row, "the formula under %s has no stored value; %s", t.title(place.Column), recalculate)
		case place.Column == t.column(Label) && !sizeless(rec):
			t.notes.add(uncalculatedLabel, place.Row, "")
		}
	}
	return nil
}

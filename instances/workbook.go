package instances

import (
	"cmp"
	"slices"
	"strconv"

	"sawfront/instances/internal/cutlist"
	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

func (r *reading) fromWorkbook(data []byte) ([]Instance, error) {
	sheets, err := grid.Workbook(data)
	if err != nil {
		return nil, err
	}
	var sheet grid.Table
	if r.options.Sheet == "" {
		sheet = r.likeliestSheet(sheets)
	} else if sheet, err = sheetNamed(sheets, r.options.Sheet); err != nil {
		return nil, err
	}
	r.stockFromSheets(sheets, sheet)
	jobs, err := r.fromTable(sheet)
	if len(sheets) > 1 {
		r.file += " sheet " + words.Quote(sheet.Name) // a row's number alone no longer finds it
	}
	return jobs, err
}

// stockFromSheets reads the sheets with a name such as "Stock", if nothing else gives the stock.
func (r *reading) stockFromSheets(sheets []grid.Table, parts grid.Table) {
	for _, sheet := range sheets {
		if !r.table.NeedsStock || sheet.Hidden || sheet.Name == parts.Name || !cutlist.NamesStock(sheet) || len(sheet.Rows) == 0 {
			continue
		}
		rack, err := cutlist.ReadRack(sheet, r.table.Mark)
		if err != nil {
			r.warn("the stock in the sheet %s is not used: %v", words.Quote(sheet.Name), err)
			continue
		}
		r.note("took the stock from the sheet %s", words.Quote(sheet.Name))
		r.tellAll(slices.DeleteFunc(rack.Notes, func(note cutlist.Note) bool { return !note.Warning }))
		r.takeStock(rack.Rows)
	}
}

// rackSheet returns the sheet of a rack. If none looks like one, the longest is the one to complain of.
func (r *reading) rackSheet(sheets []grid.Table) grid.Table {
	racks := cutlist.RackSheets(sheets)
	switch {
	case len(racks) == 0:
		return longestSheet(sheets)
	case len(racks) > 1:
		r.warn("read only the sheet %s, and not %s; keep all stock in one sheet", sheetNames(racks[:1]), sheetNames(racks[1:]))
	case len(sheets) > 1:
		r.note("read the sheet %s", sheetNames(racks))
	}
	return racks[0]
}

func sheetNamed(sheets []grid.Table, name string) (grid.Table, error) {
	if i := slices.IndexFunc(sheets, func(sheet grid.Table) bool { return words.Fold(sheet.Name) == words.Fold(name) }); i >= 0 {
		return sheets[i], nil
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(sheets) {
		return sheets[n-1], nil
	}
	return grid.Table{}, remedy.Errorf("it has no sheet %s; %v takes %s", words.Quote(name), remedy.Setting("sheet"), sheetNames(sheets))
}

// likeliestSheet returns the first visible sheet of parts. Failing that, the longest is the one to ask about.
func (r *reading) likeliestSheet(sheets []grid.Table) grid.Table {
	var lists, others []grid.Table
	for _, sheet := range sheets {
		if !sheet.Hidden && cutlist.Holds(sheet, r.table) {
			lists = append(lists, sheet)
		} else if len(sheet.Rows) > 0 {
			others = append(others, sheet)
		}
	}
	switch {
	case len(lists) == 0:
		if len(others) > 1 {
			r.warn("no sheet is plainly one of parts, so the longest, %s, was read; if that is wrong, choose with %v",
				words.Quote(longestSheet(sheets).Name), remedy.Setting("sheet"))
		}
		return longestSheet(sheets)
	case len(lists) > 1:
		r.warn("read only the sheet %s, but there are parts in %s too; choose with %v",
			sheetNames(lists[:1]), sheetNames(lists[1:]), remedy.Setting("sheet"))
	case len(others) > 0:
		r.note("read the parts in the sheet %s, and not %s", sheetNames(lists), sheetNames(others))
	}
	return lists[0]
}

func longestSheet(sheets []grid.Table) grid.Table {
	return slices.MaxFunc(sheets, func(a, b grid.Table) int { return cmp.Compare(visibleRows(a), visibleRows(b)) })
}

func visibleRows(sheet grid.Table) int {
	if sheet.Hidden {
		return -1
	}
	return len(sheet.Rows)
}

func sheetNames(sheets []grid.Table) string {
	names := make([]string, len(sheets))
	for i, sheet := range sheets {
		names[i] = words.Quote(sheet.Name)
	}
	return words.List(names)
}

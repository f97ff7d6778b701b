package instances

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/cutlist"
	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// A Rack is a shop's table of stock, for all materials. Overrides.Rack gives each job the rows that suit it.
// The zero value is an empty rack, which Restock writes as CSV. A rack never changes.
type Rack struct {
	file  string
	mark  measure.Mark // as the user gave it
	rows  []rackRow
	notes []Note

	// These are what Restock edits. A cut list's own stock has none.
	table   *cutlist.Rack
	rewrite func(grid.Edit) ([]byte, error)
}

type rackRow struct {
	cutlist.StockRow
	names []string // every materialKey that it answers to; none if it names no material
}

// ReadRack reads a rack from CSV or a workbook. Of the options, only Decimal counts. The name is for messages.
func ReadRack(name string, r io.Reader, options ReadOptions) (*Rack, error) {
	reading, err := newReading(name, ReadOptions{Decimal: options.Decimal})
	if err != nil {
		return nil, err
	}
	data, err := readAll(r)
	if err != nil {
		return nil, reading.locate(err)
	}
	return reading.rack(data)
}

func (r *reading) rack(data []byte) (*Rack, error) {
	rack := &Rack{file: r.file, mark: r.table.Mark}
	table, err := r.rackTable(data, rack)
	if err == nil && len(table.Rows) > 0 {
		if rack.table, err = cutlist.ReadRack(table, rack.mark); err == nil {
			err = rack.add(rack.table.Rows)
			r.tellAll(rack.table.Notes)
		}
	}
	if err != nil {
		return nil, r.locate(err)
	}
	for _, note := range r.notes {
		rack.notes = append(rack.notes, newNote(rack.errorf("%v", note.Cause), note.Warning))
	}
	return rack, nil
}

// rackTable finds the table in a file, and tells the rack how to write it back.
func (r *reading) rackTable(data []byte, rack *Rack) (grid.Table, error) {
	if grid.IsWorkbook(data) {
		sheets, err := grid.Workbook(data)
		if err != nil {
			return grid.Table{}, err
		}
		sheet := r.rackSheet(sheets)
		rack.rewrite = func(edit grid.Edit) ([]byte, error) { return grid.RewriteWorkbook(data, sheet, edit) }
		return sheet, nil
	}
	text, err := r.decodeText(data)
	if err != nil {
		return grid.Table{}, err
	}
	table, err := grid.Split(text.Content, cutlist.Rate)
	rack.rewrite = func(edit grid.Edit) ([]byte, error) { return text.Rewrite(table, edit) }
	return table, err
}

func (r *Rack) add(rows []cutlist.StockRow) error {
	for _, row := range rows {
		if Length(max(row.Length.Value, row.Width.Value, row.Thickness.Value)) > MaxLength {
			return &cutlist.RowError{Row: row.Row, Reason: fmt.Errorf("a size %w; correct the cell", errTooLarge)}
		}
		if row.Count != nil && *row.Count > MaxDemand {
			return &cutlist.RowError{Row: row.Row, Reason: fmt.Errorf("the count is past the limit of %d; leave it empty for no limit", MaxDemand)}
		}
		kept := rackRow{StockRow: row}
		if row.Material != "" {
			kept.names = []string{materialKey(row.Material), materialKey(row.FullName)}
		}
		if row.Material != "" && row.Thickness.Value > 0 {
			kept.names = append(kept.names, materialKey(row.Material+" "+Length(row.Thickness.Value).String()))
		}
		r.rows = append(r.rows, kept)
	}
	return nil
}

var nameParts = regexp.MustCompile(`\d+(?:[.,/]\d+)?|[\pL\pM]+`)

// materialKey is equal for "MDF white 18mm" and "White MDF, 18", since a rack and a list seldom come from one program.
func materialKey(name string) string {
	parts := slices.DeleteFunc(nameParts.FindAllString(words.Plain(name), -1), func(part string) bool {
		return part == "x" || part == "х" || measure.UnitNamed(part) == "mm"
	})
	// Only the words are sorted: 18 x 44 may be another thing than 44 x 18.
	slices.SortStableFunc(parts, func(a, b string) int {
		return strings.Compare(strings.TrimLeft(a, "0123456789.,/"), strings.TrimLeft(b, "0123456789.,/"))
	})
	return cmp.Or(strings.ReplaceAll(strings.Join(parts, " "), ",", "."), name)
}

// A share is the part of a rack that suits one job.
type share struct {
	rows      []rackRow
	material  string // the job's; or if it has none, the one that all rows name
	thickness Length // likewise
}

// shareOf returns the rows of a job's shape, material and thickness, and those that name neither.
func (r *Rack) shareOf(in Instance) share {
	s := share{material: in.Material, thickness: in.Thickness}
	if r == nil {
		return s
	}
	isPanel := in.hasWidths()
	s.rows = slices.DeleteFunc(slices.Clone(r.rows), func(row rackRow) bool { return row.Width.Value > 0 != isPanel })

	if s.material == "" && agree(s.rows, func(row rackRow) string { return row.Material }) {
		s.material = s.rows[0].Material
	}
	name, withThickness := materialKey(s.material), materialKey(s.material+" "+in.Thickness.String())
	s.rows = slices.DeleteFunc(s.rows, func(row rackRow) bool {
		return row.names != nil && !slices.Contains(row.names, name) && row.names[0] != withThickness
	})

	thickness := func(row rackRow) Length { return Length(row.Thickness.In(string(in.Unit), measure.Down)) }
	if s.thickness == 0 && agree(s.rows, thickness) {
		s.thickness = thickness(s.rows[0])
	}
	s.rows = slices.DeleteFunc(s.rows, func(row rackRow) bool {
		const parts = 300 // 19 mm is 3/4" to one part in as many
		inName := in.Thickness == 0 && row.names != nil && row.names[0] != name && row.names[len(row.names)-1] == name
		own := thickness(row)
		return own > 0 && !inName && max(own-s.thickness, s.thickness-own) > own/parts
	})
	return s
}

// offered returns the rows that become a job's stocks. Restock deletes none, so empty ones pile up: those that will never
// be filled again are left out, and the others too where there are more than fit.
func (s share) offered(most int) []rackRow {
	rows := slices.DeleteFunc(slices.Clone(s.rows), func(row rackRow) bool {
		return row.isEmpty() && (namesOffcut(row.Label) || strings.HasPrefix(row.Label, appliedLabel))
	})
	if len(rows) > most {
		return slices.DeleteFunc(rows, rackRow.isEmpty)
	}
	return rows
}

func (row rackRow) isEmpty() bool { return row.Count != nil && *row.Count == 0 }

// agree reports whether there are rows, and all have the same value.
func agree[T comparable](rows []rackRow, value func(rackRow) T) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(row rackRow) bool { return value(row) != value(rows[0]) })
}

func (row rackRow) size() typedSize {
	if row.Width.Value == 0 {
		return typedSize{row.Length}
	}
	return typedSize{row.Length, row.Width}
}

func (row rackRow) stock(in Instance) Stock {
	stock := Stock{Label: row.Label, Size: row.size().onTape(in), Price: row.Price}
	if row.Count != nil {
		stock.Count = new(*row.Count)
	}
	return stock
}

// longest returns the size of the longest row, by which the unit of an order's bare numbers can be judged.
func (r *Rack) longest() typedSize {
	if r == nil || len(r.rows) == 0 {
		return nil
	}
	return slices.MaxFunc(r.rows, func(a, b rackRow) int {
		return cmp.Compare(a.size().in(Millimetres).Length, b.size().in(Millimetres).Length)
	}).size()
}

// supply returns the instance with the typed stocks and then the rack's in place of its own.
// Beside rows that suit the job, typed stocks of the other shape are meant for other jobs.
func (r *Rack) supply(in Instance, typed []typedStock) (Instance, error) {
	rows := r.shareOf(in).offered(MaxStocks - len(typed))
	in.Stock, in.Stocks = Size{}, nil
	if len(typed) > 0 && len(rows) == 0 {
		return in.withStocks(typed), nil
	}
	for _, stock := range typed {
		if len(stock.size) == len(rows[0].size()) {
			in.Stocks = append(in.Stocks, stock.in(in.Unit))
		}
	}
	for _, row := range rows {
		in.Stocks = append(in.Stocks, row.stock(in))
	}
	priced := slices.IndexFunc(in.Stocks, func(s Stock) bool { return s.Price.Given() })
	unpriced := slices.IndexFunc(in.Stocks, func(s Stock) bool { return !s.Price.Given() })
	if priced < 0 || unpriced < 0 {
		return in, nil
	}
	place := func(s int) any {
		if row := s - (len(in.Stocks) - len(rows)); row >= 0 {
			return strings.TrimSpace(fmt.Sprintf("%s row %d", r.file, rows[row].Row))
		}
		return remedy.Setting("stock")
	}
	return in, remedy.Errorf("%v has no price, but %v has one; give all stock of a material a price, which may be 0, or none",
		place(unpriced), place(priced))
}

// Notes say how the rack was read, and what it gives to each job. Read adds them to its own.
func (r *Rack) Notes(jobs ...Instance) []Note {
	notes := slices.Clone(r.notes)
	say := func(warning bool, format string, args ...any) {
		notes = append(notes, newNote(r.errorf(format, args...), warning))
	}
	takers := map[int]int{}
	var shared []string
	hasUnpriced := false
	for _, in := range jobs {
		s, title := r.shareOf(in), words.Quote(cmp.Or(in.Title(), "the order"))
		offered := s.offered(MaxStocks)
		switch taken := (Instance{Material: s.material, Thickness: s.thickness, Unit: in.Unit}); {
		case len(s.rows) == 0:
			say(true, "no stock suits %s; %s", title, r.contents())
		case len(offered) == 0:
			say(false, "all its stock for %s is used up", title)
		case s.material != in.Material || s.thickness != in.Thickness && !strings.Contains(in.Material, s.thickness.String()):
			if own := offered[0].Thickness; in.Thickness == 0 && own.Unit != "" { // as the rack has it
				taken.Thickness, taken.Unit = Length(own.Value), Unit(own.Unit)
			}
			say(true, "%s is cut from %s, since the list does not say and there is no other", title, words.Quote(taken.Title()))
		default:
			say(false, "%s takes %d of its %d rows of stock", title, len(offered), len(r.rows))
		}
		hasUnpriced = hasUnpriced || slices.ContainsFunc(offered, func(row rackRow) bool { return !row.Price.Given() && namesOffcut(row.Label) })
		for _, row := range s.rows {
			if takers[row.Row]++; takers[row.Row] == 2 && row.Count != nil && *row.Count > 0 {
				shared = append(shared, strconv.Itoa(row.Row))
			}
		}
	}
	if hasUnpriced {
		say(false, "with no prices, an offcut counts by its size as new stock does; to use offcuts first, give all stock a price, and them 0")
	}
	if len(shared) > 0 {
		say(true, "%s: several jobs may each plan with the whole count; fill in the material and the thickness", cutlist.Rows(shared))
	}
	return notes
}

// contents lists the kinds of stock, for a job that finds none.
func (r *Rack) contents() string {
	var kinds []string
	seen := map[string]bool{}
	for _, row := range r.rows {
		kind := [...]string{1: "bars", 2: "panels"}[len(row.size())]
		if title := (Instance{Material: row.Material, Thickness: Length(row.Thickness.Value), Unit: Unit(row.Thickness.Unit)}).Title(); title != "" {
			kind += " of " + words.Quote(title)
		}
		if !seen[kind] {
			seen[kind], kinds = true, append(kinds, kind)
		}
	}
	return "it has " + cmp.Or(words.List(kinds), "none")
}

func (r *Rack) errorf(format string, args ...any) error {
	return Instance{file: cmp.Or(r.file, "the rack")}.errorf(format, args...)
}

package cutlist

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/amount"
)

// A Rack is a table of stock. It goes through the same steps as a list of parts.
type Rack struct {
	Rows  []StockRow // may be none
	Notes []Note

	*notation
	materials *materials
}

// StockRow is one size of stock.
type StockRow struct {
	Part            // with no quantity
	FullName string // the material with every column that could add to its name
	Count    *int   // nil is no limit
	Price    amount.Amount
}

// ReadRack returns the stock in a table.
func ReadRack(table grid.Table, mark measure.Mark) (*Rack, error) {
	return readRack(findLayout(table, table.Rows, nil), Options{Mark: mark})
}

// RackSheets returns the sheets of a workbook that could be a rack: those named like one, or else all with sizes.
func RackSheets(sheets []grid.Table) []grid.Table {
	var named, others []grid.Table
	for _, sheet := range sheets {
		switch t, _ := assignColumns(findLayout(sheet, sheet.Rows, nil), Options{rack: true}); {
		case sheet.Hidden || !t.has(Length) && !t.has(Size):
		case NamesStock(sheet):
			named = append(named, sheet)
		default:
			others = append(others, sheet)
		}
	}
	if len(named) > 0 {
		return named
	}
	return others
}

// NamesStock reports whether a workbook's sheet has a name such as "Stock".
func NamesStock(sheet grid.Table) bool { return stockSheets[words.Phrase(sheet.Name)] }

func readRack(l layout, options Options) (*Rack, error) {
	options.rack = true
	t, err := assignColumns(l, options)
	if err != nil {
		return nil, err
	}
	rows, err := sortRows(t)
	if err != nil {
		return nil, err
	}
	r := &Rack{materials: settleMaterials(rows), notation: settleNotation(rows)}
	if err := r.readRows(); err != nil {
		return nil, err
	}
	usage := audit{r.notation, r.materials}.describeColumns()
	r.Notes = append([]Note{{Cause: errors.New(usage)}}, t.notes.list()...)
	return r, nil
}

// readRackHeadings knows the headers that only a rack has: "Sheet length", "On hand", "Price (EUR)".
func (t *columns) readRackHeadings() {
	for c := range t.headings {
		h := &t.headings[c]
		all := headerWords(h.text)
		rest := slices.DeleteFunc(slices.Clone(all), func(word string) bool { return stockWords[word] || onHand[word] })
		switch text := h.text; {
		case h.role != "" || text == "":
		case slices.ContainsFunc(all, func(word string) bool { return prices[word] }):
			if !slices.ContainsFunc(all, func(word string) bool {
				return bulkUnits[word] || totals[word] || word != "in" && measure.UnitNamed(word) != ""
			}) {
				h.role = price
			}
		case onHand[words.Phrase(text)] || len(withoutFillers(rest)) == 0:
			h.role = countOrLabel
		case len(rest) < len(all):
			*h = parseHeading(strings.Join(rest, " "))
			h.text = text
		}
	}
}

// checkRackColumns cannot advise a mapping, which is for the list of parts.
func (t *columns) checkRackColumns() error {
	if !t.has(Length) && !t.has(Size) {
		return errors.New("no header names a length; a rack needs one such as length,width,count,price")
	}
	for _, role := range []Role{Length, Width, Size, Quantity, Thickness, price} {
		if rival := t.rival(role); rival >= 0 {
			return fmt.Errorf("%s and %s could both be the %s; rename one", t.title(t.column(role)), t.title(rival), t.nameOf(role))
		}
	}
	if column := t.likelyCount(); column >= 0 {
		return fmt.Errorf("no header names a count, but %s could be one; name it count, or add an empty column of that name", t.title(column))
	}
	return nil
}

func (r *Rack) readRows() error {
	parts := make([]Part, len(r.records))
	r.Rows = make([]StockRow, len(r.records))
	naming := r.materials.withEveryColumn()
	for i, rec := range r.records {
		row := &r.Rows[i]
		var errs [3]error
		parts[i], errs[0] = r.sizes(rec)
		row.Count, errs[1] = r.count(rec)
		row.Price, errs[2] = r.price(rec)
		if err := cmp.Or(errs[:]...); err != nil {
			return err
		}
		parts[i].Material, row.FullName = r.materials.material(rec), naming.material(rec)
		r.makeBar(&parts[i], rec)
		r.doubtLooks(rec, parts[i].Label)
	}
	if err := r.settleUnits(parts); err != nil {
		return err
	}
	for i := range parts {
		r.Rows[i].Part = parts[i]
	}
	r.doubt()
	return nil
}

// count is nil where there is no limit. An empty cell means that too, as a stock with no count does elsewhere.
func (r *Rack) count(rec record) (*int, error) {
	if text := r.cell(rec.Row, Quantity); text == "" && r.has(Quantity) {
		r.notes.add(uncounted, rec.Number, r.label(rec.Row))
	} else if text != "" && !unlimited[words.Phrase(text)] {
		count, err := r.quantity(rec)
		return &count, err
	}
	return nil, nil
}

func (r *Rack) price(rec record) (amount.Amount, error) {
	text := r.cell(rec.Row, price)
	if text == "" {
		return amount.Amount{}, nil
	}
	number := withoutCurrency(text)
	m, err := measure.Parse(number, r.markOf(rec, number), "")
	if err == nil && (m.Unit != "" || m.Fraction || m.Value < 0) {
		err = errors.New("is not the price of one bar or panel, from 0 up")
	}
	if err != nil {
		return amount.Amount{}, r.badValue(rec, price, text, err)
	}
	return amount.Product(m.Value, measure.One), nil
}

// withoutCurrency returns the number in "€ 52,50", "52.50 EUR" or "52,-".
func withoutCurrency(text string) string {
	text = strings.TrimSuffix(text, ",-")
	number := strings.TrimFunc(text, func(c rune) bool { return unicode.IsLetter(c) || unicode.Is(unicode.Sc, c) || c == ' ' })
	if !slices.ContainsFunc(lexicon.Words(strings.Replace(text, number, " ", 1)), func(word string) bool { return !currencies[word] }) {
		return number
	}
	return text
}

func (r *Rack) doubt() {
	if !r.has(Quantity) && len(r.Rows) > 0 {
		r.notes.warn("there is no count column, so every row is taken as unlimited; add one for what is limited")
	}
	type board struct {
		material  string
		thickness measure.Measure
	}
	boards := map[board]bool{}
	for _, row := range r.Rows {
		if row.Width.Value > 0 && row.Thickness.Value > 0 {
			boards[board{row.Material, row.Thickness}] = true
		}
	}
	for _, row := range r.Rows {
		if row.Width.Value == 0 && boards[board{row.Material, row.Thickness}] {
			r.notes.add(barAmongPanels, row.Row, row.Label)
		}
	}
	a := audit{r.notation, r.materials}
	for c, h := range r.headings {
		switch {
		case !a.isUnused(c):
		case !r.has(price) && slices.ContainsFunc(lexicon.Words(h.text), func(word string) bool { return prices[word] }):
			r.notes.warn("%s is not used; give the price of one bar or panel, in a column named price", r.title(c))
		case !r.has(Material) && hints[Material].In(h.text):
			r.notes.warn("%s is not used; if it is the material, name it so", r.title(c))
		}
	}
}

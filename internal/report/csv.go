package report

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"sawfront/internal/shop"
)

// byteOrderMark makes Excel read a file as UTF-8, so that accents survive.
const byteOrderMark = "\uFEFF"

// writeCSV writes one row for each line of each pattern's cut list. Sizes are decimals: a spreadsheet
// would take 3/4 for a date.
func (o order) writeCSV(w io.Writer) error {
	t := csvTable("pattern objects cycles first_cycle stacks first_cut strip action count size unit " +
		"part label length width turned pieces material thickness stock stock_length stock_width edges")
	for _, s := range o {
		s.addCuts(&t)
	}
	if _, err := io.WriteString(w, byteOrderMark); err != nil {
		return err
	}
	return t.writeCSV(w)
}

func (s materialSheets) addCuts(t *table) {
	in := s.Instance
	for _, p := range s.patternSheets() {
		stock := shop.StockOf(in, p.Pattern)
		source := []any{
			inert(shop.Safe(cmp.Or(in.Material, in.Name))), unlessZero(in.Thickness), inert(shop.Safe(stock.Label)), stock.Length, unlessZero(stock.Width),
		}
		strip, strips, sections := 0, 1, 1
		for _, cut := range shop.Cuts(in, p.Pattern) {
			switch {
			case cut.Action == shop.Rip:
				strip, strips = cut.Strip, cut.Count
			case cut.Depth == 0:
				strip, strips = 0, 1
			case cut.Action == shop.Section:
				sections = cut.Count
			}
			part, edges := []any{"", "", "", "", "", ""}, ""
			if cut.NamesPart() {
				item := in.Items[cut.Item]
				part = []any{shop.Letter(cut.Item), inert(shop.Safe(item.Label)), item.Length, unlessZero(item.Width), cut.Turned, ""}
				edges = inert(shop.Banding(item))
			}
			var size any = cut.Size
			switch cut.Action {
			case shop.Keep:
				size, part[2], part[3] = "", cut.Offcut.Length, unlessZero(cut.Offcut.Width)
			case shop.Crosscut:
				part[len(part)-1] = cut.Count * strips * p.Objects
			case shop.Recut:
				part[len(part)-1] = cut.Count * sections * strips * p.Objects
			}
			t.add(slices.Concat([]any{
				p.number, p.Objects, p.Cycles, p.firstCycle, p.stacks, p.FirstCut, unlessZero(strip),
				cut.Action, cut.Count, size, in.Unit,
			}, part, source, []any{edges})...)
		}
	}
}

func csvTable(headings string) table {
	var t table
	for heading := range strings.FieldsSeq(headings) {
		t.columns = append(t.columns, words(heading))
	}
	return t
}

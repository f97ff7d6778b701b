package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// doubt warns of a row that is read as it stands, though something in it says that it was meant otherwise.
func (p *partReader) doubt(part Part, rec record) {
	p.doubtLooks(rec, part.Label)
	if namesStock(part.Label) {
		p.notes.add(likelyStock, rec.Number, part.Label)
	}
	if part.Width.Value > 0 && isThickerThanWide(part) {
		p.notes.add(thickPart, rec.Number, part.Label)
	} else if part.Width.Value > 0 && p.isThickerThanBoards(part, rec) {
		p.notes.add(thickBoard, rec.Number, rec.thickness)
	}
	if unit := p.bulkUnit(rec); unit != "" {
		p.notes.add(notPieces, rec.Number, unit)
	}
	for _, column := range p.comments {
		text := rec.Cell(column)
		if text == "" || len(text) > words.LongestPhrase {
			continue
		}
		if saysCancelled.In(text) {
			p.notes.add(likelyCancelled, rec.Number, text)
		} else if part.Width.Value > 0 && !part.Fixed && saysFixed.In(text) {
			p.notes.add(likelyFixed, rec.Number, text)
		}
	}
}

// doubtLooks warns of a row that a workbook shows as withdrawn. A struck-out price or comment withdraws nothing.
func (t *columns) doubtLooks(rec record, label string) {
	if rec.Hidden {
		t.notes.add(hiddenRow, rec.Number, label)
	}
	if slices.ContainsFunc([]Role{Label, Length, Width, Size, Quantity}, func(role Role) bool { return slices.Contains(rec.Struck, t.column(role)) }) {
		t.notes.add(struckRow, rec.Number, label)
	}
}

// doubtStock warns where "Lager" or "Tableros" may have been a room or a group of parts: no row is named like stock,
// and none is twice as long as the longest part.
func (n *notation) doubtStock(stock []StockRow, parts []Part) {
	var longest int64
	for _, part := range parts {
		longest = max(longest, part.Length.In(parts[0].Length.Unit, measure.Up))
	}
	if slices.ContainsFunc(stock, func(row StockRow) bool {
		return row.Label == "" || namesStock(row.Label) || len(wordsAmong(row.Label, stockWords, materialWords)) > 0 ||
			row.Length.In(parts[0].Length.Unit, measure.Up)/2 >= longest
	}) {
		return
	}
	for _, row := range stock {
		n.notes.add(partLikeStock, row.Row, row.Label)
	}
}

// namesStock recognises a label such as "Offcut 2", "Full sheet MDF" or "Bars to order".
func namesStock(label string) bool {
	if len(label) > words.LongestPhrase {
		return false
	}
	key := strings.Join(slices.DeleteFunc(lexicon.Words(label), func(word string) bool {
		return startsAsNumber(word) || materialWords[word] || lexicon.IsInitial(word) || measure.UnitNamed(word) != ""
	}), " ")
	return stockLabels[key] || categories[key] == stockItem || summaries[key]
}

// isThickerThanWide finds a panel's part whose thickness is more than twice a side.
func isThickerThanWide(part Part) bool {
	unit := part.Width.Unit
	return part.Thickness.In(unit, measure.Down)/2 > min(part.Length.In(unit, measure.Down), part.Width.Value)
}

// isThickerThanBoards finds a bare 18 beside sides in centimetres, which shops mean as millimetres.
func (p *partReader) isThickerThanBoards(part Part, rec record) bool {
	const thickest = 10 * measure.One // centimetres
	bare := measure.UnitOf(rec.thickness) == "" && (!p.has(Thickness) || p.headings[p.column(Thickness)].unit == "")
	return bare && part.Width.Unit == "cm" && part.Thickness.Value >= thickest
}

// bulkUnit returns what a row's quantity seems to be measured in, if that is not pieces.
func (p *partReader) bulkUnit(rec record) string {
	if !p.has(Quantity) {
		return ""
	}
	header, unit := p.headings[p.column(Quantity)], p.cell(rec.Row, Unit)
	if header.bulk {
		return header.text
	}
	inMetres := unitCell(unit) == "m" && p.column(Unit) == p.column(Quantity)+1
	if inMetres || slices.ContainsFunc(lexicon.Words(unit), func(word string) bool { return bulkUnits[word] }) {
		return unit
	}
	return ""
}

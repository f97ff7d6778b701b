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
	if rec.Hidden {
		p.notes.add(hiddenRow, rec.Number, part.Label)
	}
	if stockLabels[words.Phrase(strings.TrimRight(part.Label, "0123456789 #"))] {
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

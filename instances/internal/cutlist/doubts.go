package cutlist

import (
	"slices"

	"sawfront/instances/internal/measure"
)

// doubt warns of a row that is read as it stands, though something in it says that it was meant otherwise.
func (r *reader) doubt(part Part, rec record) {
	if rec.Hidden {
		r.notes.add(hiddenRow, rec.Number, part.Label)
	}
	if stockLabels[phrase(part.Label)] {
		r.notes.add(likelyStock, rec.Number, part.Label)
	}
	if part.Width.Value > 0 && isThickerThanWide(part) {
		r.notes.add(thickPart, rec.Number, part.Label)
	} else if part.Width.Value > 0 && r.isThickerThanBoards(part, rec) {
		r.notes.add(thickBoard, rec.Number, rec.thickness)
	}
	if unit := r.bulkUnit(rec); unit != "" {
		r.notes.add(notPieces, rec.Number, unit)
	}
	for _, column := range r.commentColumns {
		text := rec.Cell(column)
		if text == "" || len(text) > longestHeading {
			continue
		}
		if said := phrase(text); cancelledPhrases.MatchString(said) {
			r.notes.add(likelyCancelled, rec.Number, text)
		} else if part.Width.Value > 0 && !part.Fixed && grainPhrases.MatchString(said) {
			r.notes.add(likelyFixed, rec.Number, text)
		}
	}
}

// isThickerThanWide finds a panel's part whose thickness is more than twice a side.
func isThickerThanWide(part Part) bool {
	unit := part.Width.Unit
	return part.Thickness.In(unit, measure.Down)/2 > min(part.Length.In(unit, measure.Down), part.Width.Value)
}

// isThickerThanBoards finds a bare 18 beside sides in centimetres, which shops mean as millimetres.
func (r *reader) isThickerThanBoards(part Part, rec record) bool {
	const thickest = 10 * measure.One // centimetres
	bare := measure.UnitOf(rec.thickness) == "" && (!r.has(Thickness) || r.headings[r.column(Thickness)].unit == "")
	return bare && part.Width.Unit == "cm" && part.Thickness.Value >= thickest
}

// doubtGrainInHeader warns of a header such as "Length (along the grain)", which fixes no part.
func (r *reader) doubtGrainInHeader() {
	for _, role := range []Role{Length, Width} {
		unsettled := role == Width || !r.has(Grain) && !r.has(Rotate)
		if c := r.column(role); c >= 0 && unsettled && r.has(Width) && grainPhrases.MatchString(phrase(r.headings[c].text)) {
			r.notes.warn("%s mentions the grain; if parts must not turn, %v, and in %v make the side along it the length",
				r.title(c), noRotation, mapSetting)
			return
		}
	}
}

// bulkUnit returns what a row's quantity seems to be measured in, if that is not pieces.
func (r *reader) bulkUnit(rec record) string {
	if !r.has(Quantity) {
		return ""
	}
	header, unit := r.headings[r.column(Quantity)], r.cell(rec.Row, Unit)
	if header.bulk {
		return header.text
	}
	inMetres := unitCell(unit) == "m" && r.column(Unit) == r.column(Quantity)+1
	if inMetres || slices.ContainsFunc(wordsOf(unit), func(word string) bool { return bulkUnits[word] }) {
		return unit
	}
	return ""
}

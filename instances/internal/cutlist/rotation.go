package cutlist

import "strings"

// rotationIsTicked reports whether the rotation column says yes for some parts and no for none.
// A blank is then a box left unticked.
func (r *reader) rotationIsTicked(records []record) bool {
	ticked := false
	for _, rec := range records {
		switch r.answer(rec.Row, Rotate) {
		case yes:
			ticked = true
		case blank:
		default:
			return false
		}
	}
	return ticked
}

// orient fixes a part if either column forbids turning it. In doubt it is fixed:
// that may cost some board, whereas a part cut across its grain is scrap.
func (r *reader) orient(part *Part, rec record, ticksOnly bool) {
	rotate, grain := r.answer(rec.Row, Rotate), r.answer(rec.Row, Grain)
	switch {
	case rotate == unclear || rotate == crosswise || grain == unclear || grain == asMaterial:
		part.Fixed = true
		r.notes.add(unclearTurn, rec.Number, strings.TrimSpace(r.cell(rec.Row, Rotate)+" "+r.cell(rec.Row, Grain)))
	case grain == crosswise:
		part.Fixed, part.Length, part.Width = true, part.Width, part.Length
		r.notes.add(crossGrain, rec.Number, part.Label)
	case rotate == no || rotate == lengthwise || grain == yes || grain == lengthwise:
		part.Fixed = true
	case rotate == blank && ticksOnly:
		part.Fixed = true
		r.notes.add(unticked, rec.Number, part.Label)
	case rotate == asMaterial && grain == blank:
		r.notes.add(turnsAsStock, rec.Number, part.Label)
	}
	if part.Fixed && r.widthIsLength {
		r.notes.add(heightAcross, rec.Number, part.Label)
	}
}

package cutlist

import (
	"cmp"
	"errors"
	"strings"
	"unicode"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// parts reads the values of the records. Totals that are filled in like parts show only now, by their sums.
func (r *reader) parts(records []record) ([]Part, error) {
	parts := make([]Part, 0, len(records))
	habits := r.turningHabits(records)
	var sofar tally
	for _, rec := range records {
		part, err := r.part(rec)
		word := r.totalWord(rec)
		if err != nil && !totals[phrase(word)] {
			return nil, err
		}
		if reason := sofar.reasonToSkip(part, word); reason != nil {
			r.notes.add(reason, rec.Number, word)
			continue
		}
		if err := r.shape(&part, rec, habits); err != nil {
			return nil, err
		}
		r.doubt(part, rec)
		parts = append(parts, part)
	}
	return parts, nil
}

func (r *reader) part(rec record) (Part, error) {
	part := Part{Row: rec.Number, Label: r.label(rec.Row), Material: r.material(rec)}
	var errs [4]error
	part.Length, errs[0] = r.size(rec, Length, rec.length)
	r.inFeet = r.inFeet || measure.UnitOf(rec.length) == measure.Feet
	if rec.width != "" {
		part.Width, errs[1] = r.size(rec, Width, rec.width)
	}
	if rec.thickness != "" && !isZero(rec.thickness) {
		part.Thickness, errs[2] = r.size(rec, Thickness, rec.thickness)
	}
	part.Quantity, errs[3] = r.quantity(rec)
	return part, cmp.Or(errs[:]...)
}

func (r *reader) size(rec record, role Role, text string) (measure.Measure, error) {
	m, err := measure.Parse(text, r.markOf(text), r.statedUnit(rec, role))
	switch {
	case text == "":
		return m, r.lacks(rec, role)
	case err != nil:
		return m, r.badValue(rec, role, text, err)
	case m.Value <= 0:
		return m, r.badValue(rec, role, text, errors.New("must be above zero"))
	}
	return m, nil
}

func (r *reader) quantity(rec record) (int, error) {
	if !r.has(Quantity) {
		return 1, nil
	}
	text := r.cell(rec.Row, Quantity)
	if text == "" {
		return 0, r.lacks(rec, Quantity)
	}
	number := withoutPieceWord(text)
	mark := r.markOf(number)
	if own, proven := measure.Evidence(number); mark == measure.Unknown && !proven && !strings.HasSuffix(number, "000") {
		mark = own.Other() // 1,200 pieces can only be thousands, whereas 8,000 may be eight
	}
	m, err := measure.Parse(number, mark, "")
	if err == nil && (m.Unit != "" || m.Value < 0 || m.Value%measure.One != 0) {
		err = errors.New("is not a whole number of pieces")
	}
	if err != nil {
		return 0, r.badValue(rec, Quantity, text, err)
	}
	return int(m.Value / measure.One), nil
}

// withoutPieceWord returns the number in "8 pcs" or "x8".
func withoutPieceWord(text string) string {
	number := strings.TrimFunc(text, func(c rune) bool { return !unicode.IsDigit(c) && c != '-' })
	if number != text && pieceWords[words.Fold(strings.TrimSpace(strings.Replace(text, number, "", 1)))] {
		return number
	}
	return text
}

func (r *reader) lacks(rec record, role Role) error {
	return rowErrorf(rec.Number, "%s has no %s; fill it in, or delete the row", cmp.Or(words.Excerpt(r.label(rec.Row)), "the part"), role)
}

func (r *reader) badValue(rec record, role Role, text string, err error) error {
	advice := errors.New("correct the cell")
	if errors.Is(err, measure.ErrAmbiguous) {
		advice = remedy.Errorf("say which mark starts decimals: %v", remedy.Give("decimal", "point or comma"))
	}
	of := ""
	if label := r.label(rec.Row); label != "" {
		of = " of " + words.Excerpt(label)
	}
	return rowErrorf(rec.Number, "the %s %s%s %w; %v", role, words.Quote(text), of, err, advice)
}

// shape makes a part a bar or a panel, and settles whether a panel may turn.
func (r *reader) shape(part *Part, rec record, habits turningHabits) error {
	if rec.width == "" {
		return nil
	}
	// Some lists call every long, narrow part a bar. Only a material can be one.
	if categories[phrase(r.cell(rec.Row, Family))] == barPart {
		part.Material, part.Width = strings.TrimSpace(part.Material+" "+sectionOf(rec)), measure.Measure{}
		return nil
	}
	// A bounding box lists its three extents by axis, and timber is often written thickness first,
	// so the thickness may be any of them.
	if inferred := r.thicknessInferred || !r.has(Thickness); inferred && isThickerThanWide(*part) {
		return r.columnError("row %d: %s is taken for the thickness, but is far more than another side of the part; "+
			"give the sides in columns, and name them with %v", rec.Number, words.Quote(rec.thickness), mapSetting)
	}
	r.orient(part, rec, habits)
	return nil
}

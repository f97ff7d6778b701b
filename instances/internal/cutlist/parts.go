package cutlist

import (
	"cmp"
	"strings"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// partReader turns records into parts.
type partReader struct {
	*notation
	materials *materials
	habits    turningHabits
}

// readParts reads the values of the records. Totals that are filled in like parts show only now, by their sums.
func readParts(n *notation, m *materials) ([]Part, error) {
	p := partReader{notation: n, materials: m, habits: n.turningHabits(n.records)}
	parts := make([]Part, 0, len(n.records))
	var sofar tally
	for _, rec := range n.records {
		part, err := p.part(rec)
		word := p.totalWord(rec)
		if err != nil && !totals[words.Phrase(word)] {
			return nil, err
		}
		if reason := sofar.reasonToSkip(part, word); reason != nil {
			p.notes.add(reason, rec.Number, word)
			continue
		}
		if err := p.shape(&part, rec); err != nil {
			return nil, err
		}
		p.doubt(part, rec)
		parts = append(parts, part)
	}
	if len(parts) == 0 {
		return nil, n.notes.explain(errNoParts)
	}
	return parts, n.settleUnits(parts)
}

func (p *partReader) part(rec record) (Part, error) {
	part := Part{Row: rec.Number, Label: p.label(rec.Row), Material: p.materials.material(rec)}
	var errs [4]error
	part.Length, errs[0] = p.size(rec, Length, rec.length)
	p.inFeet = p.inFeet || measure.UnitOf(rec.length) == measure.Feet
	if rec.width != "" {
		part.Width, errs[1] = p.size(rec, Width, rec.width)
	}
	if rec.thickness != "" && !isZero(rec.thickness) {
		part.Thickness, errs[2] = p.size(rec, Thickness, rec.thickness)
	}
	part.Quantity, errs[3] = p.quantity(rec)
	return part, cmp.Or(errs[:]...)
}

// shape makes a part a bar or a panel, and settles whether a panel may turn.
func (p *partReader) shape(part *Part, rec record) error {
	if rec.width == "" {
		return nil
	}
	// Some lists call every long, narrow part a bar. Only a material can be one.
	if categories[words.Phrase(p.cell(rec.Row, Family))] == barPart {
		part.Material, part.Width = strings.TrimSpace(part.Material+" "+sectionOf(rec)), measure.Measure{}
		return nil
	}
	// A bounding box lists its three extents by axis, and timber is often written thickness first,
	// so the thickness may be any of them.
	if inferred := p.thicknessInferred || !p.has(Thickness); inferred && isThickerThanWide(*part) {
		return p.columnError("row %d: %s is taken for the thickness, but is far more than another side of the part; "+
			"give the sides in columns, and name them with %v", rec.Number, words.Quote(rec.thickness), mapSetting)
	}
	p.orient(part, rec)
	return nil
}

package cutlist

import (
	"cmp"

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
	for i, rec := range n.records {
		part, err := p.part(rec)
		isSum := sofar.sumsUp(part)
		if reason := sofar.reasonToSkip(part, rec.total); reason != nil {
			p.notes.add(reason, rec.Number, rec.total)
			continue
		}
		if err != nil {
			return nil, err
		}
		if err := p.shape(&part, rec); err != nil {
			return nil, err
		}
		if p.doubt(part, rec); isSum {
			p.notes.add(sumOfParts, rec.Number, part.Label)
		} else if name := p.countName(rec, n.records[max(i-1, 0)]); name != "" {
			p.notes.add(countOfParts, rec.Number, name)
		}
		parts = append(parts, part)
	}
	if len(parts) == 0 {
		return nil, n.notes.explain(errNoParts)
	}
	return parts, n.settleUnits(parts)
}

func (p *partReader) part(rec record) (Part, error) {
	part, err := p.sizes(rec)
	quantity, badQuantity := p.quantity(rec)
	part.Material, part.Quantity = p.materials.material(rec), quantity
	return part, cmp.Or(err, badQuantity)
}

// shape makes a part a bar or a panel, and settles whether a panel may turn.
func (p *partReader) shape(part *Part, rec record) error {
	if p.makeBar(part, rec); part.Width.Value == 0 {
		return nil
	}
	// A bounding box lists its three extents by axis, and timber is often written thickness first,
	// so the thickness may be any of them.
	if inferred := p.thicknessInferred || !p.has(Thickness); inferred && isThickerThanWide(*part) {
		return p.columnError("row %d: %s is taken for the thickness, but is far more than another side of the part; "+
			"give the sides in columns, and name them with %v", rec.Number, words.Quote(rec.thickness), mapSetting)
	}
	part.Edges = p.bands(*part, rec)
	p.orient(part, rec)
	return nil
}

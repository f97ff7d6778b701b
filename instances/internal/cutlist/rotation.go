package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// turningHabits are what the whole list shows about its words for rotation and grain.
type turningHabits struct {
	ticksOnly bool
	hasV      bool            // so H is horizontal, and not the height
	codes     map[string]bool // grain cells that seem to name a direction, and not to say yes or no
}

func (t *columns) turningHabits(records []record) turningHabits {
	hasV := slices.ContainsFunc(records, func(rec record) bool { return strings.EqualFold(t.cell(rec.Row, Grain), "v") })
	return turningHabits{hasV: hasV, ticksOnly: t.rotationIsTicked(records), codes: t.directionCodes(records)}
}

// directionCodes finds grain cells that lose their usual meaning in this list. Of X and Y, or of L and T,
// one must run across. Beside 90, 0 is an angle. In Portuguese, L may be largura or longitudinal.
func (t *columns) directionCodes(records []record) map[string]bool {
	codes, angles := map[string]bool{}, false
	for _, rec := range records {
		text := words.Phrase(t.cell(rec.Row, Grain))
		if len(text) == 1 && (answers[text] == yes || answers[text] == lengthwise) {
			codes[text] = true
		}
		angles = angles || strings.HasPrefix(text, "90")
	}
	portuguese := t.has(Length) && t.headings[t.column(Length)].isComprimento()
	if len(codes) == 1 && (!portuguese || !codes["l"]) {
		clear(codes)
	}
	codes["0"] = angles
	return codes
}

// rotationIsTicked reports whether the rotation column says yes for some parts and no for none.
// A blank is then a box left unticked.
func (t *columns) rotationIsTicked(records []record) bool {
	ticked := false
	for _, rec := range records {
		switch t.answer(rec.Row, Rotate) {
		case yes:
			ticked = true
		case blank:
		default:
			return false
		}
	}
	return ticked
}

// grain reads a part's grain, and reports whether the cell says along which of the list's own sides it runs.
func (p *partReader) grain(rec record) (_ answer, namesSide bool) {
	said, text := p.answer(rec.Row, Grain), words.Phrase(p.cell(rec.Row, Grain))
	if said == blank {
		return blank, false
	}
	if _, explained := p.headings[p.column(Grain)].legend.meanings[text]; !explained && p.habits.codes[text] {
		return unclear, false
	}
	if text == "h" && p.habits.hasV {
		said = horizontal
	}
	if role := names[text].role; role.isSize() && !lexicon.IsInitial(text) && p.has(Length) && p.has(Width) {
		switch role {
		case p.headings[p.column(Length)].role:
			return lengthwise, true
		case p.headings[p.column(Width)].role:
			return crosswise, true
		}
	}
	switch {
	case said != vertical && said != horizontal:
		if p.widthIsLength && text == "w" {
			return lengthwise, true
		}
		return said, false
	case p.upright == "":
		return unclear, false
	case said == vertical == (p.upright == Length):
		return lengthwise, true
	}
	return crosswise, true
}

// orient fixes a part if either column forbids turning it. In doubt it is fixed:
// that may cost some board, whereas a part cut across its grain is scrap.
func (p *partReader) orient(part *Part, rec record) {
	rotate := p.answer(rec.Row, Rotate)
	grain, namesSide := p.grain(rec)
	switch {
	case rotate == unclear || rotate == crosswise || rotate == vertical || rotate == horizontal || grain == unclear || grain == asMaterial:
		part.Fixed = true
		p.notes.add(unclearTurn, rec.Number, strings.TrimSpace(p.cell(rec.Row, Rotate)+" "+p.cell(rec.Row, Grain)))
	case grain == crosswise:
		part.Fixed, part.Length, part.Width = true, part.Width, part.Length
		if e := part.Edges; part.Length == part.Width { // a square's first edges are those along its length
			part.Edges = [4]string{e[3], e[2], e[0], e[1]}
		}
		if !p.widthIsLength || !namesSide {
			p.notes.add(crossGrain, rec.Number, part.Label)
		}
	case rotate == no || rotate == lengthwise || grain == yes || grain == lengthwise:
		part.Fixed = true
	case rotate == blank && p.habits.ticksOnly:
		part.Fixed = true
		p.notes.add(unticked, rec.Number, part.Label)
	case rotate == asMaterial && grain == blank:
		p.notes.add(turnsAsStock, rec.Number, part.Label)
	}
	if part.Fixed && p.widthIsLength && !namesSide {
		p.notes.add(heightAcross, rec.Number, part.Label)
	}
}

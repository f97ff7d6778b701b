package cutlist

import (
	"cmp"
	"errors"
	"strconv"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// Sawn parts measure from 20 mm to 20 m. The range spans just under a factor of a thousand,
// so of the two readings of 1,587 mm only one can lie in it.
const (
	shortestSide = 20 * measure.One
	longestSide  = 20_000*measure.One - 1
)

// largeSide is past any board in inches or metres, so a list with such a bare number is in millimetres or close to it.
const largeSide = 200 * measure.One

func plausible(m measure.Measure) bool {
	mm := m.In("mm", measure.Up)
	return shortestSide <= mm && mm <= longestSide
}

// notation is how a list writes its numbers.
type notation struct {
	*sorted
	mark   measure.Mark
	inFeet bool // some length is, so a bare one may be too
}

func settleNotation(s *sorted) *notation {
	n := &notation{sorted: s}
	n.settleMark(s.records)
	return n
}

func (n *notation) markOf(rec record, text string) measure.Mark {
	if rec.StoresAsNumber(text) {
		return measure.Point
	}
	return n.mark
}

// statedUnit returns the unit of a bare number in a cell, if the list or the user names one.
func (n *notation) statedUnit(rec record, role Role) string {
	var header heading
	if n.has(role) {
		header = n.headings[n.column(role)]
	} else if n.has(Size) {
		header = n.headings[n.column(Size)]
	}
	return cmp.Or(header.unit, unitCell(n.cell(rec.Row, Unit)), n.titleUnit, n.options.Unit)
}

// settleMark decides how to read a number such as 1,587: by a number that can be read only one way, or else by
// the size that parts have. If neither tells, the mark stays unknown and such a number is refused.
func (n *notation) settleMark(records []record) {
	if n.mark = n.options.Mark; n.mark != measure.Unknown {
		return
	}
	proven := map[measure.Mark]bool{}
	commas := false
	for _, rec := range records {
		for _, text := range []string{rec.length, rec.width, rec.thickness, n.cell(rec.Row, Quantity), withoutCurrency(n.cell(rec.Row, price))} {
			mark, sure := measure.Evidence(text)
			if commas = commas || mark == measure.Comma; sure && !rec.StoresAsNumber(text) {
				proven[mark] = true
			}
		}
	}
	if len(proven) > 0 {
		n.mark = only(proven)
		return
	}
	likely, example := n.likelyMarks(records)
	if n.table.Separator == ',' && !commas {
		likely[measure.Point] = true // where the comma marks decimals, programs part cells with semicolons
		example = ""
	}
	if n.mark = only(likely); n.mark != measure.Unknown && example != "" {
		m, _ := measure.Parse(example, n.mark, "")
		n.notes.warn("read %s as %s, judging by the size of the parts; if that is wrong, %v",
			words.Quote(example), plainNumber(m), remedy.Give("decimal", "point or comma"))
	}
}

func plainNumber(m measure.Measure) string {
	return strconv.FormatFloat(float64(m.Value)/measure.One, 'f', -1, 64)
}

// only returns the one mark in a set, or Unknown.
func only(marks map[measure.Mark]bool) measure.Mark {
	for mark := range marks {
		if len(marks) == 1 {
			return mark
		}
	}
	return measure.Unknown
}

// likelyMarks returns the marks under which the doubtful sides have a plausible size, and one such side.
func (n *notation) likelyMarks(records []record) (marks map[measure.Mark]bool, example string) {
	type side struct{ text, unit string }
	var doubtful []side
	guessedUnit := ""
	for _, rec := range records {
		for _, s := range []side{{rec.length, n.statedUnit(rec, Length)}, {rec.width, n.statedUnit(rec, Width)}} {
			if m, err := measure.Parse(s.text, n.markOf(rec, s.text), s.unit); errors.Is(err, measure.ErrAmbiguous) {
				doubtful = append(doubtful, s)
			} else if m.Value >= largeSide {
				guessedUnit = "mm"
			}
		}
	}
	marks = map[measure.Mark]bool{}
	for _, s := range doubtful {
		for _, mark := range []measure.Mark{measure.Point, measure.Comma} {
			if m, err := measure.Parse(s.text, mark, cmp.Or(s.unit, guessedUnit)); err == nil && m.Unit != "" && plausible(m) {
				marks[mark], example = true, max(example, s.text)
			}
		}
	}
	return marks, example
}

// settleUnits gives bare sizes the unit that the other sides are written in. Fractions are of inches.
func (n *notation) settleUnits(parts []Part) error {
	unit, mixed, largest := "", false, int64(0)
	for i := range parts {
		part := &parts[i]
		for _, m := range []*measure.Measure{&part.Length, &part.Width, &part.Thickness} {
			if m.Fraction {
				m.Unit = cmp.Or(m.Unit, "in")
			}
			if m != &part.Thickness && m.Unit != "" {
				mixed, unit = mixed || unit != "" && unit != m.Unit, m.Unit
			}
		}
		largest = max(largest, part.Length.Value, part.Width.Value)
	}
	for i := range parts {
		part := &parts[i]
		for _, m := range []*measure.Measure{&part.Length, &part.Width, &part.Thickness} {
			if m.Value == 0 || m.Unit != "" || unit == "" {
				continue
			}
			unclear := mixed || n.inFeet && m == &part.Length
			if m.Unit = unit; unclear || m.In("mm", measure.Up) > longestSide || m == &part.Thickness && tooThick(*part) {
				if n.options.rack {
					return rowErrorf(part.Row, "%v names no unit, and other sizes do; add its unit", plainNumber(*m))
				}
				return rowErrorf(part.Row, "%v names no unit, and other sizes do; add its unit, or %v for bare numbers",
					plainNumber(*m), remedy.Give("unit", ""))
			}
		}
		// 1.720 among 396.5 and 764 was probably meant as thousands.
		if l := part.Length.Value; !mixed && largest >= largeSide && l < 10*measure.One {
			n.notes.add(tinySide, part.Row, part.Label)
		}
	}
	return nil
}

// tooThick finds a bare 18 that was meant as millimetres beside sides in metres or inches.
func tooThick(part Part) bool {
	const thickest = 400 * measure.One // millimetres
	return part.Thickness.In("mm", measure.Up) > thickest
}

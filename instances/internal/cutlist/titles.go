package cutlist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// block is what the titles so far say about the rows that follow them.
type block struct {
	material string
}

// readTitles reads the rows above the header.
func (s *sorted) readTitles() block {
	var first block
	for _, row := range s.titles {
		switch {
		case s.readTitle(row, &first):
		case startsAsNumber(s.cell(row, Length)) && startsAsNumber(s.cell(row, Quantity)):
			s.notes.add(numbersAbove, row.Number, firstCell(row))
		default:
			s.notes.add(aboveHeader, row.Number, firstCell(row))
		}
	}
	return first
}

// twoNumbers finds a part whose row has another separator than the rest.
var twoNumbers = regexp.MustCompile(`(^|[;,\t|]) ?\d[\d.,]* ?[;,\t|] ?\d[\d.,]*($|[;,\t|])`)

// isTitle recognises a row of text alone, in whichever column it stands.
func (s *sorted) isTitle(rec record) bool {
	first := firstCell(rec.Row)
	switch filled := filledCells(rec.Row); {
	case !slices.ContainsFunc(rec.Cells, func(cell string) bool { return strings.Trim(cell, "-=_:+ ") != "" }):
		return true // a rule
	case filled == 2 && strings.HasSuffix(first, ":"):
		return !startsAsTotal(first) && (s.has(Quantity) || !startsAsNumber(rec.length))
	case sizeless(rec) && s.cell(rec.Row, Quantity) == "" && filled > 1:
		return !slices.ContainsFunc(rec.Cells, startsAsNumber)
	case filled > 1 || twoNumbers.MatchString(first) || s.repeatsHeader(rec.Row):
		return false
	case rec.length == "":
		return !startsAsNumber(rec.width) && !startsAsNumber(s.cell(rec.Row, Quantity))
	}
	// In the length's column, "18 mm MDF" is a title, but "1200" and "12o0" are parts that lack something.
	return s.has(Quantity) && (!startsAsNumber(first) || strings.Contains(first, " ") && !isSize(first))
}

func isSize(text string) bool {
	_, err := measure.Parse(measure.Sides(text)[0], measure.Point, "")
	return err == nil
}

// readTitle takes from a title what it says of the rows below, and reports whether it named their material.
func (s *sorted) readTitle(row grid.Row, current *block) bool {
	text := words.Clean(strings.Join(row.Cells, " "))
	if len(text) > words.LongestPhrase || !strings.ContainsFunc(text, unicode.IsLetter) {
		return false
	}
	if unit := unitInTitle(text); unit != "" && s.titleUnit == "" {
		s.titleUnit = unit
		s.notes.say("took the unit of bare numbers from %s", words.Quote(text))
	}
	if statesRepeats(text) {
		s.notes.add(repeatTitle, row.Number, text)
	}
	material := materialInTitle(text)
	if material == "" && filledCells(row) == 1 && row.Number > s.header.Number && !stockTitles[words.Phrase(text)] && !startsAsTotal(text) {
		material = s.cell(row, Material)
	}
	if current.material = cmp.Or(material, current.material); material != "" {
		s.notes.add(materialTitle, row.Number, material)
	}
	return material != ""
}

var (
	timesTitle = regexp.MustCompile(`(?i)\pL \(?[x×] ?([2-9]|[1-9]\d+)\)?$|^([2-9]|[1-9]\d+) ?[x×] \pL`)
	countTitle = regexp.MustCompile(`(\pL+)\.? ?: ?(?:[2-9]|[1-9]\d)`)
)

// statesRepeats recognises "Kitchen x 3", "3 x Kitchen" and "Quantity: 20", but not "Total quantity: 20".
func statesRepeats(text string) bool {
	if slices.ContainsFunc(words.Of(text), func(word string) bool { return totals[word] }) {
		return false
	}
	if count := countTitle.FindStringSubmatch(text); count != nil {
		key := words.Fold(count[1])
		return names[key].role == Quantity || multipliers[key]
	}
	return timesTitle.MatchString(text)
}

// unitInTitle reads "All sizes in cm", "Units: inches" and "Cut list (cm)",
// but not "Sizes for MDF 18 mm" or "Sizes checked in".
func unitInTitle(text string) string {
	if unit := unitCell(brackets.FindString(text)); unit != "" && unit != "m" && !strings.ContainsFunc(text, unicode.IsDigit) {
		return unit // a lone (M) is more likely a model's size
	}
	all := words.Of(text)
	last := len(all) - 1
	if last < 1 || startsAsNumber(all[last-1]) || all[last] == "in" && !unitTitles[all[last-1]] ||
		!slices.ContainsFunc(all, func(word string) bool { return unitTitles[word] }) {
		return ""
	}
	return measure.UnitNamed(all[last])
}

// skipTitles notes titles that said nothing we understand.
func (s *sorted) skipTitles(titles []grid.Row, betweenParts bool) {
	reason := textRow
	if betweenParts && !s.options.rack && !s.has(Material) && !s.has(Section) {
		reason = groupTitle
	}
	for _, row := range titles {
		s.notes.add(reason, row.Number, firstCell(row))
	}
}

package cutlist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// block is what the titles so far say about the rows that follow them.
type block struct {
	material, section string
	notSawn           bool // the title is one such as "Hardware"
}

// readTitles reads the rows above the header.
func (s *sorted) readTitles() block {
	s.titledSections = s.hasTitledSections()
	var first block
	underHeader := false
	for _, row := range s.titles {
		switch underHeader = underHeader || isHeader(row) && namesQuantity(row); {
		case s.readTitle(row, &first):
		case underHeader && isData(row), startsAsNumber(s.cell(row, Length)) && startsAsNumber(s.cell(row, Quantity)):
			s.notes.add(numbersAbove, row.Number, firstCell(row))
		default:
			s.notes.add(aboveHeader, row.Number, firstCell(row))
		}
	}
	return first
}

// hasTitledSections reports whether a list of bars has titles that name different sections.
func (s *sorted) hasTitledSections() bool {
	if s.has(Width) || s.has(Size) || s.has(Section) || s.mapped(Section) {
		return false
	}
	sections := map[string]bool{"": true}
	for _, row := range slices.Concat(s.titles, s.body) {
		sections[describedStock(titleOf(row), "")] = true
	}
	return len(sections) > 2
}

func namesQuantity(row grid.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return parseHeading(cell).role == Quantity })
}

// twoNumbers finds a part whose row has another separator than the rest.
var twoNumbers = regexp.MustCompile(`(^|[;,\t|]) ?\d[\d.,]* ?[;,\t|] ?\d[\d.,]*($|[;,\t|])`)

// isTitle recognises a row of text alone, in whichever column it stands.
func (s *sorted) isTitle(rec record) bool {
	first := firstCell(rec.Row)
	switch filled := filledCells(rec.Row); {
	case !slices.ContainsFunc(rec.Cells, func(cell string) bool { return strings.Trim(cell, "-=_:+ ") != "" }):
		return true // a rule
	case s.isKeyAndValue(rec):
		return !isTotal(first) && (s.has(Quantity) || !startsAsNumber(rec.length))
	case sizeless(rec) && s.cell(rec.Row, Quantity) == "" && filled > 1:
		return !slices.ContainsFunc(rec.Cells, startsAsNumber)
	case filled > 1 || twoNumbers.MatchString(first) || s.repeatsHeader(rec.Row):
		return false
	case rec.length == "":
		return !startsAsNumber(rec.width) && !startsAsNumber(s.cell(rec.Row, Quantity))
	}
	// In the length's column, "18 mm MDF" is a title, but "1200" and "12o0" are parts that lack something.
	return s.has(Quantity) && (!startsAsNumber(first) || strings.Contains(first, " ") && !isSize(first) || s.titledSections && describedStock(first, "") != "")
}

// isKeyAndValue recognises "Printed:, 2 May", and "Material, Oak" in two cells.
func (s *sorted) isKeyAndValue(rec record) bool {
	first := firstCell(rec.Row)
	return filledCells(rec.Row) == 2 && (strings.HasSuffix(first, ":") || !slices.ContainsFunc(rec.Cells, startsAsNumber) && materialInCells(rec.Row) != "")
}

// materialInCells reads "Material, Oak", but not the header "Material, Area".
func materialInCells(row grid.Row) string {
	if filledCells(row) != 2 || !strings.EqualFold(words.Plain(firstCell(row)), string(Material)) {
		return ""
	}
	if value := row.Cells[len(row.Cells)-1]; parseHeading(value).role == "" && !otherNumbers.In(value) && !stockWords[words.Phrase(value)] {
		return value
	}
	return ""
}

func isSize(text string) bool {
	_, err := measure.Parse(measure.Sides(text)[0], measure.Point, "")
	return err == nil
}

// readTitle takes from a title what it says of the rows below, and reports whether it named their material.
func (s *sorted) readTitle(row grid.Row, current *block) bool {
	text := words.Clean(strings.Join(row.Cells, " "))
	if len(text) > words.LongestPhrase || !strings.ContainsFunc(text, unicode.IsLetter) && !s.titledSections {
		return false
	}
	if section := describedStock(titleOf(row), ""); s.titledSections && section != "" && materialInTitle(text) == "" {
		current.section = section
		s.notes.add(materialTitle, row.Number, section)
		return true
	}
	if unit := unitInTitle(text); unit != "" && s.titleUnit == "" {
		s.titleUnit = unit
		s.notes.say("took the unit of bare numbers from %s", words.Quote(text))
	}
	if statesRepeats(text) {
		s.notes.add(repeatTitle, row.Number, text)
	}
	if filledCells(row) == 1 && row.Number > s.header.Number {
		current.notSawn = categories[words.Phrase(text)] == notSawn
	}
	if _, l := cutLegend(" " + text); len(l.meanings) > 0 && (s.has(Rotate) || s.has(Grain)) {
		s.notes.add(legendTitle, row.Number, text)
	}
	material := cmp.Or(materialInTitle(text), materialInCells(row))
	if material == "" && filledCells(row) == 1 && row.Number > s.header.Number && !stockTitles[words.Phrase(text)] && !isTotal(text) {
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
	if slices.ContainsFunc(lexicon.Words(text), func(word string) bool { return totals[word] }) {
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
	all := lexicon.Words(text)
	last := len(all) - 1
	if last < 1 || startsAsNumber(all[last-1]) || all[last] == "in" && !unitTitles[all[last-1]] ||
		!slices.ContainsFunc(all, func(word string) bool { return unitTitles[word] }) {
		return ""
	}
	return measure.UnitNamed(all[last])
}

// skipTitles notes titles that said nothing we understand.
func (s *sorted) skipTitles(titles []grid.Row, betweenParts bool) {
	for _, row := range titles {
		reason := textRow
		if unnamed := !s.has(Material) && !s.has(Section); betweenParts && !s.options.rack &&
			(unnamed || !s.has(Thickness) && thicknessInText.MatchString(firstCell(row))) {
			reason = groupTitle
		}
		s.notes.add(reason, row.Number, firstCell(row))
	}
}

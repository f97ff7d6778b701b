package cutlist

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// suspectGroups warns of each column whose few values divide the parts of one job. No vocabulary
// knows every header of a material, and parts of two materials in one stack are scrap.
func (a audit) suspectGroups(columns []int) {
	jobs := make([]string, len(a.records))
	for i, rec := range a.records {
		jobs[i] = words.Fold(a.materials.material(rec)) + "|" + rec.thickness + "|" + strconv.FormatBool(rec.width == "")
		if a.isBarOfSection(rec) {
			jobs[i] += rec.width
		}
	}
	for _, c := range columns {
		if values := a.groups(c, jobs); values != nil {
			a.notes.warn("%s is not used, but divides parts that are planned together into %s; if they differ in stock, %v",
				a.title(c), words.List(values), mapTo(a.freeMaterialRole(), c))
		}
	}
	if c := a.column(Label); c >= 0 && !a.mapped(Material) {
		if values := a.dividing(jobs, a.stockInLabels(c)); values != nil {
			a.notes.warn("%s mentions %s among parts that are planned together; if they differ in stock, add a material column",
				a.title(c), words.List(values))
		}
	}
}

// stockInLabels returns a function that finds in a part's label what its material leaves open.
func (a audit) stockInLabels(column int) func(record) string {
	isSource := slices.Contains(a.materials.sources, source{column, described})
	return func(rec record) string {
		label, material := a.label(rec.Row), a.materials.material(rec)
		hasNumber := strings.ContainsFunc(material, unicode.IsDigit)
		switch {
		case rec.width != "" && a.has(Material) && !a.has(Thickness) && !hasNumber:
			return thicknessIn(label)
		case rec.width != "" || a.has(Section) || a.mapped(Section) || a.materials.productSizes:
			return a.stockInText(label)
		case isSource && a.materials.cellOf(rec, source{column, described}) != "":
			return ""
		case hasNumber && describedStock(material, rec.length) != "":
			return a.stockInText(label)
		}
		return cmp.Or(describedStock(label, rec.length), hintedSection(label, rec.length), a.stockInText(label))
	}
}

// groups returns a column's values if they divide a job and are few, or name materials.
func (a audit) groups(column int, jobs []string) []string {
	h := a.headings[column]
	isMeasure := h.role != "" && h.role != Label && h.role != Kind || otherNumbers.In(h.text) && !hints[Material].In(h.text) || totals[words.Phrase(h.text)] ||
		h.unit == measure.Feet
	if isMeasure && a.holdsNumbers(column) && h.role != Size {
		return nil
	}
	if named := a.dividing(jobs, func(rec record) string { return a.stockInText(rec.Cell(column)) }); named != nil {
		return named
	}
	filled := 0
	for _, rec := range a.records {
		if cellIn(rec.Row, column) != "" {
			filled++
		}
	}
	const few = 12
	values := a.dividing(jobs, func(rec record) string { return cellIn(rec.Row, column) })
	// Values that never repeat are names, unless the header sounds as if they were stock.
	soundsSo := h.role == Kind && len(a.materials.sources) == 0 || likeSection.In(h.text) || h.role == "" &&
		mentions(h.text, func(role Role) bool {
			return role == Material || role == Section || role == Colour || role == Thickness || role == Size
		})
	if len(values) < 2 || len(values) > max(few, filled/3) || len(values) == filled && !soundsSo {
		return nil
	}
	return values
}

// dividing returns the values that are not empty, quoted, if two parts of one job differ in them and they are not too many.
func (a audit) dividing(jobs []string, value func(record) string) (values []string) {
	const most = 60
	seen, inJob, divides := map[string]bool{"": true}, map[string]string{}, false
	for i, rec := range a.records {
		text := value(rec)
		key := words.Fold(text)
		if !seen[key] {
			if seen[key], values = true, append(values, words.Quote(text)); len(values) > most {
				return nil
			}
		}
		other, found := inJob[jobs[i]]
		inJob[jobs[i]], divides = key, divides || found && other != key
	}
	if !divides {
		return nil
	}
	return values
}

var thicknessInText = regexp.MustCompile(`(?i)(?:^|[^\d.,x×])(\d{1,2}(?:[.,]\d)? ?(?:mm|мм)|[1357]/[248](?:"| \pL))`)

// thicknessIn finds the "18mm" or the "3/4" in a text.
func thicknessIn(text string) string {
	match := thicknessInText.FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	if strings.Contains(match[1], "/") {
		return match[1][:len("3/4")]
	}
	return strings.ReplaceAll(match[1], " ", "")
}

// stockInText returns the materials and the thickness that a text mentions, where no column gives those.
func (a audit) stockInText(text string) string {
	if text == "" || len(text) > words.LongestPhrase {
		return ""
	}
	var found []string
	if !a.has(Material) {
		found = wordsAmong(text, materialWords)
	}
	if !a.has(Thickness) && !a.has(Material) && a.has(Width) {
		found = append(found, thicknessIn(text))
	}
	return strings.TrimSpace(strings.Join(found, " "))
}

// freeMaterialRole returns a role by which one more column would tell materials apart.
func (a audit) freeMaterialRole() Role {
	for _, role := range []Role{Material, Colour, Family} {
		if !a.has(role) {
			return role
		}
	}
	return Section
}

package cutlist

import (
	"regexp"
	"slices"
	"strings"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// materials name what each row is cut from.
type materials struct {
	*sorted
	sources []int // columns
}

// settleMaterials chooses the columns that name a material: the best for the material and for the section,
// and any other that tells more stocks apart. Parts that differ in colour or grade cannot share a stack either.
func settleMaterials(s *sorted) *materials {
	m := &materials{sorted: s}
	for _, role := range []Role{Material, Section} {
		if m.has(role) {
			m.sources = append(m.sources, m.column(role))
		}
	}
	const mostTried = 8 // each try is a pass over the list
	others := slices.Concat(m.candidates[Material], m.candidates[Section], m.candidates[Colour], m.candidates[Family])
	others = slices.DeleteFunc(others, func(c int) bool { return slices.Contains(m.sources, c) })
	for _, column := range others[:min(len(others), mostTried)] {
		if len(m.sources) == 0 || m.splits(column) {
			m.sources = append(m.sources, column)
		}
	}
	if len(m.sources) == 0 && !m.options.rack {
		m.suspectMaterials()
	}
	return m
}

// splits reports whether a column differs between two parts of what is so far one material.
func (m *materials) splits(column int) bool {
	seen := map[string]string{}
	for _, rec := range m.records {
		material, value := words.Fold(m.material(rec)), words.Fold(m.materialCell(rec, column))
		if other, found := seen[material]; found && other != value {
			return true
		}
		seen[material] = value
	}
	return false
}

func (m *materials) materialCell(rec record, column int) string {
	text := nameIn(rec.Row, column)
	if column == m.column(Family) && categories[words.Phrase(text)] != unclassified {
		return "" // "Sheet Goods" says what the row is, not what it is made of
	}
	return text
}

func (m *materials) material(rec record) string {
	var name []string
	if m.cell(rec.Row, Material) == "" && rec.material != "" {
		name = append(name, rec.material)
	}
	for _, column := range m.sources {
		if text := m.materialCell(rec, column); text != "" && !slices.Contains(name, text) {
			name = append(name, text)
		}
	}
	return strings.Join(name, " ")
}

var crossSection = regexp.MustCompile(`(?i)\d ?[x×] ?\d`)

// suspectMaterials warns of a list that names no material, yet seems to hold several.
// A weldment's cut list, for one, gives the profile as the description.
func (m *materials) suspectMaterials() {
	kinds, sections := map[string]bool{}, map[string]bool{}
	for _, rec := range m.records {
		if kind := m.cell(rec.Row, Kind); kind != "" && categories[words.Phrase(kind)] == unclassified {
			kinds[kind] = true
		}
		if label := m.label(rec.Row); rec.width == "" && crossSection.MatchString(label) {
			sections[label] = true
		}
	}
	suspect := -1
	if len(kinds) > 1 {
		suspect = m.column(Kind)
	} else if len(sections) > 1 {
		suspect = m.column(Label)
	}
	if suspect >= 0 && !m.mapped(Material) {
		m.notes.warn("all parts are planned as one material; if %s names several, %v", m.title(suspect), mapTo(Material, suspect))
	}
}

// withEveryColumn names a material also by the columns that tell none apart in this table.
func (m *materials) withEveryColumn() *materials {
	return &materials{sorted: m.sorted, sources: slices.Concat(m.candidates[Material], m.candidates[Section], m.candidates[Colour], m.candidates[Family])}
}

// isBarOfSection finds a bar with a width. Some lists call every long, narrow part a bar, but only a material can be one.
func (t *columns) isBarOfSection(rec record) bool {
	return rec.width != "" && categories[words.Phrase(t.cell(rec.Row, Family))] == barPart
}

// makeBar moves the width of such a bar into its material.
func (t *columns) makeBar(part *Part, rec record) {
	if t.isBarOfSection(rec) {
		part.Material, part.Width = strings.TrimSpace(part.Material+" "+sectionOf(rec)), measure.Measure{}
	}
}

// sectionOf returns "45 x 95" for a bar that its list describes by three sides.
func sectionOf(rec record) string {
	if rec.thickness == "" {
		return rec.width
	}
	return rec.width + " x " + rec.thickness
}

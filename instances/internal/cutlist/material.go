package cutlist

import (
	"cmp"
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// materials name what each row is cut from.
type materials struct {
	*sorted
	sources []source
	found   map[grid.Place]string // the sections in cells, which are slow to find
	// mixed are the categories that the family column has several words for, such as "tube" and "beam" for bars.
	mixed        map[category]bool
	productSizes bool // descriptions hold sizes that are no sections
}

// A source is a column that adds to a material's name.
type source struct {
	column int
	taken  taking
}

// A taking is how much of a cell that is.
type taking int

const (
	whole     taking = iota
	withSides        // all of it, with its section in one spelling
	described        // only what a description says of the stock
)

// settleMaterials chooses the columns that name a material: the best for the material and for the section,
// and any other that tells more stocks apart. Parts that differ in colour or grade cannot share a stack either.
func settleMaterials(s *sorted) *materials {
	m := &materials{sorted: s, mixed: map[category]bool{}, found: map[grid.Place]string{}}
	spelled := map[category]string{}
	for _, rec := range s.records {
		text := words.Phrase(s.cell(rec.Row, Family))
		kind := categories[text]
		spelled[kind], m.mixed[kind] = text, m.mixed[kind] || spelled[kind] != "" && spelled[kind] != text
	}
	for _, role := range []Role{Material, Section} {
		if m.has(role) {
			m.sources = append(m.sources, source{column: m.column(role)})
		}
	}
	others := slices.DeleteFunc(m.withEveryColumn().sources, func(from source) bool { return slices.Contains(m.sources, from) })
	for _, from := range others[:min(len(others), mostTried)] {
		if len(m.sources) == 0 || m.splits(from) {
			m.sources = append(m.sources, from)
		}
	}
	if !m.has(Section) && !m.mapped(Section) && !m.options.rack {
		m.findSections()
	}
	return m
}

// mostTried limits the columns that are tried as a source, since each try is a pass over the list.
const mostTried = 8

// findSections looks for bars' sections under any header, and then inside descriptions.
func (m *materials) findSections() {
	const enough = 100 // cells to judge a column by; a description may name a section far down
	var found []source
	for _, c := range slices.Concat(m.candidates[""], m.candidates[Kind], m.candidates[Label]) {
		if machining.In(m.headings[c].text) {
			continue
		}
		filled, sections := 0, 0
		for _, rec := range m.records {
			if text := cellIn(rec.Row, c); text != "" && rec.width == "" {
				if _, is := profileIn(text, rec.length); is {
					sections++
				}
				filled++
			}
			if sections == enough || filled == enough && sections == 0 && m.headings[c].role == "" {
				break
			}
		}
		isText := m.headings[c].role == Label || slices.Contains(m.comments, c)
		if sections > 0 && 2*sections >= filled && !isText {
			found = append(found, source{c, withSides})
		} else if sections > 1 {
			found = append(found, source{c, described})
		}
	}
	slices.SortStableFunc(found, func(a, b source) int { return cmp.Compare(a.taken, b.taken) })
	for _, from := range found[:min(len(found), mostTried)] {
		if !m.splits(from) {
			continue
		}
		if from.taken == described && m.namesProducts(from.column) {
			m.productSizes = true
			m.notes.warn("took the sizes in %s for those of products; if they are the bars' sections, give them a column", m.title(from.column))
			continue
		}
		m.sources = append(m.sources, from)
		if from.taken == described {
			m.notes.warn("took the bars' sections from the text in %s; if all are cut from one stock, %v",
				m.title(from.column), remedy.Give(mapSetting, "section=none"))
		}
	}
}

// namesProducts reports whether all sizes in a column have a picture's proportions, as in "Frame 8x10", and one is
// no usual section. In doubt they are sections, since two sections in one job cost more than one job too many.
func (m *materials) namesProducts(column int) (unusual bool) {
	const thickestInInches, thinnestInMillimetres = 4 * measure.One, 19 * measure.One // of usual timber
	for _, rec := range m.records {
		stock := m.cellOf(rec, source{column, described})
		if stock == "" {
			continue
		}
		short, is := pictureSide(stock)
		if !is || slices.ContainsFunc(lexicon.Words(rec.Cell(column)), func(word string) bool { return categories[word] == barPart }) {
			return false
		}
		unusual = unusual || short > thickestInInches && short < thinnestInMillimetres
	}
	return unusual
}

// splits reports whether a source differs between two parts of what is so far one material.
// A description that names no section is no reason to, nor is one where the material has a section already.
func (m *materials) splits(from source) bool {
	seen := map[string]string{}
	for _, rec := range m.records {
		material, value := words.Fold(m.material(rec)), words.Fold(m.cellOf(rec, from))
		if from.taken == described {
			if _, has := profileIn(material, rec.length); has || value == "" {
				continue
			}
		}
		if other, found := seen[material]; found && other != value {
			return true
		}
		seen[material] = value
	}
	return false
}

func (m *materials) cellOf(rec record, from source) string {
	text := nameIn(rec.Row, from.column)
	switch {
	case from.taken != whole && rec.width != "":
		return ""
	case from.taken != whole:
		place := grid.Place{Row: rec.Number, Column: from.column}
		if _, known := m.found[place]; !known {
			m.found[place] = [...]func(text, length string) string{withSides: respelled, described: describedStock}[from.taken](text, rec.length)
		}
		return m.found[place]
	case from.column == m.column(Family):
		if kind := categories[words.Phrase(text)]; kind != unclassified && !m.mixed[kind] {
			return "" // "Sheet Goods" says what the row is, not what it is made of
		}
	}
	return text
}

func (m *materials) material(rec record) string {
	var name []string
	if m.cell(rec.Row, Material) == "" && rec.material != "" {
		name = append(name, rec.material)
	}
	for _, from := range m.sources {
		// Of a section that is spread over columns, two sides may well be equal.
		if text := m.cellOf(rec, from); text != "" && (!slices.Contains(name, text) || isSize(text)) {
			name = append(name, text)
		}
	}
	return strings.TrimSpace(strings.Join(name, " ") + " " + rec.section)
}

// roleOf returns the role of a column that is a source, or "".
func (m *materials) roleOf(column int) Role {
	i := slices.IndexFunc(m.sources, func(from source) bool { return from.column == column })
	for _, role := range []Role{Material, Section, Colour, Family} {
		if i >= 0 && slices.Contains(m.candidates[role], column) {
			return role
		}
	}
	if i >= 0 {
		return Section
	}
	return ""
}

// withEveryColumn names a material also by the columns that tell none apart in this table.
func (m *materials) withEveryColumn() *materials {
	every := &materials{sorted: m.sorted, mixed: m.mixed}
	for _, c := range slices.Concat(m.candidates[Material], m.candidates[Section], m.candidates[Colour], m.candidates[Family]) {
		every.sources = append(every.sources, source{column: c})
	}
	return every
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

package cutlist

import (
	"regexp"
	"slices"
	"strings"

	"sawfront/instances/internal/words"
)

// settleMaterial chooses the columns that name a material: the best for the material and for the section,
// and any other that tells more stocks apart. Parts that differ in colour or grade cannot share a stack either.
func (r *reader) settleMaterial(records []record) {
	for _, role := range []Role{Material, Section} {
		if r.has(role) {
			r.materialColumns = append(r.materialColumns, r.column(role))
		}
	}
	const mostTried = 8 // each try is a pass over the list
	others := slices.Concat(r.candidates[Material], r.candidates[Section], r.candidates[Colour], r.candidates[Family])
	others = slices.DeleteFunc(others, func(c int) bool { return slices.Contains(r.materialColumns, c) })
	for _, column := range others[:min(len(others), mostTried)] {
		if len(r.materialColumns) == 0 || r.splits(records, column) {
			r.materialColumns = append(r.materialColumns, column)
		}
	}
	if len(r.materialColumns) == 0 {
		r.suspectMaterials(records)
	}
}

// splits reports whether a column differs between two parts of what is so far one material.
func (r *reader) splits(records []record, column int) bool {
	seen := map[string]string{}
	for _, rec := range records {
		material, value := words.Fold(r.material(rec)), words.Fold(r.materialCell(rec, column))
		if other, found := seen[material]; found && other != value {
			return true
		}
		seen[material] = value
	}
	return false
}

func (r *reader) materialCell(rec record, column int) string {
	text := cellIn(rec.Row, column)
	if column == r.column(Family) && categories[phrase(text)] != unclassified {
		return "" // "Sheet Goods" says what the row is, not what it is made of
	}
	return text
}

func (r *reader) material(rec record) string {
	var name []string
	if r.cell(rec.Row, Material) == "" && rec.material != "" {
		name = append(name, rec.material)
	}
	for _, column := range r.materialColumns {
		if text := r.materialCell(rec, column); text != "" && !slices.Contains(name, text) {
			name = append(name, text)
		}
	}
	return strings.Join(name, " ")
}

var crossSection = regexp.MustCompile(`(?i)\d ?[x×] ?\d`)

// suspectMaterials warns of a list that names no material, yet seems to hold several.
// A weldment's cut list, for one, gives the profile as the description.
func (r *reader) suspectMaterials(records []record) {
	kinds, sections := map[string]bool{}, map[string]bool{}
	for _, rec := range records {
		if kind := r.cell(rec.Row, Kind); kind != "" && categories[phrase(kind)] == unclassified {
			kinds[kind] = true
		}
		if label := r.label(rec.Row); rec.width == "" && crossSection.MatchString(label) {
			sections[label] = true
		}
	}
	suspect := -1
	if len(kinds) > 1 {
		suspect = r.column(Kind)
	} else if len(sections) > 1 {
		suspect = r.column(Label)
	}
	if suspect >= 0 && !r.mapped(Material) {
		r.notes.warn("all parts are planned as one material; if %s names several, %v", r.title(suspect), mapTo(Material, suspect))
	}
}

// sectionOf returns "45 x 95" for a bar that its list describes by three sides.
func sectionOf(rec record) string {
	if rec.thickness == "" {
		return rec.width
	}
	return rec.width + " x " + rec.thickness
}

package cutlist

import (
	"fmt"
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
)

// suspectUnused warns of a column that sounds like a role which no other fills.
// Its absence would otherwise mix two materials, or turn a part against its grain, with no error to show it.
func (r *reader) suspectUnused() {
	for _, role := range roles {
		if hints[role] == nil || r.has(role) || r.mapped(role) || role == Material && len(r.materialColumns) > 0 {
			continue
		}
		for c, h := range r.headings {
			isEdging := slices.ContainsFunc(wordsOf(h.text), func(word string) bool { return edging[word] })
			if h.role == "" && !isEdging && hints[role].MatchString(words.Fold(h.text)) && r.isUnused(c) {
				r.notes.warn(fmt.Sprintf("%s is not used; if it is the %s column, give --map %s=%d", r.title(c), role, role, c+1))
				break
			}
		}
	}
}

// isUnused reports whether a column holds something that is not read.
func (r *reader) isUnused(column int) bool {
	return r.roleOf(column) == "" && slices.ContainsFunc(r.body, func(row grid.Row) bool { return row.Cell(column) != "" })
}

// roleOf returns the role for which a column is read, or "".
func (r *reader) roleOf(column int) Role {
	for _, role := range roles {
		if i := slices.Index(r.candidates[role], column); i == 0 && role != Colour || i >= 0 && slices.Contains(r.materialColumns, column) {
			return role
		}
	}
	return ""
}

// describeColumns says which columns were used, and which were not.
func (r *reader) describeColumns() string {
	var used, unused []string
	for c := range r.headings {
		if role := r.roleOf(c); role != "" {
			used = append(used, string(role)+" = "+r.title(c))
		} else if r.isUnused(c) {
			unused = append(unused, r.title(c))
		}
	}
	text := "columns: " + strings.Join(used, ", ")
	if len(unused) > 0 {
		text += "; not used: " + words.List(unused)
	}
	return text
}

package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
)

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

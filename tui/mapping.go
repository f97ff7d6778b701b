package tui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// mappingScreen shows the top of a table, and lets the planner say what each column holds.
type mappingScreen struct {
	app     *app
	from    source
	preview *instances.ColumnError
	roles   []string // of each column; empty if it is not used
	cursor  int
}

func newMapping(a *app, from source, preview *instances.ColumnError) *mappingScreen {
	s := &mappingScreen{app: a, from: from, preview: preview, roles: make([]string, len(preview.Rows[0]))}
	for role, column := range preview.Guess {
		if column >= 1 && column <= len(s.roles) {
			s.roles[column-1] = role
		}
	}
	return s
}

func (s *mappingScreen) actions() []action {
	return []action{
		onEither(keyLeftRight, "column", "previous or next column", func(by int) { s.cursor = clamp(s.cursor+by, len(s.roles)) }),
		onEither(keyUpDown, "what it holds", "", s.stepRole),
		on(keyEnter, "read the file", "", s.read).
			unless(when(!slices.Contains(s.roles, "length"), "Choose the column that holds the length first.")),
		on(keyNotes, "options", "another sheet, unit or decimal mark", func() { s.app.askReading(s, s.from, "") }),
		s.app.back(s),
	}
}

// stepRole gives the column the next role that no other column has.
func (s *mappingScreen) stepRole(direction int) {
	current := s.roles[s.cursor]
	free := append([]string{""}, slices.DeleteFunc(instances.ColumnRoles(), func(role string) bool {
		return role != current && slices.Contains(s.roles, role)
	})...)
	s.roles[s.cursor] = free[(slices.Index(free, current)+direction+len(free))%len(free)]
}

// read names every role, so that the reader guesses nothing that the screen does not show.
func (s *mappingScreen) read() {
	var pairs []string
	for _, role := range instances.ColumnRoles() {
		column := slices.Index(s.roles, role) + 1
		pairs = append(pairs, role+"="+either(column > 0, strconv.Itoa(column), "none"))
	}
	from := s.from
	from.options.Map = strings.Join(pairs, ",")
	s.app.openFile(s, from)
}

func (s *mappingScreen) hint() string {
	return s.app.look.Dim.Render("Bars need a length and a quantity; panels need a width too.")
}

func (s *mappingScreen) view(width, height int) layout.Block {
	const columnWidth = 15
	a, inner := s.app, width-layout.FrameWidth
	from, to := layout.Window(len(s.roles), s.cursor, inner/columnWidth)
	var columns []layout.Block
	for n := from; n < to; n++ {
		columns = append(columns, s.column(n, columnWidth-2).Fit(columnWidth, height).OnClick(func() {
			if n == s.cursor {
				s.stepRole(1)
			}
			s.cursor = n
		}))
	}
	cause, _, _ := strings.Cut(explain(s.preview), ";") // what follows is advice for the command line
	frame := a.frame("Columns of " + shop.Safe(s.from.name()))
	frame.Note = a.look.Dim.Render("column " + strconv.Itoa(s.cursor+1) + " of " + strconv.Itoa(len(s.roles)))
	lead := layout.Paragraph(cause+". Say what each column holds.", inner, a.look.Plain.Render)
	return frame.Around(layout.Stack(lead, layout.Text(""), layout.Beside(columns...)), width, height)
}

func (s *mappingScreen) column(n, width int) layout.Block {
	look, role, style := s.app.look, cmp.Or(s.roles[n], "not used"), s.app.look.Plain
	switch {
	case n == s.cursor:
		role = layout.Highlight(look, "▸", role, width)
	case s.roles[n] == "":
		role, style = look.Dim.Render(role), look.Dim
	default:
		role = look.Good.Render(role)
	}
	lines := []string{role, look.Rule.Render(strings.Repeat("─", width))}
	if n < len(s.preview.Header) {
		lines = append(lines, style.Bold(true).Render(layout.Clip(shop.Safe(s.preview.Header[n]), width)))
	}
	for _, row := range s.preview.Rows {
		lines = append(lines, style.Render(layout.Clip(shop.Safe(row[n]), width)))
	}
	return layout.Text(lines...)
}

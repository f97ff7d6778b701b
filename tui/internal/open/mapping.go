package open

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// mappingScreen shows the top of a table, and lets the planner say what each column holds.
type mappingScreen struct {
	*env.Env
	from    store.Source
	preview *instances.ColumnError
	roles   []string // of each column; empty if it is not used
	cursor  int
}

func newMapping(e *env.Env, from store.Source, preview *instances.ColumnError) *mappingScreen {
	s := &mappingScreen{Env: e, from: from, preview: preview, roles: make([]string, len(preview.Rows[0]))}
	for role, column := range preview.Guess {
		if column >= 1 && column <= len(s.roles) {
			s.roles[column-1] = role
		}
	}
	return s
}

func (s *mappingScreen) Actions() []kit.Action {
	return []kit.Action{
		{
			Key: keys.LeftRight, Brief: "column", About: "previous or next column",
			Move: func(by int) { s.cursor = kit.Clamp(s.cursor+by, len(s.roles)) },
		},
		{Key: keys.UpDown, Brief: "what it holds", Move: s.stepRole},
		{
			Key: keys.Enter, Brief: "read the file", Do: s.read,
			Refusal: kit.When(!slices.Contains(s.roles, "length"), "Choose the column that holds the length first."),
		},
		{Key: keys.Notes, Brief: "options", About: "another sheet, unit or decimal mark", Do: func() { askReading(s.Env, s, s.from, nil) }},
		s.Back(s),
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
		pairs = append(pairs, role+"="+kit.Either(column > 0, strconv.Itoa(column), "none"))
	}
	from := s.from
	from.Options.Map = strings.Join(pairs, ",")
	file(s.Env, s, from)
}

func (s *mappingScreen) Hint() string {
	return s.Look.Dim.Render("Bars need a length and a quantity; panels need a width too.")
}

func (s *mappingScreen) View(width, height int) layout.Block {
	const columnWidth = 15
	inner := width - layout.FrameWidth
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
	frame := s.Frame("Columns of " + shop.Safe(s.from.Name))
	frame.Note = s.Look.Dim.Render("column " + strconv.Itoa(s.cursor+1) + " of " + strconv.Itoa(len(s.roles)))
	lead := layout.Paragraph(shop.Safe(remedy.Word(s.preview, byHand{}))+".", inner, s.Look.Plain.Render)
	return frame.Around(layout.Stack(lead, layout.Text(""), layout.Beside(columns...)), width, height)
}

func (s *mappingScreen) column(n, width int) layout.Block {
	look, role, style := s.Look, cmp.Or(s.roles[n], "not used"), s.Look.Plain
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

// byHand words advice on columns for this screen, where nobody types a map.
type byHand struct{ words.Fields }

func (h byHand) Advise(r remedy.Remedy) string {
	switch role, column, _ := strings.Cut(r.Value, "="); {
	case r.Setting != "map":
		return h.Fields.Advise(r)
	case column == "none":
		return "choose no " + role
	}
	return "say below what each column holds"
}

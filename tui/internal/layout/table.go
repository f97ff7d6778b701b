package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"sawfront/tui/internal/theme"
)

// Column describes one column of a table.
type Column struct {
	Title string
	Left  bool // text, which is set to the left and may be shortened; otherwise numbers
	Spare int  // above 0, the column is left out of a narrow table, the highest first
	Least int  // above 0, the text is shortened to this width before any column with a Spare of 1 is left out
}

// Table is a list with a cursor. Only the rows in view are asked for, so its length costs nothing.
type Table struct {
	Columns []Column
	Rows    int
	Row     func(n int) []string
	Cursor  int                       // negative for none
	Picture func(n, width int) string // optional; fills the rest of a row, and keeps its colours under the cursor
	Blurred bool                      // the cursor keeps its row in view, but is not shown
	Mark    string                    // stands before the row under the cursor; default ▸
	Click   func(n int)               // optional
}

const (
	columnGap = 2
	markWidth = 2
)

// Window returns the range of a list's rows to show in a height, with the cursor near the middle.
func Window(rows, cursor, height int) (from, to int) {
	height = max(height, 0)
	from = max(min(cursor-height/2, rows-height), 0)
	return from, min(from+height, rows)
}

// View returns the titles and as many rows as fit.
func (t Table) View(look *theme.Theme, width, height int) Block {
	from, to := Window(t.Rows, t.Cursor, height-1)
	titles := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		titles[i] = column.Title
	}
	cells := [][]string{titles}
	for n := from; n < to; n++ {
		cells = append(cells, t.Row(n))
	}
	widths := t.widths(cells, width-markWidth)

	head, textWidth := repeat(" ", markWidth)+t.line(titles, widths), width
	if t.Picture != nil {
		textWidth = ansi.StringWidth(head) + 1
	}
	blocks := []Block{Text(look.Dim.Render(Pad(head, width)))}
	for n := from; n < to; n++ {
		line := t.marked(look, n, t.line(cells[n-from+1], widths), textWidth)
		if t.Picture != nil {
			line += t.Picture(n, width-textWidth)
		}
		row := Text(line)
		if t.Click != nil {
			row = row.OnClick(func() { t.Click(n) })
		}
		blocks = append(blocks, row)
	}
	return Stack(blocks...)
}

func (t Table) marked(look *theme.Theme, n int, line string, width int) string {
	if n != t.Cursor || t.Blurred {
		return Pad(repeat(" ", markWidth)+line, width)
	}
	mark := t.Mark
	if mark == "" {
		mark = "▸"
	}
	return Highlight(look, mark, line, width)
}

// Highlight returns a line as the one under a cursor.
func Highlight(look *theme.Theme, mark, line string, width int) string {
	return look.Accent.Inherit(look.Selected).Render(mark+" ") +
		look.Selected.Render(Pad(ansi.Strip(line), width-markWidth))
}

// widths returns the cells for each column, and 0 for those that are left out.
func (t Table) widths(cells [][]string, room int) []int {
	widths, excess := make([]int, len(t.Columns)), -columnGap-room
	for i := range widths {
		for _, row := range cells {
			widths[i] = max(widths[i], ansi.StringWidth(row[i]))
		}
		if widths[i] > 0 {
			excess += widths[i] + columnGap
		}
	}
	full := slices.Clone(widths)
	var dropped []int
	for excess > 0 {
		spare := t.highest(func(i int) int { return min(widths[i], 1) * t.Columns[i].Spare })
		if spare < 0 || t.Columns[spare].Spare == 1 && excess <= t.slack(widths) {
			break
		}
		excess -= widths[spare] + columnGap
		widths[spare], dropped = 0, append(dropped, spare)
	}
	for _, i := range slices.Backward(dropped) { // a wide column may have made room for narrower ones
		if needed := full[i] + columnGap; excess+needed <= 0 {
			widths[i], excess = full[i], excess+needed
		}
	}
	for ; excess > 0; excess-- {
		widest := t.highest(func(i int) int {
			switch column := t.Columns[i]; {
			case !column.Left:
				return 0
			case column.Least > 0 && widths[i] > column.Least:
				return math.MaxInt
			}
			return widths[i] - 1
		})
		if widest < 0 {
			break
		}
		widths[widest]--
	}
	return widths
}

// slack returns the cells that columns give up willingly.
func (t Table) slack(widths []int) (cells int) {
	for i, column := range t.Columns {
		if column.Least > 0 {
			cells += max(widths[i]-column.Least, 0)
		}
	}
	return cells
}

// highest returns the column with the highest score, or -1 if none is above 0.
func (t Table) highest(score func(column int) int) int {
	scores := []int{0}
	for i := range t.Columns {
		scores = append(scores, score(i))
	}
	return slices.Index(scores, slices.Max(scores)) - 1
}

func (t Table) line(cells []string, widths []int) string {
	var shown []string
	for i, cell := range cells {
		switch {
		case widths[i] == 0:
		case t.Columns[i].Left:
			shown = append(shown, Pad(cell, widths[i]))
		default:
			shown = append(shown, repeat(" ", widths[i]-ansi.StringWidth(cell))+cell)
		}
	}
	return strings.Join(shown, repeat(" ", columnGap))
}

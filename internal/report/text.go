package report

import (
	"fmt"
	"io"
	"strings"

	"sawfront/internal/shop"
)

func (s Sheets) writeText(w io.Writer) error {
	sections := []string{s.title() + "\n" + s.totals() + "\n"}
	for _, t := range s.summary() {
		sections = append(sections, t.text())
	}
	sections = append(sections, strings.Join(s.howToRead(), "\n")+"\n")
	for _, p := range s.patternSheets() {
		fetch := ""
		if p.stock != "" {
			fetch = p.fetch() + "\n"
		}
		sections = append(sections,
			"\n"+joined(p.name, p.summary, p.direction())+"\n"+fetch,
			p.cutsTable().text(),
			p.pieces().text(),
			p.ticksTable().text(),
		)
	}
	_, err := io.WriteString(w, strings.Join(sections, "\n"))
	return err
}

func (p patternSheet) cutsTable() table {
	t := table{columns: []column{words(""), numbers(""), words("")}}
	for _, cut := range shop.Cuts(p.in, p.Pattern) {
		t.add(strings.Repeat(indent, cut.Depth())+string(cut.Action), cut.Measure(p.in), cut.Note)
	}
	return t
}

func (p patternSheet) ticksTable() table {
	const perRow = 3
	t := table{columns: make([]column, perRow)}
	for n, tick := range p.ticks() {
		if n%perRow == 0 {
			t.rows = append(t.rows, make([]string, perRow))
		}
		t.rows[n/perRow][n%perRow] = fmt.Sprintf("[ ] %s: %s", tick.cycles, tick.stack)
	}
	return t
}

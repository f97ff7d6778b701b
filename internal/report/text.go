package report

import (
	"fmt"
	"io"
	"strings"

	"sawfront/internal/shop"
)

func (o order) writeText(w io.Writer) error {
	var chapters []string
	if len(o) > 1 {
		chapters = append(chapters, strings.Join(frontText(o.title(), o.totals(), o.overview()), "\n"))
	}
	for _, s := range o {
		chapters = append(chapters, s.text())
	}
	_, err := io.WriteString(w, strings.Join(chapters, "\n\n"+strings.Repeat("=", ruleWidth)+"\n"))
	return err
}

const ruleWidth = 72

func frontText(title, totals string, tables []table) []string {
	sections := []string{title + "\n" + totals + "\n"}
	for _, t := range tables {
		sections = append(sections, t.text())
	}
	return sections
}

func (s materialSheets) text() string {
	sections := frontText(s.title(), s.totals(), s.summary())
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
	return strings.Join(sections, "\n")
}

func (p patternSheet) cutsTable() table {
	t := table{columns: []column{words(""), numbers(""), words("")}}
	for _, cut := range shop.Cuts(p.in, p.Pattern) {
		t.add(strings.Repeat(indent, cut.Depth)+string(cut.Action), cut.Measure(p.in), cut.Note)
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

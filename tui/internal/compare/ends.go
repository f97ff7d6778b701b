package compare

import (
	"fmt"
	"strconv"

	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
)

func (o *overlay) costed() bool { return o.Desk.Job().Settings().Prices.Adds(o.Desk.Job().Instance()) }

// ends returns a table of each variant's two ends and its cheapest plan. A terse one needs its legend.
func (o *overlay) ends(title string, name func(n int) string, terse bool) (table layout.Table, legend string) {
	in, costed := o.Desk.Job().Instance(), o.costed()
	measure, rates := shop.MeasureOf(in), o.Desk.Job().Settings().Prices.For(in)
	point := func(p plan.Point) string {
		if terse {
			return fmt.Sprintf("%s in %d", measure.Figure(p.Used()), p.Cycles)
		}
		return measure.Words(p.Used()) + " in " + shop.Count(p.Cycles, "cycle")
	}
	return layout.Table{
		Columns: []layout.Column{
			{Title: title, Left: true}, {Title: "fewest cycles"}, {Title: measure.Least()},
			{Title: kit.When(costed, "cheapest"), Spare: 2}, {Title: kit.When(costed, "cost")}, {Title: "plans", Spare: 3}, {Left: true, Spare: 1},
		},
		Rows: len(o.search.Variants),
		Row: func(n int) []string {
			front := o.search.Variants[n].Front
			row := []string{chart.Mark(o.Look, n) + " " + name(n), "", "", "", "", strconv.Itoa(len(front)), o.state(n)}
			if len(front) > 0 {
				row[1], row[2] = point(front[0].Point), point(front[len(front)-1].Point)
			}
			if choice, ok := rates.Cheapest(front); ok && costed {
				row[3], row[4] = point(front[choice.Index].Point), shop.Money(choice.Cost)
			}
			return row
		},
	}, kit.When(terse, measure.Name+" in cycles")
}

// against sets another front's fewest cycles and lowest cost against those of the job's own. Both must have a plan.
func (o *overlay) against(own, other plan.Front) string {
	text := fmt.Sprintf("fewest cycles %+d", other[0].Cycles-own[0].Cycles)
	if o.costed() {
		rates := o.Desk.Job().Settings().Prices.For(o.Desk.Job().Instance())
		before, _ := rates.Cheapest(own)
		after, _ := rates.Cheapest(other)
		text += fmt.Sprintf(", lowest cost %+.2f", after.Cost-before.Cost)
	}
	return text
}

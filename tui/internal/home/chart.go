package home

import (
	"cmp"
	"fmt"

	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

func (s *screen) chart(width, height int) layout.Block {
	j := s.Desk.Job()
	frame := s.Frame(words.ChartTitle(j.Instance()))
	innerWidth, innerHeight := width-layout.FrameWidth, height-layout.FrameHeight
	trouble := s.Trouble(words.Failure(j), innerWidth)
	if !j.HasPlan() {
		if j.Failure() == nil || words.Lacking(j) != "" {
			advice := cmp.Or(words.Lacking(j), "No plan yet."+kit.When(s.Desk.Search() == nil, " Press space to search."))
			trouble = layout.Text(kit.When(s.Top() == s, advice))
		}
		return frame.Around(trouble.Center(innerWidth, innerHeight), width, height)
	}
	all := j.Result().Front.Points()
	from, to := layout.Window(len(all), j.Selected(), s.zoomed())
	plot := chart.Chart{
		Series: [][]plan.Point{all[from:to]}, Bounds: j.Result().Bounds, Selected: j.Plan().Point, Zoomed: to-from < len(all),
		Value: words.AxisValue(j.Instance()), Click: func(_, point int) { s.pick(from + point) },
	}
	if !plot.Zoomed {
		plot.Other = j.Prior()
	}
	frame.Note = kit.When(plot.Zoomed, s.Look.Accent.Render(fmt.Sprintf("zoom %d–%d/%d", from+1, to, len(all))))
	frame.Footer = s.legend(innerWidth)
	content := layout.Stack(trouble, plot.View(s.Look, innerWidth, innerHeight-trouble.Height()))
	return frame.Around(content, width, height)
}

// legend explains the chart's marks, after the subproblem in hand. Where both do not fit, the latter wins.
func (s *screen) legend(width int) string {
	j, look, search := s.Desk.Job(), s.Look, s.Desk.Search()
	legend := chart.Mark(look, 0) + look.Dim.Render(" plan  ") + look.Accent.Render(chart.SelectedMark) +
		look.Dim.Render(" selected"+kit.When(len(j.Result().Bounds) > 0, "  "+chart.BoundMark+" no plan lies below"))
	if search == nil || search.Status == "" {
		return legend
	}
	status := layout.Clip(shop.Safe(search.Status), width)
	return layout.FirstFitting(width, status+"   "+legend, status)
}

// fewestZoomed is the fewest points that still show a trade to each side.
const fewestZoomed = 3

// zoomed returns how many points the chart shows.
func (s *screen) zoomed() int {
	all := len(s.Desk.Job().Result().Front)
	return min(max(all>>s.zoom, fewestZoomed), all)
}

func (s *screen) zoomBy(direction int) {
	if direction < 0 || s.zoomed() > fewestZoomed {
		s.zoom = max(s.zoom+direction, 0)
	}
}

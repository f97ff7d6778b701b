package study

import (
	"image/color"
	"io"
	"math"
	"path"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"sawfront/internal/shop"
	"sawfront/solve"
)

const frontsFolder = "fronts"

// figure is a plot, and its path in the study's folder.
type figure struct {
	*plot.Plot
	path   string
	legend plot.Legend // drawn beside the plot, where it hides nothing
	keyed  bool
}

func newFigure(path, title, x, y string) *figure {
	f := &figure{Plot: plot.New(), path: path, legend: plot.NewLegend()}
	f.Title.Text, f.X.Label.Text, f.Y.Label.Text = title, x, y
	f.Title.Padding, f.legend.Top, f.legend.Left, f.legend.Padding = 8, true, true, 4
	f.legend.ThumbnailWidth, f.legend.TextStyle.Font.Size = 30, 11
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 230}, color.Gray{Y: 230}
	f.Add(grid)
	return f
}

func (f *figure) writeSVG(w io.Writer) error {
	const width, height, margin, legendWidth, titleHeight = 620, 360, 10, 150, 24
	svg := vgsvg.New(width, height)
	page := draw.New(svg)
	page.SetColor(color.White)
	page.Fill(page.Path())
	area := draw.Crop(page, margin, -margin, margin, -margin)
	if f.keyed {
		f.legend.Draw(draw.Crop(area, width-legendWidth-margin, 0, 0, -titleHeight))
		area = draw.Crop(area, 0, -legendWidth, 0, 0)
	}
	f.Draw(area)
	_, err := svg.WriteTo(w)
	return err
}

// style gives each method a colour of Okabe and Ito's palette and a mark. Static columns are dashed,
// and engines other than HiGHS have bolder lines.
func (v variant) style() (line draw.LineStyle, mark draw.GlyphStyle) {
	mark = map[solve.Method]draw.GlyphStyle{
		solve.LEC:   {Color: color.RGBA{0, 114, 178, 255}, Shape: draw.SquareGlyph{}, Radius: 4},
		solve.FPA:   {Color: color.RGBA{213, 94, 0, 255}, Shape: draw.RingGlyph{}, Radius: 3},
		solve.AWT:   {Color: color.RGBA{0, 158, 115, 255}, Shape: draw.CrossGlyph{}, Radius: 3.5},
		solve.Union: {Color: color.RGBA{204, 121, 167, 255}, Shape: draw.TriangleGlyph{}, Radius: 4},
		solve.Auto:  {Color: color.Black, Shape: draw.CircleGlyph{}, Radius: 2},
	}[v.Method]
	line = draw.LineStyle{Color: mark.Color, Width: map[solve.Engine]vg.Length{solve.HiGHS: 0.9, solve.Builtin: 1.6, solve.Both: 2.4}[v.Engine]}
	if v.Columns == solve.Static {
		line.Dashes = []vg.Length{4, 3}
	}
	return line, mark
}

// addSteps draws a variant's staircase.
func (f *figure) addSteps(v variant, points plotter.XYs, marked bool) error {
	line, marks, err := plotter.NewLinePoints(points)
	if err != nil {
		return err
	}
	line.StepStyle, f.keyed = plotter.PostStep, true
	line.LineStyle, marks.GlyphStyle = v.style()
	if !marked {
		marks.Radius = 0
	}
	f.Add(line, marks)
	f.legend.Add(v.String(), line, marks)
	return nil
}

func (s *study) figures() (all []*figure, err error) {
	keep := func(f *figure, failure error) {
		if failure != nil {
			err = failure
		} else if f != nil {
			all = append(all, f)
		}
	}
	keep(s.profile("profile-hypervolume.svg", "hypervolume", func(r measured) float64 { return 1 / r.σ.Hypervolume }))
	keep(s.profile("profile-time.svg", "time", func(r measured) float64 { return max(r.Seconds, 0.001) }))
	keep(s.boxes("box-sigma5.svg", "σ5: points for each second", func(r measured) float64 { return r.σ.PerSecond }))
	keep(s.boxes("box-sigma6.svg", "σ6: points for each subproblem", func(r measured) float64 { return r.σ.PerSubproblem }))
	for _, t := range s.trials {
		keep(s.fronts(t))
	}
	return all, err
}

func (s *study) fronts(t *trial) (*figure, error) {
	if len(t.runs) == 0 {
		return nil, nil
	}
	f := newFigure(path.Join(frontsFolder, t.fileName()+".svg"), t.String(), "cycles", shop.Objects(t.instance))
	for _, v := range s.variants {
		var points plotter.XYs
		for _, p := range t.runs[v].Front {
			points = append(points, plotter.XY{X: float64(p.Cycles), Y: float64(p.Objects)})
		}
		if len(points) > 0 {
			if err := f.addSteps(v, points, true); err != nil {
				return nil, err
			}
		}
	}
	for _, axis := range []*plot.Axis{&f.X, &f.Y} {
		room := max(1, (axis.Max-axis.Min)/30)
		axis.Min, axis.Max, axis.Tick.Marker = axis.Min-room, axis.Max+room, plot.TickerFunc(wholeTicks)
	}
	return f, nil
}

// wholeTicks marks up to ten multiples of 1, 2, 5, 10, 20 and so on, since objects and cycles are counts.
func wholeTicks(least, most float64) (ticks []plot.Tick) {
	step := 1.0
	for n := 0; (most-least)/step > 10; n++ {
		step *= []float64{2, 2.5, 2}[n%3]
	}
	for at := math.Ceil(least/step) * step; at <= most; at += step {
		ticks = append(ticks, plot.Tick{Value: at, Label: number(at)})
	}
	return ticks
}

// ratios returns, for each variant, its cost over the least of any on each case that all have run, in rising order.
func (s *study) ratios(variants []variant, cost func(measured) float64) map[variant][]float64 {
	ratios := map[variant][]float64{}
	for _, t := range s.trials {
		var costs []float64
		for _, v := range variants {
			if r, made := t.measured(v); made {
				costs = append(costs, cost(r))
			}
		}
		for n := 0; n < len(costs) && len(costs) == len(variants); n++ {
			ratios[variants[n]] = append(ratios[variants[n]], costs[n]/slices.Min(costs))
		}
	}
	for _, values := range ratios {
		slices.Sort(values)
	}
	return ratios
}

// compared are the variants without the baseline, which would dwarf their differences.
func (s *study) compared() []variant { return s.variants[:len(s.variants)-1] }

// profile is Dolan and Moré's performance profile of a positive cost.
func (s *study) profile(path, of string, cost func(measured) float64) (*figure, error) {
	ratios, worst := s.ratios(s.compared(), cost), 1.01
	if len(ratios) < 2 {
		return nil, nil
	}
	for _, values := range ratios {
		worst = max(worst, slices.Max(values))
	}
	f := newFigure(path, "Performance profile of the "+of, "factor τ from the best", "share of the cases within τ")
	for _, v := range s.compared() {
		steps := plotter.XYs{{X: 1}}
		for n, ratio := range ratios[v] {
			if last := len(steps) - 1; steps[last].X == ratio {
				steps = steps[:last]
			}
			steps = append(steps, plotter.XY{X: ratio, Y: float64(n+1) / float64(len(ratios[v]))})
		}
		if err := f.addSteps(v, append(steps, plotter.XY{X: 1 + (worst-1)*1.05, Y: 1}), false); err != nil {
			return nil, err
		}
	}
	f.Y.Min, f.Y.Max = 0, 1.02
	return f, nil
}

func (s *study) boxes(path, title string, value func(measured) float64) (*figure, error) {
	f := newFigure(path, title, "", "")
	var names []string
	for _, v := range s.compared() {
		var values plotter.Values
		for _, r := range s.runsOf(v) {
			values = append(values, value(r))
		}
		if len(values) == 0 {
			continue
		}
		box, err := plotter.NewBoxPlot(28, float64(len(names)), values)
		if err != nil {
			return nil, err
		}
		line, _ := v.style()
		box.BoxStyle, box.GlyphStyle.Color, box.WhiskerStyle.Dashes = line, line.Color, nil
		box.MedianStyle = draw.LineStyle{Color: line.Color, Width: 2}
		f.Add(box)
		names = append(names, strings.ReplaceAll(v.String(), " ", "\n"))
	}
	if len(names) == 0 {
		return nil, nil
	}
	f.NominalX(names...)
	f.X.Min, f.X.Max, f.Y.Min = -0.5, float64(len(names))-0.5, 0
	return f, nil
}

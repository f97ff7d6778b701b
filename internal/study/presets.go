package study

import (
	"fmt"
	"time"

	"sawfront/instances"
	"sawfront/solve"
)

// Presets names the grids that Preset knows.
func Presets() []string { return []string{"quick", "sample", "paper-bars", "paper-panels"} }

// Default returns the paper's methods and limits, with no instances.
func Default() Grid {
	return Grid{
		Engines: []solve.Engine{solve.HiGHS}, Methods: papersMethods, Columns: []solve.Columns{solve.Dynamic, solve.Static},
		Pricing: solve.Knapsack, Time: 5 * time.Second, SubproblemTime: time.Minute,
	}
}

// Preset returns a named grid. Its instances are drawn with the paper's parameters: they are not
// the very ones that it used.
func Preset(name string) (Grid, error) {
	g, d := Default(), drawer{}
	g.Capacities = []instances.Capacity{4, 7, instances.MaxCapacity}
	switch name {
	case "quick":
		g.Time, g.SubproblemTime, g.Capacities = time.Second, time.Second, g.Capacities[1:]
		g.Instances = []instances.Instance{d.bars("S", 10, 10), d.bars("M", 20, 20), d.bars("G", 20, 20), d.panels(11, 10)}
	case "sample":
		g.Time, g.SubproblemTime = 2*time.Second, 4*time.Second
		g.Instances = []instances.Instance{d.bars("S", 20, 20), d.bars("M", 20, 20), d.bars("G", 20, 20), d.panels(11, 10)}
	case "paper-bars":
		for _, size := range []string{"S", "M", "G"} {
			for _, items := range []int{10, 20, 40, 60, 80, 100} {
				g.Instances = append(g.Instances, d.bars(size, 100, items))
			}
		}
	case "paper-panels":
		g.Capacities, g.Columns = g.Capacities[1:], g.Columns[:1] // the paper tried static columns on bars only
		for _, shape := range []int{1, 3, 6, 11, 14} {
			for _, items := range []int{20, 30, 50, 100} {
				g.Instances = append(g.Instances, d.panels(shape, items))
			}
		}
	default:
		return Grid{}, fmt.Errorf("there is no preset %q", name)
	}
	return g, d.err
}

// presetSeed is arbitrary, and fixed so that everybody studies the same instances.
const presetSeed = 1994

// drawer draws instances, and keeps any error.
type drawer struct{ err error }

func (d *drawer) first(drawn []instances.Instance, err error) instances.Instance {
	if err != nil {
		d.err = err
		return instances.Instance{}
	}
	return drawn[0]
}

// bars draws small (S), small to medium (M) or medium to large (G) items, and keeps the longest of them.
func (d *drawer) bars(size string, drawn, kept int) instances.Instance {
	shares := map[string][2]float64{"S": {0.01, 0.2}, "M": {0.01, 0.8}, "G": {0.2, 0.8}}[size]
	in := d.first(instances.BarGenerator{Items: drawn, Stock: 10_000, V1: shares[0], V2: shares[1], Demand: 100}.Generate(presetSeed, 1))
	in.Items = in.Items[:min(kept, len(in.Items))]
	in.Name = fmt.Sprintf("bars-%s-%d", size, len(in.Items))
	return in
}

func (d *drawer) panels(shape, items int) instances.Instance {
	in := d.first(instances.PanelGenerator{
		Stock: instances.Range{Min: 100, Max: 200}, StockShape: 10, Size: instances.Range{Min: 25, Max: 100}, Shape: shape,
		Items: instances.Range{Min: items, Max: items}, Demand: instances.Range{Min: 10, Max: 200},
	}.Generate(presetSeed*(1000*shape+items), 1)) // from one seed, all would get the same panel
	in.Name = fmt.Sprintf("panels-%d-%d", shape, items)
	return in
}

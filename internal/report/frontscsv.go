package report

import (
	"fmt"
	"io"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// FrontsCSV writes one row for each point of each job's front.
func FrontsCSV(w io.Writer, jobs []store.Job) error {
	t := csvTable("name material thickness capacity cycles objects patterns waste_percent surplus average_stack " +
		"offcut_length offcut_width proven objects_to_save cycles_to_save cost cheapest " +
		"yield_percent cuts material_used material_unit material_to_save cuts_from estimated_minutes")
	for _, job := range jobs {
		in, rates := job.Instance, job.Prices.For(job.Instance)
		cheapest, priced := rates.Cheapest(job.Front)
		for n, p := range job.Front {
			saving, cost := []any{"", ""}, []any{"", ""}
			if len(job.Bounds) > 0 {
				saving[0], saving[1] = job.Bounds.Gap(p.Point)
			}
			material := []any{"", "", ""}
			if len(in.Stocks) > 0 {
				material, saving[0] = []any{p.Material, materialUnit(in), saving[0]}, ""
			}
			if priced {
				cost = []any{shop.Money(rates.Cost(p.Point)), n == cheapest.Index}
			}
			f := shop.FiguresOf(in, p)
			minutes := ""
			if timing := job.Timing.Shop(); timing.Known() {
				minutes = fmt.Sprintf("%.1f", timing.Minutes(p.Cycles, f.Cuts))
			}
			t.add(slices.Concat([]any{
				inert(shop.Safe(in.Name)), inert(shop.Safe(in.Material)), unlessZero(in.Thickness),
				job.Capacity, p.Cycles, p.Objects, len(p.Patterns),
				fmt.Sprintf("%.2f", 100*f.Waste), f.Surplus, fmt.Sprintf("%.2f", f.AverageStack),
				f.Offcut.Length, unlessZero(f.Offcut.Width), p.Proven,
			}, saving, cost, []any{fmt.Sprintf("%.2f", 100*f.Yield), f.Cuts}, material, []any{inert(shop.CutsFrom(in, p)), minutes})...)
		}
	}
	return t.writeCSV(w)
}

// materialUnit names what a plan's exact material counts: "money", or the order's unit, squared for panels.
func materialUnit(in instances.Instance) string {
	switch {
	case shop.Priced(in):
		return "money"
	case in.IsPanel() && in.Unit != "":
		return string(in.Unit) + "2"
	}
	return string(in.Unit)
}

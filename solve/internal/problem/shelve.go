package problem

import (
	"cmp"
	"slices"
)

// Shelved returns a panel's pieces laid out again in two stages, in a few plain ways: widest first, each into the first
// strip with room, or only into one of its own width. Equal pieces then share strips, which saves trimming cuts.
func (p *Problem) Shelved(pattern Pattern) (layouts []Pattern) {
	lyings := []func(run Run, way Way) bool{
		func(run Run, _ Way) bool { return run.Turned },
		func(run Run, way Way) bool { along, across := p.Extent(run.Item, false, way); return along < across },
		func(run Run, way Way) bool { along, across := p.Extent(run.Item, false, way); return along > across },
	}
	for _, way := range p.Ways {
		for _, turned := range lyings {
			runs := slices.Clone(pattern.Runs)
			for r, run := range runs {
				runs[r].Turned, runs[r].Section = turned(run, way) && p.Items[run.Item].Rotate, 0
			}
			slices.SortFunc(runs, func(a, b Run) int {
				alongA, acrossA := p.Extent(a.Item, a.Turned, way)
				alongB, acrossB := p.Extent(b.Item, b.Turned, way)
				return cmp.Or(cmp.Compare(acrossB, acrossA), cmp.Compare(alongB, alongA), cmp.Compare(a.Item, b.Item))
			})
			for _, mixed := range []bool{false, true} {
				if layout, ok := p.shelve(runs, Pattern{Way: way, Stock: pattern.Stock}, mixed); ok {
					layouts = append(layouts, layout)
				}
			}
		}
	}
	return layouts
}

// shelve lays runs into an empty pattern by first fit, and reports whether they all fit.
func (p *Problem) shelve(runs []Run, pattern Pattern, mixed bool) (Pattern, bool) {
	length, free := p.Room(pattern.Stock, pattern.Way)
	strips := make([]strip, 0, usualStrips)
	for _, run := range runs {
		along, across := p.Extent(run.Item, run.Turned, pattern.Way)
		for s, left := 0, int64(run.Count); left > 0; s++ {
			if s == len(strips) {
				if free -= across; free < 0 || along > length {
					return Pattern{}, false
				}
				strips = append(strips, strip{across: across})
			}
			if count := min(left, (length-strips[s].along)/along); count > 0 && (mixed || strips[s].across == across) {
				run.Strip, run.Count = int32(s), int32(count)
				pattern.Add(0, run)
				left, strips[s].along = left-count, strips[s].along+count*along
			}
		}
	}
	return pattern, true
}

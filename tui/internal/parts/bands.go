package parts

import (
	"fmt"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// allowance says what comes off the sizes that are typed, if anything does.
func (s *screen) allowance() string {
	in := s.Desk.Job().Instance()
	return kit.When(in.EdgeThickness > 0, "Sizes here are finished sizes; "+words.Sized(in, in.EdgeThickness, 0)+" comes off for each band.")
}

func (s *screen) askBands() {
	in, item := s.Desk.Job().Instance(), s.items()[s.cursor]
	var fields []*kit.Field
	for side, name := range []string{"Long side 1", "Long side 2", "Short side 1", "Short side 2"} {
		length := [...]instances.Length{max(item.Length, item.Width), min(item.Length, item.Width)}[side/2]
		fields = append(fields, kit.NewField(name, item.Edges[side], words.Sized(in, length, 0)))
	}
	lead := strings.TrimSpace("Name each side's band, or leave it empty. " + s.allowance())
	s.Ask("Bands of "+layout.Clip(shop.Part(in, s.cursor), 50), lead, func() error {
		for side, field := range fields {
			item.Edges[side] = field.Text()
		}
		return s.put(item)
	}, fields...)
}

// totals returns the length of each band in a frame of at most a height, or nothing if no part has one.
func (s *screen) totals(width, most int) layout.Block {
	var cells []string
	for _, band := range shop.Bands(s.Desk.Job().Instance()) {
		cells = append(cells, layout.Clip(band.Name, width/3)+" "+s.Look.Strong.Render(band.Total()))
	}
	if len(cells) == 0 {
		return layout.Block{}
	}
	frame, lines := s.Frame("Edge band"), 1
	tooWide := func() bool { return layout.Columns(cells, lines).Width() > width-layout.FrameWidth }
	for lines < most-layout.FrameHeight && tooWide() {
		lines++
	}
	all := len(cells)
	for cells = cells[:min(all, lines*width)]; tooWide(); {
		cells = slices.Delete(cells, len(cells)-1, len(cells))
	}
	frame.Footer = s.Look.Dim.Render(kit.Either(len(cells) < all, fmt.Sprintf("%d more on the sheets", all-len(cells)), "for the ordered pieces, with no overhang"))
	return frame.Around(layout.Columns(cells, lines), width, lines+layout.FrameHeight)
}

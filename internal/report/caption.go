package report

import "image/color"

// caption is a few lines of text to be centred in a part of a drawing.
type caption struct {
	lines   []string
	pen     pen
	upwards bool
}

const (
	captionPadding = 0.3 // millimetres around the text
	leading        = 1.15
)

// captionSizes end at the smallest type, in points, that still reads on an office printer's page.
var captionSizes = []float64{9, 8, 7, 6}

// fit returns the first wording that fits into a rectangle, in the largest type and level if it can be.
func fit(room rect, wordings ...[]string) (caption, bool) {
	for _, lines := range wordings {
		for _, upwards := range []bool{false, true} {
			for _, points := range captionSizes {
				c := caption{lines: lines, pen: pen{points: points}, upwards: upwards}
				if w, h := c.extent(); w <= room.w && h <= room.h {
					return c, true
				}
			}
		}
	}
	return caption{}, false
}

// extent returns the paper that the caption takes, with its padding.
func (c caption) extent() (w, h float64) {
	for _, text := range c.lines {
		w = max(w, c.pen.width(text))
	}
	w, h = w+4*captionPadding, c.textHeight()+2*captionPadding*float64(len(c.lines))
	if c.upwards {
		return h, w
	}
	return w, h
}

func (c caption) textHeight() float64 {
	return c.pen.capHeight() + float64(len(c.lines)-1)*leading*c.pen.size()
}

// centred returns the caption in the middle of a rectangle, on a backing unless that has no colour.
func (c caption) centred(room rect, backing color.RGBA) []shape {
	x, y := room.x+room.w/2, room.y+room.h/2
	var shapes []shape
	if backing.A > 0 {
		w, h := c.extent()
		w, h = min(w+4*captionPadding, room.w-outline), min(h+4*captionPadding, room.h-outline)
		shapes = append(shapes, box{rect: rect{x - w/2, y - h/2, w, h}, fill: backing})
	}
	for n, text := range c.lines {
		back := c.pen.width(text) / 2
		down := c.pen.capHeight() + float64(n)*leading*c.pen.size() - c.textHeight()/2
		l := lettering{x: x - back, y: y + down, text: text, pen: c.pen, anchor: atMiddle}
		if c.upwards {
			l.x, l.y, l.upwards = x+down, y+back, true
		}
		shapes = append(shapes, l)
	}
	return shapes
}

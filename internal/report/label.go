package report

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"

	"github.com/boombuler/barcode/code128"

	"sawfront/instances"
	"sawfront/internal/shop"
)

// label is what is stuck on one piece or offcut. It is all black, since a thermal printer has no grey.
type label struct {
	name, size string
	details    []string
	code       string
	part       instances.Item // for the picture; a bar has none
}

func newLabel(in instances.Instance, material int, out shop.Output) label {
	l := label{code: out.Code(material)}
	place := fmt.Sprintf("Pattern %d · cycle %d", out.Pattern+1, out.Cycle)
	switch item := in.Items[out.Item]; {
	case out.Offcut != shop.Offcut{}:
		l.name, l.part = "OFFCUT to keep", instances.Item{Length: out.Offcut.Length, Width: out.Offcut.Width}
	case out.Number > item.Demand:
		l.name, l.part = "SURPLUS "+shop.Part(in, out.Item), item
	default:
		l.name, l.part = shop.Part(in, out.Item), item
		place += fmt.Sprintf(" · %d of %d", out.Number, item.Demand)
	}
	l.size = withUnit(in, l.part.Length, l.part.Width)
	var grain, order string
	if l.part.Fixed && l.part.Width > 0 {
		grain = "Grain ↔"
	}
	if in.Material != "" {
		order = shop.Safe(in.Name)
	}
	l.details = slices.DeleteFunc([]string{l.bands(), joined(grain, shop.Safe(in.Title()), order), place}, func(s string) bool { return s == "" })
	return l
}

func (l label) edges() shop.Edges { return shop.EdgesOf(l.part, l.part.Length, l.part.Width) }

// bands names the bands, by the numbers that the picture gives them if there are several.
func (l label) bands() string {
	names := l.edges().Names()
	for n, name := range names {
		if names[n] = shop.Safe(name); len(names) > 1 {
			names[n] = fmt.Sprintf("%d: %s", n+1, names[n])
		}
	}
	if len(names) == 0 {
		return ""
	}
	return "Edges " + strings.Join(names, ", ")
}

// shapes lays the label out for the lowest that is offered, and enlarges the type where there is room.
func (l label) shapes(at rect) []shape {
	const border, leastWidth, leastHeight, leastBars, largest = 2.0, 46.0, 21.0, 4.5, 1.5
	const smallest = 6 // points
	at = at.inset(border)
	scale := max(1, min(at.w/leastWidth, at.h/leastHeight, largest))
	strong, plain := pen{points: 9.5 * scale, bold: true}, pen{points: 6.5 * scale}

	var shapes []shape
	y, room := at.y, at.w
	write := func(text string, p pen, width float64) {
		// Smaller type is better than a size with its middle left out.
		p.points = max(min(plain.points, smallest), p.points*min(1, width/p.width(text)))
		shapes = append(shapes, lettering{x: at.x, y: y + 0.8*p.size(), text: p.shorten(text, width), pen: p})
	}
	if l.part.Width > 0 {
		frame := rect{y: at.y, w: min(12*scale, at.w/4), h: 2*leading*strong.size() - 0.6}
		frame.x, room = at.x+at.w-frame.w, at.w-frame.w-1
		shapes = l.picture(frame)
	}
	for _, text := range []string{l.name, l.size} {
		write(text, strong, room)
		y += leading * strong.size()
	}
	for _, text := range l.details {
		write(text, plain, at.w)
		y += leading * plain.size()
	}
	height := min(at.y+at.h-y-0.3, 2*leastBars*scale)
	return append(shapes, l.barcode(rect{at.x, at.y + at.h - height, at.w, height}, plain)...)
}

// picture shows the part with its length from left to right, its banded sides bold, and its grain as an arrow.
func (l label) picture(frame rect) []shape {
	const thin, bold, slimmest = 0.15, 0.8, 0.45
	digits, edges := pen{points: 5}, l.edges()
	names := edges.Names()
	around := bold / 2
	if len(names) > 1 {
		around += digits.capHeight() + 0.3
	}
	w, h := frame.w-2*around, frame.h-2*around
	// A part that is not square must not look it, or the long sides could not be told.
	ratio := max(slimmest, min(l.part.Width.Float()/l.part.Length.Float(), 1/slimmest))
	switch {
	case ratio < 1:
		ratio = min(ratio, 0.75)
	case ratio > 1:
		ratio = max(ratio, 1/0.75)
	}
	w, h = min(w, h/ratio), min(h, w*ratio)
	left, top := frame.x+frame.w-around-w, frame.y+(frame.h-h)/2
	shapes := []shape{box{rect: rect{left, top, w, h}, stroke: thin}}
	side := func(band string, bar rect, outX, outY float64) {
		if band == "" {
			return
		}
		if shapes = append(shapes, box{rect: bar, fill: black}); len(names) > 1 {
			number := caption{lines: []string{strconv.Itoa(slices.Index(names, band) + 1)}, pen: digits}
			out := around - digits.capHeight()/2
			bar.x, bar.y = bar.x+outX*out, bar.y+outY*out
			shapes = append(shapes, number.centred(bar, color.RGBA{})...)
		}
	}
	side(edges.Top, rect{left, top - bold/2, w, bold}, 0, -1)
	side(edges.Bottom, rect{left, top + h - bold/2, w, bold}, 0, 1)
	side(edges.Left, rect{left - bold/2, top, bold, h}, -1, 0)
	side(edges.Right, rect{left + w - bold/2, top, bold, h}, 1, 0)
	if l.part.Fixed && min(w, h) > 3*bold {
		arrow := caption{lines: []string{"↔"}, pen: pen{points: min(10, 0.7*(w-bold)/millimetresPerPoint)}}
		shapes = append(shapes, arrow.centred(rect{left, top - 0.12*arrow.pen.size(), w, h}, color.RGBA{})...)
	}
	return shapes
}

// barcode draws the code in Code 128, which any scanner reads, and in type beside it if there is room.
func (l label) barcode(at rect, p pen) []shape {
	const quiet = 10                               // blank modules that a scanner needs at each end
	const finest, coarsest = inch / 100, inch / 75 // 3 and 4 dots at 300 dpi
	bars, err := code128.Encode(l.code)
	if err != nil {
		panic(err) // a code is a few ASCII letters and digits
	}
	count := bars.Bounds().Dx()
	modules, text := float64(count+2*quiet), p.width(l.code)
	var shapes []shape
	if at.w-text >= modules*finest {
		at.w -= text
		shapes = append(shapes, lettering{x: at.x + at.w, y: at.y + at.h, text: l.code, pen: p})
	}
	module := min(coarsest, at.w/modules)
	for x, from := 0, 0; x <= count; x++ {
		if x < count && color.GrayModel.Convert(bars.At(x, 0)) == (color.Gray{}) {
			continue
		}
		if x > from {
			shapes = append(shapes, box{rect: rect{at.x + float64(quiet+from)*module, at.y, float64(x-from) * module, at.h}, fill: black})
		}
		from = x + 1
	}
	return shapes
}

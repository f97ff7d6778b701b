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
	mark, name, size       string // the mark is the part's letter, or what else the thing is
	material, order, place string
	code                   string
	part                   instances.Item // for the picture; a bar has none
}

func newLabel(in instances.Instance, material int, out shop.Output) label {
	l := label{code: out.Code(material), place: fmt.Sprintf("Pattern %d · cycle %d", out.Pattern+1, out.Cycle)}
	switch item := in.Items[out.Item]; {
	case out.Offcut != shop.Offcut{}:
		l.mark, l.name, l.part = "OFFCUT", "to keep", instances.Item{Length: out.Offcut.Length, Width: out.Offcut.Width}
	case out.Number > item.Demand:
		l.mark, l.name, l.part = "SURPLUS "+shop.Letter(out.Item), shop.Safe(item.Label), item
	default:
		l.mark, l.name, l.part = shop.Letter(out.Item), shop.Safe(item.Label), item
		l.place += fmt.Sprintf(" · %d of %d", out.Number, item.Demand)
	}
	l.size, l.material = withUnit(in, l.part.Length, l.part.Width), shop.Safe(in.Title())
	if l.part.Fixed && l.part.Width > 0 {
		l.material = joined("Grain ↔", l.material)
	}
	if in.Material != "" {
		l.order = shop.Safe(in.Name)
	}
	return l
}

func (l label) edges() shop.Edges { return shop.EdgesOf(l.part, l.part.Length, l.part.Width) }

// smallPrint is the smallest type on a label. What does not fit in it loses its middle.
var smallPrint = pen{points: 6}

// details returns the lines below the size, from three up to a most. Each thing on them is shortened by itself,
// since a line without its middle would lose the thickness, or run one band's name into another's.
func (l label) details(width float64, most int) []string {
	const leastRoom = 10 // millimetres, in which a name still says something
	material, place := l.material, l.place
	if both := joined(material, l.order); smallPrint.width(both) <= width {
		material = both
	} else if room := width - smallPrint.width(place+" · "); room >= leastRoom {
		place = joined(place, smallPrint.shorten(l.order, room))
	}
	return slices.DeleteFunc(append(l.bands(width, most-2), material, place), func(s string) bool { return s == "" })
}

// bands names the bands on at most so many lines, by the numbers that the picture gives them if there are several.
func (l label) bands(width float64, most int) (lines []string) {
	names := l.edges().Names()
	if len(names) == 0 || len(names) == 1 && names[0] == "edge" { // as a list's x is read; the picture says that much
		return nil
	}
	if len(names) > most && smallPrint.width("Edges "+strings.Join(names, ", 1: ")) > width {
		names = withoutSizes(names)
	}
	for n, name := range names {
		if names[n] = shop.Safe(name); len(names) > 1 {
			names[n] = fmt.Sprintf("%d: %s", n+1, names[n])
		}
	}
	if all := "Edges " + strings.Join(names, ", "); len(names) == 1 || smallPrint.width(all) <= width {
		return []string{all}
	}
	for line := range slices.Chunk(names, (len(names)+most-1)/most) {
		share := (width - float64(len(line)-1)*smallPrint.width(", ")) / float64(len(line))
		for n, name := range line {
			line[n] = smallPrint.shorten(name, share)
		}
		lines = append(lines, strings.Join(line, ", "))
	}
	return lines
}

// withoutSizes leaves out what bands have in brackets, as in "Oak (2 mm x 23 mm)", unless that tells them apart.
func withoutSizes(bands []string) (short []string) {
	for _, band := range bands {
		name, _, _ := strings.Cut(band, " (")
		if slices.Contains(short, name) {
			return bands
		}
		short = append(short, name)
	}
	return short
}

// shapes lays the label out for the lowest that is offered, and enlarges the type where there is room.
func (l label) shapes(at rect) []shape {
	const border, leastWidth, leastHeight, leastBars, largest = 2.0, 46.0, 21.0, 4.5, 1.5
	at = at.inset(border)
	scale := max(1, min(at.w/leastWidth, at.h/leastHeight, largest))
	strong, plain := pen{points: 9.5 * scale, bold: true}, pen{points: 6.5 * scale}

	var shapes []shape
	y, room := at.y, at.w
	write := func(text string, p pen, from, to float64) {
		baseline := y + 0.8*p.size()
		// Smaller type is better than a size with its middle left out.
		p.points = max(smallPrint.points, p.points*min(1, (to-from)/p.width(text)))
		shapes = append(shapes, lettering{x: at.x + from, y: baseline, text: p.shorten(text, to-from), pen: p})
	}
	if l.part.Width > 0 {
		frame := rect{y: at.y, w: min(12*scale, at.w/4), h: 2*leading*strong.size() - 0.6}
		frame.x, room = at.x+at.w-frame.w, at.w-frame.w-1
		shapes = l.picture(frame)
	}
	// The mark stays large however long the name is.
	write(l.mark, strong, 0, room)
	if after := strong.width(l.mark + " "); l.name != "" && room-after >= strong.size() {
		write(l.name, strong, after, room)
	}
	y += leading * strong.size()
	write(l.size, strong, 0, room)
	y += leading * strong.size()
	for _, text := range l.details(at.w, max(3, int((at.y+at.h-y-leastBars*scale)/(leading*plain.size())))) {
		write(text, plain, 0, at.w)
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

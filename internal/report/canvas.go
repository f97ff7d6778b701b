package report

import (
	"image/color"
	"strings"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// canvas is one page as a list of shapes, which PDF and SVG both paint in order.
// All sizes are in millimetres from the top left corner.
type canvas []shape

// shape is a box, a line or lettering.
type shape interface {
	paintPDF(pdf *fpdf.Fpdf)
	paintSVG(svg *strings.Builder)
}

type rect struct{ x, y, w, h float64 }

func (r rect) inset(by float64) rect { return rect{r.x + by, r.y + by, r.w - 2*by, r.h - 2*by} }

type box struct {
	rect
	fill   color.RGBA // the zero value is no fill
	stroke float64    // the width of a black outline; 0 is none
}

type line struct {
	x1, y1, x2, y2 float64
	stroke         float64
	color          color.RGBA
}

// lettering is one line of text, whose baseline starts at x, y.
type lettering struct {
	x, y    float64
	text    string
	pen     pen
	upwards bool // turned to read from the bottom up
	anchor  anchor
}

// anchor is the part of lettering that stays in place if an SVG viewer sets it in another font.
type anchor int

const (
	atStart anchor = iota
	atMiddle
	atEnd
)

var (
	black = color.RGBA{A: 255}
	grey  = color.RGBA{R: 95, G: 95, B: 95, A: 255}
	faint = color.RGBA{R: 185, G: 185, B: 185, A: 255}
	white = color.RGBA{R: 255, G: 255, B: 255, A: 255}
)

// pen is a style of text.
type pen struct {
	points float64
	bold   bool
	quiet  bool // grey
}

const millimetresPerPoint = 25.4 / 72

func (p pen) size() float64 { return p.points * millimetresPerPoint }

// capHeight is the height of capitals and digits, by which text is centred.
func (p pen) capHeight() float64 { return 0.69 * p.size() }

func (p pen) color() color.RGBA {
	if p.quiet {
		return grey
	}
	return black
}

// Liberation Sans has the letter widths of Arial and Helvetica, one of which most SVG viewers have.
var (
	regularFont = sync.OnceValue(func() *sfnt.Font { return mustParse(liberationsansregular.TTF) })
	boldFont    = sync.OnceValue(func() *sfnt.Font { return mustParse(liberationsansbold.TTF) })
)

func mustParse(embedded []byte) *sfnt.Font {
	f, err := sfnt.Parse(embedded)
	if err != nil {
		panic(err)
	}
	return f
}

func (p pen) font() *sfnt.Font {
	if p.bold {
		return boldFont()
	}
	return regularFont()
}

// width measures text. A character that the font lacks counts as a square, as Chinese ones are.
func (p pen) width(text string) float64 {
	f, ems := p.font(), 0.0
	em := fixed.I(int(f.UnitsPerEm()))
	var buffer sfnt.Buffer
	for _, r := range norm.NFC.String(text) {
		advance := em
		if glyph, err := f.GlyphIndex(&buffer, r); err == nil && glyph != 0 {
			advance, _ = f.GlyphAdvance(&buffer, glyph, em, font.HintingNone) // it cannot fail for the font's own glyph
		}
		ems += float64(advance) / float64(em)
	}
	return ems * p.size()
}

// shorten cuts text down to a width. It takes out the middle, since labels often differ only at the end,
// as a left and a right door do.
func (p pen) shorten(text string, width float64) string {
	const slack = 1e-6 // a column is exactly as wide as its widest cell
	if p.width(text) <= width+slack {
		return text
	}
	runes := []rune(norm.NFC.String(text))
	head, tail := 0, len(runes)
	for room := width - p.width("…"); head < tail; {
		next := head
		if head > len(runes)-tail {
			next = tail - 1
		}
		if room -= p.width(string(runes[next])); room < 0 {
			break
		}
		if next == head {
			head++
		} else {
			tail--
		}
	}
	return strings.TrimSpace(string(runes[:head])) + "…" + strings.TrimSpace(string(runes[tail:]))
}

// printable composes accents, and puts a box for each character that the font lacks.
func (p pen) printable(text string) string {
	var buffer sfnt.Buffer
	return strings.Map(func(r rune) rune {
		if glyph, err := p.font().GlyphIndex(&buffer, r); err != nil || glyph == 0 {
			return '□'
		}
		return r
	}, norm.NFC.String(text))
}

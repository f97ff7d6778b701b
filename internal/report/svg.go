package report

import (
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strings"
)

// writeSVG writes the sheets as one picture, as wide as the paper and as long as it takes.
func (o order) writeSVG(w io.Writer, paper Paper) error {
	width, _ := paper.size()
	sheet := o.layOut(width, math.Inf(1))
	height := sheet.y + margin

	var svg strings.Builder
	fmt.Fprintf(&svg, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.1[1]fmm" height="%.1[2]fmm" viewBox="0 0 %.1[1]f %.1[2]f"
 font-family="Liberation Sans, Arial, Helvetica, sans-serif" text-rendering="geometricPrecision">
<title>%[3]s</title>
`, width, height, html.EscapeString(o.title()))
	box{rect: rect{w: width, h: height}, fill: white}.paintSVG(&svg)
	for _, shape := range sheet.pages[0] {
		shape.paintSVG(&svg)
	}
	svg.WriteString("</svg>\n")
	_, err := io.WriteString(w, svg.String())
	return err
}

func paint(c color.RGBA) string {
	if c.A == 0 {
		return "none"
	}
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

func (b box) paintSVG(svg *strings.Builder) {
	fmt.Fprintf(svg, `<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f" fill="%s"`, b.x, b.y, b.w, b.h, paint(b.fill))
	if b.stroke > 0 {
		fmt.Fprintf(svg, ` stroke="black" stroke-width="%.2f"`, b.stroke)
	}
	svg.WriteString("/>\n")
}

func (l line) paintSVG(svg *strings.Builder) {
	fmt.Fprintf(svg, `<path d="M%.2f %.2fL%.2f %.2f" stroke="%s" stroke-width="%.2f"/>`+"\n",
		l.x1, l.y1, l.x2, l.y2, paint(l.color), l.stroke)
}

func (l lettering) paintSVG(svg *strings.Builder) {
	// A viewer without these fonts takes a wider one. Smaller type keeps one size from running into the next.
	const allowance = 0.9
	x := l.x + l.pen.width(l.text)*float64(l.anchor)/float64(atEnd)
	fmt.Fprintf(svg, `<text x="%.2f" y="%.2f" font-size="%.2f" fill="%s"`, x, l.y, allowance*l.pen.size(), paint(l.pen.color()))
	svg.WriteString([...]string{atMiddle: ` text-anchor="middle"`, atEnd: ` text-anchor="end"`}[l.anchor])
	if l.pen.bold {
		svg.WriteString(` font-weight="bold"`)
	}
	if l.upwards {
		fmt.Fprintf(svg, ` transform="rotate(-90 %.2f %.2f)"`, l.x, l.y)
	}
	fmt.Fprintf(svg, ">%s</text>\n", html.EscapeString(l.text))
}

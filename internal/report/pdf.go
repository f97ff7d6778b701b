package report

import (
	"fmt"
	"image/color"
	"io"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

const pdfFont = "LiberationSans"

func (o order) writePDF(w io.Writer, paper Paper) (warnings []string, err error) {
	width, height := paper.size()
	d, l := newDocument(o.title(), width, height), o.layOut(width, height)
	for n, page := range l.pages {
		// Loose sheets get mixed up, so each one says which plan it belongs to.
		number := fmt.Sprintf("Page %d of %d", n+1, len(l.pages))
		room := width - 2*margin - notePen.width(number) - gutter
		d.addPage(append(page,
			lettering{x: margin, y: height - footerRise, text: notePen.shorten(l.footers[n], room), pen: notePen},
			lettering{x: margin + room + gutter, y: height - footerRise, text: number, pen: notePen}))
	}
	return d.write(w)
}

// document is a PDF, and the first texts that it could not set right.
type document struct {
	pdf                *fpdf.Fpdf
	lacking, backwards string
}

func newDocument(title string, width, height float64) *document {
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: width, Ht: height}})
	pdf.SetTitle(title, true)
	pdf.SetCreator("Sawfront", true)
	pdf.AddUTF8FontFromBytes(pdfFont, "", liberationsansregular.TTF)
	pdf.AddUTF8FontFromBytes(pdfFont, "B", liberationsansbold.TTF)
	return &document{pdf: pdf}
}

func (d *document) addPage(page canvas) {
	d.pdf.AddPage()
	for _, s := range page {
		if l, ok := s.(lettering); ok {
			printable := l.pen.printable(l.text)
			if d.lacking == "" && printable != norm.NFC.String(l.text) {
				d.lacking = l.text
			}
			if d.backwards == "" && strings.ContainsFunc(printable, runsLeftwards) {
				d.backwards = l.text
			}
			l.text = printable
			s = l
		}
		s.paintPDF(d.pdf)
	}
}

func runsLeftwards(r rune) bool {
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL
}

func (d *document) write(w io.Writer) (warnings []string, err error) {
	const wayOut = "; go by the parts' letters, or use sheets as SVG, CSV or text, which keep any script"
	if d.lacking != "" {
		warnings = append(warnings, "the PDF prints □ for letters that its font lacks, as in “"+d.lacking+"”"+wayOut)
	}
	if d.backwards != "" {
		warnings = append(warnings, "the PDF prints right-to-left script backwards, as in “"+d.backwards+"”"+wayOut)
	}
	return warnings, d.pdf.Output(w)
}

func channels(c color.RGBA) (r, g, b int) { return int(c.R), int(c.G), int(c.B) }

func (b box) paintPDF(pdf *fpdf.Fpdf) {
	style := ""
	if b.fill.A > 0 {
		pdf.SetFillColor(channels(b.fill))
		style += "F"
	}
	if b.stroke > 0 {
		pdf.SetDrawColor(channels(black))
		pdf.SetLineWidth(b.stroke)
		style += "D"
	}
	pdf.Rect(b.x, b.y, b.w, b.h, style)
}

func (l line) paintPDF(pdf *fpdf.Fpdf) {
	pdf.SetDrawColor(channels(l.color))
	pdf.SetLineWidth(l.stroke)
	pdf.Line(l.x1, l.y1, l.x2, l.y2)
}

func (l lettering) paintPDF(pdf *fpdf.Fpdf) {
	style := ""
	if l.pen.bold {
		style = "B"
	}
	pdf.SetFont(pdfFont, style, l.pen.points)
	pdf.SetTextColor(channels(l.pen.color()))
	if l.upwards {
		pdf.TransformBegin()
		defer pdf.TransformEnd()
		pdf.TransformRotate(90, l.x, l.y)
	}
	pdf.Text(l.x, l.y, l.text)
}

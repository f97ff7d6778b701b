package report

import (
	"fmt"
	"image/color"
	"io"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
)

const pdfFont = "LiberationSans"

func (p Paper) size() (width, height float64) {
	if p == Letter {
		return 215.9, 279.4
	}
	return 210, 297
}

func (s Sheets) writePDF(w io.Writer) error {
	width, height := s.Paper.size()
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: width, Ht: height}})
	pdf.SetTitle(s.title(), true)
	pdf.SetCreator("Sawfront", true)
	pdf.AddUTF8FontFromBytes(pdfFont, "", liberationsansregular.TTF)
	pdf.AddUTF8FontFromBytes(pdfFont, "B", liberationsansbold.TTF)
	pages := s.layOut(width, height).pages
	for n, page := range pages {
		pdf.AddPage()
		for _, shape := range page {
			shape.paintPDF(pdf)
		}
		// Loose sheets get mixed up, so each one says which plan it belongs to.
		number := fmt.Sprintf("Page %d of %d", n+1, len(pages))
		room := width - 2*margin - notePen.width(number) - gutter
		footer := notePen.shorten(joined(s.totals(), s.title()), room)
		label{x: margin, y: height - footerRise, text: footer, pen: notePen}.paintPDF(pdf)
		label{x: margin + room + gutter, y: height - footerRise, text: number, pen: notePen}.paintPDF(pdf)
	}
	return pdf.Output(w)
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

func (l label) paintPDF(pdf *fpdf.Fpdf) {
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
	pdf.Text(l.x, l.y, l.pen.printable(l.text))
}

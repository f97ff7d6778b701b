package report

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/internal/remedy"
	"sawfront/internal/report/dxf"
	"sawfront/internal/report/ptx"
	"sawfront/internal/shop"
)

// Export is one file for the shop floor, of one material or of a whole order.
type Export struct {
	Batches    []shop.Batch // one for each material
	Format     Format
	What       What   // default AsSheets
	Paper      Paper  // for sheets as PDF or SVG; default A4
	LabelSheet string // L7160, 5160, or a size in mm such as 58x40; the default suits Paper
}

// What is the choice between a plan and its labels.
type What string

// The things to export.
const (
	AsSheets What = "sheets"
	AsLabels What = "labels" // only as PDF
)

// Paper is a page size.
type Paper string

// The page sizes.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

func (p Paper) size() (width, height float64) {
	if p == Letter {
		return 215.9, 279.4
	}
	return 210, 297
}

// Format is a kind of file, named by its extension.
type Format string

// The formats.
const (
	PDF  Format = "pdf"
	SVG  Format = "svg"
	CSV  Format = "csv"
	Text Format = "txt"
	PTX  Format = "ptx" // panels only
	DXF  Format = "dxf" // panels only
)

var formats = []Format{PDF, SVG, CSV, Text, PTX, DXF}

// FormatOf returns the format that a file's extension stands for.
func FormatOf(path string) (Format, error) {
	if format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))); slices.Contains(formats, format) {
		return format, nil
	}
	return "", fmt.Errorf("%s: the name must end in .pdf, .svg, .csv or .txt for sheets, or in .ptx or .dxf", path)
}

// Check reports a choice that is wrong whatever the plans: bad usage rather than bad input.
func (e Export) Check() error {
	switch {
	case !slices.Contains(formats, e.Format):
		return fmt.Errorf("there is no format %q", e.Format)
	case e.What != "" && e.What != AsSheets && e.What != AsLabels:
		return remedy.Errorf("%v %q is not sheets or labels", remedy.Setting("what"), e.What)
	case e.Paper != "" && e.Paper != A4 && e.Paper != Letter:
		return remedy.Errorf("%v %q is not a4 or letter", remedy.Setting("paper"), e.Paper)
	case e.What == AsLabels && e.Format != PDF:
		return errors.New("labels are a PDF; write them to a file whose name ends in .pdf")
	}
	_, err := labelSheetOf(e.LabelSheet, e.Paper)
	return err
}

// Write verifies the plans and writes the file. The warnings say what it does not hold as the order has it,
// and must reach the user.
func (e Export) Write(w io.Writer) (warnings []string, err error) {
	if err := cmp.Or(e.Check(), e.verify()); err != nil {
		return nil, err
	}
	switch o := e.order(); {
	case e.What == AsLabels:
		sheet, _ := labelSheetOf(e.LabelSheet, e.Paper)
		return sheet.write(w, o)
	case e.Format == PDF:
		return o.writePDF(w, e.Paper)
	case e.Format == SVG:
		return nil, o.writeSVG(w, e.Paper)
	case e.Format == CSV:
		return nil, o.writeCSV(w)
	case e.Format == Text:
		return nil, o.writeText(w)
	}
	return e.writePanels(w)
}

// Total says what the file holds: "14 panels in 3 cycles" or "3 materials in 12 cycles", after the number of labels if it is those.
func (e Export) Total() string {
	if e.Format == PTX || e.Format == DXF {
		e.Batches = slices.DeleteFunc(slices.Clone(e.Batches), func(b shop.Batch) bool { return !b.Instance.IsPanel() })
	}
	o := e.order()
	total := o.totals()
	if len(o) == 1 {
		total = o[0].totals()
	}
	if e.What == AsLabels {
		return shop.Count(o.labelCount(), "label") + " for " + total
	}
	return total
}

func (e Export) verify() error {
	if len(e.Batches) == 0 {
		return errors.New("there is no plan to export")
	}
	for _, c := range e.Batches {
		if err := c.Plan.Verify(c.Instance); err != nil {
			return fmt.Errorf("the plan cannot be cut: %w", err)
		}
	}
	return nil
}

// writePanels writes a format that has no bars, and one unit.
func (e Export) writePanels(w io.Writer) (warnings []string, err error) {
	name := strings.ToUpper(string(e.Format))
	var panels []shop.Batch
	for n, c := range e.Batches {
		switch {
		case !c.Instance.IsPanel():
			warnings = append(warnings, fmt.Sprintf("left out %s: %s is for panels, and those are bars", materialName(c.Instance, n), name))
		case len(panels) > 0 && c.Instance.Unit != panels[0].Instance.Unit:
			return nil, remedy.Errorf("a %s file has one unit, but the materials differ in theirs; for one at a time, %v",
				name, remedy.Give("material", ""))
		default:
			panels = append(panels, c)
		}
	}
	if len(panels) == 0 {
		return nil, fmt.Errorf("%s is for panels, and these are bars; their sheets and labels can be exported", name)
	}
	if e.Format == DXF {
		return warnings, dxf.Write(w, panels)
	}
	more, err := ptx.Write(w, e.order().title(), panels)
	return append(warnings, more...), err
}

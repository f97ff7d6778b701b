package report

import (
	"io"
	"regexp"
	"strings"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
)

// doors is two panels, each cut into two banded doors.
func doors() materialSheets {
	const mm = instances.Whole
	door := instances.Item{Label: "Door", Length: 700 * mm, Width: 400 * mm, Demand: 4, Fixed: true, Edges: [4]string{"ABS", "ABS", "Oak", ""}}
	pieces := []plan.Piece{{Length: door.Length, Width: door.Width}, {X: door.Length, Length: door.Length, Width: door.Width}}
	return materialSheets{
		Instance: instances.Instance{
			Name: "Hall", Material: "Birch", Unit: instances.Millimetres, Stock: instances.Size{Length: 1500 * mm, Width: 500 * mm},
			Capacity: 6, Items: []instances.Item{door},
		},
		Plan: plan.Plan{Point: plan.Point{Objects: 2, Cycles: 1}, Patterns: []plan.Pattern{{Objects: 2, Cycles: 1, Pieces: pieces}}},
	}
}

// withLongNames names everything as a supplier's catalogue and a cabinet program would.
func withLongNames(s materialSheets) materialSheets {
	in := &s.Instance
	in.Name, in.Material, in.Thickness = "Smith kitchen, 14 Acacia Avenue", "H1180 ST37 Natural Halifax Oak", 18*instances.Whole
	for i := range in.Items {
		in.Items[i].Label = "Wall cabinet 900, corner unit, upper adjustable shelf"
		in.Items[i].Edges = [4]string{"ABS H1180 ST37 Halifax Oak (2 mm x 23 mm)", "", "PVC W1000 ST9 Premium White (0.8 mm x 23 mm)", ""}
	}
	return s
}

func TestTheSummaryGivesEachBandItsSides(t *testing.T) {
	s := withLongNames(doors())
	var text []string
	for _, shape := range (order{s}).layOut(A4.size()).pages[0] {
		if l, ok := shape.(lettering); ok {
			text = append(text, l.text)
		}
	}
	if page := strings.Join(text, "|"); !regexp.MustCompile(`\|ABS[^|]*: 1 long\|4\|4\|PVC[^|]*: 1 short\|`).MatchString(page) {
		t.Errorf("the page reads %s", page)
	}
}

func TestTheSheetsSayWhatCameOffForBands(t *testing.T) {
	const want = "Bands 2 mm each, already taken off the sizes"
	for _, thickness := range []instances.Length{0, 2 * instances.Whole} {
		s := doors()
		s.Instance.EdgeThickness = thickness
		text, _ := exported(t, Export{Batches: batches(s), Format: Text})
		if strings.Contains(strings.Join(strings.Fields(text), " "), want) != (thickness > 0) {
			t.Errorf("with a thickness of %v:\n%s", thickness, text)
		}
	}
}

func TestOneFileHoldsTheWholeOrder(t *testing.T) {
	bars := racked()
	bars.Instance.Name, bars.Instance.Material = "Hall", "Pine"
	e := Export{Batches: batches(doors(), bars)}
	for n := range e.Batches {
		e.Batches[n].Timing = shop.Timing{Cycle: time.Minute, Cut: 30 * time.Second}
	}
	for format, want := range map[Format][]string{
		Text: {
			"Hall 2 materials in 5 cycles, an estimated 10 min Fetch or buy Stock Count Cost Birch 1500 × 500 mm 2 panels Pine Whole, 1000 mm 13 bars 110.50",
			"Edge band Length ABS 5.60 m Oak 1.60 m", "Saw time 3 min, estimated from your 60 s a cycle and 30 s a cut",
			"A Door 700 × 400 fixed ABS: 2 long 4 4 Oak: 1 short", "Hall · Pine 14 bars",
		},
		CSV: {"4,Birch,,,1500,500,ABS: 2 long; Oak: 1 short", "26,Pine,,Whole,1000"},
		SVG: {">Hall · Birch<", ">Hall · Pine<"},
		PTX: {"PARTS_REQ,1,1,Door"},
		DXF: {"A 700 x 400", "Door"},
	} {
		e.Format = format
		text, warnings := exported(t, e)
		hasAll(t, text, want...)
		if leftOut := strings.Contains(warnings, "left out Pine"); leftOut != (format == PTX || format == DXF) {
			t.Errorf("%s warns %q", format, warnings)
		}
	}
	e.Format = PDF
	if pdf, _ := exported(t, e); pageCount(pdf) != 5 {
		t.Errorf("an overview, and two pages for each material, are %d pages", pageCount(pdf))
	}
}

func TestWhatCannotBeExported(t *testing.T) {
	inches, many := doors(), rails("Rail")
	inches.Instance.Unit = instances.Inches
	many.Plan.Patterns[0].Objects, many.Plan.Patterns[0].Cycles = 60_000, 10_000
	many.Plan.Point = plan.Sum(many.Instance, many.Plan.Patterns)
	for want, e := range map[string]Export{
		"PTX is for panels":                {Format: PTX, Batches: batches(racked())},
		"a DXF file has one unit":          {Format: DXF, Batches: batches(doors(), inches)},
		"labels are a PDF":                 {Format: SVG, What: AsLabels},
		`--what "stickers" is not`:         {Format: PDF, What: "stickers"},
		"from 40x25 to 300x300":            {Format: PDF, LabelSheet: "30x20"},
		"120000 labels are past the limit": {Format: PDF, What: AsLabels, Batches: batches(many)},
		"there is no plan":                 {Format: PDF},
	} {
		if _, err := e.Write(io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAScriptThatThePDFCannotSetIsWarnedOf(t *testing.T) {
	for label, want := range map[string]string{"Półka Полка": "", "מדף": "backwards", "棚板": "prints □"} {
		s := doors()
		s.Instance.Items[0].Label = label
		for _, what := range []What{AsSheets, AsLabels} {
			_, got := exported(t, Export{Batches: batches(s), Format: PDF, What: what})
			if !strings.Contains(got, want) || strings.Contains(got, label) != (want != "") || want == "" && got != "" {
				t.Errorf("%s with %q: %q", what, label, got)
			}
		}
	}
}

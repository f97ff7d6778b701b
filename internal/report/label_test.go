package report

import (
	"image/color"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/boombuler/barcode/code128"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
)

func pageCount(pdf string) int {
	return len(regexp.MustCompile(`/Type /Page\b`).FindAllString(pdf, -1))
}

func TestEveryPieceAndOffcutGetsALabel(t *testing.T) {
	// There are 28 rails in the first batch, and 27 with an offcut in the second.
	for sheet, want := range map[string]int{"": 3, "5160": 2, "58x40": 56} {
		pdf, _ := exported(t, Export{Batches: batches(rails("Rail"), racked()), Format: PDF, What: AsLabels, LabelSheet: sheet})
		if got := pageCount(pdf); got != want {
			t.Errorf("%q takes %d pages, want %d", sheet, got, want)
		}
	}
}

func TestWhatALabelSays(t *testing.T) {
	in := doors().Instance
	for want, out := range map[string]shop.Output{
		"A Door|700 × 400 mm|Edges 1: ABS, 2: Oak|Grain ↔ · Birch · Hall|Pattern 2 · cycle 5 · 3 of 4|1-A-3": {Pattern: 1, Cycle: 5, Number: 3},
		"SURPLUS A Door|700 × 400 mm|Edges 1: ABS, 2: Oak|Grain ↔ · Birch · Hall|Pattern 1 · cycle 1|1-A-5":  {Cycle: 1, Number: 5},
		"OFFCUT to keep|9 × 8 mm|Birch · Hall|Pattern 1 · cycle 1|X1-1": {
			Cycle: 1, Number: 1, Offcut: shop.Offcut{Length: 9 * instances.Whole, Width: 8 * instances.Whole},
		},
	} {
		l := newLabel(in, 0, out)
		if got := strings.Join(slices.Concat([]string{l.mark + " " + l.name, l.size}, l.details(60, 3), []string{l.code}), "|"); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestLongNamesCrowdNothingOffALabel(t *testing.T) {
	in := withLongNames(doors()).Instance
	for _, name := range []string{"L7160", "5160", "58x40", "40x25"} {
		sheet, _ := labelSheetOf(name, "")
		var text string
		for _, shape := range newLabel(in, 0, shop.Output{Cycle: 1, Number: 5}).shapes(sheet.first) {
			if l, ok := shape.(lettering); ok {
				if text += l.text + "|"; strings.HasPrefix(l.text, "SURPLUS") && l.pen.points < 9 {
					t.Errorf("on %s, %q has shrunk to %.1f points", name, l.text, l.pen.points)
				}
			}
		}
		for _, want := range []string{"SURPLUS A|", "1: ABS", "2: PVC", ", 18 mm|"} {
			if !strings.Contains(text, want) {
				t.Errorf("on %s, %s lacks %q", name, text, want)
			}
		}
	}
}

func TestBandsOnOneLineStayApart(t *testing.T) {
	for want, edges := range map[string][4]string{
		"Edges 1: Halifax Oak, 2: Premium White": {"Halifax Oak (2 mm x 23 mm)", "Premium White (1 mm x 23 mm)"},
		"1: Halifax O…mm x 23 mm), 2:":           {"Halifax Oak (2 mm x 23 mm)", "Halifax Oak (2 mm x 43 mm)"},
	} {
		l := label{part: instances.Item{Length: 2, Width: 1, Edges: edges}}
		if got := l.bands(55, 1); len(got) != 1 || !strings.HasPrefix(got[0], want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALabelKeepsClearOfItsBorderAndOfItself(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for n := range 200 {
		s := randomSheets(random)
		s.Instance.Name, s.Instance.Material = strings.Repeat("Hall ", n%20), "Birch"
		if n%3 == 0 {
			s = withLongNames(s)
		}
		sheet, _ := labelSheetOf([]string{"L7160", "5160", "58x40", "40x25", "100x150"}[n%5], "")
		for out := range shop.Outputs(s.Instance, s.Plan) {
			at := sheet.place(n % (sheet.columns * sheet.rows))
			var texts, bars []rect
			for _, shape := range newLabel(s.Instance, n, out).shapes(at) {
				switch shape := shape.(type) {
				case lettering:
					if slices.ContainsFunc(texts, shape.extent().overlaps) {
						t.Fatalf("%+v covers other text", shape)
					}
					texts = append(texts, shape.extent())
				case box:
					if shape.fill == black {
						bars = append(bars, shape.rect)
					}
				}
			}
			for _, r := range slices.Concat(texts, bars) {
				if clearance := min(r.x-at.x, r.y-at.y, at.x+at.w-r.x-r.w, at.y+at.h-r.y-r.h); clearance < 1.9 {
					t.Fatalf("%v is %.2f mm from the border of %v", r, clearance, at)
				}
			}
			if covered := slices.IndexFunc(texts, func(r rect) bool { return slices.ContainsFunc(bars, r.overlaps) }); covered >= 0 {
				t.Fatalf("a bar covers the text at %v in %v", texts[covered], at)
			}
			break
		}
	}
}

func TestTheBarsAreThoseOfTheCode(t *testing.T) {
	const module, quiet = inch / 75, 10
	want, _ := code128.Encode("2-AB-17")
	shapes := label{code: "2-AB-17"}.barcode(rect{w: 90, h: 5}, bodyPen)
	for x := -quiet; x < want.Bounds().Dx()+quiet; x++ {
		probe := rect{x: (float64(quiet+x) + 0.5) * module, y: 1, w: 0.01, h: 0.01}
		inked := slices.ContainsFunc(shapes, func(s shape) bool { b, ok := s.(box); return ok && b.overlaps(probe) })
		if inked != (x >= 0 && x < want.Bounds().Dx() && want.At(x, 0) == color.Black) {
			t.Fatalf("module %d is inked: %t", x, inked)
		}
	}
}

func BenchmarkLabels(b *testing.B) {
	const labels = 10_000
	s := doors()
	s.Instance.Items[0].Demand = labels
	s.Plan.Patterns[0].Objects, s.Plan.Patterns[0].Cycles = labels/2, plan.Cycles(labels/2, s.Instance.StackLimit())
	s.Plan.Point = plan.Sum(s.Instance, s.Plan.Patterns)
	for _, sheet := range []string{"L7160", "58x40"} {
		b.Run(sheet, func(b *testing.B) {
			for b.Loop() {
				if _, err := (Export{Batches: batches(s), Format: PDF, What: AsLabels, LabelSheet: sheet}).Write(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

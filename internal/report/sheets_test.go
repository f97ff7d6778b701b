package report

import (
	"cmp"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/shop/shoptest"
	"sawfront/solve/plan"
)

func written(t *testing.T, s materialSheets, format Format) string {
	text, _ := exported(t, Export{Batches: batches(s), Format: format})
	return text
}

func exported(t *testing.T, e Export) (text, warnings string) {
	var out strings.Builder
	said, err := e.Write(&out)
	if err != nil {
		t.Fatal(err)
	}
	return out.String(), strings.Join(said, "\n")
}

func batches(of ...materialSheets) (all []shop.Batch) {
	for _, s := range of {
		all = append(all, shop.Batch{Instance: s.Instance, Plan: s.Plan})
	}
	return all
}

func randomSheets(random *rand.Rand) materialSheets {
	in, p := shoptest.Random(random)
	return materialSheets{Instance: in, Plan: p}
}

// rails is a plan of 14 bars, each cut into two rails with the given label.
func rails(label string) materialSheets {
	const mm = instances.Whole
	pieces := []plan.Piece{{X: 0, Length: 450 * mm}, {X: 453 * mm, Length: 450 * mm}}
	return materialSheets{
		Instance: instances.Instance{
			Name: label, Unit: instances.Millimetres, Stock: instances.Size{Length: 1000 * mm}, Capacity: 6, Kerf: 3 * mm,
			Items: []instances.Item{{Label: label, Length: 450 * mm, Demand: 27}},
		},
		Plan: plan.Plan{
			Point:    plan.Point{Objects: 14, Cycles: 3},
			Patterns: []plan.Pattern{{Objects: 14, Cycles: 3, Pieces: pieces}},
		},
	}
}

func readCSV(t *testing.T, text string) [][]string {
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, byteOrderMark))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

// hasAll looks for phrases in a text, however they are spaced there.
func hasAll(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, want := range phrases {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
}

func TestTextHasEveryCycleAndTheSurplus(t *testing.T) {
	hasAll(t, written(t, rails("Rail"), Text),
		"A Rail 450 27 28 1",
		"Largest offcut 94",
		"Pattern 1 of 1 · 14 bars in 3 cycles: 6 + 6 + 2 · waste 10.0%",
		"Cut 2 × 450 A Rail",
		"[ ] Cycle 1: 6 bars [ ] Cycle 2: 6 bars [ ] Cycle 3: 2 bars")
}

func TestSheetsSayWhatToFetchAndWhatToKeep(t *testing.T) {
	hasAll(t, written(t, racked(), Text),
		"14 bars (110.50) in 4 cycles Fetch or buy Bars On hand Price In all Whole, 1000 mm 13 8.50 110.50 600 mm 1 2 0.00 0.00 Kerf",
		"Offcuts to keep Count 147 mm 1",
		"Cut from Whole, 1000 mm Cut 2 × 450 A Rail Part",
		"Cut from 600 mm Cut 450 A Rail Keep offcut 147")
	hasAll(t, written(t, racked(), CSV), "Keep,1,,mm,,,147,,,,Rail,,,600,")
}

func TestOnlySheetsThatAskForTurnsExplainThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	for range 30 {
		text := written(t, randomSheets(random), Text)
		asks := strings.Contains(text, "; turn ")
		for _, note := range []string{"To turn is a quarter turn", `"(turned)" after a part asks for no turn`} {
			if strings.Contains(text, note) != asks {
				t.Fatalf("%q is missing or needless in\n%s", note, text)
			}
		}
	}
}

func TestPaperDoesNotGrowWithTheDemand(t *testing.T) {
	s := rails("Rail")
	s.Plan.Point = plan.Point{Objects: 600_001, Cycles: 100_001}
	s.Plan.Patterns[0].Objects, s.Plan.Patterns[0].Cycles = s.Plan.Objects, s.Plan.Cycles
	text := written(t, s, Text)
	if boxes := strings.Count(text, "[ ]"); boxes != 101 || !strings.Contains(text, "Cycle 99001–100000: 6 bars") {
		t.Errorf("%d boxes in\n%s", boxes, text)
	}
}

func TestAPlanThatCannotBeCutIsNotPrinted(t *testing.T) {
	s := rails("Rail")
	s.Instance.Kerf *= 2
	if _, err := (Export{Batches: batches(s), Format: PDF}).Write(io.Discard); err == nil || !strings.Contains(err.Error(), "cannot be cut") {
		t.Errorf("got %v", err)
	}
}

func TestCSVCountsThePiecesMade(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 100 {
		s := randomSheets(random)
		rows := readCSV(t, written(t, s, CSV))
		part, pieces := slices.Index(rows[0], "part"), slices.Index(rows[0], "pieces")
		made := make([]int, len(s.Instance.Items))
		for _, row := range rows[1:] {
			if n, err := strconv.Atoi(row[pieces]); err == nil {
				made[row[part][0]-'A'] += n
			}
		}
		if want := s.Plan.Made(s.Instance); !slices.Equal(made, want) {
			t.Fatalf("the rows add up to %v, want %v", made, want)
		}
	}
}

func TestALabelIsNeverAFormula(t *testing.T) {
	for label, want := range map[string]string{
		"=1+1": "'=1+1", "+A1": "'+A1", "-2": "'-2", "@SUM(A1)": "'@SUM(A1)", "\t=1": "' =1",
		"Side;=1+1": "Side;'=1+1", `Côté, 18" - left`: `Côté, 18" - left`,
	} {
		rows := readCSV(t, written(t, rails(label), CSV))
		if got := rows[1][slices.Index(rows[0], "label")]; got != want {
			t.Errorf("%q became %q, want %q", label, got, want)
		}
	}
}

func TestALabelStaysTextInSVGAndInATerminal(t *testing.T) {
	s := rails("Côté </text><script>&\x1b[2J")
	var svg struct {
		Texts   []string `xml:"text"`
		Scripts []string `xml:"script"`
	}
	if err := xml.Unmarshal([]byte(written(t, s, SVG)), &svg); err != nil {
		t.Fatal(err)
	}
	if len(svg.Scripts) > 0 || !slices.Contains(svg.Texts, "A Côté </text><script>&\uFFFD[2J") {
		t.Errorf("scripts %q, texts %q", svg.Scripts, svg.Texts)
	}
	if strings.Contains(written(t, s, Text), "\x1b") {
		t.Error("an escape reaches the terminal")
	}
}

func TestPDFHasItsPaperAndAnEmbeddedFont(t *testing.T) {
	for paper, points := range map[Paper]string{A4: "595.28 841.89", Letter: "612.00 792.00"} {
		pdf, _ := exported(t, Export{Batches: batches(rails("Półka 棚 🪚 (\\)")), Format: PDF, Paper: paper})
		pages := len(regexp.MustCompile(`/Type /Page\b`).FindAllString(pdf, -1))
		if pages != 2 || !strings.Contains(pdf, "/MediaBox [0 0 "+points+"]") || !strings.Contains(pdf, "/FontFile2") {
			t.Errorf("%s: %d pages, or the wrong size, or no font", paper, pages)
		}
	}
}

func TestTheFontHasEuropesLetters(t *testing.T) {
	for text, want := range map[string]string{
		"Côté São Größe Półka İş Полка Ράφι ×·–…": "Côté São Größe Półka İş Полка Ράφι ×·–…",
		"Co\u0302te\u0301": "Côté",
		"棚 1":              "□ 1",
	} {
		if got := bodyPen.printable(text); got != want {
			t.Errorf("%q prints as %q", text, got)
		}
	}
}

func TestALongLabelKeepsBothEnds(t *testing.T) {
	const width = 45
	got := bodyPen.shorten("B Door of the tall unit beside the oven, left (turned)", width)
	if !strings.HasPrefix(got, "B Door") || !strings.HasSuffix(got, "left (turned)") || bodyPen.width(got) > width {
		t.Errorf("got %q, %.1f mm wide", got, bodyPen.width(got))
	}
}

// extent returns the paper that the capitals take.
func (l lettering) extent() rect {
	w, h := l.pen.width(l.text), l.pen.capHeight()
	if l.upwards {
		return rect{l.x - h, l.y - w, h, w}
	}
	return rect{l.x, l.y - h, w, h}
}

func (r rect) overlaps(o rect) bool {
	return r.x < o.x+o.w && o.x < r.x+r.w && r.y < o.y+o.h && o.y < r.y+r.h
}

// legibleTexts returns the texts of a page, and fails if one is tiny, is off the page, or covers another.
func legibleTexts(t *testing.T, page canvas, width, height float64) []string {
	const slack = 0.01
	var texts []string
	var taken []rect
	for _, shape := range page {
		if l, ok := shape.(lettering); ok {
			at := l.extent()
			inside := min(at.x, at.y, width-at.x-at.w, height-at.y-at.h) >= margin-slack
			if covers := slices.ContainsFunc(taken, at.overlaps); l.pen.points < 6 || !inside || covers {
				t.Fatalf("%+v: on the page %t, covers another %t", l, inside, covers)
			}
			texts, taken = append(texts, l.text), append(taken, at)
		}
	}
	return texts
}

func TestEveryCutAndCycleIsLegibleOnPaper(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for n := range 60 {
		s := randomSheets(random)
		width, height := []Paper{A4, Letter}[n%2].size()
		var texts, want []string
		for _, page := range (order{s}).layOut(width, height).pages {
			texts = append(texts, legibleTexts(t, page, width, height)...)
		}
		for cycle := range s.Plan.Cycles {
			want = append(want, fmt.Sprint("Cycle ", cycle+1))
		}
		for _, pattern := range s.Plan.Patterns {
			for _, cut := range shop.Cuts(s.Instance, pattern) {
				want = append(want, cmp.Or(cut.Measure(s.Instance), cut.Note))
			}
		}
		for _, text := range want {
			if !slices.Contains(texts, text) {
				t.Fatalf("plan %d: %q is on no page", n, text)
			}
		}
	}
}

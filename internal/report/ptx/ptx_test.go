package ptx

import (
	"encoding/csv"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/shop/shoptest"
	"sawfront/solve/plan"
)

const mm = instances.Whole

func written(t *testing.T, batches ...shop.Batch) (file, warnings string) {
	var out strings.Builder
	said, err := Write(&out, "A kitchen for the house on the hill", batches)
	if err != nil {
		t.Fatal(err)
	}
	return out.String(), strings.Join(said, "\n")
}

func records(t *testing.T, file, kind string) [][]string {
	reader := csv.NewReader(strings.NewReader(file))
	reader.FieldsPerRecord = -1
	all, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(all, func(r []string) bool { return r[0] != kind })
}

// sides is five panels in stacks of four. Their one strip holds two sides, and a shelf that is recut.
func sides() shop.Batch {
	in := instances.Instance{
		Material: "Oak", Unit: instances.Millimetres, Stock: instances.Size{Length: 2000 * mm, Width: 1000 * mm},
		Capacity: 4, Kerf: 4 * mm, Trim: 10 * mm, MinOffcut: instances.Size{Length: 300 * mm},
		Items: []instances.Item{
			{Label: "Side", Length: 700 * mm, Width: 500 * mm, Demand: 10, Fixed: true, Edges: [4]string{"ABS", "", "", "Oak"}},
			{Label: "Shelf", Length: 450 * mm, Width: 400 * mm, Demand: 4},
		},
	}
	return shop.Batch{Instance: in, Plan: plan.Plan{Patterns: []plan.Pattern{{Objects: 5, Cycles: 2, Pieces: []plan.Piece{
		{Item: 0, X: 10 * mm, Y: 10 * mm, Length: 700 * mm, Width: 500 * mm},
		{Item: 0, X: 714 * mm, Y: 10 * mm, Length: 700 * mm, Width: 500 * mm},
		{Item: 1, X: 1418 * mm, Y: 10 * mm, Length: 450 * mm, Width: 400 * mm},
	}}}}}
}

// Across the board, 6 + 500 + 486 and two kerfs are 1000. Along the strip, 6 + 2 × 700 + 450 + 128 and four are 2000.
func TestASmallPlan(t *testing.T) {
	const want = `HEADER,1.14,A kitchen for the house o,0,0,1
JOBS,1,A kitchen for the house on the hill,A kitchen for the house on the hill,,,,1
PARTS_REQ,1,1,Side,1,700.0,500.0,10,0,0,1,10
PARTS_REQ,1,2,Shelf,1,450.0,400.0,4,1,0,0,5
PARTS_INF,1,1,Side,1,,,,ABS,,,Oak
PARTS_INF,1,2,Shelf,1
BOARDS,1,1,Oak/01,1,2000.0,1000.0,99999,5,,,,,,0
MATERIALS,1,1,Oak,Oak,,4,4.0,4.0,10.0,10.0,10.0,10.0,0.0,0.0,0.0,3,0,0,0
OFFCUTS,1,1,XOak/01,1,2000.0,486.0,5
PATTERNS,1,1,1,0,5,2,4
CUTS,1,1,1,0,0,2000.0,0,0,0,MAIN
CUTS,1,1,2,2,91,6.0,0,0,0
CUTS,1,1,3,2,1,500.0,1,0,0,RIP
CUTS,1,1,4,6,92,6.0,0,0,0
CUTS,1,1,5,5,2,700.0,2,1,10
CUTS,1,1,6,4,2,450.0,1,0,0
CUTS,1,1,7,7,3,400.0,1,2,5
CUTS,1,1,8,0,93,96.0,0,0,0
CUTS,1,1,9,3,92,128.0,1,0,0
CUTS,1,1,10,1,1,486.0,0,X1,5,RIP
`
	if got, warnings := written(t, sides()); got != strings.ReplaceAll(want, "\n", "\r\n") || warnings != "" {
		t.Errorf("got\n%s%s", got, warnings)
	}
}

// saw rebuilds a pattern from its CUTS records, knowing nothing else of it.
type saw struct {
	t      *testing.T
	rows   [][]string
	kerf   instances.Length
	turned int
	pieces []plan.Piece // with the index of their part, from 0, for an item
}

func whole(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func length(t *testing.T, text string) (l instances.Length) {
	if err := l.UnmarshalJSON([]byte(text)); err != nil {
		t.Fatal(err)
	}
	return l
}

func (s *saw) phase() int {
	if len(s.rows) == 0 {
		return 0
	}
	return whole(s.rows[0][5]) % wasteFunction
}

func (s *saw) divide(phase int, at, size [2]instances.Length) {
	axis := (phase + s.turned) % 2
	end := at[axis] + size[axis]
	for s.phase() == phase {
		row := s.rows[0]
		s.rows, size[axis] = s.rows[1:], length(s.t, row[6])
		for range max(1, whole(row[7])) {
			if part := whole(row[8]); part > 0 {
				s.pieces = append(s.pieces, plan.Piece{Item: part - 1, X: at[0], Y: at[1], Length: size[0], Width: size[1]})
			}
			if s.phase() > phase {
				s.divide(phase+1, at, size)
			}
			at[axis] += size[axis] + s.kerf
		}
	}
	if at[axis]-s.kerf != end {
		s.t.Fatalf("phase %d ends at %v, not %v", phase, at[axis]-s.kerf, end)
	}
}

func rebuilt(t *testing.T, file string) (all []plan.Pattern) {
	boards, materials, cuts := records(t, file, "BOARDS"), records(t, file, "MATERIALS"), records(t, file, "CUTS")
	for _, p := range records(t, file, "PATTERNS") {
		board := boards[whole(p[3])-1]
		s := saw{t: t, rows: cuts[1:], kerf: length(t, materials[whole(board[4])-1][7]), turned: whole(p[4])}
		s.divide(1, [2]instances.Length{}, [2]instances.Length{length(t, board[5]), length(t, board[6])})
		cuts, all = s.rows, append(all, plan.Pattern{Objects: whole(p[5]), Cycles: whole(p[6]), Pieces: s.pieces})
	}
	return all
}

func TestTheCutsRebuildThePlan(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		var batches []shop.Batch
		var want []plan.Pattern
		for parts := 0; len(batches) < 2; {
			in, p := shoptest.RandomPanels(random)
			if len(batches) > 0 && in.Unit != batches[0].Instance.Unit {
				continue
			}
			for _, pattern := range p.Patterns {
				pattern.Pieces = shoptest.InReadingOrder(pattern.Pieces)
				for n := range pattern.Pieces {
					pattern.Pieces[n].Item += parts
				}
				want = append(want, pattern)
			}
			batches, parts = append(batches, shop.Batch{Instance: in, Plan: p}), parts+len(in.Items)
		}
		file, _ := written(t, batches...)
		if !slices.EqualFunc(rebuilt(t, file), want, func(a, b plan.Pattern) bool {
			return a.Objects == b.Objects && a.Cycles == b.Cycles && slices.Equal(shoptest.InReadingOrder(a.Pieces), b.Pieces)
		}) {
			t.Fatalf("%s\ndoes not cut %v", file, want)
		}
	}
}

func TestTheFileReadsBackAsItsOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 100 {
		in, p := shoptest.RandomPanels(random)
		file, _ := written(t, shop.Batch{Instance: in, Plan: p})
		order, err := instances.Read("", strings.NewReader(file), instances.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		got := order.Jobs[0]
		sameItems := slices.EqualFunc(got.Items, in.Items, func(a, b instances.Item) bool {
			return a.Label == "Cote" && a.Length == b.Length && a.Width == b.Width && a.Demand == b.Demand && a.Fixed == b.Fixed && a.Edges == b.Edges
		})
		got.MaxSurplus = nil
		if prior, _ := shop.PriorPoint(got, order.Priors); !sameItems || prior != p.Point || p.Verify(got) != nil {
			t.Fatalf("%s\nwas read as %+v with a plan at %v: %v", file, got, prior, p.Verify(got))
		}
	}
}

func TestNamesStayDistinctAndInOneField(t *testing.T) {
	long := strings.Repeat("Door ", 12)
	b := sides()
	b.Instance.Items = b.Instance.Items[:2:2]
	for _, label := range []string{"SIDE", "Sïde", "a b", "A_B", long + "left", long + "right", "側板", "棚板", "", "12\", \"left\"\r\nor not"} {
		b.Instance.Items = append(b.Instance.Items, instances.Item{Label: label, Length: mm, Width: mm})
	}
	file, warnings := written(t, b, b)
	for _, kind := range []string{"PARTS_REQ", "BOARDS", "MATERIALS", "OFFCUTS"} {
		seen := map[string]bool{"": true}
		for _, r := range records(t, file, kind) {
			code := strings.ReplaceAll(strings.ToUpper(r[3]), " ", "_")
			if seen[code] || len(code) > mostCode {
				t.Errorf("%s has the code %q", kind, r[3])
			}
			seen[code] = true
		}
	}
	if got := records(t, file, "PARTS_INF")[11]; got[3] != `12", "left"  or not` || len(got) != 5 || !strings.Contains(warnings, "側板") {
		t.Errorf("got %q, and the warnings %q", got, warnings)
	}
}

func TestANameThatFitsKeepsItsCodeAndOthersStayLegible(t *testing.T) {
	b := sides()
	b.Instance.Items = b.Instance.Items[:2:2]
	labels := []string{"White", "White", "White~4", "Tür", "Tur", "Дверь", "Πόρτα", "側板", "🚪", "K", "½ Maß"}
	for _, label := range labels {
		b.Instance.Items = append(b.Instance.Items, instances.Item{Label: label, Length: mm, Width: mm})
	}
	file, _ := written(t, b)
	var got []string
	for _, r := range records(t, file, "PARTS_REQ")[2:] {
		got = append(got, r[3])
	}
	if want := []string{"White", "White~5", "White~4", "Tur~6", "Tur", "Dver'", "Porta", "Ce Ban", "K~11", "K", "1/2 Mass"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatASawMayNotTakeIsWarnedOf(t *testing.T) {
	for _, c := range []struct {
		field, warning string
		change         func(*shop.Batch)
	}{
		{",2000.25,", "may round them to 1 decimal", func(b *shop.Batch) { b.Instance.Stock.Length += mm / 4 }},
		{",20000.0,10000.0,", "up to 9999.9 mm", func(b *shop.Batch) { b.Instance.Unit = instances.Centimetres }},
		{",100000,", "up to 99999", func(b *shop.Batch) { b.Plan.Patterns[0].Objects = 100_000 }},
		{",2000.0,", "names no unit", func(b *shop.Batch) { b.Instance.Unit = "" }},
	} {
		b := sides()
		c.change(&b)
		if file, warnings := written(t, b); !strings.Contains(file, c.field) || !strings.Contains(warnings, c.warning) {
			t.Errorf("want %s and %q in\n%s%s", c.field, c.warning, file, warnings)
		}
	}
}

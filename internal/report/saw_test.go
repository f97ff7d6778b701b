package report

import (
	"cmp"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/shop/shoptest"
	"sawfront/solve/plan"
)

// board is a rectangle of material, and where it lay on the stock. Index 0 is along the length, 1 along the width.
type board struct {
	at, size [2]instances.Length
	item     int
}

// saw follows a printed cut list as an operator would. It knows the stock and the blade, and nothing of the pattern.
type saw struct {
	t      *testing.T
	in     instances.Instance
	first  int        // the axis that the first cuts shorten
	boards [4][]board // by a line's indent, what it cuts: the stock, the last strips, the last sections
	pieces []board
	fresh  int // the first of the pieces that the last cuts gave
}

// take cuts a part off the near end of a board. The blade takes a further strip, which may run off the far end.
func (s *saw) take(from *board, axis int, size, blade instances.Length) board {
	if size > from.size[axis] {
		s.t.Fatalf("%v cannot be cut off %v", size, from.size[axis])
	}
	part := *from
	part.size[axis] = size
	from.at[axis] += size + blade
	from.size[axis] -= size + blade
	return part
}

var cutLine = regexp.MustCompile(`^  ( *)(Trim to|Trim|Rip|Cut|Section|Recut) +(?:(\d+) × )?(\d.*?)  (\S.*)$`)

func (s *saw) follow(depth int, action string, count int, size instances.Length, note string) {
	axis, boards := (s.first+depth)%2, s.boards[depth]
	takeAll := func() (parts []board) {
		for n := range count * len(boards) {
			parts = append(parts, s.take(&boards[n/count], axis, size, s.in.Kerf))
			parts[n].item = int(note[0] - 'A')
		}
		return parts
	}
	switch action {
	case "Trim":
		for i := range boards {
			s.take(&boards[i], axisOf(note), size, 0)
		}
	case "Rip", "Section":
		s.boards[depth+1] = takeAll()
	case "Cut", "Recut":
		s.fresh, s.pieces = len(s.pieces), append(s.pieces, takeAll()...)
	case "Trim to":
		for n := range count * len(boards) {
			s.pieces[s.fresh+n] = s.take(&s.pieces[s.fresh+n], 1-axis, size, s.in.Kerf)
		}
	}
	mustTurn := s.in.Stages == instances.ThreeStages && slices.Contains([]string{"Rip", "Section", "Trim to"}, action)
	if told := strings.Contains(note, "turn it") || strings.Contains(note, "turn each"); told != mustTurn {
		s.t.Fatalf("%s %q: the next cut crosses the last: %t", action, note, mustTurn)
	}
}

// axisOf returns the axis that a trim off the left or the top shortens.
func axisOf(side string) int {
	if strings.Contains(side, "left") {
		return 0
	}
	return 1
}

// cutOut returns the pieces that one pattern's part of the text sheets yields.
func cutOut(t *testing.T, in instances.Instance, stock instances.Size, printed string) (pieces []plan.Piece) {
	s := saw{t: t, in: in}
	s.boards[0] = []board{{size: [2]instances.Length{stock.Length, stock.Width}}}
	if strings.Contains(printed, "strips run along the length") {
		s.first = 1
	}
	for line := range strings.SplitSeq(printed, "\n") {
		if m := cutLine.FindStringSubmatch(line); m != nil {
			count, _ := strconv.Atoi(cmp.Or(m[3], "1"))
			size, err := in.ParseLength(m[4])
			if err != nil {
				t.Fatalf("%q: %v", line, err)
			}
			s.follow(len(m[1])/len(indent), m[2], count, size, m[5])
		}
	}
	for _, b := range s.pieces {
		pieces = append(pieces, plan.Piece{Item: b.item, X: b.at[0], Y: b.at[1], Length: b.size[0], Width: b.size[1]})
	}
	return pieces
}

func TestThePrintedCutsGiveExactlyThePieces(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		sheets := randomSheets(random)
		printed := strings.Split(written(t, sheets, Text), "\n\nPattern ")[1:]
		if len(printed) != len(sheets.Plan.Patterns) {
			t.Fatalf("%d patterns printed of %d", len(printed), len(sheets.Plan.Patterns))
		}
		for j, pattern := range sheets.Plan.Patterns {
			pieces := cutOut(t, sheets.Instance, sheets.Instance.Supply()[pattern.Stock].Size, printed[j])
			got, want := shoptest.InReadingOrder(pieces), shoptest.InReadingOrder(pattern.Pieces)
			if !slices.Equal(got, want) {
				t.Fatalf("Pattern %s\ngot  %v\nwant %v", printed[j], got, want)
			}
		}
	}
}

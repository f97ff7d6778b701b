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
	"sawfront/solve/plan"
)

// board is a rectangle of material, and where it lay on the stock. Index 0 is along the length, 1 along the width.
type board struct{ at, size [2]instances.Length }

// saw follows a printed cut list as an operator would. It knows the stock and the blade, and nothing of the pattern.
type saw struct {
	t      *testing.T
	in     instances.Instance
	along  int // the axis on which the strips run
	stock  board
	strips []board // those of the last rip, or the bar
	pieces []plan.Piece
	fresh  int // the pieces that the last crosscuts gave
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

var cutLine = regexp.MustCompile(`^ +(Trim to|Trim|Rip|Cut) +(?:(\d+) × )?(\d.*?)  (\S+) ?(.*)$`)

func (s *saw) follow(action string, count int, size instances.Length, word, rest string) {
	across := 1 - s.along
	switch {
	case action == "Trim" && strings.HasSuffix(rest, "edge"):
		s.take(&s.stock, axisOf(rest), size, 0)
	case action == "Trim":
		for i := range s.strips {
			s.take(&s.strips[i], axisOf(rest), size, 0)
		}
	case action == "Rip":
		s.strips = nil
		for range count {
			s.strips = append(s.strips, s.take(&s.stock, across, size, s.in.Kerf))
		}
	case action == "Cut":
		s.fresh = count * len(s.strips)
		for n := range s.fresh {
			b := s.take(&s.strips[n/count], s.along, size, s.in.Kerf)
			item := int(word[0] - 'A')
			s.pieces = append(s.pieces, plan.Piece{Item: item, X: b.at[0], Y: b.at[1], Length: b.size[0], Width: b.size[1]})
		}
	case action == "Trim to":
		for n := range count * len(s.strips) {
			p := &s.pieces[len(s.pieces)-s.fresh+n]
			b := s.take(&board{size: [2]instances.Length{p.Length, p.Width}}, across, size, s.in.Kerf)
			p.Length, p.Width = b.size[0], b.size[1]
		}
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
func cutOut(t *testing.T, in instances.Instance, printed string) []plan.Piece {
	s := saw{t: t, in: in, stock: board{size: [2]instances.Length{in.Stock.Length, in.Stock.Width}}}
	s.strips = []board{s.stock}
	if strings.Contains(printed, "strips run along the width") {
		s.along = 1
	}
	for line := range strings.SplitSeq(printed, "\n") {
		if m := cutLine.FindStringSubmatch(line); m != nil {
			count, _ := strconv.Atoi(cmp.Or(m[2], "1"))
			size, err := in.ParseLength(m[3])
			if err != nil {
				t.Fatalf("%q: %v", line, err)
			}
			s.follow(m[1], count, size, m[4], m[5])
		}
	}
	return s.pieces
}

func inReadingOrder(pieces []plan.Piece) []plan.Piece {
	return slices.SortedFunc(slices.Values(pieces), func(a, b plan.Piece) int {
		return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X))
	})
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
			got, want := inReadingOrder(cutOut(t, sheets.Instance, printed[j])), inReadingOrder(pattern.Pieces)
			if !slices.Equal(got, want) {
				t.Fatalf("Pattern %s\ngot  %v\nwant %v", printed[j], got, want)
			}
		}
	}
}

package dxf

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
	"sawfront/internal/shop/shoptest"
)

// outline is a closed polyline's layer and bounds, with Y running down.
type outline struct {
	layer string
	cuttree.Rect
}

func outlines(t *testing.T, file string) (all []outline) {
	var layer string
	var xs, ys []instances.Length
	for tag := range slices.Chunk(strings.Split(strings.TrimSpace(file), "\r\n"), 2) {
		var value instances.Length
		_ = value.UnmarshalJSON([]byte(tag[1])) // only coordinates are used
		switch {
		case tag[0] == "8":
			layer = tag[1]
		case tag[0] == "10":
			xs = append(xs, value)
		case tag[0] == "20":
			ys = append(ys, -value)
		case tag[1] == "SEQEND":
			xs, ys = xs[len(xs)-4:], ys[len(ys)-4:]
			x, y := slices.Min(xs), slices.Min(ys)
			all = append(all, outline{layer, cuttree.Rect{X: x, Y: y, Length: slices.Max(xs) - x, Width: slices.Max(ys) - y}})
		}
	}
	if !strings.HasSuffix(file, "0\r\nEOF\r\n") {
		t.Error("the file has no end")
	}
	return all
}

func TestEveryPieceLiesInItsPlaceOnAStockOfItsOwn(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 30 {
		in, p := shoptest.RandomPanels(random)
		var out strings.Builder
		if err := Write(&out, []shop.Batch{{Instance: in, Plan: p}, {Instance: in, Plan: p}}); err != nil {
			t.Fatal(err)
		}
		drawn := outlines(t, out.String())
		var stocks []cuttree.Rect
		for _, pattern := range slices.Concat(p.Patterns, p.Patterns) {
			at, tree := drawn[0].Rect, shop.Tree(in, pattern)
			want := []outline{{"STOCK", tree.Rect}}
			for _, piece := range pattern.Pieces {
				want = append(want, outline{"PARTS", cuttree.Rect{X: piece.X, Y: piece.Y, Length: piece.Length, Width: piece.Width}})
			}
			for _, offcut := range tree.Offcuts() {
				want = append(want, outline{"OFFCUTS", offcut})
			}
			for n := range want {
				want[n].X, want[n].Y = want[n].X+at.X, want[n].Y+at.Y
			}
			overlaps := slices.ContainsFunc(stocks, func(s cuttree.Rect) bool {
				return s.X < at.X+at.Length && at.X < s.X+s.Length && s.Y < at.Y+at.Width && at.Y < s.Y+s.Width
			})
			if overlaps || !slices.Equal(drawn[:len(want)], want) {
				t.Fatalf("overlaps: %t\ngot  %v\nwant %v", overlaps, drawn[:len(want)], want)
			}
			drawn, stocks = drawn[len(want):], append(stocks, at)
		}
	}
}

func TestALongNameLeavesTheLetterAndSizeAsLarge(t *testing.T) {
	in, p := shoptest.RandomPanels(rand.New(rand.NewPCG(1, 1)))
	heights := func(name string) []string {
		for i := range in.Items {
			in.Items[i].Label = name
		}
		var out strings.Builder
		if err := Write(&out, []shop.Batch{{Instance: in, Plan: p}}); err != nil || !strings.Contains(out.String(), "\n"+name+"\r") {
			t.Fatalf("%q is not in the drawing: %v", name, err)
		}
		return regexp.MustCompile(`\n40\r\n.*\n1\r\n[A-Z][*+]* \d`).FindAllString(out.String(), -1)
	}
	if short, long := heights("Side"), heights(strings.Repeat("Side", 30)); len(short) == 0 || !slices.Equal(short, long) {
		t.Errorf("the heights %q became %q", short, long)
	}
}

func TestALabelStaysText(t *testing.T) {
	if got, want := escaped(`Côté %%u ^J \P 2×3`), `C\U+00F4t\U+00E9 \U+0025\U+0025u \U+005EJ \U+005CP 2x3`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := escaped(strings.Repeat("é", 99)); len(got) > 255 || !strings.HasSuffix(got, `\U+00E9`) {
		t.Errorf("a long label became %s", got)
	}
}

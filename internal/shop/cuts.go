package shop

import (
	"cmp"
	"fmt"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Action is a kind of cut, named as the operator reads it.
type Action string

// The kinds of cut. Sizes are finished sizes, measured from the last cut; the blade runs beyond them.
const (
	Trim     Action = "Trim"    // takes Size off the leading edge, the blade included
	Rip      Action = "Rip"     // takes strips, Size wide, off a panel
	Crosscut Action = "Cut"     // takes pieces, Size long, off a strip or a bar
	Narrow   Action = "Trim to" // brings the pieces just cut down to a width of Size
)

// Cut is one line of a pattern's cut list: Count equal cuts.
type Cut struct {
	Action  Action
	InStrip bool // it is made in each strip of the last Rip, not in the whole object
	Count   int
	Size    instances.Length
	Note    string // the edge, the strips or the part, safe for a terminal

	Strip int              // for Rip: the number of its first strip, from 1
	At    instances.Length // for Rip: where that strip starts, from the untrimmed edge

	Item   int  // for Crosscut and Narrow
	Turned bool // for Crosscut and Narrow
}

// Measure returns the cut's count and size: "3 × 720", or "720" for one cut.
func (c Cut) Measure(in instances.Instance) string {
	if c.Count == 1 {
		return in.Format(c.Size)
	}
	return fmt.Sprintf("%d × %s", c.Count, in.Format(c.Size))
}

// Cuts returns the cuts of a pattern in order. They start at the corner that drawings show at the top left.
// Equal neighbours, pieces or strips, share a line.
func Cuts(in instances.Instance, p plan.Pattern) []Cut {
	_, strips := stripsOf(in, p)
	edge, end := "top edge", "left end"
	if p.FirstCut == instances.AlongWidth {
		edge, end = "left edge", "top end"
	}
	if !in.IsPanel() {
		return strips[0].cuts(in, end, false)
	}
	var cuts, inside []Cut
	var free instances.Length
	rip := 0 // the last Rip's index in cuts
	for n, s := range strips {
		previous, lead := inside, s.y-free
		inside, free = s.cuts(in, end, p.FirstCut == instances.AlongWidth), s.y+s.width+in.Kerf
		if n > 0 && lead == 0 && s.width == cuts[rip].Size && slices.Equal(inside, previous) {
			cuts[rip].Count++
			cuts[rip].Note = fmt.Sprintf("strips %d to %d, each:", cuts[rip].Strip, n+1)
			continue
		}
		if lead > 0 {
			cuts = append(cuts, Cut{Action: Trim, Count: 1, Size: lead, Note: "off the " + edge})
		}
		rip = len(cuts)
		note := fmt.Sprintf("strip %d:", n+1)
		cuts = append(cuts, Cut{Action: Rip, Count: 1, Size: s.width, Note: note, Strip: n + 1, At: s.y})
		cuts = append(cuts, inside...)
	}
	return cuts
}

// strip is a row of pieces along X. A bar is one strip of no width.
type strip struct {
	y, width instances.Length
	pieces   []plan.Piece // from left to right
}

// stripsOf returns the stock and a pattern's strips, with X and Y swapped if that makes the strips run along X.
func stripsOf(in instances.Instance, p plan.Pattern) (instances.Size, []strip) {
	stock, pieces := in.Stock, slices.Clone(p.Pieces)
	if p.FirstCut == instances.AlongWidth {
		stock = instances.Size{Length: stock.Width, Width: stock.Length}
		for n, piece := range pieces {
			pieces[n] = transposed(piece)
		}
	}
	slices.SortFunc(pieces, func(a, b plan.Piece) int { return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X)) })
	var strips []strip
	for n, piece := range pieces {
		if n == 0 || piece.Y != pieces[n-1].Y {
			strips = append(strips, strip{y: piece.Y})
		}
		s := &strips[len(strips)-1]
		s.width, s.pieces = max(s.width, piece.Width), append(s.pieces, piece)
	}
	return stock, strips
}

func transposed(p plan.Piece) plan.Piece {
	return plan.Piece{Item: p.Item, X: p.Y, Y: p.X, Length: p.Width, Width: p.Length}
}

// cuts returns the cuts within a strip, starting from the named end.
func (s strip) cuts(in instances.Instance, end string, isTransposed bool) []Cut {
	var cuts []Cut
	var free instances.Length
	for rest := s.pieces; len(rest) > 0; {
		piece, count := rest[0], 1
		pitch := piece.Length + in.Kerf
		for count < len(rest) && rest[count].Item == piece.Item && rest[count].Length == piece.Length &&
			rest[count].X == rest[count-1].X+pitch {
			count++
		}
		if lead := piece.X - free; lead > 0 {
			cuts = append(cuts, Cut{Action: Trim, InStrip: in.IsPanel(), Count: 1, Size: lead, Note: "off the " + end})
		}
		free, rest = rest[count-1].X+pitch, rest[count:]

		cut := Cut{Action: Crosscut, InStrip: in.IsPanel(), Count: count, Size: piece.Length, Item: piece.Item}
		cut.Note = Part(in, piece.Item)
		if cut.Turned = Turned(in, piece); isTransposed {
			cut.Turned = Turned(in, transposed(piece))
		}
		if cut.Turned {
			cut.Note += " (turned)"
		}
		cuts = append(cuts, cut)
		if piece.Width < s.width {
			cut.Action, cut.Size, cut.Note = Narrow, piece.Width, Part(in, piece.Item)
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

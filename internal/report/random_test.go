package report

import (
	"math/rand/v2"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// randomSheets returns a valid plan for bars or panels that is less tidy than the solver's: it has gaps,
// narrow and turned pieces, equal strips, and both directions of the first cut.
func randomSheets(random *rand.Rand) Sheets {
	in := instances.Instance{
		Unit: instances.Millimetres, Capacity: instances.Capacity(1 + random.IntN(6)), FirstCut: instances.AnyWay,
	}
	step := instances.Whole / 10
	if random.IntN(4) == 0 {
		in.Unit, in.Fractions, step = instances.Inches, true, instances.Whole/16
	}
	size := func(least, most int) instances.Length {
		return step * instances.Length(least+random.IntN(most-least+1))
	}
	in.Stock.Length, in.Kerf, in.Trim = size(900, 1500), size(0, 2)*3, size(0, 1)*9
	if random.IntN(4) > 0 {
		in.Stock.Width = size(600, 900)
	}
	in.Items = make([]instances.Item, 1+random.IntN(6))
	for i := range in.Items {
		in.Items[i] = instances.Item{Label: "Côté", Length: size(15, 400)}
		if in.IsPanel() {
			in.Items[i].Width = size(15, 400)
		}
	}
	var p plan.Plan
	for range 1 + random.IntN(3) {
		pattern := randomPattern(random, in)
		p.Patterns, p.Objects, p.Cycles = append(p.Patterns, pattern), p.Objects+pattern.Objects, p.Cycles+pattern.Cycles
	}
	for i, made := range p.Made(in) {
		in.Items[i].Demand = made - random.IntN(made/4+1)
	}
	return Sheets{Instance: in, Plan: p}
}

func randomPattern(random *rand.Rand, in instances.Instance) plan.Pattern {
	p := plan.Pattern{Objects: 1 + random.IntN(20)}
	p.Cycles = plan.Cycles(p.Objects, in.StackLimit())
	if !in.IsPanel() {
		p.Pieces, _ = randomStrip(random, in, in.Stock.Length)
		return p
	}
	stock := in.Stock
	if p.FirstCut = instances.AlongLength; random.IntN(2) == 0 {
		p.FirstCut, stock = instances.AlongWidth, instances.Size{Length: stock.Width, Width: stock.Length}
	}
	strip, width := randomStrip(random, in, stock.Length)
	for y := in.Trim; y+width <= stock.Width-in.Trim; {
		for _, piece := range strip {
			if piece.Y = y; p.FirstCut == instances.AlongWidth {
				piece = plan.Piece{Item: piece.Item, X: y, Y: piece.X, Length: piece.Width, Width: piece.Length}
			}
			p.Pieces = append(p.Pieces, piece)
		}
		if y += width + in.Kerf + randomGap(random); random.IntN(2) == 0 {
			strip, width = randomStrip(random, in, stock.Length)
		}
	}
	random.Shuffle(len(p.Pieces), func(a, b int) { p.Pieces[a], p.Pieces[b] = p.Pieces[b], p.Pieces[a] })
	return p
}

func randomStrip(random *rand.Rand, in instances.Instance, length instances.Length) (pieces []plan.Piece, width instances.Length) {
	for x := in.Trim; ; {
		i := random.IntN(len(in.Items))
		piece := plan.Piece{Item: i, Length: in.Items[i].Length, Width: in.Items[i].Width}
		if in.IsPanel() && random.IntN(3) == 0 {
			piece.Length, piece.Width = piece.Width, piece.Length
		}
		for _, piece := range slices.Repeat([]plan.Piece{piece}, 1+random.IntN(4)) {
			if piece.X = x; x+piece.Length > length-in.Trim {
				return pieces, width
			}
			pieces, width = append(pieces, piece), max(width, piece.Width)
			x += piece.Length + in.Kerf + randomGap(random)
		}
	}
}

func randomGap(random *rand.Rand) instances.Length {
	if random.IntN(12) == 0 {
		return instances.Whole / 2
	}
	return 0
}

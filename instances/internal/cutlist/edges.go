package cutlist

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// A pair is two opposite edges of a part, as a list refers to them.
type pair int

const (
	alongLength pair = iota + 1
	alongWidth
	longSides
	shortSides
)

// An edgeColumn says whether one edge is banded, or how many of a pair are.
type edgeColumn struct {
	column int
	pair   pair
	number int  // 1 or 2 within the pair, or 0 for both
	placed bool // it is named by its place, such as the left, so the part has a right and a wrong way round
}

// banding is the columns that describe a list's edge banding.
type banding struct {
	edges   []edgeColumn
	general int // headed "Edging" alone, with the band's name or with codes such as 2L1W; or -1
}

// unnamedBand stands for a band of which a list says only that it is there.
const unnamedBand = "edge"

var (
	edgePlaces = unspaced(lexicon.Index(map[edgeColumn]string{
		{pair: alongLength, number: 1, placed: true}: "bottom edge", {pair: alongLength, number: 2, placed: true}: "top edge",
		{pair: alongWidth, number: 1, placed: true}: "left edge", {pair: alongWidth, number: 2, placed: true}: "right edge",
		{pair: longSides}: "long edges", {pair: shortSides}: "short edges",
	}))
	edgeInitials = map[string]pair{
		"l": alongLength, "c": alongLength, "d": alongLength, "д": alongLength,
		"w": alongWidth, "b": alongWidth, "a": alongWidth, "s": alongWidth, "ш": alongWidth,
	}
	placeInitials = map[string]string{"t": "top", "b": "bottom", "l": "left", "r": "right"}
)

func unspaced(index map[string]edgeColumn) map[string]edgeColumn {
	for phrase, edge := range maps.Clone(index) {
		index[strings.ReplaceAll(phrase, " ", "")] = edge
	}
	return index
}

// An edgeHeading is a header taken apart: "Edge Length 1" is marked, and has the side "length" and the number 1.
type edgeHeading struct {
	marked bool // by a word for edging, in it or above it
	side   string
	number int
}

var edgeNumber = regexp.MustCompile(`^(\pL*)([12])[ao]?$`)

func parseEdgeHeading(h heading) edgeHeading {
	e := edgeHeading{marked: h.underEdging}
	all := headerWords(brackets.ReplaceAllString(h.text[:min(len(h.text), words.LongestPhrase)], " "))
	for _, word := range all {
		if parts := edgeNumber.FindStringSubmatch(word); parts != nil {
			word, e.number = parts[1], int(parts[2][0]-'0')
		}
		rest := withoutEdging(word)
		if e.marked = e.marked || rest != word; !sideWords[rest] && (!fillers[rest] || len(all) == 1 || edgeInitials[rest] != 0) {
			e.side += rest
		}
	}
	return e
}

// withoutEdging also parts "Kantenlänge" and "Längskante".
func withoutEdging(word string) string {
	if edging[word] {
		return ""
	}
	for cut := range word {
		front, back := word[:cut], word[cut:]
		if edging[front] && (names[back].role.isSize() || edgeInitials[back] != 0) {
			return back
		} else if edging[back] && edgePlaces[front].pair != 0 {
			return front
		}
	}
	return word
}

// findBanding looks among the columns that have no role. With no word for edging in their headers,
// it takes only a whole set: L1, L2, W1 and W2; top, bottom, left and right; or the flags L and W.
func (t *columns) findBanding() banding {
	b := banding{general: -1}
	if !t.has(Width) && !t.has(Size) {
		return b
	}
	headings, sides := map[int]edgeHeading{}, map[string]bool{}
	unused := slices.Sorted(slices.Values(t.candidates[""]))
	for _, c := range unused {
		headings[c] = parseEdgeHeading(t.headings[c])
		sides[headings[c].side] = true
	}
	var marked, bare []edgeColumn
	for _, c := range unused {
		h := headings[c]
		edge := t.edgeNamed(h, sides)
		edge.column = c
		switch {
		case h.marked && (h.side == "" && h.number == 0 || names[h.side].role == Material || names[h.side].role == Colour || nameWords[h.side]):
			if b.general < 0 {
				b.general = c
			}
		case edge.pair == 0 || t.holdsSizes(edge, h.marked):
		case h.marked:
			marked = append(marked, edge)
		default:
			bare = append(bare, edge)
		}
	}
	if b.edges = marked; len(marked) == 0 && isWholeSet(bare) {
		b.edges = bare
	}
	return b
}

// edgeNamed reads a side among those of all headers, since L is the width beside C, and the left beside R.
func (t *columns) edgeNamed(h edgeHeading, sides map[string]bool) edgeColumn {
	side, role := h.side, names[h.side].role
	if sides["r"] && sides["l"] && h.number == 0 {
		side = cmp.Or(placeInitials[side], side)
	}
	hasShort := false
	for other := range sides {
		hasShort = hasShort || edgePlaces[other].pair == shortSides
	}
	edge := edgePlaces[side]
	switch {
	case edge.placed && t.upright == Length:
		edge.pair = alongLength + alongWidth - edge.pair
	case edge.placed, edge.pair != 0 && (hasShort || role == ""):
	case side == "l" && sides["c"], role == height && t.upright == Width:
		edge.pair = alongWidth
	case role == Length, role == Width && t.widthIsLength, role == height && t.upright == Length:
		edge.pair = alongLength
	case role == Width:
		edge.pair = alongWidth
	default:
		edge.pair = edgeInitials[side]
	}
	edge.number = cmp.Or(edge.number, h.number)
	return edge
}

// holdsSizes tells the metres of banding, or another size, from a count of edges or a band's thickness or code.
func (t *columns) holdsSizes(edge edgeColumn, marked bool) bool {
	const thickestBand = 10 * measure.One
	return slices.ContainsFunc(t.sample(), func(row grid.Row) bool {
		m, isNumber := t.rough(row, edge.column)
		return isNumber && isData(row) && (m.Value >= thickestBand && !marked ||
			edge.number == 0 && m.Value != measure.One && m.Value != 2*measure.One)
	})
}

func isWholeSet(edges []edgeColumn) bool {
	covered := map[[2]int]bool{}
	for _, edge := range edges {
		for _, number := range []int{1, 2} {
			if edge.number == 0 || edge.number == number {
				covered[[2]int{int(edge.pair), number}] = true
			}
		}
	}
	return len(covered) == 4 && len(edges)%2 == 0
}

func (b banding) uses(column int) bool {
	return column == b.general || slices.ContainsFunc(b.edges, func(edge edgeColumn) bool { return edge.column == column })
}

// bands returns the names of a panel's bands: on its two long sides, and then on its two short ones.
func (p *partReader) bands(part Part, rec record) (bands [4]string) {
	isTall := part.Width.In(part.Length.Unit, measure.Up) > part.Length.Value
	set := func(edge edgeColumn, name string) {
		isLong := edge.pair == longSides || edge.pair != shortSides && (edge.pair == alongWidth) == isTall
		at := edge.number - 1
		if isLong && isTall && edge.placed {
			at = 1 - at // the part is turned to lie long, and not turned over
		}
		if !isLong {
			at += 2
		}
		bands[at] = cmp.Or(bands[at], name)
	}
	general := nameIn(rec.Row, p.banding.general)
	if len(p.banding.edges) == 0 {
		counts, understood := edgeCounts(general)
		if !understood {
			p.notes.add(unclearEdges, rec.Number, general)
		}
		for along, count := range counts {
			for number := range count {
				set(edgeColumn{pair: along, number: number + 1}, unnamedBand)
			}
		}
	}
	for _, edge := range p.banding.edges {
		text := nameIn(rec.Row, edge.column)
		name, both := text, edge.number == 0 && (text == "2" || text == "2.0")
		switch {
		case isBare(text):
			continue
		case both || answers[words.Phrase(text)] == yes:
			if name = unnamedBand; !isBare(general) && !isTick(general) {
				name = general
			}
		}
		if edge.number = max(edge.number, 1); both {
			set(edgeColumn{pair: edge.pair, number: 2}, name)
		}
		set(edge, name)
	}
	return bands
}

// isBare recognises "", "0", "none" and "no edge".
func isBare(text string) bool {
	if text == "" {
		return true
	}
	said := answers[words.Phrase(text)]
	if first, rest, _ := strings.Cut(text, " "); rest != "" && answers[words.Plain(first)] == no && edging[words.Plain(rest)] {
		said = no
	}
	return said == no || said == blank || isZero(text)
}

var (
	countedEdges  = regexp.MustCompile(`^(?:[012]?[lwsb])+$`)
	numberedEdges = regexp.MustCompile(`^(?:[lwsb][12])+$`)
	edgeCode      = regexp.MustCompile(`([012]?)([lwsb])`)
)

// edgeCounts reads "2L1W", "LLW" and "L1 L2 W1". "L2W1" could count edges or number them, so it is not understood.
func edgeCounts(text string) (counts map[pair]int, understood bool) {
	if isBare(text) {
		return nil, true
	}
	if allEdges[words.Phrase(text)] {
		return map[pair]int{alongLength: 2, alongWidth: 2}, true
	}
	code := strings.Join(lexicon.Words(text), "")
	if numberedEdges.MatchString(code) {
		for _, letter := range "lwsb" {
			if strings.Contains(code, string(letter)+"2") && !strings.Contains(code, string(letter)+"1") {
				return nil, false
			}
		}
		code = strings.Join(strings.FieldsFunc(code, unicode.IsDigit), "")
	}
	if !countedEdges.MatchString(code) {
		return nil, false
	}
	counts = map[pair]int{}
	for _, parts := range edgeCode.FindAllStringSubmatch(code, -1) {
		along := edgeInitials[parts[2]]
		if strings.Contains(code, "s") { // long and short
			along += longSides - alongLength
		}
		count, _ := strconv.Atoi(cmp.Or(parts[1], "1"))
		if counts[along] += count; counts[along] > 2 {
			return nil, false
		}
	}
	return counts, true
}

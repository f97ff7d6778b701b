package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// totalWord returns the label, or else the first text in a row, if it starts or ends as a total's does.
func (t *columns) totalWord(row grid.Row) string {
	firstText := row.Cell(slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" && !startsAsNumber(cell) }))
	for _, text := range slices.Compact([]string{t.label(row), firstText, firstCell(row)}) {
		if isTotal(text) {
			return text
		}
	}
	return ""
}

func isTotal(text string) bool {
	word, _ := cutTotal(text)
	return word != ""
}

// cutTotal parts "Total IPE160" and "Oak subtotal" into the word for a total, and the others.
func cutTotal(text string) (word string, others []string) {
	if text == "" || len(text) > words.LongestPhrase {
		return "", nil
	}
	all := lexicon.Words(text)
	for size := min(2, len(all)); size > 0; size-- {
		if word := strings.Join(all[:size], " "); totals[word] {
			return word, all[size:]
		}
		if word := strings.Join(all[len(all)-size:], " "); totals[word] {
			return word, all[:len(all)-size]
		}
	}
	return "", nil
}

// isSubtotal finds a total that says so, or that is named after something in the part above it, such as its material.
func (s *sorted) isSubtotal(rec record) bool {
	word, others := cutTotal(rec.total)
	if others = withoutFillers(others); len(others) == 0 || len(s.records) == 0 {
		return false
	}
	above := s.records[len(s.records)-1]
	known := lexicon.Words(above.material + " " + strings.Join(above.Cells, " "))
	if label := lexicon.Words(s.label(above.Row)); s.cell(rec.Row, Quantity) != "" && len(others) < len(label) {
		known = slices.DeleteFunc(known, func(word string) bool { return slices.Contains(label, word) }) // "Total gym leg" after "Total gym side"
	}
	return subtotals[word] || !slices.ContainsFunc(others, func(word string) bool { return !slices.Contains(known, word) })
}

// isGroupFooter finds the "W12X26: 4" that ends a group in a Revit schedule: the group's name and its quantity.
func (s *sorted) isGroupFooter(rec record) bool {
	name, counts := strings.CutSuffix(firstCell(rec.Row), ": "+s.cell(rec.Row, Quantity))
	return counts && len(s.records) > 0 && slices.Contains(s.records[len(s.records)-1].Cells, name)
}

// countName returns the "50x50 Count" that a spreadsheet's subtotals put below a group of "50x50", or "".
func (t *columns) countName(rec, above record) string {
	for column, group := range above.Cells {
		rest, follows := strings.CutPrefix(rec.Cell(column), group)
		if follows && group != "" && column != t.column(Quantity) && strings.HasPrefix(rest, " ") &&
			!lexicon.IsInitial(rest[1:]) && names[words.Plain(rest[1:])].role == Quantity {
			return rec.Cell(column)
		}
	}
	return ""
}

// A tally recognises a total that is filled in like a part, by its sums.
type tally struct {
	overall, sinceTotal sums
	labelled            int
	hadTotal            bool // so a group of one part may have one too
}

// sums include the length, or else "Total gym side" would vanish whenever its quantity happened to fit.
type sums struct {
	lengths, pieces int64 // of the rows, and of all their pieces
	quantity, parts int
}

// match allows for a total with no quantity.
func (s sums) match(part Part) bool {
	return s.parts > 0 && (part.Length.Value == s.lengths || part.Length.Value == s.pieces) && (part.Quantity == s.quantity || part.Quantity == 0)
}

// sumsUp reports whether a row holds the sums of several parts above it.
func (t *tally) sumsUp(part Part) bool {
	return t.overall.parts > 1 && t.overall.match(part) || t.sinceTotal.parts > 1 && t.sinceTotal.match(part)
}

// reasonToSkip returns nil for a part, which it adds to the sums unless it holds them itself.
func (t *tally) reasonToSkip(part Part, totalWord string) *remark {
	var reason *remark
	switch unlabelled := part.Label == "" && t.labelled == t.overall.parts; {
	case totalWord != "" && (t.overall.match(part) || t.sinceTotal.match(part)):
		reason = totalRow
	case totals[words.Phrase(totalWord)],
		unlabelled && (t.sumsUp(part) || t.hadTotal && t.sinceTotal.match(part)):
		reason = likelyTotal
	}
	if reason != nil || t.sumsUp(part) {
		t.sinceTotal, t.hadTotal = sums{}, true
		return reason
	}
	for _, s := range []*sums{&t.overall, &t.sinceTotal} {
		s.lengths += part.Length.Value
		s.pieces += part.Length.Value * int64(part.Quantity)
		s.quantity += part.Quantity
		s.parts++
	}
	if part.Label != "" {
		t.labelled++
	}
	return nil
}

package cutlist

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// most is the limit of a size and of a quantity. Package instances enforces it; here it only names it.
const most = 10_000_000

// sizes returns a part with its place, its label and its sizes.
func (n *notation) sizes(rec record) (Part, error) {
	part := Part{Row: rec.Number, Label: n.label(rec.Row)}
	var errs [3]error
	part.Length, errs[0] = n.size(rec, Length, rec.length)
	n.inFeet = n.inFeet || measure.UnitOf(rec.length) == measure.Feet
	if rec.width != "" && (!n.options.rack || !isZero(rec.width)) {
		part.Width, errs[1] = n.size(rec, Width, rec.width)
	}
	if rec.thickness != "" && !isZero(rec.thickness) {
		part.Thickness, errs[2] = n.size(rec, Thickness, rec.thickness)
	}
	return part, cmp.Or(errs[:]...)
}

func (n *notation) size(rec record, role Role, text string) (measure.Measure, error) {
	m, err := measure.Parse(text, n.markOf(rec, text), n.statedUnit(rec, role))
	switch {
	case text == "":
		return m, n.lacks(rec, role)
	case err != nil:
		return m, n.badValue(rec, role, text, err)
	case m.Value <= 0:
		return m, n.badValue(rec, role, text, errors.New("must be above zero"))
	}
	return m, nil
}

func (n *notation) quantity(rec record) (int, error) {
	if !n.has(Quantity) {
		return 1, nil
	}
	text := n.cell(rec.Row, Quantity)
	if text == "" {
		return 0, n.lacks(rec, Quantity)
	}
	number := withoutPieceWord(text)
	mark := n.markOf(rec, number)
	if own, proven := measure.Evidence(number); mark == measure.Unknown && !proven && !strings.HasSuffix(number, "000") {
		mark = own.Other() // 1,200 pieces can only be thousands, whereas 8,000 may be eight
	}
	m, err := measure.Parse(number, mark, "")
	if err == nil && (m.Unit != "" || m.Value < 0 || m.Value%measure.One != 0) {
		err = errors.New("is not a whole number of pieces")
	}
	if err != nil {
		return 0, n.badValue(rec, Quantity, text, err)
	}
	return int(m.Value / measure.One), nil
}

// withoutPieceWord returns the number in "8 pcs" or "x8".
func withoutPieceWord(text string) string {
	number := strings.TrimFunc(text, func(c rune) bool { return !unicode.IsDigit(c) && c != '-' })
	if number != text && pieceWords[words.Fold(strings.TrimSpace(strings.Replace(text, number, "", 1)))] {
		return number
	}
	return text
}

func (n *notation) lacks(rec record, role Role) error {
	unnamed := "the part"
	if n.options.rack {
		unnamed = "the stock"
	}
	return rowErrorf(rec.Number, "%s has no %s; fill it in, or delete the row", cmp.Or(words.Excerpt(n.label(rec.Row)), unnamed), role)
}

func (n *notation) badValue(rec record, role Role, text string, err error) error {
	advice := errors.New("correct the cell")
	if errors.Is(err, measure.ErrAmbiguous) {
		advice = remedy.Errorf("say which mark starts decimals: %v", remedy.Give("decimal", "point or comma"))
	}
	if errors.Is(err, measure.ErrRange) {
		err = fmt.Errorf("is past the limit of %d", most)
	}
	if strings.HasSuffix(text, "(a date)") {
		advice = errors.New("the spreadsheet made a date of it, so format the cell as a number or as text, and type it again")
	} else if strings.Contains(text, " (shown as ") {
		advice = errors.New("its format scales the stored number, so give the cell a format that does not")
	}
	of := ""
	if label := n.label(rec.Row); label != "" {
		of = " of " + words.Excerpt(label)
	}
	return rowErrorf(rec.Number, "the %s %s%s %w; %v", n.nameOf(role), words.Quote(text), of, err, advice)
}

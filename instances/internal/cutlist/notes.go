package cutlist

import (
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/words"
)

// Note tells the user how a table was understood.
type Note struct {
	Text    string
	Warning bool
}

// A remark is something to say of some rows. Its text has "{rows}" where they are listed.
type remark Note

var (
	aboveHeader    = remark{"skipped {rows}: above the header", false}
	numbersAbove   = remark{"skipped {rows}: above the header, though with numbers; move any parts below it", true}
	repeatedHeader = remark{"skipped {rows}: the header again", false}
	totalRow       = remark{"skipped {rows}: a total", false}
	likelyTotal    = remark{"skipped {rows}: taken for a total; if it is a part, give it another label", true}
	disabledRow    = remark{"skipped {rows}: switched off in the list", false}
	commentedOut   = remark{"skipped {rows}: commented out", true}
	zeroQuantity   = remark{"skipped {rows}: the quantity is 0", false}
	notSawnRow     = remark{"skipped {rows}: not of a type that is sawn", false}
	stockRow       = remark{"skipped {rows}: stock, not parts; give its size with --stock", true}
	textRow        = remark{"skipped {rows}: no size and no quantity", false}
	strayNumbers   = remark{"skipped {rows}: numbers, but none in the columns of sizes", true}
	sizelessRow    = remark{"skipped {rows}: a quantity but no size; it does not multiply the parts below", true}
	groupTitle     = remark{"skipped {rows}: a title between parts; if it names a material, add a material column", true}

	materialTitle   = remark{"{rows}: taken as the material of the parts below", false}
	dittoCell       = remark{"{rows}: a ditto mark, read as the cell above", false}
	hiddenRow       = remark{"read {rows}, though hidden in the workbook; delete what is not to be cut", true}
	unclearSwitch   = remark{"{rows}: neither on nor off, so read as on; write yes or no", true}
	unclearTurn     = remark{"{rows}: rotation or grain not understood, so the part does not turn; write yes or no, or for grain length or width", true}
	unticked        = remark{"{rows}: rotation is blank where other rows say yes, so the part does not turn", true}
	turnsAsStock    = remark{"{rows}: may turn unless the material has grain, which the list does not say; if it has, give --no-rotate", true}
	crossGrain      = remark{"{rows}: the grain runs along the width, so length and width are swapped", true}
	heightAcross    = remark{"{rows}: may not turn, and the list's width runs along the stock's length; to change that, use --map", true}
	likelyStock     = remark{"read {rows} as a part; if it is the stock, delete it and give its size with --stock", true}
	likelyCancelled = remark{"read {rows} in spite of the comment; delete what is not to be cut", true}
	likelyFixed     = remark{"{rows}: may turn in spite of the comment; add a grain column, or give --no-rotate", true}
	notPieces       = remark{"{rows}: the quantity is read as pieces; if it is in that unit, give the pieces instead", true}
	thickPart       = remark{"{rows}: far thicker than long or wide; check the order of the sizes", true}
	thickBoard      = remark{"{rows}: the thickness is read in cm, as the sides are; if it is in mm, say so in its header", true}
	repeatTitle     = remark{"{rows}: a title does not multiply the parts below; if it should, raise their quantities", true}
	tinySide        = remark{"{rows}: far smaller than the other parts; check the unit and the decimal mark", true}
)

// notebook gathers the rows of each remark, so that a long list gives few notes.
type notebook struct {
	general []Note
	order   []remark
	rows    map[remark][]string
}

func (n *notebook) say(text string)  { n.general = append(n.general, Note{Text: text}) }
func (n *notebook) warn(text string) { n.general = append(n.general, Note{Text: text, Warning: true}) }

// add records a row, with the text by which the user will know it.
func (n *notebook) add(about remark, row int, text string) {
	if n.rows == nil {
		n.rows = map[remark][]string{}
	}
	if n.rows[about] == nil {
		n.order = append(n.order, about)
	}
	entry := strconv.Itoa(row)
	if text != "" {
		entry += " (" + words.Excerpt(text) + ")"
	}
	n.rows[about] = append(n.rows[about], entry)
}

func (n *notebook) list() []Note {
	notes := slices.Clone(n.general)
	for _, about := range n.order {
		notes = append(notes, Note{strings.Replace(about.Text, "{rows}", Rows(n.rows[about]), 1), about.Warning})
	}
	return notes
}

// skipped explains a list with no parts, as the end of a sentence.
func (n *notebook) skipped() string {
	var text strings.Builder
	for _, note := range n.list() {
		if strings.HasPrefix(note.Text, "skipped") {
			text.WriteString("; " + note.Text)
		}
	}
	return text.String()
}

// Rows returns "row 7" or "rows 7, 9".
func Rows(entries []string) string {
	if len(entries) == 1 {
		return "row " + entries[0]
	}
	return "rows " + words.List(entries)
}

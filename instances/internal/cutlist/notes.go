package cutlist

import (
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// Note tells the user how a table was understood.
type Note struct {
	Cause   error
	Warning bool
}

// A remark is something to say of some rows. Its format takes their list, and then the arguments.
type remark struct {
	format  string
	args    []any
	warning bool
}

func note(format string) *remark                 { return &remark{format: format} }
func warning(format string, args ...any) *remark { return &remark{format, args, true} }

func (r *remark) of(rows []string) Note {
	return Note{remedy.Errorf(r.format, append([]any{Rows(rows)}, r.args...)...), r.warning}
}

var noRotation = remedy.Give("no-rotate", "")

var (
	aboveHeader    = note("skipped %s: above the header")
	numbersAbove   = warning("skipped %s: above the header, though with numbers; move any parts below it")
	repeatedHeader = note("skipped %s: the header again")
	totalRow       = note("skipped %s: a total")
	likelyTotal    = warning("skipped %s: taken for a total; if it is a part, give it another label")
	disabledRow    = note("skipped %s: switched off in the list")
	commentedOut   = warning("skipped %s: commented out")
	zeroQuantity   = note("skipped %s: the quantity is 0")
	notSawnRow     = note("skipped %s: not of a type that is sawn")
	sizedHardware  = warning("skipped %s: not of a type that is sawn, though with sizes; to cut it, %v", remedy.Give(mapSetting, "type=none"))
	unusedStock    = warning("skipped %s: stock, not parts; the stock that was given takes its place")
	textRow        = note("skipped %s: no size and no quantity")
	strayNumbers   = warning("skipped %s: numbers, but none in the columns of sizes")
	sizelessRow    = warning("skipped %s: a quantity but no size; it does not multiply the parts below")
	otherTableRow  = warning("skipped %s: another table, which is not one of parts")
	summaryRow     = warning("skipped %s: a summary")
	widthless      = warning("skipped %s: no width applies, so it is not cut from a panel")
	groupTitle     = warning("skipped %s: a title between parts; if it names a material or a thickness, add a column for that")

	materialTitle     = note("%s: taken as the material of the parts below")
	usedStock         = note("%s: stock, not parts")
	uncounted         = note("%s: no count, so there is no limit")
	unclearEdges      = note("%s: it is not clear which edges are banded, so none is; write 2L1W, or give each edge a column")
	dittoCell         = note("%s: a ditto mark, read as the cell above")
	uncalculatedLabel = warning("%s: the label is a formula with no stored value; %s", recalculate)
	hiddenRow         = warning("read %s, though hidden in the workbook; delete what is not to be cut")
	struckRow         = warning("read %s, though struck out in the workbook; delete what is not to be cut")
	unclearSwitch     = warning("%s: neither on nor off, so read as on; write yes or no")
	unclearTurn       = warning("%s: rotation or grain not understood, so the part does not turn; write yes or no, or for grain length or width")
	unticked          = warning("%s: rotation is blank where other rows say yes, so the part does not turn")
	turnsAsStock      = warning("%s: may turn unless the material has grain, which the list does not say; if it has, %v", noRotation)
	crossGrain        = warning("%s: the grain runs along the width, so length and width are swapped")
	heightAcross      = warning("%s: may not turn, and the list's width runs along the stock's length; to change that, use %v", mapSetting)
	likelyStock       = warning("read %s as a part; if it is the stock, delete it and give its size with %v", remedy.Setting("stock"))
	partLikeStock     = warning("%s: taken as stock, though small and named like a part; if it is one, change its title or its type")
	sumOfParts        = warning("read %s as a part, though its length and quantity are the sums of those above; if it is a total, delete it")
	countOfParts      = warning("read %s as a part, though named like a count of those above; if it is a total, delete it")
	barAmongPanels    = warning("%s: no width, unlike other stock of its material, so taken for a bar")
	likelyHardware    = warning("read %s, though under a title of what is not sawn; delete what is not to be cut")
	legendTitle       = warning("%s: a legend counts only in its column's header; check which parts may turn")
	likelyCancelled   = warning("read %s in spite of the comment; delete what is not to be cut")
	likelyFixed       = warning("%s: may turn in spite of the comment; add a grain column, or %v", noRotation)
	notPieces         = warning("%s: the quantity is read as pieces; if it is in that unit, give the pieces instead")
	thickPart         = warning("%s: far thicker than long or wide; check the order of the sizes")
	thickBoard        = warning("%s: the thickness is read in cm, as the sides are; if it is in mm, say so in its header")
	repeatTitle       = warning("%s: a title does not multiply the parts below; if it should, raise their quantities")
	tinySide          = warning("%s: far smaller than the other parts; check the unit and the decimal mark")
)

// notebook gathers the rows of each remark, so that a long list gives few notes.
type notebook struct {
	general []Note
	order   []*remark
	rows    map[*remark][]string
}

func (n *notebook) say(format string, args ...any) {
	n.general = append(n.general, Note{Cause: remedy.Errorf(format, args...)})
}

func (n *notebook) warn(format string, args ...any) {
	n.general = append(n.general, Note{remedy.Errorf(format, args...), true})
}

// add records a row, with the text by which the user will know it.
func (n *notebook) add(about *remark, row int, text string) {
	if n.rows == nil {
		n.rows = map[*remark][]string{}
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

func (n *notebook) addAll(about *remark, rows []grid.Row) {
	for _, row := range rows {
		n.add(about, row.Number, firstCell(row))
	}
}

func (n *notebook) list() []Note {
	notes := slices.Clone(n.general)
	for _, about := range n.order {
		notes = append(notes, about.of(n.rows[about]))
	}
	return notes
}

// explain adds the skipped rows to the error of a list with no parts.
func (n *notebook) explain(err error) error {
	for _, about := range n.order {
		if strings.HasPrefix(about.format, "skipped") {
			err = remedy.Errorf("%w; %v", err, about.of(n.rows[about]).Cause)
		}
	}
	return err
}

// Rows returns "row 7" or "rows 7, 9".
func Rows(entries []string) string {
	if len(entries) == 1 {
		return "row " + entries[0]
	}
	return "rows " + words.List(entries)
}

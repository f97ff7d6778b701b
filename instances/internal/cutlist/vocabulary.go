package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// Role is what a column holds.
type Role string

// The roles that a Mapping may assign.
const (
	Length    Role = "length"
	Width     Role = "width"
	Quantity  Role = "quantity"
	Label     Role = "label"
	Material  Role = "material"
	Thickness Role = "thickness"
	Rotate    Role = "rotate" // yes means that the part may turn
	Grain     Role = "grain"  // yes means that it may not
	Section   Role = "section"
	Colour    Role = "colour"
	Family    Role = "family" // of the material: either a kind of row, or more of the material's name
	Kind      Role = "type"   // of the row: a panel, a bar, hardware
	Size      Role = "size"   // all sides in one cell
	Unit      Role = "unit"
	Enabled   Role = "enabled"
	Disabled  Role = "disabled"
)

var roles = []Role{
	Length, Width, Quantity, Label, Material, Thickness, Rotate, Grain,
	Section, Colour, Family, Kind, Size, Unit, Enabled, Disabled,
}

// Headers whose role depends on the other columns, or on the cells.
const (
	height       Role = "height"
	depth        Role = "depth"
	times        Role = "x"              // the column of signs in a size that is spread over cells
	countOrLabel Role = "count or label" // "nombre" is a number in French and a name in Spanish
)

// price is a role that only a rack has.
const price Role = "price"

// A name is a header that the lexicon knows.
type name struct {
	role  Role
	place int // among the role's spellings; of two labels, the earlier is preferred
}

// names are keyed without spaces, so that PartName, part_name and partname are one.
var names = func() map[string]name {
	index := map[string]name{}
	for _, role := range append([]Role{height, depth, countOrLabel}, roles...) {
		for place, spelling := range slices.Backward(lexicon.Spellings(string(role))) {
			index[strings.Join(words.Of(spelling), "")] = name{role, place}
		}
	}
	return index
}()

// initials name a column only in a header of initials, such as "L;A;E". Elsewhere they may mark edges or angles.
var initials = map[string]Role{"a": height, "d": depth, "e": Thickness, "s": Thickness}

// A qualifier says which of several sizes a column holds.
type qualifier int

const (
	unrelated qualifier = iota - 2 // under a group's name such as "Edging"
	finished                       // after edging or planing
	plain
	toSaw
)

// A category is what a type column says that a row is.
type category int

const (
	unclassified category = iota
	panelPart
	barPart
	notSawn
	stockItem
)

// An answer is the meaning of a cell in a column that asks a question.
type answer int

const (
	unclear answer = iota
	blank
	yes
	no
	mayTurn    // whatever the column asks
	lengthwise // the grain runs along the part's length
	crosswise
	vertical
	horizontal
	asMaterial
)

// The lexicon's english.txt explains each of these entries.
var (
	qualifiers = lexicon.Index(map[qualifier]string{toSaw: "to saw", finished: "finished"})
	categories = lexicon.Index(map[category]string{panelPart: "panels", barPart: "bars", notSawn: "not sawn", stockItem: "stock rows"})
	answers    = lexicon.Index(map[answer]string{
		blank: "blank", yes: "yes", no: "no",
		mayTurn: "may turn", lengthwise: "lengthwise", crosswise: "crosswise", asMaterial: "as the material",
		vertical: "vertical", horizontal: "horizontal",
	})

	commentHeaders = lexicon.Set("comment")
	fillers        = lexicon.Set("fillers")
	nameWords      = lexicon.Set("name")
	edging         = lexicon.Set("edging")
	totals         = lexicon.Set("totals", "subtotals")
	subtotals      = lexicon.Set("subtotals")
	allEdges       = lexicon.Set("all edges")
	summaries      = lexicon.Set("summary")
	sideWords      = lexicon.Set("sides")
	materialWords  = lexicon.Set("materials")
	profileWords   = lexicon.Set("profiles", "round profiles", "rolled sections")
	roundProfiles  = lexicon.Set("round profiles")
	rolledSections = lexicon.Set("rolled sections")
	multipliers    = lexicon.Set("multipliers")
	pieceWords     = lexicon.Set("pieces")
	bulkUnits      = lexicon.Set("bulk")
	dittos         = lexicon.Set("ditto")
	stockTitles    = lexicon.Set("stock titles")
	stockSheets    = lexicon.Set("stock titles", "stock sheets")
	stockLabels    = lexicon.Set("stock labels")
	stockWords     = lexicon.Set("stock words")
	partWords      = lexicon.Set("part rows")
	onHand         = lexicon.Set("on hand")
	prices         = lexicon.Set("price")
	currencies     = lexicon.Set("currencies")
	unlimited      = lexicon.Set("unlimited")
	unitTitles     = lexicon.Set("unit titles")

	otherNumbers  = lexicon.StemsOf("other numbers")
	allowances    = lexicon.StemsOf("allowances")
	likeSection   = lexicon.StemsOf("like section")
	machining     = lexicon.StemsOf("machining")
	saysCancelled = lexicon.StemsOf("says cancelled")
	saysFixed     = lexicon.StemsOf("says fixed")
	hints         = map[Role]lexicon.Stems{
		Material: lexicon.StemsOf("like material"), Thickness: lexicon.StemsOf("like thickness"),
		Rotate: lexicon.StemsOf("like rotate"), Grain: lexicon.StemsOf("like grain"),
		Enabled: lexicon.StemsOf("like enabled"), Disabled: lexicon.StemsOf("like disabled"),
	}
)

package cutlist

import (
	"regexp"

	"sawfront/instances/internal/words"
)

// These are the words of cells and titles, written as those of headers are in vocabulary.go.

// stockTitles head a table, or name a sheet, of what the parts are cut from.
var stockTitles = set("stock, stocks, stock sheets, stock panels, stock list, offcuts, inventory, estoque, chapas, sobras, " +
	"tableros, existencias, lager, lagerplatten, reste, chutes")

// stockLabels name a row that gives the stock among the parts.
var stockLabels = set("stock, sheet, stock sheet, full sheet, stock length, chapa inteira, tablero entero, rohplatte")

// A category is what a type column says that a row is.
type category int

const (
	unclassified category = iota
	panelPart
	barPart
	notSawn
)

var categories = words.Index(map[category]string{
	panelPart: "sheet goods, sheet good, sheet, panel, input panel, solid wood, rough lumber, chapa, painel, madeira macica, " +
		"tablero, madera maciza, plattenmaterial, plattenwerkstoff, platte, massivholz, panneau, bois massif",
	barPart: "dimensional, dimensional lumber, dimensioned lumber, bar, linear, barra, barras, madeira aparelhada, madera dimensionada, stange, stangenmaterial, kantholz, barre",
	notSawn: "hardware, accessory, edge banding, edgeband, edging, labour, labor, stock, input hardware, input edging, " +
		"input labour, input labor, ferragem, ferragens, acessorio, fita de borda, herraje, herrajes, accesorio, " +
		"tapacanto, beschlag, beschlage, zubehor, kantenband, umleimer, quincaillerie, accessoire, chant, bande de chant",
})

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
	asMaterial
)

var answers = words.Index(map[answer]string{
	blank: ", -, n a",
	yes:   "yes, y, true, t, 1, 1 0, x, on, ✓, ✔, sim, s, verdadeiro, si, verdadero, ja, j, wahr, oui, o, vrai",
	no:    "no, n, false, f, 0, 0 0, off, none, nao, falso, sem, nenhum, sin, ninguna, nein, falsch, keine, ohne, non, faux, sans, aucun",
	mayTurn: "allow rotation, allowrotation, allowed, free, any, no grain, livre, sem veio, indiferente, libre, sin veta, " +
		"frei, egal, beliebig, sans fil",
	lengthwise: "no rotation, norotation, fixed, locked, length, l, long, lengthwise, along, along length, longitudinal, " +
		"fixo, comprimento, c, fijo, largo, fest, langs, laengs, lange, fixe, longueur",
	crosswise:  "width, w, cross, crosswise, widthwise, across, along width, transversal, largura, ancho, quer, q, breite, travers, largeur",
	asMaterial: "2, allow if no grain, allowifnograin, same as material",
})

// pieceWords may stand beside a quantity.
var pieceWords = set("x, ×, pc, pcs, piece, pieces, ea, each, off, un, und, unid, pca, pcas, pecas, ud, uds, pz, pzas, piezas, " +
	"st, stk, stuck, u, pce, pces")

// unitPhrases are the words by which a title states the unit, as in "All sizes in cm".
var unitPhrases = set("unit, units, sizes, dimensions, measurements, unidade, unidades, unidad, medidas, einheit, masse, unite, cotes")

// bulkUnits measure a quantity that is not one of pieces.
var bulkUnits = set("m2, m3, qm, lfm, ml, sqm, sqft, kg, pair, pairs, set, sets, par, pares, paar, satz, paire, paires")

// dittos stand for the cell above.
var dittos = set(`", '', ”, 〃, -"-, ditto, idem, dito, dto`)

// These phrases in a comment are worth a warning.
var (
	cancelledPhrases = regexp.MustCompile(`cancel|not cut|nao cortar|no cortar|anulad|storn|entfallt|annule|pas couper`)
	grainPhrases     = regexp.MustCompile(`(no|not|nao|nicht|pas) (rotat|turn|gir|rotar|dreh|pivot|tourn)|\b(grain|veio|veta|maserung|du fil)\b`)
)

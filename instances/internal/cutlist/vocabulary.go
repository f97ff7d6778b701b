package cutlist

import (
	"regexp"
	"strings"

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
	countOrLabel Role = "count or label" // "nombre" is a number in French and a name in Spanish
)

// columnNames are written as words.Fold leaves them, in English, Portuguese, Spanish, German and French.
// Among labels, an earlier name is preferred.
var columnNames = map[Role]string{
	Length: "length, len, lgth, lenght, comprimento, compr, comp, largo, longitud, lange, laenge, longueur, long, lg, l, c",
	Width:  "width, wid, wide, breadth, largura, larg, ancho, anchura, breite, br, largeur, w, b",
	height: "height, high, altura, alt, alto, hohe, hoehe, hauteur, haut, h",
	depth:  "depth, profundidade, prof, profundidad, fondo, tiefe, profondeur",
	Thickness: "thickness, thick, thk, material thickness, board thickness, sheet thickness, espessura, esp, grosor, " +
		"espesor, grueso, dicke, starke, staerke, materialstarke, materialdicke, plattenstarke, epaisseur, epais, ep, t",
	Quantity: "quantity, qty, qnty, quant, count, copies, demand, pcs, " +
		"no of pieces, no of parts, number of pieces, number of parts, no off, no required, number required, " +
		"no pecas, no de pecas, no piezas, no de piezas, anzahl teile, teileanzahl, " +
		"quantidade, qtd, qtde, qde, qt, demanda, cantidad, cant, ctd, uds, anzahl, anz, menge, stuck, stueck, stuckzahl, stueckzahl, stk, stck, " +
		"gesamtmenge, quantite, qte, nb, nbre, q",
	countOrLabel: "nombre, pieces, parts, amount, pecas, piezas, teile",
	Label: "label, part name, name, names, designation, description, desc, nome, designacao, funcao, descricao, etiqueta, " +
		"designacion, descripcion, denominacion, bezeichnung, bez, benennung, beschreibung, teilename, nom, libelle, " +
		"part, piece, item, component, panel, peca, pieza, componente, bauteil, teil, element, reference, ref, referencia, repere, " +
		"mark, code, codigo, part no, part number, item no, id, pos, position, posicao, posicion, no, nr",
	Material: "material, material name, materials, mat, material code, material description, board, species, " +
		"nome do material, chapa, nombre del material, tablero, materialname, materialbezeichnung, werkstoff, platte, " +
		"holzart, matiere, nom de la matiere, materiau, essence, sheet material, stock material, stock name, substrate, core, " +
		"wood, timber, madeira, madera, placa, holz, panneau, bois, grade, quality, qualidade, calidad, qualitat, qualite",
	Section: "section, cross section, profile, diameter, dia, ø, gauge, perfil, seccao, secao, diametro, bitola, seccion, " +
		"calibre, profil, querschnitt, durchmesser, diametre",
	Colour: "colour, color, decor, finish, cor, acabamento, acabado, farbe, dekor, oberflache, couleur, coloris, finition",
	Family: "material type, type of material, tipo de material, materialtyp, materialart, type de matiere, type de materiau",
	Kind:   "type, kind, tipo, typ",
	Size: "size, sizes, dimensions, dimension, length x width, l x w, medida, medidas, dimensoes, dimensiones, " +
		"mass, masse, abmessung, abmessungen, format, cotes",
	Unit: "unit, units, uom, unidade, unidades, unidad, einheit, mengeneinheit, me, unite",
	Rotate: "rotate, can rotate, may rotate, allow rotation, rotation allowed, rotation, rotatable, turn, can turn, " +
		"may turn, ignore grain, ignore direction, girar, pode girar, rodar, rotacao, rotacionar, rotar, puede girar, giro, " +
		"rotacion, permitir rotacao, permitir rotacion, drehen, drehbar, drehung, pivoter, tourner, rotation autorisee",
	Grain: "grain, grain direction, grain dir, grained, has grain, follow grain, oriented, orientation, fixed, " +
		"no rotate, no rotation, do not rotate, lock rotation, rotation locked, orientation locked, veio, sentido do veio, " +
		"fibra, nao girar, veta, sentido de la veta, direccion de la veta, no girar, faserrichtung, faser, maserung, " +
		"maserrichtung, nicht drehen, fil, sens du fil",
	Enabled:  "enabled, active, include, included, ativo, incluir, activo, habilitado, aktiv, actif",
	Disabled: "disabled, exclude, excluded, skip, ignore, inactive, excluir, ignorar, inaktiv, deaktiviert, exclu",
}

// commentHeaders head free text.
var commentHeaders = set("note, notes, comment, comments, remark, remarks, status, obs, observacao, observacoes, nota, notas, " +
	"observaciones, estado, bemerkung, bemerkungen, hinweis, kommentar, remarque, remarques, commentaire, observations, statut")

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

var qualifiers = words.Index(map[qualifier]string{
	toSaw: "raw, cut, cutting, saw, sawn, rough, oversize, blank, gross, bruto, bruta, corte, crudo, cruda, roh, rohmass, zuschnitt, " +
		"zuschnitts, zuschnittmass, zuschnittsmass, schnitt, sage, saege, sagemass, debit, brut, brute, coupe",
	finished: "finished, finish, final, net, bbox, overall, acabado, acabada, liquido, liquida, neto, neta, terminado, " +
		"fertig, fertigmass, fini, finie, finale, nette",
})

// fillers add nothing to a header: "Length of part" is a length.
var fillers = set("part, piece, item, panel, size, required, needed, ordered, order, req, of, to, the, in, " +
	"peca, pecas, pieza, piezas, pieces, de, da, do, del, la, du, a, en, em, teil, " +
	"can, may, allow, allowed, permitir, permite, pode, puede, erlaubt, autorisee")

// hints are parts of a header that was not recognised, yet probably has a role that a plan must respect.
var hints = map[Role]*regexp.Regexp{
	Material:  regexp.MustCompile(`mater|matier|werkstoff|board|^sheet|^stock|^arti[ck]`),
	Thickness: regexp.MustCompile(`thic?k|espes|grosor|dicke|starke|epais|^([des]|st|mm)$`),
	Rotate:    regexp.MustCompile(`rotat|rotac|gira|dreh|pivot`),
	Grain:     regexp.MustCompile(`grain|orient|veio|veta|faser|maser|direction|sentido|richtung|struktur|^sens\b|^lock`),
	Enabled:   regexp.MustCompile(`^(cut|to cut|cortar|schneiden|a couper)\??$`),
	Disabled:  regexp.MustCompile(`^(done|already|feito|hecho|erledigt|fait)\b`),
}

// notWidths are parts of the headers of numbers that often stand beside the length of a bar.
var notWidths = regexp.MustCompile(`ang[lu]|winkel|mit(re|er)|gehrung|stock|total|gesamt|weight|peso|gewicht|poids|pri[cx]|pre[ci]|cost|^arti`)

// multipliers head a column, or a title, that may say how often the parts are needed.
var multipliers = set("sets, units, cabinets, kits, spare, spares, conjuntos, modulos, moveis, juegos, muebles, " +
	"satze, schranke, reserve, ensembles, meubles")

// edging makes a header mean something else: "Length (edge)" is not the part's.
var edging = set("edge, edges, edging, band, banding, fita, fitas, borda, canto, cantos, kante, kanten, chant, chants")

var totals = set("total, totals, subtotal, sub total, grand total, sum, totais, total geral, soma, totales, " +
	"total general, suma, summe, gesamt, gesamtsumme, zwischensumme, insgesamt, totaux, sous total, somme")

func set(list string) map[string]bool { return words.Index(map[bool]string{true: list}) }

// A name is an entry of columnNames.
type name struct {
	role  Role
	place int // in the role's list
}

// names are keyed without spaces, so that PartName, part_name and partname are one.
var names = func() map[string]name {
	index := map[string]name{}
	for role, list := range columnNames {
		for place, spelling := range strings.Split(list, ",") {
			index[strings.ReplaceAll(spelling, " ", "")] = name{role, place}
		}
	}
	return index
}()

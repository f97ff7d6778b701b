package cutlist

import (
	"regexp"
	"slices"
	"strings"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// A heading is what one cell of the header says about its column.
type heading struct {
	name
	text        string
	unit        string
	qualifier   qualifier
	vague       bool   // a single letter, or a name with unknown words in brackets
	bulk        bool   // a quantity of something other than pieces, as in "Qty (m²)"
	order       []Role // of a size whose header says, as "T x W x L" does
	number      int    // 1, 2 or 3 for "Dim 1", "Side B" or "Z"
	underEdging bool   // in a header of two rows
	legend      legend
}

// rank orders the columns that compete for a role.
func (h heading) rank() int {
	rank := 2 * int(h.qualifier)
	if h.vague {
		rank--
	}
	if h.role == Label || h.role == Material {
		rank -= 2 * h.place
	}
	return rank
}

var (
	brackets  = regexp.MustCompile(`[(\[].*?(?:[)\]]|$)`)
	camelCase = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	symbols   = strings.NewReplacer("#", " no ", "°", "o", `"`, " inch ", "×", " x ", "⌀", " ø ")
)

// headerWords also parts the words of "PartName".
func headerWords(text string) []string {
	return lexicon.Words(camelCase.ReplaceAllString(symbols.Replace(text), "$1 $2"))
}

// parseHeading recognises a header only if it can account for every word outside brackets.
// That keeps out "Edge Length 1", "Canto largo" and "Total length" without a list of all such things.
func parseHeading(text string) heading {
	h := heading{text: text}
	if len(text) > words.LongestPhrase {
		return h
	}
	if name, legend := cutLegend(text); legend.meanings != nil {
		text, h.legend = name, legend
	}
	aside := h.takeModifiers(headerWords(strings.Join(brackets.FindAllString(text, -1), " ")))
	all := headerWords(brackets.ReplaceAllString(text, " "))
	core := all
	if !h.lookUp(all) {
		core = h.takeModifiers(withoutUnitsPreposition(all))
		if !h.lookUp(core) && !h.lookUp(withoutFillers(core)) {
			h.lookUpCompound(strings.Join(core, ""))
		}
		if h.role == "" && namesTotalQuantity(core) {
			h.name = names["quantity"]
		}
		if h.role == "" && namesMaterial(all) {
			h.name, h.vague = names["material"], true
		}
	}
	if h.unit == "in" {
		h.unit = unitBesidePrepositions(text)
	}
	if h.role == Material && h.unit == measure.Feet { // "Board feet" is a volume
		h.name = name{}
	}
	h.number = sideNumber(strings.Join(core, ""))
	for _, word := range aside {
		if edging[word] || totals[word] && h.role.isSize() {
			h.role = ""
		}
		h.vague = h.vague || !lexicon.IsInitial(word) && !totals[word]
	}
	if order := sidesInOrder(core); order != nil {
		h.role, h.order = Size, order
	} else if h.role == Size {
		h.order = sidesInOrder(aside)
	}
	if h.role == Quantity {
		h.qualifier = plain // "Qty cut" may be what is done already, so it must not win
		h.bulk = h.unit != "" || slices.ContainsFunc(aside, func(word string) bool { return bulkUnits[word] })
	}
	return h
}

// inchOrPreposition finds the two words for the inch that are also prepositions, with the word after them.
var inchOrPreposition = regexp.MustCompile(`(?i)\b(?:in|po) +(\pL{3,})`)

// unitBesidePrepositions returns a header's unit, which "Length (in grain direction)" and "Długość (po słojach)" lack.
func unitBesidePrepositions(text string) string {
	var h heading
	h.takeModifiers(headerWords(inchOrPreposition.ReplaceAllStringFunc(text, func(phrase string) string {
		next := words.Plain(strings.Fields(phrase)[1])
		if measure.UnitNamed(next) != "" || qualifiers[next] != plain || names[next].role.isSize() ||
			strings.HasPrefix(next, "dec") || strings.HasPrefix(next, "frac") {
			return phrase
		}
		return ""
	})))
	return h.unit
}

// withoutUnitsPreposition drops the "en" of "Débit en mm", which on its own would be a Turkish width.
func withoutUnitsPreposition(all []string) []string {
	if last := len(all) - 1; last >= 2 && measure.UnitNamed(all[last]) != "" && fillers[all[last-1]] && names[all[last-1]].role.isSize() {
		return append(slices.Clone(all[:last-1]), all[last])
	}
	return all
}

// withoutFillers keeps a last "a", which is no preposition but tells "Size A" from "Size B".
func withoutFillers(all []string) (rest []string) {
	for i, word := range all {
		if !fillers[word] || word == "a" && i == len(all)-1 {
			rest = append(rest, word)
		}
	}
	return rest
}

// namesTotalQuantity recognises "Total qty" and "Anzahl gesamt".
func namesTotalQuantity(all []string) bool {
	return len(all) == 2 && (totals[all[0]] && names[all[1]].role == Quantity || names[all[0]].role == Quantity && totals[all[1]])
}

// initial returns the header's letter, as written, if that is all of it but for a unit.
func (h heading) initial() string {
	if letter := strings.Trim(brackets.ReplaceAllString(h.text, ""), ". "); lexicon.IsInitial(letter) {
		return letter
	}
	return ""
}

// namesMaterial recognises the likes of "Board type" and "Colour / material".
func namesMaterial(all []string) bool {
	found := false
	for _, word := range all {
		switch role := names[word].role; {
		case role == Material || role == Colour:
			found = true
		case role != Kind && !nameWords[word] && !fillers[word]:
			return false
		}
	}
	return found
}

func (r Role) isSize() bool {
	return r == Length || r == Width || r == Thickness || r == Size || r == height || r == depth
}

// takeModifiers records the unit and the qualifier among some words, and returns the others.
func (h *heading) takeModifiers(all []string) (rest []string) {
	for _, word := range all {
		if unit := measure.UnitNamed(word); unit != "" {
			h.unit = unit // the last one counts, as in "Length in mm"
		} else if q := qualifiers[word]; q != plain {
			h.qualifier = q
		} else {
			rest = append(rest, word)
		}
	}
	return rest
}

func (h *heading) lookUp(parts []string) bool {
	key := strings.Join(parts, "")
	h.name = names[key]
	h.vague = h.vague || h.role != "" && lexicon.IsInitial(key)
	return h.role != ""
}

// lookUpCompound reads a size whose qualifier or unit is joined to it: Zuschnittlänge, lengthmm.
func (h *heading) lookUpCompound(word string) {
	const shortestName = 4 // shorter ones turn up inside other words
	for cut := range len(word) {
		front, back := word[:cut], word[cut:]
		if q := qualifiers[front]; q != plain && len(back) >= shortestName && names[back].role.isSize() {
			h.name, h.qualifier = names[back], q
		} else if unit := measure.UnitNamed(back); unit != "" && len(front) >= shortestName && names[front].role.isSize() {
			h.name, h.unit = names[front], unit
		}
	}
}

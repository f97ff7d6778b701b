package ptx

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/gosimple/unidecode"
	"golang.org/x/text/unicode/norm"

	"sawfront/instances"
	"sawfront/internal/amount"
	"sawfront/internal/shop"
)

// kind is a kind of record.
type kind int

const (
	header kind = iota
	jobs
	partsReq
	partsInf
	boards
	materials
	offcuts
	patterns
	cuts
	kinds
)

var names = [kinds]string{"HEADER", "JOBS", "PARTS_REQ", "PARTS_INF", "BOARDS", "MATERIALS", "OFFCUTS", "PATTERNS", "CUTS"}

// The format's limits.
const (
	mostTitle    = 25 // characters
	mostCode     = 50
	mostLabel    = 200
	mostQuantity = 99_999
	mostCuts     = 5_000 // of one pattern
)

var mostRecords = [kinds]int{partsReq: 9_999, boards: 5_000, offcuts: 7_500, patterns: 5_000}

// file gathers records, and what a saw may not take as it is meant.
type file struct {
	unit   instances.Unit
	factor int // from the order's unit to the file's, which is millimetres or inches

	records  [kinds][][]string
	body     [][]string // the patterns again, each followed by its cuts
	codes    map[code]bool
	reserved map[code]bool
	bands    map[string]string

	warnings []string
	warned   map[string]bool
}

type code struct {
	of     kind
	folded string
}

func newFile(unit instances.Unit) *file {
	f := &file{unit: unit, factor: 1, codes: map[code]bool{}, reserved: map[code]bool{}, bands: map[string]string{}, warned: map[string]bool{}}
	switch unit {
	case instances.Centimetres:
		f.factor = 10
	case instances.Metres:
		f.factor = 1000
	case "":
		f.warn("unit", "the order names no unit, so the PTX gives its sizes as millimetres")
	}
	return f
}

// warn keeps the first warning on each topic.
func (f *file) warn(topic, format string, args ...any) {
	if !f.warned[topic] {
		f.warned[topic], f.warnings = true, append(f.warnings, fmt.Sprintf(format, args...))
	}
}

// next returns the index of the next record of a kind.
func (f *file) next(k kind) int { return len(f.records[k]) + 1 }

func (f *file) add(k kind, fields ...any) {
	record := []string{names[k]}
	for _, field := range fields {
		record = append(record, fmt.Sprint(field))
	}
	for record[len(record)-1] == "" {
		record = record[:len(record)-1]
	}
	if f.records[k] = append(f.records[k], record); k == patterns || k == cuts {
		f.body = append(f.body, record)
	}
}

// size returns a length exactly. Waste of less than a kerf is negative.
func (f *file) size(l instances.Length) string {
	if l < 0 {
		return "-" + f.size(-l)
	}
	unit, digits, places := "mm", 4, 1
	if f.unit == instances.Inches {
		unit, digits, places = "in", 3, 3
	}
	text := amount.Product(int64(l), int64(instances.Whole)).Times(f.factor).String()
	whole, decimals, pointed := strings.Cut(text, ".")
	if len(whole) > digits {
		f.warn("large", "PTX holds sizes up to %s.9 %s, and the file has %s; the saw may refuse it", strings.Repeat("9", digits), unit, text)
	}
	if len(decimals) > places {
		f.warn("fine", "sizes such as %s %s are written in full, but the saw may round them to %s", text, unit, shop.Count(places, "decimal"))
	}
	if !pointed {
		text += ".0"
	}
	return text
}

func (f *file) quantity(n int) int {
	if n > mostQuantity {
		f.warn("quantity", "PTX holds quantities up to %d, and the file has %d; the saw may refuse it", mostQuantity, n)
	}
	return n
}

// signs are spelled as on a drawing, where the library has other ideas.
var signs = strings.NewReplacer("·", "-", "⁄", "/")

// ascii spells a text in Latin letters on one line, with ? for what has no spelling.
// It reports whether the text has letters of another script, or such signs.
func ascii(s string) (plain string, foreign bool) {
	var b strings.Builder
	for _, r := range signs.Replace(norm.NFKC.String(shop.Safe(s))) {
		spelling := unidecode.Unidecode(string(r))
		if spelling == "[?]" || spelling == "" && !unicode.IsLetter(r) && !unicode.IsMark(r) {
			spelling, foreign = "?", true
		}
		foreign = foreign || unicode.IsLetter(r) && !unicode.Is(unicode.Latin, r)
		b.WriteString(spelling)
	}
	return strings.TrimSpace(shop.Safe(b.String())), foreign
}

// text returns users' text as one line of ASCII, cut to a length.
func (f *file) text(s string, most int) string {
	plain, foreign := ascii(s)
	if foreign {
		f.warn("script", "PTX is written in ASCII, so “%s” becomes “%s”; the codes stay distinct", shop.Safe(s), plain)
	}
	if most == mostLabel && len(plain) > most {
		f.warn("long", "PTX holds %d characters of a label, so “%.30s…” is cut short; the codes stay distinct", most, plain)
	}
	return strings.TrimSpace(plain[:min(len(plain), most)])
}

// codeOf returns a text as the saw keeps it: in upper case, and with _ for a space.
func codeOf(of kind, text string) code {
	return code{of, strings.ReplaceAll(strings.ToUpper(text), " ", "_")}
}

// reserve keeps a name that can be a code as it is from those that have to be changed or made up.
func (f *file) reserve(of kind, name string) {
	if plain, _ := ascii(name); plain == name && len(name) <= mostCode {
		f.reserved[codeOf(of, name)] = true
	}
}

// distinct returns a code that no other of its kind has. The fallback stands in for a name of which nothing legible is left.
func (f *file) distinct(of kind, name, fallback string) string {
	stem := f.text(name, mostCode)
	if strings.Trim(stem, "? ") == "" {
		stem = f.text(fallback, mostCode)
	}
	for n, text := 2, stem; ; n++ {
		if key := codeOf(of, text); !f.codes[key] && (text == name || !f.reserved[key]) {
			f.codes[key] = true
			return text
		}
		// Starting from the record's index spares thousands of equal names a long search.
		suffix := fmt.Sprint("~", max(n, f.next(of)+n-2))
		text = stem[:min(len(stem), mostCode-len(suffix))] + suffix
	}
}

// band returns the code of an edge band, which is the same wherever it is used.
func (f *file) band(name string) string {
	if _, known := f.bands[name]; !known && name != "" {
		f.bands[name] = f.distinct(partsInf, name, "EDGE")
	}
	return f.bands[name]
}

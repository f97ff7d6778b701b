// Package measure reads sizes as people write them: 1.234,5 mm, 11 1/4", 8' 6".
// No library reads all of these exactly, so the grammar is written out here.
package measure

import (
	"errors"
	"math"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"

	"golang.org/x/text/width"
)

// One is a whole unit. Values are counted in billionths.
const One = 1_000_000_000

// Reasons why a text is not a size. Each completes a sentence that starts with the text.
var (
	ErrSyntax    = errors.New("is not a number")
	ErrRange     = errors.New("is too large")
	ErrAmbiguous = errors.New("could be a decimal or a number of thousands")
)

// Measure is a size as it was written.
type Measure struct {
	Value    int64  // billionths of Unit
	Unit     string // mm, cm, m or in; empty for a bare number
	Fraction bool   // written with a fraction or in feet, so it is best shown as fractional inches
}

// Rounding is the way that an inexact conversion goes.
type Rounding bool

// The ways to round.
const (
	Down Rounding = false
	Up   Rounding = true
)

// tenths holds each unit in tenths of a millimetre, which makes the inch a whole number.
var tenths = map[string]uint64{"mm": 10, "cm": 100, "m": 10_000, "in": 254}

// In returns the measure in another unit, or the extreme int64 if it overflows.
// Where either unit is unknown the value stays as it is.
func (m Measure) In(unit string, rounding Rounding) int64 {
	if m.Unit == unit || m.Unit == "" || unit == "" {
		return m.Value
	}
	if m.Value < 0 {
		return -Measure{Value: -m.Value, Unit: m.Unit}.In(unit, !rounding)
	}
	return scale(uint64(m.Value), tenths[m.Unit], tenths[unit], rounding)
}

func scale(value, by, over uint64, rounding Rounding) int64 {
	high, low := bits.Mul64(value, by)
	if high >= over {
		return math.MaxInt64
	}
	quotient, rest := bits.Div64(high, low, over)
	if quotient >= math.MaxInt64 {
		return math.MaxInt64
	}
	if rest > 0 && rounding == Up {
		quotient++
	}
	return int64(quotient)
}

// Feet is a unit that sizes may be written in. Parse turns it into inches.
const Feet = "ft"

var unitWords = func() map[string]string {
	units := map[string]string{}
	for _, unit := range []string{"mm", "cm", "m", "in", Feet} {
		for _, word := range lexicon.Spellings(unit) {
			units[strings.ToLower(word)], units[words.Plain(word)] = unit, unit
		}
	}
	return units
}()

// UnitNamed returns mm, cm, m, in or Feet for a word in any supported language, or "".
func UnitNamed(word string) string {
	return unitWords[strings.TrimSuffix(strings.ToLower(strings.TrimSpace(word)), ".")]
}

var typography = strings.NewReplacer(
	"″", `"`, "”", `"`, "“", `"`, "′", "'", "’", "'", "´", "'", "⁄", "/", "−", "-", "–", "-",
	"½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8",
)

// split parts a text into its number and its unit, with typographic marks and spaces made plain.
func split(text string) (number, unit string, ok bool) {
	if strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > unicode.MaxASCII }) {
		text = strings.Join(strings.Fields(typography.Replace(width.Fold.String(strings.ToValidUTF8(text, "?")))), " ")
	}
	// SketchUp marks a rounded size with ~, and a spreadsheet marks a number kept as text with '.
	text = strings.TrimLeft(text, "~' ")
	end := strings.LastIndexFunc(text, isDigit) + 1
	number, word := strings.ToLower(text[:end]), strings.TrimPrefix(text[end:], ".")
	unit = UnitNamed(word)
	return number, unit, end > 0 && (unit != "" || word == "")
}

var (
	feetAndInches = regexp.MustCompile(`^(\d{1,6}) ?(?:'|ft\.?|feet|foot)[ -]*(\d{1,2}(?:[ ./-].*)?)$`)
	fraction      = regexp.MustCompile(`^(?:(\d{1,9})(?: | ?[-+] ?))?(\d{1,6}) ?/ ?(\d{1,6})$`)
)

// Parse reads a size. The mark settles a number such as 1,587; bare is the unit of a number that names none.
func Parse(text string, mark Mark, bare string) (Measure, error) {
	number, unit, ok := split(text)
	if !ok {
		return Measure{}, ErrSyntax
	}
	number, negative := strings.CutPrefix(strings.TrimPrefix(number, "+"), "-")
	var feet int64
	inFeet := false
	if strings.ContainsAny(number, "'f") && (unit == "" || unit == "in") {
		if parts := feetAndInches.FindStringSubmatch(number); parts != nil {
			feet, number, unit, inFeet = atoi(parts[1]), parts[2], "in", true
		}
	}
	m, err := parseMagnitude(number, mark)
	if err != nil {
		return Measure{}, err
	}
	if m.Unit = unit; unit == "" {
		m.Unit = bare
	}
	if m.Unit == Feet {
		m.Value, m.Unit = scale(uint64(m.Value), 12, 1, Up), "in"
	}
	if m.Value > mostValue {
		return Measure{}, ErrRange
	}
	m.Value += feet * 12 * One
	m.Fraction = m.Fraction || inFeet
	if negative {
		m.Value = -m.Value
	}
	return m, nil
}

func parseMagnitude(number string, mark Mark) (Measure, error) {
	if !strings.Contains(number, "/") {
		value, err := parseDecimal(number, mark)
		return Measure{Value: value}, err
	}
	parts := fraction.FindStringSubmatch(number)
	if parts == nil {
		return Measure{}, ErrSyntax
	}
	whole, above, below := atoi(parts[1]), atoi(parts[2]), atoi(parts[3])
	// Only what a tape measure shows: 111/4 lost a space, and 600/400 or 3/10 is something else.
	if above >= below && !isQuarters(whole, above, below) || below&(below-1) != 0 || below < 2 {
		return Measure{}, ErrSyntax
	}
	return Measure{Value: whole*One + scale(uint64(above), One, uint64(below), Up), Fraction: true}, nil
}

// isQuarters recognises the thicknesses of rough lumber, 4/4 to 8/4.
func isQuarters(whole, above, below int64) bool { return whole == 0 && below == 4 && above <= 8 }

// atoi reads digits that a pattern has already matched. An absent group is 0.
func atoi(digits string) int64 {
	n, _ := strconv.ParseInt(digits, 10, 64)
	return n
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// UnitOf returns the unit that a size is written in, which may be Feet, or "" if it names none.
func UnitOf(text string) string {
	_, unit, _ := split(text)
	return unit
}

var times = strings.NewReplacer("×", "x", "*", "x", "X", "x", "х", "x", "Х", "x", "ｘ", "x", "＊", "x") // the second x is Cyrillic

// Sides parts "720x560", "720 × 560 × 18" or "720*560". In 96x48in the last unit goes to both sides,
// but not in 96 x 48 x 18mm, where it may be the thickness's alone.
func Sides(text string) []string {
	sides := strings.Split(times.Replace(text), "x")
	for i := range sides {
		sides[i] = strings.TrimSpace(sides[i])
	}
	if len(sides) == 2 && sides[0] != "" && UnitOf(sides[0]) == "" {
		sides[0] += UnitOf(sides[1])
	}
	return sides
}

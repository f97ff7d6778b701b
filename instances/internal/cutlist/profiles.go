package cutlist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// A bar's section is known by its looks, wherever it stands: 2x4, Ø30×2, RHS 80x40x3, IPE160.
var (
	side       = `(?:\d+[ -]\d+/\d+|\d+(?:[.,/]\d+)?)(?: ?(?:mm|мм|in|"|'))?`
	sidesText  = `(` + side + `(?: ?[x×*х] ?` + side + `)*)`
	sectionish = regexp.MustCompile(`(?i)(?:([ø⌀φ∅]|\pL+)[ .-]?)?` + sidesText + `( ?[abm]\b)?`)
)

// A profile is a section as some text gives it.
type profile struct {
	name     string // in one spelling, such as "RHS 80x40x3"
	from, to int    // in the text
}

// profileIn finds the section in a text about a bar of some length. Sides that include the length,
// as those of a window or a bed do, are no section; nor is the length itself part of one.
func profileIn(text, length string) (profile, bool) {
	if len(text) > words.LongestPhrase || !strings.ContainsFunc(text, unicode.IsDigit) {
		return profile{}, false
	}
	own, _ := measure.Parse(length, measure.Point, "")
	for _, at := range sectionish.FindAllStringSubmatchIndex(text, -1) {
		word, sides := "", measure.Sides(text[at[4]:at[5]])
		if at[2] >= 0 {
			if sign := strings.IndexAny(text[at[2]:at[3]], "ØφΦ"); sign > 0 { // joined to a word, as in 丸棒φ12
				at[0], at[2] = at[2]+sign, at[2]+sign
			}
			word = text[at[2]:at[3]]
		}
		isRound, isRolled := strings.ContainsAny(word, "øØ⌀φΦ∅") && lexicon.IsInitial(word), rolledSections[words.Plain(word)]
		if last := len(sides) - 1; last >= 2 || last == 1 && (isRound || isRolled) {
			if m, err := measure.Parse(sides[last], measure.Point, ""); err == nil && m.Value == own.Value {
				sides = sides[:last]
			}
		}
		p := profile{name: bareSides.Replace(strings.Join(sides, "x")), from: at[4], to: at[5]}
		switch {
		case isMachining(text, at):
			continue
		case isRound:
			p.name, p.from = "Ø"+p.name, at[0]
		case isRolled && !isCountingNumber(p.name, word):
			p.name, p.from, p.to = word+" "+p.name+strings.TrimSpace(text[at[5]:at[1]]), at[0], at[1]
		case len(sides) < 2:
			if p.name, p.from = diameterAt(text, at, own); p.name == "" {
				continue
			}
		case lexicon.IsInitial(word) && word == strings.ToUpper(word): // L50x50x5, W8x31
			p.name, p.from = word+p.name, at[0]
		case !profileWords[words.Plain(word)] && slices.ContainsFunc(sides, func(side string) bool { return isProductSide(side, own) }):
			continue
		}
		return p, true
	}
	return profile{}, false
}

// isMachining reports whether a match of sectionish is an angle, or stands beside a word such as "drill" or "holes".
func isMachining(text string, at []int) bool {
	after := strings.TrimLeft(text[at[5]:], " ")
	next, _, _ := strings.Cut(after, " ")
	// "40x40 mitre both ends" is still a section, so only a plural counts after the sides.
	beside := at[2] >= 0 && machining.In(text[at[2]:at[3]]) || strings.HasSuffix(next, "s") && machining.In(next)
	return strings.HasPrefix(after, "°") || beside && len(wordsAmong(text, profileWords)) == 0
}

// isCountingNumber finds the 2 of a mark such as "HE 2". No rolled section is that small, but a diameter in inches may be.
func isCountingNumber(number, word string) bool {
	return len(number) == 1 && number < "6" && names[words.Plain(word)].role != Section
}

// diameterAt reads a lone number as the section of "Round bar 20 mm", `Pipe 2"` or "Threaded rod M10", and says where it starts.
// A bare one, as in "Pipe 2", may just count.
func diameterAt(text string, at []int, length measure.Measure) (name string, from int) {
	const largest = 120 * measure.One // beyond that it is more likely a length
	size, from := text[at[4]:at[5]], at[4]
	m, err := measure.Parse(size, measure.Point, "")
	next, _ := utf8.DecodeRuneInString(text[at[5]:])
	isThread := text[at[0]:at[4]] == "M" && m.Unit == ""
	if err != nil || m.Unit == "" && !isThread || m.Value > largest || unicode.IsLetter(next) || isProductSide(size, length) ||
		len(wordsAmong(text, roundProfiles)) == 0 {
		return "", 0
	}
	if isThread {
		return "M" + size, at[0]
	}
	return "Ø" + bareSides.Replace(size), from
}

// hintedSection returns what may be a section, but as well a part's mark: "U 100", "C150", or the number of "2040 extrusion".
func hintedSection(text, length string) string {
	if len(text) > words.LongestPhrase || !strings.ContainsFunc(text, unicode.IsDigit) {
		return ""
	}
	own, _ := measure.Parse(length, measure.Point, "")
	namesShape := slices.ContainsFunc(lexicon.Words(text), func(word string) bool { return profileWords[word] || categories[word] == barPart })
	for _, hint := range markedNumber.FindAllStringSubmatch(text, -1) {
		m, _ := measure.Parse(hint[2], measure.Point, "")
		const step, smallest = 10 * measure.One, 50 * measure.One // of the depths of channels and beams
		if m.Value != own.Value && (namesShape || hint[1] != "" && m.Value >= smallest && m.Value%step == 0) {
			return hint[0]
		}
	}
	return ""
}

var markedNumber = regexp.MustCompile(`\b(?:([CHIUZ])[ -]?)?([1-9]\d{1,3})\b`)

var bareSides = strings.NewReplacer(" mm", "", "mm", "", " мм", "", "мм", "", `"`, "", " in", "", "in", "", ",", ".")

// isProductSide finds a side that is larger than any section's, or about as long as the bar.
func isProductSide(text string, length measure.Measure) bool {
	const largest, near = 400 * measure.One, 8
	m, _ := measure.Parse(text, measure.Point, "")
	return m.Value > largest || m.Value >= 10*measure.One && max(m.Value-length.Value, length.Value-m.Value) <= length.Value/near
}

// pictureSide returns the short side of a size with no word, if it is oblong and no slimmer than 5 by 8.
func pictureSide(size string) (short int64, is bool) {
	first, second, _ := strings.Cut(size, "x")
	a, errA := measure.Parse(first, measure.Point, "")
	b, errB := measure.Parse(second, measure.Point, "")
	short, long := min(a.Value, b.Value), max(a.Value, b.Value)
	return short, errA == nil && errB == nil && short < long && long/8 <= short/5
}

// describedStock returns what a description says of a bar's stock: "Leg, steel tube 40 x 40" gives "steel tube 40x40".
func describedStock(text, length string) string {
	p, found := profileIn(text, length)
	if !found {
		return ""
	}
	return strings.Join(append(wordsAmong(text[:p.from]+" "+text[p.to:], profileWords, materialWords), p.name), " ")
}

// wordsAmong returns the words of a text, as written, that are in one of some sets.
func wordsAmong(text string, sets ...map[string]bool) []string {
	isKnown := func(word string) bool {
		return slices.ContainsFunc(sets, func(set map[string]bool) bool { return set[word] })
	}
	all := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return slices.DeleteFunc(all, func(word string) bool { return !slices.ContainsFunc(lexicon.Words(word), isKnown) })
}

// respelled returns a cell that names stock, with its section in one spelling.
func respelled(text, length string) string {
	if p, found := profileIn(text, length); found {
		return words.Clean(text[:p.from] + " " + p.name + text[p.to:])
	}
	return text
}

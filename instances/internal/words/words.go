// Package words makes a user's text safe to keep, to compare and to put in a message.
package words

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var colourCode = regexp.MustCompile("\x1b\\[[0-9;]*m")

// Clean returns text as one line with single spaces, composed accents and nothing that a terminal would obey.
func Clean(text string) string {
	isSound := func(r rune) bool { return ' ' <= r && r <= '~' || 'À' <= r && r <= 'ž' || 'Ѐ' <= r && r <= 'џ' }
	if !strings.ContainsFunc(text, func(r rune) bool { return !isSound(r) }) && !strings.Contains(text, "  ") {
		return strings.TrimSpace(text)
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case r == '\ufeff', r == '\u200b', r == '\u00ad', unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, colourCode.ReplaceAllString(text, ""))
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// Fold returns a key under which spellings that differ in case, accents or a final stop are equal.
func Fold(text string) string {
	return strings.TrimRight(Plain(text), ". ")
}

// strokes are letters that Unicode does not take for accented ones, though people type them without.
var strokes = strings.NewReplacer("ł", "l", "ı", "i")

// Plain returns text in lower case and without accents.
func Plain(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.ToLower(text)
	}
	if strings.ContainsFunc(text, func(r rune) bool { return r >= alphabetsEnd }) {
		return strokes.Replace(strings.ToLower(Unaccented(text)))
	}
	var plain strings.Builder
	plain.Grow(len(text))
	letters := plainLetters()
	for _, r := range text {
		plain.WriteString(letters[r])
	}
	return plain.String()
}

// alphabetsEnd is past the Latin, Greek and Cyrillic letters.
const alphabetsEnd = 0x500

// plainLetters spare a long list in those alphabets most of the time that normalising it would take.
var plainLetters = sync.OnceValue(func() []string {
	letters := make([]string, alphabetsEnd)
	for r := range letters {
		letters[r] = strokes.Replace(strings.ToLower(Unaccented(string(rune(r)))))
	}
	return letters
})

// Of returns the words and numbers of a text, made Plain.
func Of(text string) []string {
	return strings.FieldsFunc(Plain(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) })
}

// LongestPhrase is in bytes. It spares the work of looking for a header or a title in a remark.
const LongestPhrase = 120

// Phrase returns a key under which spellings that differ in case, accents or punctuation are equal.
// A sign on its own, and a long text, stay as they are.
func Phrase(text string) string {
	if len(text) > LongestPhrase {
		return text
	}
	if parts := Of(text); len(parts) > 0 {
		return strings.Join(parts, " ")
	}
	return text
}

// Unaccented returns text without the accents of Latin letters, and with ß and full-width forms spelled plainly.
func Unaccented(text string) string {
	return strings.Map(func(r rune) rune {
		if '\u0300' <= r && r <= '\u036f' {
			return -1
		}
		return r
	}, strings.ReplaceAll(norm.NFKD.String(text), "ß", "ss"))
}

// Excerpt shortens text to what a one-line message can carry.
func Excerpt(text string) string {
	const most = 60
	count := 0
	for at := range text {
		if count++; count > most {
			return Clean(text[:at]) + "…"
		}
	}
	return Clean(text)
}

// Quote sets text off in a message. Inch marks stay readable.
func Quote(text string) string { return `"` + Excerpt(text) + `"` }

// List joins the first few entries with commas, and counts the rest.
func List(entries []string) string {
	const most = 12
	if len(entries) <= most {
		return strings.Join(entries, ", ")
	}
	return strings.Join(entries[:most], ", ") + " and " + strconv.Itoa(len(entries)-most) + " more"
}

// Index inverts a table of meanings, each with its spellings parted by commas.
func Index[Meaning comparable](spellings map[Meaning]string) map[string]Meaning {
	index := map[string]Meaning{}
	for meaning, list := range spellings {
		for spelling := range strings.SplitSeq(list, ",") {
			index[strings.TrimSpace(spelling)] = meaning
		}
	}
	return index
}

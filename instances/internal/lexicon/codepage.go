package lexicon

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wlynxg/chardet"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"

	"sawfront/instances/internal/words"
)

// Western is the code page of a text that shows no sign of another.
const Western = "windows-1252"

// CodePage guesses the code page of a text that is not UTF-8, and returns its name too.
// A cut list is too short for statistics alone, so the words of the tables speak first.
func CodePage(data []byte) (string, encoding.Encoding) {
	name := Western
	if sample := sampleOf(data); !isMostlyUTF8(sample) {
		name = cmp.Or(byWords(sample), byScript(sample), byLetters(sample), Western)
	}
	page, _ := htmlindex.Get(name)
	return name, page
}

// sampleOf returns the first lines, where the header is, and some more that are not ASCII.
func sampleOf(data []byte) (sample []byte) {
	const head, most = 2 << 10, 8 << 10
	for line := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if len(sample) < head || slices.ContainsFunc(line, isHigh) {
			sample = append(append(sample, line[:min(len(line), head)]...), '\n')
		}
		if len(sample) > most {
			break
		}
	}
	return sample
}

func isHigh(b byte) bool { return b >= utf8.RuneSelf }

// isMostlyUTF8 finds a file that was edited on two systems. In other code pages, far fewer bytes pass by chance.
func isMostlyUTF8(sample []byte) bool {
	valid, invalid := 0, 0
	for _, r := range string(sample) {
		if r == utf8.RuneError {
			invalid++
		} else if r >= utf8.RuneSelf {
			valid++
		}
	}
	return valid > 2*invalid
}

func decode(sample []byte, name string) string {
	page, _ := htmlindex.Get(name)
	text, _ := page.NewDecoder().Bytes(sample) // it replaces what is invalid
	return string(text)
}

func (l Language) codePages() []string { return strings.Split(l["code pages"], ", ") }

// byWords returns the code page in which a text has the most headers of a language that is written in it.
// One short word is no evidence, and nor is a word of a Western language for any other.
func byWords(sample []byte) (best string) {
	const enough = 6 // bytes of headers
	headers := func(l Language) []string {
		return words.Of(strings.Join([]string{
			l["length"], l["width"], l["height"], l["thickness"], l["quantity"], l["label"], l["material"], l["size"],
		}, " "))
	}
	var western []string
	for _, l := range Languages {
		if l.codePages()[0] == Western {
			western = append(western, headers(l)...)
		}
	}
	most := enough - 1
	for _, l := range Languages[1:] {
		for _, page := range l.codePages() {
			found, score := Words(decode(sample, page)), 0
			for _, word := range slices.Compact(slices.Sorted(slices.Values(headers(l)))) {
				if !IsInitial(word) && slices.Contains(found, word) && !slices.Contains(headers(Languages[0]), word) &&
					(page == Western || !slices.Contains(western, word)) {
					score += len(word)
				}
			}
			if score > most {
				best, most = page, score
			}
		}
	}
	return best
}

// byScript finds labels in another script than Latin, which alone has long runs of bytes beyond ASCII.
func byScript(sample []byte) string {
	const shortestRun, sure = 3, 0.5
	run, longest := 0, 0
	for _, b := range sample {
		if run++; !isHigh(b) {
			run = 0
		}
		longest = max(longest, run)
	}
	if longest < shortestRun {
		return ""
	}
	guess := chardet.Detect(sample)
	if name := strings.ToLower(guess.Charset); guess.Confidence >= sure && guess.Language != "" && guess.Language != "Turkish" {
		if _, err := htmlindex.Get(name); err == nil {
			return name
		}
	}
	// chardet needs many characters to know Chinese or Japanese. Everyday Chinese uses no byte below 0xA1.
	for _, name := range []string{"gb18030", "shift_jis", "big5"} {
		text := decode(sample, name)
		isRare := func(r rune) bool { return r == utf8.RuneError || '\uff61' <= r && r <= '\uff9f' } // half-width kana
		high := slices.DeleteFunc(slices.Clone(sample), func(b byte) bool { return b < 0xa1 })
		characters := utf8.RuneCountInString(strings.Map(beyondASCII, text))
		if !strings.ContainsFunc(text, isRare) && (name != "gb18030" || len(high) == 2*characters) {
			return name
		}
	}
	return ""
}

func beyondASCII(r rune) rune {
	if r < utf8.RuneSelf {
		return -1
	}
	return r
}

// notWestern is what Central European and Turkish letters look like in Windows-1252.
var notWestern = regexp.MustCompile(`\pL[³¹¿¥£¯]\pL|[a-z]{2}[³¹]|[ýþðÝÞÐ]`)

// byLetters finds the language whose alphabet holds all the letters of a text that does not look Western.
func byLetters(sample []byte) string {
	if !notWestern.MatchString(decode(sample, Western)) {
		return ""
	}
	for _, l := range Languages {
		page, alphabet := l.codePages()[0], l["letters"]+strings.ToUpper(l["letters"])
		isForeign := func(r rune) bool {
			return r >= utf8.RuneSelf && unicode.IsLetter(r) && !strings.ContainsRune(alphabet, r)
		}
		if text := decode(sample, page); alphabet != "" && !strings.ContainsFunc(text, isForeign) && !notWestern.MatchString(strings.ReplaceAll(text, "ý", "y")) {
			return page
		}
	}
	return ""
}

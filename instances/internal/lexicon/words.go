package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"sawfront/instances/internal/words"
)

// unspaced reports whether a letter is of a script that puts no spaces between words.
func unspaced(r rune) bool {
	return r >= '\u3040' && (unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Mn) || r == 'ー')
}

// unspacedWords are all such words in the tables.
var unspacedWords = func() map[string]bool {
	known := map[string]bool{}
	for _, language := range Languages {
		for _, spellings := range language {
			if !strings.ContainsFunc(spellings, unspaced) {
				continue
			}
			for _, word := range words.Of(spellings) {
				known[word] = true
			}
		}
	}
	return known
}()

// Words is words.Of, but also splits Chinese and Japanese, taking the longest known word each time.
func Words(text string) []string {
	all := words.Of(text)
	if !strings.ContainsFunc(text, unspaced) {
		return all
	}
	var split []string
	for _, rest := range all {
		for unknown := ""; rest != ""; {
			word := knownStart(rest)
			if word == "" {
				_, size := utf8.DecodeRuneInString(rest)
				unknown, rest = unknown+rest[:size], rest[size:]
			}
			if unknown != "" && (word != "" || rest == "") {
				split, unknown = append(split, unknown), ""
			}
			if word != "" {
				split, rest = append(split, word), rest[len(word):]
			}
		}
	}
	return split
}

func knownStart(text string) string {
	const longest = 24 // bytes
	if first, _ := utf8.DecodeRuneInString(text); !unspaced(first) {
		return ""
	}
	for size := min(len(text), longest); size > 0; size-- {
		if unspacedWords[text[:size]] {
			return text[:size]
		}
	}
	return ""
}

// IsInitial reports whether a word is one letter of an alphabet, and so could stand for many things.
func IsInitial(word string) bool {
	return utf8.RuneCountInString(word) == 1 && !strings.ContainsFunc(word, unspaced)
}

// Package lexicon holds the words that cut lists are written in: a table for each language, in languages/.
//
// To add a language, copy english.txt, which explains every entry, and translate what you know.
// A list need not keep to one language, so all tables are in force together.
package lexicon

import (
	"embed"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"sawfront/instances/internal/words"
)

//go:embed languages/*.txt
var files embed.FS

// A Language is one table: its entries by name, as they are written.
type Language map[string]string

// Languages are in the order of their files' names, but with English first.
var Languages = func() (all []Language) {
	const english = "languages/english.txt"
	names, _ := fs.Glob(files, "languages/*.txt")
	for _, name := range slices.Concat([]string{english}, slices.DeleteFunc(names, func(name string) bool { return name == english })) {
		text, _ := files.ReadFile(name)
		all = append(all, parse(string(text)))
	}
	return all
}()

// parse reads lines of "name: words". An indented line goes on with the entry above it.
func parse(text string) Language {
	language, entry := Language{}, ""
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "#") || strings.TrimSpace(line) == "" {
			continue
		}
		if !strings.HasPrefix(line, " ") {
			entry, line, _ = strings.Cut(line, ":")
		}
		language[entry] = strings.TrimSpace(language[entry] + " " + strings.TrimSpace(line))
	}
	return language
}

// Spellings returns an entry's words in all languages, as they are written. Where the entry has groups,
// the first group of every language comes before any second one.
func Spellings(entry string) []string {
	if _, explained := Languages[0][entry]; !explained {
		panic("english.txt has no entry " + entry)
	}
	var groups [][]string
	for _, language := range Languages {
		for g, group := range strings.Split(language[entry], ";") {
			if g == len(groups) {
				groups = append(groups, nil)
			}
			for spelling := range strings.SplitSeq(group, ",") {
				if spelling = strings.TrimSpace(spelling); spelling != "" {
					groups[g] = append(groups[g], spelling)
				}
			}
		}
	}
	return slices.Concat(groups...)
}

// Index returns the meaning of each word, by its words.Phrase, given the entry that spells each meaning.
func Index[Meaning comparable](entries map[Meaning]string) map[string]Meaning {
	index := map[string]Meaning{}
	for meaning, entry := range entries {
		for _, spelling := range Spellings(entry) {
			index[words.Phrase(spelling)] = meaning
		}
	}
	return index
}

// Set returns the words of some entries, by their words.Phrase.
func Set(entries ...string) map[string]bool {
	set := map[string]bool{}
	for _, entry := range entries {
		maps.Copy(set, Index(map[bool]string{true: entry}))
	}
	return set
}

// Stems are parts of words, to be found anywhere in a text.
type Stems []string

var anchors = strings.NewReplacer("^", "^ ", "$", " $", "_", " ")

// StemsOf returns an entry's stems. In them, ^ and $ are the ends of the text, and _ is an end of a word.
func StemsOf(entry string) (stems Stems) {
	for _, spelling := range Spellings(entry) {
		stems = append(stems, anchors.Replace(words.Plain(spelling)))
	}
	return stems
}

// In reports whether a text holds one of the stems.
func (s Stems) In(text string) bool {
	text = "^ " + words.Phrase(text) + " $"
	return slices.ContainsFunc(s, func(stem string) bool { return strings.Contains(text, stem) })
}

package cutlist

import (
	"regexp"
	"strings"
	"unicode"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// A legend is a header's own account of its cells, as in "Rotate (0=yes 1=no)". It wins over their usual meaning.
type legend struct {
	meanings map[string]answer // by words.Phrase
	doubtful bool              // some entry was not understood
}

// legendCode finds the start of an entry: "Y = ", "0 - " or the "1" of "1 fixed".
var legendCode = regexp.MustCompile(`(?:^|[^\pL\d])(?:([\pL\d]{1,5}) ?[=＝] ?|(\d)(?: ?[-:：–] ?| ))`)

// cutLegend parts a header into its name and its legend.
func cutLegend(text string) (string, legend) {
	var l legend
	entries := legendCode.FindAllStringSubmatchIndex(text, -1)
	if len(entries) == 0 || entries[0][0] == 0 {
		return text, l
	}
	// A lone entry with no sign counts only in brackets and if it is understood, as "(1 if not allowed)" is.
	if first := entries[0]; len(entries) == 1 && !strings.ContainsAny(text, "=＝") &&
		(text[first[0]] != '(' || meaningOf(words.Phrase(text[first[1]:])) == unclear) {
		return text, l
	}
	l.meanings = map[string]answer{}
	for i, at := range entries {
		end := len(text)
		if i+1 < len(entries) {
			end = entries[i+1][0]
		}
		code, meaning := words.Phrase(text[max(at[2], at[4]):max(at[3], at[5])]), words.Phrase(text[at[1]:end])
		if !strings.ContainsFunc(meaning, unicode.IsLetter) { // "yes=1"
			code, meaning = meaning, code
		}
		if said := meaningOf(meaning); said != unclear {
			l.meanings[code] = said
		} else {
			l.doubtful = true
		}
	}
	// "0=yes" leaves 1 to mean no.
	opposites := map[answer]answer{yes: no, no: yes, mayTurn: lengthwise, lengthwise: mayTurn}
	for code, other := range map[string]string{"0": "1", "1": "0", "y": "n", "n": "y"} {
		if opposite, known := opposites[l.meanings[code]]; known && l.meanings[other] == unclear {
			l.meanings[other] = opposite
		}
	}
	return text[:entries[0][0]], l
}

func meaningOf(text string) answer {
	text = strings.TrimPrefix(text, "if ")
	for _, phrase := range []string{text, strings.Join(withoutFillers(lexicon.Words(text)), " ")} {
		if said := answers[phrase]; said != unclear && said != blank {
			return said
		}
		switch names[strings.ReplaceAll(phrase, " ", "")].role {
		case Rotate:
			return mayTurn
		case Grain:
			return lengthwise
		}
	}
	return unclear
}

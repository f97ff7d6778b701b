// Package shop works out what planners and operators need to know of a plan: stacks, cuts, waste and cost.
// The explorer and the printed sheets both take their figures and their words from here, so they agree.
//
// Every function expects a valid instance and plans that were verified against it.
package shop

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Object returns the shop's word for one object: "bar" or "panel".
func Object(in instances.Instance) string {
	if in.IsPanel() {
		return "panel"
	}
	return "bar"
}

// Objects returns "bars" or "panels".
func Objects(in instances.Instance) string { return Object(in) + "s" }

// Count returns a number with its noun: "1 cycle", "3 cycles".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Amount returns what a plan or a pattern takes: "14 panels in 3 cycles". Where the point has material,
// that is "14 panels (81.14 m²) in 3 cycles".
func Amount(in instances.Instance, p plan.Point) string {
	objects := Count(p.Objects, Object(in))
	if p.Material.Given() {
		objects += " (" + MeasureOf(in).Words(p.Material) + ")"
	}
	return objects + " in " + Count(p.Cycles, "cycle")
}

// Letter returns the letter that stands for an item everywhere: A to Z, then AA, AB and so on.
func Letter(item int) string {
	const letters = 26
	last := string(rune('A' + item%letters))
	if item < letters {
		return last
	}
	return Letter(item/letters-1) + last
}

// Part returns an item's letter and its label, if it has one: "A Side".
func Part(in instances.Instance, item int) string {
	return strings.TrimSpace(Letter(item) + " " + Safe(in.Items[item].Label))
}

// Safe returns users' text as one line that a terminal can only print. Line breaks and tabs become spaces;
// other control characters, marks that reorder text and broken UTF-8 become U+FFFD.
func Safe(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Noncharacter_Code_Point):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Step says what a point of a front gains over the one before it: "2 more cycles save 1 panel".
func Step(in instances.Instance, before, p plan.Point) string {
	cycles, verb := p.Cycles-before.Cycles, "save"
	if cycles == 1 {
		verb = "saves"
	}
	return fmt.Sprintf("%s %s %s", Count(cycles, "more cycle"), verb, MeasureOf(in).Words(before.Used().Minus(p.Used())))
}

// Standing returns "proven", or the most that another plan could still save: "at most 2 panels or 1 cycle".
// Without bounds it returns "not proven".
func Standing(in instances.Instance, bounds plan.Bounds, p plan.Plan) string {
	if p.Proven {
		return "proven"
	}
	if savable := Savable(in, bounds, p.Point); len(savable) > 0 {
		return "at most " + Or(savable)
	}
	return "not proven"
}

// Savable returns the most material and the most cycles that bounds let another plan save, without one that is nothing.
func Savable(in instances.Instance, bounds plan.Bounds, p plan.Point) (amounts []string) {
	if len(bounds) == 0 {
		return nil
	}
	used, cycles := bounds.Gap(p)
	if !isZero(used) {
		amounts = append(amounts, MeasureOf(in).words(used, roundUp))
	}
	if cycles > 0 {
		amounts = append(amounts, Count(cycles, "cycle"))
	}
	return amounts
}

// Or returns "a, b or c".
func Or(choices []string) string { return series(choices, " or ") }

// And returns "a, b and c".
func And(things []string) string { return series(things, " and ") }

func series(words []string, beforeLast string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + beforeLast + words[last]
}

// Rules names the rules under which proofs and bounds hold: "two stages, strips along the length, no surplus".
// It is empty for bars that may have any surplus.
func Rules(in instances.Instance) string {
	var rules []string
	if in.IsPanel() {
		rules = append(rules, Stages(in), Strips(in))
	}
	switch limit := in.MaxSurplus; {
	case limit == nil:
	case limit.Amount == 0:
		rules = append(rules, "no surplus")
	default:
		rules = append(rules, "surplus up to "+limit.String())
	}
	return strings.Join(rules, ", ")
}

// Stages returns "two stages" or "three stages".
func Stages(in instances.Instance) string {
	if in.Stages == instances.ThreeStages {
		return "three stages"
	}
	return "two stages"
}

// Strips returns "strips along the length", or along the width, or "strips either way".
func Strips(in instances.Instance) string {
	if in.FirstCut == instances.AnyWay {
		return "strips either way"
	}
	return "strips along the " + string(cmp.Or(in.FirstCut, instances.AlongLength))
}

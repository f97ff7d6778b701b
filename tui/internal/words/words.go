// Package words holds the phrases that several screens share, and the explorer's wording of errors.
package words

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
)

// Glossary closes the help.
const Glossary = "A pattern is one way to cut a bar or a panel. In one cycle the saw cuts a stack of them to the same " +
	"pattern. A plan is proven when no plan under the same rules is better in cycles or material without being worse in the other. " +
	"The mouse works too: click a point, a row, a setting or a key in the footer."

// Sized returns a size as the order wrote it, with its unit.
func Sized(in instances.Instance, length, width instances.Length) string {
	text := in.FormatSize(length, width)
	return text + kit.When(in.Unit != "" && !strings.HasSuffix(text, `"`), " "+string(in.Unit))
}

// InUnit returns " in mm", or nothing if the order names no unit.
func InUnit(in instances.Instance) string {
	return kit.When(in.Unit != "", " in "+kit.Either(in.Unit == instances.Inches, "inches", string(in.Unit)))
}

// MaterialName returns a job's title, safe for the terminal.
func MaterialName(in instances.Instance) string { return shop.Safe(in.Title()) }

// OrderSize returns "4 parts, 56 pieces".
func OrderSize(in instances.Instance) string {
	pieces := 0
	for _, item := range in.Items {
		pieces += item.Demand
	}
	return shop.Count(len(in.Items), "part") + ", " + shop.Count(pieces, "piece")
}

// Change returns the step from one amount to another with its sign: "-2 panels".
func Change(word func(instances.Amount) string, before, after instances.Amount) string {
	if after.Compare(before) < 0 {
		return "-" + word(before.Minus(after))
	}
	return "+" + word(after.Minus(before))
}

// Percent returns a share as "12.5%".
func Percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

// Decimal returns a number without the noise of binary fractions.
func Decimal(x float64) string { return strconv.FormatFloat(x, 'g', 10, 64) }

// Seconds returns "2.5 s".
func Seconds(d time.Duration) string { return Decimal(d.Seconds()) + " s" }

// Capitalised is for the explorer's own words, which are ASCII.
func Capitalised(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// HasPanels is true of panels even before their stock is known.
func HasPanels(in instances.Instance) bool {
	return in.IsPanel() || !HasStock(in) && len(in.Items) > 0 && in.Items[0].Width > 0
}

// HasBands reports whether any part of a panel has a banded edge.
func HasBands(in instances.Instance) bool {
	return slices.ContainsFunc(in.Items, func(item instances.Item) bool { return item.Width > 0 && item.Edges != [4]string{} })
}

// ObjectOf returns "panel" or "bar", even before the stock is known.
func ObjectOf(in instances.Instance) string { return kit.Either(HasPanels(in), "panel", "bar") }

// ChartTitle names the axes of a front.
func ChartTitle(in instances.Instance) string {
	if m := shop.MeasureOf(in); !m.Counts() {
		return "Material" + kit.When(shop.Priced(in), " cost") + kit.When(m.Unit != "", " in "+m.Unit) + " against saw cycles"
	}
	return Capitalised(ObjectOf(in)) + "s against saw cycles"
}

// Proven returns "✓ proven", or "✓ front proven" and the like, with as much of the rules as fits a width.
func Proven(in instances.Instance, what string, width int) string {
	text := "✓ " + what
	if !in.IsPanel() {
		return text
	}
	stages := fmt.Sprintf("%s in %d stages", text, cmp.Or(in.Stages, instances.TwoStages))
	return cmp.Or(layout.FirstFitting(width, text+" for "+shop.Rules(in), stages), text)
}

// RulesNote says under which rules proofs and bounds hold, for the edge of a frame.
func RulesNote(in instances.Instance) string {
	return kit.When(shop.Rules(in) != "", "proofs hold for "+shop.Rules(in))
}

// AxisValue returns how a chart shows an instance's material, or nil if that counts objects.
func AxisValue(in instances.Instance) func(instances.Amount) float64 {
	if m := shop.MeasureOf(in); !m.Counts() {
		return m.Value
	}
	return nil
}

// HasStock reports whether an instance names any stock.
func HasStock(in instances.Instance) bool { return in.Supply()[0].Length > 0 }

// Stock returns the size of the one stock, or "6 stocks", or nothing if there is none.
func Stock(in instances.Instance) string {
	if len(in.Stocks) > 1 {
		return shop.Count(len(in.Stocks), "stock")
	}
	return kit.When(HasStock(in), Sized(in, in.Supply()[0].Length, in.Supply()[0].Width))
}

// OnHand returns a stock's count.
func OnHand(stock instances.Stock) string {
	if stock.Count == nil {
		return "no limit"
	}
	return strconv.Itoa(*stock.Count)
}

// Failure returns why a job has no front, with the key that helps where the stock is the cause.
func Failure(j *desk.Job) error {
	if err := j.Failure(); errors.Is(err, solve.ErrShortOfStock) || errors.Is(err, solve.ErrNoPlan) || j.Invalid() != nil && len(j.Instance().Stocks) > 0 {
		return remedy.Errorf("%w. Press t to add stock or to change its counts.", err)
	}
	return j.Failure()
}

// Lacking says what a job still needs before it can be solved, and which key gives it.
func Lacking(j *desk.Job) string {
	switch {
	case len(j.Instance().Items) == 0:
		return "No parts yet. Press i to add them."
	case errors.Is(j.Invalid(), instances.ErrNoStock):
		return "No stock size yet. Press enter to give it."
	case errors.Is(j.Invalid(), instances.ErrNoCapacity):
		return "No saw capacity yet. Press enter to give it."
	}
	return ""
}

// Warning returns the first doubt about how an order was read, until the planner has seen the notes.
func Warning(o *desk.Order) string {
	n := slices.IndexFunc(o.Notes, func(note instances.Note) bool { return note.Warning })
	if n < 0 || o.NotesSeen {
		return ""
	}
	return Explain(o.Notes[n].Cause)
}

// Place says where the operator is: "cycle 2 of the plan with 7 panels in 3 cycles".
func Place(c *desk.Cutting) string {
	return fmt.Sprintf("cycle %d of the plan with %s", c.Cycle(), shop.Amount(c.Instance, c.Plan.Point))
}

// PartName returns an item's letter, in its colour, and its label.
func PartName(look *theme.Theme, in instances.Instance, item int) string {
	return look.Part(item).Render(shop.Letter(item)) + strings.TrimPrefix(shop.Part(in, item), shop.Letter(item))
}

// RoomyWidth is the width from which tables speak in whole sentences.
const RoomyWidth = 120

// StockHint shows how to type the stock, in the unit that bare numbers take.
func StockHint(in instances.Instance) string {
	usual := map[instances.Unit]struct{ panel, bar string }{
		"":                    {"2750x1850", "6000"},
		instances.Millimetres: {"2750x1850", "6000"},
		instances.Centimetres: {"275x185", "600"},
		instances.Metres:      {"2.75x1.85", "6"},
		instances.Inches:      {"96x48", "144"},
	}[in.Unit]
	return kit.Either(HasPanels(in), "length x width: "+usual.panel, "a bar's length: "+usual.bar)
}

// Sentence returns a message with a capital and a full stop. One that starts with a file's name keeps its case.
func Sentence(message string) string {
	if first, _, _ := strings.Cut(message, " "); first != "" && strings.Trim(first, "abcdefghijklmnopqrstuvwxyz") == "" {
		message = Capitalised(message)
	}
	return message + "."
}

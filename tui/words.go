package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/internal/shop"
)

// settingNames turns the advice in an error from the command line's words into the explorer's.
var settingNames = strings.NewReplacer(
	"lower --trim", "lower the trim",
	"raise --saw-height or give --capacity", "raise it or set the capacity",
	"check --saw-height and --thickness", "check the saw height and the thickness",
	"give --stock", "give the stock",
	"give --no-rotate", "set Rotation to never",
	"unless --no-rotate is given", "unless Rotation is set to never",
	"give its size with --stock", "give its size as the stock",
	"name another in --stock, or with --unit", "name another in the stock's size, or choose the unit",
	"use --pricing knapsack", "set Pricing to knapsack",
	" with --decimal point or --decimal comma", "",
	"--decimal point or comma overrides that", "choose the decimal mark if that is wrong",
	"say which with --unit mm, cm, m or in", "choose the unit",
	"give --unit", "choose a unit",
	"choose with --sheet", "choose the sheet",
	"--sheet takes", "it has",
	"give --map", "set Map to",
	"--map", "Map",
)

// explain returns an error as one line that is safe for the terminal.
func explain(err error) string {
	if option, ok := errors.AsType[*instances.OptionError](err); ok {
		return shop.Safe(fmt.Sprintf("“%s” %v", option.Value, option.Err))
	}
	return reworded(err.Error())
}

func reworded(text string) string { return shop.Safe(settingNames.Replace(text)) }

// sized returns a size as the order wrote it, with its unit.
func sized(in instances.Instance, length, width instances.Length) string {
	text := in.FormatSize(length, width)
	return text + when(in.Unit != "" && !strings.HasSuffix(text, `"`), " "+string(in.Unit))
}

// inUnit returns " in mm", or nothing if the order names no unit.
func inUnit(in instances.Instance) string {
	return when(in.Unit != "", " in "+either(in.Unit == instances.Inches, "inches", string(in.Unit)))
}

func materialName(in instances.Instance) string { return shop.Safe(in.Title()) }

func orderSize(in instances.Instance) string {
	pieces := 0
	for _, item := range in.Items {
		pieces += item.Demand
	}
	return shop.Count(len(in.Items), "part") + ", " + shop.Count(pieces, "piece")
}

func percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

func decimal(x float64) string { return strconv.FormatFloat(x, 'g', 10, 64) }

func seconds(d time.Duration) string { return decimal(d.Seconds()) + " s" }

func capitalised(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// dotted joins the parts that are not empty.
func dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// hasPanels is true of panels even before their stock is known.
func hasPanels(in instances.Instance) bool {
	return in.IsPanel() || in.Stock.Length == 0 && len(in.Items) > 0 && in.Items[0].Width > 0
}

func objectOf(in instances.Instance) string { return either(hasPanels(in), "panel", "bar") }

func chartTitle(in instances.Instance) string {
	return capitalised(objectOf(in)) + "s against saw cycles"
}

// when returns the text if the condition holds.
func when(condition bool, text string) string { return either(condition, text, "") }

// either returns one text if the condition holds, and otherwise the other.
func either(condition bool, text, otherwise string) string {
	if condition {
		return text
	}
	return otherwise
}

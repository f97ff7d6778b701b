package kit

import (
	"slices"
	"strings"
)

// When returns the text if the condition holds.
func When(condition bool, text string) string { return Either(condition, text, "") }

// Either returns one text if the condition holds, and otherwise the other.
func Either(condition bool, text, otherwise string) string {
	if condition {
		return text
	}
	return otherwise
}

// Dotted joins the parts that are not empty.
func Dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

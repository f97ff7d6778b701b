// Package settings lists what a planner can set for a job, and how each value is shown, stepped and typed.
package settings

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

// A Setting is one line of the settings panel, bound to the copy of a job's settings that it changes.
type Setting struct {
	Name   string
	About  string
	Value  string
	Choice bool   // there are no values but those that Step reaches
	List   bool   // it sums up the stock screen, where it is changed
	Idle   string // why it does not apply, in a few words
	Set    func(text string) error

	ladder []string // the values that Step goes through
	level  float64  // where a number lies among them
}

// What stands for a value that was never given.
const (
	unset   = "–"
	missing = "?" // and is needed
)

// Text returns the value for editing.
func (s Setting) Text() string { return strings.Trim(s.Value, missing+unset) }

// Steps reports whether the setting has values to step through.
func (s Setting) Steps() bool { return len(s.ladder) > 0 }

// Step sets the next of those values in a direction.
func (s Setting) Step(direction int) error {
	at := slices.Index(s.ladder, s.Value)
	switch {
	case s.Choice:
		at = (at + direction + len(s.ladder)) % len(s.ladder)
	case at >= 0:
		at += direction
	default:
		at = slices.IndexFunc(s.ladder, func(rung string) bool {
			x, err := parseNumber(strings.TrimSuffix(rung, " s"))
			return err == nil && x > s.level
		})
		if at < 0 {
			at = len(s.ladder)
		}
		at += min(direction, 0)
	}
	if at < 0 || at >= len(s.ladder) {
		return nil
	}
	return s.Set(s.ladder[at])
}

func (s Setting) unless(reason string) Setting {
	s.Idle = reason
	return s
}

// choiceSetting returns a choice whose first option is what the zero value means.
func choiceSetting[T comparable](name, about string, into *T, options ...T) Setting {
	s := Setting{Name: name, About: about, Value: fmt.Sprint(cmp.Or(*into, options[0])), Choice: true}
	for _, option := range options {
		s.ladder = append(s.ladder, fmt.Sprint(option))
	}
	s.Set = func(text string) error {
		*into = options[slices.Index(s.ladder, text)]
		return nil
	}
	return s
}

// numberSetting returns a number, with the text that its zero value shows as.
func numberSetting(name, about string, into *float64, zero, ladder string) Setting {
	return Setting{
		Name: name, About: about, Value: kit.Either(*into != 0, words.Decimal(*into), zero),
		ladder: strings.Fields(ladder), level: *into,
		Set: func(text string) error {
			if text == zero || text == "" {
				*into = 0
				return nil
			}
			x, err := parseNumber(text)
			if _, notNumeric := parseNumber(zero); err == nil && x == 0 && notNumeric == nil {
				return fmt.Errorf("%s must be above 0", name)
			}
			*into = x
			return err
		},
	}
}

func timeSetting(name, about string, into *time.Duration, limit time.Duration) Setting {
	return Setting{
		Name: name, About: about, Value: kit.Either(limit > 0, words.Seconds(limit), "no limit"), level: limit.Seconds(),
		ladder: []string{"0.5 s", "1 s", "2 s", "5 s", "10 s", "30 s", "60 s", "120 s", "300 s", "600 s"},
		Set: func(text string) error {
			span := strings.NewReplacer(" ", "", ",", ".", "min", "m").Replace(text)
			if _, err := parseNumber(span); err == nil {
				span += "s"
			}
			d, err := time.ParseDuration(span)
			if err != nil || d <= 0 {
				return fmt.Errorf("“%s” is not a time above zero, such as 10 s or 2 min", text)
			}
			*into = d
			return nil
		},
	}
}

// sawTimeSetting is a timeSetting that may be left out.
func sawTimeSetting(name, about string, into *time.Duration, ladder string) Setting {
	s := timeSetting(name, about, into, *into)
	setTime := s.Set
	s.Value, s.ladder = kit.Either(*into > 0, s.Value, unset), strings.Split(unset+","+ladder, ",")
	s.Set = func(text string) error {
		if slices.Contains([]string{"", unset, "0", "0 s", "0s", "none"}, text) {
			*into = 0
			return nil
		}
		return setTime(text)
	}
	return s
}

func lengthSetting(in instances.Instance, name, about string, l instances.Length, set func(string) error) Setting {
	return Setting{Name: name, About: about, Value: words.Sized(in, l, 0), level: l.Float(), Set: set}
}

// stepping gives a length the ladder that suits the order's unit.
func (s Setting) stepping(in instances.Instance, millimetres, inches string) Setting {
	ladders := map[instances.Unit]string{"": millimetres, instances.Millimetres: millimetres, instances.Inches: inches}
	s.ladder = slices.DeleteFunc(strings.Fields(ladders[in.Unit]), func(rung string) bool { return rung == words.Decimal(s.level) })
	return s
}

// parseNumber takes a decimal point or a decimal comma.
func parseNumber(text string) (float64, error) {
	if _, decimals, ok := strings.Cut(text, ","); ok && len(decimals) == len("000") {
		return 0, fmt.Errorf("“%s” may be thousands or decimals; write it with a point or with no separator", text)
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, fmt.Errorf("“%s” is not a number", text)
	}
	return x, nil
}

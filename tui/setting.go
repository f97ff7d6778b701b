package tui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
)

// A setting is one line of the settings panel, bound to the terms that it changes.
type setting struct {
	name   string
	about  string
	value  string
	ladder []string // the values that ← and → step through
	level  float64  // where a number lies among those of its ladder
	choice bool     // there are no values but those of the ladder
	idle   string   // why it does not apply, in a few words
	set    func(text string) error
}

// step sets the next value of the ladder in a direction.
func (s setting) step(direction int) error {
	at := slices.Index(s.ladder, s.value)
	switch {
	case s.choice:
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
	return s.set(s.ladder[at])
}

func (s setting) unless(reason string) setting {
	s.idle = reason
	return s
}

// choiceSetting returns a choice whose first option is what the zero value means.
func choiceSetting[T comparable](name, about string, into *T, options ...T) setting {
	s := setting{name: name, about: about, value: fmt.Sprint(cmp.Or(*into, options[0])), choice: true}
	for _, option := range options {
		s.ladder = append(s.ladder, fmt.Sprint(option))
	}
	s.set = func(text string) error {
		*into = options[slices.Index(s.ladder, text)]
		return nil
	}
	return s
}

// numberSetting returns a number, with the text that its zero value shows as.
func numberSetting(name, about string, into *float64, zero, ladder string) setting {
	return setting{
		name: name, about: about, value: either(*into != 0, decimal(*into), zero),
		ladder: strings.Fields(ladder), level: *into,
		set: func(text string) error {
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

func timeSetting(name, about string, into *time.Duration, limit time.Duration) setting {
	return setting{
		name: name, about: about, value: either(limit > 0, seconds(limit), "no limit"), level: limit.Seconds(),
		ladder: []string{"0.5 s", "1 s", "2 s", "5 s", "10 s", "30 s", "60 s", "120 s", "300 s", "600 s"},
		set: func(text string) error {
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

func lengthSetting(in instances.Instance, name, about string, l instances.Length, set func(string) error) setting {
	return setting{name: name, about: about, value: sized(in, l, 0), level: l.Float(), set: set}
}

// stepping gives a length the ladder that suits the order's unit.
func (s setting) stepping(in instances.Instance, millimetres, inches string) setting {
	ladders := map[instances.Unit]string{"": millimetres, instances.Millimetres: millimetres, instances.Inches: inches}
	s.ladder = slices.DeleteFunc(strings.Fields(ladders[in.Unit]), func(rung string) bool { return rung == decimal(s.level) })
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

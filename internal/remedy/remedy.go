// Package remedy lets an error carry its way out as a value: which setting to change, and which way.
// The command line words that as a flag and the explorer as a field, and neither edits the other's text.
package remedy

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Setting is something that a planner can change, by the name of its flag without dashes.
type Setting string

// Remedy is a change of one setting. As an argument of Errorf it stands for a whole clause.
type Remedy struct {
	Way     Way
	Setting Setting
	Value   string // what to give, or an example of it; may be empty
}

// Way is what to do with a setting.
type Way string

// The ways.
const (
	Giving   Way = "give"
	Lowering Way = "lower"
	Raising  Way = "raise"
	Checking Way = "check"
)

// Give advises a value for a setting. The value may be empty.
func Give(s Setting, value string) Remedy { return Remedy{Giving, s, value} }

// Lower advises less of a setting.
func Lower(s Setting) Remedy { return Remedy{Way: Lowering, Setting: s} }

// Raise advises more of a setting.
func Raise(s Setting) Remedy { return Remedy{Way: Raising, Setting: s} }

// Check says that a setting is probably wrong.
func Check(s Setting) Remedy { return Remedy{Way: Checking, Setting: s} }

// Wording is how one face speaks of settings.
type Wording interface {
	Name(Setting) string  // "--trim", or "the trim"
	Advise(Remedy) string // "lower --trim", or "lower the trim"
}

// flags is the command line's wording, which is also that of Error.
type flags struct{}

func (flags) Name(s Setting) string { return "--" + string(s) }

func (f flags) Advise(r Remedy) string {
	return strings.TrimSpace(fmt.Sprintf("%s %s %s", r.Way, f.Name(r.Setting), r.Value))
}

// message keeps its arguments until a face asks for its text.
type message struct {
	format string
	args   []any
}

// Errorf is fmt.Errorf for a message with a Remedy or a Setting among its arguments, each under %v.
// Use it also to wrap such an error, since fmt.Errorf would fix the wording as flags.
func Errorf(format string, args ...any) error { return &message{format, args} }

func (m *message) Error() string { return Word(m, flags{}) }

// Unwrap returns the errors under %w.
func (m *message) Unwrap() []error {
	switch wrapper := fmt.Errorf(m.format, m.args...).(type) { //nolint:errorlint // the wrapper itself is wanted
	case interface{ Unwrap() []error }:
		return wrapper.Unwrap()
	case interface{ Unwrap() error }:
		return []error{wrapper.Unwrap()}
	}
	return nil
}

// Worded is an error of another type that holds remedies.
type Worded interface {
	Word(Wording) string
}

// Word returns an error's text with its settings and remedies in a face's words.
func Word(err error, w Wording) string {
	switch e := err.(type) { //nolint:errorlint // what wraps it has fixed its text already
	case Worded:
		return e.Word(w)
	case *message:
		args := slices.Clone(e.args)
		for n, arg := range args {
			switch arg := arg.(type) {
			case Setting:
				args[n] = w.Name(arg)
			case Remedy:
				args[n] = w.Advise(arg)
			case error:
				args[n] = errors.New(Word(arg, w))
			}
		}
		return fmt.Errorf(e.format, args...).Error()
	}
	return err.Error()
}

// Settings returns those that an error names or advises to change. The error may be nil.
func Settings(err error) []Setting {
	var found collector
	if err != nil {
		Word(err, &found)
	}
	return found
}

type collector []Setting

func (c *collector) Advise(r Remedy) string { return c.Name(r.Setting) }

func (c *collector) Name(s Setting) string {
	*c = append(*c, s)
	return ""
}

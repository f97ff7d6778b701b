package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// usageError is a fault of the command line, not of a file.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// flagValues say what each type of flag takes.
var flagValues = map[string]string{
	"duration": "a time with its unit, such as 500ms, 5s or 2m",
	"float64":  "a number, such as 4 or 4.5",
	"int":      "a whole number",
	"uint64":   "a whole number from 0 up",
	"RANGE":    "a whole number, or a range such as 25-100",
}

// inPlainWords rewords the error of a malformed flag, which would name Go's parsing functions.
func inPlainWords(err error) error {
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		if want, known := flagValues[bad.GetFlag().Value.Type()]; known {
			return fmt.Errorf("--%s %q is not %s", bad.GetFlag().Name, bad.GetValue(), want)
		}
	}
	return err
}

// files accepts from least to most file names.
func files(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return usagef("a file is missing: %s", cmd.UseLine())
		case len(args) > most:
			return usagef("unexpected argument %q", args[most])
		}
		return nil
	}
}

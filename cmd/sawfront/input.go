package main

import (
	"strings"

	"github.com/spf13/cobra"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/store"
)

// source returns a file by its path, or standard input for "-".
func source(cmd *cobra.Command, path string) store.Source {
	if path == "-" {
		return store.Source{Name: "standard input", Stream: cmd.InOrStdin()}
	}
	return store.Source{Path: path}
}

// load returns the order in a file, or without one the example, with the flags applied.
func (f *jobFlags) load(cmd *cobra.Command, d *desk.Desk, args []string) (*desk.Order, error) {
	if len(args) == 0 {
		example, err := exampleNamed(f.example)
		if err != nil {
			return nil, err
		}
		return d.NewOrder(f.read, example)
	}
	from := source(cmd, args[0])
	from.Options = f.read
	order, err := d.Read(from)
	if err != nil {
		return nil, err
	}
	for _, note := range order.Notes {
		if note.Warning {
			note.Text = "warning: " + note.Text
		}
		tell(cmd, "%s", note.Text)
	}
	return order, nil
}

func exampleNamed(name string) (instances.Instance, error) {
	for _, example := range instances.Examples() {
		if example.Instance.Name == name {
			return example.Instance, nil
		}
	}
	return instances.Instance{}, usagef("there is no example %q; --example takes %s", name, list(exampleNames()))
}

func exampleNames() []string {
	var names []string
	for _, example := range instances.Examples() {
		names = append(names, example.Instance.Name)
	}
	return names
}

// list returns "a, b or c".
func list(choices []string) string {
	last := len(choices) - 1
	if last == 0 {
		return choices[0]
	}
	return strings.Join(choices[:last], ", ") + " or " + choices[last]
}

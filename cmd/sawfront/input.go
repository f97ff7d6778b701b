package main

import (
	"slices"

	"github.com/spf13/cobra"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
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
func (f *jobFlags) load(cmd *cobra.Command, d *desk.Desk, args []string) (order *desk.Order, err error) {
	options := f.read
	if f.rack != "" {
		if f.rack == "-" && slices.Contains(args, "-") {
			return nil, usagef("the order and --stocks cannot both be standard input")
		}
		if options.Rack, err = d.ReadRack(sourceWith(cmd, f.rack, options)); err != nil {
			return nil, err
		}
	}
	if len(args) > 0 {
		order, err = d.Read(sourceWith(cmd, args[0], options))
	} else {
		example, _ := exampleNamed(f.example) // the flags have been checked
		order, err = d.NewOrder(options, example)
	}
	if err == nil {
		tellNotes(cmd, order.Notes)
	}
	return order, err
}

func sourceWith(cmd *cobra.Command, path string, options instances.ReadOptions) store.Source {
	from := source(cmd, path)
	from.Options = options
	return from
}

func tellNotes(cmd *cobra.Command, notes []instances.Note) {
	for _, note := range notes {
		if note.Warning {
			note.Text = "warning: " + note.Text
		}
		tell(cmd, "%s", note.Text)
	}
}

func exampleNamed(name string) (instances.Instance, error) {
	for _, example := range instances.Examples() {
		if example.Instance.Name == name {
			return example.Instance, nil
		}
	}
	return instances.Instance{}, usagef("there is no example %q; --example takes %s", name, shop.Or(exampleNames()))
}

func exampleNames() []string {
	var names []string
	for _, example := range instances.Examples() {
		names = append(names, example.Instance.Name)
	}
	return names
}

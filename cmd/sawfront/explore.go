package main

import (
	"github.com/spf13/cobra"

	"sawfront/tui"
)

type exploreCommand struct {
	*jobFlags
	example string
}

func newExploreCommand() *cobra.Command {
	var e exploreCommand
	cmd := &cobra.Command{
		Use:   "sawfront [FILE]",
		Short: "Plan the cutting of bars and panels: saw cycles against material",
		Long: `Plan the cutting of bars and panels, and see what each saw cycle saves in material.

Without a command, Sawfront opens its explorer on FILE: an order (CSV, TSV, XLSX, JSON or a research
format) or a saved result. Without FILE it opens an example. It asks for a stock size or a capacity
that neither the file nor a flag gives. Press ? there for the keys.`,
		Example: `  sawfront
  sawfront parts.csv --stock 2750x1850 --kerf 3.2 -c 6
  sawfront result.json
  sawfront solve parts.csv --stock 6m -c 4 -o result.json`,
		Args: files(0, 1),
		RunE: e.run,
	}
	cmd.Flags().StringVar(&e.example, "example", "", "open the built-in order `NAME`: "+list(exampleNames()))
	offer(cmd, "example", exampleNames()...)
	e.jobFlags = addJobFlags(cmd)
	return cmd
}

func (e *exploreCommand) run(cmd *cobra.Command, args []string) error {
	if err := e.check(); err != nil {
		return err
	}
	if len(args) > 0 && e.example != "" {
		return usagef("give either %s or --example, not both", args[0])
	}
	config := tui.Config{Example: e.example, Read: e.read, Options: e.options, ObjectPrice: e.prices.Object, CycleCost: e.prices.Cycle}
	if len(e.capacities) > 1 {
		config.Capacities = e.capacities
	}
	if len(args) > 0 {
		config.Path = args[0]
	} else if _, err := exampleNamed(e.example); e.example != "" && err != nil {
		return err
	}
	_, keyboard := terminal(cmd.InOrStdin())
	_, screen := terminal(cmd.OutOrStdout())
	if !keyboard || !screen || config.Path == "-" {
		return usagef("the explorer needs a terminal; without one, or to read standard input, use: sawfront solve FILE")
	}
	return tui.Run(cmd.Context(), config)
}

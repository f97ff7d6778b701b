package main

import (
	"cmp"
	"os"

	"github.com/spf13/cobra"

	"sawfront/internal/shop"
	"sawfront/tui"
)

func newExploreCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sawfront [FILE]",
		Short: "Plan the cutting of bars and panels: saw cycles against material",
		Long: `Sawfront plans the cutting of bars and panels on a saw that cuts stacks, and shows what each
further saw cycle saves in material.

Without a command it opens the explorer on FILE, which is an order or a saved result, or else on
a built-in example. A flag overrides the file, and the explorer asks for a stock size or a capacity
that neither gives. Press ? there for the keys.`,
		Example: `  sawfront
  sawfront parts.csv --stock 2750x1850 --kerf 3.2 --trim 10 -c 6
  sawfront parts.csv --stocks rack.csv --min-offcut 600x300 -c 6
  sawfront result.json
  sawfront solve --example wardrobes`,
		Args:                       exploreArgs,
		SuggestionsMinimumDistance: 2,
	}
	flags := addJobFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return explore(cmd, flags, args) }
	return cmd
}

// exploreArgs tells a mistyped command from a file.
func exploreArgs(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		_, err := os.Stat(args[0])
		if commands := cmd.SuggestionsFor(args[0]); err != nil && len(commands) > 0 {
			return usagef("%q is neither a file nor a command; did you mean %s?", args[0], shop.Or(commands))
		}
	}
	return files(0, 1)(cmd, args)
}

func explore(cmd *cobra.Command, flags *jobFlags, args []string) error {
	if err := flags.check(cmd, args); err != nil {
		return err
	}
	config := tui.Config{
		Example: flags.example, Rack: flags.rack, Read: flags.read, Options: flags.options,
		ObjectPrice: flags.prices.Object, CycleCost: flags.prices.Cycle, CycleTime: flags.timing.Cycle, CutTime: flags.timing.Cut,
	}
	if len(args) > 0 {
		config.Path = args[0]
	}
	if len(flags.capacities) > 1 {
		config.Capacities = flags.capacities
	}
	_, keyboard := terminal(cmd.InOrStdin())
	_, screen := terminal(cmd.OutOrStdout())
	if !keyboard || !screen || config.Path == "-" || config.Rack == "-" {
		return usagef("the explorer needs a terminal for its keys and its screen; without one, run: sawfront solve %s",
			cmp.Or(config.Path, "--example "+cmp.Or(flags.example, exampleNames()[0])))
	}
	return tui.Run(cmd.Context(), config)
}

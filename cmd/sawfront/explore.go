package main

import "github.com/spf13/cobra"

func newExploreCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "sawfront",
		Short: "Plan the cutting of bars and panels: saw cycles against material",
	}
}

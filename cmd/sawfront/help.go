package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// sectionKey is the annotation that holds the heading under which help lists a flag.
const sectionKey = "section"

func init() {
	cobra.EnableCommandSorting = false
	cobra.AddTemplateFunc("flagSections", flagSections)
}

// addSection adds the flags that define sets up to a command, under a heading of their own.
func addSection(cmd *cobra.Command, heading string, define func(*pflag.FlagSet)) {
	section := &pflag.FlagSet{}
	define(section)
	section.VisitAll(func(flag *pflag.Flag) { flag.Annotations = map[string][]string{sectionKey: {heading}} })
	cmd.Flags().SortFlags = false
	cmd.Flags().AddFlagSet(section)
}

// flagSections lists flags by section: thirty in one list would hide the few that a planner needs.
func flagSections(flags *pflag.FlagSet) string {
	const width = 100
	var headings []string
	sections := map[string]*pflag.FlagSet{}
	flags.VisitAll(func(flag *pflag.Flag) {
		heading := "Flags"
		if names := flag.Annotations[sectionKey]; len(names) > 0 {
			heading = names[0]
		}
		if !slices.Contains(headings, heading) {
			headings, sections[heading] = append(headings, heading), &pflag.FlagSet{}
		}
		sections[heading].AddFlag(flag)
	})
	var text strings.Builder
	for _, heading := range headings {
		text.WriteString(heading + ":\n" + sections[heading].FlagUsagesWrapped(width) + "\n")
	}
	return strings.TrimSpace(text.String())
}

// offer has the shell complete a flag with the given values.
func offer(cmd *cobra.Command, flag string, values ...string) {
	err := cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
	if err != nil {
		panic(err) // the flag's name is misspelt
	}
}

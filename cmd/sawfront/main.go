// Sawfront plans the cutting of bars and panels, and shows what each saw cycle saves in material.
//
// Run "sawfront --help" for the commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
)

// The exit statuses.
const (
	exitDone        = 0
	exitFailure     = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// began is the program's start, from which a result counts its seconds.
var began = time.Now()

// version is set by "make dist".
var version string

func main() {
	os.Exit(run(untilSignal(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func newRootCommand() *cobra.Command {
	root := newExploreCommand()
	root.AddCommand(
		newSolveCommand(),
		newExportCommand(),
		newRestockCommand(),
		newCheckCommand(),
		newGenerateCommand(),
		newStudyCommand(),
	)
	root.Version = buildVersion()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return usageError{inPlainWords(err)} })
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), "Flags:\n{{.LocalFlags.FlagUsages | trimTrailingWhitespaces}}",
		"{{flagSections .LocalFlags}}", 1))
	return root
}

// run carries out a command line and returns its exit status.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, context.Canceled):
		tell(cmd, "interrupted")
		if kept, ok := errors.AsType[desk.KeptError](err); ok {
			tell(cmd, "%v", kept)
		} else if unkept, ok := errors.AsType[desk.UnkeptError](err); ok {
			tell(cmd, "%v", unkept)
		}
		return exitInterrupted
	}
	tell(cmd, "%v", err)
	if !errors.As(err, new(usageError)) && !errors.As(err, new(*instances.OptionError)) {
		return exitFailure
	}
	fmt.Fprintf(stderr, "See '%s --help'.\n", cmd.CommandPath())
	return exitUsage
}

// tell writes one line to standard error. Messages quote users' files, so they are made safe first.
func tell(cmd *cobra.Command, format string, args ...any) {
	fmt.Fprintln(cmd.ErrOrStderr(), "sawfront:", shop.Safe(fmt.Sprintf(format, args...)))
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}

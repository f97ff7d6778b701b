package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/internal/store"
)

// output is where a command writes its result: a file, or standard output.
type output struct {
	path  string
	force bool
}

func (o *output) define(set *pflag.FlagSet, help string) {
	set.StringVarP(&o.path, "output", "o", "", help)
	set.BoolVar(&o.force, "force", false, "replace the output file if it exists")
}

func (o *output) isFile() bool { return o.path != "" && o.path != "-" }

// check finds out before any work is done whether the result could be written.
func (o *output) check() error {
	if !o.isFile() {
		return nil
	}
	return withWayOut(store.CanWrite(o.path, o.force))
}

func (o *output) write(cmd *cobra.Command, write func(io.Writer) error) error {
	if !o.isFile() {
		return write(cmd.OutOrStdout())
	}
	return withWayOut(store.WriteFile(o.path, o.force, write))
}

func withWayOut(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%w; choose another name, or add --force to replace it", err)
	}
	return err
}

package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/internal/desk"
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
		return write(standardOutput(cmd))
	}
	return withWayOut(store.WriteFile(cmd.Context(), o.path, o.force, write))
}

// save writes a draft to the file.
func (o *output) save(cmd *cobra.Command, draft desk.Draft) error {
	if err := draft.Write(o.path, o.force); err != nil {
		return withWayOut(err)
	}
	tellNotes(cmd, draft.Written(o.path))
	return nil
}

// standardOutput lets a signal end the wait for a pipe's reader.
func standardOutput(cmd *cobra.Command) io.Writer {
	return store.UnlessStalled(cmd.Context(), cmd.OutOrStdout())
}

// isRegular reports whether a stream is a file on a disk.
func isRegular(stream any) bool {
	file, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}

func withWayOut(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%w; choose another name, or add --force to replace it", err)
	}
	return err
}

package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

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

// replaces reports whether the output is the very file that was read.
func (o *output) replaces(source store.Source) bool {
	read, _ := os.Stat(source.Path)
	if source.Stream != nil {
		read = fileInfo(source.Stream)
	}
	written, _ := os.Stat(o.path)
	return os.SameFile(read, written)
}

// fileInfo returns nil for a stream that is no file of the system.
func fileInfo(stream any) (info fs.FileInfo) {
	if file, ok := stream.(*os.File); ok {
		info, _ = file.Stat()
	}
	return info
}

func isRegular(stream any) bool {
	info := fileInfo(stream)
	return info != nil && info.Mode().IsRegular()
}

func withWayOut(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%w; choose another name, or add --force to replace it", err)
	}
	return err
}

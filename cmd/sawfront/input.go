package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
)

// input is the content of a file, or of standard input.
type input struct {
	name string
	data []byte
}

// readInput gives up when the command is interrupted, since a pipe or a keyboard may never end.
func readInput(cmd *cobra.Command, path string) (input, error) {
	in, done := input{name: path}, make(chan error, 1)
	go func() {
		var err error
		if path == "-" {
			in.name = "standard input"
			in.data, err = store.ReadAll(in.name, cmd.InOrStdin())
		} else {
			in.data, err = store.ReadFile(path)
		}
		done <- err
	}()
	select {
	case err := <-done:
		return in, err
	case <-cmd.Context().Done():
		return input{}, cmd.Context().Err()
	}
}

func readResult(cmd *cobra.Command, path string) ([]store.Job, error) {
	in, err := readInput(cmd, path)
	if err != nil {
		return nil, err
	}
	return store.Decode(in.name, in.data)
}

// load returns the jobs of an example, an order or a saved result, with the flags applied to their instances.
// Only those of a result have plans.
func (f *jobFlags) load(cmd *cobra.Command, args []string) ([]store.Job, error) {
	if len(args) == 0 {
		example, err := exampleNamed(f.example)
		if err != nil {
			return nil, err
		}
		return f.override(unsolved(example))
	}
	in, err := readInput(cmd, args[0])
	if err != nil {
		return nil, err
	}
	if store.IsResult(in.data) {
		jobs, err := store.Decode(in.name, in.data)
		if err != nil {
			return nil, err
		}
		return f.override(jobs)
	}
	order, err := instances.Read(in.name, bytes.NewReader(in.data), f.read)
	if err != nil {
		return nil, err
	}
	for _, note := range order.Notes {
		if note.Warning {
			note.Text = "warning: " + note.Text
		}
		tell(cmd, "%s", note.Text)
	}
	return unsolved(order.Jobs...), nil
}

func unsolved(orders ...instances.Instance) []store.Job {
	jobs := make([]store.Job, len(orders))
	for i, in := range orders {
		jobs[i].Result = solve.Result{Instance: in}
	}
	return jobs
}

// override does for jobs that were not read as an order what instances.Read does with the flags.
func (f *jobFlags) override(jobs []store.Job) ([]store.Job, error) {
	jobs, err := ofMaterial(jobs, f.read.Material)
	for i := 0; i < len(jobs) && err == nil; i++ {
		jobs[i].Instance, err = f.read.Apply(jobs[i].Instance)
	}
	return jobs, err
}

// ofMaterial returns the jobs with the given title, or else material. An empty name keeps them all.
func ofMaterial(jobs []store.Job, name string) ([]store.Job, error) {
	if name == "" {
		return jobs, nil
	}
	kept := slices.DeleteFunc(slices.Clone(jobs), func(job store.Job) bool {
		return !strings.EqualFold(job.Instance.Title(), name) && !strings.EqualFold(job.Instance.Material, name)
	})
	if len(kept) == 0 {
		return nil, fmt.Errorf("there is no material %q; --material takes %s", name, list(titles(jobs)))
	}
	return kept, nil
}

// titles returns the quoted title of each material.
func titles(jobs []store.Job) []string {
	var names []string
	for _, job := range jobs {
		names = append(names, `"`+job.Instance.Title()+`"`)
	}
	return slices.Compact(names)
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

package tui

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
)

// An order is what the explorer has open: one job for each material.
type order struct {
	name string
	path string // of the file that it came from; empty for an example or a typed order
	jobs []*job

	from      source // how it was read
	notes     []instances.Note
	notesSeen bool

	resultPath string // where its result was last read or saved
}

// stem returns what the names of the order's files start with.
func (o *order) stem() string {
	if o.path == "" {
		return fileWord(o.name)
	}
	return strings.TrimSuffix(strings.TrimSuffix(o.path, filepath.Ext(o.path)), resultSuffix)
}

// stemOf returns what the names of one material's files start with.
func (o *order) stemOf(j *job) string {
	return o.stem() + when(len(o.jobs) > 1, "-"+fileWord(j.instance.Title()))
}

// unsaved names the work that closing the order would lose. Settings are not work: trying them is the point.
func (o *order) unsaved() string {
	var lost []string
	if slices.ContainsFunc(o.jobs, func(j *job) bool { return !slices.Equal(j.instance.Items, j.savedItems) }) {
		lost = append(lost, "the changes to its parts")
	}
	if slices.ContainsFunc(o.jobs, func(j *job) bool { return j.cutting.place() != j.savedPlace }) {
		lost = append(lost, "the operator's place")
	}
	return strings.Join(lost, " and ")
}

// adopt closes the open order, and shows one job of another.
func (a *app) adopt(o *order, first *job) {
	a.reset(newExplore(a))
	if a.job != nil {
		a.job.halt()
		if o.path == "" || o.path != a.order.path { // a file that is read again is still cut on the same saw
			a.job = nil
		}
	}
	a.order = o
	a.show(first)
	a.mentionNotes()
	if first.cutting.started() {
		a.push(newOperator(a))
	}
}

// show switches to a material. Only the one on show is being solved.
func (a *app) show(j *job) {
	previous := a.job
	if previous != nil {
		previous.pause()
	}
	a.job = j
	a.resume()
	a.askMissing(previous)
}

func (a *app) chooseMaterial() {
	options := make([]option, len(a.order.jobs))
	for n, j := range a.order.jobs {
		options[n] = option{
			label: materialName(j.instance),
			note: dotted(orderSize(j.instance),
				when(j.ready(), fmt.Sprintf("%s at capacity %d", shop.Count(len(j.result.Front), "plan"), j.result.Capacity))),
			do: func() { a.show(j) },
		}
	}
	const lead = "Each material is cut on its own, and keeps its settings and plans."
	a.choose("Material", lead, options...).cursor = slices.Index(a.order.jobs, a.job)
}

// unlessUnsaved goes on at once if that loses no work, and otherwise asks. It returns the question, if any.
func (a *app) unlessUnsaved(verb string, proceed func()) *menu {
	if a.order == nil || a.order.unsaved() == "" {
		proceed()
		return nil
	}
	return a.choose("Unsaved changes", shop.Safe(a.order.name)+" would lose "+a.order.unsaved()+".",
		option{label: "Save first", do: func() { a.chooseSave(func() { a.unlessUnsaved(verb, proceed) }) }},
		option{label: verb + " without saving", do: proceed},
		option{label: "Cancel"})
}

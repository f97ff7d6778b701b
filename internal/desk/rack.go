package desk

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// ReadRack returns the rack in a file. Any goroutine may call it.
func (d *Desk) ReadRack(source store.Source) (*instances.Rack, error) { return source.Rack(d.ctx) }

func rackNotes(rack *instances.Rack, jobs []*Job) []instances.Note {
	var materials []instances.Instance
	for _, same := range store.Gather(jobs, (*Job).Instance, store.SameButCapacity) {
		materials = append(materials, same[0].Instance())
	}
	return rack.Notes(materials...)
}

// Bought returns the job's sizes with no limit that its rows of a rack do not list, which loading it may keep.
func (j *Job) Bought(rack *instances.Rack) []instances.Stock {
	racked, _ := instances.Overrides{Rack: rack}.Apply(j.settings.Instance) // loading it reports the error
	if len(racked.Stocks) == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(j.settings.Instance.Supply()), func(own instances.Stock) bool {
		return own.Length == 0 || own.Count != nil || slices.ContainsFunc(racked.Stocks, func(row instances.Stock) bool { return row.Size == own.Size })
	})
}

// LoadRack gives every job the rows that suit it in place of its stock, or of all but what is [Job.Bought].
// A job that no row suits stays as it is, which the order's notes then say. On an error nothing changes.
func (d *Desk) LoadRack(rack *instances.Rack, keepBought bool) error {
	o, changes := d.order, map[*Job]Settings{}
	for _, j := range o.Jobs {
		next := j.settings
		if err := next.Override(instances.Overrides{Rack: rack}); err != nil {
			return err
		}
		if len(next.Instance.Stocks) == 0 {
			continue
		}
		if keepBought {
			next.Instance.Stocks = append(j.Bought(rack), next.Instance.Stocks...)
		}
		if err := j.settings.allow(next); err != nil {
			return err
		}
		changes[j] = next
	}
	notes := rackNotes(rack, o.Jobs)
	if len(changes) == 0 {
		return notes[len(notes)-1].Cause // which says what the rack has instead
	}
	d.pause()
	for j, next := range changes {
		j.history[Stocks] = append(j.history[Stocks], j.settings.Instance)
		j.change(next)
	}
	o.Note(notes)
	d.Resume()
	return nil
}

// A Restocking takes plans off a rack, and puts their offcuts on it.
type Restocking struct {
	Rack    store.Source
	Batches []shop.Batch
	Again   bool // they were cut once more, so they count although the rack shows them as applied
}

// Restocked is a rack after cutting.
type Restocked struct {
	Content []byte
	Notes   []instances.Note
	New     bool // there was no rack
}

// Apply returns the rack as it is to be written to a path, which may be empty. A rack that does not exist is started,
// but only in its own place, lest a misspelt name replace the real one with a few offcuts. Any goroutine may call it.
func (r Restocking) Apply(ctx context.Context, to string) (after Restocked, err error) {
	rack, err := r.Rack.Rack(ctx)
	if errors.Is(err, fs.ErrNotExist) && filepath.Clean(to) == filepath.Clean(r.Rack.Path) {
		rack, after.New, err = &instances.Rack{}, true, nil
	}
	if err != nil {
		return after, err
	}
	var cuttings []instances.Cutting
	for _, b := range r.Batches {
		cuttings = append(cuttings, instances.Cutting{
			Job: b.Instance, Taken: b.Plan.Taken(b.Instance), Offcuts: shop.OffcutCounts(b.Instance, b.Plan),
			Again: r.Again,
		})
	}
	if after.Content, after.Notes, err = rack.Restock(cuttings...); err != nil {
		return after, err
	}
	switch extension, isWorkbook := strings.ToLower(filepath.Ext(to)), bytes.HasPrefix(after.Content, []byte("PK\x03\x04")); {
	case isWorkbook && slices.Contains([]string{".csv", ".tsv", ".txt", ".ods"}, extension):
		return after, fmt.Errorf("the rack is a workbook and stays one, so the name %s must end in .xlsx", to)
	case !isWorkbook && slices.Contains([]string{".xlsx", ".xls", ".ods"}, extension):
		return after, fmt.Errorf("the rack is written as text, so the name %s must end in .csv", to)
	}
	if slices.ContainsFunc(r.Batches, func(b shop.Batch) bool { return b.Instance.MinOffcut == instances.Size{} }) {
		after.Notes = append(after.Notes, note(false, "to keep leftovers as offcuts, give %v", remedy.Setting("min-offcut")))
	}
	return after, nil
}

// KeepFrom has all plans keep their leftovers from a size, as it was typed.
func (r *Restocking) KeepFrom(minOffcut string) (err error) {
	r.Batches = slices.Clone(r.Batches)
	for n, b := range r.Batches {
		if r.Batches[n].Instance, err = (instances.Overrides{MinOffcut: minOffcut}).Apply(b.Instance); err != nil {
			return err
		}
	}
	return nil
}

// Restocked reports whether the job's plan was taken off a rack since the order was opened.
func (j *Job) Restocked() bool { return j.restocked }

// Preview returns the rack as it would be written in its own place. Any goroutine may call it.
func (d *Desk) Preview(r Restocking) (Restocked, error) { return r.Apply(d.ctx, r.Rack.Path) }

// RestockDraft returns the rack after cutting some jobs. Writing it reads the rack again, which may have changed meanwhile.
func (d *Desk) RestockDraft(r Restocking, jobs []*Job) Draft {
	return Draft{
		Path: r.Rack.Path, Own: r.Rack.Path,
		Write: func(path string, overwrite bool) error {
			after, err := r.Apply(context.WithoutCancel(d.ctx), path)
			if err != nil {
				return err
			}
			return d.WriteFile(path, overwrite, after.Write)
		},
		Written: func(string) []instances.Note {
			for _, j := range jobs {
				j.restocked = true
			}
			return nil
		},
	}
}

// Write writes the rack's file.
func (r Restocked) Write(w io.Writer) error {
	_, err := w.Write(r.Content)
	return err
}

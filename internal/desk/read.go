package desk

import (
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// Read returns the order or the saved result in a file, ready to be opened. Any goroutine may call it.
//
// Of a result it keeps every material, also if the source names one. The others then stay as they were saved.
func (d *Desk) Read(source store.Source) (*Order, error) {
	withGrain := source
	withGrain.Options.NoRotate = false // it becomes a setting
	contents, err := withGrain.Read(d.ctx)
	if err != nil {
		return nil, err
	}
	o := &Order{Origin: store.Origin{Name: source.Name}, Source: source, Notes: contents.Order.Notes}
	if source.Stream == nil {
		o.Name, o.Path = filepath.Base(source.Path), source.Path
	}
	if len(contents.Results) > 0 {
		o.ResultPath = o.Path
		o.remember(o.Path, version{digest: contents.Digest, jobs: contents.AsRead})
		if err := d.fill(o, contents.Results, source.Options); err != nil {
			return nil, err
		}
		for n, j := range o.Jobs {
			if j.aside {
				j.asRead = &contents.AsRead[n].Result
			}
		}
		return o, nil
	}
	o.excerpt = source.Options.Material
	for _, in := range contents.Order.Jobs {
		j := newJob(d.config.override(Settings{Instance: in, NoRotate: source.Options.NoRotate}))
		j.prior = prior{contents.Order.Priors, in.Items}
		o.Jobs = append(o.Jobs, j)
	}
	o.remember(o.Path, version{digest: contents.Digest, jobs: Records(o.Jobs), order: true})
	return o, nil
}

// NewOrder returns an order of one instance or more that has no file, such as an example, ready to be opened.
func (d *Desk) NewOrder(options instances.ReadOptions, ins ...instances.Instance) (*Order, error) {
	records := make([]store.Job, len(ins))
	for n, in := range ins {
		records[n].Result = unsolved(in)
	}
	o := &Order{Origin: store.Origin{Name: ins[0].Name}}
	return o, d.fill(o, records, options)
}

// fill gives an order the jobs of some records, with the options applied as the readers apply them to a cut list.
func (d *Desk) fill(o *Order, records []store.Job, options instances.ReadOptions) error {
	if _, err := OfMaterial(records, options.Material); err != nil {
		return err
	}
	for _, alternatives := range store.Gather(records, store.InstanceOf, SameMaterial) {
		for _, record := range alternatives {
			j := restore(record)
			o.Jobs, j.aside = append(o.Jobs, j), !isOf(record.Instance, options.Material)
			if j.aside {
				continue
			}
			next := d.config.override(j.settings)
			if err := next.Override(options.Overrides); err != nil {
				return err
			}
			if len(alternatives) > 1 && (options.Capacity != "" || options.SawHeight != "") { // or all would be at that one
				o.capacity, next.Instance.Capacity = new(next.Instance.Capacity), record.Instance.Capacity
			}
			j.change(next)
			if j.invalid != nil {
				if err := store.CanHold(next.Instance); err != nil {
					return err
				}
			}
		}
	}
	if typed, _ := (instances.Instance{Unit: instances.Millimetres}).ParseLength(options.EdgeThickness); typed > 0 &&
		!slices.ContainsFunc(o.Asked(), func(j *Job) bool { return j.Instance().EdgeThickness > 0 }) {
		o.Note([]instances.Note{note(true, "%v changes nothing: no part has a band, or the order gives the sizes to saw", remedy.Setting("edge-thickness"))})
	}
	if options.Rack != nil {
		o.Note(rackNotes(options.Rack, o.Asked()))
	}
	return nil
}

// restore is the inverse of [Job.record], for a record that was verified.
func restore(record store.Job) *Job {
	j := newJob(Settings{Instance: record.Instance, Options: record.Options(), Prices: record.Prices, Timing: record.Timing.Shop()})
	j.result, j.claimed, j.due = record.Result, record.Claimed, false
	if n, chosen := record.ChosenPlan(); chosen {
		j.Pick(n)
	}
	if record.AtSaw != nil {
		record = *record.AtSaw
	}
	if n, chosen := record.ChosenPlan(); chosen {
		j.cutting = &Cutting{Instance: record.Instance, Plan: record.Front[n], cycle: record.Cycle}
	}
	j.saved = j.work()
	return j
}

func (c Config) override(s Settings) Settings {
	s.Options = store.Override(s.Options, c.Options)
	if c.ObjectPrice != nil {
		s.Prices.Object = *c.ObjectPrice
	}
	if c.CycleCost != nil {
		s.Prices.Cycle = *c.CycleCost
	}
	if c.CycleTime != nil {
		s.Timing.Cycle = *c.CycleTime
	}
	if c.CutTime != nil {
		s.Timing.Cut = *c.CutTime
	}
	return s
}

// OfMaterial returns the records with the given title, or else material. An empty name keeps them all.
func OfMaterial(records []store.Job, name string) ([]store.Job, error) {
	kept := jobsWhere(records, func(r store.Job) bool { return isOf(r.Instance, name) })
	if len(kept) == 0 {
		return nil, remedy.Errorf("there is no material %q; %v takes %s", name, remedy.Setting("material"), shop.Or(Titles(records)))
	}
	return kept, nil
}

func isOf(in instances.Instance, name string) bool {
	return name == "" || strings.EqualFold(in.Title(), name) || strings.EqualFold(in.Material, name)
}

// Titles returns the materials of some records, each once and in quotes.
func Titles(records []store.Job) (titles []string) {
	for _, r := range records {
		titles = append(titles, `"`+r.Instance.Title()+`"`)
	}
	return slices.Compact(titles)
}

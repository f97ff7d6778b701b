package instances

import (
	"fmt"
	"slices"

	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// maxJobs is the limit of materials, or of instances, in one file.
const maxJobs = 1_000

var errTooManyJobs = fmt.Errorf("it holds more than the limit of %d materials or instances; split it", maxJobs)

// prepare keeps the jobs that were asked for, and puts the overrides in force.
func (r *reading) prepare(jobs []Instance) ([]Instance, error) {
	jobs, err := r.ofMaterial(jobs)
	if err != nil {
		return nil, r.locate(err)
	}
	jobs = r.ofStockShape(jobs)
	if r.settings.thickness != nil && slices.ContainsFunc(jobs, func(in Instance) bool { return in.Thickness != jobs[0].Thickness }) {
		r.warn("%v replaces the different thicknesses of %s; leave it out to give each its own capacity",
			remedy.Setting("thickness"), titles(jobs))
	}
	for i, in := range jobs {
		in.file = r.file
		if len(in.Items) == 0 {
			return nil, in.errorf("the order has no parts")
		}
		if jobs[i], err = r.settings.apply(in); err != nil {
			return nil, err
		}
		if err := jobs[i].checkValues(); err != nil {
			return nil, err
		}
	}
	if r.settings.rack != nil {
		r.notes = append(r.notes, r.settings.rack.Notes(jobs...)...)
	}
	r.noteBands(jobs)
	r.checkScale(jobs)
	return jobs, nil
}

func (r *reading) ofMaterial(jobs []Instance) ([]Instance, error) {
	wanted := words.Fold(words.Clean(r.options.Material))
	if wanted == "" {
		return jobs, nil
	}
	kept := slices.DeleteFunc(slices.Clone(jobs), func(in Instance) bool {
		return words.Fold(in.Title()) != wanted && words.Fold(in.Material) != wanted
	})
	if len(kept) == 0 {
		return nil, remedy.Errorf("it has no material %s; %v takes %s", words.Quote(r.options.Material), remedy.Setting("material"), titles(jobs))
	}
	return kept, nil
}

// ofStockShape leaves out the bars of a mixed list if the stock was given as a panel, and the other way round.
func (r *reading) ofStockShape(jobs []Instance) []Instance {
	var suited, others []Instance
	for _, in := range jobs {
		if in.hasWidths() == (len(r.settings.stock) == 2) || len(r.settings.rack.shareOf(in).rows) > 0 {
			suited = append(suited, in)
		} else {
			others = append(others, in)
		}
	}
	if len(r.settings.stock) == 0 || len(suited) == 0 || len(others) == 0 {
		return jobs
	}
	shape := "panels"
	if len(r.settings.stock) == 2 {
		shape = "bars, with no width"
	}
	r.warn("left out %s: they are %s, unlike %v; to plan them, %v and a stock of their own",
		titles(others), shape, remedy.Setting("stock"), remedy.Give("material", ""))
	return suited
}

func (in Instance) hasWidths() bool {
	return slices.ContainsFunc(in.Items, func(item Item) bool { return item.Width > 0 })
}

// checkScale warns of a typed stock that seems to be in another unit than the parts. Such a plan is valid, and useless.
func (r *reading) checkScale(jobs []Instance) {
	const mostParts = 25           // of the longest part, end to end
	longestStock := 30_000 * Whole // millimetres
	if jobs[0].IsPanel() {
		longestStock = 13_000 * Whole
	}
	var longest Length
	for _, in := range jobs {
		for _, item := range in.Items {
			longest = max(longest, item.Length, item.Width)
		}
	}
	in := jobs[0]
	stock := max(in.largestStock().Length, in.largestStock().Width)
	switch {
	case len(r.settings.stock) == 0 && r.settings.rack == nil:
	case in.Unit != "" && stock.convert(in.Unit, Millimetres) > longestStock:
		r.warn("the stock is %s long, since bare numbers take the list's unit; name another in %v, or %v",
			in.withUnit(stock), remedy.Setting("stock"), remedy.Give("unit", ""))
	case stock > mostParts*longest:
		r.warn("the longest part is %s and the stock %s; check that they are in the same unit", in.withUnit(longest), in.withUnit(stock))
	}
}

func titles(jobs []Instance) string {
	quoted := make([]string, len(jobs))
	for i, in := range jobs {
		quoted[i] = words.Quote(in.Title())
	}
	return words.List(quoted)
}

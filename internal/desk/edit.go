package desk

import (
	"sawfront/instances"
)

// A List is a part of a job that the planner edits row by row. Each has its own edits to undo.
type List int

// The lists.
const (
	Parts List = iota
	Stocks
	lists
)

// SetParts is Change for the job's items, and can be undone. They are as [Job.Finished] gives them.
func (d *Desk) SetParts(items []instances.Item) (err error) {
	edited, thickness := d.job.settings.Instance, d.job.settings.Instance.EdgeThickness
	edited.Items, edited.EdgeThickness = items, 0
	if thickness > 0 {
		if edited, err = (instances.Overrides{EdgeThickness: thickness.String()}).Apply(edited); err != nil {
			return err
		}
	}
	return d.edit(Parts, edited)
}

// Finished returns the job's items as they were before any thickness was taken off for their bands.
func (j *Job) Finished() []instances.Item {
	in := j.settings.Instance
	if in.EdgeThickness > 0 {
		in, _ = instances.Overrides{EdgeThickness: "0"}.Apply(in) // sizes only grow
	}
	return in.Items
}

// SetStocks is SetParts for the job's supply. A size on its own becomes its one Stock, so that plans count objects again.
func (d *Desk) SetStocks(stocks []instances.Stock) error {
	j := d.job
	edited := j.settings.Instance
	before := edited.Supply()
	if edited.Stock, edited.Stocks = (instances.Size{}), stocks; len(stocks) == 0 {
		edited.Stocks = nil
	} else if len(stocks) == 1 && stocks[0] == (instances.Stock{Size: stocks[0].Size}) {
		edited.Stock, edited.Stocks = stocks[0].Size, nil
	}
	err := d.edit(Stocks, edited)
	if err == nil && !j.stockTyped {
		j.stockTyped, j.saved.stocks = true, before
	}
	return err
}

func (d *Desk) edit(list List, edited instances.Instance) error {
	j := d.job
	before := j.settings.Instance
	if err := d.Change(j.settings.with(list, edited)); err != nil {
		return err
	}
	j.history[list] = append(j.history[list], before)
	return nil
}

// with returns the settings with one list taken from an instance.
func (s Settings) with(list List, from instances.Instance) Settings {
	if list == Parts {
		s.Instance.Items, s.Instance.EdgeThickness = from.Items, from.EdgeThickness // the sizes depend on it
	} else {
		s.Instance.Stock, s.Instance.Stocks = from.Stock, from.Stocks
	}
	return s
}

// CanUndo reports whether a list was edited.
func (j *Job) CanUndo(list List) bool { return len(j.history[list]) > 0 }

// Undo takes back the last edit of a list. The job must have one: see [Job.CanUndo].
func (d *Desk) Undo(list List) error {
	j := d.job
	last := len(j.history[list]) - 1
	if err := d.Change(j.settings.with(list, j.history[list][last])); err != nil {
		return err
	}
	j.history[list] = j.history[list][:last:last] // jobs at other capacities may share the array
	return nil
}

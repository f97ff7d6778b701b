package instances

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sawfront/instances/internal/cutlist"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// A Cutting is what cutting one job by one plan does to a rack.
type Cutting struct {
	Job     Instance
	Taken   []int        // the objects cut from each of Job.Supply()
	Offcuts map[Size]int // the leftovers worth keeping, with their numbers
	Again   bool         // the job was cut once more, so it counts although the rack has its mark
}

// ErrApplied is wrapped by the error for a cutting whose mark is in the rack.
var ErrApplied = errors.New("applied already")

// The labels of the rows that a cutting adds, each followed by its mark.
const (
	offcutLabel  = "Offcut "
	appliedLabel = "Applied "
)

// mark is what the rows that a cutting adds are known by. It is the same for all plans of a job, since only one is cut.
func (c Cutting) mark() string {
	// It leaves out the settings, such as MinOffcut, that may differ between two runs on one result.
	facts, _ := json.Marshal([]any{c.Job.Title(), c.Job.Items, c.Job.Supply()}) // none of these can fail
	return fmt.Sprintf("%.4x", sha256.Sum256(facts))
}

// Restock returns the rack's file as it is after cutting: counts lowered, offcuts added, and all else as it was.
// Its notes name the stocks that are not in the rack. A cutting that changes the rack leaves its mark there, on its
// offcuts or else on an empty row. It refuses one whose mark it finds, and one that takes more than the rack holds.
func (r *Rack) Restock(cuttings ...Cutting) ([]byte, []Note, error) {
	if r.table == nil {
		return r.started(cuttings).Restock(cuttings...)
	}
	s := restocking{rack: r, counts: map[int]int{}}
	for _, c := range cuttings {
		if err := s.apply(c); err != nil {
			return nil, nil, r.errorf("%w", err)
		}
	}
	if len(s.counts)+len(s.added) == 0 {
		s.note(true, "nothing changes: no count is lowered, and no offcut is added")
	}
	data, err := r.rewrite(r.table.Edit(s.counts, s.added))
	if err == nil {
		err = s.check(data)
	}
	if err != nil {
		return nil, nil, r.errorf("%w", err)
	}
	return data, s.notes, nil
}

// started returns an empty rack as a header with no rows.
func (r *Rack) started(cuttings []Cutting) *Rack {
	header := "label,length,width,thickness,count,price,material\n"
	if len(cuttings) > 0 && cuttings[0].Job.Unit != "" {
		header = fmt.Sprintf("label,length (%s),width (%[1]s),thickness (%[1]s),count,price,material\n", cuttings[0].Job.Unit)
	}
	rack, _ := (&reading{file: r.file}).rack([]byte(header)) // it is known to be sound
	return rack
}

// restocking is one call of Restock.
type restocking struct {
	rack   *Rack
	counts map[int]int // that have changed, by the row's number
	added  []cutlist.StockRow
	owners []Instance // of the added rows
	notes  []Note
}

func (s *restocking) apply(c Cutting) error {
	if len(c.Taken) != len(c.Job.Supply()) {
		return fmt.Errorf("the plan takes from %d stocks, but its job has %d", len(c.Taken), len(c.Job.Supply()))
	}
	mark := c.mark()
	marked := slices.IndexFunc(s.rack.rows, func(row rackRow) bool { return strings.Contains(row.Label, mark) })
	if marked >= 0 && !c.Again {
		row := s.rack.rows[marked]
		return fmt.Errorf("a plan for %s was %w, as row %d (%s) shows",
			words.Quote(cmp.Or(c.Job.Title(), "the order")), ErrApplied, row.Row, words.Excerpt(row.Label))
	}
	share := s.rack.shareOf(c.Job)
	holdings := s.holdings(c, share.rows)
	for _, h := range holdings {
		if err := s.lower(c.Job, h); err != nil {
			return err
		}
	}
	model, before := s.modelRow(c.Job, share), len(s.added)
	add := func(label string, length, width measure.Measure, count int) {
		row := model
		row.Label, row.Length, row.Width, row.Count = label+mark, length, width, &count
		s.added, s.owners = append(s.added, row), append(s.owners, c.Job)
	}
	for _, size := range slices.SortedFunc(maps.Keys(c.Offcuts), func(a, b Size) int {
		return cmp.Or(cmp.Compare(b.Length, a.Length), cmp.Compare(b.Width, a.Width))
	}) {
		if count := c.Offcuts[size]; count > 0 {
			add(offcutLabel, size.Length.measured(c.Job.Unit), size.Width.measured(c.Job.Unit), count)
		}
	}
	if len(s.added) == before && len(holdings) > 0 && marked < 0 { // counts alone cannot tell this plan from a delivery or another order
		add(appliedLabel, holdings[0].rows[0].Length, holdings[0].rows[0].Width, 0)
		s.note(false, "the empty row %s marks the plan as applied", words.Quote(appliedLabel+mark))
	}
	return nil
}

func (l Length) measured(unit Unit) measure.Measure {
	return measure.Measure{Value: int64(l), Unit: string(unit)}
}

// modelRow returns what a job's new rows have in common.
// They must go with its other rows, or if there are none, with the stock that it was cut from.
func (s *restocking) modelRow(job Instance, share share) cutlist.StockRow {
	row := cutlist.StockRow{Part: cutlist.Part{Material: share.material, Thickness: share.thickness.measured(job.Unit)}}
	if i := slices.IndexFunc(share.rows, func(row rackRow) bool { return row.names != nil }); i >= 0 {
		row.Row = share.rows[i].Row
	}
	if i := slices.IndexFunc(share.rows, func(row rackRow) bool { return row.Thickness.Value > 0 }); i >= 0 && share.thickness > 0 {
		row.Thickness = share.rows[i].Thickness
	}
	hasPrice := func(row rackRow) bool { return row.Price.Given() }
	if slices.ContainsFunc(share.rows, hasPrice) ||
		len(share.rows) == 0 && (job.Supply()[0].Price.Given() || slices.ContainsFunc(s.rack.rows, hasPrice)) {
		row.Price, _ = ParseAmount("0")
	}
	return row
}

var errLayout = errors.New("its layout does not take the changes; give it one header row, and a row for each stock with its material")

// check reads the new file as the next order will, since a rack may have a layout that defeats the edit.
func (s *restocking) check(data []byte) error {
	after, err := ReadRack("", bytes.NewReader(data), ReadOptions{Decimal: string(s.rack.mark)})
	if err != nil || len(after.rows) != len(s.rack.rows)+len(s.added) {
		return errLayout
	}
	for i, before := range s.rack.rows {
		row := after.rows[i]
		if count, lowered := s.counts[before.Row]; lowered {
			before.Count = &count
		}
		if !sameCount(row.Count, before.Count) || row.Length != before.Length || row.Width != before.Width || row.Price != before.Price {
			return errLayout
		}
	}
	for i, want := range s.added {
		row, job := after.rows[len(s.rack.rows)+i], s.owners[i]
		got, size := row.size().in(job.Unit), rackRow{StockRow: want}.size().in(job.Unit)
		const rounding = 100 // a conversion loses far less than one part in as many
		near := func(got, want Length) bool { return got <= want && got >= want-want/rounding }
		suits := len((&Rack{rows: []rackRow{row}}).shareOf(job).rows) == 1
		if !suits || !sameCount(row.Count, want.Count) || !near(got.Length, size.Length) || !near(got.Width, size.Width) {
			return errLayout
		}
	}
	return nil
}

func sameCount(a, b *int) bool { return a == b || a != nil && b != nil && *a == *b }

func (s *restocking) note(warning bool, format string, args ...any) {
	s.notes = append(s.notes, newNote(s.rack.errorf(format, args...), warning))
}

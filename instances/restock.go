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
	Plan    string       // any text that tells this plan from the job's others, and is the same each time
	Taken   []int        // the objects cut from each of Job.Supply()
	Offcuts map[Size]int // the leftovers worth keeping, with their numbers
}

// mark is what the rows that a cutting adds are known by.
func (c Cutting) mark() string {
	// It leaves out the settings, such as MinOffcut, that may differ between two runs on one result.
	facts, _ := json.Marshal([]any{c.Plan, c.Job.Title(), c.Job.Items, c.Job.Supply(), c.Taken}) // none of these can fail
	return fmt.Sprintf("%.4x", sha256.Sum256(facts))
}

// Restock returns the rack's file as it is after cutting: counts lowered, offcuts added, and all else as it was.
// It leaves alone the stocks that are not in the rack. It refuses a plan that the rack shows to have been
// applied already, and one that takes more than the rack holds.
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

// A holding is all the counted stock of one label and size: as it was planned with, and as the rack has it now.
type holding struct {
	Stock
	rows           []rackRow
	planned, taken int
}

func (h holding) now() (count int) {
	for _, row := range h.rows {
		count += *row.Count
	}
	return count
}

func (s *restocking) apply(c Cutting) error {
	if len(c.Taken) != len(c.Job.Supply()) {
		return fmt.Errorf("the plan takes from %d stocks, but its job has %d", len(c.Taken), len(c.Job.Supply()))
	}
	const again = "if it was cut a second time, solve the order with this rack and restock from that result"
	mark := c.mark()
	if i := slices.IndexFunc(s.rack.rows, func(row rackRow) bool { return strings.Contains(row.Label, mark) }); i >= 0 {
		return fmt.Errorf("this plan was applied already, since row %d holds its offcuts; %s", s.rack.rows[i].Row, again)
	}
	share := s.rack.shareOf(c.Job)
	holdings := s.holdings(c, share.rows)
	if len(holdings) > 0 && !slices.ContainsFunc(holdings, func(h holding) bool { return h.now() != h.planned-h.taken }) {
		h := holdings[0]
		return fmt.Errorf("this plan seems to have been applied already, since row %d has gone from %d to %d; %s",
			h.rows[0].Row, h.planned, h.now(), again)
	}
	for _, h := range holdings {
		if err := s.lower(c.Job, h); err != nil {
			return err
		}
	}
	s.addOffcuts(c, share, "Offcut "+mark)
	return nil
}

// holdings matches the counted stocks that a plan takes from with the rack's rows.
// Typed stocks have no label and come before the rack's, so of more stocks than rows, the last are the rack's.
func (s *restocking) holdings(c Cutting, rows []rackRow) (taken []holding) {
	key := func(stock Stock) Stock {
		if stock.Label != "" {
			stock.Price = Amount{} // it may have changed since, and the label is telling enough
		}
		return Stock{Label: stock.Label, Size: stock.Size, Price: stock.Price}
	}
	rowsOf, stocksOf := map[Stock][]rackRow{}, map[Stock][]int{}
	for _, row := range rows {
		if k := key(row.stock(c.Job.Unit)); row.Count != nil {
			rowsOf[k] = append(rowsOf[k], row)
		}
	}
	for i, stock := range c.Job.Stocks {
		if stock.Count != nil {
			stocksOf[key(stock)] = append(stocksOf[key(stock)], i)
		}
	}
	for i, stock := range c.Job.Stocks {
		h, alike := holding{Stock: stock, rows: rowsOf[key(stock)]}, stocksOf[key(stock)]
		typed := max(0, len(alike)-len(h.rows))
		if at := slices.Index(alike, i); at >= 0 && at < typed && c.Taken[i] > 0 {
			s.warn("no row holds %s, of which the plan takes %d, so no count was lowered for it", c.Job.stockPlace(i), c.Taken[i])
		} else if at == typed {
			for _, other := range alike[typed:] {
				h.planned, h.taken = h.planned+*c.Job.Stocks[other].Count, h.taken+c.Taken[other]
			}
			if h.taken > 0 {
				taken = append(taken, h)
			}
		}
	}
	return taken
}

func (s *restocking) lower(job Instance, h holding) error {
	left := h.taken
	for _, row := range h.rows {
		count, lowered := s.counts[row.Row] // by another job
		if !lowered {
			count = *row.Count
		}
		if part := min(left, count); part > 0 {
			s.counts[row.Row], left = count-part, left-part
		}
	}
	place := fmt.Sprintf("row %d (%s)", h.rows[0].Row, strings.TrimSpace(words.Excerpt(h.Label)+" "+job.FormatSize(h.Length, h.Width)))
	if left > 0 {
		return fmt.Errorf("%s has %d left, and the plan takes %d; correct the count, or solve the order again with this rack",
			place, h.taken-left, h.taken)
	}
	if h.now() != h.planned {
		s.warn("%s had %d when the plan was made, and %d now; check that the plan was not applied before", place, h.planned, h.now())
	}
	return nil
}

func (s *restocking) addOffcuts(c Cutting, share share, label string) {
	unit := string(c.Job.Unit)
	row := cutlist.StockRow{Part: cutlist.Part{
		Label: label, Material: share.material, Thickness: measure.Measure{Value: int64(share.thickness), Unit: unit},
	}}
	if i := slices.IndexFunc(share.rows, func(row rackRow) bool { return row.names != nil }); i >= 0 {
		row.Row = share.rows[i].Row
	}
	// The new rows must go with the job's other rows, or if there are none, with the stock that it was cut from.
	hasPrice := func(row rackRow) bool { return row.Price.Given() }
	if slices.ContainsFunc(share.rows, hasPrice) ||
		len(share.rows) == 0 && (c.Job.Supply()[0].Price.Given() || slices.ContainsFunc(s.rack.rows, hasPrice)) {
		row.Price, _ = ParseAmount("0")
	}
	for _, size := range slices.SortedFunc(maps.Keys(c.Offcuts), func(a, b Size) int {
		return cmp.Or(cmp.Compare(b.Length, a.Length), cmp.Compare(b.Width, a.Width))
	}) {
		row.Length, row.Width = measure.Measure{Value: int64(size.Length), Unit: unit}, measure.Measure{Value: int64(size.Width), Unit: unit}
		if row.Count = new(c.Offcuts[size]); *row.Count > 0 {
			s.added, s.owners = append(s.added, row), append(s.owners, c.Job)
		}
	}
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
		got := row.size().in(job.Unit)
		const rounding = 100 // a conversion loses far less than one part in as many
		near := func(got Length, want int64) bool { return got <= Length(want) && got >= Length(want-want/rounding) }
		suits := len((&Rack{rows: []rackRow{row}}).shareOf(job).rows) == 1
		if !suits || !sameCount(row.Count, want.Count) || !near(got.Length, want.Length.Value) || !near(got.Width, want.Width.Value) {
			return errLayout
		}
	}
	return nil
}

func sameCount(a, b *int) bool { return a == b || a != nil && b != nil && *a == *b }

func (s *restocking) warn(format string, args ...any) {
	s.notes = append(s.notes, newNote(s.rack.errorf(format, args...), true))
}

package instances

import (
	"fmt"
	"slices"

	"sawfront/instances/internal/words"
)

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
		if k := key(row.stock(c.Job)); row.Count != nil {
			rowsOf[k] = append(rowsOf[k], row)
		}
	}
	for i, stock := range c.Job.Stocks {
		if stock.Count != nil {
			stocksOf[key(stock)] = append(stocksOf[key(stock)], i)
		}
	}
	for i, stock := range c.Job.Supply() {
		h, alike := holding{Stock: stock, rows: rowsOf[key(stock)]}, stocksOf[key(stock)]
		typed := max(0, len(alike)-len(h.rows))
		if at := slices.Index(alike, i); at < typed && c.Taken[i] > 0 {
			s.noteUnheld(c, i, rows)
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

// noteUnheld says why no count is lowered for a stock that the plan takes from. A row with no limit has none to lower.
func (s *restocking) noteUnheld(c Cutting, index int, rows []rackRow) {
	job, stock := c.Job, c.Job.Supply()[index]
	unheld := fmt.Sprintf("no count is lowered for %d of %s", c.Taken[index], job.stockTitle(stock))
	if job.Material != "" {
		unheld += " in " + words.Quote(job.Title())
	}
	sameSize := slices.DeleteFunc(slices.Clone(rows), func(row rackRow) bool { return row.stock(job).Size != stock.Size })
	unlimited := func(row rackRow) bool { return row.Count == nil && row.Label == stock.Label }
	unplanned := slices.IndexFunc(sameSize, func(row rackRow) bool {
		return row.Count != nil && !row.isEmpty() && !slices.ContainsFunc(job.Stocks, func(planned Stock) bool {
			return planned.Count != nil && planned.Label == row.Label && planned.Size == stock.Size
		})
	})
	wasRacked := stock.Count != nil || stock.Label != "" // and not typed as a size to buy
	switch {
	case slices.ContainsFunc(sameSize, unlimited):
	case unplanned >= 0:
		s.note(true, "%s; row %d has that size, but the plan was not made with it, so lower it by hand if it was cut", unheld, sameSize[unplanned].Row)
	case len(rows) == 0 && len(s.rack.rows) > 0:
		s.note(true, "%s, since no row suits the material; %s", unheld, s.rack.contents())
	default:
		s.note(wasRacked, "%s, which is not from this rack", unheld)
	}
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
	place := fmt.Sprintf("row %d (%s)", h.rows[0].Row, job.stockTitle(h.Stock))
	if left > 0 {
		return fmt.Errorf("%s has %d left, and the plan takes %d; correct the count, or solve the order again with this rack",
			place, h.taken-left, h.taken)
	}
	if h.now() < h.planned {
		s.note(true, "%s had %d when the plan was made, and has %d before this one is taken off; check that other orders took the rest", place, h.planned, h.now())
	}
	return nil
}

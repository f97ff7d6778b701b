package pricing

import (
	"math"
	"slices"
)

// The cells of a table's row, and of a whole table. They keep time and memory independent of the
// resolution of sizes.
const fewestCells, mostCells, mostTableCells = 256, 4096, 1 << 20

// table bounds a family of knapsacks from above by dynamic programming on a coarse grid.
// Sizes are rounded down to whole cells, so whatever really fits also fits here.
type table struct {
	values []float64
	width  int
	shift  uint // a cell is 2^shift units long
}

// reset makes room for the rows 0 to last, of which the last is empty.
func (t *table) reset(last int, room int64, cells int) {
	for t.shift = 0; room>>t.shift >= int64(cells); {
		t.shift++
	}
	t.width = int(room>>t.shift) + 1
	t.values = slices.Grow(t.values[:0], (last+1)*t.width)[:(last+1)*t.width]
	clear(t.values[last*t.width:])
}

func (t *table) at(row int, room int64) float64 { return t.values[row*t.width+int(room>>t.shift)] }

func (t *table) cell(row, cell int) float64 { return t.values[row*t.width+cell] }

// copies returns how many of its own good a row's cell holds.
func (t *table) copies(row, cell int, size int64, value float64) int64 {
	for count := int64(0); int(count*size>>t.shift) <= cell; count++ {
		if t.cell(row+1, cell-int(count*size>>t.shift))+float64(count)*value >= t.cell(row, cell)*(1-slack) {
			return count
		}
	}
	return int64(cell) << t.shift / size // bundles were rounded on their own, and held a little more
}

// addRow makes a row from the one below it and some copies of one more good. It returns the steps taken.
func (t *table) addRow(j int, size int64, value float64, copies int64) (steps int64) {
	row := t.values[j*t.width : (j+1)*t.width]
	copy(row, t.values[(j+1)*t.width:])
	// Bundles of 1, 2, 4, ... copies add up to every count.
	for bundle := int64(1); copies > 0; bundle *= 2 {
		bundle = min(bundle, copies)
		copies -= bundle
		cells, gain := int(bundle*size>>t.shift), float64(bundle)*value
		if cells < len(row) {
			to := row[cells:]
			from := row[:len(to)]
			for w := len(to) - 1; w >= 0; w-- {
				to[w] = larger(to[w], from[w]+gain)
			}
		}
		steps += int64(len(row)) / 3
	}
	return steps
}

// larger is max for values that are not negative. Their bits have the same order, and compare without a branch.
func larger(a, b float64) float64 {
	return math.Float64frombits(max(math.Float64bits(a), math.Float64bits(b)))
}

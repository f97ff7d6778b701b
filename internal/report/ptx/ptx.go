// Package ptx writes plans in Pattern Exchange, the format from which beam saws take their patterns.
//
// It writes the full dialect of Magi-Cut, in which every trim and every piece of waste has a row, so that the
// rows and their kerfs add up to the board exactly. The files are checked by arithmetic, and have run on no saw.
package ptx

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
)

const (
	version    = "1.14"
	job        = 1 // the whole order is one job
	optimised  = 1 // a job's status
	topLeft    = 0 // the origin
	trimsFirst = 1 // the fixed trim comes before the waste
)

// Write writes verified plans for panels, all in one unit, as one job. What is past a limit of the format is
// written as it is, and named in a warning.
func Write(w io.Writer, title string, batches []shop.Batch) (warnings []string, err error) {
	f := newFile(batches[0].Instance.Unit)
	f.add(header, version, f.text(title, mostTitle), flag(f.unit == instances.Inches), topLeft, trimsFirst)
	f.add(jobs, job, f.text(title, mostCode), f.text(title, mostCode), "", "", "", optimised)
	for _, c := range batches {
		f.reserveNames(c.Instance)
	}
	for _, c := range batches {
		m := material{file: f, Batch: c, index: f.next(materials), firstPart: f.next(partsReq)}
		m.addMaterial()
		m.addParts()
		m.addPatterns(m.addBoards())
	}
	for kind, most := range mostRecords {
		if most > 0 && len(f.records[kind]) > most {
			f.warn(names[kind], "PTX allows %d %s records, and the file has %d; export one material at a time", most, names[kind], len(f.records[kind]))
		}
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return f.warnings, out.WriteAll(slices.Concat(f.records[header], f.records[jobs], f.records[partsReq], f.records[partsInf],
		f.records[boards], f.records[materials], f.records[offcuts], f.body))
}

func (f *file) reserveNames(in instances.Instance) {
	f.reserve(materials, cmp.Or(in.Material, in.Name))
	for _, stock := range in.Stocks {
		f.reserve(boards, stock.Label)
	}
	for _, item := range in.Items {
		f.reserve(partsReq, item.Label)
		for _, band := range item.Edges {
			f.reserve(partsInf, band)
		}
	}
}

// material writes the records of one material.
type material struct {
	*file
	shop.Batch
	index, firstPart int
	code             string
}

func (m *material) addMaterial() {
	in, thickness := m.Instance, ""
	if in.Thickness > 0 {
		thickness = m.size(in.Thickness)
	}
	if 0 < in.Trim && in.Trim < in.Kerf {
		m.warn("trim", "the trim is less than the kerf, which PTX writes as a trim of negative size; check that the saw takes it")
	}
	m.code = m.distinct(materials, cmp.Or(in.Material, in.Name), fmt.Sprint("M", m.index))
	kerf, trim, none := m.size(in.Kerf), m.size(in.Trim), m.size(0)
	phases := int(cmp.Or(in.Stages, instances.TwoStages)) + 1 // the last trims a piece to size
	turns := in.FirstCut == instances.AlongWidth || in.FirstCut == instances.AnyWay
	m.add(materials, job, m.index, m.code, m.text(in.Title(), mostCode), thickness, m.quantity(in.StackLimit()),
		kerf, kerf, trim, trim, trim, trim, none, none, none, phases, flag(false), flag(turns), flag(false))
}

func (m *material) addParts() {
	for i, made := range m.Plan.Made(m.Instance) {
		item, part := m.Instance.Items[i], m.firstPart+i
		m.add(partsReq, job, part, m.distinct(partsReq, item.Label, shop.Letter(i)), m.index, m.size(item.Length), m.size(item.Width),
			m.quantity(item.Demand), made-item.Demand, 0, flag(item.Fixed), m.quantity(made))
		e := shop.EdgesOf(item, item.Length, item.Width)
		m.add(partsInf, job, part, m.text(item.Label, mostLabel), 1, "", "", m.text(m.Instance.Name, mostLabel),
			m.band(e.Bottom), m.band(e.Top), m.band(e.Left), m.band(e.Right))
	}
}

// addBoards returns the board's index for each stock. It lists all that are on hand, so the file is the whole order.
func (m *material) addBoards() []int {
	taken := m.Plan.Taken(m.Instance)
	indexes := make([]int, len(taken))
	for s, stock := range m.Instance.Supply() {
		onHand, limited := stock.OnHand()
		if !limited {
			onHand = max(mostQuantity, taken[s])
		}
		if onHand == 0 {
			continue
		}
		indexes[s] = m.next(boards)
		code := m.distinct(boards, stock.Label, fmt.Sprintf("%s/%02d", m.code, s+1))
		m.add(boards, job, indexes[s], code, m.index, m.size(stock.Length), m.size(stock.Width),
			m.quantity(onHand), m.quantity(taken[s]), m.costPerArea(stock), "", "", "", "", flag(m.Instance.IsOffcut(stock)))
	}
	return indexes
}

// costPerArea returns a stock's price for a square metre or foot, and nothing if it has none.
func (m *material) costPerArea(stock instances.Stock) string {
	if !stock.Price.Given() {
		return ""
	}
	side := 1000 / float64(m.factor)
	if m.unit == instances.Inches {
		side = 12
	}
	return fmt.Sprintf("%.3f", stock.Price.Float()/(stock.Length.Float()/side)/(stock.Width.Float()/side))
}

func flag(set bool) int {
	if set {
		return 1
	}
	return 0
}

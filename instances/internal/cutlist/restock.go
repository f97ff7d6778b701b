package cutlist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
)

// Edit returns what gives some rows new counts, by their numbers, and adds others below the last.
// An added row whose Row is that of one in the rack spells its material as that one does.
// A column that the added rows need, and the rack lacks, comes after the others.
func (r *Rack) Edit(counts map[int]int, added []StockRow) grid.Edit {
	e := editor{Rack: r, extra: map[Role]int{}}
	e.edit = grid.Edit{Changed: map[int]grid.Values{}, Below: r.header.Number}
	if len(r.Rows) > 0 {
		e.edit.Below = r.Rows[len(r.Rows)-1].Row
	} else if last := r.table.Rows[len(r.table.Rows)-1]; len(r.body) == 0 {
		e.edit.Below = last.Number // a header of two rows
	}
	for row, count := range counts {
		e.edit.Changed[row] = grid.Values{r.column(Quantity): e.number(strconv.Itoa(count))}
	}
	for _, row := range added {
		e.edit.Added = append(e.edit.Added, e.values(row))
	}
	return e.edit
}

type editor struct {
	*Rack
	edit  grid.Edit
	extra map[Role]int // the columns added
}

func (e *editor) values(row StockRow) grid.Values {
	values := grid.Values{}
	if e.has(Size) {
		var sides [3]string
		at := e.headings[e.column(Size)].places()
		for i, m := range []measure.Measure{row.Length, row.Width, row.Thickness} {
			if m.Value > 0 && (i < 2 || len(e.headings[e.column(Size)].order) == len(sides)) {
				sides[at[i]] = e.side(Size, m).Text
			}
		}
		values[e.column(Size)] = grid.Value{Text: strings.Join(slices.DeleteFunc(sides[:], func(side string) bool { return side == "" }), " x ")}
	} else {
		values[e.column(Length)] = e.side(Length, row.Length)
		if row.Width.Value > 0 {
			values[e.need(Width)] = e.side(Width, row.Width)
		}
	}
	values[e.need(Quantity)] = e.number(strconv.Itoa(*row.Count))
	if row.Price.Given() {
		values[e.need(price)] = e.number(row.Price.String())
	}
	e.name(values, row)
	if row.Thickness.Value > 0 {
		values[e.need(Thickness)] = e.side(Thickness, row.Thickness)
	}
	values[e.need(Label)] = grid.Value{Text: row.Label}
	if e.has(Enabled) {
		values[e.column(Enabled)] = grid.Value{Text: "yes"}
	}
	return values
}

// name fills in the material.
func (e *editor) name(values grid.Values, row StockRow) {
	name := row.Material
	if i := slices.IndexFunc(e.records, func(rec record) bool { return rec.Number == row.Row }); i >= 0 && !e.isBarOfSection(e.records[i]) {
		model := e.records[i]
		if name = model.material; e.cell(model.Row, Material) != "" {
			name = ""
		}
		for _, from := range e.materials.withEveryColumn().sources {
			values[from.column] = grid.Value{Text: nameIn(model.Row, from.column)}
		}
	}
	if name != "" {
		values[e.need(Material)] = grid.Value{Text: name}
	}
}

// need returns a role's column, which it adds if there is none.
func (e *editor) need(role Role) int {
	if e.has(role) {
		return e.column(role)
	}
	if _, added := e.extra[role]; !added {
		if len(e.extra) == 0 {
			e.edit.Changed[e.header.Number] = grid.Values{}
		}
		e.extra[role] = len(e.headings) + len(e.extra)
		e.edit.Changed[e.header.Number][e.extra[role]] = grid.Value{Text: e.nameOf(role)}
	}
	return e.extra[role]
}

// side writes a size in its column's unit. Where only the cells name the rack's unit, so does this one.
func (e *editor) side(role Role, m measure.Measure) grid.Value {
	stated := e.statedUnit(record{}, role)
	unit := stated
	if stated == measure.Feet {
		unit = "in"
	} else if len(e.Rows) > 0 {
		unit = cmp.Or(stated, e.Rows[0].Length.Unit)
	}
	if value := m.In(unit, measure.Down); value != m.Value {
		m.Value = shortened(value, unit)
	}
	value := e.number(plainNumber(m))
	if unit != stated {
		return grid.Value{Text: value.Text + " " + unit}
	}
	return value
}

// shortened drops the decimals of a converted size that nobody measures. An offcut may be a little larger than its
// row says, but never smaller.
func shortened(value int64, unit string) int64 {
	const finest, parts = measure.One / 10_000, 500 // a thickness must stay the same to one part in as many
	step := measure.Measure{Value: measure.One / 10, Unit: "mm"}.In(unit, measure.Down)
	if unit == "in" || value < parts*step {
		step = finest
	}
	return value - value%step
}

// number writes a number with the rack's decimal mark, and so that it cannot be taken for thousands.
func (e *editor) number(text string) grid.Value {
	if mark, proven := measure.Evidence(text); mark == measure.Point && !proven {
		text += "0"
	}
	if e.table.Separator != 0 && (e.mark == measure.Comma || e.mark == measure.Unknown && e.table.Separator == ';') {
		text = strings.Replace(text, ".", ",", 1)
	}
	return grid.Value{Text: text, Number: true}
}

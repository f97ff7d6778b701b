package instances

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/cutlist"
	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// fromTable makes a job of each material and thickness in a cut list.
func (r *reading) fromTable(table grid.Table) ([]Instance, error) {
	list, err := cutlist.Read(table, r.table)
	if err != nil {
		return nil, err
	}
	r.tellAll(list.Notes)
	r.takeStock(list.Stock)
	if r.settings.sawHeight != nil && r.settings.thickness == nil {
		r.thicknessFromNames(list.Parts)
	}
	unit, err := r.unitOf(list.Parts)
	if err != nil {
		return nil, err
	}
	jobs, err := groupByMaterial(list.Parts, Instance{Name: r.orderName(), Unit: unit, Fractions: hasFractions(list.Parts, unit)})
	if err != nil {
		return nil, err
	}
	for j, in := range jobs {
		jobs[j].SawSizes = list.SawSizes && in.hasBands()
	}
	r.checkGroups(jobs)
	return jobs, nil
}

// takeStock adds rows of the order's own file to the stock that its jobs choose from.
func (r *reading) takeStock(rows []cutlist.StockRow) {
	if len(rows) == 0 {
		return
	}
	rack := cmp.Or(r.settings.rack, &Rack{file: cmp.Or(r.file, "the list")})
	if err := rack.add(rows); err != nil {
		r.warn("the list's own stock is not used: %v", err)
		rack = nil
	}
	r.settings.rack = rack
}

var thicknessInName = regexp.MustCompile(`(?i)(x ?|× ?)?(\d[\d.,/-]*(?: \d+/\d+)?) ?(mm\b|in\b|")`)

// thicknessFromNames finds the 18 of "MDF 18mm" for panels whose list gives no thickness.
func (r *reading) thicknessFromNames(parts []cutlist.Part) {
	found := map[string]measure.Measure{}
	for i, part := range parts {
		if part.Thickness.Value > 0 || part.Width.Value == 0 {
			continue
		}
		thickness, seen := found[part.Material]
		if !seen {
			if sizes := thicknessInName.FindAllStringSubmatch(part.Material, 2); len(sizes) == 1 && sizes[0][1] == "" {
				if m, err := parseTyped(sizes[0][0], ""); err == nil {
					thickness = m
					r.note("took the thickness %s from the name %s", sizes[0][0], words.Quote(part.Material))
				}
			}
			found[part.Material] = thickness
		}
		parts[i].Thickness = thickness
	}
}

// unitOf returns one unit for all materials: that of the sides, or millimetres, which hold all others exactly.
func (r *reading) unitOf(parts []cutlist.Part) (Unit, error) {
	if unit := parts[0].Length.Unit; unit != "" {
		if slices.ContainsFunc(parts, func(p cutlist.Part) bool { return p.Length.Unit != unit || cmp.Or(p.Width.Unit, unit) != unit }) {
			return Millimetres, nil
		}
		return Unit(unit), nil
	}
	var all Instance
	s := r.settings
	for _, part := range parts {
		all.Items = append(all.Items, itemOf(part, ""))
		if part.Thickness.Unit != "" && s.thickness == nil {
			s.thickness = &part.Thickness
		}
	}
	return s.unitFor(all)
}

func hasFractions(parts []cutlist.Part, unit Unit) bool {
	return unit == Inches && slices.ContainsFunc(parts, func(p cutlist.Part) bool {
		return p.Length.Fraction || p.Width.Fraction || p.Thickness.Fraction
	})
}

func itemOf(part cutlist.Part, unit Unit) Item {
	return Item{
		Label:  part.Label,
		Length: Length(part.Length.In(string(unit), measure.Up)),
		Width:  Length(part.Width.In(string(unit), measure.Up)),
		Demand: part.Quantity,
		Fixed:  part.Fixed,
		Edges:  part.Edges,
		row:    part.Row,
	}
}

// groupByMaterial returns copies of blank, each with the parts that may share a stack.
func groupByMaterial(parts []cutlist.Part, blank Instance) ([]Instance, error) {
	type stock struct {
		material  string
		thickness Length
	}
	var jobs []Instance
	index := map[stock]int{}
	for _, part := range parts {
		key := stock{words.Fold(part.Material), Length(part.Thickness.In(string(blank.Unit), measure.Down))}
		j, seen := index[key]
		if !seen {
			if j = len(jobs); j == maxJobs {
				return nil, errTooManyJobs
			}
			index[key], jobs = j, append(jobs, blank)
			jobs[j].Material, jobs[j].Thickness = part.Material, key.thickness
		}
		jobs[j].Items = append(jobs[j].Items, itemOf(part, blank.Unit))
	}
	for _, in := range jobs {
		if i := slices.IndexFunc(in.Items, func(item Item) bool { return item.Width == 0 }); i >= 0 && in.hasWidths() {
			label := cmp.Or(words.Excerpt(in.Items[i].Label), "the part")
			return nil, &cutlist.RowError{
				Row:    in.Items[i].row,
				Reason: errors.New(label + " has no width, unlike other parts of its material; fill it in, or delete the row"),
			}
		}
	}
	return jobs, nil
}

// checkGroups warns of rows that became a job of their own because a cell was left blank.
func (r *reading) checkGroups(jobs []Instance) {
	if len(jobs) == 1 {
		return
	}
	r.note("%d materials, each a job of its own: %s", len(jobs), titles(jobs))
	for _, in := range jobs {
		var lacks string
		switch {
		case in.Material == "" && slices.ContainsFunc(jobs, func(other Instance) bool { return other.Material != "" }):
			lacks = "material"
		case in.Thickness == 0 && slices.ContainsFunc(jobs, func(other Instance) bool {
			return other.Thickness > 0 && strings.EqualFold(other.Material, in.Material)
		}):
			lacks = "thickness"
		default:
			continue
		}
		rows := make([]string, len(in.Items))
		for i, item := range in.Items {
			rows[i] = strconv.Itoa(item.row)
		}
		r.warn("%s: no %s where other rows have one, so planned apart; fill it in", cutlist.Rows(rows), lacks)
	}
}

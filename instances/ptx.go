package instances

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sawfront/instances/internal/words"
)

// Prior is the plan that a file came with for one material, as far as it takes to compare it. It is not verified.
type Prior struct {
	Material string  // as in the job
	Boards   []Stock // each with the Count that it cuts
	Cycles   int
}

// ptxMaterial is one job of the order while it is read.
type ptxMaterial struct {
	Instance
	record     ptxRecord
	allowances []int // of surplus, for the parts that state one
	prior      Prior
	unmade     []string // the parts of which the file's patterns yield too few
}

// ptxReading reads Pattern Exchange, which cabinet software writes for beam saws.
type ptxReading struct {
	*reading
	*ptxFile
	unit      Unit
	materials ptxIndex[*ptxMaterial]
	listed    []*ptxMaterial
}

func (r *reading) fromPTX(content string) ([]Instance, error) {
	file, err := splitPTX(content)
	if err != nil {
		return nil, err
	}
	if len(file.records["MATERIALS"]) > maxJobs {
		return nil, errTooManyJobs
	}
	p := ptxReading{reading: r, ptxFile: file, unit: Millimetres, materials: newPTXIndex[*ptxMaterial]("MATERIALS")}
	p.readMaterials()
	p.readParts()
	p.readPatterns(p.readBoards())
	if p.fault != nil {
		return nil, p.fault
	}
	p.listed = slices.DeleteFunc(p.listed, func(m *ptxMaterial) bool { return len(m.Items) == 0 })
	if len(p.listed) == 0 {
		return nil, errors.New("it is PTX, but has no PARTS_REQ record with a quantity")
	}
	var jobs []Instance
	for _, m := range p.listed {
		p.settleSurplus(m)
		p.settleStock(m)
		m.SawSizes = true // also of parts that get their bands later
		if jobs = append(jobs, m.Instance); m.prior.Cycles == 0 {
			continue
		}
		if r.priors = append(r.priors, m.prior); len(m.unmade) > 0 {
			p.warn("%s: the file's own patterns make too few of %s, so they look better beside the front than they are",
				words.Excerpt(m.Material), words.List(m.unmade))
		}
	}
	p.noteRules()
	p.noteUnread()
	return jobs, nil
}

func (p *ptxReading) readMaterials() {
	names := map[int]string{}
	for _, header := range p.records["HEADER"] {
		switch header.number(3, "unit") {
		case 0:
		case 1:
			p.unit = Inches
		default:
			header.fail("has the unit %s; it must be 0 for millimetres or 1 for inches", header.text(3))
		}
	}
	for _, job := range p.records["JOBS"] {
		names[job.number(1, "job index")] = job.text(2)
	}
	codes := map[string]bool{}
	for _, r := range p.records["MATERIALS"] {
		m := &ptxMaterial{record: r, Instance: Instance{
			Name: cmp.Or(names[r.key(2).job], p.orderName()), Material: cmp.Or(r.text(3), "material "+r.text(2)), Unit: p.unit,
			Thickness: r.decimal(5, "thickness"), Capacity: Capacity(r.number(6, "book height")),
			Kerf: slices.Max(ptxSizes(r, 7, 8, "kerf")), Trim: slices.Max(ptxSizes(r, 9, 12, "trim")),
		}}
		if codes[words.Fold(m.Material)] { // jobs are planned apart, so their materials need names of their own
			m.Material += fmt.Sprintf(" (%s.%s)", r.text(1), r.text(2))
		}
		codes[words.Fold(m.Material)], m.prior.Material = true, m.Material
		if r.number(16, "deepest phase") > int(ThreeStages) { // the last phase only trims
			m.Stages = ThreeStages
		}
		if r.number(18, "rule for turning") > 0 {
			m.FirstCut = AnyWay
		}
		p.materials.put(r, m)
		p.listed = append(p.listed, m)
	}
}

func ptxSizes(r ptxRecord, first, last int, name string) (sizes []Length) {
	for field := first; field <= last; field++ {
		if r.text(field) != "" || field == first {
			sizes = append(sizes, r.decimal(field, name))
		}
	}
	return sizes
}

func (p *ptxReading) readParts() {
	info, seen := newPTXIndex[ptxRecord]("PARTS_INF"), newPTXIndex[bool]("PARTS_REQ")
	for _, r := range p.records["PARTS_INF"] {
		info.put(r, r)
	}
	var none, across, short []string
	for _, r := range p.records["PARTS_REQ"] {
		seen.put(r, true)
		m, found := p.materials.get(r, 4)
		more, size := info.byKey[r.key(2)], r.size()
		item := Item{Label: ptxLabel(r.text(3), more.text(3)), Length: size.Length, Width: size.Width, Demand: r.number(7, "quantity"), row: r.row}
		// PTX has the bottom, the top, the left and the right, with the part's length from left to right.
		if item.Edges = [4]string{more.text(8), more.text(9), more.text(10), more.text(11)}; size.Length < size.Width {
			item.Edges = [4]string{more.text(11), more.text(10), more.text(8), more.text(9)}
		}
		name := words.Quote(item.Label)
		switch grain := r.number(10, "grain"); grain {
		case 0, 1:
			item.Fixed = grain == 1
		case 2:
			item.Fixed, item.Length, item.Width, across = true, item.Width, item.Length, append(across, name)
		default:
			r.fail("has the grain %d; it must be 0, 1 or 2", grain)
		}
		if r.number(9, "allowed shortage") > 0 {
			short = append(short, name)
		}
		if found && r.text(11) != "" && r.number(11, "quantity produced") < item.Demand {
			m.unmade = append(m.unmade, name)
		}
		switch {
		case !found:
		case item.Demand == 0:
			none = append(none, name)
		case r.text(8) == "":
			m.Items = append(m.Items, item)
		default:
			m.Items, m.allowances = append(m.Items, item), append(m.allowances, r.number(8, "allowed surplus"))
		}
	}
	if len(none) > 0 {
		p.warn("left out %s, with no quantity", words.List(none))
	}
	if len(across) > 0 {
		p.note("length and width are swapped for %s, whose length lies across the grain", words.List(across))
	}
	if len(short) > 0 {
		p.note("the file lets %s fall short, but every piece is planned", words.List(short))
	}
}

// ptxLabel joins a part's code and its description, unless the code only repeats the start of that.
func ptxLabel(code, description string) string {
	if stem, _, _ := strings.Cut(code, "~"); description != "" && strings.HasPrefix(words.Fold(description), words.Fold(stem)) {
		return description
	}
	return strings.TrimSpace(code + " " + description)
}

// settleSurplus takes the strictest of the parts' allowances, since a job has one for all.
func (p *ptxReading) settleSurplus(m *ptxMaterial) {
	if len(m.allowances) == 0 {
		return
	}
	least := slices.Min(m.allowances)
	if m.MaxSurplus = (&Surplus{Amount: least}); slices.Max(m.allowances) > least {
		p.note("%s: the parts allow from %d to %d surplus pieces, and %[2]d holds for all",
			words.Excerpt(m.Material), least, slices.Max(m.allowances))
	}
}

// noteRules says which of the saw's rules were taken over, and which have no equal in a job.
func (p *ptxReading) noteRules() {
	differ := func(sizes []Length) bool { return slices.Min(sizes) != slices.Max(sizes) }
	for _, rule := range []struct {
		text  string
		holds func(*ptxMaterial) bool
	}{
		{"planned in three stages, since the file allows a fourth phase", func(m *ptxMaterial) bool { return m.Stages == ThreeStages }},
		{"a piece narrower than its strip takes a recut, though the file allows none", func(m *ptxMaterial) bool {
			return slices.Contains([]int{1, 2}, m.record.number(16, "deepest phase"))
		}},
		{"strips may run either way, since the file lets boards turn", func(m *ptxMaterial) bool { return m.FirstCut == AnyWay }},
		{"the wider of the two kerfs holds for all cuts", func(m *ptxMaterial) bool { return differ(ptxSizes(m.record, 7, 8, "kerf")) }},
		{"the widest trim holds at every edge", func(m *ptxMaterial) bool { return differ(ptxSizes(m.record, 9, 12, "trim")) }},
		{"no trim is allowed for at head cuts and recuts, though the file has one", func(m *ptxMaterial) bool {
			return slices.Max(ptxSizes(m.record, 13, 15, "trim")) > 0
		}},
	} {
		var names []string
		for _, m := range p.listed {
			if rule.holds(m) {
				names = append(names, words.Excerpt(m.Material))
			}
		}
		if len(names) > 0 {
			p.note("%s: %s", words.List(names), rule.text)
		}
	}
}

func (p *ptxReading) noteUnread() {
	read := []string{"HEADER", "JOBS", "MATERIALS", "PARTS_REQ", "PARTS_INF", "BOARDS", "PATTERNS", "CUTS"}
	known := []string{"NOTES", "PARTS_UDI", "PARTS_DST", "OFFCUTS", "VECTORS", "PTN_UDI"}
	var lost, strange []string
	for _, kind := range p.kinds {
		switch {
		case slices.Contains(known, kind):
			lost = append(lost, kind)
		case !slices.Contains(read, kind):
			strange = append(strange, fmt.Sprintf("%s from row %d", words.Quote(kind), p.records[kind][0].row))
		}
	}
	if slices.ContainsFunc(p.listed, func(m *ptxMaterial) bool {
		return m.record.text(4) != "" && !strings.HasPrefix(words.Fold(m.record.text(4)), words.Fold(m.Material))
	}) {
		lost = append(lost, "the materials' descriptions")
	}
	if len(p.records["PARTS_INF"]) > 0 {
		lost = append(lost, "PARTS_INF but for descriptions and edges")
	}
	if len(p.records["PATTERNS"]) > 0 {
		lost = append(lost, "the patterns but for their boards and cycles")
	}
	if len(lost) > 0 {
		p.note("not kept from the PTX: %s", strings.Join(lost, ", "))
	}
	if len(strange) > 0 {
		p.warn("left out records that PTX does not have: %s", words.List(strange))
	}
}

package desk

import (
	"cmp"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/store"
)

// An Order is what a desk opens: a job for each material, or for each material and capacity of a saved what-if.
type Order struct {
	store.Origin
	Jobs []*Job

	Source    store.Source // how it was read; zero if it has no file
	Notes     []instances.Note
	NotesSeen bool

	excerpt  string  // the one material that was read from an order's file, if one was named
	recovery string  // the recovery file that it came from, until its work is saved or given up
	known    version // of the file that was last read or written

	// capacity is the one that the source asks of materials that have several. The order is opened or solved at it.
	capacity *instances.Capacity
}

// Note adds the notes that the order does not have yet, as not seen.
func (o *Order) Note(notes []instances.Note) {
	for _, note := range notes {
		if !slices.ContainsFunc(o.Notes, func(known instances.Note) bool { return known.Text == note.Text }) {
			o.Notes, o.NotesSeen = append(o.Notes, note), false
		}
	}
}

func note(warning bool, format string, args ...any) instances.Note {
	cause := remedy.Errorf(format, args...)
	return instances.Note{Text: cause.Error(), Warning: warning, Cause: cause}
}

// first returns the job to open on: of those that were asked for, one that is being cut, or else the first at the
// capacity that was asked for, or else the first.
func (o *Order) first() *Job {
	rank := func(j *Job) int {
		return slices.Index([]bool{j.cutting.Underway(), o.capacity != nil && j.isAt(*o.capacity), true}, true)
	}
	return slices.MinFunc(o.Asked(), func(a, b *Job) int { return rank(a) - rank(b) })
}

// Asked returns the jobs of the material that the source named, or all if it named none.
func (o *Order) Asked() []*Job {
	return slices.DeleteFunc(slices.Clone(o.Jobs), func(j *Job) bool { return j.aside })
}

// work is what a planner or an operator puts into a job. Settings are not work: trying them is the point.
type work struct {
	items  []instances.Item
	stocks []instances.Stock // none until they are edited by hand: a rack has its own file
	place  place
}

// place is where the operator goes on after a break. It is zero if nothing or everything is cut.
type place struct {
	cutting *Cutting
	cycle   int
}

func (j *Job) work() work {
	w := work{items: j.settings.Instance.Items}
	if j.stockTyped {
		w.stocks = j.settings.Instance.Supply()
	}
	if j.cutting.Underway() {
		w.place = place{j.cutting, j.cutting.cycle}
	}
	return w
}

// Unsaved names the work that giving up the order would lose, or is empty.
func (o *Order) Unsaved() string {
	var lost []string
	if o.recovery != "" {
		lost = append(lost, "what was recovered")
	}
	if slices.ContainsFunc(o.Jobs, func(j *Job) bool { return !slices.Equal(j.work().items, j.saved.items) }) {
		lost = append(lost, "the changes to its parts")
	}
	if slices.ContainsFunc(o.Jobs, func(j *Job) bool { return !reflect.DeepEqual(j.work().stocks, j.saved.stocks) }) {
		lost = append(lost, "the changes to its stock")
	}
	if slices.ContainsFunc(o.Jobs, func(j *Job) bool { return j.work().place != j.saved.place }) {
		lost = append(lost, "the operator's place")
	}
	return strings.Join(lost, " and ")
}

// resultSuffix keeps a result's name apart from that of its order.
const resultSuffix = "-result"

// stem returns what the names of the order's files start with.
func (o *Order) stem() string {
	if o.Path == "" {
		return fileWord(o.Name)
	}
	return strings.TrimSuffix(strings.TrimSuffix(o.Path, filepath.Ext(o.Path)), resultSuffix)
}

// orderPath returns a name for the order. That of an excerpt spares the file that has the other materials.
func (o *Order) orderPath() string {
	if o.excerpt != "" {
		return o.stem() + "-" + fileWord(o.excerpt) + ".json"
	}
	return o.stem() + ".json"
}

// Stem returns what the names of one job's files start with, or for nil those of the whole order.
func (o *Order) Stem(j *Job) string {
	if j == nil || len(o.Jobs) == 1 {
		return o.stem()
	}
	return o.stem() + "-" + fileWord(j.Instance().Title())
}

// fileWord turns a name into a part of a file's name: "MDF, 18 mm" becomes "mdf-18-mm".
func fileWord(name string) string {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(words, "-"), "order")
}

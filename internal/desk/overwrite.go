package desk

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// A ClashError is a file that a result or an order is not written over without the planner's word.
// Unless it has changed, it matches fs.ErrExist.
type ClashError struct {
	Path    string
	Changed bool     // since it was opened, so that it may hold newer work
	Kept    []string // its other materials, if they would stay
	Lost    []string // its materials and capacities that would not
}

func (c *ClashError) Error() string { return fmt.Sprintf("cannot write %s: %v", c.Path, c.Unwrap()) }

func (c *ClashError) Unwrap() error {
	if c.Changed {
		return store.ErrChanged
	}
	return fs.ErrExist
}

// A version is one content of a file.
type version struct {
	digest store.Digest
	jobs   []store.Job // as they are to be written back
	order  bool        // the file is an order, so its jobs may have been picked and changed by the options
}

// remember notes what one of the order's files holds, having read or written it. The path of a stream is empty.
func (o *Order) remember(path string, v version) {
	o.known = v
	if path != "" {
		digests := map[string]store.Digest{} // a draft may be reading the old ones
		maps.Copy(digests, o.Digests)
		digests[absolute(path)] = v.digest
		o.Digests = digests
	}
}

// knows reports whether a file, under whichever name, is one of the order's own, and whether with some content.
func knows(o store.Origin, path string, content store.Digest) (own, unchanged bool) {
	file, _ := os.Stat(path)
	for name, digest := range o.Digests {
		if known, _ := os.Stat(name); os.SameFile(file, known) {
			own, unchanged = true, unchanged || digest == content
		}
	}
	return own, unchanged
}

// IsFile reports whether the order was read from a file, or has been written to it.
func (o *Order) IsFile(path string) bool {
	own, _ := knows(o.Origin, path, "")
	return own
}

// A saving writes jobs over whatever a file holds by then. It shares nothing that changes with the desk.
type saving struct {
	ctx     context.Context
	origin  store.Origin
	known   version
	reading instances.ReadOptions // how the order's own file is read, with nothing changed or left out

	jobs     []store.Job
	material string // if set, the jobs are of this one only, and a file of their order keeps its others
	encode   func(io.Writer, []store.Job) error

	asked   map[string]store.Digest // what each file held when the planner was asked about it
	written version
	notes   []instances.Note
}

func (d *Desk) newSaving(jobs []*Job, encode func(io.Writer, []store.Job) error) *saving {
	o, read := d.order, d.order.Source.Options
	return &saving{
		ctx: d.ctx, origin: o.Origin, known: o.known, jobs: Records(jobs), encode: encode, asked: map[string]store.Digest{},
		reading: instances.ReadOptions{Overrides: instances.Overrides{Unit: read.Unit}, Map: read.Map, Decimal: read.Decimal, Sheet: read.Sheet},
	}
}

// write takes overwrite as the planner's word on the file as they know it: as it was opened, or as the last
// ClashError found it. If another program writes the file meanwhile, it starts again from what that has left.
func (s *saving) write(path string, overwrite bool) error {
	for {
		inTheWay := store.CanWrite(path, overwrite)
		if inTheWay != nil && !errors.Is(inTheWay, fs.ErrExist) {
			return inTheWay
		}
		now := store.DigestOf(path)
		jobs, clash, err := s.over(path, now)
		if err != nil {
			return err
		}
		if asked, was := s.asked[path]; was && overwrite {
			clash.Changed = now != "" && now != asked
		}
		if inTheWay != nil || clash.Changed || now != "" && !overwrite {
			s.asked[path] = now
			return clash
		}
		digest, err := store.Replace(s.ctx, path, now, func(w io.Writer) error { return s.encode(w, jobs) })
		if !errors.Is(err, store.ErrChanged) {
			s.written, s.notes = version{digest: digest, jobs: jobs}, clash.notes()
			return err
		}
	}
}

func (c *ClashError) notes() (notes []instances.Note) {
	if len(c.Kept) > 0 {
		notes = append(notes, note(false, "%s keeps %s too", c.Path, shop.And(c.Kept)))
	}
	if len(c.Lost) > 0 {
		notes = append(notes, note(true, "%s no longer holds %s", c.Path, shop.And(c.Lost)))
	}
	return notes
}

// over returns the jobs to write over a file with some content, and what that would do to it.
func (s *saving) over(path string, content store.Digest) ([]store.Job, *ClashError, error) {
	clash := &ClashError{Path: path}
	if content == "" {
		return s.jobs, clash, nil
	}
	own, unchanged := knows(s.origin, path, content)
	clash.Changed = own && !unchanged
	held, err := s.held(path, content, own)
	if err != nil && own && unchanged && s.material != "" {
		return nil, nil, fmt.Errorf("cannot write %s without losing its other materials; choose another name", path)
	}
	isReplaced := s.replaces(held, own)
	replaced, others := jobsWhere(held, isReplaced), slices.DeleteFunc(slices.Clone(held), isReplaced)
	clash.Lost = s.lostCapacities(replaced)
	ofThisOrder := slices.ContainsFunc(replaced, func(r store.Job) bool { return own || r.Instance.Name == s.jobs[0].Instance.Name })
	if s.material == "" || !ofThisOrder || len(others) == 0 {
		clash.Lost = append(Titles(others), clash.Lost...)
		return s.jobs, clash, nil
	}
	clash.Kept = Titles(others)
	clash.Changed = clash.Changed && slices.ContainsFunc(replaced, s.known.lacks) // a change to the others is kept
	first := slices.IndexFunc(held, isReplaced)
	return slices.Concat(others[:first], s.jobs, others[first:]), clash, nil
}

func jobsWhere(jobs []store.Job, wanted func(store.Job) bool) []store.Job {
	return slices.DeleteFunc(slices.Clone(jobs), func(j store.Job) bool { return !wanted(j) })
}

// largestToName bounds a file that is read only to name what it holds, since that comes after the time limit.
const largestToName = 16 << 20

// held returns the jobs in a file, as they would be written back.
func (s *saving) held(path string, content store.Digest, own bool) ([]store.Job, error) {
	if content == s.known.digest && !s.known.order {
		return s.known.jobs, nil
	}
	source := store.Source{Path: path}
	if own {
		source.Options = s.reading
	} else if file, err := os.Stat(path); err == nil && file.Size() > largestToName && s.material == "" {
		return nil, nil
	}
	contents, err := source.Read(context.WithoutCancel(s.ctx))
	if len(contents.AsRead) > 0 || !own && !strings.EqualFold(filepath.Ext(path), ".json") { // much text would pass as a cut list
		return contents.AsRead, err
	}
	return unplanned(contents.Order.Jobs), err
}

func unplanned(ins []instances.Instance) (records []store.Job) {
	for _, in := range ins {
		records = append(records, newJob(Settings{Instance: in}).record())
	}
	return records
}

// replaces returns whether one of the jobs in a file gives way to those that are saved.
// A title alone does not tell, since it changes with the thickness.
func (s *saving) replaces(held []store.Job, own bool) func(store.Job) bool {
	asked := func(r store.Job) bool { return isOf(r.Instance, s.material) }
	if s.material != "" && slices.ContainsFunc(held, asked) {
		return asked
	}
	jobs := s.jobs // and if they are all that was read, those that they were read as
	if own && s.material == "" && len(Titles(s.known.jobs)) <= len(Titles(jobs)) {
		jobs = slices.Concat(jobs, s.known.jobs)
	}
	return func(r store.Job) bool {
		return slices.ContainsFunc(jobs, func(j store.Job) bool { return j.Instance.Title() == r.Instance.Title() })
	}
}

// lostCapacities names the fronts of what-ifs that the saved jobs have none in place of.
func (s *saving) lostCapacities(replaced []store.Job) (lost []string) {
	for _, whatIf := range store.Gather(replaced, store.InstanceOf, SameMaterial) {
		var capacities []string
		for _, was := range whatIf {
			if !slices.ContainsFunc(s.jobs, func(j store.Job) bool {
				return j.Instance.Material == was.Instance.Material && j.Capacity == was.Capacity
			}) {
				capacities = append(capacities, fmt.Sprint(was.Capacity))
			}
		}
		if len(whatIf) > 1 && len(capacities) > 0 {
			lost = append(lost, Titles(whatIf)[0]+" at capacity "+shop.And(capacities))
		}
	}
	return lost
}

// lacks reports whether a job holds anything that the file did not hold then.
func (v version) lacks(now store.Job) bool {
	text := func(j store.Job) []byte {
		var line bytes.Buffer
		_ = store.Encode(&line, []store.Job{j}) // a buffer takes all
		return line.Bytes()
	}
	return !slices.ContainsFunc(v.jobs, func(then store.Job) bool {
		if v.order {
			return len(now.Front) == 0 && now.AtSaw == nil && sameParts(then.Instance.Items, now.Instance.Items)
		}
		return then.Instance.Title() == now.Instance.Title() && bytes.Equal(text(then), text(now))
	})
}

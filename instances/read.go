package instances

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances/internal/cutlist"
	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// maxFileSize is the limit of a file, in bytes. JSON may be larger, and has that limit for each of its instances.
const maxFileSize = 32 << 20

var errFileSize = fmt.Errorf("it is larger than the limit of %d MB; split it", maxFileSize>>20)

// ReadOptions say how to read an order, as a user typed them. The zero value guesses everything.
type ReadOptions struct {
	Overrides

	Material string // keep only this material, by its name or its Title
	Map      string // columns by number or header: "length=3,quantity=Qtd,width=none"
	Decimal  string // the decimal mark of a table: point or comma
	Sheet    string // of a workbook, by name or number
}

// Check reports the first malformed value, as an *OptionError.
func (o ReadOptions) Check() error {
	_, err := newReading("", o)
	return err
}

// Order is what one file asks for.
type Order struct {
	Jobs   []Instance // at least one: one for each material and thickness, in the file's order
	Notes  []Note
	Priors []Prior // for the materials of a PTX file that has patterns
}

// Note tells the user how a file was understood.
type Note struct {
	Text    string // in the command line's words
	Warning bool   // the user should check this before cutting
	Cause   error  // says what Text says, with the settings that it names kept as values, for other words
}

// ColumnError says that a table's columns could not be told apart. ReadOptions.Map settles them.
type ColumnError struct {
	Header []string       // empty if the table has none
	Rows   [][]string     // the first few below the header, all of one length
	Guess  map[string]int // the columns that were recognised, counted from 1, by their role in ColumnRoles

	message error
}

func (e *ColumnError) Error() string { return e.message.Error() }

// Word is Error with the settings named in the words of another face than the command line.
func (e *ColumnError) Word(w remedy.Wording) string { return remedy.Word(e.message, w) }

// ColumnRoles returns the main roles that ReadOptions.Map accepts, the most needed first.
func ColumnRoles() []string {
	return []string{"length", "width", "quantity", "label", "material", "thickness", "rotate", "grain"}
}

// Read reads an order in any supported format, which it recognises by content. The name is for messages.
// The jobs may still lack a stock size or a capacity, or hold a part that does not fit: Validate says so.
func Read(name string, r io.Reader, options ReadOptions) (Order, error) {
	reading, err := newReading(name, options)
	if err != nil {
		return Order{}, err
	}
	jobs, err := reading.read(r)
	if err != nil {
		return Order{}, reading.locate(err)
	}
	if jobs, err = reading.prepare(jobs); err != nil {
		return Order{}, err
	}
	return Order{Jobs: jobs, Notes: reading.notes, Priors: reading.priors}, nil
}

// read holds a file in memory whole, unless it is JSON that is too large for that.
func (r *reading) read(file io.Reader) ([]Instance, error) {
	data, err := readAll(file)
	switch {
	case errors.Is(err, errFileSize):
		return r.fromLargeJSON(io.MultiReader(bytes.NewReader(data), file))
	case err != nil:
		return nil, err
	}
	return r.decode(data)
}

// readAll returns what it has read, also with errFileSize.
func readAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxFileSize+1))
	if len(data) > maxFileSize {
		return data, errFileSize
	}
	return data, err
}

// reading is one call of Read or ReadRack.
type reading struct {
	file     string
	options  ReadOptions
	settings settings
	table    cutlist.Options
	notes    []Note
	priors   []Prior
}

var decimalMarks = words.Index(map[measure.Mark]string{measure.Unknown: "", measure.Point: "point, dot, .", measure.Comma: "comma"})

func newReading(file string, options ReadOptions) (*reading, error) {
	s, err := options.parse()
	if err != nil {
		return nil, err
	}
	mapping, err := cutlist.ParseMapping(options.Map)
	if err != nil {
		return nil, &OptionError{Flag: "map", Value: options.Map, Err: err}
	}
	mark, known := decimalMarks[strings.ToLower(strings.ReplaceAll(options.Decimal, ",", "comma"))]
	if !known {
		return nil, &OptionError{Flag: "decimal", Value: options.Decimal, Err: errors.New("is not point or comma")}
	}
	table := cutlist.Options{Mapping: mapping, Mark: mark, Unit: string(s.unit), Sides: len(s.stock), NeedsStock: len(s.stock) == 0 && s.rack == nil}
	if len(s.stock) > 0 {
		table.StockUnit = s.stock[0].Unit
	}
	if s.rack != nil && slices.ContainsFunc(s.rack.rows, func(row rackRow) bool { return len(row.size()) != table.Sides }) {
		table.Sides = 0
	}
	return &reading{file: file, options: options, settings: s, table: table}, nil
}

// telling is how many bytes tell the format of a text.
const telling = 1 << 10

// decode recognises the format, and returns the jobs as the file has them.
func (r *reading) decode(data []byte) ([]Instance, error) {
	if grid.IsWorkbook(data) {
		return r.fromWorkbook(data)
	}
	text, err := r.decodeText(data)
	if err != nil {
		return nil, err
	}
	start := strings.TrimSpace(text.Content)
	switch start = start[:min(len(start), telling)]; {
	case startOfJSON.MatchString(start):
		return r.fromJSON([]byte(text.Content))
	case startOfPTX.MatchString(start):
		return r.fromPTX(text.Content)
	case len(r.table.Mapping) == 0 && startOfResavedPTX.MatchString(start):
		return nil, errResavedPTX
	case len(r.table.Mapping) == 0 && startOfResearchText.MatchString(start):
		return r.fromResearchText(text.Content)
	}
	table, err := grid.Split(text.Content, cutlist.Rate)
	if err != nil {
		return nil, err
	}
	return r.fromTable(table)
}

func (r *reading) decodeText(data []byte) (grid.Text, error) {
	text, err := grid.Decode(data)
	if text.CodePage != "" {
		r.note("the file is not UTF-8, so it was read as %s; if labels look wrong, save it as UTF-8",
			strings.ToUpper(text.CodePage[:1])+text.CodePage[1:])
	}
	return text, err
}

// locate starts an error with the file's name.
func (r *reading) locate(err error) error {
	if columns, ok := errors.AsType[*cutlist.ColumnError](err); ok {
		guess := map[string]int{}
		for _, role := range ColumnRoles() {
			if column, found := columns.Guess[cutlist.Role(role)]; found {
				guess[role] = column
			}
		}
		message := Instance{file: r.file}.errorf("%v", err)
		return &ColumnError{Header: columns.Header, Rows: columns.Rows, Guess: guess, message: message}
	}
	if _, inRow := errors.AsType[*cutlist.RowError](err); inRow && r.file != "" {
		return remedy.Errorf("%s %w", r.file, err)
	}
	return Instance{file: r.file}.errorf("%w", err)
}

// orderName names an order whose format has no name in it.
func (r *reading) orderName() string {
	return words.Clean(strings.TrimSuffix(filepath.Base(r.file), filepath.Ext(filepath.Base(r.file))))
}

func (r *reading) note(format string, args ...any) { r.tell(remedy.Errorf(format, args...), false) }

func (r *reading) warn(format string, args ...any) { r.tell(remedy.Errorf(format, args...), true) }

func (r *reading) tell(cause error, warning bool) { r.notes = append(r.notes, newNote(cause, warning)) }

func (r *reading) tellAll(notes []cutlist.Note) {
	for _, note := range notes {
		r.tell(note.Cause, note.Warning)
	}
}

func newNote(cause error, warning bool) Note {
	return Note{Text: cause.Error(), Warning: warning, Cause: cause}
}

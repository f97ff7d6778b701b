package instances

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// ReadOptions say how to read an order, as a user typed them. The zero value guesses everything.
type ReadOptions struct {
	Overrides

	Material string // keep only this material, by its name or its Title
	Map      string // columns by number or header: "length=3,quantity=Qtd,width=none"
	Decimal  string // the decimal mark of a table: point or comma
	Sheet    string // of a workbook, by name or number
}

// Check reports the first malformed value, as an *OptionError.
func (o ReadOptions) Check() error { return o.Overrides.Check() }

// Order is what one file asks for.
type Order struct {
	Jobs  []Instance // at least one: one for each material and thickness, in the file's order
	Notes []Note
}

// Note tells the user how a file was understood.
type Note struct {
	Text    string
	Warning bool // the user should check this before cutting
}

// ColumnError says that a table's columns could not be told apart. ReadOptions.Map settles them.
type ColumnError struct {
	Header []string       // empty if the table has none
	Rows   [][]string     // the first few below the header, all of one length
	Guess  map[string]int // the columns that were recognised, counted from 1, by their role in ColumnRoles

	message string
}

func (e *ColumnError) Error() string { return e.message }

// ColumnRoles returns the names that ReadOptions.Map accepts, the most needed first.
func ColumnRoles() []string {
	return []string{"length", "width", "quantity", "label", "material", "thickness", "rotate", "grain"}
}

// Read reads an order in any supported format, which it recognises by content. The name is for messages.
// The jobs may still lack a stock size or a capacity, or hold a part that does not fit: Validate says so.
func Read(name string, r io.Reader, options ReadOptions) (Order, error) {
	if err := options.Check(); err != nil {
		return Order{}, err
	}
	data, err := io.ReadAll(r)
	if err != nil {
		return Order{}, err
	}
	var in Instance
	if bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) {
		err = json.Unmarshal(data, &in)
	} else {
		in, err = readPlainCSV(data)
	}
	if err != nil {
		return Order{}, fmt.Errorf("%s: %w", name, err)
	}
	in.file = name
	if in, err = options.Apply(in); err != nil {
		return Order{}, err
	}
	return Order{Jobs: []Instance{in}}, in.checkValues()
}

func readPlainCSV(data []byte) (Instance, error) {
	var in Instance
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return in, err
	}
	if len(rows) < 2 || !slices.Contains(rows[0], "length") {
		return in, &ColumnError{Rows: rows, message: "no length column"}
	}
	for n, row := range rows[1:] {
		item := Item{row: n + 2}
		for c, cell := range row {
			switch strings.ToLower(rows[0][c]) {
			case "label", "name":
				item.Label = cell
			case "length":
				item.Length, err = in.ParseLength(cell)
			case "width":
				item.Width, err = in.ParseLength(cell)
			case "quantity", "qty", "demand":
				item.Demand, err = strconv.Atoi(cell)
			case "rotate":
				item.Fixed = cell == "no"
			}
			if err != nil {
				return in, fmt.Errorf("row %d: %w", item.row, err)
			}
		}
		in.Items = append(in.Items, item)
	}
	return in, nil
}

package instances

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"unicode/utf8"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// startOfJSON does not match a header such as "[mm] Length". It allows comments, so that they are refused as JSON.
var startOfJSON = regexp.MustCompile(`^(//.*\s*)*(\{|\[\s*([\[{\]]|$))`)

var errNoDocuments = errors.New("the order has no parts")

// fromJSON reads one instance, an array of them, or one after another.
func (r *reading) fromJSON(data []byte) ([]Instance, error) {
	documents, err := splitJSON(data)
	if err != nil {
		return nil, err
	}
	if len(documents) == 0 {
		return nil, errNoDocuments
	}
	jobs := make([]Instance, len(documents))
	for i, document := range documents {
		jobs[i], err = r.fromDocument(document)
		if err != nil && len(documents) > 1 {
			return nil, remedy.Errorf("instance %d: %w", i+1, err)
		} else if err != nil {
			return nil, err
		}
	}
	return jobs, nil
}

// fromDocument reads one instance.
func (r *reading) fromDocument(document []byte) (in Instance, err error) {
	if isORDataset(document) {
		in, err = r.fromORDataset(document)
	} else {
		err = in.UnmarshalJSON(document)
	}
	in.Name, in.Material = words.Clean(in.Name), words.Clean(in.Material)
	in.Unit = cmp.Or(Unit(measure.UnitNamed(words.Fold(string(in.Unit)))), in.Unit)
	in.FirstCut = FirstCut(words.Fold(words.Clean(string(in.FirstCut))))
	for j, item := range in.Items {
		in.Items[j].Label = words.Clean(item.Label)
	}
	return in, err
}

func splitJSON(data []byte) ([]json.RawMessage, error) {
	var documents []json.RawMessage
	keep := func(document json.RawMessage) error {
		if documents = append(documents, document); len(documents) > maxJobs {
			return errTooManyJobs
		}
		return nil
	}
	for decoder := json.NewDecoder(bytes.NewReader(data)); ; {
		var value json.RawMessage
		err := decoder.Decode(&value)
		switch {
		case errors.Is(err, io.EOF):
			return documents, nil
		case err != nil:
			return nil, brokenJSON(data, err)
		case value[0] == '[':
			err = decodeArray(value, keep)
		default:
			err = keep(value)
		}
		if err != nil {
			return nil, err
		}
	}
}

var errJSONEnds = errors.New("the JSON ends too soon; close its brackets, or export it again")

// brokenJSON turns the byte offset of a syntax error into the line and column that an editor shows.
func brokenJSON(data []byte, err error) error {
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return errJSONEnds
	}
	before := data[:min(max(int(syntax.Offset)-1, 0), len(data))]
	line := bytes.Count(before, []byte("\n")) + 1
	column := utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:]) + 1
	return fmt.Errorf("the JSON is broken at line %d, column %d: %w", line, column, syntax)
}

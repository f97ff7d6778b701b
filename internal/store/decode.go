package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"sawfront/solve/plan"
)

// isResult reports whether a file that starts so is meant as a result, not as an order, even if it is damaged or cut short.
func isResult(start []byte) bool {
	decoder := newDecoder(bytes.NewReader(start))
	if open, err := decoder.Token(); err != nil || open != json.Delim('{') {
		return false
	}
	for versioned := false; ; {
		key, err := decoder.Token()
		versioned = versioned || key == "version"
		if key == "instance" || key == "front" {
			return true
		}
		if key == "items" || key == "stock" {
			return false
		}
		var value json.RawMessage
		if err != nil || decoder.Decode(&value) != nil {
			return versioned
		}
	}
}

// decoder holds the text of one plan at a time: that of a whole front can take gigabytes.
type decoder struct{ *json.Decoder }

// newDecoder undoes what Windows editors and PowerShell's > do to a file: a byte-order mark, and UTF-16.
func newDecoder(r io.Reader) decoder {
	d := decoder{json.NewDecoder(fullReader{transform.NewReader(r, unicode.BOMOverride(transform.Nop))})}
	d.DisallowUnknownFields()
	return d
}

// fullReader fills every buffer, since a json.Decoder that is fed in small pieces rescans blank space after each.
type fullReader struct{ io.Reader }

func (r fullReader) Read(buffer []byte) (int, error) {
	n, err := io.ReadFull(r.Reader, buffer)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = nil // the next call finds the end
	}
	return n, err
}

// decodeResult reads the jobs of a saved result, which errors call by the given name. It verifies every plan, and
// checks that the file's bounds and "proven" marks agree with the plans.
func decodeResult(name string, r io.Reader) ([]Job, error) {
	var jobs []Job
	for d := newDecoder(r); ; {
		job, err := d.job()
		switch {
		case err == io.EOF: //nolint:errorlint // the bare io.EOF is the end between two jobs
			return jobs, nil
		case errors.As(err, new(*fs.PathError)):
			return nil, cannotRead(name, err)
		case err != nil && len(jobs) > 0:
			return nil, fmt.Errorf("%s, result %d, %w", name, len(jobs)+1, d.explain(err))
		case err != nil:
			return nil, fmt.Errorf("%s %w", name, d.explain(err))
		}
		jobs = append(jobs, job)
	}
}

func (d decoder) job() (job Job, err error) {
	if err := d.expect('{'); err != nil {
		return job, err
	}
	var front plan.Front
	others := map[string]json.RawMessage{}
	for err == nil && d.More() {
		err = d.field(&front, others)
	}
	if err == nil {
		err = d.expect('}')
	}
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	if err != nil {
		return job, err
	}
	text, err := json.Marshal(others)
	if err == nil {
		err = newDecoder(bytes.NewReader(text)).Decode(&job)
	}
	if err != nil {
		return job, err
	}
	job.Front = append(job.Front, front...)
	return job, job.verify()
}

// field reads one field of a job: the front plan by plan, and any other as text.
func (d decoder) field(front *plan.Front, others map[string]json.RawMessage) error {
	token, err := d.Token()
	if err != nil {
		return err
	}
	key, _ := token.(string) // the decoder lets nothing else stand here
	if key == "front" {
		return d.front(front)
	}
	var value json.RawMessage
	if err := d.Decode(&value); err != nil {
		return err
	}
	others[key] = value
	if version := 0; key == "version" && json.Unmarshal(value, &version) == nil && version > Version {
		return newerError(version)
	}
	return nil
}

func (d decoder) front(front *plan.Front) error {
	if err := d.expect('['); err != nil {
		return err
	}
	for d.More() {
		var p plan.Plan
		if err := d.Decode(&p); err != nil {
			return err
		}
		*front = append(*front, p)
	}
	return d.expect(']')
}

func (d decoder) expect(want json.Delim) error {
	token, err := d.Token()
	if err == nil && token != want {
		err = fmt.Errorf("a %v is missing before byte %d", want, d.InputOffset())
	}
	return err
}

// newerError is the version of a file whose other fields may mean something else than they do here.
type newerError int

func (version newerError) Error() string {
	return fmt.Sprintf("is in version %d of the format, and this Sawfront reads up to version %d; update Sawfront to open it",
		int(version), Version)
}

// explain completes a sentence that starts with the file's name.
func (d decoder) explain(err error) error {
	if errors.As(err, new(newerError)) {
		return err
	}
	cause := strings.TrimPrefix(err.Error(), "json: ")
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		cause = fmt.Sprintf("%v, in what starts at byte %d", syntax, d.InputOffset()+1)
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		cause = fmt.Sprintf("%q cannot be a %s", strings.TrimPrefix(wrong.Field, "Result."), wrong.Value)
	} else if errors.Is(err, io.ErrUnexpectedEOF) {
		cause = "it ends too soon"
	}
	return fmt.Errorf("is damaged or was edited: %s; use another copy, or solve the order again", cause)
}

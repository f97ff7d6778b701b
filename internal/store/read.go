package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/text/encoding/unicode"
)

// These limits stop an endless stream.
const (
	largestOrder  = 32 << 20 // as much as the readers of orders take
	largestResult = 512 << 20
)

// ReadFile returns the content of a file that may hold an order or a result. See IsResult.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cannotRead(path, err)
	}
	defer file.Close()
	return ReadAll(path, file)
}

// ReadAll is ReadFile for a stream, which errors call by the given name.
func ReadAll(name string, r io.Reader) ([]byte, error) {
	limit := largestOrder
	data, err := io.ReadAll(io.LimitReader(r, largestOrder+1))
	if err == nil && len(data) > largestOrder && IsResult(data) {
		limit = largestResult
		data, err = io.ReadAll(io.LimitReader(io.MultiReader(bytes.NewReader(data), r), largestResult+1))
	}
	switch {
	case err != nil:
		return nil, cannotRead(name, err)
	case len(data) > limit:
		return nil, fmt.Errorf("cannot read %s: it is too large, over %d MB; check that it is the right file", name, limit>>20)
	}
	return data, nil
}

func cannotRead(name string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot read %s: %w", name, err)
}

// IsResult reports whether data is meant as a result, not as an order, even if it is damaged or cut short.
func IsResult(data []byte) bool {
	decoder := json.NewDecoder(bytes.NewReader(inUTF8(data)))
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

// inUTF8 undoes what Windows editors and PowerShell's > do to a file: a byte-order mark, and UTF-16.
// It converts all at once, since a json.Decoder that is fed in small pieces rescans blank space after each.
func inUTF8(data []byte) []byte {
	if !bytes.HasPrefix(data, []byte("\xff\xfe")) && !bytes.HasPrefix(data, []byte("\xfe\xff")) {
		return bytes.TrimPrefix(data, []byte("\ufeff"))
	}
	text, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data) // it replaces what is invalid
	return text
}

// Load reads and verifies a saved result, as Decode does.
func Load(path string) ([]Job, error) {
	data, err := ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Decode(path, data)
}

// Decode reads the jobs of a saved result, which errors call by the given name. It verifies every plan, checks
// that the file's bounds and "proven" marks agree with the plans, and then drops both: see Job.Claimed.
func Decode(name string, data []byte) ([]Job, error) {
	if len(data) == 0 {
		return nil, fmt.Errorf("%s is empty; use another copy, or solve the order again", name)
	}
	if data = inUTF8(data); !IsResult(data) {
		return nil, fmt.Errorf("%s is not a saved result; make one with: sawfront solve ORDER -o result.json", name)
	}
	var jobs []Job
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	for {
		job, err := decodeJob(decoder, data[decoder.InputOffset():])
		switch {
		case err == io.EOF: //nolint:errorlint // the bare io.EOF is the end between two jobs
			return jobs, nil
		case err != nil && len(jobs) > 0:
			return nil, fmt.Errorf("%s, result %d, %w", name, len(jobs)+1, err)
		case err != nil:
			return nil, fmt.Errorf("%s %w", name, err)
		}
		jobs = append(jobs, job)
	}
}

// decodeJob reads the decoder's next job, which stands at the start of rest.
func decodeJob(decoder *json.Decoder, rest []byte) (Job, error) {
	var job Job
	err := decoder.Decode(&job)
	if err != nil {
		job.Version = versionOf(rest)
	}
	switch {
	case job.Version > Version: // the rest of a newer file may mean something else
		return Job{}, fmt.Errorf("is in version %d of the format, and this Sawfront reads up to version %d; "+
			"update Sawfront to open it", job.Version, Version)
	case err == io.EOF:
		return Job{}, io.EOF
	case err != nil:
		return Job{}, damaged(err)
	}
	if err := job.verify(); err != nil {
		return Job{}, damaged(err)
	}
	job.dropClaims()
	return job, nil
}

// versionOf returns the version of the first job in data, whatever its other fields hold, or else 0.
func versionOf(data []byte) int {
	var head struct {
		Version int `json:"version"`
	}
	if json.NewDecoder(bytes.NewReader(data)).Decode(&head) != nil {
		return 0
	}
	return head.Version
}

func damaged(err error) error {
	cause := strings.TrimPrefix(err.Error(), "json: ")
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		cause = fmt.Sprintf("%v at byte %d", syntax, syntax.Offset)
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		cause = fmt.Sprintf("%q cannot be a %s", strings.TrimPrefix(wrong.Field, "Result."), wrong.Value)
	} else if errors.Is(err, io.ErrUnexpectedEOF) {
		cause = "it ends too soon"
	}
	return fmt.Errorf("is damaged or was edited: %s; use another copy, or solve the order again", cause)
}

package instances

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"sawfront/internal/remedy"
)

// fromLargeJSON is fromJSON for a file past maxFileSize, such as a large batch that was generated.
// It holds the text of one instance at a time, and refuses a file that is no JSON as too large.
func (r *reading) fromLargeJSON(file io.Reader) (jobs []Instance, err error) {
	text := bufio.NewReader(transform.NewReader(file, unicode.BOMOverride(transform.Nop)))
	start, _ := text.Peek(telling) // an error comes again
	start = bytes.TrimSpace(start)
	if !startOfJSON.Match(start) {
		return nil, errFileSize
	}
	limit := &sizeLimit{text, maxFileSize}
	decoder, inArray := json.NewDecoder(limit), start[0] == '['
	if inArray {
		_, _ = decoder.Token() // the bracket that was seen
	}
	for ; decoder.More(); limit.left = maxFileSize {
		if len(jobs) == maxJobs {
			return nil, errTooManyJobs
		}
		var document json.RawMessage
		var in Instance
		if err = streamError(decoder.Decode(&document)); err == nil {
			in, err = r.fromDocument(document)
		}
		if err != nil {
			return nil, remedy.Errorf("instance %d: %w", len(jobs)+1, err)
		}
		jobs = append(jobs, in)
	}
	if err := endOf(decoder, inArray); err != nil {
		return nil, err
	}
	if len(jobs) == 0 {
		return nil, errNoDocuments
	}
	return jobs, nil
}

// endOf reports what is amiss after the last instance.
func endOf(decoder *json.Decoder, inArray bool) error {
	if inArray {
		if _, err := decoder.Token(); err != nil {
			return streamError(err)
		}
	}
	switch _, err := decoder.Token(); {
	case err == nil:
		return errors.New("more follows its array; put all instances in one")
	case errors.Is(err, io.EOF):
		return nil
	default:
		return streamError(err)
	}
}

// streamError is brokenJSON for a text that is no longer at hand, to count its lines.
func streamError(err error) error {
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return errJSONEnds
	case errors.As(err, new(*json.SyntaxError)):
		return fmt.Errorf("the JSON is broken: %w", err)
	}
	return err
}

// sizeLimit is an io.LimitedReader that fails at its limit. It fills every buffer, since a json.Decoder
// that is fed in small pieces rescans blank space after each.
type sizeLimit struct {
	io.Reader
	left int
}

func (l *sizeLimit) Read(buffer []byte) (int, error) {
	if l.left == 0 {
		return 0, errFileSize
	}
	n, err := io.ReadFull(l.Reader, buffer[:min(len(buffer), l.left)])
	l.left -= n
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = nil // the next call finds the end
	}
	return n, err
}

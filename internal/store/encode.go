package store

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strconv"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// EncodeChecked is Encode for a file that is to be opened again, and refuses a job that would not be.
// It takes the plans as verified, since doing that again would take a large front far past its time limit.
func EncodeChecked(w io.Writer, jobs []Job) error {
	for _, job := range jobs {
		if err := job.verifyAllButPlans(); err != nil {
			return err
		}
	}
	return Encode(w, jobs)
}

// Encode writes each job as one line of JSON.
func Encode(w io.Writer, jobs []Job) error {
	const bufferSize = 64 << 10
	e := encoder{Writer: bufio.NewWriterSize(w, bufferSize), decimals: map[instances.Length]string{}}
	for _, job := range jobs {
		if err := e.job(job); err != nil {
			return err
		}
	}
	return e.Flush()
}

// encoder writes patterns by hand and leaves the rest to encoding/json. A large front holds millions of sizes,
// which would take encoding/json seconds after the time limit. A failed write shows at Flush.
type encoder struct {
	*bufio.Writer
	decimals map[instances.Length]string
}

// left stands in for an embedded field of the same name, which encoding/json then leaves out.
type left struct{}

func (e encoder) job(job Job) error {
	job.Version = job.version()
	if job.Bounds == nil {
		job.Bounds = plan.Bounds{} // scripts expect a list, not null
	}
	if job.Instance.Items == nil {
		job.Instance.Items = []instances.Item{}
	}
	err := e.open(struct {
		Job
		Front left `json:"front,omitzero"`
	}{Job: job}, "front")
	for n := 0; n < len(job.Front) && err == nil; n++ {
		e.put(separated(nil, n))
		err = e.plan(job.Front[n])
	}
	e.put([]byte("]}\n"))
	return err
}

func (e encoder) plan(p plan.Plan) error {
	err := e.open(struct {
		plan.Plan
		Patterns left `json:"patterns,omitzero"`
	}{Plan: p}, "patterns")
	for j, pattern := range p.Patterns {
		e.put(e.appendPattern(separated(e.AvailableBuffer(), j), pattern))
	}
	e.put([]byte("]}"))
	return err
}

// open writes an object up to the start of one more field, which is a list.
func (e encoder) open(object any, field string) error {
	var text bytes.Buffer
	fields := json.NewEncoder(&text)
	fields.SetEscapeHTML(false)
	err := fields.Encode(object)
	e.put(append(bytes.TrimSuffix(text.Bytes(), []byte("}\n")), `,"`+field+`":[`...))
	return err
}

func (e encoder) appendPattern(text []byte, p plan.Pattern) []byte {
	text = appendInt(text, `{"objects":`, p.Objects)
	text = appendInt(text, `,"cycles":`, p.Cycles)
	if p.Stock != 0 {
		text = appendInt(text, `,"stock":`, p.Stock)
	}
	if p.FirstCut != "" {
		text = strconv.AppendQuote(append(text, `,"first_cut":`...), string(p.FirstCut))
	}
	text = append(text, `,"pieces":[`...)
	for n, piece := range p.Pieces {
		text = appendInt(separated(text, n), `{"item":`, piece.Item)
		text = e.appendLength(text, `,"x":`, piece.X)
		text = e.appendLength(text, `,"y":`, piece.Y)
		text = e.appendLength(text, `,"length":`, piece.Length)
		if piece.Width != 0 {
			text = e.appendLength(text, `,"width":`, piece.Width)
		}
		text = append(text, '}')
	}
	return append(text, "]}"...)
}

func (e encoder) appendLength(text []byte, key string, l instances.Length) []byte {
	decimal, known := e.decimals[l]
	if !known {
		decimal = l.String()
		e.decimals[l] = decimal
	}
	return append(append(text, key...), decimal...)
}

func appendInt(text []byte, key string, n int) []byte {
	return strconv.AppendInt(append(text, key...), int64(n), 10)
}

// separated appends the comma that goes before all but the first element of a list.
func separated(text []byte, index int) []byte {
	if index == 0 {
		return text
	}
	return append(text, ',')
}

func (e encoder) put(text []byte) { _, _ = e.Write(text) }

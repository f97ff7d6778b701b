package store

import (
	"bytes"
	"fmt"
	"io"

	"sawfront/instances"
)

// EncodeOrder writes instances as a JSON order, unless the readers would refuse it, as they do one past their limits.
func EncodeOrder(w io.Writer, jobs ...instances.Instance) error {
	text, err := readable(jobs...)
	if err != nil {
		return fmt.Errorf("the order could not be opened again: %w", err)
	}
	_, err = w.Write(text)
	return err
}

// CanHold reports why a job with no plan could not be saved with an instance. It asks only what the readers ask of
// an order, and lets it lack parts too.
func CanHold(in instances.Instance) error {
	if len(in.Items) == 0 {
		in.Items = []instances.Item{{Length: instances.Whole, Demand: 1}}
	}
	_, err := readable(in)
	return err
}

// readable returns instances as a JSON order, and the readers' objection to it if they have one.
func readable(jobs ...instances.Instance) ([]byte, error) {
	var text bytes.Buffer
	if err := instances.Write(&text, jobs...); err != nil {
		return nil, err
	}
	_, err := instances.Read("", bytes.NewReader(text.Bytes()), instances.ReadOptions{})
	return text.Bytes(), err
}

package store

import (
	"bytes"
	"fmt"
	"io"

	"sawfront/instances"
)

// EncodeOrder writes instances as a JSON order, unless the readers would refuse it, as they do one past their limits.
func EncodeOrder(w io.Writer, jobs ...instances.Instance) error {
	var text bytes.Buffer
	if err := instances.Write(&text, jobs...); err != nil {
		return err
	}
	if _, err := instances.Read("", bytes.NewReader(text.Bytes()), instances.ReadOptions{}); err != nil {
		return fmt.Errorf("the order could not be opened again: %w", err)
	}
	_, err := text.WriteTo(w)
	return err
}

package store

import (
	"encoding/json"
	"os"
)

// Origin says where an order came from.
type Origin struct {
	Name       string `json:"name"`
	Path       string `json:"path,omitempty"`        // empty for an example or a typed order
	ResultPath string `json:"result_path,omitempty"` // where its result was last read or saved

	// Digests are those of the order's files as they were last read or written, by absolute path.
	Digests map[string]Digest `json:"digests,omitempty"`
}

// OriginOf returns that of a recovery file without reading its plans, or zero if it cannot be read.
func OriginOf(path string) (origin Origin) {
	file, err := os.Open(path)
	if err != nil {
		return origin
	}
	defer file.Close()
	d := newDecoder(file)
	for err = d.expect('{'); err == nil; err = d.Decode(new(json.RawMessage)) {
		switch key, _ := d.Token(); key {
		case "origin":
			_ = d.Decode(&origin) // recovering the file reports its damage
			return origin
		case "front", nil:
			return origin
		}
	}
	return origin
}

package instances

import (
	"bytes"
	"encoding/json"
	"fmt"

	"sawfront/internal/remedy"
)

// isORDataset recognises the JSON of the OR-Datasets collection by its capitalised list of objects.
func isORDataset(document []byte) bool {
	var keys map[string]json.RawMessage
	return bytes.Contains(document, []byte(`"Objects"`)) && json.Unmarshal(document, &keys) == nil && keys["Objects"] != nil
}

// fromORDataset ignores costs, values and the number in stock, which belong to other problems.
func (r *reading) fromORDataset(document []byte) (Instance, error) {
	var in Instance
	var objects, items json.RawMessage
	if err := decodeObject(document, fields{"Name": &in.Name, "Objects": &objects, "Items": &items}, "Objects", "Items"); err != nil {
		return in, err
	}
	err := decodeArray(objects, func(object json.RawMessage) error {
		if in.Stock.Length > 0 && len(r.settings.stock) == 0 {
			return remedy.Errorf("there are several sizes, and Sawfront plans with one; choose it with %v", remedy.Setting("stock"))
		}
		return decodeObject(object, fields{
			"Length": (*positive)(&in.Stock.Length), "Height": (*positive)(&in.Stock.Width), "Stock": nil, "Cost": nil,
		}, "Length")
	})
	if err != nil {
		return in, remedy.Errorf("objects: %w", err)
	}
	err = decodeArray(items, func(element json.RawMessage) error {
		if len(in.Items) == MaxItems {
			return errTooManyItems
		}
		var item Item
		if err := decodeObject(element, fields{
			"Length": (*positive)(&item.Length), "Height": (*positive)(&item.Width), "Demand": (*count)(&item.Demand),
			"DemandMax": nil, "Value": nil,
		}, "Length", "Demand"); err != nil {
			return fmt.Errorf("item %d: %w", len(in.Items)+1, err)
		}
		in.Items = append(in.Items, item)
		return nil
	})
	r.noteFormat("OR-Datasets' JSON", in)
	return in, err
}

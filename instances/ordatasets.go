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

// fromORDataset ignores the items' values and upper limits, which belong to other problems.
func (r *reading) fromORDataset(document []byte) (Instance, error) {
	var in Instance
	var objects, items json.RawMessage
	if err := decodeObject(document, fields{"Name": &in.Name, "Objects": &objects, "Items": &items}, "Objects", "Items"); err != nil {
		return in, err
	}
	if err := r.stockFromObjects(&in, objects); err != nil {
		return in, fmt.Errorf("objects: %w", err)
	}
	err := decodeArray(items, func(element json.RawMessage) error {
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

// stockFromObjects takes a lone size as unlimited: its count then belongs to another problem, that of filling one object.
func (r *reading) stockFromObjects(in *Instance, objects json.RawMessage) error {
	costs := false
	err := decodeArray(objects, func(object json.RawMessage) error {
		if len(in.Stocks) == MaxStocks {
			return errTooManyStocks
		}
		var stock Stock
		var count *onHand
		err := decodeObject(object, fields{
			"Length": (*positive)(&stock.Length), "Height": (*positive)(&stock.Width), "Stock": &count, "Cost": &stock.Price,
		}, "Length")
		stock.Count, costs = (*int)(count), costs || stock.Price.Compare(Amount{}) > 0
		in.Stocks = append(in.Stocks, stock)
		return err
	})
	for s := range in.Stocks {
		if !costs { // where all are 0, none was meant
			in.Stocks[s].Price = Amount{}
		}
	}
	if len(in.Stocks) == 1 {
		if count := in.Stocks[0].Count; count != nil && r.table.NeedsStock {
			r.note("the only size has a stock of %d, but is taken as unlimited; for a limit, %v", *count, remedy.Give("stock", "SIZE:COUNT"))
		}
		in.Stock, in.Stocks = in.Stocks[0].Size, nil
	}
	return err
}

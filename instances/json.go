package instances

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/words"
)

// Write saves jobs as JSON that Read takes back: one as an object, several as an array, each item on a line.
func Write(w io.Writer, jobs ...Instance) error {
	documents := make([]string, len(jobs))
	for j, in := range jobs {
		lines := make([]string, len(in.Items))
		for i, item := range in.Items {
			line, err := json.Marshal(item)
			if err != nil {
				return err
			}
			lines[i] = "\n  " + string(line)
		}
		in.Items = []Item{}
		head, err := json.Marshal(in)
		if err != nil {
			return err
		}
		// The items are the last field, so the text ends with their empty array.
		documents[j] = strings.TrimSuffix(string(head), "]}") + strings.Join(lines, ",") + "\n]}"
	}
	text := strings.Join(documents, ",\n")
	if len(jobs) != 1 {
		text = "[" + text + "]"
	}
	_, err := io.WriteString(w, text+"\n")
	return err
}

// UnmarshalJSON reads an instance, and refuses unknown and repeated fields.
func (in *Instance) UnmarshalJSON(data []byte) error {
	*in = Instance{}
	return decodeObject(data, fields{
		"name": &in.Name, "material": &in.Material, "unit": &in.Unit, "fractions": &in.Fractions, "stock": &in.Stock,
		"stocks": (*stockList)(&in.Stocks), "min_offcut": &in.MinOffcut, "stages": &in.Stages,
		"edge_thickness": &in.EdgeThickness, "saw_sizes": &in.SawSizes,
		"capacity": &in.Capacity, "saw_height": &in.SawHeight, "thickness": &in.Thickness, "kerf": &in.Kerf,
		"trim": &in.Trim, "first_cut": &in.FirstCut, "max_surplus": &in.MaxSurplus, "items": (*itemList)(&in.Items),
	}, "items")
}

// UnmarshalJSON reads a size, which must have a length.
func (s *Size) UnmarshalJSON(data []byte) error {
	return decodeObject(data, fields{"length": (*positive)(&s.Length), "width": (*positive)(&s.Width)}, "length")
}

// UnmarshalJSON reads a stock, which must have a length.
func (s *Stock) UnmarshalJSON(data []byte) error {
	*s = Stock{}
	var count *onHand
	err := decodeObject(data, fields{
		"label": &s.Label, "length": (*positive)(&s.Length), "width": (*positive)(&s.Width),
		"price": &s.Price, "count": &count, "off": &s.Off,
	}, "length")
	s.Count = (*int)(count)
	return err
}

// UnmarshalJSON reads 2 or 3.
func (s *Stages) UnmarshalJSON(data []byte) error { return parseScalar(data, s.parse) }

// MarshalJSON writes "rotate": false for an item that may not turn.
func (item Item) MarshalJSON() ([]byte, error) {
	type plain Item
	out := struct {
		plain
		Rotate *bool `json:"rotate,omitempty"`
	}{plain: plain(item)}
	if item.Fixed {
		out.Rotate = new(false)
	}
	return json.Marshal(out)
}

// UnmarshalJSON reads an item, which may turn unless it says otherwise.
func (item *Item) UnmarshalJSON(data []byte) error {
	*item = Item{}
	rotate := true
	err := decodeObject(data, fields{
		"label": &item.Label, "length": (*positive)(&item.Length), "width": (*positive)(&item.Width),
		"demand": (*count)(&item.Demand), "rotate": &rotate, "edges": (*edgeList)(&item.Edges),
	}, "length", "demand")
	item.Fixed = !rotate
	return err
}

// MarshalJSON writes a number, or "max".
func (c Capacity) MarshalJSON() ([]byte, error) { return numberOrString(c.String()), nil }

// UnmarshalJSON reads a number, or "max".
func (c *Capacity) UnmarshalJSON(data []byte) error { return parseScalar(data, c.parse) }

// MarshalJSON writes a number of pieces, or a string such as "5%".
func (s Surplus) MarshalJSON() ([]byte, error) { return numberOrString(s.String()), nil }

// UnmarshalJSON reads a number of pieces, or a string such as "5%".
func (s *Surplus) UnmarshalJSON(data []byte) error { return parseScalar(data, s.parse) }

func numberOrString(text string) []byte {
	if _, err := strconv.Atoi(text); err != nil {
		text = strconv.Quote(text)
	}
	return []byte(text)
}

func parseScalar(data []byte, parse func(string) error) error {
	text := strings.TrimSuffix(strings.Trim(string(data), `"`), ".0")
	if err := parse(strings.ToLower(text)); err != nil {
		return fmt.Errorf("%s %w", words.Excerpt(string(data)), err)
	}
	return nil
}

// positive is a Length that must be above zero where it is written at all.
type positive Length

func (p *positive) UnmarshalJSON(data []byte) error {
	if err := (*Length)(p).UnmarshalJSON(data); err != nil {
		return err
	}
	if *p <= 0 {
		return fmt.Errorf("%s %w", data, errZero)
	}
	return nil
}

// count is a whole number that may be written as 8.0, as many programs do.
type count int

func (c *count) UnmarshalJSON(data []byte) error {
	var value Length
	if value.UnmarshalJSON(data) != nil || value%Whole != 0 || value < Whole || value > MaxDemand*Whole {
		return fmt.Errorf("%s is not a whole number from 1 to the limit of %d", words.Excerpt(string(data)), MaxDemand)
	}
	*c = count(value / Whole)
	return nil
}

// onHand is a count that may be 0.
type onHand int

func (n *onHand) UnmarshalJSON(data []byte) error {
	if none := new(Length); none.UnmarshalJSON(data) == nil && *none == 0 || (*count)(n).UnmarshalJSON(data) == nil {
		return nil
	}
	return fmt.Errorf("%s is not a whole number from 0 to %d", words.Excerpt(string(data)), MaxDemand)
}

// edgeList refuses a list of another length, which encoding/json would fill up or cut short.
type edgeList [4]string

func (edges *edgeList) UnmarshalJSON(data []byte) error {
	var names []string
	if json.Unmarshal(data, &names) != nil || len(names) != len(edges) {
		return fmt.Errorf(`%s is not a list of four names, such as ["ABS", "", "", ""]`, words.Excerpt(string(data)))
	}
	for e, name := range names {
		edges[e] = words.Clean(name)
	}
	return nil
}

var errTooManyStocks = fmt.Errorf("there are more than the limit of %d; leave out the smallest", MaxStocks)

// stockList numbers its stocks in errors, and stops at the limit instead of reading on.
type stockList []Stock

func (list *stockList) UnmarshalJSON(data []byte) error {
	return decodeArray(data, func(element json.RawMessage) error {
		if len(*list) == MaxStocks {
			return errTooManyStocks
		}
		var stock Stock
		if err := stock.UnmarshalJSON(element); err != nil {
			return placedError{fmt.Errorf("stock %d: %w", len(*list)+1, err)}
		}
		*list = append(*list, stock)
		return nil
	})
}

var errTooManyItems = fmt.Errorf("there are more than the limit of %d items; split the order", MaxItems)

// itemList numbers its items in errors, and stops at the limit instead of reading on.
type itemList []Item

func (list *itemList) UnmarshalJSON(data []byte) error {
	return decodeArray(data, func(element json.RawMessage) error {
		if len(*list) == MaxItems {
			return errTooManyItems
		}
		var item Item
		if err := item.UnmarshalJSON(element); err != nil {
			return placedError{fmt.Errorf("item %d: %w", len(*list)+1, err)}
		}
		*list = append(*list, item)
		return nil
	})
}

// placedError already says where it is, so the field around it need not.
type placedError struct{ error }

// fields maps an object's keys to where their values go. A nil target accepts the key and ignores it.
type fields map[string]any

// decodeObject is stricter than encoding/json, which lets a repeated key win silently and names no place.
// A null counts as an absent field.
func decodeObject(data []byte, targets fields, required ...string) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if open, err := decoder.Token(); err != nil || open != json.Delim('{') {
		return fmt.Errorf("%s is not an object in braces", words.Excerpt(string(data)))
	}
	given := map[string]bool{}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil {
			return err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return err
		}
		key, _ := token.(string)
		target, known := targets[key]
		if !known {
			return fmt.Errorf("unknown field %s; the fields are %s",
				words.Quote(key), strings.Join(slices.Sorted(maps.Keys(targets)), ", "))
		}
		if _, repeated := given[key]; repeated {
			return fmt.Errorf("the field %q is given twice", key)
		}
		if given[key] = string(value) != "null"; given[key] && target != nil {
			if err := decodeField(key, value, target); err != nil {
				return err
			}
		}
	}
	for _, key := range required {
		if !given[key] {
			return fmt.Errorf("the field %q is missing", key)
		}
	}
	return nil
}

func decodeField(key string, value json.RawMessage, target any) error {
	err := json.Unmarshal(value, target)
	if _, placed := errors.AsType[placedError](err); err == nil || placed {
		return err
	}
	if _, mistyped := errors.AsType[*json.UnmarshalTypeError](err); !mistyped {
		return fmt.Errorf("%s: %w", key, err)
	}
	if _, isFlag := target.(*bool); isFlag {
		return fmt.Errorf("%s: %s is not true or false", key, words.Excerpt(string(value)))
	}
	return fmt.Errorf("%s: %s is not text in quotes", key, words.Excerpt(string(value)))
}

func decodeArray(data []byte, each func(json.RawMessage) error) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if open, err := decoder.Token(); err != nil || open != json.Delim('[') {
		return fmt.Errorf("%s is not a list in brackets", words.Excerpt(string(data)))
	}
	for decoder.More() {
		var element json.RawMessage
		if err := decoder.Decode(&element); err != nil {
			return err
		}
		if err := each(element); err != nil {
			return err
		}
	}
	return nil
}

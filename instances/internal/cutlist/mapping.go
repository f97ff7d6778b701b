package cutlist

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

const mapSetting remedy.Setting = "map"

// mapTo advises a column, counted from 0, for a role.
func mapTo(role Role, column int) remedy.Remedy {
	return remedy.Give(mapSetting, fmt.Sprintf("%s=%d", role, column+1))
}

// Mapping holds the columns that a user chose. The other roles are guessed.
type Mapping map[Role]choice

// A choice is a column by its number from 1 or by its header. The zero value is no column.
type choice struct {
	number int
	header string
}

// ParseMapping reads "length=3,quantity=Qtd,width=none". Its error completes a sentence that starts with the text.
func ParseMapping(text string) (Mapping, error) {
	mapping := Mapping{}
	if strings.TrimSpace(text) == "" {
		return mapping, nil
	}
	for pair := range strings.SplitSeq(text, ",") {
		key, value, _ := strings.Cut(pair, "=")
		key, value = words.Fold(words.Clean(key)), words.Clean(value)
		role := Role(key)
		if !slices.Contains(roles, role) {
			role = names[key].role // qty and demand serve for quantity
		}
		_, repeated := mapping[role]
		number, err := strconv.Atoi(value)
		switch {
		case value == "":
			return nil, errors.New("is not a list such as length=3,quantity=Qtd")
		case !slices.Contains(roles, role):
			return nil, fmt.Errorf("names the unknown role %s; the roles are %s", words.Quote(key), strings.Trim(fmt.Sprint(roles), "[]"))
		case repeated:
			return nil, fmt.Errorf("gives the %s twice", role)
		case strings.EqualFold(value, "none"):
			mapping[role] = choice{}
		case err != nil:
			mapping[role] = choice{header: value}
		case number < 1:
			return nil, errors.New("counts columns from 1; write none for no column")
		default:
			mapping[role] = choice{number: number}
		}
	}
	return mapping, nil
}

func (c choice) names(cell string) bool {
	return c.header != "" && words.Fold(cell) == words.Fold(c.header)
}

// namedIn counts the chosen headers that a row holds.
func (m Mapping) namedIn(row grid.Row) int {
	count := 0
	for _, c := range m {
		if slices.ContainsFunc(row.Cells, c.names) {
			count++
		}
	}
	return count
}

// column returns the index of the chosen column, or -1 for none.
func (c choice) column(headings []heading) (int, error) {
	if c.number > len(headings) {
		return -1, remedy.Errorf("%v names column %d, but the table has %d", mapSetting, c.number, len(headings))
	}
	if c.header == "" {
		return c.number - 1, nil
	}
	named := func(h heading) bool { return c.names(h.text) }
	switch first := slices.IndexFunc(headings, named); {
	case first < 0:
		return -1, remedy.Errorf("%v names %s, but no column has that header", mapSetting, words.Quote(c.header))
	case slices.ContainsFunc(headings[first+1:], named):
		return -1, remedy.Errorf("%v names %s, but several columns have that header; give its number", mapSetting, words.Quote(c.header))
	default:
		return first, nil
	}
}

package instances

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/cutlist"
	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// The text formats of the cutting and packing literature all give the stock, a count, and a line for each item.
// They differ in the order of the first two, which the shape of those lines tells:
//
//	m, L, m × "l" or "l d"        BPPLIB, CUTGEN1
//	"L= 1000", "m= 10", m × "l d" the fiber and CUTGEN sets
//	"L W", m, m × "l w d"         plain lists, in which m may also come first or be left out
//	a banner, n, n × the last     2DCPackGen
var startOfResearchText = regexp.MustCompile(`^(\*\*\*2D|[LlMm] ?= ?\d+|` +
	`[\d.]+[ \t]*\n\s*[\d.]+[ \t\n]|` + // a lone number, then another
	`[\d.]+[ \t]+[\d.]+[ \t]*\n\s*(\d+|[\d.]+[ \t]+[\d.]+[ \t]+\d+)[ \t]*(\n|$))`) // "L W", then a count or an item

type line struct {
	number int
	fields []string
}

func (l line) errorf(format string, args ...any) error {
	return &cutlist.RowError{Row: l.number, Reason: fmt.Errorf(format, args...)}
}

func (l line) String() string { return words.Quote(strings.Join(l.fields, " ")) }

// count returns the whole number that stands alone on the line, or 0.
func (l line) count() int {
	n, err := strconv.Atoi(l.fields[0])
	if err != nil || len(l.fields) > 1 {
		return 0
	}
	return max(n, 0)
}

func (r *reading) fromResearchText(text string) ([]Instance, error) {
	lines, err := numberLines(text)
	if err != nil {
		return nil, err
	}
	announced := 0
	if strings.HasPrefix(strings.TrimSpace(text), "***") && len(lines) > 0 {
		announced, lines = lines[0].count(), lines[1:]
	}
	var jobs []Instance
	for len(lines) > 0 || len(jobs) == 0 {
		if len(jobs) == maxJobs {
			return nil, errTooManyJobs
		}
		var in Instance
		if in, lines, err = nextInstance(lines); err != nil {
			return nil, err
		}
		in.Name = r.orderName()
		if len(jobs) > 0 || len(lines) > 0 {
			in.Name = strings.TrimSpace(in.Name + " " + strconv.Itoa(len(jobs)+1))
		}
		jobs = append(jobs, in)
	}
	if announced > 0 && announced != len(jobs) {
		return nil, fmt.Errorf("it announces %d instances and holds %d; generate it again", announced, len(jobs))
	}
	r.noteFormat("a research instance", jobs[0])
	return jobs, nil
}

func (r *reading) noteFormat(format string, in Instance) {
	stock := "the " + in.stockName(in.Stock)
	if len(in.Stocks) > 0 {
		stock = fmt.Sprintf("%d stocks", len(in.Stocks))
	}
	text := fmt.Sprintf("read as %s: %d items from %s", format, len(in.Items), stock)
	if in.IsPanel() && !r.settings.noRotate {
		r.note("%s; the format does not say whether they may turn, so they do; if they must not, %v", text, remedy.Give("no-rotate", ""))
	} else {
		r.note("%s", text)
	}
}

var namedValue = regexp.MustCompile(`^\s*([LlMm]) ?=`)

// numberLines returns the lines that hold something, without a banner, and with "m=" before "L=" and both names dropped.
func numberLines(text string) ([]line, error) {
	var lines []line
	number, inBanner, afterStock := 0, false, false
	for content := range strings.Lines(text) {
		number++
		content = strings.TrimSpace(content)
		if strings.HasPrefix(content, "***") {
			inBanner = true
		}
		if inBanner = inBanner && (content == "" || content[0] < '0' || content[0] > '9'); inBanner || content == "" {
			continue
		}
		if len(lines) == grid.MaxRows {
			return nil, grid.ErrTooManyRows
		}
		const longestLine = 200 // far more than three numbers take
		if len(content) > longestLine {
			return nil, line{number: number}.errorf("%s is too long for an item; correct it", words.Quote(content))
		}
		name := ""
		if match := namedValue.FindStringSubmatch(content); match != nil {
			name, content = strings.ToLower(match[1]), content[len(match[0]):]
		}
		l := line{number, strings.Fields(content)}
		if len(l.fields) == 0 {
			return nil, l.errorf("a number is missing after the equals sign")
		}
		if name == "m" && afterStock {
			lines = slices.Insert(lines, len(lines)-1, l)
		} else {
			lines = append(lines, l)
		}
		afterStock = name == "l"
	}
	return lines, nil
}

// nextInstance reads one instance, and returns the lines that follow it.
func nextInstance(lines []line) (Instance, []line, error) {
	var in Instance
	if len(lines) < 2 || len(lines) == 2 && len(lines[1].fields) < 3 {
		return in, nil, errors.New("it ends before the items of an instance; a cut list needs a header, such as length,quantity")
	}
	counter, stock, items := lines[0], lines[1], lines[2:]
	switch {
	case len(counter.fields) == 2 && len(stock.fields) == 3:
		counter, stock, items = line{fields: []string{strconv.Itoa(len(lines) - 1)}}, counter, lines[1:]
	case len(counter.fields) == 2, counter.count() > len(items) && stock.count() == len(items):
		counter, stock = stock, counter
	}
	m := counter.count()
	if m == 0 || m > len(items) || m < len(items) && !startsInstance(items[m:], items[0]) {
		return in, nil, counter.errorf("%v should be the number of items, but %d rows follow; correct it, "+
			"or if this is a cut list, add a header such as length,quantity", counter, len(items))
	}
	sides := len(stock.fields)
	if sides > 2 {
		return in, nil, stock.errorf("%v is not the stock's length, or its length and width", stock)
	}
	var err error
	if in.Stock, err = stock.size(sides); err != nil {
		return in, nil, err
	}
	for _, l := range items[:m] {
		item, err := l.item(sides, len(items[0].fields))
		if err != nil {
			return in, nil, err
		}
		in.Items = append(in.Items, item)
	}
	return in, items[m:], nil
}

// startsInstance tells the next instance of a batch from items beyond the count.
func startsInstance(rest []line, item line) bool {
	return len(rest) > 2 && (len(rest[0].fields) != len(item.fields) || len(rest[1].fields) != len(item.fields))
}

func (l line) size(sides int) (Size, error) {
	var size [2]Length
	for i, field := range l.fields[:sides] {
		m, err := measure.Parse(field, measure.Point, "")
		if err != nil || m.Value <= 0 || m.Unit != "" || strings.Contains(field, ",") {
			return Size{}, l.errorf("%s is not a size above zero; correct it", words.Quote(field))
		}
		size[i] = Length(m.Value)
	}
	return Size{Length: size[0], Width: size[1]}, nil
}

// item reads the sides and the demand, which bin packing files leave out.
func (l line) item(sides, fields int) (Item, error) {
	if len(l.fields) != fields || fields < sides || fields > sides+1 {
		want := [...]string{1: "a length", 2: "a length, a width"}[sides]
		return Item{}, l.errorf("%v is not %s and a demand; correct it, or add a header that names the columns", l, want)
	}
	size, err := l.size(sides)
	item := Item{Length: size.Length, Width: size.Width, Demand: 1, row: l.number}
	if err == nil && fields > sides {
		if err := (*count)(&item.Demand).UnmarshalJSON([]byte(l.fields[sides])); err != nil {
			return item, l.errorf("the demand %w", err)
		}
	}
	return item, err
}

package measure

import (
	"regexp"
	"strconv"
	"strings"
)

// Mark is the character that starts a number's decimals.
type Mark string

// The decimal marks. Under Unknown, a number that could be read either way is refused.
const (
	Unknown Mark = ""
	Point   Mark = "."
	Comma   Mark = ","
)

// Other returns the mark that groups thousands where m starts decimals.
func (m Mark) Other() Mark {
	if m == Point {
		return Comma
	}
	return Point
}

// mostDigits before the decimal mark keep every value, and the sum of two, within an int64.
const (
	mostDigits = 9
	mostValue  = One * One
)

// Evidence returns the decimal mark that a text proves, as 396,5 and 1.200.000 prove the comma.
// For a text such as 1,587, which proves nothing, it returns the separator and false.
func Evidence(text string) (Mark, bool) {
	if !strings.ContainsAny(text, ".,") {
		return Unknown, false
	}
	number, _, ok := split(text)
	if !ok {
		return Unknown, false
	}
	mark, proven := evidence(number)
	if _, err := parseDecimal(number, mark); err != nil {
		return Unknown, false
	}
	return mark, proven
}

func evidence(number string) (Mark, bool) {
	at := strings.LastIndexAny(number, ".,")
	if at < 0 {
		return Unknown, false
	}
	last, before, after := Mark(number[at:at+1]), number[:at], number[at+1:]
	if strings.Contains(before, string(last)) {
		return last.Other(), true
	}
	couldGroup := len(after) == 3 && allDigits(after) && isFirstGroup(before)
	return last, !couldGroup
}

var scientific = regexp.MustCompile(`^(\d+(?:[.,]\d+)?)e([+-]?\d{1,2})$`)

// parseDecimal returns a number in billionths. Further decimals are the noise of floating point, and are rounded.
func parseDecimal(number string, mark Mark) (int64, error) {
	if strings.Contains(number, "e") {
		return parseScientific(number)
	}
	if own, proven := evidence(number); proven {
		mark = own
	} else if mark == Unknown && own != Unknown {
		return 0, ErrAmbiguous
	}
	whole, decimals := number, ""
	if mark != Unknown {
		whole, decimals, _ = strings.Cut(number, string(mark))
	}
	whole, ok := ungroup(whole)
	if !ok || !allDigits(decimals) || whole+decimals == "" {
		return 0, ErrSyntax
	}
	if whole = strings.TrimLeft(whole, "0"); len(whole) > mostDigits {
		return 0, ErrRange
	}
	decimals += "0000000000"
	return atoi(whole)*One + (atoi(decimals[:10])+5)/10, nil
}

func parseScientific(number string) (int64, error) {
	if !scientific.MatchString(number) {
		return 0, ErrSyntax
	}
	value, err := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
	if err != nil {
		return 0, ErrRange
	}
	return parseDecimal(strconv.FormatFloat(value, 'f', -1, 64), Point)
}

// ungroup removes thousands separators, which must all be alike and three digits apart.
func ungroup(whole string) (string, bool) {
	at := strings.IndexAny(whole, "., '")
	if at < 0 {
		return whole, allDigits(whole)
	}
	groups := strings.Split(whole, whole[at:at+1])
	for _, group := range groups[1:] {
		if len(group) != 3 || !allDigits(group) {
			return "", false
		}
	}
	return strings.Join(groups, ""), isFirstGroup(groups[0])
}

func isFirstGroup(digits string) bool {
	return len(digits) >= 1 && len(digits) <= 3 && digits[0] != '0' && allDigits(digits)
}

func allDigits(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !isDigit(r) })
}

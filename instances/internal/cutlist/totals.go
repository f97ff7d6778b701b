package cutlist

import "sawfront/instances/internal/words"

func startsAsTotal(text string) bool {
	if len(text) > words.LongestPhrase {
		return false
	}
	all := words.Of(text)
	return len(all) > 0 && (totals[all[0]] || len(all) > 1 && totals[all[0]+" "+all[1]])
}

// A tally recognises a total that is filled in like a part, by its sums.
type tally struct {
	overall, sinceTotal sums
	parts, labelled     int
}

// sums include the length, or else "Total gym side" would vanish whenever its quantity happened to fit.
type sums struct {
	length   int64
	quantity int
}

// reasonToSkip returns nil for a part, which it adds to the sums.
func (t *tally) reasonToSkip(part Part, totalWord string) *remark {
	own := sums{part.Length.Value, part.Quantity}
	var reason *remark
	switch {
	case totalWord != "" && (own == t.overall || own == t.sinceTotal):
		reason = totalRow
	case totals[words.Phrase(totalWord)], part.Label == "" && t.parts > 1 && t.labelled == t.parts && own == t.overall:
		reason = likelyTotal
	}
	if reason != nil {
		t.sinceTotal = sums{}
		return reason
	}
	for _, s := range []*sums{&t.overall, &t.sinceTotal} {
		s.length += own.length
		s.quantity += own.quantity
	}
	if t.parts++; part.Label != "" {
		t.labelled++
	}
	return nil
}

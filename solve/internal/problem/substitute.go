package problem

// ItemSet has a bit for each of the first 64 items.
type ItemSet uint64

// Substitutes returns the other items that fit on a bar in the place of one piece of a run.
func (p *Problem) Substitutes(bar Pattern, run int) (items ItemSet) {
	room := p.Stocks[bar.Stock].Length + p.Items[bar.Runs[run].Item].Length
	for _, other := range bar.Runs {
		room -= p.Items[other.Item].Length * int64(other.Count)
	}
	for i := range p.Items {
		if p.Items[i].Length <= room {
			items |= 1 << i
		}
	}
	return items &^ (1 << bar.Runs[run].Item)
}

// SetSubstituted makes p a copy of a bar with an item in the place of one piece of a run.
func (p *Pattern) SetSubstituted(bar Pattern, run int, item int32) {
	p.Set(bar)
	p.Runs[run].Count--
	p.Compact()
	p.Add(0, Run{Item: item, Count: 1})
}

package builtin

// itemList is a set of items that can be listed, and changed in constant time.
type itemList struct {
	items []int32
	slot  []int32 // for each item in the set, its index in items
}

func newItemList(items int) itemList { return itemList{slot: make([]int32, items)} }

// setMissing makes it the set of the items with a count above zero.
func (l *itemList) setMissing(missing []int) {
	l.items = l.items[:0]
	for i, count := range missing {
		if count > 0 {
			l.add(int32(i))
		}
	}
}

// add takes an item that is not in the set.
func (l *itemList) add(item int32) {
	l.slot[item], l.items = int32(len(l.items)), append(l.items, item)
}

func (l *itemList) remove(item int32) {
	if j, last := int(l.slot[item]), len(l.items)-1; j <= last && l.items[j] == item {
		l.swap(j, last)
		l.items = l.items[:last]
	}
}

func (l *itemList) swap(j, k int) {
	l.items[j], l.items[k] = l.items[k], l.items[j]
	l.slot[l.items[j]], l.slot[l.items[k]] = int32(j), int32(k)
}

package pricing

import (
	"math"
	"slices"
)

// ranking orders indexes by a positive score, the highest first. Sorting is a good part of every
// pricing, and packed keys sort several times faster than a comparison function does.
type ranking struct {
	keys, spare []rankKey
}

// rankKey holds a score's leading bits, inverted, above an index. That orders scores to within 2⁻³⁶
// of their size, well below slack.
type rankKey uint64

const indexBits = 16

func (k rankKey) index() int { return int(k & (1<<indexBits - 1)) }

func (r *ranking) clear() { r.keys = r.keys[:0] }

func (r *ranking) add(score float64, index int) {
	r.keys = append(r.keys, rankKey(^math.Float64bits(score)>>indexBits<<indexBits|uint64(index)))
}

// sorted returns the keys in order. Unless that must be exact, it may confuse scores within 1/2000
// of each other, and those below 1/256 of the highest.
func (r *ranking) sorted(exactly bool) []rankKey {
	const (
		few       = 24
		digitBits = 7
		digits    = 1 << digitBits
		shift     = 52 - 11 // keeps 11 bits of the mantissa, so two digits span 8 octaves
	)
	keys := r.keys
	if exactly || len(keys) <= few {
		slices.Sort(keys)
		return keys
	}
	// Two passes of a radix sort on the distance from the highest score.
	top := slices.Min(keys)
	var low, high [digits]int32
	for n, key := range keys {
		distance := min((key-top)>>shift, digits*digits-1)
		keys[n] = distance<<indexBits | rankKey(key.index())
		low[distance%digits]++
		high[distance/digits%digits]++
	}
	var lowSum, highSum int32
	for d := range digits {
		low[d], lowSum = lowSum, lowSum+low[d]
		high[d], highSum = highSum, highSum+high[d]
	}
	r.spare = slices.Grow(r.spare[:0], len(keys))[:len(keys)]
	for _, key := range keys {
		d := key >> indexBits % digits
		r.spare[low[d]] = key
		low[d]++
	}
	for _, key := range r.spare {
		d := key >> (indexBits + digitBits) % digits
		keys[high[d]] = key
		high[d]++
	}
	return keys
}

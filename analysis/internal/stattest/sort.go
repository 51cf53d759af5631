package stattest

import (
	"math"
	"math/bits"
	"slices"
	"sync"
)

// An entry is a value, as a key that sorts as the value does, and a tag that says whose it is.
type entry struct {
	key uint64
	tag int32
}

func newEntry(value float64, tag int) entry {
	const sign = 1 << 63
	if value < 0 {
		return entry{^math.Float64bits(value), int32(tag)}
	}
	return entry{math.Float64bits(value) | sign, int32(tag)}
}

// A sorter holds the entries to be sorted, and working space that outlives them.
type sorter struct{ entries, spare []entry }

var sorters = sync.Pool{New: func() any { return new(sorter) }}

// newSorter has room for n entries. Release it after use.
func newSorter(n int) *sorter {
	s := sorters.Get().(*sorter)
	s.entries = slices.Grow(s.entries[:0], n)
	s.spare = slices.Grow(s.spare[:0], n)[:n]
	return s
}

func (s *sorter) release() { sorters.Put(s) }

func (s *sorter) add(value float64, tag int) { s.entries = append(s.entries, newEntry(value, tag)) }

// ties sorts the entries and yields each run of equal values, after the number of smaller ones.
func (s *sorter) ties(yield func(below int, run []entry) bool) {
	e := s.entries
	spread(e, s.spare)
	insertionSort(e)
	for from := 0; from < len(e); {
		to := from + 1
		for to < len(e) && e[to].key == e[from].key {
			to++
		}
		if !yield(from, e[from:to]) {
			return
		}
		from = to
	}
}

const (
	maxRadixBits = 11
	smallBucket  = 16
)

// spread is a radix sort, from the top, over the range that the keys span. It
// leaves small buckets unsorted, for one pass of insertion to finish. It is
// several times as quick as sorting by comparison, and sorting is most of an audit's work.
func spread(entries, spare []entry) {
	if len(entries) <= smallBucket {
		return
	}
	low, high := entries[0].key, entries[0].key
	for _, e := range entries {
		low, high = min(low, e.key), max(high, e.key)
	}
	if low == high {
		return
	}
	radixBits := min(bits.Len(uint(len(entries)))+1, maxRadixBits)
	shift := uint(max(bits.Len64(high-low)-radixBits, 0)) & 63
	var space [1 << maxRadixBits]int32
	next := space[:(high-low)>>shift+1]
	for _, e := range entries {
		next[(e.key-low)>>shift]++
	}
	var start, largest int32
	for b, count := range next {
		next[b] = start
		start += count
		largest = max(largest, count)
	}
	for _, e := range entries {
		b := (e.key - low) >> shift
		spare[next[b]] = e
		next[b]++
	}
	copy(entries, spare)
	if largest <= smallBucket {
		return
	}
	start = 0
	for _, end := range next {
		if end-start > smallBucket {
			spread(entries[start:end], spare)
		}
		start = end
	}
}

func insertionSort(entries []entry) {
	for i := 1; i < len(entries); i++ {
		e, j := entries[i], i
		for ; j > 0 && entries[j-1].key > e.key; j-- {
			entries[j] = entries[j-1]
		}
		entries[j] = e
	}
}

// Sort puts values in ascending order, several times as quickly as slices.Sort. None may be NaN.
func Sort(values []float64) {
	s := newSorter(len(values))
	defer s.release()
	for _, v := range values {
		s.add(v, 0)
	}
	spread(s.entries, s.spare)
	insertionSort(s.entries)
	for i, e := range s.entries {
		values[i] = e.value()
	}
}

func (e entry) value() float64 {
	const sign = 1 << 63
	if e.key&sign == 0 {
		return math.Float64frombits(^e.key)
	}
	return math.Float64frombits(e.key &^ sign)
}

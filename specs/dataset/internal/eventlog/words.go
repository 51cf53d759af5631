package eventlog

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"headframe/specs/dataset/internal/model"
)

// Texts holds one short text for each row, without a pointer to each. It is empty until a row has one.
type Texts struct {
	// blocks has the texts of blockRows rows end to end, and ends says where in its block each row's text ends.
	blocks []*strings.Builder
	ends   []int32
}

const blockRows = 1 << 10

// Set gives a text to a row after all those that have one.
func (t *Texts) Set(row int32, text string) {
	for text != "" && len(t.ends) <= int(row) {
		if len(t.ends)%blockRows == 0 {
			t.startBlock()
		}
		block := t.blocks[len(t.blocks)-1]
		if len(t.ends) == int(row) {
			block.WriteString(text)
		}
		t.ends = append(t.ends, int32(block.Len()))
	}
}

// startBlock expects about as much text as the last block had.
func (t *Texts) startBlock() {
	block := &strings.Builder{}
	if len(t.blocks) > 0 {
		last := t.blocks[len(t.blocks)-1].Len()
		block.Grow(last + last/16)
	}
	t.blocks = append(t.blocks, block)
}

// Of gives the text of a row, or "".
func (t *Texts) Of(row int32) string {
	if int(row) >= len(t.ends) {
		return ""
	}
	var start int32
	if row%blockRows > 0 {
		start = t.ends[row-1]
	}
	return t.blocks[row/blockRows].String()[start:t.ends[row]]
}

// mostLetters is about a line of print.
const mostLetters = 90

// cutAtWord shortens a note to mostLetters. A text without spaces is cut anywhere.
func cutAtWord(note string) string {
	if len(note) <= mostLetters || utf8.RuneCountInString(note) <= mostLetters {
		return note
	}
	var letters, end, wordEnd int
	for at, r := range note {
		if unicode.IsSpace(r) && letters > mostLetters/2 {
			wordEnd = at
		}
		end = at
		if letters == mostLetters {
			break
		}
		letters++
	}
	return strings.TrimRight(note[:cmp.Or(wordEnd, end)], " \t\r\n,;:.-") + "…"
}

// refsDiffer reports whether two rows each have a ref, and not the same. A stoppage that is open may not have its own yet.
func (l *Log) refsDiffer(x, y entry) bool {
	a, b := l.refs.Of(x.row), l.refs.Of(y.row)
	return a != b && a != "" && b != ""
}

// keepWords gives a machine the words of its longest failures, as Machine.Words describes. Failures and cycles match by index.
func (b *builder) keepWords(m *model.Machine, failures []failure) {
	if len(b.refs.ends)+len(b.notes.ends) == 0 {
		return
	}
	const most = 10
	order := make([]int, len(failures))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, k int) int { return cmp.Or(cmp.Compare(m.Cycles[k].Down, m.Cycles[i].Down), i-k) })
	column := slices.Index(b.spec.Splits, b.spec.Columns.Equipment)
	// The longest of a machine are among the longest of their causes, so they need no count of their own.
	ofCause := map[int32]int{}
	ofItem := map[int32]int{}
	for _, i := range order {
		f := failures[i]
		ofCause[f.cause]++
		keep := ofCause[f.cause] <= most
		if column >= 0 {
			item := b.labelsOf(f.entry)[column]
			ofItem[item]++
			keep = keep || ofItem[item] <= most
		}
		if keep {
			model.SetWords(m, m.Cycles[i], oneLine(cutAtWord(b.refs.Of(f.row))), oneLine(b.notes.Of(f.row)))
		}
	}
}

// oneLine gives a copy, so that the text does not keep its block alive.
func oneLine(text string) string { return strings.Clone(strings.Join(strings.Fields(text), " ")) }

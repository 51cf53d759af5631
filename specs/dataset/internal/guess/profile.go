package guess

import (
	"context"
	"slices"
	"strings"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/dataset/internal/vocabulary"
	"headframe/specs/internal/names"
)

// A file is guessed at from this many of its first rows and columns.
const (
	profileRows    = 20_000
	profileColumns = 100
)

// profile is what the values of one column look like.
type profile struct {
	header string
	// values has a number for each row's text, and spellings the text of each number. Empty is 0.
	values    []int32
	spellings []string
	numberOf  map[string]int32

	filled, dates, timedDates, clocks, numbers, serials, lengths, flags int
	// taken is set once the column has a role.
	taken bool
}

func profileTable(ctx context.Context, t *table.Table) ([]*profile, error) {
	var columns []*profile
	for _, header := range t.Headers[:min(len(t.Headers), profileColumns)] {
		columns = append(columns, &profile{header: header, spellings: []string{""}, numberOf: map[string]int32{"": 0},
			taken: header == ""})
	}
	rows := 0
	return columns, t.Rows(ctx, func(row *table.Row) error {
		first := row.FirstText()
		if first == "" || vocabulary.IsTotalsLabel(first) || slices.Contains(t.Headers, first) ||
			slices.Contains(t.Titles, first) {
			return nil
		}
		for i, column := range columns {
			var c cell.Cell
			if i < len(row.Cells) {
				c = row.Cells[i]
			}
			column.see(c)
		}
		if rows++; rows == profileRows {
			return table.ErrStop
		}
		return nil
	})
}

func (p *profile) see(c cell.Cell) {
	text := names.Shorten(c.Text)
	folded := names.Fold(text)
	n, known := p.numberOf[folded]
	if !known {
		n = int32(len(p.spellings))
		p.spellings, p.numberOf[folded] = append(p.spellings, text), n
	}
	if p.values = append(p.values, n); c.Blank() {
		return
	}
	p.filled++
	if _, err := c.Flag(); err == nil {
		p.flags++
	}
	if c.IsClock() {
		p.clocks++
	}
	var seen cell.DateEvidence
	seen.See(c.WithoutCurrency())
	p.dates, p.numbers, p.serials = p.dates+seen.Dates, p.numbers+seen.Numbers, p.serials+seen.Serials
	if (seen.Dates > 0 && strings.Contains(text, ":") && !strings.HasSuffix(text, " 00:00:00")) ||
		(seen.Serials > 0 && strings.ContainsAny(text, ".,")) {
		p.timedDates++
	}
	_, pointErr := cell.Layout{Mark: '.'}.Duration(c, 1)
	if _, commaErr := (cell.Layout{Mark: ','}).Duration(c, 1); pointErr == nil || commaErr == nil {
		p.lengths++
	}
}

// mostly allows for a few bad rows. A column with no values may hold anything.
func (p *profile) mostly(count int) bool { return count*3 >= p.filled*2 }

func (p *profile) isDate() bool {
	return (p.dates > 0 && p.mostly(p.dates+p.serials)) ||
		(p.mostly(p.serials) && slices.Concat(vocabulary.Start, vocabulary.End, vocabulary.Moment[:2]).Match(p.header))
}

func (p *profile) isClock() bool  { return p.filled > 0 && p.mostly(p.clocks) }
func (p *profile) isNumber() bool { return p.mostly(p.numbers) }
func (p *profile) isLength() bool { return p.mostly(p.lengths) }
func (p *profile) isFlag() bool   { return p.mostly(p.flags) }

// isName allows for machines that are known by number.
func (p *profile) isName() bool { return p.filled == 0 || !p.mostly(p.dates+p.clocks) }

func (p *profile) isText() bool { return p.filled > 0 && !p.mostly(p.dates+p.clocks+p.lengths) }

// follows reports whether no value of owner comes with two values of p.
func (p *profile) follows(owner *profile) bool {
	seen := make([]int32, len(owner.spellings))
	for row, value := range p.values {
		if known := &seen[owner.values[row]]; *known == 0 {
			*known = value
		} else if value != 0 && value != *known {
			return false
		}
	}
	return true
}

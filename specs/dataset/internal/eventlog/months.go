package eventlog

import (
	"time"

	"headframe/specs/dataset/internal/model"
)

// With this many rows a month, a month has none by chance less than once in a hundred.
const busyMonth = 5

// monthCounts counts the rows in each month that lies wholly in the period.
type monthCounts struct {
	first time.Time
	// edges has the start of each month, and the end of the last.
	edges []int64
	rows  []int
	// latest is the month of the last row counted, from which that of the next is sought. A machine's rows come in order.
	latest int
}

func newMonthCounts(from, to time.Time) monthCounts {
	m := monthCounts{first: time.Date(from.Year(), from.Month(), 1, 0, 0, 0, 0, from.Location())}
	if m.first.Before(from) {
		m.first = m.first.AddDate(0, 1, 0)
	}
	for i := 0; !m.first.AddDate(0, i, 0).After(to); i++ {
		m.edges = append(m.edges, m.first.AddDate(0, i, 0).UnixMicro())
	}
	m.rows = make([]int, max(0, len(m.edges)-1))
	return m
}

func (m *monthCounts) count(start int64) {
	if len(m.rows) == 0 || start < m.edges[0] || start >= m.edges[len(m.rows)] {
		return
	}
	if start < m.edges[m.latest] {
		m.latest = 0
	}
	for start >= m.edges[m.latest+1] {
		m.latest++
	}
	m.rows[m.latest]++
}

func (m *monthCounts) noteEmpty(account *model.Account) {
	var total, filled int
	for _, rows := range m.rows {
		total += rows
		filled += min(rows, 1)
	}
	if total == 0 || total < busyMonth*filled {
		return
	}
	for i := 0; i < len(m.rows); i++ {
		from := i
		for i < len(m.rows) && m.rows[i] == 0 {
			i++
		}
		if i > from {
			model.Note(account, model.Oddity{Kind: model.EmptyMonths, When: m.first.AddDate(0, from, 0), Count: i - from})
		}
	}
}

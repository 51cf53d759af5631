package cell

import (
	"regexp"
	"strings"
)

var patterns = []struct {
	order Order
	form  *regexp.Regexp
}{
	{DayFirst, regexp.MustCompile(`^(day-first$|d+\W*[mb]+\W*y+)`)},
	{MonthFirst, regexp.MustCompile(`^(month-first$|[mb]+\W*d+\W*y+)`)},
	{YearFirst, regexp.MustCompile(`^(year-first$|iso|(y+|rr+)\W*[mb]+\W*d+)`)},
	{DayFirst, regexp.MustCompile(`^d+\W*m+\W*rr+`)}, // rok, in Polish
}

// OrderOf reads a name such as day-first, or a pattern such as DD/MM/YYYY or
// %d.%m.%Y. It gives Undecided for anything else.
func OrderOf(format string) Order {
	format = strings.TrimPrefix(strings.ToLower(format), "%")
	for _, pattern := range patterns {
		if pattern.form.MatchString(format) {
			return pattern.order
		}
	}
	return Undecided
}

// OrderIn gives the order in which the layout reads a date, or Undecided for a serial number.
func (l Layout) OrderIn(c Cell) (order Order, monthName bool) {
	s := scanner{c.Text}
	d, ok := s.date()
	switch {
	case !ok:
		return Undecided, false
	case d.own != Undecided:
		return d.own, d.named
	}
	return max(l.Order, DayFirst), d.named
}

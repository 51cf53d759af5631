package cell

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"strings"
	"time"
)

// Order is the order of the parts of a date written in figures.
type Order uint8

// The orders. Under Undecided, only dates with one reading are read.
const (
	Undecided Order = iota
	DayFirst
	MonthFirst
	YearFirst
)

// The years that a record can have. Others are slips of the finger.
const (
	FirstYear = 1700
	LastYear  = 2199
)

// Stamp is a reading of a wall clock.
type Stamp struct {
	// Wall counts from 1970, as if the clock showed UTC.
	Wall int64
	// Offset is how far the clock is ahead of UTC, if HasOffset.
	Offset              int64
	HasClock, HasOffset bool
}

// Date reads a date with or without a time of day, or a spreadsheet's serial number for one.
func (l Layout) Date(c Cell) (Stamp, error) {
	if stamp, ok := ISOSeconds(c.Text); ok {
		return stamp, nil
	}
	if l.Count.Name != "" {
		if number, err := (Layout{Mark: cmp.Or(l.Mark, '.')}).Number(c); err == nil {
			return l.Count.stamp(number)
		}
	}
	c = c.plain()
	if !c.Stored || len(c.Text) == len("20060102") {
		s := scanner{c.Text}
		if written, ok := s.date(); ok {
			if stamp, err := s.clockAfterDate(); !errors.Is(err, ErrNotDate) {
				midnight, dateErr := written.midnight(l.Order)
				stamp.Wall += midnight
				if dateErr != nil {
					err = dateErr
				}
				return stamp, err
			}
		}
	}
	days, err := l.Number(c)
	switch {
	case errors.Is(err, ErrWhichMark):
		return Stamp{}, err
	case err != nil || (!l.Serials && !LikeSerial(days)):
		return Stamp{}, ErrNotDate
	}
	return FromSerial(days, l.From1904)
}

// ISOSeconds is a short cut for valid times of the form 2026-01-03 01:45:00, which large logs have.
func ISOSeconds(t string) (Stamp, bool) {
	if len(t) != len(time.DateTime) || t[4] != '-' || t[7] != '-' || (t[10] != ' ' && t[10] != 'T') || t[13] != ':' ||
		t[16] != ':' {
		return Stamp{}, false
	}
	pair := func(at int) int {
		if !isDigit(t[at]) || !isDigit(t[at+1]) {
			return LastYear + 1 // too large for any part
		}
		return int(t[at]-'0')*10 + int(t[at+1]-'0')
	}
	hour, minute, second := pair(11), pair(14), pair(17)
	midnight, err := dayStart(pair(0)*100+pair(2), pair(5), pair(8))
	wall := midnight + int64(hour*3600+minute*60+second)*Second
	return Stamp{Wall: wall, HasClock: true}, err == nil && hour < 24 && minute < 60 && second < 60
}

// LikeSerial reports whether a number is a spreadsheet's count of days to a date from 1980 to 2059.
func LikeSerial(days float64) bool { return days >= 29221 && days < 58441 }

// FromSerial reads a spreadsheet's count of days, to the nearest second.
func FromSerial(days float64, from1904 bool) (Stamp, error) {
	const daysTo1970, daysTo1904, daysTo2200, firstTrueDay = 25569, 1462, 109575, 61
	if from1904 {
		days += daysTo1904
	}
	// Excel's first 60 days include a 29 February 1900 that never was.
	if !(days >= firstTrueDay && days < daysTo2200) {
		return Stamp{}, ErrRange
	}
	wall := int64(math.Round((days-daysTo1970)*86400)) * Second
	return Stamp{Wall: wall, HasClock: wall%Day != 0}, nil
}

// midnight gives the start of the day, read in the file's order unless the date shows its own.
func (d writtenDate) midnight(order Order) (int64, error) {
	if d.own != Undecided {
		return d.in(d.own)
	}
	if order != Undecided {
		wall, err := d.in(order)
		if err != nil && (d.fits(DayFirst) || d.fits(MonthFirst)) {
			err = ErrOtherLayout
		}
		return wall, err
	}
	if d.fits(DayFirst) || d.fits(MonthFirst) || d.fits(YearFirst) {
		if d.a != d.b || d.shortYear {
			return 0, ErrWhichOrder
		}
	}
	return d.in(DayFirst)
}

func (d writtenDate) fits(order Order) bool {
	_, err := d.in(order)
	return err == nil
}

func (d writtenDate) in(order Order) (int64, error) {
	day, month, year := d.a, d.b, d.c
	switch {
	case d.packed && order == YearFirst:
		year, month, day = d.a*100+d.b, d.c/100, d.c%100
	case order == YearFirst:
		year, day = d.a, d.c
	case order == MonthFirst && !d.named:
		month, day = d.a, d.b
	}
	if d.shortYear {
		year = FullYear(year)
	}
	return dayStart(year, month, day)
}

// FullYear completes a year of two digits. As in POSIX, 69 is 1969 and 68 is 2068.
func FullYear(short int) int { return 1969 + (short+31)%100 }

func dayStart(year, month, day int) (int64, error) {
	if month < 1 || month > 12 || day < 1 || day > daysIn(month, year) {
		return 0, ErrNoSuchDate
	}
	if year < FirstYear || year > LastYear {
		return 0, ErrRange
	}
	return monthStarts[(year-FirstYear)*12+month-1] + int64(day-1)*Day, nil
}

// monthStarts saves working out the calendar for each of millions of cells.
var monthStarts = func() (starts [(LastYear - FirstYear + 1) * 12]int64) {
	for i := range starts {
		starts[i] = time.Date(FirstYear, time.Month(i+1), 1, 0, 0, 0, 0, time.UTC).UnixMicro()
	}
	return starts
}()

var monthLengths = [12]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}

func daysIn(month, year int) int {
	if month == 2 && year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return monthLengths[month-1]
}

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
	s := scanner{c.plain().Text}
	d, ok := s.date()
	switch {
	case !ok:
		return Undecided, false
	case d.own != Undecided:
		return d.own, d.named
	}
	return max(l.Order, DayFirst), d.named
}

package cell

import "math"

// Evidence is what the cells seen so far say about a file's layout.
type Evidence struct {
	// Dates and Numbers count the two ways of filling a column of points in time.
	Dates, Numbers int
	// Serials counts those Numbers that could stand for dates.
	Serials int

	// These count the cells that have one reading only.
	point, comma                    int
	dayFirst, monthFirst, yearFirst int
	// pointOrThousands and commaOrThousands count cells such as 1.250 and 1,250.
	pointOrThousands, commaOrThousands int
	// open counts dates that do not show their order, dotted those in which the day comes first by convention.
	open, dotted int
	// shortYears counts dates that could also be read year first, and leads and tails are their outer parts.
	shortYears   int
	leads, tails spread
}

// spread is the range of some small numbers.
type spread struct{ least, most int }

func (s *spread) add(value int, first bool) {
	if first {
		*s = spread{value, value}
	}
	*s = spread{min(s.least, value), max(s.most, value)}
}

func (s spread) width() int { return s.most - s.least }

// SeeNumber takes in a cell that should hold a number or a length of time.
func (e *Evidence) SeeNumber(c Cell) {
	if c.Stored {
		return
	}
	c = c.WithoutCurrency()
	point, pointErr := Layout{Mark: '.'}.Duration(c, 1)
	comma, commaErr := Layout{Mark: ','}.Duration(c, 1)
	switch {
	case pointErr != nil && commaErr != nil:
	case commaErr != nil:
		e.point++
	case pointErr != nil:
		e.comma++
	case math.Abs(point) < math.Abs(comma):
		e.pointOrThousands++
	case point != comma:
		e.commaOrThousands++
	}
}

// SeeMoment takes in a cell that should hold a date or a meter reading.
func (e *Evidence) SeeMoment(c Cell) {
	s := scanner{c.Text}
	d, isDate := s.date()
	if isDate {
		e.seeDate(d)
	}
	for _, mark := range []byte{'.', ','} {
		if number, err := (Layout{Mark: mark}).Number(c); err == nil {
			e.Numbers++
			if LikeSerial(number) || (d.packed && d.fits(YearFirst)) {
				e.Serials++
			}
			e.SeeNumber(c)
			return
		}
	}
	if isDate {
		e.Dates++
	}
}

func (e *Evidence) seeDate(d writtenDate) {
	day, month, year := d.fits(DayFirst), d.fits(MonthFirst), d.fits(YearFirst)
	if d.own != Undecided || (!day && !month && !year) {
		return
	}
	e.open++
	if year && d.shortYear {
		e.leads.add(d.a, e.shortYears == 0)
		e.tails.add(d.c, e.shortYears == 0)
		e.shortYears++
	}
	switch {
	case !day && !month, d.packed && year:
		e.yearFirst++
	case d.dotted || d.named:
		e.dotted++
	case !month:
		e.dayFirst++
	case !day:
		e.monthFirst++
	}
}

// Order gives the order that most dates with one reading have.
func (e *Evidence) Order() Order {
	// In a log, days vary more than years. If the last part varies more, it may be the day.
	if e.shortYears == e.open && e.tails.width() > e.leads.width() && e.monthFirst == 0 {
		return Undecided
	}
	switch day := e.dayFirst + e.dotted; {
	case e.yearFirst > day+e.monthFirst:
		return YearFirst
	case day > e.monthFirst:
		return DayFirst
	case e.monthFirst > day:
		return MonthFirst
	}
	return Undecided
}

// Mark gives the decimal mark that most numbers with one reading have, or 0.
// Where commas separate the cells, 1.250 is taken to have a decimal point.
func (e *Evidence) Mark(commaSeparated bool) byte {
	switch {
	case e.comma > e.point:
		return ','
	case e.point > e.comma:
		return '.'
	case commaSeparated && e.pointOrThousands > 0 && e.commaOrThousands == 0:
		return '.'
	}
	return 0
}

package section

import (
	"time"

	"headframe/specs/dataset"
)

// Period words the days that the dated records cover, or is "" if there are none.
func (s Source) Period() string {
	from, to := s.Days(s.Results.Data...)
	if from.IsZero() {
		return ""
	}
	return s.Say("front.period", s.Date(from), s.Date(to))
}

// Days gives the first and last day of some dated records, or zero times.
func (s Source) Days(data ...*dataset.Data) (from, to time.Time) {
	cover := func(start, end time.Time) {
		if !start.IsZero() && (from.IsZero() || start.Before(from)) {
			from = start
		}
		if end.After(to) {
			to = end
		}
	}
	for _, d := range data {
		if start, end, dated := s.Results.Dates(d); dated {
			// A period that ends at midnight does not include the day that then begins.
			cover(start, end.Add(-min(time.Second, end.Sub(start))))
		}
		for _, rope := range d.Ropes {
			for _, inspection := range rope.Inspections {
				cover(inspection.Date, inspection.Date)
			}
		}
	}
	return from, to
}

package timeline

import (
	"time"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
)

// WorkingTime gives the meter that runs during a calendar's shifts, over a period.
// A shift belongs to the day on which it starts. Without a calendar, it always runs.
func WorkingTime(calendar *specs.Calendar, zone *Zone, period Span) *Meter {
	if calendar == nil {
		return nil
	}
	week := shiftsByDay(calendar)
	holidays := map[int64]bool{}
	for _, day := range calendar.Holidays {
		holidays[time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, time.UTC).UnixMicro()] = true
	}
	var spans []Span
	// The margins allow for the zone's offset, and for the night shift of the day before.
	for day := Midnight(period.Start) - 2*cell.Day; day <= period.End+cell.Day; day += cell.Day {
		if holidays[day] {
			continue
		}
		for _, shift := range week[time.UnixMicro(day).UTC().Weekday()] {
			spans = append(spans, Span{zone.Instant(day + shift.Start), zone.Instant(day + shift.End)})
		}
	}
	return NewMeter(spans, nil)
}

func shiftsByDay(calendar *specs.Calendar) (week [7][]Span) {
	for _, hours := range calendar.Hours {
		for _, day := range hours.Days {
			for _, shift := range hours.Shifts {
				week[day] = append(week[day], Span{shift.From.Microseconds(), shift.To.Microseconds()})
			}
		}
	}
	for day := range week {
		if len(calendar.Hours) == 0 {
			week[day] = []Span{{0, cell.Day}}
		}
		week[day] = Union(week[day])
	}
	return week
}

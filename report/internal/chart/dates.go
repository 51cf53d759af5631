package chart

import (
	"math"
	"strconv"
	"time"

	"gonum.org/v1/plot"
)

// stride is a step through the calendar. One of its fields is set.
type stride struct {
	minutes, days, months int
}

var strides = []stride{
	{minutes: 1}, {minutes: 5}, {minutes: 15}, {minutes: 30}, {minutes: 60}, {minutes: 180}, {minutes: 360}, {minutes: 720},
	{days: 1}, {days: 2}, {days: 7}, {days: 14},
	{months: 1}, {months: 2}, {months: 3}, {months: 6},
	{months: 12}, {months: 24}, {months: 60}, {months: 120}, {months: 240}, {months: 600}, {months: 1200}, {months: 6000},
}

// seconds is roughly the stride's length.
func (s stride) seconds() float64 {
	return 60*float64(s.minutes) + 86400*(float64(s.days)+30.5*float64(s.months))
}

// nth is the n-th round time from one at or before start. Weeks begin on Monday.
func (s stride) nth(start time.Time, n int) time.Time {
	year, month, day := start.Date()
	switch {
	case s.minutes > 0:
		minute := (start.Hour()*60 + start.Minute()) / s.minutes * s.minutes
		return time.Date(year, month, day, 0, minute+n*s.minutes, 0, 0, start.Location())
	case s.days > 0:
		if s.days >= 7 {
			day -= (int(start.Weekday()) + 6) % 7
		}
		return time.Date(year, month, day+n*s.days, 0, 0, 0, 0, start.Location())
	default:
		months := (12*year + int(month) - 1) / s.months * s.months
		return time.Date(0, time.Month(1+months+n*s.months), 1, 0, 0, 0, 0, start.Location())
	}
}

// dateTicks are at round times. A range that no calendar suits has none.
func (t ticker) dateTicks() []plot.Tick {
	const millennia = 1e11
	from, to := t.low*t.UnitSeconds, t.high*t.UnitSeconds
	if !(from > -millennia && to < millennia) {
		return nil
	}
	start := time.Unix(t.Epoch.Unix()+int64(math.Floor(from)), 0).In(t.Epoch.Location())
	for _, s := range strides {
		if (to-from)/s.seconds() > mostTicks+1 {
			continue
		}
		if ticks := t.every(s, start); t.apart(ticks, 19, 38) {
			return ticks
		}
	}
	return nil
}

// every labels each stride. A second line gives the day or the year where it changes.
func (t ticker) every(s stride, start time.Time) []plot.Tick {
	const slack = 1e-9
	var ticks []plot.Tick
	previous := ""
	for n := range 2 * mostTicks {
		when := s.nth(start, n)
		v := float64(when.Unix()-t.Epoch.Unix()) / t.UnitSeconds
		if u := t.unit(v); u < -slack || u > 1+slack {
			continue
		}
		label, context := t.dateLabel(s, when)
		if context != previous {
			label, previous = label+"\n"+context, context
		}
		ticks = append(ticks, plot.Tick{Value: v, Label: label})
	}
	return ticks
}

func (t ticker) dateLabel(s stride, when time.Time) (label, context string) {
	year, month := strconv.Itoa(when.Year()), tickText.Clean(t.words.Month(when.Month()))
	day := strconv.Itoa(when.Day()) + " " + month
	switch {
	case s.minutes > 0:
		return when.Format("15:04"), day
	case s.days > 0:
		return day, year
	case s.months < 12:
		return month, year
	default:
		return year, ""
	}
}

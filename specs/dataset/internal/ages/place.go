package ages

import (
	"fmt"
	"slices"
	"time"

	"headframe/specs"
	"headframe/specs/dataset/internal/model"
)

// place dates an age, and checks it against the replacements in the log.
func (p *placer) place(given specs.Age, age model.Age) *mistake {
	m := &p.whole.Machines[age.Machine]
	if m.To <= m.From {
		return nil
	}
	age.At = m.From
	day := p.unit.Of(1, "d")
	// The age is that of the part which was fitted last before this.
	before := age.At
	if date := given.Date; date != nil {
		if wrong := p.checkForm(*date); wrong != nil {
			return wrong
		}
		age.At = p.onClock(*date)
		if p.isOfALaterPeriod(age.At) {
			return nil
		}
		if wrong := p.checkDate(age.At, m); wrong != nil {
			return wrong
		}
		before = age.At
		// A date alone does not say whether it is before or after that day's work, but an age of hours does.
		if !date.IsNumber && !date.HasClock && age.Age < day {
			before += day
		}
	}
	fitted, logged := lastFitting(m, age.Component, before)
	if !logged && startsNew(m) {
		fitted = m.From
		logged = true
	}
	if since := max(age.At-fitted, 0); logged && age.Age > since+day {
		message := fmt.Sprintf("%q of %q cannot be %.10g %s old: by the log it was new %.0f %[4]s before",
			given.Component, given.Machine, age.Age, p.unit, since)
		return &mistake{"age", message, "check the date; a part that the log shows being fitted counts as new, and needs no age"}
	}
	p.bringIntoRecord(age, before)
	return nil
}

func (p *placer) checkForm(date specs.Moment) *mistake {
	switch dated := !p.data.Epoch.IsZero(); {
	case dated && date.IsNumber:
		return &mistake{"date", "this is a plain number, but the log has dates", "write a date, such as 2026-01-31"}
	case !dated && !date.IsNumber:
		return &mistake{"date", "this is a date, but the log has plain numbers", "write a meter reading"}
	}
	return nil
}

// onClock gives a moment on the elapsed clock. A date alone is the start of its production day.
func (p *placer) onClock(m specs.Moment) float64 {
	d := p.data
	at := m.Time
	switch {
	case m.IsNumber:
		return p.unit.Of(m.Number, d.Spec.Unit)
	case !m.HasClock:
		at = d.Calendar().Start(at)
	case !m.HasOffset || d.Epoch.Location() == time.UTC:
		at = time.Date(at.Year(), at.Month(), at.Day(), at.Hour(), at.Minute(), at.Second(), 0, d.Epoch.Location())
	}
	return p.unit.Of(at.Sub(d.Epoch).Seconds(), "s")
}

// leeway is how far a date may lie outside a log that ends then, since rows seldom fall on its first and last days.
func (p *placer) leeway(end float64) float64 { return max(p.unit.Of(31, "d"), (end-p.whole.From)/10) }

func (p *placer) isOfALaterPeriod(at float64) bool {
	if at <= p.data.To {
		return false
	}
	end := p.later().end
	return end > p.data.To && at <= end+p.leeway(end)
}

func (p *placer) checkDate(at float64, m *model.Machine) *mistake {
	leeway := p.leeway(p.data.To)
	switch {
	case m.From > p.whole.From && at < m.From-p.unit.Of(1, "d"):
		return &mistake{"date", fmt.Sprintf("the date is before the record of %q begins", m.Name), ""}
	case at < m.From-leeway:
		return &mistake{
			"date", "the date is long before the log's first row, so the part may have been replaced since",
			"give the age at the log's start; or, if the log was kept from that date, make it period.from",
		}
	case at > m.To+leeway:
		return &mistake{"date", fmt.Sprintf("the date is long after the record of %q ends", m.Name), ""}
	}
	return nil
}

// bringIntoRecord moves an age to the nearest instant of the machine's record. It is never moved back any
// further: a part that had failed by the date has no age, so the earlier time would hold survivors alone.
func (p *placer) bringIntoRecord(age model.Age, before float64) {
	m := &p.whole.Machines[age.Machine]
	record := &p.record.Machines[age.Machine]
	at := min(max(age.At, record.From), record.To)
	fitted, logged := lastFitting(m, age.Component, max(before, record.From))
	switch {
	case record.To <= record.From || logged && fitted >= record.From:
		return // The record has none of this part's life, or all of it.
	case logged:
		age.Age = m.Use([]float64{fitted, at})[0].Up
	default:
		// Outside the log, the machine is taken to have run for its usual share of the time.
		outside := max(m.From-age.At, 0) - max(age.At-m.To, 0)
		age.Age += m.Use([]float64{min(age.At, at), at})[0].Up + outside*m.UpTime/(m.To-m.From)
	}
	age.At = at
	if age.Age >= 0 {
		p.data.Ages = append(p.data.Ages, age)
	}
}

// lastFitting finds the last replacement of a component before an instant.
func lastFitting(m *model.Machine, component int32, before float64) (at float64, found bool) {
	for _, r := range slices.Backward(m.Replacements) {
		if r.Component == component && r.At < before {
			return r.At, true
		}
	}
	return 0, false
}

func startsNew(m *model.Machine) bool {
	return len(m.Cycles) > 0 && (m.Cycles[0].UpSeen == model.Complete || m.Cycles[0].UpSeen == model.Censored)
}

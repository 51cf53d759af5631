// Package history has the step of that name: failures, down time and availability by calendar period.
package history

import (
	"math"

	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/money"
	"headframe/internal/period"
	"headframe/internal/stoppage"
	"headframe/specs/dataset"
)

// Run gives the history of the fleet, of each group and of each machine.
func Run(j *job.Job) []result.Result {
	switch {
	case len(j.Data.Machines) == 0, j.Data.Epoch.IsZero() && j.Spec.Standard:
		return nil
	case j.Data.Epoch.IsZero():
		return []result.Result{result.Result{Subject: result.All}.Withheld(result.Warning{Reason: result.ReasonNoDates})}
	}
	past := j.Data.LookBack()
	h := &historian{
		j:        j,
		calendar: calendar{past.Calendar(), past, j.Study.Unit, past != j.Data},
		timed:    stoppage.Timed(past),
		priced:   money.Known(past),
		stops:    past.Plant() == nil && (stoppage.HasStops(past) || stoppage.Leading(j.Study, past) != stoppage.Breakdown),
		produces: past.Plant() == nil && past.OutputLabel != "",
	}
	if h.tooMany(period.Length(j.Spec.Every)) {
		return []result.Result{
			result.Result{Subject: result.All}.Withheld(result.Warning{Reason: result.ReasonTooManyPeriods}),
		}
	}
	h.span = h.choose(period.Length(j.Spec.Every))
	for _, day := range h.span.days {
		h.days = append(h.days, result.Day{Time: day})
	}
	tallies := h.tallies(h.span.edges)

	all, groups := j.Fleet.Pools()
	var results []result.Result
	if j.Reports(result.All) {
		results = append(results, h.withOverview(h.ofPool(all, tallies)))
	}
	for _, g := range groups {
		if j.Reports("group") {
			results = append(results, h.ofPool(g, tallies))
		}
	}
	if j.Reports("machine") {
		results = append(results, j.EachSubject(j.Fleet.Machines, func(m *job.Subject) []result.Result {
			r := m.NewResult()
			r.Values = h.values(tallies[m.Index])
			return []result.Result{r}
		})...)
	}
	return results
}

type historian struct {
	calendar
	j    *job.Job
	span periods
	days []result.Day
	// These say which figures the log has: lengths of repairs, prices, planned or standby time, and output.
	timed, priced, stops, produces bool
}

// tally is what happened in one period.
type tally struct {
	dataset.TimeUse
	failures   int
	money      float64
	production job.Production
	// squares sums the squared lengths of the repairs that began in it. One that outlasts a period
	// counts as several, each a period long.
	squares float64
	// longest is the longest of those repairs.
	longest float64
}

func (t tally) plus(o tally) tally {
	t.TimeUse = stoppage.Plus(t.TimeUse, o.TimeUse)
	t.failures += o.failures
	t.money += o.money
	t.production.Add(o.production.Output, int(o.production.Failures), o.production.Money)
	t.squares += o.squares
	t.longest = max(t.longest, o.longest)
	return t
}

// tallies has a row for each machine, with a tally between each two edges.
func (h *historian) tallies(edges []float64) [][]tally {
	rows, length := make([][]tally, len(h.data.Machines)), longestBetween(edges)
	h.j.Parallel(len(rows), func(i int) {
		m, row, k := &h.data.Machines[i], make([]tally, len(edges)-1), 0
		for k, use := range m.Use(edges) {
			// An earlier period has the fleet that its own report had. Those within the report add up to it.
			if end := edges[k+1]; m.InFleetBy(end) || end > h.j.Data.From {
				row[k] = tally{TimeUse: use, money: money.Of(m, h.unit, use.Down, 0)}
			}
		}
		for c := range m.Cycles {
			cycle := &m.Cycles[c]
			// A failure at the very end of the record belongs to its last period.
			if !cycle.Failed || cycle.Start < edges[0] || cycle.Start >= edges[len(row)] && edges[len(row)] < h.data.To {
				continue
			}
			for k < len(row)-1 && cycle.Start >= edges[k+1] {
				k++
			}
			t := &row[k]
			t.failures++
			t.money += cycle.Cost
			t.squares += cycle.Down * min(cycle.Down, length)
			t.longest = max(t.longest, cycle.Down)
		}
		for k := 0; h.produces && k < len(row); k++ {
			if row[k].TimeUse != (dataset.TimeUse{}) {
				row[k].production.Add(m.Output(edges[k], edges[k+1]), row[k].failures, row[k].money)
			}
		}
		rows[i] = row
	})
	return rows
}

func longestBetween(edges []float64) (length float64) {
	for k := 1; k < len(edges); k++ {
		length = max(length, edges[k]-edges[k-1])
	}
	return length
}

func (h *historian) totals(t tally) result.PeriodTotals {
	p := result.PeriodTotals{Failures: t.failures, UpTime: result.Num(t.Up), MTBF: result.Num(t.Up / float64(t.failures)), Use: t.TimeUse}
	if h.timed {
		p.DownTime, p.Availability = result.Num(t.Down), result.Num(t.Up/(t.Up+t.Down))
		p.MTTR = result.Num(t.Down / float64(t.failures))
	}
	if h.priced {
		p.Money = result.Num(t.money)
	}
	if h.stops {
		p.PhysicalAvailability = result.Num(stoppage.Physical.Of(t.TimeUse))
		p.MechanicalAvailability = result.Num(stoppage.Mechanical.Of(t.TimeUse))
	}
	if h.produces {
		p.Output = result.Num(t.production.Output)
	}
	return p
}

func (h *historian) values(row []tally) *result.HistoryValues {
	v := &result.HistoryValues{Every: string(h.span.length), From: h.days, Part: h.span.part, Edges: h.span.edges}
	for _, t := range row {
		p := h.totals(t)
		v.Failures, v.UpTime, v.MTBF = append(v.Failures, p.Failures), append(v.UpTime, p.UpTime), append(v.MTBF, p.MTBF)
		if h.timed {
			v.DownTime, v.MTTR = append(v.DownTime, p.DownTime), append(v.MTTR, p.MTTR)
			v.Availability = append(v.Availability, p.Availability)
		}
		if h.priced {
			v.Money = append(v.Money, p.Money)
		}
		v.Uses = append(v.Uses, t.TimeUse)
		if h.stops {
			v.PlannedTime = append(v.PlannedTime, result.Num(t.Planned))
			v.StandbyTime = append(v.StandbyTime, result.Num(t.Standby))
			v.PhysicalAvailability = append(v.PhysicalAvailability, p.PhysicalAvailability)
			v.MechanicalAvailability = append(v.MechanicalAvailability, p.MechanicalAvailability)
			v.UseOfAvailability = append(v.UseOfAvailability, result.Num(stoppage.UseOfAvailability.Of(t.TimeUse)))
			v.Utilisation = append(v.Utilisation, result.Num(stoppage.Utilisation.Of(t.TimeUse)))
		}
		if h.produces {
			output, between, perOutput := t.production.Figures(h.priced)
			v.Output = append(v.Output, output)
			v.OutputBetweenFailures = append(v.OutputBetweenFailures, between)
			if h.priced {
				v.MoneyPerOutput = append(v.MoneyPerOutput, perOutput)
			}
		}
	}
	return v
}

func (h *historian) ofPool(pool *job.Subject, tallies [][]tally) result.Result {
	row, noises := make([]tally, len(h.days)), make([]noise, len(h.days))
	members := pool.Singly()
	wholes := make([]tally, len(members))
	for i, m := range members {
		for k, t := range tallies[m.Index] {
			row[k], wholes[i] = row[k].plus(t), wholes[i].plus(t)
		}
	}
	usual := withoutOutlier(wholes, longestBetween(h.span.edges))
	for i, m := range members {
		dispersion, service := h.j.Fleet.LookBack().Dispersion(m).Ratio, wholes[i].Up+wholes[i].Down
		for k, t := range tallies[m.Index] {
			if service > 0 {
				noises[k].add(usual[i], (t.Up+t.Down)/service, dispersion)
			}
		}
	}
	r, v := pool.NewResult(), h.values(row)
	r.Values, v.ControlLimits = v, controlLimits(row, noises, h.timed)
	return r
}

// withOverview adds what only the whole fleet has.
func (h *historian) withOverview(r result.Result) result.Result {
	v := r.Values.(*result.HistoryValues)
	own := h.j.Data
	newYear := h.Around(period.Year, h.lastDay(h.data.To)).First
	v.YearToDate = h.between(max(h.startOf(newYear), h.data.From), h.data.To)
	// The look-back begins at the log's first row, which may come a little after the start of that stretch.
	const mostMissing = 0.05
	if from := h.before(own.From, own.To); from < own.From && h.data.From-from <= mostMissing*(own.From-from) {
		v.Before = h.between(from, own.From)
	}
	v.Weekdays, v.Hours = h.patterns()
	return r
}

func (h *historian) between(from, to float64) *result.PeriodTotals {
	var sum tally
	for _, row := range h.tallies([]float64{from, to}) {
		sum = sum.plus(row[0])
	}
	p := h.totals(sum)
	p.From.Time, p.To.Time = h.dayOf(from), h.lastDay(math.Max(to, from))
	return &p
}

package eventlog

import (
	"cmp"
	"context"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/register"
	"headframe/specs/dataset/internal/timeline"
)

// Fleet is what is known of a log only when all its rows have been read.
type Fleet struct {
	// Members are the machines, in the order that the data will have them.
	Members []Member
	// CauseRanks gives the final number of each cause.
	CauseRanks []int32
	// Labels describes each of a row's labels.
	Labels []Label
	// Later are the machines that rows after the period name. Not all are among Members.
	Later []Member
	// LaterNames are the causes and the equipment that those rows name. They are gathered only for work to be placed.
	LaterNames []string
	// Actions are those of the study, or of its register.
	Actions []register.Entry
	// StopCauses and StopCauseRanks are the names and final numbers of the causes of planned work and standby.
	StopCauses     []string
	StopCauseRanks []int32
	// Meter and Output are nil unless the study names readings.
	Meter, Output *Readings
	Zone          *timeline.Zone
	// KnowsOffset is set where the log's clock has a known offset from UTC.
	KnowsOffset bool
	// HasEnds is set where repairs are given by their ends, not only by their lengths.
	HasEnds bool
}

// Label is the values of one text column.
type Label struct {
	// Names are in their final order, and Ranks gives the index in Names of each number in Row.Labels.
	Names []string
	Ranks []int32
}

// Member is one machine of the fleet.
type Member struct {
	// Number is what its rows have in Row.Machine.
	Number       int32
	Name, Group  string
	DowntimeCost float64
	// Since and Until bound its own observation, as its rows give them. Either may be nil.
	Since, Until *Bound
	// Declared is what the study says of it, or nil. That overrides the rows.
	Declared *specs.FleetMember
	// LaterStops has the spans of its rows that start after the period, if the log has a meter.
	LaterStops []timeline.Span

	// running and output come from the readings, and are nil without any.
	running, output *model.Steps
}

// Bound is an end of one machine's observation.
type Bound struct {
	// At is an instant. If WholeDay, it is a midnight on the wall clock, since the zone may not be known yet.
	At       int64
	WholeDay bool
	// declared is set for a bound from the study.
	declared bool
}

// Build fills in the data and the rest of its account, and gives the tally of each category. The log cannot be used again.
func (l *Log) Build(ctx context.Context, fleet Fleet) ([]Tally, error) {
	l.Fleet = fleet
	l.Calendar.Location = l.Zone.Location
	if err := l.placeRoster(); err != nil {
		return nil, err
	}
	l.prepareRows()
	if err := l.checkClock(); err != nil {
		return nil, err
	}
	extent := l.extent()
	period, err := l.period(extent)
	if err != nil {
		return nil, err
	}
	if err := l.placeWork(period); err != nil {
		return nil, err
	}
	l.setClock(period)
	lookBack := period
	lookBack.Start = min(period.Start, l.lookBackStart(period, extent))
	l.noteCoverage(period, extent)
	l.noteRows(period, lookBack)
	l.placeReadings(period, lookBack)

	b := l.newBuilder(period, period, &l.data.Account)
	b.postings = l.allPostings
	var longer *builder
	if lookBack != period {
		longer = l.newBuilder(lookBack, period, &model.Account{})
	}
	seasons := l.seasonsBuilder(period, lookBack, extent)
	for _, m := range l.Members {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		b.build(m)
		b.tally(m)
		b.weigh(m)
		if longer != nil {
			longer.build(m)
		}
		if seasons != nil {
			seasons.build(m)
		}
		l.rows[m.Number] = machineRows{} // so that the rows are freed as the cycles grow
	}
	l.data.Machines = b.machines
	l.scale = scale{period, b.working}
	b.noteCounts()
	if longer != nil {
		model.SetLookBack(l.data, longer.asLookBack(extent))
	}
	if seasons != nil {
		model.SetLongLookBack(l.data, seasons.asLookBack(extent))
	}
	if l.Dated {
		model.SetRoster(l.data, l.roster(period))
	}
	if header := l.spec.Columns.Equipment; header != "" {
		model.SetEquipment(l.data, l.Labels[slices.Index(l.spec.Splits, header)].Names, b.equipment, cmp.Or(longer, b).equipment)
	}
	return b.tallies, nil
}

// prepareRows leaves each machine with sorted rows that have their true ends.
func (l *Log) prepareRows() {
	l.startFiling()
	l.filer.Wait()
	l.settleRepeatedHour()
	var working *timeline.Meter
	if l.hasDayOnlyRows {
		working = timeline.WorkingTime(l.spec.Calendar, l.Zone, l.spanOfStarts())
	}
	for i, n := range l.labels {
		if n != NoLabel {
			l.labels[i] = l.Labels[i%l.labelsPerRow].Ranks[n]
		}
	}
	l.rows = withRoom(l.rows, int32(len(l.Members)-1))
	if l.spec.Changes {
		l.endStates()
	}
	for i := range l.Members {
		m := &l.Members[i]
		rows := &l.rows[m.Number]
		for i := range rows[Failure] {
			rows[Failure][i].cause = l.CauseRanks[rows[Failure][i].cause]
		}
		for _, stops := range rows[Planned:Running] {
			for i := 0; i < len(stops) && len(l.StopCauses) > 0; i++ {
				stops[i].cause = l.StopCauseRanks[stops[i].cause]
			}
		}
		rows.sort(l.compareThenAsRead)
		l.dropOlderVersions(*m, rows)
		if l.hasDayOnlyRows {
			l.spreadOverDays(*m, rows, working)
			rows.sort(l.compareThenAsRead)
		} else if l.closeDayCuts(rows) {
			rows.sort(l.compareThenAsRead)
		}
		if l.spec.OpenRows == "skip" {
			l.skipOpenRows(*m, rows)
		}
	}
	l.plausible = l.plausibleDates()
}

func (m *machineRows) sort(compare func(x, y entry) int) {
	for _, list := range m {
		if !slices.IsSortedFunc(list, compare) {
			slices.SortFunc(list, compare)
		}
	}
}

// compare orders rows by what they say alone, so that the order of the file changes no figure.
func (l *Log) compare(x, y entry) int {
	if x.Span != y.Span {
		return x.Compare(y.Span)
	}
	return cmp.Or(cmp.Compare(x.cause, y.cause), slices.Compare(l.valuesOf(x), l.valuesOf(y)),
		slices.Compare(l.labelsOf(x), l.labelsOf(y)),
		cmp.Compare(l.extraOf(y).offMeter, l.extraOf(x).offMeter),
		cmp.Compare(l.refs.Of(x.row), l.refs.Of(y.row)),
		cmp.Compare(l.extraOf(x).fingerprint, l.extraOf(y).fingerprint))
}

// compareThenAsRead makes the first of some equal rows the one that counts.
func (l *Log) compareThenAsRead(x, y entry) int {
	if x.Span != y.Span {
		return x.Compare(y.Span)
	}
	return cmp.Or(l.compare(x, y), cmp.Compare(x.row, y.row))
}

// spanOfStarts runs from the first start of any row to a year after the last, by when all have ended.
func (l *Log) spanOfStarts() timeline.Span {
	span := timeline.Span{Start: Never, End: slices.Max(l.places.lastStarts) + year}
	for _, rows := range l.rows {
		for _, list := range rows {
			for _, e := range list {
				span.Start = min(span.Start, e.Start)
			}
		}
	}
	return span
}

// origin is the instant at which the elapsed clock reads 0.
func (l *Log) origin(period window) int64 {
	if l.Dated {
		return period.Start
	}
	return 0
}

func (l *Log) setClock(period window) {
	d := l.data
	origin := l.origin(period)
	d.From = l.inUnit(period.Start - origin)
	d.To = l.inUnit(period.End - origin)
	l.epoch = origin
	d.Epoch = l.when(period.Start)
	model.SetCalendar(d, l.Calendar)
	d.UpResolution = l.inUnit(timeline.GCD(l.startStep, l.lengthStep))
	switch {
	case l.HasEnds:
		d.DownResolution = d.UpResolution
	case d.HasDown:
		d.DownResolution = l.inUnit(l.lengthStep)
	}
	if l.hasDayOnlyRows {
		d.UpResolution = l.inUnit(cell.Day)
	}
}

// lookBackStart gives where the steps that need a longer record start: look_back before
// the period's end, but not before the log's first row.
func (l *Log) lookBackStart(period window, extent timeline.Span) int64 {
	length := 365 * cell.Day
	inRange := true
	if l.spec.LookBack != nil {
		length, inRange = timeline.Micros(float64(*l.spec.LookBack), l.Unit)
	}
	if !inRange {
		return extent.Start
	}
	start := period.End - length
	// Whole days are counted on the wall clock, so that a clock change does not add a stray hour.
	// Whole years are counted on the calendar, so that a leap day does not cut into their first month.
	if l.Dated && length%year == 0 {
		start = l.Zone.Later(period.End, -int(length/year), 0)
	} else if l.Dated && length%cell.Day == 0 {
		start = l.Zone.Later(period.End, 0, -int(length/cell.Day))
	}
	return max(start, extent.Start)
}

// asLookBack gives the log's data with this builder's machines and window.
func (b *builder) asLookBack(extent timeline.Span) *model.Data {
	d := *b.data
	d.Machines = b.machines
	d.From = b.elapsed(b.window.Start)
	// A window that opens at the log's first row was placed by the data, so it counts as having no 'from'.
	if b.window.Start == extent.Start {
		d.Spec.Period.From = nil
	}
	return &d
}

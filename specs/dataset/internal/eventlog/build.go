package eventlog

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
	"headframe/specs/internal/names"
)

// Fleet is what is known of a log only when all its rows have been read.
type Fleet struct {
	// Members are the machines, in the order that the data will have them.
	Members []Member
	// CauseRanks gives the final number of each cause.
	CauseRanks []int32
	Zone       *timeline.Zone
	// KnowsOffset is set where the log's clock has a known offset from UTC.
	KnowsOffset bool
	// HasEnds is set where repairs are given by their ends, not only by their lengths.
	HasEnds bool
}

// Member is one machine of the fleet.
type Member struct {
	// Number is what its rows have in Row.Machine.
	Number      int32
	Name, Group string
	// Until is the end of its own observation, or nil.
	Until *Bound
}

// Bound is an end of one machine's observation.
type Bound struct {
	// At is an instant. If WholeDay, it is a midnight on the wall clock, since the zone may not be known yet.
	At       int64
	WholeDay bool
}

// Build fills in the data and the rest of its account. The log cannot be used again.
func (l *Log) Build(ctx context.Context, fleet Fleet) error {
	l.Fleet = fleet
	l.file()
	for _, m := range l.Members {
		l.makeRoom(m.Number)
		l.sort(&l.rows[m.Number])
	}
	extent := l.extent()
	period, err := l.period(extent)
	if err != nil {
		return err
	}
	if err := l.placeInterventions(period); err != nil {
		return err
	}
	l.noteLongRows(period)
	l.setClock(period)

	b := l.newBuilder(period, period, &l.data.Account)
	var longer *builder
	if start := l.lookBackStart(period, extent); start < period.Start {
		lookBack := period
		lookBack.Start = start
		longer = l.newBuilder(lookBack, period, &model.Account{})
	}
	for _, m := range l.Members {
		if err := ctx.Err(); err != nil {
			return err
		}
		if b.build(m); longer != nil {
			longer.build(m)
		}
		l.rows[m.Number] = machineRows{} // so that the rows are freed as the cycles grow
	}
	l.data.Machines = b.machines
	b.noteCoverage()
	if longer != nil {
		model.SetLookBack(l.data, longer.asLookBack(extent))
	}
	return nil
}

// sort puts a machine's rows in an order that depends only on what they say, not on the order of the file.
func (l *Log) sort(rows *machineRows) {
	for i := range rows[Failure] {
		rows[Failure][i].cause = l.CauseRanks[rows[Failure][i].cause]
	}
	for _, list := range rows {
		if !slices.IsSortedFunc(list, l.compare) {
			slices.SortFunc(list, l.compare)
		}
	}
}

func (l *Log) compare(x, y entry) int {
	if x.Span != y.Span {
		return x.Compare(y.Span)
	}
	return cmp.Or(cmp.Compare(x.cause, y.cause), slices.Compare(l.valuesOf(x), l.valuesOf(y)))
}

// origin is the instant at which the elapsed clock reads 0.
func (l *Log) origin(period window) int64 {
	if l.Dated {
		return period.Start
	}
	return 0
}

func (l *Log) setClock(period window) {
	d, origin := l.data, l.origin(period)
	d.From, d.To, d.Epoch = l.inUnit(period.Start-origin), l.inUnit(period.End-origin), l.when(period.Start)
	d.UpResolution = l.inUnit(timeline.GCD(l.startStep, l.lengthStep))
	switch {
	case l.HasEnds:
		d.DownResolution = d.UpResolution
	case d.HasDown:
		d.DownResolution = l.inUnit(l.lengthStep)
	}
}

// lookBackStart gives where the steps that need a longer record start: look_back before
// the period's end, but not before the log's first row.
func (l *Log) lookBackStart(period window, extent timeline.Span) int64 {
	length, inRange := 365*cell.Day, true
	if l.spec.LookBack != nil {
		length, inRange = timeline.Micros(float64(*l.spec.LookBack), l.Unit)
	}
	if !inRange {
		return extent.Start
	}
	start := period.End - length
	// Whole days are counted on the wall clock, so that a clock change does not add a stray hour.
	if l.Dated && length%cell.Day == 0 {
		start = l.when(period.End).AddDate(0, 0, -int(length/cell.Day)).UnixMicro()
	}
	return max(start, extent.Start)
}

// asLookBack gives the log's data with this builder's machines and window.
func (b *builder) asLookBack(extent timeline.Span) *model.Data {
	d := *b.data
	d.Machines, d.From = b.machines, b.elapsed(b.window.Start)
	// Like a period with no 'from', a window that opens at the first row opens at a failure.
	if b.window.Start == extent.Start {
		d.Spec.Period.From = nil
	}
	return &d
}

func (l *Log) placeInterventions(period window) error {
	var problems specs.Problems
	for i, work := range l.spec.Interventions {
		key := "interventions." + strconv.Itoa(i)
		placed := model.Intervention{Name: work.Name}
		var mistakes specs.Problems
		if work.Machine != "" {
			placed.Machine, mistakes = l.spelling(key, "machine", work.Machine, func(m Member) string { return m.Name })
		} else {
			placed.Group, mistakes = l.spelling(key, "group", work.Group, func(m Member) string { return m.Group })
		}
		at, dateMistakes := l.instant(work.Date, key+".date", 0)
		placed.At = l.inUnit(at - l.origin(period))
		l.data.Interventions = append(l.data.Interventions, placed)
		problems = slices.Concat(problems, mistakes, dateMistakes)
	}
	if len(problems) > 0 {
		return problems
	}
	return nil
}

// spelling finds how the log spells a machine or group that the study names.
func (l *Log) spelling(key, what, name string, of func(Member) string) (string, specs.Problems) {
	var known []string
	folded := names.Fold(name)
	for _, m := range l.Members {
		if names.Fold(of(m)) == folded {
			return of(m), nil
		} else if of(m) != "" {
			known = append(known, of(m))
		}
	}
	slices.SortFunc(known, names.CompareNatural)
	message := fmt.Sprintf("the log has no %s %q", what, name)
	return "", l.mistake(key+"."+what, message, names.Hint(name, slices.Compact(known)))
}

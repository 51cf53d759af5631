package read

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
	"headframe/specs/internal/names"
)

// orderWatch sees every start in the order of its file, also those after the period. In a file that is
// otherwise in order, a row that breaks it has probably been written wrongly.
type orderWatch interface {
	see(rec *record, start int64)
	// breaks gives such rows. The Names of each has its machine as the file spells it.
	breaks() []model.Oddity
}

func newOrderWatch(l *eventRows) orderWatch {
	if l.dated {
		return &yearWatch{}
	}
	return &meterWatch{rows: l, runs: map[meterRun]*[]meterReading{}}
}

// A file is in order if no more than one step in so many goes the other way. Late entries account for a few.
const stepsPerException = 10

// noteBreaksOfOrder points out the breaks that bear on the records that are used, and are not known already.
func (l *eventRows) noteBreaksOfOrder() {
	past := l.data.LookBack()
	for _, odd := range l.order.breaks() {
		known := slices.ContainsFunc(l.account.Oddities, func(o model.Oddity) bool {
			return o.Kind == model.StrayDate && o.File == odd.File && o.Line == odd.Line
		})
		since := l.unit.Of(odd.When.Sub(past.Epoch).Hours(), "h")
		if known || l.dated && (since < past.From || since > past.To) {
			continue
		}
		name := cmp.Or(odd.Names[0], l.spec.Name)
		if n, listed := l.machines.byFold[names.Fold(name)]; listed {
			name = l.machines.names[n]
		}
		odd.Names[0] = name
		odd.Machines = []string{name}
		model.Note(l.account, odd)
	}
}

// yearWatch finds a few rows whose dates would fall into place if they were whole years earlier or later.
type yearWatch struct {
	source *source
	last   int64
	// rises and falls count the steps from row to row, over all files.
	rises, falls int
	// leap is the rows since the last leap of about a year, if any. From is the start before it, and to its own.
	leap     model.Oddity
	from, to int64
	found    []model.Oddity
}

const meanYear = 365*cell.Day + 6*cell.Hour

func (w *yearWatch) see(rec *record, start int64) {
	// Half a year is far more than a late entry is out by.
	const leastLeap = meanYear / 2
	step := start - w.last
	switch {
	case rec.source != w.source:
		w.endFile()
		w.source = rec.source
	case abs(step) < leastLeap && step > 0:
		w.rises++
	case abs(step) < leastLeap && step < 0:
		w.falls++
	case step == 0:
	case !w.close(start):
		w.leap = model.Oddity{
			Kind: model.WrongYear, Names: []string{names.Shorten(rec.cell(roleMachine).Text)},
			File: rec.source.name, Line: rec.Line,
		}
		w.from, w.to = w.last, start
	}
	w.leap.Count++
	w.last = start
}

// close ends a leap at the next start, and reports whether whole years would put its rows between their neighbours.
func (w *yearWatch) close(next int64) bool {
	const slack = 3 * cell.Day
	leap := w.leap
	w.leap = model.Oddity{}
	years := int((abs(w.to-w.from) + meanYear/2) / meanYear)
	if w.to > w.from {
		years = -years
	}
	fits := func(start int64) bool {
		moved := time.UnixMicro(start).UTC().AddDate(years, 0, 0).UnixMicro()
		return moved >= min(w.from, next)-slack && moved <= max(w.from, next)+slack
	}
	if leap.Kind == "" || abs(next-w.from) > meanYear/2 || !fits(w.to) || !fits(w.last) {
		return false
	}
	leap.When = time.UnixMicro(w.to).UTC().AddDate(years, 0, 0)
	w.found = append(w.found, leap)
	return true
}

// endFile closes a leap in the last rows of a file, as if another row had followed within a fortnight.
func (w *yearWatch) endFile() {
	const fortnight = 14 * cell.Day
	if w.rises >= w.falls {
		w.close(w.from + fortnight)
	} else {
		w.close(w.from - fortnight)
	}
}

func (w *yearWatch) breaks() []model.Oddity {
	w.endFile()
	if steps := w.rises + w.falls; steps < stepsPerException || min(w.rises, w.falls)*stepsPerException > steps {
		return nil
	}
	return w.found
}

// meterWatch finds where a machine's meter falls or leaps.
type meterWatch struct {
	rows *eventRows
	runs map[meterRun]*[]meterReading
	// order has the runs as they first appeared.
	order []meterRun
}

// meterRun is the rows that a file keeps in order: those of one machine and, since it may list planned work
// apart, of one value in the first column that says what a row is.
type meterRun struct {
	source        *source
	machine, kind string
}

type meterReading struct {
	value int64
	line  int
}

func (w *meterWatch) see(rec *record, start int64) {
	run := meterRun{source: rec.source, machine: rec.cell(roleMachine).Text}
	if deciding := w.rows.categories.deciding; len(deciding) > 0 {
		run.kind = rec.cell(deciding[0].column).Text
	}
	readings := w.runs[run]
	if readings == nil {
		// The cells' text is only lent.
		run.machine = strings.Clone(run.machine)
		run.kind = strings.Clone(run.kind)
		readings = new([]meterReading)
		w.runs[run] = readings
		w.order = append(w.order, run)
	}
	*readings = append(*readings, meterReading{start, rec.Line})
}

func (w *meterWatch) breaks() (found []model.Oddity) {
	for _, run := range w.order {
		if before, at, broken := firstBreak(*w.runs[run]); broken {
			unit := w.rows.fileUnit
			found = append(found, model.Oddity{
				Kind: model.MeterJumps, Names: []string{run.machine}, File: run.source.name, Line: at.line,
				Readings: [2]float64{timeline.InUnit(before.value, unit), timeline.InUnit(at.value, unit)},
			})
		}
	}
	return found
}

// firstBreak finds the first reading that cannot follow the one before it, in readings that are otherwise in order.
func firstBreak(readings []meterReading) (before, at meterReading, broken bool) {
	const (
		// Fewer readings can be in order by chance.
		fewest = 8
		// A fall of more than so many usual steps is no late entry.
		lateSteps = 10
		// A digit too many makes a reading about ten times too large. No gap between failures comes near that.
		extraDigit = 5
	)
	if len(readings) < fewest {
		return before, at, false
	}
	var steps []int64
	falls := 0
	for i := 1; i < len(readings); i++ {
		steps = append(steps, abs(readings[i].value-readings[i-1].value))
		if readings[i].value < readings[i-1].value {
			falls++
		}
	}
	if 2*falls > len(steps) {
		slices.Reverse(readings)
		falls = len(steps) - falls
	}
	if falls > max(1, len(steps)/stepsPerException) {
		return before, at, false
	}
	slices.Sort(steps)
	usual := steps[len(steps)/2]
	for i := 1; i < len(readings); i++ {
		switch {
		case (readings[i-1].value-readings[i].value)/lateSteps <= usual:
		case i > 1 && readings[i].value >= readings[i-2].value:
			// The readings go on from before the last, so that one leapt.
			return readings[i-2], readings[i-1], true
		case i == 1:
			return readings[1], readings[0], true
		case areBlocks(readings[:i], readings[i:], usual):
		default:
			return readings[i-1], readings[i], true
		}
	}
	before, at = readings[len(readings)-2], readings[len(readings)-1]
	return before, at, at.value/extraDigit > before.value && (at.value-before.value)/(lateSteps*extraDigit) > usual
}

// areBlocks reports whether the readings before and after a fall are one meter's, listed in two parts: they cover
// the same hours, or the second part leads up to the first without starting anew. A new meter does neither, but by chance.
func areBlocks(first, second []meterReading, usualStep int64) bool {
	const (
		// Fewer readings are rather a mistake than a part of the file.
		fewest = 3
		// Readings are near each other within so many usual steps.
		nearSteps = 10
		// Two parts cover the same hours if their ends differ by at most one part in so many.
		sameWithin = 10
	)
	if min(len(first), len(second)) < fewest {
		return false
	}
	from, to := first[0].value, first[len(first)-1].value
	secondFrom, secondTo := second[0].value, second[len(second)-1].value
	isNear := func(a, b int64) bool { return abs(a-b)/nearSteps <= usualStep }
	if secondTo <= from {
		return isNear(secondTo, from) && !isNear(secondFrom, 0)
	}
	return max(abs(secondFrom-from), abs(secondTo-to)) <= (to-from)/sameWithin
}

// dial finds a 12-hour clock without AM and PM, from the hours that the rows' starts and ends show.
type dial struct {
	// hours has a bit for each hour that was shown, and times counts them.
	hours uint32
	times int
	// backwards is the first row whose end is before its start by the clock.
	backwards place
}

// The hours that such a clock shows, from 1 to 12, and those of them at which a day's only shift does not work.
const halfDayHours, smallHours = 0b1_1111_1111_1110, 0b1_1110

func (d *dial) see(rec *record, start, end cell.Stamp, backwards bool) {
	if d.hours&^halfDayHours != 0 {
		return
	}
	for _, stamp := range []cell.Stamp{start, end} {
		d.hours |= 1 << ((stamp.Wall - timeline.Midnight(stamp.Wall)) / cell.Hour)
		d.times++
	}
	if backwards && d.backwards.source == nil {
		d.backwards = rec.place()
	}
}

// isHalfADay is true of a 24-hour clock less than once in a thousand logs.
func (d *dial) isHalfADay() bool {
	const enough = 20
	return d.hours&^halfDayHours == 0 && d.hours&smallHours != 0 && d.times >= enough && d.backwards.source != nil
}

func (d *dial) problem() specs.Problem {
	return d.backwards.source.problem(d.backwards.line,
		"the end is before the start, and every time is from 1:00 to 12:59, so the log has a 12-hour clock without AM and PM",
		"export the times with a 24-hour clock, or with AM and PM")
}

// Package eventlog turns the rows of a stoppage log into each machine's cycles of up and down time.
//
// A Log takes rows in any order, as stoppages or as changes of state. It must not be given rows that
// start after the period (see End), so that no failure of a later period can change its figures. Build then sorts them,
// settles the period, joins failures that are one, clips them to the period, accounts for every row,
// and points out what looks wrong. Times are whole microseconds until they reach the model, so that
// they compare and add up exactly.
package eventlog

import (
	"cmp"
	"math"
	"sort"
	"sync"
	"time"

	"headframe/internal/period"
	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

// Never is the end of a stoppage that has none.
const Never = math.MaxInt64

// State is what a row says that its machine was doing.
type State uint8

// The states. Where rows overlap, the time goes to the state that is listed first.
const (
	Failure State = iota
	Planned
	Standby
	// Running is only in a log of changes of state.
	Running
	states
)

// Row is one row of a log. Its times count from 1970 in UTC, or from a meter's zero.
type Row struct {
	timeline.Span
	// Written is the span as the wall clock showed it, which gives the clock's resolution.
	Written timeline.Span
	State   State
	// Machine and Cause number their names, in the order in which the rows first had them.
	Machine, Cause int32
	// Values are a failure's cost and then its covariates, if the log has either.
	Values []float64
	// Labels has a number for the row's value in each of Spec.Splits. If the log has a column of
	// components, the number of the row's component follows, or NoLabel.
	Labels []int32
	// Category numbers the row's values in the columns that 'failures', 'planned' and 'standby' read.
	Category int32
	// Doubt is an oddity of this row, to be noted if the row is in the period, and DoubtLength its Length.
	Doubt       model.OddityKind
	DoubtLength int64
	// DayOnly is set where Start is only the midnight of the row's day.
	DayOnly bool
	// Fingerprint stands for the cells that the study does not read, where they can tell two rows apart.
	Fingerprint uint32
	// Again is how much later the clock showed Start a second time, as it went back in autumn, or 0.
	Again int64
	// Ref and Note are the row's own number and words.
	Ref, Note string
	File      string
	Line      int
}

// Reset readies a row for another line, and keeps the room of its lists.
func (r *Row) Reset(file string, line int) {
	values := r.Values[:0]
	labels := r.Labels[:0]
	// Clearing in place is several times as quick as assigning a literal.
	*r = Row{}
	r.Values = values
	r.Labels = labels
	r.File = file
	r.Line = line
}

// NoLabel is the component of a row that names none.
const NoLabel = -1

// Options say how a log's times are to be understood.
type Options struct {
	// Unit is the study's, and FileUnit that of meter readings.
	Unit, FileUnit specs.Unit
	// Dated is false for a log of meter readings.
	Dated bool
	// StartsNew is set where the machines were new at the start of the period.
	StartsNew bool
	// Calendar is the site's. The log gives it its location.
	Calendar period.Calendar
	// MeterStops is set where the starts are readings of a meter that stands still during a stoppage.
	MeterStops bool
	// HasComponents and HasCategories say whether rows have a component label, and a Category.
	HasComponents, HasCategories bool
	// Forecasts is set where the study forecasts from this log, and so may learn its seasons.
	Forecasts bool
	// Posts is set to keep what becomes of every row, for the ledger.
	Posts bool
	// Skip accounts for a row that Build leaves out.
	Skip func(model.BadRow)
	// Weigh, unless nil, is given each stoppage in the period: how many rows were added before it, and its working time there.
	Weigh func(row int, time float64)
}

// Log collects the rows of a log by machine.
type Log struct {
	Options
	Fleet
	data *model.Data
	spec *specs.Dataset

	// rows has each machine's entries, by its number.
	rows []machineRows
	// unfiled are entries that have yet to reach their machines, and beingFiled the batch before them. Until filer
	// is done, it alone may touch that batch and rows.
	unfiled, beingFiled []unfiledEntry
	filer               sync.WaitGroup
	// These hold the rest of each Row, indexed by entry.row. Values and labels lie end to end, so many to a row.
	places       places
	values       []float64
	valuesPerRow int
	labels       []int32
	labelsPerRow int
	categories   []int32
	// notes has only those of failures, since no other is printed.
	refs, notes Texts
	// allPostings is nil unless Posts is set.
	allPostings []Posting
	// extras is empty until a row needs one.
	extras []extra
	// ambiguous has the rows that start in the hour that came twice, in the order read.
	ambiguous []ambiguousRow
	// olderVersions has, by machine, the rows that others have replaced.
	olderVersions               map[int32][]entry
	hasOpenRows, hasDayOnlyRows bool
	// latest has the start of each machine's last row so far.
	latest []int64
	// doubts has only the rows that have a Doubt.
	doubts []doubt
	// epoch is the instant at which the elapsed clock reads 0.
	epoch int64
	// unitMicros is the length of the study's unit.
	unitMicros float64
	scale      scale
	// plausible is the span outside which a date is taken for a slip.
	plausible timeline.Span
	// startStep and lengthStep are the largest steps that divide every start and every length: the clock's resolution.
	startStep, lengthStep int64
}

// machineRows has a machine's entries in each state.
type machineRows [states][]entry

// entry is what is kept of a row. It is small, since there may be ten million.
type entry struct {
	timeline.Span
	cause int32
	// row counts the rows added before this one.
	row int32
}

// extra is what only some logs need to keep of a row.
type extra struct {
	// offMeter is the length of a stoppage that takes no time on the meter.
	offMeter    int64
	fingerprint uint32
	dayOnly     bool
}

func (l *Log) extraOf(e entry) extra {
	if int(e.row) < len(l.extras) {
		return l.extras[e.row]
	}
	return extra{}
}

type unfiledEntry struct {
	entry
	machine int32
	state   State
}

// New starts a log that fills in data, whose Spec, HasDown and HasCost must be set.
func New(data *model.Data, options Options) *Log {
	step := cell.Day
	if !options.Dated {
		step, _ = timeline.Micros(1, options.FileUnit)
	}
	l := &Log{Options: options, data: data, spec: &data.Spec, startStep: step, lengthStep: step, olderVersions: map[int32][]entry{}}
	l.unitMicros = options.Unit.Seconds() * float64(cell.Second)
	if data.HasCost || len(l.spec.Covariates) > 0 {
		l.valuesPerRow = 1 + len(l.spec.Covariates)
	}
	l.labelsPerRow = len(l.spec.Splits)
	if l.HasComponents {
		l.labelsPerRow++
	}
	return l
}

// Add takes in a row, and keeps no reference to it.
func (l *Log) Add(row *Row) {
	e := entry{Span: row.Span, cause: row.Cause, row: l.places.add(row.File, row.Line, row.Start)}
	more := extra{fingerprint: row.Fingerprint, dayOnly: row.DayOnly}
	if l.MeterStops && e.End != Never {
		more.offMeter = e.End - e.Start
		e.End = e.Start
	}
	if more != (extra{}) {
		l.extras = append(l.extras, make([]extra, int(e.row)-len(l.extras))...)
		l.extras = append(l.extras, more)
	}
	if l.Posts {
		l.allPostings = append(l.allPostings, Posting{Span: e.Span, First: e.row, Original: e.row, Class: classes[row.State]})
	}
	l.hasOpenRows = l.hasOpenRows || e.End == Never
	l.hasDayOnlyRows = l.hasDayOnlyRows || row.DayOnly
	if l.spec.Changes || l.spec.Timezone != "" {
		l.watchOrder(row, e)
	}
	l.unfiled = append(l.unfiled, unfiledEntry{e, row.Machine, row.State})
	if len(l.unfiled) == filingBatch {
		l.startFiling()
	}
	if l.valuesPerRow > 0 {
		l.values = append(l.values, make([]float64, l.valuesPerRow)...)
		copy(l.valuesOf(e), row.Values)
	}
	l.labels = append(l.labels, row.Labels...)
	if row.Ref != "" {
		l.refs.Set(e.row, row.Ref)
	}
	if row.Note != "" && row.State == Failure {
		l.notes.Set(e.row, cutAtWord(row.Note))
	}
	if l.HasCategories {
		l.categories = append(l.categories, row.Category)
	}
	if row.Doubt != "" {
		l.doubts = append(l.doubts, doubt{e, row.Machine, row.Doubt, row.DoubtLength})
	}
	l.startStep = timeline.GCD(l.startStep, row.Written.Start)
	l.lengthStep = timeline.GCD(l.lengthStep, row.Written.End-row.Written.Start)
}

// Rows come in order of time, so in a large fleet each goes to a list that has left the
// processor's cache. They are filed in batches on another core, so that reading need not wait for memory.
const filingBatch = 1 << 13

func (l *Log) startFiling() {
	l.filer.Wait()
	batch := l.unfiled
	l.unfiled = l.beingFiled[:0]
	l.beingFiled = batch
	l.filer.Go(func() { l.rows = filed(l.rows, batch) })
}

// filed adds entries to the lists of their machines.
func filed(rows []machineRows, batch []unfiledEntry) []machineRows {
	for _, u := range batch {
		rows = withRoom(rows, u.machine)
		list := &rows[u.machine][u.state]
		*list = appendDoubling(*list, u.entry)
	}
	return rows
}

// appendDoubling doubles a full list. Append would grow a long one by only a quarter, and so copy it many times over.
func appendDoubling[T any](list []T, item T) []T {
	if len(list) == cap(list) {
		list = append(make([]T, 0, max(2*len(list), 4)), list...)
	}
	return append(list, item)
}

func withRoom(rows []machineRows, machine int32) []machineRows {
	for int(machine) >= len(rows) {
		rows = append(rows, machineRows{})
	}
	return rows
}

// valuesOf gives a failure's cost and then its covariates, or nothing.
func (l *Log) valuesOf(e entry) []float64 {
	return l.values[int(e.row)*l.valuesPerRow:][:l.valuesPerRow]
}

func (l *Log) labelsOf(e entry) []int32 {
	return l.labels[int(e.row)*l.labelsPerRow:][:l.labelsPerRow]
}

// micros converts a time that the study gives. One too long to hold is as good as endless.
func (l *Log) micros(t specs.Time) int64 {
	if micros, inRange := timeline.Micros(float64(t), l.Unit); inRange {
		return micros
	}
	return timeline.MaxMicros
}

func (l *Log) inUnit(micros int64) float64 { return float64(micros) / l.unitMicros }

// when gives the date of an instant, or the zero time in a log of meter readings.
func (l *Log) when(instant int64) time.Time {
	if !l.Dated {
		return time.Time{}
	}
	return l.Zone.Time(instant)
}

func (l *Log) mistake(key, message, hint string) specs.Problems {
	return specs.Problems{l.spec.Origin.Problem(key, message, hint)}
}

// places remembers the file and line of every row.
type places struct {
	rows int
	// runs has the first of each run of rows on consecutive lines. Most files are one run.
	runs []lineRun
	// files has each file's name, and firstRows the number of its first row.
	files     []string
	firstRows []int
	// lastStarts has the latest start in each file, and trends how many more of its rows follow an earlier
	// row of their machine than a later one.
	lastStarts []int64
	trends     []int
}

type lineRun struct{ row, line int32 }

func (r lineRun) lineOf(row int32) int { return int(r.line + row - r.row) }

func (p *places) add(file string, line int, start int64) (row int32) {
	if len(p.files) == 0 || p.files[len(p.files)-1] != file {
		p.files = append(p.files, file)
		p.firstRows = append(p.firstRows, p.rows)
		p.lastStarts = append(p.lastStarts, start)
		p.trends = append(p.trends, 0)
	}
	last := &p.lastStarts[len(p.files)-1]
	*last = max(*last, start)
	row = int32(p.rows)
	if row == 0 || p.runs[len(p.runs)-1].lineOf(row) != line {
		p.runs = appendDoubling(p.runs, lineRun{row, int32(line)})
	}
	p.rows++
	return row
}

func (p *places) fileOf(row int32) int { return sort.SearchInts(p.firstRows, int(row)+1) - 1 }

func (p *places) of(row int32) (file string, line int) {
	next := sort.Search(len(p.runs), func(i int) bool { return p.runs[i].row > row })
	return p.files[p.fileOf(row)], p.runs[next-1].lineOf(row)
}

// compareFiles orders two rows by when their files were exported: by their last starts, and then as they are listed.
func (p *places) compareFiles(a, b int32) int {
	fileA, fileB := p.fileOf(a), p.fileOf(b)
	return cmp.Or(cmp.Compare(p.lastStarts[fileA], p.lastStarts[fileB]), cmp.Compare(fileA, fileB))
}

func (p *places) isNewestFirst(row int32) bool { return p.trends[p.fileOf(row)] < 0 }

// compareWritten orders two rows as they were written down, also in a file that lists the newest first.
func (p *places) compareWritten(a, b int32) int {
	if p.isNewestFirst(a) {
		return cmp.Or(p.compareFiles(a, b), cmp.Compare(b, a))
	}
	return cmp.Or(p.compareFiles(a, b), cmp.Compare(a, b))
}

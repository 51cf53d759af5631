package read

import (
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"headframe/internal/ledger"
	"headframe/specs"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/internal/names"
)

const maxBadRows = 1000

// reading is one pass over the files of a dataset.
type reading struct {
	*plan
	data    *model.Data
	account *model.Account
	// faults words the first bad rows, and conflicts are rows that can be read but contradict others.
	faults, conflicts specs.Problems
	// otherLayouts counts the rows that were skipped for FaultOtherLayout.
	otherLayouts int
	// leftOut counts the skipped rows that do not stop the run, and finished is set once all rows are read.
	leftOut  int
	finished bool
	// examples has the first good value of each column.
	examples []model.Column
	// unseen lists the columns that have no example yet.
	unseen []role
	// isLater reports whether a row of a log starts after the period. It is nil for other kinds.
	isLater func(*record) bool
	// filterRoles are the columns of 'where' and 'except'.
	filterRoles []role
	// judge says what a row of a log would be taken for. It is nil for other kinds.
	judge         func(*record) verdict
	correctedRows []correctedRow
	coverage      coverage
	// journal is nil unless a log's ledger is wanted.
	journal *journal
}

// place is a row of one of the dataset's files.
type place struct {
	source *source
	line   int
}

func (at place) String() string {
	return fmt.Sprintf("%s:%d", at.source.Place(at.source.Path), at.line)
}

func newReading(p *plan) *reading {
	r := &reading{plan: p, data: &model.Data{Spec: p.spec}}
	r.account = &r.data.Account
	for _, c := range slices.Concat(p.where, p.except, p.failures, p.planned, p.standby) {
		c.forget()
	}
	for _, c := range slices.Concat(p.where, p.except) {
		r.filterRoles = append(r.filterRoles, c.column)
	}
	r.coverage.columns = make([]unmatchedTexts, len(p.spec.Classify.Columns))
	for range p.spec.Corrections {
		r.account.Corrections = append(r.account.Corrections, model.Corrected{})
	}
	r.startExamples()
	return r
}

func (r *reading) readAll(ctx context.Context, into collector) error {
	for _, s := range r.sources {
		if err := r.readFile(ctx, s, into); err != nil {
			return err
		}
	}
	r.finished = true
	r.finishExamples()
	r.noteUnusedColumns()
	if problems := append(r.refusedRows(), r.conflicts...); len(problems) > 0 {
		return problems
	}
	return r.checkFilters()
}

func (r *reading) readFile(ctx context.Context, s *source, into collector) error {
	file := model.File{Path: s.file, Encoding: s.Encoding, Sheet: s.Sheet, HeaderRow: s.HeaderRow}
	if s.Separator == '\t' {
		file.Separator = "tab"
	} else if s.Separator != 0 {
		file.Separator = string(s.Separator)
	}
	read := r.account.Read
	skipped := r.account.Skipped
	r.account.NotRecords += s.RowsAbove

	tasks, ctx := errgroup.WithContext(ctx)
	files := r.account.Files
	anotherSheet := len(files) > 0 && files[len(files)-1].Path == s.file
	if !anotherSheet {
		tasks.Go(func() (err error) {
			file.SHA256, err = s.SHA256(ctx)
			return err
		})
	}
	tasks.Go(func() error {
		rec := r.newRecord(s)
		return s.MarkedRows(ctx, s.rewriter.marker(), func(row *table.Row) error {
			rec.load(row)
			err := r.readRow(rec, into)
			r.journal.enter(rec)
			return err
		})
	})
	err := tasks.Wait()
	file.Read = r.account.Read - read
	file.Skipped = r.account.Skipped - skipped
	if anotherSheet {
		book := &files[len(files)-1]
		book.Sheet += ", " + file.Sheet
		book.Read += file.Read
		book.Skipped += file.Skipped
	} else {
		r.account.Files = append(r.account.Files, file)
	}
	return err
}

func (r *reading) readRow(rec *record, into collector) error {
	if rec.isNonRecord() {
		r.account.NotRecords++
		return nil
	}
	r.account.Read++
	if r.account.Read > table.MaxRows {
		return r.tooManyRows()
	}
	if dropped := r.rewrite(rec); dropped {
		r.count(ledger.Filtered, ledger.Dropped)
		return nil
	}
	switch {
	case rec.isRagged():
		rec.bad = model.BadRow{Value: rec.joined(), Fault: model.FaultCellCount}
	case rec.hasErrors && rec.refuseErrors(r.filterRoles):
	case r.isFiltered(rec):
		r.count(ledger.Filtered, r.filterOf(rec))
		return nil
	case rec.hasErrors && rec.refuseErrors(rec.bound):
	default:
		into.add(rec)
	}
	switch {
	case rec.fatal != nil:
		return rec.fatal
	case rec.bad.Fault != "" && rec.bad.Fault != model.FaultCellCount && r.isLater != nil && r.isLater(rec):
		r.count(ledger.Outside, ledger.OtherPeriod)
	case rec.bad.Fault != "":
		r.skip(rec)
	case len(r.unseen) > 0:
		r.takeExamples(rec)
	}
	return nil
}

func (r *reading) skip(rec *record) {
	bad := rec.bad
	if bad.Fault == model.FaultOtherLayout {
		r.otherLayouts++
	}
	bad.File = rec.source.name
	bad.Line = rec.Line
	bad.Value = names.Shorten(bad.Value)
	r.count(ledger.Skipped, ledger.BadRow, string(bad.Fault), bad.Column, bad.Value)
	if len(r.account.BadRows) < maxBadRows {
		r.account.BadRows = append(r.account.BadRows, bad)
	}
	if len(r.faults) == maxProblems {
		return
	}
	cause, hint := model.Explain(bad.Fault)
	message := fmt.Sprintf("column %q: %q %s", bad.Column, bad.Value, cause)
	switch {
	case bad.Fault == model.FaultCellCount:
		message = fmt.Sprintf("the row %q %s", bad.Value, cause)
	case bad.Value == "":
		message = fmt.Sprintf("column %q %s", bad.Column, cause)
	}
	r.faults = append(r.faults, rec.problem(message, hint))
}

// skipLate accounts for a row that is left out whatever on_bad_row says, perhaps when all have been read.
func (r *reading) skipLate(bad model.BadRow) {
	r.count(ledger.Skipped, ledger.BadRow, string(bad.Fault), bad.Column, bad.Value)
	r.leftOut++
	if len(r.account.BadRows) < maxBadRows {
		r.account.BadRows = append(r.account.BadRows, bad)
	}
	// A file that is still being read counts its own.
	if r.finished {
		file := r.sources[slices.IndexFunc(r.sources, func(s *source) bool { return s.name == bad.File })].file
		r.account.Files[slices.IndexFunc(r.account.Files, func(f model.File) bool { return f.Path == file })].Skipped++
	}
}

// refusedRows lists the bad rows, unless they may be skipped.
func (r *reading) refusedRows() specs.Problems {
	skipped := r.account.Skipped - r.leftOut
	considered := r.account.Read - r.account.Filtered
	message := ""
	hint := "correct the rows, or leave them out with on_bad_row: skip"
	switch {
	case skipped == 0:
		return nil
	case skipped == considered:
		message = "no row can be read"
		hint = "check that columns names the right headers"
	case r.spec.OnBadRow != "skip":
	case r.otherLayouts > max(2, considered/10):
		// The rows that were read may then have been read in the wrong layout.
		message = "too many rows have another layout to be skipped"
		hint = "write all dates and numbers of a file in one way"
	default:
		return nil
	}
	problems := r.faults
	if rest := skipped - len(problems); rest > 0 {
		problems = append(problems, r.mistake("file",
			fmt.Sprintf("%d more of the %d rows cannot be read", rest, r.account.Read), "")...)
	}
	if message != "" && skipped > 1 {
		return append(problems, r.mistake("file", message, hint)...)
	}
	if last := &problems[len(problems)-1]; last.Hint == "" {
		last.Hint = hint
	}
	return problems
}

// conflict reports a row that contradicts another. Neither can be skipped, since either may be the wrong one.
func (r *reading) conflict(at place, message, hint string) {
	if len(r.conflicts) < maxProblems {
		r.conflicts = append(r.conflicts, at.source.problem(at.line, message, hint))
	}
}

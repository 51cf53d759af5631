package records

import (
	"cmp"
	"slices"
	"strconv"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Fill accounts for every row, so that the reader knows what the figures rest on.
func Fill(b *section.Builder) {
	study := b.Results.Study
	if study.Source != "" {
		b.Remarks = append(b.Remarks, b.Say("data.source", study.Source))
	}
	if len(b.Results.Data) == 0 {
		b.AddText(b.Say("data.none"))
		credit(b, study.Source, study.Simulated)
	}
	for _, d := range b.Results.Data {
		if len(b.Results.Data) > 1 {
			b.Add(doc.Heading{Level: 2, Text: d.Spec.Name})
		}
		b.Dataset = d.Spec.Name
		describeData(b, d)
		accountTable(b, d)
		valuesTable(b, d)
		corrections(b, d)
		for _, readings := range d.Readings {
			corrections(b, readings)
		}
		rules(b, d)
		oddities(b, d)
		badRows(b, d)
		timeline(b, d)
		if d.Spec.Source != "" {
			b.Remarks = append(b.Remarks, b.Say("data.source", d.Spec.Source))
		}
	}
}

func credit(b *section.Builder, source string, simulated bool) {
	if source != "" {
		b.AddText(b.Say("data.source", source))
	}
	if simulated {
		b.AddText(b.Say("data.simulated"))
	}
}

func describeData(b *section.Builder, d *dataset.Data) {
	var files []string
	for _, f := range d.Account.Files {
		files = append(files, f.Path)
	}
	holds := b.Count("count.machines", len(d.Machines))
	switch d.Spec.Kind {
	case specs.Histogram:
		holds = b.Count("count.classes", len(d.Classes))
	case specs.Wear:
		holds = b.Count("data.count.ropes", len(d.Ropes))
	}
	kind := d.Spec.Kind
	if d.Spec.Changes {
		kind = specs.States
	}
	sentences := []string{
		b.Say("data.read."+string(kind), b.List(files), b.Count("count.rows", d.Account.Read), holds),
	}
	if from, to := b.Days(d); !from.IsZero() {
		sentences = append(sentences, b.Say("data.period", b.Date(from), b.Date(to)))
	} else if d.Spec.Kind == specs.Events {
		sentences = append(sentences, b.Say("data.period", b.Time(d.From), b.Time(d.To)))
	}
	for _, clause := range []struct {
		applies bool
		key     string
	}{
		{d.Account.PeriodAssumed && d.Spec.Period.From == nil, "data.period-assumed"},
		{d.Account.PeriodAssumed && d.Spec.Period.From != nil, "data.end-assumed"},
		{d.Spec.Calendar != nil, "data.calendar"},
		{d.Spec.Changes, "data.states"},
		{d.Spec.Kind == specs.Events && !d.HasDown, "data.no-ends"},
		{d.Spec.Kind == specs.Events && !d.Spec.New, "data.first-stretch"},
		{d.Spec.Simulated || b.Results.Study.Simulated, "data.simulated"},
	} {
		if clause.applies {
			sentences = append(sentences, b.Say(clause.key))
		}
	}
	for _, readings := range d.Readings {
		paths := b.List(list.Distinct(readings.Account.Files, func(f dataset.File) string { return f.Path }))
		if readings.Spec.Name == d.Spec.Meter {
			sentences = append(sentences, b.Say("data.meter", paths))
		} else {
			sentences = append(sentences, b.Say("data.output", paths))
		}
		if skipped := readings.Account.Skipped; skipped > 0 {
			sentences = append(sentences, b.Count("data.skipped.lead", skipped))
		}
	}
	if len(d.Spec.Unconfirmed) > 0 {
		sentences = append(sentences, b.Say("data.unconfirmed", b.List(d.Spec.Unconfirmed)))
	}
	if d.Spec.MinDuration != nil {
		sentences = append(sentences, b.Say("data.short-stops", b.Span(float64(*d.Spec.MinDuration))))
	}
	if d.Spec.Source != "" {
		sentences = append(sentences, b.Say("data.source", d.Spec.Source))
	}
	b.AddText(sentences...)
}

func accountTable(b *section.Builder, d *dataset.Data) {
	a := d.Account
	section.AddTable(b, b.Say("data.table"), []dataset.Account{a}, 1, func(row *section.Row, a dataset.Account) {
		add := func(key string, n int) { row.Number(b.Say("data.column."+key), b.WholeCell(n)) }
		row.Number(b.Say("data.column.read"), section.Bold(b.WholeCell(a.Read)))
		if d.Spec.Kind == specs.Events {
			add("used", a.Used-a.Stops-a.Short-a.Running)
			if d.Spec.MinDuration != nil {
				add("short", a.Short)
			}
			add("stops", a.Stops)
			if d.Spec.Changes {
				add("running", a.Running)
			}
			add("merged", a.Merged)
			add("duplicates", a.Duplicates)
			add("outside", a.Outside)
		} else {
			add("used", a.Used)
			add("duplicates", a.Duplicates)
		}
		add("filtered", a.Filtered)
		add("skipped", a.Skipped)
	})

	sentences := []string{b.Say("data.adds-up")}
	for _, extra := range []struct {
		key string
		n   int
	}{{"data.clipped", a.Clipped}, {"data.still-down", a.StillDown}, {"data.not-records", a.NotRecords}} {
		if extra.n > 0 {
			sentences = append(sentences, b.Say(extra.key, b.Whole(extra.n)))
		}
	}
	b.AddSmallPrint(sentences...)
}

const maxValues = 25

// valuesTable says what each value was taken for, in the columns that tell failures from other stops.
func valuesTable(b *section.Builder, d *dataset.Data) {
	values := d.Account.Values
	if len(values) == 0 {
		return
	}
	section.AddTable(b, b.Say("data.values.table"), values, maxValues, func(row *section.Row, v dataset.Value) {
		row.Text(b.Say("data.column.column"), v.Header)
		row.Text(b.Say("appendix.column.value"), cmp.Or(v.Text, b.Say("data.values.empty")))
		row.Text(b.Say("data.column.meaning"), b.Say("data.meaning."+string(v.Meaning)))
		row.Number(b.Say("data.column.rows"), b.WholeCell(v.Rows))
		row.Number(b.Say("data.column.hours"), b.FixedCell(specs.Unit("h").Of(v.Time, b.Results.Study.Unit), 1))
	})
	b.AddSmallPrint(b.Say("data.values.overlap"))
}

const maxOddities = 12

func oddities(b *section.Builder, d *dataset.Data) {
	odd := d.Account.Oddities
	if len(odd) == 0 {
		return
	}
	b.AddText(b.Say("data.oddities"))
	for _, o := range list.First(odd, maxOddities) {
		b.Add(doc.Paragraph{Style: doc.Bullet, Text: remark(b, o)})
	}
	if more := max(len(odd)-maxOddities, 0) + d.Account.Unlisted; more > 0 {
		b.AddText(b.Say("data.odd.more", b.Whole(more)))
	}
	b.Word(evidence.RecordFault, func(e result.Evidence) section.Statement { return faultStatement(b, d, e.Faults) })
	b.Word(evidence.VeryLong, func(e result.Evidence) section.Statement { return veryLongStatement(b, e) })
	b.Word(evidence.MayBeNew, func(e result.Evidence) section.Statement {
		o := odd[slices.IndexFunc(odd, func(o dataset.Oddity) bool { return o.Kind == dataset.OddQuietStart && o.Names[0] == e.Subjects[0] })]
		return section.Statement{
			Lead:   b.Say("data.may-be-new.lead", o.Names[0]),
			Text:   b.Say("data.may-be-new.text", b.Date(o.When)),
			Action: b.Say("data.may-be-new.action", o.Remedy()),
		}
	})
}

const maxBadRows = 20

func badRows(b *section.Builder, d *dataset.Data) {
	a := d.Account
	if a.Skipped == 0 {
		return
	}
	b.WordAs(evidence.SkippedRows, section.Statement{
		Lead: b.Count("data.skipped.lead", a.Skipped), Action: b.Say("data.skipped.action"),
		Text: b.Say("data.skipped.text", b.Percent(float64(a.Skipped)/float64(a.Read)), d.Spec.Name),
	})
	section.AddTable(b, b.Say("data.skipped.table"), a.BadRows, maxBadRows, func(row *section.Row, bad dataset.BadRow) {
		row.Text(b.Say("data.column.file"), bad.File)
		row.Number(b.Say("data.column.line"), section.NumberCell(float64(bad.Line), strconv.Itoa(bad.Line)))
		row.Text(b.Say("data.column.column"), bad.Column)
		row.Text(b.Say("appendix.column.value"), bad.Value)
		row.Text(b.Say("data.column.fault"), b.Say("fault."+string(bad.Fault)))
	})
}

func remark(b *section.Builder, o dataset.Oddity) string {
	return b.Oddity(o, b.Say("data.place", o.File, strconv.Itoa(o.Line)))
}

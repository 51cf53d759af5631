package records

import (
	"strconv"
	"strings"

	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
	"headframe/specs/dataset"
)

// corrections lists every correction, however many there are: an auditor must see them all.
func corrections(b *section.Builder, d *dataset.Data) {
	all := d.Spec.Corrections
	section.AddTable(b, b.Say("data.corrections.table"), all, len(all), func(row *section.Row, c specs.Correction) {
		did := d.Account.Corrections[row.Index]
		row.Text(b.Say("data.column.why"), c.Why)
		row.Text(b.Say("data.column.rows"), correctedRows(b, d, row.Index))
		row.Text(b.Say("data.column.change"), b.Change(c))
		if d.Spec.Kind == specs.Events {
			row.Text(b.Say("data.column.before"), b.Outcomes(d, did.Before))
			row.Text(b.Say("data.column.after"), b.Outcomes(d, did.After))
		}
	})
	if d.Account.Corrected > 0 && d.Spec.Kind == specs.Events && d.HasDown && !d.Spec.Changes {
		b.AddSmallPrint(b.Say("data.corrections.hours"))
	}
	for i, c := range all {
		if d.Account.Corrections[i].Rows == 0 {
			b.AddText(b.Unmatched(c))
		}
	}
}

// correctedRows places the first rows of a correction. A file is named once for the lines that follow it.
func correctedRows(b *section.Builder, d *dataset.Data, i int) string {
	did := d.Account.Corrections[i]
	if did.Rows == 0 {
		return b.Say("data.corrections.none")
	}
	var places []string
	for k, at := range did.Places {
		place := strconv.Itoa(at.Line)
		if k == 0 || at.File != did.Places[k-1].File {
			place = b.Say("data.place", at.File, place)
		}
		places = append(places, place)
	}
	if did.Rows == 1 {
		return places[0]
	}
	if did.Rows > len(places) {
		places = append(places, "…")
	}
	return b.Say("data.corrections.rows", b.Count("count.rows", did.Rows), strings.Join(places, ", "))
}

func rules(b *section.Builder, d *dataset.Data) {
	for i := range d.Account.Classified {
		b.AddText(b.Reach(d, i)...)
	}
}

// Drafts gives the corrections to paste, for the rows that the section on the data has pointed out.
func Drafts(b *section.Builder, d *dataset.Data) {
	type place struct {
		file string
		line int
	}
	printed := map[place]bool{}
	for _, o := range list.First(d.Account.Oddities, maxOddities) {
		printed[place{o.File, o.Line}] = true
	}
	for _, bad := range list.First(d.Account.BadRows, maxBadRows) {
		printed[place{bad.File, bad.Line}] = true
	}
	var lines []string
	for _, draft := range d.Account.Drafts {
		if printed[place{draft.File, draft.Line}] {
			lines = append(lines, draft.YAML+" # "+b.Say("data.place", draft.File, strconv.Itoa(draft.Line)))
		}
	}
	if len(lines) > 0 {
		b.Add(doc.Heading{Level: 2, Text: b.Say("data.drafts.title", d.Spec.Name)})
		b.AddText(b.Say("data.drafts"))
	}
	for _, line := range lines {
		b.Add(doc.Paragraph{Style: doc.Small, Text: line})
	}
}

package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset"
)

// maxListed bounds each list that check prints.
const maxListed = 20

// describe prints how a dataset's files and columns were understood, and what became of its rows.
func (c *console) describe(d *dataset.Data, unit specs.Unit) {
	account := d.Account
	c.say("Dataset %s (%s): %s", d.Spec.Name, d.Spec.Kind, contents(d))
	for _, file := range account.Files {
		c.say("  %s: %s", file.Path, fileForm(file))
	}
	c.say("")
	rows := [][]string{{"Role", "Header", "Read as", "First value", "Understood as"}}
	for _, column := range account.Columns {
		rows = append(rows, []string{column.Role, column.Header, column.Reading, shorten(column.Example, 30),
			shorten(column.Understood, 30)})
	}
	c.table("  ", rows)
	c.say("")
	c.table("  ", rowAccount(account))
	c.describePeriod(d)
	for _, bad := range account.BadRows[:min(len(account.BadRows), maxListed)] {
		c.say("  Skipped %s:%d: %s %q (%s)", bad.File, bad.Line, bad.Column, shorten(bad.Value, 40), bad.Fault)
	}
	if rest := account.Skipped - maxListed; rest > 0 {
		c.say("  and %s more", count(rest, "row"))
	}
	for _, odd := range account.Oddities {
		c.paragraph("  Looks odd: ", describeOddity(odd, unit))
	}
	c.say("")
}

func contents(d *dataset.Data) string {
	switch d.Spec.Kind {
	case specs.Histogram:
		return count(len(d.Classes), "class")
	case specs.Wear:
		return count(len(d.Ropes), "rope")
	}
	failures := 0
	for _, machine := range d.Machines {
		failures += machine.Failures
	}
	return count(len(d.Machines), "machine") + ", " + count(failures, "failure")
}

func fileForm(file dataset.File) string {
	var parts []string
	if file.Sheet != "" {
		parts = append(parts, fmt.Sprintf("sheet %q", file.Sheet))
	}
	if file.Encoding != "" {
		parts = append(parts, file.Encoding)
	}
	if file.Separator != "" {
		parts = append(parts, fmt.Sprintf("separator %q", file.Separator))
	}
	return strings.Join(append(parts, fmt.Sprintf("headers in row %d", file.HeaderRow), count(file.Read, "row")), ", ")
}

// rowAccount lists the fates that some row met. Those indented once add up to the rows read.
func rowAccount(a dataset.Account) [][]string {
	var rows [][]string
	digits := len(strconv.Itoa(max(a.Read, a.NotRecords)))
	for i, fate := range []struct {
		label string
		rows  int
	}{
		{"Rows read", a.Read},
		{"  used", a.Used},
		{"    of which stops, not failures", a.Stops},
		{"    of which clipped to the period", a.Clipped},
		{"    of which still down", a.StillDown},
		{"  merged with an earlier failure", a.Merged},
		{"  duplicates", a.Duplicates},
		{"  filtered out by 'where'", a.Filtered},
		{"  outside the period", a.Outside},
		{"  skipped as unreadable", a.Skipped},
		{"Title, blank, header and totals rows", a.NotRecords},
	} {
		if i < 2 || fate.rows > 0 {
			rows = append(rows, []string{fate.label, fmt.Sprintf("%*d", digits, fate.rows)})
		}
	}
	return rows
}

func (c *console) describePeriod(d *dataset.Data) {
	if d.Account.PeriodAssumed {
		c.say("  The period is taken from the log itself; 'period' sets it.")
	}
}

func describeOddity(odd dataset.Oddity, unit specs.Unit) string {
	names := slices.Concat(odd.Names, []string{"", ""})
	text := string(odd.Kind)
	switch odd.Kind {
	case dataset.OddAllOutside:
		text = "no stoppage begins in the period"
	case dataset.OddEndsEarly:
		text = "the entries stop long before the period ends"
	case dataset.OddOpenStoppage:
		text = fmt.Sprintf("a stoppage of %s has no end, yet is followed by %d more", names[0], odd.Count)
	case dataset.OddUnmatchedValue:
		text = fmt.Sprintf("no row has %q under %q", names[1], names[0])
	case dataset.OddUnusedColumn:
		text = fmt.Sprintf("the column %q is not read, although it looks like the role %s", names[0], names[1])
	case dataset.OddLongStoppage:
		text = fmt.Sprintf("a failure of %s lasted %.0f days", names[0], specs.Unit("d").Of(odd.Length, unit))
	case dataset.OddEmptyMonths:
		text = fmt.Sprintf("the log is empty for %s from %s", count(odd.Count, "month"), odd.When.Format("January 2006"))
	case dataset.OddSimilarNames:
		text = fmt.Sprintf("%q and %q may be the same", names[0], names[1])
	case dataset.OddNoEntries:
		text = fmt.Sprintf("%s without any stoppage, such as %s", count(odd.Count, "machine"), names[0])
	case dataset.OddRepeatedRows:
		text = count(odd.Count, "repeated row") + ", each counted as a failure of its own"
	case dataset.OddRepeatedHour:
		text = odd.When.Format("2006-01-02 15:04") + " came twice as the clocks went back; the earlier that fits is taken"
	case dataset.OddOffShift:
		text = count(odd.Count, "failure") + " began outside working time"
	case dataset.OddClassGap:
		text = fmt.Sprintf("a gap of %g %s lies before this class", odd.Length, unit)
	case dataset.OddDateOrder:
		text = fmt.Sprintf("an inspection of %s is dated before one with fewer cycles", names[0])
	}
	if odd.Line > 0 {
		return fmt.Sprintf("%s:%d: %s", odd.File, odd.Line, text)
	}
	return text
}

package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"headframe/specs"
	"headframe/specs/dataset"
)

// maxListed bounds each list that check prints.
const maxListed = 20

// describe prints how a dataset's files and columns were understood, and what became of its rows.
func (c *console) describe(d *dataset.Data, unit specs.Unit) {
	account := d.Account
	c.say("Dataset %s (%s): %s", d.Spec.Name, kindOf(d), contents(d))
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
	c.describeValues(account.Values, unit)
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
	if account.Unlisted > 0 {
		c.say("  and %d more of these kinds", account.Unlisted)
	}
	c.say("")
}

func kindOf(d *dataset.Data) specs.Kind {
	if d.Spec.Changes {
		return specs.States
	}
	return d.Spec.Kind
}

// describeValues says what each value was taken for, in the columns that tell failures from other stops.
func (c *console) describeValues(values []dataset.Value, unit specs.Unit) {
	if len(values) == 0 {
		return
	}
	const most = 200
	rows := [][]string{{"Header", "Value", "Taken for", "Rows", "Hours"}}
	for _, v := range values[:min(len(values), most)] {
		rows = append(
			rows,
			[]string{v.Header, cmp.Or(shorten(v.Text, 40), "(empty)"), string(v.Meaning), strconv.Itoa(v.Rows),
				fmt.Sprintf("%.1f", specs.Unit("h").Of(v.Time, unit))},
		)
	}
	c.say("")
	c.table("  ", rows)
	if len(values) > most {
		c.say("  and %s", count(len(values)-most, "rarer value"))
	}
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
		{"    of which short stops", a.Short},
		{"    of which running", a.Running},
		{"    of which clipped to the period", a.Clipped},
		{"    of which still down", a.StillDown},
		{"  merged with an earlier failure", a.Merged},
		{"  duplicates", a.Duplicates},
		{"  filtered out", a.Filtered},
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
	names := slices.Concat(odd.Names, []string{"", "", ""})
	hours := specs.Unit("h").Of(odd.Length, unit)
	text := string(odd.Kind)
	switch odd.Kind {
	case dataset.OddNoRows:
		text = "the records have no rows in or before the period"
	case dataset.OddNearValue:
		text = fmt.Sprintf("%q under %q is not taken for %q, in %s", names[1], names[0], names[2], count(odd.Count, "row"))
	case dataset.OddNearFilter:
		text = fmt.Sprintf("%q under %q is not taken for %q", names[1], names[0], names[2])
	case dataset.OddEmptyValue:
		text = fmt.Sprintf("%q, which says what a row is, is empty in %s", names[0], count(odd.Count, "row"))
	case dataset.OddUnlistedValue:
		text = fmt.Sprintf("%q under %q is in no list, and counts as planned in %s", names[1], names[0],
			count(odd.Count, "row"))
	case dataset.OddStrayDate:
		text = fmt.Sprintf("the date %s is far from all others, and its row is left out", odd.When.Format(time.DateOnly))
	case dataset.OddStrayLength:
		text = fmt.Sprintf("a stoppage of %s lasts %.0f days, so one of its dates is probably wrong", names[0], hours/24)
	case dataset.OddSwappedClocks:
		text = fmt.Sprintf("a stoppage of %s lasts %.1f h, so its clock times may be swapped", names[0], hours)
	case dataset.OddFallsSilent:
		text = fmt.Sprintf("%s has no entry in the %.0f days after this one, and counts as running", names[0], hours/24)
	case dataset.OddAppearsLate:
		text = fmt.Sprintf("%s has no entry in the %.0f days before this one, and counts as running", names[0], hours/24)
	case dataset.OddOwnMeter:
		text = names[0] + " has entries over only a part of the log's meter readings, and counts as running over all"
	case dataset.OddStillOpen:
		text = fmt.Sprintf("a failure of %s has no end, and counts as down for %.0f days", names[0], hours/24)
	case dataset.OddQuietPeriod:
		text = "no stoppage begins in the period, which chance can explain in a log with so few"
	case dataset.OddMostlyAlarms:
		text = count(odd.Count, "failure") + " last under a minute, and are probably alarms"
	case dataset.OddLengthsDisagree:
		text = fmt.Sprintf("the end and the duration disagree in %s, here by %.1f h; the end is used",
			count(odd.Count, "row"), hours)
	case dataset.OddOutOfService:
		text = fmt.Sprintf("%s has %s outside its time in service, left out", names[0], count(odd.Count, "row"))
	case dataset.OddAllOutside:
		text = "no stoppage begins in the period"
	case dataset.OddEndsEarly:
		text = "the entries stop long before the period ends"
	case dataset.OddOpenStoppage:
		text = fmt.Sprintf("a stoppage of %s has no end, yet is followed by %d more", names[0], odd.Count)
	case dataset.OddUnmatchedValue, dataset.OddAbsentValue:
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
	if remedy := odd.Remedy(); remedy != "" {
		text += "; to settle it, try " + remedy
	}
	if odd.Line > 0 {
		return fmt.Sprintf("%s:%d: %s", odd.File, odd.Line, text)
	}
	return text
}

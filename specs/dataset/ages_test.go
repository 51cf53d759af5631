package dataset

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// The log runs from 1 January. A's engine is changed on the 11th, in a day, and B stands for the 6th and 7th.
const agesLog = `machine,start,end,component
A,2026-01-01 00:00,2026-01-01 00:00,
B,2026-01-06 00:00,2026-01-08 00:00,
A,2026-01-11 06:00,2026-01-12 06:00,Engine
B,2026-01-31 00:00,2026-01-31 00:00,Pump
`

func sketchAges(d *Data) string {
	var lines []string
	for _, a := range d.Ages {
		lines = append(lines, fmt.Sprintf("%s %s %.0f at %g", d.Machines[a.Machine].Name, d.Components[a.Component], a.Age, a.At))
	}
	return strings.Join(lines, "; ")
}

func TestAgesAreTheSameInTheStudyAFileAndAWorkbook(t *testing.T) {
	book := excelize.NewFile()
	for i, row := range [][]any{{"Date", "Machine", "Component", "Age"}, {nil, "a", "ENGINE", 12400}, {46037, "B", "Engine", 240}} {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	packed, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ key, content string }{
		{"[{machine: a, component: ENGINE, age: 12400}, {machine: B, component: Engine, age: 10 d, date: 2026-01-15}]", ""},
		{"register", "Machine;Component;Age;Date;Serial\na;ENGINE;12400,0;;x\nB;Engine;10 d;15.01.2026;y\n"},
		{"register", packed.String()},
	} {
		d, err := loadIn(t, t.TempDir(), "kind: events, file: log.csv, ages: "+c.key, "log.csv", agesLog, "register", c.content)
		if err != nil {
			t.Fatal(err)
		}
		if got := sketchAges(d); got != "A Engine 12400 at 0; B Engine 240 at 336" {
			t.Errorf("%.20q: got %s", c.content, got)
		}
		if last := d.Files()[len(d.Files())-1]; (last.Path == "register") != (c.content != "") || last.SHA256 == "" {
			t.Errorf("%.20q: the last file is %+v", c.content, last)
		}
	}
}

func TestAgesAreBroughtIntoTheRecord(t *testing.T) {
	const late = "period: {from: 2026-01-21, to: 2026-01-31}, look_back: 0, "
	for _, c := range []struct{ why, keys, age, want string }{
		{"18 days' running since the log's start", late, "machine: B, age: 1000", "B Engine 1432 at 0"},
		{"changed since, 8¾ days before", late, "machine: A, age: 1000", "A Engine 210 at 0"},
		{"known only from its date", late, "machine: A, age: 100, date: 2026-01-22", "A Engine 234 at 24"},
		{"the look-back reaches the log's start", "period: {from: 2026-01-21}, ", "machine: B, age: 1000", "B Engine 1000 at -480"},
		{"two days before the first row", "", "machine: B, age: 1000, date: 2025-12-30", "B Engine 1045 at 0"},
		{"a day after the last row", "", "machine: B, age: 1000, date: 2026-02-01", "B Engine 978 at 720"},
		{"the old part, on the day of the change", "", "machine: A, age: 1000, date: 2026-01-11", "A Engine 1000 at 240"},
		{"the new part, which the log has", "", "machine: A, age: 0, date: 2026-01-11", ""},
		{"for a later period", "period: {to: 2026-01-20}, ", "machine: B, age: 1000, date: 2026-01-25", ""},
		{"as the machine joined", "machines: {A: , B: {since: 2026-01-03}}, ", "machine: B, age: 1000", "B Engine 1000 at 48"},
	} {
		if got := sketchAges(mustLoad(t, c.keys+"ages: [{component: Engine, "+c.age+"}]", agesLog)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.why, got, c.want)
		}
	}
	if d := mustLoad(t, "period: {to: 2026-01-20}, ages: [{machine: B, component: Pump, age: 5}]", agesLog); len(d.Ages) > 0 {
		t.Errorf("a part that the log names only later: got %s", sketchAges(d))
	}
}

func TestAFileOfAgesBorrowsTheLogsOrderOfDayAndMonth(t *testing.T) {
	const log = "machine,start,component\nA,01/01/2026 00:00,\nA,25/03/2026 00:00,Engine\n"
	d, err := loadIn(t, t.TempDir(), "kind: events, file: log.csv, ages: a.csv", "log.csv", log,
		"a.csv", "machine,component,age,date\nA,Engine,900,02/01/2026\n")
	if err != nil || sketchAges(d) != "A Engine 900 at 24" {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestMistakesInAgesAreNamedWithTheirPlace(t *testing.T) {
	const headers = "machine,component,age,date\n"
	for _, c := range []struct{ key, content, place, message string }{
		{"[{machine: C, component: Engine, age: 5}]", "", "study.yaml:3:", `the log has no machine "C"`},
		{"[{machine: A, component: Engin, age: 5}]", "", "study.yaml:3:", `the log has no component "Engin"`},
		{"[{machine: A, component: Engine, age: 5, date: 70}]", "", "study.yaml:3:", "the log has dates"},
		{"[{machine: B, component: Engine, age: 500}], new: true", "", "study.yaml:3:", "by the log it was new 0 h before"},
		{"a.csv", headers + "A,Engine,5,\na,engine,6,\n", "a.csv:3", "already has an age"},
		{"a.csv", headers + "A,Engine,5000,2026-01-15\n", "a.csv:2", "cannot be 5000 h old: by the log it was new 90 h before"},
		{"a.csv", headers + "A,Engine,5,2025-01-15\n", "a.csv:2", "long before the log's first row"},
		{"a.csv, period: {to: 2026-01-20}", headers + "A,Engine,5,2027-01-15\n", "a.csv:2", `long after the record of "A" ends`},
		{"a.csv, machines: {B: , A: {since: 2026-01-10}}", headers + "A,Engine,5,2026-01-02\n", "a.csv:2", `before the record of "A"`},
		{"a.csv", headers + "A,Engine,-5,\n", "a.csv:2", "below 0"},
		{"a.csv", headers + "A,Engine,20240101,\n", "a.csv:2", "past the limit of 100 years"},
		{"a.csv", headers + "A,Engine,,\n", "a.csv:2", "age is empty"},
		{"a.csv", headers + "A,Engine,old,\n", "a.csv:2", `age is "old"`},
		{"a.csv", headers + "A,Engine,12.400,\n", "a.csv:2", "no separator between thousands"},
		{"a.csv", headers + ",Engine,5,\n", "a.csv:2", "names no machine"},
		{"a.csv", headers + "A,,5,\n", "a.csv:2", "names no component"},
		{"a.csv", "machine,component,hours\nA,Engine,5\n", "a.csv:1", `the file of ages has no column "age"`},
		{"a.csv", "machine,component,age,Date read\nA,Engine,5,2026-01-02\n", "a.csv:1", `a column "Date read", but none "date"`},
	} {
		t.Run(c.message, func(t *testing.T) {
			_, err := loadIn(t, t.TempDir(), "kind: events, file: log.csv, ages: "+c.key, "log.csv", agesLog, "a.csv", c.content)
			wantError(t, err, c.place, c.message)
		})
	}
}

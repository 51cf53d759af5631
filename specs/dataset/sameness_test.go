package dataset

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
)

// sums writes a log's failures, hours of down time and costs, and then the kinds of its oddities.
func sums(d *Data) string {
	var failures int
	var down, cost float64
	for _, m := range d.Machines {
		failures += m.Failures
		down += m.DownTime
		for _, c := range m.Cycles {
			cost += c.Cost
		}
	}
	text := fmt.Sprintf("%d %.6g %.10g", failures, down, cost)
	for _, o := range d.Account.Oddities {
		text += " " + string(o.Kind)
	}
	return text
}

const firstWeek = "period: {from: 2026-01-05, to: 2026-01-11}"

// The expected totals are added up by hand.
func TestWhatMakesTwoRowsTheSame(t *testing.T) {
	const timed, daily = "order,start,end,cost\n", "start,duration,cause\n"
	const monday = "2026-01-05 08:00,2026-01-05 10:00"
	for name, c := range map[string]struct{ keys, first, second, want string }{
		"equal rows of one day":    {"", daily + "2026-01-05,2,x\n2026-01-05,2,x\n2026-01-05,0,x\n2026-01-05,0,x\n", "", "4 4 0"},
		"days written as midnight": {"", daily + "2026-01-05 00:00,2,x\n2026-01-05 00:00,2,x\n", "", "2 4 0"},
		"midnight among clocks":    {"", daily + "2026-01-05 00:00,2,x\n2026-01-05 00:00,2,x\n2026-01-06 07:00,1,x\n", "", "2 3 0"},
		"a day that is just full":  {"", daily + "2026-01-05,10,x\n2026-01-05,14,x\n2026-01-06,1,x\n", "", "3 25 0"},
		"whole days run on":        {"", daily + "2026-01-05,24,x\n2026-01-06,24,x\n2026-01-07,3,x\n", "", "1 51 0"},
		"too much for a day":       {"", daily + "2026-01-05,30,x\n2026-01-05,20,x\n", "", "2 50 0 day-overfull"},
		"days under a calendar":    {", calendar: {hours: {mon-fri: '06:00-14:00'}}", daily + "2026-01-05,3,x\n2026-01-05,3,y\n2026-01-06,9,x\n", "", "3 15 0"},
		"a day in two exports":     {"", daily + "2026-01-05,2,x\n2026-01-05,2,x\n", daily + "2026-01-05,2,x\n2026-01-05,2,x\n2026-01-06,1,x\n", "3 5 0"},
		"a day in two departments": {"", daily + "2026-01-05,2,x\n", daily + "2026-01-05,3,x\n", "2 5 0"},
		"days yield to hours":      {"", "start,end,duration\n2026-01-05,2026-01-06,3\n2026-01-07,2026-01-07,0\n", "", "2 3 0"},
		"two lines of an order":    {"", timed + "7/1," + monday + ",50\n7/2," + monday + ",50\n7/2," + monday + ",50\n", "", "1 2 100"},
		"a cost that has grown":    {"", timed + "7," + monday + ",50\n", timed + "7," + monday + ",80\n", "1 2 80"},
		"the later file comes first": {"", timed + "7," + monday + ",80\n8,2026-01-09 08:00,2026-01-09 09:00,1\n",
			timed + "7," + monday + ",50\n", "2 3 81"},
		"another line, or the same":  {"", timed + "7/1," + monday + ",50\n", timed + "7/2," + monday + ",80\n", "1 2 80 cost-replaced"},
		"open and then closed":       {"", timed + "7,2026-01-05 08:00,,50\n", timed + "7," + monday + ",50\n", "1 2 50"},
		"closed and then open":       {"", timed + "7," + monday + ",50\n", timed + "7,2026-01-05 08:00,,50\n", "1 2 50"},
		"a blank length":             {"", daily + "2026-01-05 08:00,2,x\n2026-01-06 08:00,,x\n", "", "2 2 0 no-length"},
		"a blank length, skipped":    {", open_rows: skip", daily + "2026-01-05 08:00,2,x\n2026-01-06 08:00,,x\n", "", "1 2 0"},
		"a blank length, still down": {", open_rows: down", daily + "2026-01-05 08:00,2,x\n2026-01-11 08:00,,x\n", "", "2 18 0"},
	} {
		t.Run(name, func(t *testing.T) {
			files := "a.csv"
			if c.second != "" {
				files = "[a.csv, b.csv]"
			}
			d, err := loadIn(t, t.TempDir(), "kind: events, file: "+files+", "+firstWeek+c.keys, "a.csv", c.first, "b.csv", c.second)
			if err != nil {
				t.Fatal(err)
			}
			if got := sums(d); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func TestARowWithNoStart(t *testing.T) {
	const log = "no,machine,start,cause,created\n1,A,2026-01-05 08:00,x,\n"
	_, err := loadCSV(t, firstWeek, log+"2,B,,Belt torn,\n")
	wantError(t, err, "log.csv:3", `"Belt torn" is in a row that has no start`)
	for row, want := range map[string]string{
		"2,B,,,":           "2 machines, 0 skipped",
		"2,A,,,":           "1 machines, 0 skipped",
		"2,,,,":            "1 machines, 0 skipped",
		"2,B,,,Pit 3":      "2 machines, 0 skipped",
		"2,A,,,by the day": "1 machines, 1 skipped",
		"2,B,,,2026-01-06": "2 machines, 1 skipped",
	} {
		d := mustLoad(t, firstWeek, log+row+"\n")
		got := fmt.Sprintf("%d machines, %d skipped", len(d.Machines), d.Account.Skipped)
		if got != want || d.Account.Files[0].Skipped != d.Account.Skipped {
			t.Errorf("%s gives %s, want %s", row, got, want)
		}
	}
}

// daysOfRows writes a row for each of so many days from 1 December 2025, after change has seen its start.
func daysOfRows(days int, change func(day int, start time.Time) time.Time) string {
	log := "start,duration\n"
	for day := range days {
		log += change(day, time.Date(2025, 12, 1+day, 8, 0, 0, 0, time.UTC)).Format(time.DateTime) + ",1\n"
	}
	return log
}

func linesOf(d *Data, kind OddityKind) (lines []int) {
	for _, o := range d.Account.Oddities {
		if o.Kind == kind {
			lines = append(lines, o.Line)
		}
	}
	return lines
}

func TestADateAYearOutIsNamed(t *testing.T) {
	const december = "period: {from: 2025-12-01, to: 2025-12-31}"
	for name, c := range map[string]struct {
		days, years, more int
		want              []int
	}{
		"a year late":       {40, 1, 0, []int{30}},
		"at the file's end": {31, 1, 0, []int{30}},
		"not whole years":   {40, 1, 40, nil},
	} {
		log := daysOfRows(c.days, func(day int, start time.Time) time.Time {
			if day >= 28 && day <= 30 {
				return start.AddDate(c.years, 0, c.more)
			}
			return start
		})
		if got := linesOf(mustLoad(t, december, log), OddWrongYear); !slices.Equal(got, c.want) {
			t.Errorf("%s: got lines %v", name, got)
		}
	}
}

func TestAMeterThatFallsOrLeapsIsNamed(t *testing.T) {
	for readings, want := range map[string][]int{
		"5010 5100 5220 5300 5390 5500 5610 5700 5800":  nil,
		"5010 5100 5220 5390 5300 5500 5610 5700 5800":  nil,
		"5010 5100 5220 53000 5390 5500 5610 5700 5800": {5},
		"5010 5100 5220 5300 5390 5500 5610 5700 58000": {10},
		"5010 5100 5220 5300 5390 20 110 200 310":       {7},
		"310 200 110 20 5390 5300 5220 5100 5010":       {5},
		"5800 20 5100 310 5390 110 5610 200 5010":       nil,
	} {
		d := mustLoad(t, "date_format: number", "start\n"+strings.ReplaceAll(readings, " ", "\n"))
		if got := linesOf(d, OddMeterJumps); !slices.Equal(got, want) {
			t.Errorf("%s: got lines %v", readings, got)
		}
	}
}

func TestAMeterLogInTwoBlocksIsNoReplacedMeter(t *testing.T) {
	for name, c := range map[string]struct {
		rows string
		want []int
	}{
		"the same hours twice":            {metered("A", 0, 4000) + metered("A", 50, 3900), nil},
		"the later hours first":           {metered("A", 7000, 9000) + metered("A", 5000, 7000), nil},
		"a new meter that has run less":   {metered("A", 0, 4000) + metered("A", 50, 2500), []int{42}},
		"a new meter that nears the old":  {metered("A", 2000, 4000) + metered("A", 0, 2000), []int{22}},
		"a used meter":                    {metered("A", 7000, 9000) + metered("A", 2000, 4000), []int{22}},
		"a leap in the second of the two": {metered("A", 0, 4000) + metered("A", 50, 900) + "A,9500\n" + metered("A", 1050, 3900), []int{51}},
	} {
		if got := linesOf(mustLoad(t, "date_format: number", "machine,start\n"+c.rows), OddMeterJumps); !slices.Equal(got, c.want) {
			t.Errorf("%s: got lines %v", name, got)
		}
	}
}

func TestAnHourMeterStandsStillInARepair(t *testing.T) {
	const rows = ",duration\n100,8\n103,5\n150,2\n"
	_, err := loadCSV(t, "", "start"+rows)
	wantError(t, err, "log.csv:3", "clock: running")
	for keys, want := range map[string]string{
		"columns: {start: SMU}":                 "log: 0?/8 3/5 47/2",
		"columns: {start: SMU}, clock: elapsed": "log: 0?/8 42/2",
	} {
		if got := sketch(mustLoad(t, keys, "SMU"+rows)); got != want {
			t.Errorf("%s: got %s", keys, got)
		}
	}
}

func TestTheOrderOfAFileSettlesItsTimes(t *testing.T) {
	const keys = "kind: states, failures: {state: [Down]}, standby: {state: [Idle]}, "
	autumn := []string{"2025-10-25 08:00,Run", "2025-10-26 02:40,Down", "2025-10-26 02:15,Run", "2025-10-26 09:00,Idle"}
	for range 2 {
		d := mustLoad(t, keys+"timezone: Europe/Warsaw", "time,state\n"+strings.Join(autumn, "\n"))
		if got := d.Machines[0].DownTime * 60; fmt.Sprintf("%.3g", got) != "35" {
			t.Errorf("down for %v minutes", got)
		}
		slices.Reverse(autumn)
	}
	// Sorted newest first, the two changes at 4 are still oldest first.
	log := "time,state\n"
	for hour := 25; hour > 6; hour -= 2 {
		log += fmt.Sprintf("%d,Run\n%d,Down\n", hour, hour-1)
	}
	d := mustLoad(t, keys+"date_format: number", log+"4,Idle\n4,Run\n3,Run\n2,Down\n1,Run\n")
	if m := d.Machines[0]; m.StandbyTime != 0 {
		t.Errorf("standby for %v h", m.StandbyTime)
	}
}

func TestRecordsThatStopEarlyAreNoGoodNews(t *testing.T) {
	same := func(_ int, start time.Time) time.Time { return start }
	const february = "period: {from: 2026-02-01, to: 2026-02-28}"
	for days, want := range map[int]bool{74: true, 86: false} {
		d := mustLoad(t, february, daysOfRows(days, same))
		if d.Account.Incomplete() != want || want && d.Account.Oddities[0].When.Day() != 12 {
			t.Errorf("%d days: %+v", days, d.Account.Oddities)
		}
	}
	fleet := "machine,start,end\nB,2026-02-02 08:00,\n"
	for day := range 74 {
		start := time.Date(2025, 12, 1+day, 8, 0, 0, 0, time.UTC)
		fleet += "A," + start.Format(time.DateTime) + "," + start.Add(time.Hour).Format(time.DateTime) + "\n"
	}
	if !mustLoad(t, february, fleet).Account.Incomplete() {
		t.Error("one machine's open row hides the end of the log")
	}
}

func TestWhatALogCannotMeanIsPointedOut(t *testing.T) {
	var alerts, open, halfDay strings.Builder
	for i := range 36 {
		fmt.Fprintf(&alerts, "2026-01-%02d 08:%02d\n", 1+i/4*3, i%4*5)
		fmt.Fprintf(&open, "M%d,2026-01-05 08:00,\n", i)
		fmt.Fprintf(&halfDay, "2026-01-%02d,%d:10,%d:20\n", 1+i/2, 1+i%12, 1+(i+1)%12)
	}
	const states = "kind: states, failures: {state: [Down]}, " + firstWeek
	const lost = "time,state\n2026-01-05 00:00,Down\n2026-01-06 00:00,No Data\n2026-01-0%s,Run\n"
	for _, c := range []struct {
		keys, log string
		kind      OddityKind
		want      bool
	}{
		{"", "start\n" + alerts.String(), OddRepeatedAlerts, true},
		{"merge_gap: 1 h", "start\n" + alerts.String(), OddRepeatedAlerts, false},
		{firstWeek, "machine,start,end\n" + open.String(), OddOnlyOpen, true},
		{firstWeek, "machine,start,end\nA,2026-01-05 08:00,\n", OddOnlyOpen, false},
		{"", "machine,start\n1.00045E+11,2026-01-05\n", OddRoundedName, true},
		{"", "machine,start\n1E12,2026-01-05\n", OddRoundedName, false},
		{states, fmt.Sprintf(lost, "8 00:00"), OddNoData, true},
		{states, fmt.Sprintf(lost, "6 00:20"), OddNoData, false},
	} {
		if got := linesOf(mustLoad(t, c.keys, c.log), c.kind) != nil; got != c.want {
			t.Errorf("%s under %q is %v", c.kind, c.keys, got)
		}
	}
	_, err := loadCSV(t, "columns: {start: [day, from], end: [day, to]}", "day,from,to\n"+halfDay.String())
	wantError(t, err, "log.csv:13", "12-hour clock")
}

func TestAYearOfLookBackKeepsItsLeapDay(t *testing.T) {
	d := mustLoad(t, "period: {from: 2024-03-01, to: 2024-03-31}", "start\n2023-01-01\n2023-06-01\n2023-10-01\n2024-03-05\n")
	if days := (d.To - d.LookBack().From) / 24; days != 366 {
		t.Errorf("it has %v days", days)
	}
}

func TestWaysToWriteMoneyAndTimes(t *testing.T) {
	for cost, want := range map[string]float64{
		`"R$ 8.815,96"`: 8815.96, "Rp 8.815.960": 8815960, `"8,81,596.50"`: 881596.5, "CHF 8’815.96": 8815.96,
		"US$12.50": 12.5, `"1 200,- Kč"`: 1200, "(12.50)": -12.5, "-€12.50": -12.5, "12.50-": -12.5, "'-12.50": -12.5,
		"12.50 CR": -12.5, "$ -": 0, "１２.５": 12.5,
	} {
		if got := mustLoad(t, "", "start,cost\n2026-01-05 08:00,"+cost+"\n").Machines[0].Cycles[0].Cost; got != want {
			t.Errorf("%s is read as %v", cost, got)
		}
	}
	for costs, message := range map[string]string{
		"5 EUR|5 $": "has $ here, but EUR at", "3.055|896": "set the dataset's decimal", "5|5 apples": "not a number",
		"5|(-5)": "not a number", "5|2147483647": "too large to be meant",
	} {
		_, err := loadCSV(t, "", "start,cost\n2026-01-05 08:00,"+strings.ReplaceAll(costs, "|", "\n2026-01-06 08:00,")+"\n")
		wantError(t, err, message)
	}
	mustLoad(t, "", "start,cost\n2026-01-05 08:00,A$5\n2026-01-06 08:00,5 AUD\n2026-01-07 08:00,$5\n")

	// GNU date gives 1767600000 for 08:00 UTC on 5 January 2026, and SQLite's julianday gives 2461045.8333333.
	for _, row := range []string{
		"1767600000,1.02:30:00", "1767600000000,1 02:30:00", "2461045.8333333,P0Y0M1DT2H30M0S",
		"2026-01-05 09:00 GMT +01:00,@ 1 day 2 hours 30 mins", "\u200e2026-\u200e01-05 \u200f08:00,0 years 0 mons 1 days 2 hours 30 mins",
	} {
		d := mustLoad(t, "", "start,duration\n"+row+"\n")
		if d.Epoch.Unix() != 1767600000 || d.Machines[0].DownTime != 26.5 {
			t.Errorf("%s is read as %v for %v h", row, d.Epoch, d.Machines[0].DownTime)
		}
	}
	clocks := mustLoad(t, "columns: {start: [day, clock]}", "day,clock\n2026-01-05,32:00:00\n2026-01-06,30:00:00\n2026-01-07,41:00:00\n")
	if clocks.Epoch.Unix() != 1767600000 {
		t.Errorf("clocks that all carry day 1 start on %v", clocks.Epoch)
	}
}

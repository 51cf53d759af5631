package dataset

import (
	"fmt"
	"strings"
	"testing"
)

// describeOddities lists the date, length and count of each oddity of one kind, leaving out those that are zero.
func describeOddities(account Account, kind OddityKind) string {
	var found []string
	for _, o := range account.Oddities {
		if o.Kind != kind {
			continue
		}
		var parts []string
		if !o.When.IsZero() {
			parts = append(parts, o.When.Format("2006-01-02 15:04"))
		}
		if o.Length != 0 {
			parts = append(parts, fmt.Sprintf("%.6g h", o.Length))
		}
		if o.Count != 0 {
			parts = append(parts, fmt.Sprintf("x%d", o.Count))
		}
		found = append(found, "["+strings.Join(parts, " ")+"]")
	}
	return strings.Join(found, "")
}

// Each oddity is shown with its figures, worked out by hand, beside the nearest log that must not raise it.
func TestOdditiesAtTheirThresholds(t *testing.T) {
	const (
		head     = "machine,start,end\n"
		spring   = "period: {from: 2026-01-01, to: 2026-04-30}"
		warsaw   = "timezone: Europe/Warsaw"
		dayShift = "calendar: {hours: {mon-fri: '06:00-22:00'}}"
	)
	january := head + daily("A", 1, 20)
	// firstEndAt gives 30 daily failures, of which the first few end at another time.
	firstEndAt := func(clock string, few int) string {
		return head + strings.Replace(daily("A", 1, 30), "11:00", clock, few)
	}
	every100 := func(failures int) string { return "machine,start\n" + metered("A", 100, 100*failures+1) }
	for _, c := range []struct {
		name                string
		kind                OddityKind
		keys, content, want string
	}{
		{"181 days after the rest", OddStrayDate, "", january + daily("A", 201, 201), "[2026-07-20 10:00]"},
		{"180 days after the rest", OddStrayDate, "", january + daily("A", 200, 200), ""},
		{"181 days before the rest", OddStrayDate, "", january + daily("A", -180, -180), "[2025-07-04 10:00]"},
		{"180 days before the rest", OddStrayDate, "", january + daily("A", -179, -179), ""},
		{"two far rows", OddStrayDate, "", january + daily("A", 400, 401), "[2027-02-04 10:00][2027-02-05 10:00]"},
		{"three far rows", OddStrayDate, "", january + daily("A", 400, 402), ""},
		{"a year from too few rows", OddStrayDate, "", head + daily("A", 1, 9) + daily("A", 400, 400), ""},
		{"a year from enough rows", OddStrayDate, "", head + daily("A", 1, 10) + daily("A", 400, 400), "[2027-02-04 10:00]"},
		{"a far row in the period", OddStrayDate, "period: {to: 2027-12-31}", january + daily("A", 400, 400), ""},
		{"a default date", OddStrayDate, "", january + strings.Repeat("A,1970-01-01,1970-01-01\n", 3), strings.Repeat("[1970-01-01 00:00]", 3)},
		{"three old days", OddStrayDate, "", january + daily("A", -5000, -4998), ""},
		{"a far row in a log of a whole year", OddStrayDate, "", head + daily("A", 1, 365) + daily("A", 900, 900), "[2028-06-18 10:00]"},

		{"an end in the wrong year", OddStrayLength, "", january + "A,2026-01-30 10:00,2027-01-30 11:00\n", "[2026-01-30 10:00 8761 h]"},
		{"a repair of ten months", OddStrayLength, "", january + "A,2026-01-30 10:00,2026-11-30 11:00\n", ""},
		{"a repair of two weeks", OddLongStoppage, "", "start,duration\n1,1\n5,336\n", "[336 h]"},
		{"an hour less", OddLongStoppage, "", "start,duration\n1,1\n5,335\n", ""},
		{"open for two weeks", OddStillOpen, "period: {from: 0, to: 341}", "start,end\n1,2\n5,\n", "[336 h]"},
		{"open for an hour less", OddStillOpen, "period: {from: 0, to: 340}", "start,end\n1,2\n5,\n", ""},

		{"a machine leaves", OddFallsSilent, "", head + daily("A", 1, 7) + daily("B", 1, 60), "[2026-01-07 11:00 1271 h]"},
		{"too few days to tell", OddFallsSilent, "", head + daily("A", 1, 6) + daily("B", 1, 60), ""},
		{"a machine arrives", OddAppearsLate, "", head + daily("A", 51, 60) + daily("B", 1, 60), "[2026-02-20 10:00 1200 h]"},
		{"the whole log starts late", OddAppearsLate, "period: {from: 2025-09-01}", head + daily("A", 1, 60) + "B,,\n", ""},
		{"the whole log starts slowly", OddAppearsLate, "", head + daily("A", 51, 60) + daily("B", 1, 10) + daily("B", 51, 60), ""},
		{"a meter of its own", OddOwnMeter, "", "machine,start\n" + metered("A", 0, 1000) + metered("B", 0, 5000), "[4000 h]"},

		{"five rows a month", OddEmptyMonths, spring, head + daily("A", 1, 9) + "A,2026-02-01 00:00,2026-02-01 01:00\n", "[2026-03-01 00:00 x2]"},
		{"fewer rows a month", OddEmptyMonths, spring, head + daily("A", 1, 8) + daily("A", 40, 40), ""},
		{"two gaps", OddEmptyMonths, spring, head + daily("A", 1, 5) + daily("A", 60, 64), "[2026-02-01 00:00 x1][2026-04-01 00:00 x1]"},
		{"over a quarter is silent", OddEndsEarly, "period: {from: 0, to: 4001}", every100(30), "[1001 h]"},
		{"a quarter is silent", OddEndsEarly, "period: {from: 0, to: 4000}", every100(30), ""},
		{"too few failures to tell", OddEndsEarly, "period: {from: 0, to: 2000}", every100(9), ""},
		{"a lull as long as the log", OddQuietPeriod, "period: {from: 600, to: 900}", every100(5), "[]"},
		{"a lull longer than the log", OddQuietPeriod, "period: {from: 600, to: 901}", every100(5), ""},
		// After 9 gaps in 900 hours, the next outlasts s hours with the chance (900 / (900 + s))^9.
		{"a lull with a chance of 2.1%", OddQuietPeriod, "period: {from: 1100, to: 1480}", every100(10), "[]"},
		{"a lull with a chance of 1.9%", OddQuietPeriod, "period: {from: 1100, to: 1500}", every100(10), ""},

		{"over a third are alarms", OddMostlyAlarms, "", firstEndAt("10:00:59", 11), "[x11]"},
		{"ten alarms and nothing else", OddMostlyAlarms, "", head + strings.ReplaceAll(daily("A", 1, 10), "11:00", "10:00:05"), "[x10]"},
		{"nine alarms", OddMostlyAlarms, "", head + strings.ReplaceAll(daily("A", 1, 9), "11:00", "10:00:05"), ""},
		{"a third are alarms", OddMostlyAlarms, "", firstEndAt("10:00:59", 10), ""},
		{"repairs of a whole minute", OddMostlyAlarms, "", firstEndAt("10:01:00", 30), ""},
		{"twenty hours by the clock", OddSwappedClocks, "", "start,end\n2026-01-05 14:00,10:00\n", "[2026-01-05 14:00 20 h]"},
		{"a minute less", OddSwappedClocks, "", "start,end\n2026-01-05 14:00,09:59\n", ""},
		{"six minutes apart", OddLengthsDisagree, "", "start,end,duration\n2026-01-05 10:00,11:00,1:06\n", "[2026-01-05 10:00 0.1 h x1]"},
		{"five minutes apart", OddLengthsDisagree, "", "start,end,duration\n2026-01-05 10:00,11:00,1:05\n", ""},
		{"true hours over a clock change", OddLengthsDisagree, warsaw, "start,end,duration\n2026-03-29 01:00,04:00,2\n", ""},
		{"clock hours over a clock change", OddLengthsDisagree, warsaw, "start,end,duration\n2026-03-29 01:00,04:00,3\n", ""},
		{"a minute before the shift", OddOffShift, dayShift, "start\n2026-03-02 05:59\n2026-03-03 10:00\n", "[x1]"},
		{"as the shift starts and ends", OddOffShift, dayShift, "start\n2026-03-02 06:00\n2026-03-03 22:00\n", ""},
		{"classes apart", OddClassGap, "kind: histogram", "from,to,count\n0,4,1\n6,9,1\n", "[2 h]"},
		{"classes that touch", OddClassGap, "kind: histogram", "from,to,count\n0,4,1\n4,9,1\n", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := describeOddities(mustLoad(t, c.keys, c.content).Account, c.kind); got != c.want {
				t.Errorf("%s: got %q, want %q", c.kind, got, c.want)
			}
		})
	}
}

func TestFullWidthLettersAreTheSameAsOthers(t *testing.T) {
	d := mustLoad(t, "failures: {kind: [CORR]}", "machine,kind,start,end\nA1,CORR,1,2\nＡ１,ＣＯＲＲ,5,6\n")
	if len(d.Machines) != 1 || d.Machines[0].Failures != 2 {
		t.Errorf("got %+v", d.Machines)
	}
}

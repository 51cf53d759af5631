package report

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"time"
)

func TestTheStopsBehindAFindingAreQuoted(t *testing.T) {
	const april = "version: 1\nanalyses: [{type: summary}, {type: causes}]\n" +
		"datasets: {log: {kind: events, file: log.csv, period: {from: 2025-04-01, to: 2025-04-30}}}\n"
	const others = "B,Belt,2025-04-02 08:00,2025-04-02 09:00\nB,Belt,2025-04-12 08:00,2025-04-12 09:00\n" +
		"B,Belt,2025-04-29 08:00,2025-04-29 09:00\n"
	for rows, sentences := range map[string][]string{
		"A,Motor,2025-04-30 04:00,2025-05-02 00:00\n": {"and not over as the period ended", "Ask when A will be back"},
		"A,Motor,2025-03-30 04:00,2025-04-01 20:00\n": {"carried in from before the period"},
		"A,Other,2025-04-05 00:00,2025-04-05 20:00\nA,Motor,2025-04-09 00:00,2025-04-09 09:00\n": {
			"A stop with another cause took 20.0", "62% of the down time has no useful cause",
		},
	} {
		wantProse(t, writeFiles(t, "study.yaml", april, "log.csv", "machine,cause,start,end\n"+others+rows), sentences...)
	}
}

func TestStopsWithoutALengthAreCounted(t *testing.T) {
	wantProse(t, writeFiles(t,
		"study.yaml", "version: 1\ndatasets: {log: {kind: events, file: log.csv, failures: {kind: [f]}, standby: {kind: [s]}}}\n",
		"log.csv", "machine,kind,cause,start\nA,f,Other,2025-04-01\nA,f,Other,2025-04-03\nA,f,Belt,2025-04-30\n"+
			"A,p,Service,2025-04-05\nA,p,Service,2025-04-12\nA,p,Wash,2025-04-14\nA,s,Rain,2025-04-20\n"),
		"Of the planned work, “Service” was the commonest", "Of the logged standby, “Rain” was the commonest",
		"67% of the failures have no useful cause")
}

func TestWhatHasNoCauseOrOnlyOneIsSaidPlainly(t *testing.T) {
	const study = "version: 1\nanalyses: [{type: summary}, {type: causes}, {type: causes, id: p, over: planned}, {type: causes, id: s, over: standby}]\n" +
		"datasets: {log: {kind: events, file: log.csv, failures: {kind: [f]}, standby: {kind: [s]}, columns: {note: remark}}}\n"
	const rows = "A,f,%[1]s,2025-04-01,2,belt torn\nA,f,%[1]s,2025-04-03,1,belt off\nA,f,%[1]s,2025-04-30,1,motor hot\n"
	const others = "A,p,Service,2025-04-05,4,\nA,p,Service,2025-04-12,4,\nA,s,Rain,2025-04-20,6,\n"
	const header = "machine,kind,cause,start,duration,remark\n"
	wantProse(t, writeFiles(t, "study.yaml", study, "log.csv", header+fmt.Sprintf(rows, "Other")+others),
		"All the planned work was “Service”", "All the logged standby was “Rain”", "to draw causes from the column “remark”")
	wantProse(t, writeFiles(t, "study.yaml", study, "log.csv", header+fmt.Sprintf(rows, "")), "The log gives no causes")
}

func TestACatchAllIsNoMachinesMainCause(t *testing.T) {
	for cause, want := range map[string]bool{"belt": true, "Unscheduled": false} {
		r := reportOnLog(t, "}", fleetLog(4, func(*rand.Rand) string { return cause }))
		if got := strings.Contains(fmt.Sprint(partOne(r)), "Main cause"); got != want {
			t.Errorf("with the cause %q, a main cause is named: %v", cause, got)
		}
	}
}

func TestAnUntimedMachinesHalfPageCountsItsCauses(t *testing.T) {
	untimed := strings.Replace(fleetLog(12, fewCauses), "start,end", "start,Seen", 1)
	if text := prose(reportOnLog(t, "}", untimed)); !regexp.MustCompile(`Main causes in the period: “belt” \(\d+.stops\)`).MatchString(text) {
		t.Errorf("got\n%s", text)
	}
}

func TestAnUnusualPeriodIsMarkedForWhatWasUnusual(t *testing.T) {
	type month struct {
		stops int
		hours float64
	}
	for mark, march := range map[string]month{
		"many failures":    {200, 0.5},
		"few failures":     {50, 2},
		"much down time":   {100, 3},
		"little down time": {100, 0.2},
	} {
		log := "machine,start,duration\n"
		for m := time.January; m <= time.December; m++ {
			own := month{100, 1}
			if m == time.March {
				own = march
			}
			gap := 28 * 24 * time.Hour / time.Duration(own.stops)
			for i := range own.stops {
				start := time.Date(2025, m, 1, 0, 0, 0, 0, time.UTC).Add(gap * time.Duration(i))
				log += fmt.Sprintf("M%d,%s,%v\n", i%25, start.Format(time.DateTime), own.hours)
			}
		}
		text := fmt.Sprint(reportOnLog(t, "}\nanalyses: [{type: history}]", log).arrange())
		if !regexp.MustCompile(`\[\{March.2025(?:[^\]]|\[\])*` + mark).MatchString(text) {
			t.Errorf("March is not marked %q", mark)
		}
	}
}

func TestASecondNoteDoesNotRepeatTheFirstsAdvice(t *testing.T) {
	log := "machine,start,duration\nA,2025-04-05 08:00,20\nB,2025-06-05 08:00,18\n"
	for i := range 24 {
		log += fmt.Sprintf("M%d,2025-%02d-%d 08:00,1\n", i, 1+i/2, 14+14*(i%2))
	}
	text := prose(reportOnLog(t, "}\nanalyses: [{type: summary}]", log))
	if !strings.Contains(text, "B lost 18.0") || !strings.Contains(text, "that one stop kept A") || strings.Contains(text, "that one stop kept B") {
		t.Errorf("got\n%s", text)
	}
}

func TestALogThatEndsEarlyIsToBeExportedAgain(t *testing.T) {
	r := reportOnLog(t, "}\nanalyses: [{type: summary}]", fleetLog(12, fewCauses), "datasets.log.period.to=2026-06-30")
	if f := r.front.Findings[0]; f.Lead != "The records do not cover the period." || !strings.HasPrefix(f.Action, "Export the log") {
		t.Errorf("got %+v", f)
	}
}

func TestAColumnThatWouldSayNothingIsLeftOut(t *testing.T) {
	for cause, want := range map[string]bool{"": true, "belt": false} {
		r := reportOnLog(t, "}\nanalyses: [{type: causes}]", fleetLog(4, func(rng *rand.Rand) string { return cmp.Or(cause, fewCauses(rng)) }))
		if got := strings.Contains(fmt.Sprint(r.arrange()), "{"+r.source.Say("causes.column.kind")+" "); got != want {
			t.Errorf("with the only cause %q, causes have a kind: %v", cause, got)
		}
	}
	text := fmt.Sprint(partOne(reportOf(t, resultsOf(t, "../examples/open-pit.yaml"))))
	if !strings.Contains(text, "Further findings") || strings.Contains(text, "What to do") {
		t.Errorf("further findings without advice gave\n%s", text)
	}
}

func TestFaultsThatAreTooManyToListAreNotUndercounted(t *testing.T) {
	log := fleetLog(40, fewCauses)
	for i := range 12 {
		log += fmt.Sprintf("R%d,type 0,2025-03-01 00:00:00,2025-03-%d 00:00:00,belt,crew\n", i, 16+i)
	}
	text := prose(reportOnLog(t, "}\nanalyses: [{type: summary}]", log))
	if !regexp.MustCompile(`The longest 10.stops, each of two weeks or more`).MatchString(text) {
		t.Errorf("ten of twelve very long stops gave\n%s", text)
	}
	// A row with no end, which later rows follow, is one more fault. Two of the long stops are not listed.
	text = prose(reportOnLog(t, "}\nanalyses: [{type: summary}]", log+"M1,type 1,2025-02-01 00:00:00,,belt,crew\n"))
	if !strings.Contains(text, "3 things in the records look wrong") {
		t.Errorf("got\n%s", text)
	}
}

func TestACatchAllIsNoItemsMainCause(t *testing.T) {
	log := strings.Replace(fleetLog(4, func(*rand.Rand) string { return "Unscheduled" }), "machine,group", "Item,Kind", 1)
	if text := fmt.Sprint(partOne(reportOnLog(t, ", columns: {equipment: Item}}", log))); strings.Contains(text, "Main cause") {
		t.Error("a plant's items have an empty column of main causes")
	}
}

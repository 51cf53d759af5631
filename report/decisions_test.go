package report

import (
	"fmt"
	"strings"
	"testing"
)

func wantProse(t *testing.T, path string, sentences ...string) {
	t.Helper()
	results := resultsOf(t, path)
	text := prose(reportOf(t, results))
	for _, sentence := range sentences {
		if !strings.Contains(text, sentence) {
			t.Errorf("the report lacks %q:\n%s", sentence, text)
		}
	}
	wantSoundReport(t, results)
}

func TestTheAdviceGivesTheDecisionAndItsWorth(t *testing.T) {
	wantProse(t, writeFiles(t, "study.yaml", `version: 1
analyses:
  - type: replacement
    methods: [age, overhaul]
    planned_cost: 1
    failure_cost: 5
    given:
      - {name: Pump, life: {family: weibull, shape: 2.5, scale: 1000}}
      - {name: Seal, life: {family: gamma, shape: 1.1, rate: 0.01}}
      - {name: Hose, life: {family: weibull, shape: 1.15, scale: 100}}
      - {name: Lamp, life: {family: exponential, rate: 0.001}}
  - {type: spares, lead_time: 8736, given: [{name: Idler, rate: 0.0119047619}]}
`), "Pump: replace at about 490 h. 410 to 590 h is nearly as good. It saves about 39%",
		"Pump: overhaul about every 450 h.", "Idler: stock 121 spares.")
	wantProse(t, "../examples/haul-trucks.yaml", "against today's 5,900 h", "USD a year",
		"Alternator: do not replace on age.")
}

func TestThinRecordsGetAReasonAndNoAdvice(t *testing.T) {
	const steps = `analyses:
  - type: component-life
  - {type: replacement, planned_cost: %d, failure_cost: 5, methods: [age, overhaul]}
  - {type: spares, lead_time: 10}
  - type: imperfect-repair
  - type: repeats
`
	for _, c := range []struct {
		rows    string
		planned int
		want    string
	}{
		{"10,1,\n20,1,\n", 1, "None has failed at a known age"},
		{"10,0,a\n20,1,\n", 1, "4 more failures would be enough"},
		{"10,0,a\n25,0,b\n42,0,a\n63,0,\n110,0,b\n", 1, "It may wear out, but that is not yet shown"},
		{"10,0,a\n11,0,a\n12,0,b\n13,0,a\n14,0,b\n", 5, "replacing early cannot pay"},
	} {
		study := "version: 1\ndatasets: {lives: {kind: durations, file: lives.csv}}\n" + fmt.Sprintf(steps, c.planned)
		path := writeFiles(t, "study.yaml", study, "lives.csv", "up,censored,cause\n"+c.rows)
		wantProse(t, path, c.want, "The machines' ages are not known")
	}
}

func TestRepairsThatDoNotHoldAreWorded(t *testing.T) {
	log := "machine,start,duration,cause,work\n"
	for i := range 40 {
		at := 500*i + 37*(i%5)
		log += fmt.Sprintf("A,%d,3,Seal,failure\nA,%d,3,Hose,failure\nB,%d,2,Belt,failure\n", at+100, at+108, at+200)
		log += fmt.Sprintf("C,%d,4,,service\nC,%d,5,Belt,failure\n", at+50, at+60)
	}
	wantProse(t, writeFiles(t, "study.yaml", `version: 1
datasets:
  log: {kind: events, file: log.csv, new: true, period: {from: 0, to: 20000}, failures: {work: [failure]}}
analyses: [{type: repeats}, {type: imperfect-repair, by: machine}]
`, "log.csv", log), "A fails again soon after too many of its repairs. Of 80 repairs, 50% were followed",
		"Too many planned jobs are soon followed by a failure.")
}

func TestTheReportSaysWhatRestsOnGivenAges(t *testing.T) {
	const study = `version: 1
datasets:
  log:
    kind: events
    file: log.csv
    period: {from: 0, to: 900}
    ages: [{machine: A, component: Pump, age: 100}, {machine: B, component: Pump, age: 100}, {machine: C, component: Pump, age: 100}]
analyses: [{type: component-life}]
`
	path := writeFiles(t, "study.yaml", study, "log.csv", "machine,start,component\nA,300,Pump\nB,500,Pump\nC,600,Pump\n")
	wantProse(t, path, "3 parts were already in service, at ages that the site gave.")
	path = writeFiles(t, "study.yaml", study, "log.csv", "machine,start,component,until\nA,1,Pump,1\nB,3,Pump,3\nC,900,,900\n")
	if r := resultsOf(t, path); !strings.Contains(reportOf(t, r).source.Say("warning."+string(r.Steps[0].Results[0].Warnings[0].Reason)),
		"No part was watched from new") {
		t.Errorf("got %+v", r.Steps[0].Results)
	}
}

package system_test

import (
	"strings"
	"testing"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func TestSystemOfGivenMachines(t *testing.T) {
	results := fixture.Study{Text: `analyses:
  - type: system
    given: [{name: A, mean_up: 90, mean_down: 4.5}, {name: B, mean_up: 10, mean_down: 2}]
    structure: {series: [a, b]}
    stops_together: true
    throughput: 100
    price: 3
    next_time: 50`}.Last(t)
	v, top := results[0].Values.(*result.SystemValues), results[1].Values.(*result.MemberValues)
	fixture.WantNear(t, "availability", v.Availability, 1/1.25, 1e-14)
	fixture.WantNear(t, "lost output", v.LostOutput, 1000, 1e-14)
	fixture.WantNear(t, "cost", v.Cost, 3000, 1e-14)
	fixture.WantNear(t, "gain", top.Gain, 1/1.05-1/1.25, 1e-13)
	if results[1].Subject != "B" || top.Rank != 1 || !v.Lower.IsZero() {
		t.Errorf("results are %+v", results)
	}
}

func TestSystemRefusesAnUnknownMachine(t *testing.T) {
	err := analysis.Check(
		fixture.Study{
			Table: fixture.WornAndSteady(),
			Text:  "analyses:\n  - type: system\n    structure: {parallel: [w, SS]}\n",
		}.Load(t),
	)
	for _, want := range []string{"study.yaml:4:31", `no machine "SS"`, `did you mean "S"`} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error %v lacks %q", err, want)
		}
	}
}

func TestSystemFollowsAMachineWithATrend(t *testing.T) {
	const study = "next_time: 500\nanalyses: [{type: stationarity}, "
	law := fixture.Study{Table: fixture.WornAndSteady(), Text: study + "{type: power-law}]"}.Last(t)[1].Values.(*result.PowerLawValues)
	followed := fixture.Study{Table: fixture.WornAndSteady(), Text: study + "{type: system}]"}.Last(t)
	fixture.WantMarked(t, followed[0], result.Caution, result.ReasonTrendFollowed)
	fixture.WantNear(t, "W's mean up time", followed[1].Values.(*result.MemberValues).MeanUp,
		law.NextUpTime.Float()/law.Expected.Float(), 1e-12)
	if v := followed[0].Values.(*result.SystemValues); !(v.Lower.Float() < v.Availability.Float() && v.Availability.Float() < v.Upper.Float()) {
		t.Errorf("values are %+v", v)
	}
	averaged := fixture.Study{
		Table: fixture.WornAndSteady(),
		Text:  study + "{type: system, on_violation: warn, structure: W}]",
	}.Last(t)
	fixture.WantMarked(t, averaged[0], result.Caution, result.ReasonTrend)
	fixture.WantNear(t, "W's average", averaged[1].Values.(*result.MemberValues).MeanUp, law.AverageMTBF.Float(), 1e-12)
}

func TestSystemTakesRecentRepairsWhereTheyDrift(t *testing.T) {
	results := fixture.Study{
		Table: "up,down\n50,1\n20,2\n70,3\n10,4\n60,5\n30,6\n40,7\n45,8\n",
		Text:  "analyses: [{type: stationarity}, {type: system}]",
	}.Last(t)
	fixture.WantNear(t, "mean repair", results[1].Values.(*result.MemberValues).MeanDown, 6.5, 1e-12)
}

func TestSystemWithAReserveThatNeverFailed(t *testing.T) {
	r := fixture.Study{Table: "machine,start,end\nA,10,12\nA,50,51\nB,,\n", Keys: "kind: events, period: {from: 0, to: 100}", Text: "analyses: [{type: system, structure: {parallel: [A, B]}}]"}.Last(t)[0]
	fixture.WantMarked(t, r, result.Caution, result.ReasonNeverDown)
	if v := r.Values.(*result.SystemValues); !v.Lower.IsZero() {
		t.Errorf("a perfect reserve has the bound %v", v.Lower)
	}
}

func TestSystemNeedsRepairTimes(t *testing.T) {
	fixture.WantMarked(
		t,
		fixture.Study{Table: fixture.ThreeEngines, Keys: fixture.FromNew, Text: "analyses: [{type: system}]"}.Last(t)[0],
		result.Withheld,
		result.ReasonNotRecorded,
	)
}

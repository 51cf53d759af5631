package analysis

import (
	"strings"
	"testing"
)

func TestSystemOfGivenMachines(t *testing.T) {
	results := fixture{study: `analyses:
  - type: system
    given: [{name: A, mean_up: 90, mean_down: 4.5}, {name: B, mean_up: 10, mean_down: 2}]
    structure: {series: [a, b]}
    stops_together: true
    throughput: 100
    price: 3
    next_time: 50`}.last(t)
	v, top := results[0].Values.(*SystemValues), results[1].Values.(*MemberValues)
	wantNear(t, "availability", v.Availability, 1/1.25, 1e-14)
	wantNear(t, "lost output", v.LostOutput, 1000, 1e-14)
	wantNear(t, "cost", v.Cost, 3000, 1e-14)
	wantNear(t, "gain", top.Gain, 1/1.05-1/1.25, 1e-13)
	if results[1].Subject != "B" || top.Rank != 1 || !v.Lower.IsZero() {
		t.Errorf("results are %+v", results)
	}
}

func TestSystemRefusesAnUnknownMachine(t *testing.T) {
	err := Check(fixture{table: wornAndSteady(), study: "analyses:\n  - type: system\n    structure: {parallel: [w, SS]}\n"}.load(t))
	for _, want := range []string{"study.yaml:4:31", `no machine "SS"`, `did you mean "S"`} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error %v lacks %q", err, want)
		}
	}
}

func TestSystemFollowsAMachineWithATrend(t *testing.T) {
	const study = "next_time: 500\nanalyses: [{type: stationarity}, "
	law := fixture{table: wornAndSteady(), study: study + "{type: power-law}]"}.last(t)[1].Values.(*PowerLawValues)
	followed := fixture{table: wornAndSteady(), study: study + "{type: system}]"}.last(t)
	wantMarked(t, followed[0], Caution, ReasonTrendFollowed)
	wantNear(t, "W's mean up time", followed[1].Values.(*MemberValues).MeanUp, law.NextUpTime.Float()/law.Expected.Float(), 1e-12)
	if v := followed[0].Values.(*SystemValues); !(v.Lower.Float() < v.Availability.Float() && v.Availability.Float() < v.Upper.Float()) {
		t.Errorf("values are %+v", v)
	}
	averaged := fixture{table: wornAndSteady(), study: study + "{type: system, on_violation: warn, structure: W}]"}.last(t)
	wantMarked(t, averaged[0], Caution, ReasonTrend)
	wantNear(t, "W's average", averaged[1].Values.(*MemberValues).MeanUp, law.AverageMTBF.Float(), 1e-12)
}

func TestSystemTakesRecentRepairsWhereTheyDrift(t *testing.T) {
	results := fixture{table: "up,down\n50,1\n20,2\n70,3\n10,4\n60,5\n30,6\n40,7\n45,8\n", study: "analyses: [{type: stationarity}, {type: system}]"}.last(t)
	wantNear(t, "mean repair", results[1].Values.(*MemberValues).MeanDown, 6.5, 1e-12)
}

func TestSystemWithAReserveThatNeverFailed(t *testing.T) {
	r := fixture{table: "machine,start,end\nA,10,12\nA,50,51\nB,,\n", keys: "kind: events, period: {from: 0, to: 100}", study: "analyses: [{type: system, structure: {parallel: [A, B]}}]"}.last(t)[0]
	wantMarked(t, r, Caution, ReasonNeverDown)
	if v := r.Values.(*SystemValues); !v.Lower.IsZero() {
		t.Errorf("a perfect reserve has the bound %v", v.Lower)
	}
}

func TestSystemNeedsRepairTimes(t *testing.T) {
	wantMarked(t, fixture{table: threeEngines, keys: fromNew, study: "analyses: [{type: system}]"}.last(t)[0], Withheld, ReasonNotRecorded)
}

package analysis

import "testing"

func TestFitLeavesOutTheFirstRunAndCensorsTheLast(t *testing.T) {
	// The runs are 10 (of unknown age), 8, 6 and 5 (unfinished). By hand, the rate is failures over time.
	for keys, want := range map[string]float64{"new: false": 2.0 / 19, "new: true": 3.0 / 29} {
		r := fixture{
			table: "start,end\n10,12\n20,24\n30,31\n", keys: "kind: events, period: {from: 0, to: 36}, " + keys,
			study: "analyses: [{type: fit, series: up, methods: exponential}]",
		}.last(t)[0]
		wantNear(t, keys, r.Values.(*FitValues).Rate, want, 1e-12)
		wantMarked(t, r, Caution, ReasonFewFailures)
	}
}

func TestOneFamilyWithheldCostsNoOther(t *testing.T) {
	results := fixture{table: "up\n7\n7\n7\n7\n7\n7\n", study: "analyses: [{type: fit}]"}.last(t)
	wantMarked(t, pick(t, results, "log", "weibull"), Withheld, ReasonNoVariation)
	wantNear(t, "rate", pick(t, results, "log", "exponential").Values.(*FitValues).Rate, 1.0/7, 1e-12)
}

func TestFitsDoNotDependOnTheUnit(t *testing.T) {
	fits := func(unit string) []Result {
		return fixture{table: mixedFleet(), keys: "kind: durations, unit: h, where: {machine: A1}", study: "unit: " + unit + "\nanalyses: [{type: fit, series: up}]"}.last(t)
	}
	days := fits("d")
	for i, r := range fits("s") {
		s, d := r.Values.(*FitValues), days[i].Values.(*FitValues)
		wantNear(t, r.Method+" mean", s.Mean, d.Mean.Float()*86400, 1e-7)
		wantNear(t, r.Method+" distance", s.KS, d.KS.Float(), 1e-6)
		if r.Chosen != days[i].Chosen {
			t.Errorf("the choice of %s depends on the unit", r.Method)
		}
	}
}

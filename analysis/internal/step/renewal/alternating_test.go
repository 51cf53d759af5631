package renewal_test

import (
	"math"
	"strings"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

const markovMachine = "given: [{name: x, up: {family: exponential, rate: 0.01}, down: {family: exponential, rate: 0.49}}]"

// By hand: K = 0.98, and the start is forgotten at the rate 0.5.
func TestAlternatingRenewalOfExponentialTimes(t *testing.T) {
	results := fixture.StepResults(t, "alternating-renewal",
		"analyses: [{type: alternating-renewal, at: [0, 2], mission: 10, hours_per_day: 16, "+markovMachine+"}]", "")
	v, fading := results[0].Values.(*result.AlternatingRenewalValues), math.Exp(-1)
	fixture.WantFigures(t, "availability", v.Availability, 1e-9, 1, 0.98+0.02*fading)
	fixture.WantFigures(t, "mission", v.MissionReliability, 1e-8, math.Exp(-0.1), (0.98+0.02*fading)*math.Exp(-0.1))
	fixture.WantFigures(t, "downtime", v.DowntimeMean, 1e-8, 0, 0.02*(2-(1-fading)/0.5))
	fixture.WantFigures(t, "p95", v.DowntimeP95, 0, 0, 0)
	fixture.WantFigures(t, "covariance", v.Covariance, 1e-8, 0.0196, 0.0196*fading)
	fixture.WantFigures(t, "days", v.CalendarDays, 0, 0, 0.125)
	fixture.WantFigures(t, "limits", []result.Number{v.AvailabilityLimit, v.MissionLimit, v.VarianceSlope}, 1e-12, 0.98,
		0.98*math.Exp(-0.1), 2*0.0196/0.5)
	if w := results[0].Warnings; len(w) != 1 || w[0].Reason != result.ReasonTooSoonForNormal || v.Predictive {
		t.Errorf("warnings %v, predictive %v", results[0].Warnings, v.Predictive)
	}

	v = fixture.StepResults(t, "alternating-renewal", "analyses: [{type: alternating-renewal, at: [2], start: down, "+markovMachine+"}]", "")[0].Values.(*result.AlternatingRenewalValues)
	fixture.WantFigures(t, "availability from down", v.Availability, 1e-8, 0.98*(1-fading))
	fixture.WantFigures(t, "p95 from down", v.DowntimeP95, 0, 2)
}

func TestDowntimeApproximationsMeetOverTenYears(t *testing.T) {
	v := fixture.StepResults(t, "alternating-renewal", "analyses: [{type: alternating-renewal, at: [10 y], "+markovMachine+"}]", "")[0].Values.(*result.AlternatingRenewalValues)
	exact := v.DowntimeP95[0].Float()
	fixture.WantFigures(t, "beta", v.DowntimeP95Beta, 3e-4, exact)
	fixture.WantFigures(t, "normal", v.DowntimeP95Normal, 2e-3, exact)
	fixture.WantFigures(t, "upper end of 90%", v.DowntimeUpper, 1e-8, exact)
}

// Paper B bounds the mission reliability by the whole shapes on either side, at the same rates.
func TestWholeShapesBoundTheMission(t *testing.T) {
	study := "analyses:\n- type: alternating-renewal\n  at: [720]\n  mission: 24\n  given:\n"
	for _, shapes := range [][2]string{{"1", "1"}, {"1.36", "1.17"}, {"2", "2"}} {
		study += "  - {name: s" + shapes[0] + ", up: {family: gamma, shape: " + shapes[0] + ", rate: 0.0077}, down: {family: gamma, shape: " + shapes[1] + ", rate: 1.36}}\n"
	}
	last := 0.0
	for _, r := range fixture.StepResults(t, "alternating-renewal", study, "") {
		p := r.Values.(*result.AlternatingRenewalValues).MissionReliability[0].Float()
		if !(p > last) {
			t.Errorf("%s gives %g, after %g", r.Subject, p, last)
		}
		last = p
	}
}

func TestDowntimeFromDataCarriesTheFitsUncertainty(t *testing.T) {
	rows := fixture.RandomCycles("A", 20, 100, 2, 1)
	v := fixture.StepResults(t, "alternating-renewal", "next_time: 2000", rows)[0].Values.(*result.AlternatingRenewalValues)
	if !v.Predictive || v.Start != "steady" || !(v.DowntimeUpper[0].Float() > 1.1*v.DowntimeP95[0].Float()) {
		t.Errorf("got %+v", v)
	}
	r := fixture.StepResults(t, "alternating-renewal", "analyses: [{type: alternating-renewal, resamples: 0}]", rows)[0]
	fixture.WantMarked(t, r, result.OK, result.ReasonFitTakenAsExact)
}

func TestNoDowntimeForecastFromRepairsOfNoLength(t *testing.T) {
	r := fixture.StepResults(t, "alternating-renewal", "analyses: [{type: alternating-renewal}]", strings.Repeat("A,10,0\nA,35,0\n", 4))[0]
	if r.Status != result.Withheld || r.Values != nil {
		t.Errorf("got %+v", r)
	}
}

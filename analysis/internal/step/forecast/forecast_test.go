package forecast_test

import (
	"math"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

const onlyForecast = "analyses: [{type: forecast}]"

func planned(t *testing.T, results []result.Result, subject string) *result.ForecastValues {
	t.Helper()
	return fixture.Pick(t, results, subject).Values.(*result.ForecastValues)
}

func steady(int, float64) float64 { return 30 }

// Twenty alike machines with 600 failures in all give each a negative binomial count, whose 5% and 95%
// points are 21 and 40: SciPy's nbinom.ppf([0.05, 0.95], 600, 600/630). Doubt about the model adds a little.
func TestASteadyFleetIsForecastMuchAsByPoisson(t *testing.T) {
	results := fixture.Study{
		Table: fixture.YearLog(1, 20, steady), Keys: fixture.YearKeys + ", downtime_cost: 100", Text: onlyForecast,
	}.Last(t)
	var lower, upper, failures float64
	for _, r := range results[1:] {
		v := r.Values.(*result.ForecastValues)
		lower, upper, failures = lower+v.FailuresLower.Float()/20, upper+v.FailuresUpper.Float()/20, failures+v.Failures.Float()
	}
	if lower < 16 || lower > 23 || upper < 38 || upper > 48 {
		t.Errorf("the mean range is %v to %v", lower, upper)
	}
	all := planned(t, results, result.All)
	fixture.WantNear(t, "the fleet's failures", all.Failures, failures, 1e-9)
	fixture.WantNear(t, "its down time", all.DownTime, 600, 0.15)
	fixture.WantNear(t, "its availability", all.Availability, 1-all.DownTime.Float()/(20*8760), 1e-9)
	fixture.WantNear(t, "its money", all.MoneyUpper, 100*all.DownTimeUpper.Float(), 1e-9)
	if all.Intervals != 4*2*21 || all.Held < all.Intervals*85/100 {
		t.Errorf("%d of %d ranges held", all.Held, all.Intervals)
	}
}

func TestTheForecastStartsAfreshAtAnOverhaulThatWorked(t *testing.T) {
	log := fixture.YearLog(3, 6, func(machine int, t float64) float64 {
		if machine == 1 && t < 0.7 {
			return 300
		}
		return 30
	})
	keys := fixture.YearKeys + ", interventions: [{machine: M1, date: 6132, name: Overhaul}]"
	results := fixture.Study{Table: log, Keys: keys, Text: onlyForecast}.Last(t)
	fixture.WantMarked(t, fixture.Pick(t, results, "M1"), result.OK, result.ReasonFreshStart)
	if n := planned(t, results, "M1").Failures.Float(); n > 60 {
		t.Errorf("%v failures are expected", n)
	}
}

func TestThinRecordsGiveWideRangesAndNothingAbsurd(t *testing.T) {
	for name, c := range map[string]struct {
		rows       string
		mostFailed float64
	}{
		"no failures":     {"A,,\nB,,\n", 3},
		"one failure":     {"A,100,102\nB,,\n", 5},
		"one machine":     {"A,100,102\nA,3000,3001\nA,7000,7010\n", 8},
		"down throughout": {"A,0,8760\nB,500,501\nB,4000,4002\n", 12},
	} {
		results := fixture.Study{Table: "machine,start,end\n" + c.rows, Keys: fixture.YearKeys, Text: onlyForecast}.Last(t)
		all := planned(t, results, result.All)
		fixture.WantMarked(t, results[0], result.Caution)
		if n := all.Failures.Float(); !(n > 0 && n < c.mostFailed) || all.FailuresLower.Float() > 0 ||
			all.FailuresUpper.Float() < 2 {
			t.Errorf("%s: %v failures, from %v to %v", name, n, all.FailuresLower.Float(), all.FailuresUpper.Float())
		}
		for _, r := range results {
			if v := r.Values.(*result.ForecastValues); v.DownTimeUpper.Float() > v.ServiceTime.Float() ||
				math.IsNaN(v.Failures.Float()) {
				t.Errorf("%s: %s has %+v", name, r.Subject, v)
			}
		}
	}
}

func TestALogWhoseRateLeapsAboutIsCalledHardToForecast(t *testing.T) {
	log := fixture.YearLog(4, 8, func(_ int, t float64) float64 {
		return []float64{60, 60, 60, 900, 5, 900, 2}[int((t+0.05)/0.15)]
	})
	results := fixture.Study{Table: log, Keys: fixture.YearKeys, Text: onlyForecast}.Last(t)
	fixture.WantMarked(t, results[0], result.Caution, result.ReasonHardToForecast)
}

func TestAModelThatAveragesOverAChangeIsSaidToDisagree(t *testing.T) {
	log := fixture.YearLog(5, 4, func(machine int, t float64) float64 {
		if machine == 1 && t < 0.5 {
			return 600
		}
		return 40
	})
	results := fixture.Study{
		Table: log,
		Keys:  fixture.YearKeys,
		Text:  "analyses: [{type: availability, by: machine}, {type: forecast}]",
	}.Last(t)
	for subject, want := range map[string]result.Verdict{"M1": result.Outside, "M2": result.Inside} {
		if checks := planned(t, results, subject).CrossChecks; len(checks) != 1 || checks[0].Verdict != want {
			t.Errorf("%s has %+v", subject, checks)
		}
	}
}

// M1 has about 90 failures in its last quarter, and would have about 150 in the next.
func TestAMachineThatIsWearingOutIsNotForecastAtItsPast(t *testing.T) {
	const fleets = 6
	mean := 0.0
	for seed := range uint64(fleets) {
		log := fixture.YearLog(seed+1, 10, func(machine int, t float64) float64 {
			if machine == 1 {
				return 60 * math.Exp(2.1*t)
			}
			return 60
		})
		results := fixture.Study{Table: log, Keys: fixture.YearKeys, Text: "next_time: 2190\n" + onlyForecast}.Last(t)
		mean += planned(t, results, "M1").Failures.Float() / fleets
	}
	if mean < 115 || mean > 175 {
		t.Errorf("%v failures are expected, on average", mean)
	}
}

func TestTheCountsOfRenewalAreCrossCheckedAtTheForecastsHorizon(t *testing.T) {
	results := fixture.Study{
		Table: fixture.YearLog(1, 3, steady),
		Keys:  fixture.YearKeys,
		Text:  "next_time: 2000\nanalyses: [{type: renewal, by: machine, at: [1, 2000]}, {type: forecast}]",
	}.Last(t)
	if checks := planned(t, results, "M1").CrossChecks; len(checks) != 1 || checks[0].Verdict != result.Inside {
		t.Errorf("got %+v", checks)
	}
}

func TestOverHalfAsLongAgainAsTheLogIsALongExtrapolation(t *testing.T) {
	for ahead, want := range map[string]bool{"13000": false, "13300": true} {
		study := fixture.Study{Table: fixture.YearLog(1, 2, steady), Keys: fixture.YearKeys, Text: "next_time: " + ahead + "\n" + onlyForecast}
		if _, warned := fixture.Pick(t, study.Last(t), result.All).Warning(result.ReasonLongExtrapolation); warned != want {
			t.Errorf("%s h ahead of a year's log is warned of: %t", ahead, warned)
		}
	}
}

func TestTheForecastStartsAtTheLaterOfTwoOverhauls(t *testing.T) {
	// The other machine holds steady, or else the gain would not be the overhauls'.
	log := fixture.YearLog(3, 2, func(machine int, t float64) float64 {
		if machine > 1 {
			return 200
		}
		return []float64{900, 200, 30}[int(3*t)]
	})
	keys := fixture.YearKeys + ", interventions: [{machine: M1, date: 5840, name: Second}, {machine: M1, date: 2920, name: First}]"
	r := fixture.Pick(t, fixture.Study{Table: log, Keys: keys, Text: onlyForecast}.Last(t), "M1")
	if w, _ := r.Warning(result.ReasonFreshStart); w.Detail != "Second" {
		t.Errorf("got %+v", r.Warnings)
	}
}

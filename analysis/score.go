package analysis

import (
	"cmp"
	"math"
	"slices"

	"headframe/specs"
)

// Score sets one of the last audit's forecasts against what then happened to one machine.
type Score struct {
	Subject    string  `json:"subject"`
	Measure    string  `json:"measure"`
	Confidence float64 `json:"confidence"`
	Forecast   Number  `json:"forecast,omitzero"`
	Lower      Number  `json:"lower,omitzero"`
	Upper      Number  `json:"upper,omitzero"`
	Actual     Number  `json:"actual,omitzero"`
	// Delta is paper A (20).
	Delta Number `json:"delta,omitzero"`
	// Verdict is Inside or Outside, or empty where the forecast was for a time of quite another length.
	Verdict Verdict `json:"verdict,omitempty"`
}

// forecast is a figure with its interval, made for a time in service.
type forecast struct {
	measure                       string
	horizon, middle, lower, upper float64
	// upTimeOnly is set where the horizon leaves out repairs.
	upTimeOnly bool
}

// mostStretch is how far the time in service may differ from a forecast's own for its interval to be judged.
// It lets a February be scored by a January.
const mostStretch = 1.25

func (c comparer) addScores(comparison *Comparison) {
	type scored struct{ machine, measure string }
	place := map[scored]int{}
	for _, step := range c.steps {
		for _, r := range step.Results {
			forecasts := c.forecastsOf(step.Type, r)
			for _, machine := range r.machines() {
				now, still := c.now[specs.FoldName(machine)]
				if !still || len(forecasts) == 0 {
					continue
				}
				s := score(now, forecasts, step.Confidence)
				// Of several forecasts of one measure, the first that can be judged stands.
				if i, taken := place[scored{now.Subject, s.Measure}]; !taken {
					place[scored{now.Subject, s.Measure}] = len(comparison.Scores)
					comparison.Scores = append(comparison.Scores, s)
				} else if comparison.Scores[i].Verdict == "" {
					comparison.Scores[i] = s
				}
			}
		}
	}
}

// forecastsOf gives a result's forecasts for one machine: one for each time that it looked ahead.
func (c comparer) forecastsOf(stepType string, r lastResult) []forecast {
	var all []forecast
	add := func(measure string, factor float64, horizon, middle, lower, upper Number) {
		if horizon.Float() > 0 && !middle.IsZero() && !lower.IsZero() && !upper.IsZero() {
			all = append(all, forecast{
				measure: measure, horizon: horizon.Float() * c.toUnit, middle: middle.Float() * factor, lower: lower.Float() * factor, upper: upper.Float() * factor,
			})
		}
	}
	switch stepType {
	case "availability":
		// A holdout was about the last audit's own past.
		if v, ok := valuesOf[AvailabilityValues](r); ok && r.Chosen && v.Actual.IsZero() {
			add(MeasureAvailability, 1, v.NextTime, v.Availability, v.Lower, v.Upper)
		}
	case "power-law":
		if v, ok := valuesOf[PowerLawValues](r); ok && len(r.machines()) == 1 {
			add(MeasureFailures, 1, v.NextTime, v.Expected, v.Lower, v.Upper)
		}
	case "renewal":
		// A method means a subgroup of a fleet, which is no machine's forecast.
		if v, ok := valuesOf[RenewalValues](r); ok && r.Method == "" {
			for i := range min(len(v.At), len(v.Expected), len(v.PredictiveLower), len(v.PredictiveUpper)) {
				add(MeasureFailures, 1, v.At[i], v.Expected[i], v.PredictiveLower[i], v.PredictiveUpper[i])
			}
			for i := range all {
				all[i].upTimeOnly = !v.WithRepairs
			}
		}
	case "alternating-renewal":
		if v, ok := valuesOf[AlternatingRenewalValues](r); ok {
			for i := range min(len(v.At), len(v.DowntimeMean), len(v.DowntimeLower), len(v.DowntimeUpper)) {
				add(MeasureDownTime, c.toUnit, v.At[i], v.DowntimeMean[i], v.DowntimeLower[i], v.DowntimeUpper[i])
			}
		}
	}
	return all
}

// score takes the forecast whose horizon is nearest the machine's time in service, and scales a count or a down time to that.
func score(now Result, forecasts []forecast, confidence float64) Score {
	v, service := now.Values.(*SummaryValues), now.Machines[0].UpTime+now.Machines[0].DownTime
	if forecasts[0].upTimeOnly {
		service = now.Machines[0].UpTime
	}
	distance := func(f forecast) float64 { return math.Abs(math.Log(service / f.horizon)) }
	f := slices.MinFunc(forecasts, func(a, b forecast) int { return cmp.Compare(distance(a), distance(b)) })
	actual, stretch := v.Availability, service/f.horizon
	switch f.measure {
	case MeasureFailures:
		actual = num(float64(v.Failures))
		f.middle, f.lower, f.upper = f.middle*stretch, math.Round(f.lower*stretch), math.Round(f.upper*stretch)
	case MeasureDownTime:
		actual = v.DownTime
		f.middle, f.lower, f.upper = f.middle*stretch, f.lower*stretch, f.upper*stretch
	}
	s := Score{Subject: now.Subject, Measure: f.measure, Confidence: confidence, Forecast: num(f.middle), Actual: actual, Delta: delta(actual.Float(), f.middle)}
	if distance(f) <= math.Log(mostStretch) {
		s.Lower, s.Upper = num(f.lower), num(f.upper)
		s.Verdict = within(actual, s.Lower, s.Upper)
	}
	return s
}

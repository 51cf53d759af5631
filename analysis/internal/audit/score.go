package audit

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/elapsed"
	"headframe/internal/resultfile"
	"headframe/specs"
)

// mostStretch is how far the time in service may differ from a forecast's own for its interval to be judged.
// It lets a February be scored by a January.
const mostStretch = 1.25

func (c comparer) addScores(comparison *result.Comparison, readerOf func(stepType string) ForecastReader) {
	var plans, others []result.Score
	add := func(step resultfile.Step, read ForecastReader) {
		for _, r := range step.Results {
			forecasts := c.inStudyUnit(read(r))
			switch {
			case len(forecasts) == 0:
			case !forecasts[0].plan:
				others = append(others, c.scores(r.MachineNames(), forecasts, step.Confidence)...)
			case r.Subject != result.All || len(c.data.Machines) > 1:
				for i := range forecasts {
					plans = append(plans, c.scores([]string{r.Subject}, forecasts[i:i+1], step.Confidence)...)
				}
			}
		}
	}
	// A budget comes first, since page one planned on it.
	for _, step := range c.steps {
		if step.Type == "budget" && !c.data.Epoch.IsZero() {
			firstDay := c.data.Calendar().DayOf(elapsed.Instant(c.data, c.study.Unit, c.data.From))
			add(step, func(r resultfile.Result) []Forecast { return readBudget(r, firstDay) })
		}
	}
	for _, step := range c.steps {
		if read := readerOf(step.Type); read != nil {
			add(step, read)
		}
	}
	if len(plans) > 0 {
		others = plans
	}
	// Of several forecasts of one measure, the first that can be judged stands.
	type scored struct{ subject, measure string }
	place := map[scored]int{}
	for _, s := range others {
		if i, taken := place[scored{s.Subject, s.Measure}]; !taken {
			place[scored{s.Subject, s.Measure}] = len(comparison.Scores)
			comparison.Scores = append(comparison.Scores, s)
		} else if comparison.Scores[i].Verdict == "" {
			comparison.Scores[i] = s
		}
	}
}

// scores sets forecasts of one measure against each of the subjects that this audit still has.
func (c comparer) scores(subjects []string, forecasts []Forecast, confidence float64) (scores []result.Score) {
	for _, subject := range subjects {
		if now, still := c.now[specs.FoldName(subject)]; still {
			scores = append(scores, score(now, forecasts, confidence))
		}
	}
	return scores
}

// inStudyUnit converts the last audit's times, and leaves out the forecasts that lack a figure.
func (c comparer) inStudyUnit(forecasts []Forecast) []Forecast {
	var complete []Forecast
	for _, f := range forecasts {
		if f.horizon *= c.toUnit; f.measure == result.MeasureDownTime {
			f.middle, f.lower, f.upper = f.middle*c.toUnit, f.lower*c.toUnit, f.upper*c.toUnit
		}
		if f.horizon > 0 && !math.IsNaN(f.middle+f.lower+f.upper) {
			complete = append(complete, f)
		}
	}
	return complete
}

// score takes the forecast whose horizon is nearest the machine's time in service, and scales a count or a down time to that.
func score(now result.Result, forecasts []Forecast, confidence float64) result.Score {
	v, service := now.Values.(*result.SummaryValues), 0.0
	for _, m := range now.Machines {
		if service += m.UpTime; !forecasts[0].upTimeOnly {
			service += m.DownTime
		}
		if forecasts[0].scheduled {
			service += m.StopTime
		}
	}
	distance := func(f Forecast) float64 { return math.Abs(math.Log(service / f.horizon)) }
	f := slices.MinFunc(forecasts, func(a, b Forecast) int { return cmp.Compare(distance(a), distance(b)) })
	actual, stretch := v.Availability, service/f.horizon
	switch f.measure {
	case result.MeasureFailures:
		actual = result.Num(float64(v.Failures))
		f.middle, f.lower, f.upper = f.middle*stretch, math.Round(f.lower*stretch), math.Round(f.upper*stretch)
	case result.MeasureDownTime:
		actual = v.DownTime
		f.middle, f.lower, f.upper = f.middle*stretch, f.lower*stretch, f.upper*stretch
	}
	s := result.Score{
		Subject:    now.Subject,
		Measure:    f.measure,
		Confidence: confidence,
		Forecast:   result.Num(f.middle),
		Actual:     actual,
		Delta:      job.Delta(actual.Float(), f.middle),
	}
	if distance(f) <= math.Log(mostStretch) {
		s.Lower, s.Upper = result.Num(f.lower), result.Num(f.upper)
		s.Verdict = job.Within(actual, s.Lower, s.Upper)
	}
	return s
}

package forecast

import (
	"slices"

	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/predict"
	"headframe/analysis/result"
	"headframe/internal/list"
)

const (
	// The log is cut at so many dates, each at most longestTrial of its length before the next.
	cuts, longestTrial = 4, 0.15
	// mostTried is the number of machines on which a large fleet's forecast is tried.
	mostTried = 100
	// A log is hard to forecast if under leastHeld of at least fewestIntervals ranges held.
	leastHeld, fewestIntervals = 0.75, 4
)

// withBacktest forecasts the log's own past from earlier dates, and counts the ranges that held.
func (f *forecaster) withBacktest(r result.Result) result.Result {
	var machines []*job.Subject
	all := f.j.Fleet.Machines
	for i := range min(len(all), mostTried) {
		machines = append(machines, all[i*len(all)/min(len(all), mostTried)])
	}
	test, length := &result.Backtest{}, min(f.ahead, longestTrial*(f.To-f.From))
	models := make([]*predict.Model, cuts)
	from := func(cut int) float64 { return f.To - float64(cuts-cut)*length }
	f.j.Parallel(cuts, func(cut int) { models[cut] = f.learnTrial(machines, from(cut), from(cut+1)) })
	for cut, model := range models {
		if model != nil {
			f.try(test, model, machines, from(cut), from(cut+1))
		}
	}
	r.Values.(*result.ForecastValues).Backtest = test
	// Machines with few failures have ranges that can hardly miss, so the fleet's totals are also judged alone.
	if test.Intervals >= fewestIntervals && float64(test.Held) < leastHeld*float64(test.Intervals) ||
		test.TotalIntervals >= fewestIntervals && 2*test.TotalHeld <= test.TotalIntervals {
		return r.Cautioned(result.Warning{Reason: result.ReasonHardToForecast})
	}
	return r
}

// learnTrial prepares a forecast from one instant to another. It gives nil if there were too few failures by then.
func (f *forecaster) learnTrial(machines []*job.Subject, from, to float64) *predict.Model {
	seen := 0
	for _, m := range machines {
		seen += len(f.Records[m.Index].Between(f.From, from))
	}
	if seen < job.FewFailures {
		return nil
	}
	service := func(i int) float64 { return f.Records[i].Service.During(from, to) }
	return f.learn(machines, from, to-from, min(max(10_000/len(machines), 250), 500), service)
}

// try scores a model's forecast from one instant to another. A machine is scored only if it had failed by then.
func (f *forecaster) try(test *result.Backtest, model *predict.Model, machines []*job.Subject, from, to float64) {
	scores, actual := make([][]result.Score, len(machines)), make([]exposure.Tally, len(machines))
	totals := f.simulate(model, machines, func(i int, o predict.Outcomes) {
		record := model.Machines[i].Record
		actual[i] = exposure.Tally{Failures: float64(len(record.Between(from, to))), Down: record.DownDuring(from, to)}
		if len(machines) > 1 && len(record.Between(f.From, from)) > 0 {
			scores[i] = f.score(o, actual[i])
		}
	})
	var sum exposure.Tally
	for _, t := range actual {
		sum = sum.Plus(t)
	}
	trial := result.BacktestTrial{From: from, To: to, Scores: f.score(sumOf(totals), sum)}
	if len(machines) == len(f.Records) {
		test.Trials = append(test.Trials, trial)
	}
	held := func(scores []result.Score) int {
		return len(list.Where(scores, func(s result.Score) bool { return s.Verdict == result.Inside }))
	}
	every := slices.Concat(append(scores, trial.Scores)...)
	test.Intervals, test.Held = test.Intervals+len(every), test.Held+held(every)
	test.TotalIntervals, test.TotalHeld = test.TotalIntervals+len(trial.Scores), test.TotalHeld+held(trial.Scores)
}

func (f *forecaster) score(o predict.Outcomes, actual exposure.Tally) []result.Score {
	confidence := f.j.Spec.Confidence
	scores := []result.Score{{Measure: result.MeasureFailures, Actual: result.Num(actual.Failures)}}
	scores[0].Forecast, scores[0].Lower, scores[0].Upper = numbers(sortedOf(o.Failures).counts(confidence))
	if f.timed {
		s := result.Score{Measure: result.MeasureDownTime, Actual: result.Num(actual.Down)}
		s.Forecast, s.Lower, s.Upper = numbers(sortedOf(o.Down).summary(confidence))
		scores = append(scores, s)
	}
	for i, s := range scores {
		scores[i].Verdict = job.Within(s.Actual, s.Lower, s.Upper)
	}
	return scores
}

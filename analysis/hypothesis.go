package analysis

import (
	"cmp"
	"errors"
	"math"

	"headframe/analysis/internal/stattest"
	"headframe/specs"
)

// TestValues is the outcome of any hypothesis test.
type TestValues struct {
	N         int    `json:"n"`
	Statistic Number `json:"statistic,omitzero"`
	DF        Number `json:"df,omitzero"`
	DF2       Number `json:"df2,omitzero"`
	P         Number `json:"p,omitzero"`
	// PAdjusted decides the verdict.
	PAdjusted Number `json:"p_adjusted,omitzero"`
	// Estimate is a measure of association, and Reverse the same with its two sides exchanged.
	Estimate Number `json:"estimate,omitzero"`
	Lower    Number `json:"lower,omitzero"`
	Upper    Number `json:"upper,omitzero"`
	Reverse  Number `json:"estimate_reverse,omitzero"`
	// Direction is the way that the data lean, whether or not significantly.
	Direction Direction `json:"direction,omitempty"`
	// EarlyMean and LateMean are the means of a series' two halves, in a test of stationarity.
	EarlyMean Number `json:"early_mean,omitzero"`
	LateMean  Number `json:"late_mean,omitzero"`
	// Differing are the machines that stand apart, after a test of homogeneity has rejected.
	Differing []OddMachine `json:"differing,omitempty"`

	// Plot gives the points behind a test: the times in order (stationarity),
	// the pairs (independence), or the scaled time on test (exponentiality).
	Plot func() (x, y []float64) `json:"-"`
	// Samples gives the times of each machine that a test of homogeneity compared.
	Samples func() [][]float64 `json:"-"`
}

func (*TestValues) values() {}

// Direction is the way in which data lean.
type Direction string

// The directions. Times that grow are Improving if they are up times, and Worsening if repairs.
const (
	Improving     Direction = "improving"
	Worsening     Direction = "worsening"
	HazardRising  Direction = "hazard-rising"
	HazardFalling Direction = "hazard-falling"
	Positive      Direction = "positive"
	Negative      Direction = "negative"
	Longer        Direction = "longer"
	Shorter       Direction = "shorter"
)

// The reasons that only tests give.
const (
	// ReasonRawOnly marks a p below alpha that is not once the number of tests is allowed for.
	ReasonRawOnly        Reason = "raw-only"
	ReasonTooFewMachines Reason = "too-few-machines"
	ReasonOnlyTwo        Reason = "only-two"
)

func directionOf(d stattest.Direction, series specs.Series) Direction {
	switch d {
	case stattest.TimesGrowing, stattest.TimesShrinking:
		if (d == stattest.TimesGrowing) == (series == specs.Up) {
			return Improving
		}
		return Worsening
	case stattest.HazardRising:
		return HazardRising
	case stattest.HazardFalling:
		return HazardFalling
	case stattest.PositiveCorrelation:
		return Positive
	case stattest.NegativeCorrelation:
		return Negative
	case stattest.Longer:
		return Longer
	case stattest.Shorter:
		return Shorter
	}
	return ""
}

// trial is a subject's series, made ready for each method of a step.
type trial struct {
	// values holds what is the same whatever the method.
	values TestValues
	// doubts apply to every method that runs.
	doubts []Warning
	run    func(method string, options stattest.Options) (stattest.Result, error)
}

// runTests applies each of the step's methods to each series of each subject, and then reaches the verdicts.
func (j *job) runTests(subjects []*subject, series []specs.Series, prepare func(*subject, specs.Series) trial) []Result {
	options := stattest.Options{Nulls: j.caches.nulls, Alpha: j.spec.Alpha, Confidence: j.spec.Confidence}
	if j.spec.Adjust == "holm" {
		options.Alpha /= float64(max(1, len(subjects)))
	}
	switch j.spec.Alternative {
	case "less":
		options.Alternative = stattest.Less
	case "greater":
		options.Alternative = stattest.Greater
	}
	results := j.eachSubject(subjects, func(s *subject) []Result {
		var results []Result
		for _, which := range series {
			r := s.result()
			if r.Series = which; !j.recorded(which) {
				results = append(results, r.withheld(Warning{Reason: ReasonNotRecorded, Series: which}))
				continue
			}
			t, own := prepare(s, which), options
			for i, method := range j.spec.Methods {
				r.Method, r.Chosen, own.Seed = method, i == 0, j.seed(s.name, string(which), method)
				outcome, err := t.run(method, own)
				results = append(results, testResult(r, t, outcome, err))
			}
		}
		return results
	})
	j.reachVerdicts(results)
	return results
}

func testResult(r Result, t trial, outcome stattest.Result, err error) Result {
	v := t.values
	if r.Values = &v; err == nil {
		for _, doubt := range t.doubts {
			r = r.cautioned(doubt)
		}
		v.N, v.Statistic, v.P = outcome.N, num(outcome.Statistic), num(outcome.P)
		v.DF, v.DF2, v.Direction = num(outcome.DF), num(outcome.DF2), directionOf(outcome.Direction, r.Series)
		v.Estimate, v.Lower, v.Upper, v.Reverse = num(outcome.Estimate), num(outcome.Lower), num(outcome.Upper), num(outcome.Reverse)
		return r
	}
	r.Verdict = TooFew
	tooFew, isTooFew := errors.AsType[*stattest.TooFewError](err)
	switch {
	case isTooFew && tooFew.Of == stattest.CountedMachines:
		return r.noted(Warning{Reason: ReasonTooFewMachines})
	case isTooFew:
		return r.noted(Warning{Reason: ReasonTooFew, Count: tooFew.Need - tooFew.Have})
	case errors.Is(err, stattest.ErrNoVariation):
		return r.noted(Warning{Reason: ReasonNoVariation})
	}
	r.Verdict = ""
	if errors.Is(err, stattest.ErrMoreThanTwo) {
		return r.withheld(Warning{Reason: ReasonOnlyTwo, Detail: r.Method})
	}
	return r.failed(err.Error())
}

// reachVerdicts adjusts each p for the other subjects of its series and method, and judges it.
func (j *job) reachVerdicts(results []Result) {
	type family struct {
		series specs.Series
		method string
	}
	families := map[family][]*Result{}
	for i := range results {
		if r := &results[i]; !math.IsNaN(r.Test().P.Float()) {
			families[family{r.Series, r.Method}] = append(families[family{r.Series, r.Method}], r)
		}
	}
	for _, members := range families {
		p := make([]float64, len(members))
		for i, r := range members {
			p[i] = r.Test().P.Float()
		}
		adjusted := p
		if j.spec.Adjust == "holm" {
			adjusted = stattest.Holm(p)
		}
		for i, r := range members {
			r.Test().PAdjusted, r.Verdict = num(adjusted[i]), NotRejected
			if adjusted[i] < j.spec.Alpha {
				r.Verdict = Rejected
			} else if p[i] < j.spec.Alpha {
				*r = r.noted(Warning{Reason: ReasonRawOnly, Count: len(members)})
			}
		}
	}
}

// Test gives the values of a test, which are empty if the result has none.
func (r Result) Test() *TestValues {
	if v, ok := r.Values.(*TestValues); ok {
		return v
	}
	return &TestValues{}
}

// testSubjects gives single machines unless the step asks for pools. A pool
// leaves out the machines with a trend, unless a trend is what is looked for.
func (j *job) testSubjects() []*subject {
	if by := cmp.Or(j.spec.By, "machine"); by == "machine" || j.spec.Type == stationarity {
		return j.fleet.subjects(by)
	}
	return j.steadyPools()
}

func (j *job) steadyPools() []*subject {
	var pools []*subject
	for _, g := range j.fleet.groupsBy(j.spec.By) {
		steady, trending := j.setAside(g.members)
		pools = append(pools, j.poolWithout(g.name, steady, trending))
	}
	return pools
}

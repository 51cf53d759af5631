package analysis

import (
	"slices"

	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/specs"
)

// RenewalValues describe the number of failures up to each time, after paper D. A pool's are per machine.
type RenewalValues struct {
	Family string `json:"family"`
	// Start is failure or steady. WithRepairs says that the times run through repairs, and are not up time alone.
	Start       string `json:"start"`
	WithRepairs bool   `json:"with_repairs"`
	MeanGap     Number `json:"mean_gap,omitzero"`

	At       []Number `json:"at"`
	Expected []Number `json:"expected,omitempty"`
	Variance []Number `json:"variance,omitempty"`
	Density  []Number `json:"density,omitempty"`
	PNone    []Number `json:"p_none,omitempty"`
	// Lower and Upper take the parameters as exact. The predictive bounds carry the uncertainty of a fit.
	Lower           []Number `json:"lower,omitempty"`
	Upper           []Number `json:"upper,omitempty"`
	NormalLower     []Number `json:"normal_lower,omitempty"`
	NormalUpper     []Number `json:"normal_upper,omitempty"`
	PredictiveLower []Number `json:"predictive_lower,omitempty"`
	PredictiveUpper []Number `json:"predictive_upper,omitempty"`

	Slope             Number `json:"slope,omitzero"`
	Intercept         Number `json:"intercept,omitzero"`
	VarianceSlope     Number `json:"variance_slope,omitzero"`
	VarianceIntercept Number `json:"variance_intercept,omitzero"`

	process renewal.Process
}

func (*RenewalValues) values() {}

// The methods for a subgroup. Rotation is paper D's, and is never chosen.
const (
	Thinning = "thinning"
	Rotation = "rotation"
)

// The reasons that renewal gives.
const (
	// ReasonComparisonOnly marks the rotation figures.
	ReasonComparisonOnly Reason = "comparison-only"
	// ReasonGapsPerMachine refuses a subgroup of times that do not lie between a whole fleet's failures.
	ReasonGapsPerMachine Reason = "gaps-per-machine"
)

// stream is a process of failures, with the draws that carry its uncertainty.
type stream struct {
	family string
	best   renewal.Process
	draws  []renewal.Process
}

// runRenewal counts the failures to expect, from given gaps or from each subject's fit.
func runRenewal(j *job) []Result {
	if j.data == nil {
		return j.eachGiven(func(g specs.Given) []Result {
			return j.byMethod(Result{Subject: g.Name, Status: OK}, j.streamOf(givenDuration(g.Between), duration{}), j.countFailures)
		})
	}
	if results, lacks := j.lacking(specs.Up); lacks {
		return results
	}
	if j.spec.Subgroup > 0 && len(j.fleet.machines) > 1 {
		return []Result{Result{Subject: All}.withheld(Warning{Reason: ReasonGapsPerMachine})}
	}
	return j.eachSubject(j.modelSubjects(), func(s *subject) []Result {
		gap, r := j.fittedGap(s)
		if !r.Usable() {
			return []Result{r}
		}
		var repair duration
		if j.looksAhead() && j.data.HasDown && j.spec.Subgroup == 0 {
			// Doubts about the repairs hardly touch a count, and repairs with no fit take no time.
			repair, _ = j.fittedDuration(s.result(), s, specs.Down)
		}
		return j.byMethod(r, j.streamOf(gap, repair), j.countFailures)
	})
}

func (j *job) fittedGap(s *subject) (duration, Result) {
	r := j.steer(s, specs.Up)
	if !r.Usable() {
		return duration{}, r
	}
	return j.fittedDuration(r, s, specs.Up)
}

func (j *job) streamOf(gap, repair duration) stream {
	s := stream{family: gap.family, best: renewal.Process{Gap: gap.best, Repair: repair.best, Steady: j.spec.Start == "steady" || j.looksAhead()}}
	if j.spec.Subgroup > 0 && j.spec.Machines > 0 {
		s.best.Share = float64(j.spec.Subgroup) / float64(j.spec.Machines)
	}
	s.draws = make([]renewal.Process, len(gap.draws))
	for i, draw := range gap.draws {
		s.draws[i] = s.best
		if s.draws[i].Gap = draw; repair.best != nil {
			s.draws[i].Repair = repair.draws[i]
		}
	}
	return s
}

// byMethod gives one result, or for a subgroup that of thinning and, unless the step leaves it out, of rotation.
// Thinning cannot be left out: rotation alone would understate the risk.
func (j *job) byMethod(r Result, s stream, compute func(Result, stream) Result) []Result {
	if !computable(s.best.Gap) || s.best.Repair != nil && !computable(s.best.Repair) {
		return []Result{r.withheld(Warning{Reason: ReasonBeyondReach})}
	}
	chosen := r
	if chosen.Chosen = true; s.best.Share == 0 {
		return []Result{compute(chosen, s)}
	}
	chosen.Method, r.Method = Thinning, Rotation
	results := []Result{compute(chosen, s)}
	if slices.Contains(j.spec.Methods, Rotation) {
		results = append(results, compute(r.noted(Warning{Reason: ReasonComparisonOnly}), stream{family: "gamma", best: s.best.Rotation()}))
	}
	return results
}

// countRow is the figures at one time.
type countRow struct {
	expected, variance, density, none, lower, upper            Number
	normalLower, normalUpper, predictiveLower, predictiveUpper Number
}

func (j *job) countFailures(r Result, s stream) Result {
	var errors accuracy
	times, effort, confidence := j.times(), j.effort(), j.spec.Confidence
	counter, forecast := s.best.Counter(laplace.Exact), renewal.ForecastCounts(s.draws, effort.strata, effort.mixtures)
	rows := make([]countRow, len(times))
	for i, t := range times {
		rows[i] = countAt(counter.At(t), s.best.Rate(), confidence, &errors)
		lower, upper := s.best.NormalBounds(t, confidence)
		rows[i].normalLower, rows[i].normalUpper = num(lower), num(upper)
		if len(s.draws) > 0 {
			rows[i].predictiveLower, rows[i].predictiveUpper = errors.predictive(forecast.Interval(t, confidence), confidence)
		}
	}
	v := renewalValues(s, times, rows)
	r.Values = v
	return j.judgeAccuracy(r, errors, v.Expected...)
}

func countAt(count *renewal.Count, rate, confidence float64, errors *accuracy) countRow {
	mean, variance := count.Moments()
	none := count.None()
	row := countRow{
		expected: errors.figure(mean, smallFigure), variance: errors.figure(variance, smallFigure),
		density: errors.figure(count.Density(), rate), none: errors.quantile(none, count.Error()),
	}
	lower, upper := count.Quantile((1-confidence)/2), count.Quantile((1+confidence)/2)
	row.lower, row.upper = errors.quantile(float64(lower), count.Error()), errors.quantile(float64(upper), count.Error())
	return row
}

func renewalValues(s stream, times []float64, rows []countRow) *RenewalValues {
	mean, variance := s.best.Asymptotes()
	v := &RenewalValues{
		Family: s.family, Start: "failure", WithRepairs: s.best.Repair != nil, MeanGap: num(1 / s.best.Rate()), At: nums(times),
		Expected:        column(rows, func(r countRow) Number { return r.expected }),
		Variance:        column(rows, func(r countRow) Number { return r.variance }),
		Density:         column(rows, func(r countRow) Number { return r.density }),
		PNone:           column(rows, func(r countRow) Number { return r.none }),
		Lower:           column(rows, func(r countRow) Number { return r.lower }),
		Upper:           column(rows, func(r countRow) Number { return r.upper }),
		NormalLower:     column(rows, func(r countRow) Number { return r.normalLower }),
		NormalUpper:     column(rows, func(r countRow) Number { return r.normalUpper }),
		PredictiveLower: column(rows, func(r countRow) Number { return r.predictiveLower }),
		PredictiveUpper: column(rows, func(r countRow) Number { return r.predictiveUpper }),
		Slope:           num(mean.Slope), Intercept: num(mean.Intercept),
		VarianceSlope: num(variance.Slope), VarianceIntercept: num(variance.Intercept),
		process: s.best,
	}
	if s.best.Steady {
		v.Start = "steady"
	}
	return v
}

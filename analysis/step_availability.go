package analysis

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/availability"
	"headframe/specs"
)

// AvailabilityValues predict one machine's availability over its next cycles, after paper A.
type AvailabilityValues struct {
	Cycles     int    `json:"cycles"`
	NextCycles Number `json:"next_cycles,omitzero"`
	// NextTime is the usual length of those cycles.
	NextTime      Number `json:"next_time,omitzero"`
	MeanUp        Number `json:"mean_up,omitzero"`
	MeanDown      Number `json:"mean_down,omitzero"`
	Availability  Number `json:"availability,omitzero"`
	Lower         Number `json:"lower,omitzero"`
	Upper         Number `json:"upper,omitzero"`
	LowerOneSided Number `json:"lower_one_sided,omitzero"`
	UpperOneSided Number `json:"upper_one_sided,omitzero"`
	W             Number `json:"w,omitzero"`
	WApprox       Number `json:"w_approx,omitzero"`
	ShapeUp       Number `json:"shape_up,omitzero"`
	ShapeDown     Number `json:"shape_down,omitzero"`
	// Actual is what then happened, and Delta its distance from the forecast in per cent: paper A (20).
	Actual Number `json:"actual,omitzero"`
	Delta  Number `json:"delta,omitzero"`
}

func (*AvailabilityValues) values() {}

// The reasons that availability gives.
const (
	// ReasonUnderOneCycle has in Time the mean cycle, which is longer than the horizon.
	ReasonUnderOneCycle Reason = "under-one-cycle"
	// ReasonAllZero names a Series whose times are all zero.
	ReasonAllZero Reason = "all-zero"
	// ReasonUnusedRuns has in Amount the share of up time that is in no complete cycle.
	ReasonUnusedRuns Reason = "unused-runs"
	// ReasonNoResamples marks a bootstrap that the study turned off.
	ReasonNoResamples Reason = "no-resamples"
)

// outlook is a past of so many cycles, and the future to predict.
type outlook struct {
	cycles           int
	meanUp, meanDown float64
	nextCycles       float64
	// actual is NaN unless the future is known.
	actual float64
}

// runAvailability predicts from given means, or from each subject's complete cycles.
func runAvailability(j *job) []Result {
	if j.data == nil {
		return j.eachGiven(j.availabilityOfGiven)
	}
	if results, lacks := j.lacking(specs.Up, specs.Down); lacks {
		return results
	}
	return j.eachSubject(j.modelSubjects(), j.availabilityOf)
}

func (j *job) availabilityOfGiven(g specs.Given) []Result {
	o := outlook{cycles: g.Cycles, meanUp: float64(g.MeanUp), meanDown: float64(g.MeanDown), actual: math.NaN()}
	if g.Actual != nil {
		o.actual = *g.Actual
	}
	r := Result{Subject: g.Name, Method: "exponential", Status: OK, Chosen: true}
	switch {
	case g.NextCycles > 0:
		o.nextCycles = float64(g.NextCycles)
	case j.spec.NextCycles == 0 && j.spec.NextTime == 0 && j.study.NextTime == 0:
		o.nextCycles = float64(g.Cycles)
	default:
		o.nextCycles, r = j.cyclesAhead(o, r)
	}
	return []Result{j.predictExponential(r.noted(Warning{Reason: ReasonExponentialityUnchecked}), o)}
}

func (j *job) availabilityOf(s *subject) []Result {
	base := j.steer(s, specs.Up, specs.Down)
	up, down, o := j.splitCycles(s)
	switch {
	case !base.Usable():
	case o.cycles == 0 && j.spec.Holdout > 0:
		base = base.withheld(Warning{Reason: ReasonTooFew, Count: j.spec.Holdout + 1 - s.up().Len()/len(s.machines)})
	case o.cycles == 0:
		base = base.withheld(Warning{Reason: ReasonNoCompleteTimes})
	case o.meanUp == 0:
		base = base.withheld(Warning{Reason: ReasonAllZero, Series: specs.Up})
	case o.meanDown == 0:
		base = base.withheld(Warning{Reason: ReasonAllZero, Series: specs.Down})
	case o.cycles < fewFailures:
		base = base.cautioned(Warning{Reason: ReasonFewFailures, Count: o.cycles})
	case j.spec.Holdout == 0:
		base = withUnusedRuns(base, floats.Sum(up))
	}
	if base.Usable() && j.spec.Holdout == 0 {
		o.nextCycles, base = j.cyclesAhead(o, base)
	}
	results := make([]Result, len(j.spec.Methods))
	for i, method := range j.spec.Methods {
		switch base.Method = method; {
		case !base.Usable():
			results[i] = base
		case method == "gamma":
			results[i] = j.predictGamma(base, o, up, down)
		default:
			results[i] = j.predictExponential(j.steerExponential(base, specs.Up, specs.Down), o)
		}
	}
	// A test on 20 times often misses a shape that spoils the exponential interval, so gamma goes first.
	for _, method := range []string{"gamma", "exponential"} {
		if i := slices.Index(j.spec.Methods, method); i >= 0 && results[i].Usable() {
			results[i].Chosen = true
			break
		}
	}
	return results
}

// withUnusedRuns cautions where most of the up time lies outside the complete cycles, as after a long last run.
func withUnusedRuns(r Result, used float64) Result {
	total := 0.0
	for _, m := range r.Machines {
		total += m.UpTime
	}
	if used < total/2 {
		return r.cautioned(Warning{Reason: ReasonUnusedRuns, Amount: 1 - used/total})
	}
	return r
}

// splitCycles gives the cycles to predict from: all, or all but each machine's last few.
func (j *job) splitCycles(s *subject) (up, down []float64, o outlook) {
	if o.actual = math.NaN(); j.spec.Holdout == 0 {
		up, down = s.cycles()
	} else {
		var laterUp, laterDown float64
		for _, machine := range s.singly() {
			u, d := machine.cycles()
			if n := len(u) - j.spec.Holdout; n > 0 {
				up, down = append(up, u[:n]...), append(down, d[:n]...)
				laterUp, laterDown = laterUp+floats.Sum(u[n:]), laterDown+floats.Sum(d[n:])
				o.nextCycles += float64(j.spec.Holdout)
			}
		}
		o.actual = laterUp / (laterUp + laterDown)
	}
	o.cycles = len(up)
	o.meanUp, o.meanDown = floats.Sum(up)/float64(o.cycles), floats.Sum(down)/float64(o.cycles)
	return up, down, o
}

// cyclesAhead is the step's count, or the horizon over the mean cycle. The method has no meaning for less than one.
func (j *job) cyclesAhead(o outlook, r Result) (float64, Result) {
	if j.spec.NextCycles > 0 {
		return float64(j.spec.NextCycles), r
	}
	cycle := o.meanUp + o.meanDown
	if cycle > j.horizon() {
		return 1, r.noted(Warning{Reason: ReasonUnderOneCycle, Time: cycle})
	}
	return j.horizon() / cycle, r
}

func (o outlook) availability() float64 { return o.meanUp / (o.meanUp + o.meanDown) }

func (j *job) predictExponential(r Result, o outlook) Result {
	if !r.Usable() {
		return r
	}
	n := float64(o.cycles)
	v := o.values(availability.PredictExponential(o.availability(), n, o.nextCycles, j.spec.Confidence))
	v.WApprox = num(availability.ApproximateW(n, o.nextCycles, j.spec.Confidence))
	return v.judged(r)
}

func (j *job) predictGamma(r Result, o outlook, upTimes, downTimes []float64) Result {
	resamples := j.resamples(availability.DefaultResamples)
	if resamples == 0 {
		return r.withheld(Warning{Reason: ReasonNoResamples})
	}
	if o.cycles > 1 && slices.Min(upTimes) == slices.Max(upTimes) && slices.Min(downTimes) == slices.Max(downTimes) {
		return r.withheld(Warning{Reason: ReasonNoVariation})
	}
	up, down := availability.Describe(upTimes, j.data.UpResolution), availability.Describe(downTimes, j.data.DownResolution)
	prediction, err := availability.PredictGamma(o.availability(), up, down, o.nextCycles, j.spec.Confidence, resamples, j.random(r.Subject))
	if err != nil {
		if o.cycles > 1 {
			return r.withheld(Warning{Reason: ReasonNoVariation})
		}
		return r.withheld(Warning{Reason: ReasonLoneFailure})
	}
	v := o.values(prediction)
	v.ShapeUp, v.ShapeDown = num(up.Shape()), num(down.Shape())
	return v.judged(r)
}

func (o outlook) values(p availability.Prediction) *AvailabilityValues {
	return &AvailabilityValues{
		Cycles: o.cycles, NextCycles: num(o.nextCycles), NextTime: num(o.nextCycles * (o.meanUp + o.meanDown)),
		MeanUp: num(o.meanUp), MeanDown: num(o.meanDown), Availability: num(o.availability()), W: num(p.W),
		Lower: num(p.Lower), Upper: num(p.Upper), LowerOneSided: num(p.LowerOneSided), UpperOneSided: num(p.UpperOneSided),
		Actual: num(o.actual), Delta: delta(o.actual, o.availability()),
	}
}

// judged puts the values into a result, with a verdict where what happened is known.
func (v *AvailabilityValues) judged(r Result) Result {
	r.Values, r.Verdict = v, within(v.Actual, v.Lower, v.Upper)
	return r
}

// delta is paper A (20): the error of a forecast, in per cent of it.
func delta(actual, forecast float64) Number {
	return num(math.Abs(actual/forecast-1) * 100)
}

// within gives Inside or Outside, or no verdict if a figure is absent.
func within(actual, lower, upper Number) Verdict {
	switch {
	case actual.IsZero() || lower.IsZero() || upper.IsZero():
		return ""
	case lower.Float() <= actual.Float() && actual.Float() <= upper.Float():
		return Inside
	}
	return Outside
}

package system

import (
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/whatif"
	"headframe/analysis/result"
	"headframe/internal/stoppage"
	"headframe/specs"
)

// workingYear is the working time in a calendar year, which shifts make shorter than the year.
func workingYear(j *job.Job) float64 {
	year := j.Study.Unit.Of(1, "y")
	if j.Data == nil || j.Data.Spec.Calendar == nil {
		return year
	}
	var working, elapsed float64
	for i := range j.Data.Machines {
		m := &j.Data.Machines[i]
		working += stoppage.Scheduled(stoppage.UseOf(m))
		elapsed += m.To - m.From
	}
	return year * working / elapsed
}

// scenarioValues prices a gain. Year is the time in which a yearly cost falls due.
func scenarioValues(j *job.Job, s specs.Scenario, gain whatif.Estimate, year float64) *result.ScenarioValues {
	v := &result.ScenarioValues{
		Gain: result.Num(gain.Value), GainLower: result.Num(gain.Lower), GainUpper: result.Num(gain.Upper), Year: year,
	}
	switch {
	case gain.Lower > 0:
		v.Direction = result.Improving
	case gain.Upper < 0:
		v.Direction = result.Worsening
	}
	v.GainTime, v.GainOutput, v.GainValue = lossOf(j, gain.Value)
	v.GainTimeLower, v.GainOutputLower, v.GainValueLower = lossOf(j, gain.Lower)
	v.GainTimeUpper, v.GainOutputUpper, v.GainValueUpper = lossOf(j, gain.Upper)
	if s.Cost == 0 && s.YearlyCost == 0 {
		return v
	}
	v.Cost = result.Num(s.Cost)
	v.YearlyCost = result.Num(s.YearlyCost)
	payback := func(gain float64) result.Number {
		net := gain*j.Spec.Throughput*j.Spec.Price - s.YearlyCost/year
		if net <= 0 {
			return result.Number{}
		}
		return result.Num(s.Cost / net)
	}
	v.Payback = payback(gain.Value)
	v.PaybackLower = payback(gain.Upper)
	v.PaybackUpper = payback(gain.Lower)
	return v
}

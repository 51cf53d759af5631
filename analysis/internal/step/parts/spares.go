package parts

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/spares"
	"headframe/analysis/result"
	"headframe/internal/resultset"
	"headframe/specs"
)

// Spares finds the stock of each part that covers the demand of a lead time.
func Spares(j *job.Job) []result.Result {
	if j.Data == nil {
		return j.EachGiven(func(g specs.Given) []result.Result { return []result.Result{sparesOfGiven(j, g)} })
	}
	if results, lacks := j.Lacking(specs.Up); lacks {
		return results
	}
	divide := causesOf
	if len(j.Data.Components) > 0 {
		divide = componentsOf
	}
	parts := partsBy(j, earlierBy(j), divide)
	if len(parts) == 0 {
		return withheld(result.ReasonNoneUsed)
	}
	return job.Each(j, parts, subjectOf, func(p *part) []result.Result { return []result.Result{sparesOf(j, p)} })
}

func sparesOfGiven(j *job.Job, g specs.Given) result.Result {
	keys := keysOf(j.Spec, g.Name)
	mean := g.Rate * float64(keys.LeadTime)
	r := result.Result{Subject: g.Name, Status: result.OK}.Noted(result.Warning{Reason: result.ReasonRateAsExact})
	return stocked(r, keys, mean, spares.Known(mean))
}

// stocked gives a result the values of a demand with some mean.
func stocked(r result.Result, keys specs.Component, mean float64, demand spares.Demand) result.Result {
	switch {
	case keys.LeadTime == 0:
		return r.Withheld(result.Warning{Reason: result.ReasonNoLeadTime})
	case !(mean <= spares.MostDemand):
		return r.Withheld(result.Warning{Reason: result.ReasonHugeDemand})
	}
	cover := demand.Cover(keys.Service)
	r.Values = &result.SparesValues{
		LeadTime: result.Num(float64(keys.LeadTime)), Service: result.Num(keys.Service), Demand: result.Num(mean),
		Stock: result.Num(float64(cover.Stock)), Achieved: result.Num(cover.Service), FillRate: result.Num(cover.FillRate),
		Curve: func() (stock, service []float64) { return serviceCurve(demand, cover.Stock) },
	}
	return r
}

func serviceCurve(demand spares.Demand, advised int) (stock, service []float64) {
	for c := range demand.Covers {
		if c.Service > 0.01 || c.Stock >= advised-2 {
			stock, service = append(stock, float64(c.Stock)), append(service, c.Service)
		}
		if c.Service > 0.998 && c.Stock > advised {
			break
		}
	}
	return stock, service
}

func sparesOf(j *job.Job, p *part) result.Result {
	r, keys := p.newResult(), keysOf(j.Spec, p.subject, p.name)
	var watched, up float64
	fleet := 0
	for _, m := range p.machines {
		if watched, up = watched+m.To-m.From, up+m.UpTime; j.InService(m) {
			fleet++
		}
	}
	if fleet = cmp.Or(j.Spec.Machines, fleet); fleet == 0 || !(watched > 0) {
		return r.Withheld(result.Warning{Reason: result.ReasonNoFleet})
	}
	// A lead time runs through nights and stops, so the rate is per unit of elapsed time.
	used, exposure := len(p.uses), float64(fleet)*float64(keys.LeadTime)
	mean := float64(used) / watched * exposure
	if r = stocked(r, keys, mean, spares.Estimated(mean, used)); !r.Usable() {
		return r
	}
	v := resultset.Values[result.SparesValues](r)
	v.Used, v.Machines = used, fleet
	if planned := exposure * up / watched / advisedService(j, p); planned <= spares.MostDemand {
		v.DemandWithPlan = result.Num(planned)
		v.StockWithPlan = result.Num(float64(spares.Estimated(planned, used).Cover(keys.Service).Stock))
	}
	if len(j.Data.Components) == 0 {
		r = r.Noted(result.Warning{Reason: result.ReasonPartPerFailure})
	}
	if j.Data.Spec.Kind == specs.Durations && len(j.Data.Machines) == 1 && j.Spec.Machines == 0 {
		r = r.Cautioned(result.Warning{Reason: result.ReasonOneMachineSupplied})
	}
	if used < job.FewFailures {
		r = r.Cautioned(result.Warning{Reason: result.ReasonFewUsed, Count: job.FewFailures - used})
	}
	if j.Data.Spec.Kind == specs.Events {
		r = tryOnLog(j, p, r, keys, exposure)
	}
	return r
}

// advisedService is the mean time between replacements at the age that an earlier step advises, or NaN.
func advisedService(j *job.Job, p *part) float64 {
	for _, step := range slices.Backward(j.Earlier) {
		for _, r := range step.Results {
			if r.Verdict == result.Replace && r.Method == result.MethodAge && r.Subject == p.subject &&
				len(r.Machines) == len(p.machines) {
				return resultset.Values[result.ReplacementValues](r).MeanService.Float()
			}
		}
	}
	return math.NaN()
}

// tryOnLog cautions a stock where the log belies the steady, one-at-a-time demand that it assumes.
// Exposure is the machine time to be supplied in one lead time.
func tryOnLog(j *job.Job, p *part, r result.Result, keys specs.Component, exposure float64) result.Result {
	v, uses, lead := resultset.Values[result.SparesValues](r), slices.Sorted(slices.Values(p.uses)), float64(keys.LeadTime)
	from, to := math.Inf(1), math.Inf(-1)
	for _, m := range p.machines {
		from, to = min(from, m.From), max(to, m.To)
	}
	var watched, later float64
	middle := (from + to) / 2
	for _, m := range p.machines {
		watched, later = watched+m.To-m.From, later+max(m.To-max(m.From, middle), 0)
	}
	// Both checks are made for every part, so each is strict.
	level, n := j.Spec.Alpha/misfitStrictness, float64(len(uses))
	first, _ := slices.BinarySearch(uses, middle)
	recent, share := len(uses)-first, later/watched
	if dist.NormalSurvival((float64(recent)-0.5-n*share)/math.Sqrt(n*share*(1-share))) < level {
		mean := min(float64(recent)/later*exposure, spares.MostDemand)
		if stock := spares.Estimated(mean, recent).Cover(keys.Service).Stock; float64(stock) > v.Stock.Float() {
			return r.Cautioned(result.Warning{Reason: result.ReasonUseRising, Count: stock})
		}
	}
	if lead > to-from {
		return r
	}
	busiest := spares.Busiest(uses, lead)
	v.Busiest = result.Num(float64(busiest))
	usual := n / watched * float64(len(p.machines)) * lead
	if spares.ChanceOfRush(busiest, len(uses), usual) < level && float64(busiest) > v.Stock.Float() {
		r = r.Cautioned(result.Warning{Reason: result.ReasonBatches, Count: busiest})
	}
	return r
}

package rescue

import (
	"math"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/internal/step/fitting"
	"headframe/analysis/internal/step/growth"
	"headframe/analysis/internal/step/process"
	"headframe/analysis/result"
	"headframe/specs"
)

const (
	// fewestForShape is the number of up times from which a machine has a gamma shape of its own, and not its pool's.
	fewestForShape = 10
	// leastShape keeps a wild draw within the range of the arithmetic.
	leastShape = 0.02
	// A fleet gets as many draws as make about drawnMachines machines in all, but at least fewestFleetDraws.
	drawnMachines, fewestFleetDraws = 2000, 20
)

// caller is a machine that has failed, as a source of call-outs.
type caller struct {
	*job.Subject
	// rate is per unit of calendar time in an event log, and of up and repair time otherwise.
	rate float64
	// trendShape is that of the gaps without their trend, and trendError the variance of the
	// rate's logarithm. Both are 0 unless the rate is a power law's.
	trendShape, trendError float64
}

func callersOf(j *job.Job, s *job.Subject) []caller {
	var callers []caller
	for _, member := range s.Singly() {
		m := member.Machines[0]
		observed := m.UpTime + m.DownTime
		if j.Data.Spec.Kind == specs.Events {
			observed = m.To - j.Data.From
		}
		if m.Failures == 0 || observed <= 0 {
			continue
		}
		c := caller{Subject: member, rate: float64(m.Failures) / observed}
		if j.FollowsTrend(member, specs.Up) {
			c = atComingRate(j, c)
		}
		callers = append(callers, c)
	}
	return callers
}

// atComingRate follows a trend as system does, but takes no credit for an improvement.
func atComingRate(j *job.Job, c caller) caller {
	t := job.TotalsOf(c.Machines, j.Data.Spec.Kind)
	up, repair := growth.LaterHalf(j, c.Subject, specs.Up).Mean, t.Down/float64(max(t.WithDown, 1))
	if law, _, fitted := growth.FitPowerLaw(j, c.NewResult()); fitted.Usable() {
		upTime := law.UpTimeIn(j.Horizon(), repair)
		up, c.trendShape, c.trendError = upTime/law.Expected(upTime), law.Shape, law.LogVariance(upTime)
	}
	c.rate *= max((t.Up+t.Down)/float64(t.Failures)/(up+repair), 1)
	return c
}

func totalRate(callers []caller) float64 {
	rate := 0.0
	for _, c := range callers {
		rate += c.rate
	}
	return rate
}

// subgroupShare is the part of the fleet's failures that the units serve.
func subgroupShare(j *job.Job) float64 {
	if j.Spec.Subgroup == 0 || j.Spec.Machines == 0 {
		return 1
	}
	return float64(j.Spec.Subgroup) / float64(j.Spec.Machines)
}

// othersShare is the chance that another machine is in the subgroup of the one that has failed.
func othersShare(j *job.Job) float64 {
	if subgroupShare(j) == 1 {
		return 1
	}
	return float64(j.Spec.Subgroup-1) / float64(j.Spec.Machines-1)
}

// unitsFromMachines serves machines with no common clock, or whose log is too short for a fit. Amend may be nil.
func unitsFromMachines(
	j *job.Job,
	r result.Result,
	s *job.Subject,
	callers []caller,
	amend func(*load),
) []result.Result {
	if len(callers) == 0 {
		return []result.Result{r.Withheld(result.Warning{Reason: result.ReasonNoFailures})}
	}
	if failures := job.TotalsOf(s.Machines, j.Data.Spec.Kind).Failures; failures < job.FewFailures {
		r = r.Cautioned(result.Warning{Reason: result.ReasonFewFailures, Count: failures})
	}
	if len(s.Machines) > 1 {
		r = r.Noted(result.Warning{Reason: result.ReasonMachinesSuperposed, Count: len(s.Machines)})
	}
	shapes := shapesOf(j, s, callers)
	if slices.Contains(shapes, nil) {
		if r = j.SteerExponential(r, specs.Up); !r.Usable() {
			return []result.Result{r}
		}
	}
	if j.Resamples(process.EffortOf(j).Draws) == 0 {
		r = r.Noted(result.Warning{Reason: result.ReasonFitTakenAsExact})
	}
	random := process.Duration{Family: string(fit.Exponential), Best: dist.Exponential{Rate: totalRate(callers)}}
	return process.ByMethod(
		j,
		r,
		process.StreamOf(j, random, process.Duration{}),
		func(r result.Result, failures process.Stream) result.Result {
			d := loadOf(j, failures, 1)
			if r.Chosen && len(j.Fleet.Machines) > 1 {
				d.family = string(fit.Gamma)
				d.best, d.predictive = superposed(j, s, callers, shapes)
			}
			if r.Chosen && amend != nil {
				amend(&d)
			}
			return sizeUnits(j, r, d)
		},
	)
}

// gapShape is the gamma shape of a machine's gaps. Regular gaps lower the load, so the shape
// stays within most, which is 1 unless the machine's own record shows them.
type gapShape struct {
	best, most float64
	// model is nil where the shape has no draws.
	model *fit.Model
}

// shapesOf has nil for a machine whose shape neither its own record nor its pool's can tell.
func shapesOf(j *job.Job, pool *job.Subject, callers []caller) []*gapShape {
	pooled := fitShape(j, pool)
	if pooled != nil {
		pooled.best, pooled.most = min(pooled.best, 1), 1
	}
	shapes := make([]*gapShape, len(callers))
	for i, c := range callers {
		if c.trendShape > 0 {
			shapes[i] = &gapShape{best: min(c.trendShape, 1)}
		} else if j.NotExponential(c.Machines, specs.Up) || len(c.Sample(specs.Up).Values()) >= fewestForShape {
			shapes[i] = fitShape(j, c.Subject)
		}
		if shapes[i] == nil {
			shapes[i] = pooled
		}
	}
	return shapes
}

func fitShape(j *job.Job, s *job.Subject) *gapShape {
	if len(s.Sample(specs.Up).Values()) < job.FewFailures {
		return nil
	}
	sample := fitting.Sample(j, s, specs.Up)
	defer sample.Release()
	model, err := sample.Fit(fit.Gamma)
	if err != nil {
		return nil
	}
	most := 1.0
	if model.Bounds(1-j.Spec.Alpha).Shape.Lower > 1 {
		most = math.Inf(1)
	}
	return &gapShape{best: min(model.Distribution.(dist.Gamma).Shape, most), most: most, model: &model}
}

// superposed gives the load of independent machines, and that over draws of their rates and shapes.
func superposed(
	j *job.Job,
	s *job.Subject,
	callers []caller,
	shapes []*gapShape,
) (best renewal.Callouts, predictive *renewal.Callouts) {
	busy, gaps := float64(j.Spec.Busy), make([]dist.Gamma, len(callers))
	for i, c := range callers {
		shape := 1.0
		if shapes[i] != nil {
			shape = max(shapes[i].best, leastShape)
		}
		gaps[i] = dist.Gamma{Shape: shape, Rate: shape * c.rate}
	}
	best = renewal.Superpose(busy, othersShare(j), gaps)
	fleets := make(
		[][]dist.Gamma,
		min(j.Resamples(process.EffortOf(j).Draws), max(drawnMachines/len(callers), fewestFleetDraws)),
	)
	if len(fleets) == 0 {
		return best, nil
	}
	rng := j.Random(s.Name)
	for i := range fleets {
		fleets[i] = drawFleet(callers, shapes, gaps, rng)
	}
	return best, new(renewal.Superpose(busy, othersShare(j), fleets...))
}

// drawFleet varies the best gaps. A rate from n gaps of shape a is gamma with the shape n·a.
// Machines that share their pool's shape share its draw.
func drawFleet(callers []caller, shapes []*gapShape, best []dist.Gamma, rng *rand.Rand) []dist.Gamma {
	gaps, drawn := make([]dist.Gamma, len(callers)), map[*gapShape]float64{}
	for i, c := range callers {
		shape := best[i].Shape
		events := shape * float64(c.Machines[0].Failures)
		if c.trendError > 0 {
			events = min(events, 1/c.trendError)
		}
		if fitted := shapes[i]; fitted != nil && fitted.model != nil {
			if drawn[fitted] == 0 {
				drawn[fitted] = max(min(fitted.model.Draw(rng).(dist.Gamma).Shape, fitted.most), leastShape)
			}
			shape = drawn[fitted]
		}
		const leastFactor = 1e-9
		factor := max(dist.Gamma{Shape: events, Rate: events}.Rand(rng), leastFactor)
		gaps[i] = dist.Gamma{Shape: shape, Rate: shape * c.rate * factor}
	}
	return gaps
}

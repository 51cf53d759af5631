package analysis

import (
	"math"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/renewal"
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
	*subject
	// rate is per unit of calendar time in an event log, and of up and repair time otherwise.
	rate float64
	// trendShape is that of the gaps without their trend, and trendError the variance of the
	// rate's logarithm. Both are 0 unless the rate is a power law's.
	trendShape, trendError float64
}

func (j *job) callersOf(s *subject) []caller {
	var callers []caller
	for _, member := range s.singly() {
		m := member.machines[0]
		observed := m.UpTime + m.DownTime
		if j.data.Spec.Kind == specs.Events {
			observed = m.To - j.data.From
		}
		if m.Failures == 0 || observed <= 0 {
			continue
		}
		c := caller{subject: member, rate: float64(m.Failures) / observed}
		if trending, _ := j.verdicts.rejected(stationarity, member.machines, specs.Up); len(trending) > 0 && j.adapts() {
			c = j.atComingRate(c)
		}
		callers = append(callers, c)
	}
	return callers
}

// atComingRate follows a trend as system does, but takes no credit for an improvement.
func (j *job) atComingRate(c caller) caller {
	t := totalsOf(c.machines, j.data.Spec.Kind)
	up, repair := j.laterHalf(c.subject, specs.Up).mean, t.down/float64(max(t.withDown, 1))
	if law, _, fitted := j.fitPowerLaw(c.result()); fitted.Usable() {
		upTime := law.UpTimeIn(j.horizon(), repair)
		up, c.trendShape, c.trendError = upTime/law.Expected(upTime), law.Shape, law.LogVariance(upTime)
	}
	c.rate *= max((t.up+t.down)/float64(t.failures)/(up+repair), 1)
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
func (j *job) subgroupShare() float64 {
	if j.spec.Subgroup == 0 || j.spec.Machines == 0 {
		return 1
	}
	return float64(j.spec.Subgroup) / float64(j.spec.Machines)
}

// othersShare is the chance that another machine is in the subgroup of the one that has failed.
func (j *job) othersShare() float64 {
	if j.subgroupShare() == 1 {
		return 1
	}
	return float64(j.spec.Subgroup-1) / float64(j.spec.Machines-1)
}

// unitsFromMachines serves machines with no common clock, or whose log is too short for a fit. Amend may be nil.
func (j *job) unitsFromMachines(r Result, s *subject, callers []caller, amend func(*demand)) []Result {
	if len(callers) == 0 {
		return []Result{r.withheld(Warning{Reason: ReasonNoFailures})}
	}
	if failures := totalsOf(s.machines, j.data.Spec.Kind).failures; failures < fewFailures {
		r = r.cautioned(Warning{Reason: ReasonFewFailures, Count: failures})
	}
	if len(s.machines) > 1 {
		r = r.noted(Warning{Reason: ReasonMachinesSuperposed, Count: len(s.machines)})
	}
	shapes := j.shapesOf(s, callers)
	if slices.Contains(shapes, nil) {
		if r = j.steerExponential(r, specs.Up); !r.Usable() {
			return []Result{r}
		}
	}
	if j.resamples(j.effort().draws) == 0 {
		r = r.noted(Warning{Reason: ReasonFitTakenAsExact})
	}
	random := duration{family: string(fit.Exponential), best: dist.Exponential{Rate: totalRate(callers)}}
	return j.byMethod(r, j.streamOf(random, duration{}), func(r Result, failures stream) Result {
		d := j.demandOf(failures, 1)
		if r.Chosen && len(j.fleet.machines) > 1 {
			d.family = string(fit.Gamma)
			d.best, d.predictive = j.superposed(s, callers, shapes)
		}
		if r.Chosen && amend != nil {
			amend(&d)
		}
		return j.sizeUnits(r, d)
	})
}

// gapShape is the gamma shape of a machine's gaps. Regular gaps lower the demand, so the shape
// stays within most, which is 1 unless the machine's own record shows them.
type gapShape struct {
	best, most float64
	// model is nil where the shape has no draws.
	model *fit.Model
}

// shapesOf has nil for a machine whose shape neither its own record nor its pool's can tell.
func (j *job) shapesOf(pool *subject, callers []caller) []*gapShape {
	pooled := j.fitShape(pool)
	if pooled != nil {
		pooled.best, pooled.most = min(pooled.best, 1), 1
	}
	shapes := make([]*gapShape, len(callers))
	for i, c := range callers {
		doubted, _ := j.verdicts.rejected(exponentiality, c.machines, specs.Up)
		if c.trendShape > 0 {
			shapes[i] = &gapShape{best: min(c.trendShape, 1)}
		} else if len(doubted) > 0 || len(c.sample(specs.Up).Values()) >= fewestForShape {
			shapes[i] = j.fitShape(c.subject)
		}
		if shapes[i] == nil {
			shapes[i] = pooled
		}
	}
	return shapes
}

func (j *job) fitShape(s *subject) *gapShape {
	if len(s.sample(specs.Up).Values()) < fewFailures {
		return nil
	}
	sample := j.fitSample(s, specs.Up)
	defer sample.Release()
	model, err := sample.Fit(fit.Gamma)
	if err != nil {
		return nil
	}
	most := 1.0
	if model.Bounds(1-j.spec.Alpha).Shape.Lower > 1 {
		most = math.Inf(1)
	}
	return &gapShape{best: min(model.Distribution.(dist.Gamma).Shape, most), most: most, model: &model}
}

// superposed gives the demand of independent machines, and that over draws of their rates and shapes.
func (j *job) superposed(s *subject, callers []caller, shapes []*gapShape) (best renewal.Callouts, predictive *renewal.Callouts) {
	busy, gaps := float64(j.spec.Busy), make([]dist.Gamma, len(callers))
	for i, c := range callers {
		shape := 1.0
		if shapes[i] != nil {
			shape = max(shapes[i].best, leastShape)
		}
		gaps[i] = dist.Gamma{Shape: shape, Rate: shape * c.rate}
	}
	best = renewal.Superpose(busy, j.othersShare(), gaps)
	fleets := make([][]dist.Gamma, min(j.resamples(j.effort().draws), max(drawnMachines/len(callers), fewestFleetDraws)))
	if len(fleets) == 0 {
		return best, nil
	}
	rng := j.random(s.name)
	for i := range fleets {
		fleets[i] = drawFleet(callers, shapes, gaps, rng)
	}
	return best, new(renewal.Superpose(busy, j.othersShare(), fleets...))
}

// drawFleet varies the best gaps. A rate from n gaps of shape a is gamma with the shape n·a.
// Machines that share their pool's shape share its draw.
func drawFleet(callers []caller, shapes []*gapShape, best []dist.Gamma, rng *rand.Rand) []dist.Gamma {
	gaps, drawn := make([]dist.Gamma, len(callers)), map[*gapShape]float64{}
	for i, c := range callers {
		shape := best[i].Shape
		events := shape * float64(c.machines[0].Failures)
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

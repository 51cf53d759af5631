package renewal

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

const paths = 12000

// families all have means near 1.
var families = []dist.Distribution{
	dist.Exponential{Rate: 1}, gammaOfMean(0.4, 1), gammaOfMean(3, 1),
	dist.Weibull{Shape: 0.6, Scale: 0.7}, dist.Weibull{Shape: 3.5, Scale: 1.1},
	dist.Lognormal{Mu: -0.5, Sigma: 1}, dist.Lognormal{Sigma: 0.1},
}

// agrees compares a value with the mean of a simulated sample, within 4.5 standard errors.
func agrees(t *testing.T, name string, got float64, sample []float64, of func(float64) float64) {
	t.Helper()
	values := make([]float64, len(sample))
	for i, x := range sample {
		values[i] = of(x)
	}
	mean, deviation := stat.MeanStdDev(values, nil)
	n := float64(len(values))
	near(t, name, got, mean, 0, 4.5*deviation/math.Sqrt(n)+5/n)
}

func itself(x float64) float64 { return x }

func squaredFrom(mean float64) func(float64) float64 {
	return func(x float64) float64 { return (x - mean) * (x - mean) }
}

func atMost(limit float64) func(float64) float64 {
	return func(x float64) float64 {
		if x <= limit {
			return 1
		}
		return 0
	}
}

// remainder draws what is left, at an arbitrary moment, of a duration: a uniform share of a length-biased one.
func remainder(d dist.Distribution, rng *rand.Rand) float64 {
	switch d := d.(type) {
	case dist.Gamma:
		return rng.Float64() * dist.Gamma{Shape: d.Shape + 1, Rate: d.Rate}.Rand(rng)
	case dist.Weibull:
		return rng.Float64() * d.Scale * math.Pow(dist.Gamma{Shape: 1 + 1/d.Shape, Rate: 1}.Rand(rng), 1/d.Shape)
	case dist.Lognormal:
		return rng.Float64() * d.Rand(rng) * math.Exp(d.Sigma*d.Sigma)
	}
	return d.Rand(rng)
}

type history struct{ failures, repairs, downtime, up, lasts float64 }

func simulate(m Machine, t, mission float64, rng *rand.Rand) history {
	var h history
	isUp, first := m.Start == StartUp, dist.Distribution.Rand
	if m.Start == StartSteady {
		isUp, first = rng.Float64() < m.Availability(), remainder
	}
	for now, draw := 0.0, first; ; isUp, draw = !isUp, dist.Distribution.Rand {
		if isUp {
			if now += draw(m.Up, rng); now > t {
				h.up, h.lasts = 1, 1-atMost(t+mission)(now)
				return h
			}
			h.failures++
			continue
		}
		end := now + draw(m.Down, rng)
		if h.downtime += min(end, t) - now; end > t {
			return h
		}
		now = end
		h.repairs++
	}
}

func simulateCount(p Process, t float64, rng *rand.Rand) (count float64) {
	now := p.Gap.Rand(rng)
	if p.Steady {
		now = remainder(p.Gap, rng)
	}
	for ; now <= t; now += p.Gap.Rand(rng) {
		if rng.Float64() < p.share() {
			count++
		}
	}
	return count
}

func TestCountsAgreeWithSimulation(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, gap := range families {
		for _, p := range []Process{{Gap: gap}, {Gap: gap, Steady: true}, {Gap: gap, Share: 0.3}, {Gap: gap, Share: 0.3, Steady: true}} {
			for _, at := range []float64{0.9, 6.1} {
				t.Run(fmt.Sprintf("%#v %v %v at %v", gap, p.Steady, p.Share, at), func(t *testing.T) {
					sample := make([]float64, paths)
					for i := range sample {
						sample[i] = simulateCount(p, at, rng)
					}
					count := p.Counter(laplace.Exact).At(at)
					mean, variance := count.Moments()
					agrees(t, "mean", mean.Value, sample, itself)
					agrees(t, "variance", variance.Value, sample, squaredFrom(mean.Value))
					agrees(t, "none", count.None(), sample, atMost(0))
					k := count.Quantile(0.8)
					agrees(t, "distribution", 1-count.AtLeast(k+1), sample, atMost(float64(k)))
					if count.AtLeast(k+1) > 0.2 || count.AtLeast(k) <= 0.2 || count.Error() > 1e-7 {
						t.Errorf("quantile %d, with an error of %g", k, count.Error())
					}
				})
			}
		}
	}
}

func TestMachinesAgreeWithSimulation(t *testing.T) {
	repairs := []dist.Distribution{dist.Lognormal{Mu: -2, Sigma: 0.9}, dist.Weibull{Shape: 0.7, Scale: 0.1}, gammaOfMean(0.5, 0.3), dist.Weibull{Shape: 5, Scale: 0.2}}
	rng := rand.New(rand.NewPCG(3, 4))
	for i, up := range families {
		for _, start := range []Start{StartUp, StartDown, StartSteady} {
			m := Machine{up, repairs[i%len(repairs)], start}
			for _, at := range []float64{1.1, 7} {
				t.Run(fmt.Sprintf("%#v at %v", m, at), func(t *testing.T) { compareMachine(t, m, at, rng) })
			}
		}
	}
}

func compareMachine(t *testing.T, m Machine, at float64, rng *rand.Rand) {
	var failures, repairs, downtime, up, lasts []float64
	for range paths {
		h := simulate(m, at, 0.4, rng)
		failures, repairs, downtime = append(failures, h.failures), append(repairs, h.repairs), append(downtime, h.downtime)
		up, lasts = append(up, h.up), append(lasts, h.lasts)
	}
	model := m.Model(laplace.Exact)
	state := model.At(at)
	agrees(t, "availability", state.Availability().Value, up, itself)
	agrees(t, "failures", state.Failures().Value, failures, itself)
	agrees(t, "repairs", state.Repairs().Value, repairs, itself)
	agrees(t, "mission", model.Mission(0.4)(at).Value, lasts, itself)
	mean, variance := state.DowntimeMoments()
	agrees(t, "downtime mean", mean.Value, downtime, itself)
	agrees(t, "downtime variance", variance.Value, downtime, squaredFrom(mean.Value))
	quantile := model.DowntimeQuantile(at, 0.8)
	if quantile.Value > 0 && quantile.Value < at {
		agrees(t, "chance of the 80% quantile", 0.8, downtime, atMost(quantile.Value))
	}
	if quantile.Error > 1e-7 {
		t.Errorf("the quantile's error is %g", quantile.Error)
	}
	if m.Start == StartSteady {
		_, variance = Process{Gap: m.Up, Repair: m.Down, Steady: true}.Counter(laplace.Exact).At(at).Moments()
		agrees(t, "variance of failures", variance.Value, failures, squaredFrom(state.Failures().Value))
	}
}

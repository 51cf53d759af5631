package renewal

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/result"
)

const (
	curvePoints = 100
	// mostBars bounds the counts shown of a distribution.
	mostBars = 80
)

// drawable gives a value whose error is too small to see on an axis of the given size.
func drawable(e laplace.Estimate, size float64) float64 {
	if !(e.Error <= 0.002*max(math.Abs(e.Value), size)) {
		return math.NaN()
	}
	return e.Value
}

// countModel is a renewal process as a result.CountModel.
type countModel struct{ process renewal.Process }

func (v *countModel) Curves(until float64) result.CountCurves {
	curves := result.CountCurves{Times: floats.Span(make([]float64, curvePoints), until/(4*curvePoints), until)}
	counter := v.process.Counter(laplace.Plot)
	for _, t := range curves.Times {
		count := counter.At(t)
		for k, p := range count.Probabilities(0, 1, len(curves.AtLeast)) {
			atLeast := count.AtLeast(k + 1)
			curves.AtLeast[k] = append(curves.AtLeast[k], drawable(laplace.Estimate{Value: atLeast, Error: count.Error()}, 1))
			curves.Exactly[k] = append(curves.Exactly[k], drawable(laplace.Estimate{Value: p, Error: count.Error()}, 1))
			curves.Density[k] = append(curves.Density[k], drawable(count.SumDensity(k+1), v.process.Rate()))
		}
		mean, variance := count.Moments()
		curves.Mean, curves.Variance = append(curves.Mean, drawable(mean, 1)), append(curves.Variance, drawable(variance, 1))
	}
	return curves
}

func (v *countModel) Distribution(t float64) result.CountDistribution {
	count := v.process.Counter(laplace.Exact).At(t)
	first, last := max(count.Quantile(0.0005)-1, 0), count.Quantile(0.9995)+1
	stride := (last-first)/mostBars + 1
	d := result.CountDistribution{
		Stride:  float64(stride),
		Exactly: count.Probabilities(first, stride, (last-first)/stride+1),
	}
	mean, variance := v.process.Asymptotes()
	deviation := math.Sqrt(variance.Slope * t)
	for k := first; k <= last; k += stride {
		score := (float64(k) - mean.Slope*t) / deviation
		d.Counts, d.AtMost = append(d.Counts, float64(k)), append(d.AtMost, 1-count.AtLeast(k+1))
		d.NormalExactly = append(d.NormalExactly, math.Exp(dist.NormalLogPDF(score))/deviation)
		d.NormalAtMost = append(d.NormalAtMost, dist.NormalCDF(score))
	}
	if !(count.Error()*float64(last-first) < 0.01) {
		return result.CountDistribution{}
	}
	return d
}

// stateModel is an alternating process as a result.StateModel.
type stateModel struct {
	*result.AlternatingRenewalValues
	machine renewal.Machine
}

// Curves follows the machine. One that starts steady would give flat lines, so it is followed from a repair.
func (v *stateModel) Curves() result.StateCurves {
	m := v.machine
	if m.Start == renewal.StartSteady {
		m.Start = renewal.StartUp
	}
	up, down := m.Up.Mean(), m.Down.Mean()
	curves := result.StateCurves{Times: floats.LogSpan(make([]float64, curvePoints), min(up, down)/20, 12*(up+down))}
	model := m.Model(laplace.Plot)
	mission, spread := model.Mission(v.Mission.Float()), m.Availability()*m.Unavailability()
	for _, t := range curves.Times {
		state := model.At(t)
		availability := state.Availability()
		if !(availability.Error <= 0.002*spread) {
			availability.Value = math.NaN()
		}
		curves.Availability = append(curves.Availability, availability.Value)
		curves.Mission = append(curves.Mission, drawable(mission(t), 0.1))
		curves.Correlation = append(curves.Correlation, drawable(state.Covariance(), spread)/spread)
	}
	return curves
}

func (v *stateModel) Distribution(i int) result.DowntimeCurves {
	t, model := v.At[i].Float(), v.machine.Model(laplace.Plot)
	from, to := model.DowntimeQuantile(t, 0.002).Value, model.DowntimeQuantile(t, 0.998).Value
	if to <= from {
		from, to = 0, t
	}
	curves := result.DowntimeCurves{Downtimes: floats.Span(make([]float64, curvePoints/2), from, to)}
	var beta renewal.BetaApproximation
	hasBeta := v.DowntimeP95Beta != nil && !v.DowntimeP95Beta[i].IsZero() && v.DowntimeVariance != nil
	if hasBeta {
		beta, _ = model.Beta(t, v.DowntimeMean[i].Float(), v.DowntimeVariance[i].Float())
	}
	for _, x := range curves.Downtimes {
		curves.Exact = append(curves.Exact, drawable(model.DowntimeCDF(t, x), 1))
		curves.Normal = append(curves.Normal, model.NormalCDF(t, x))
		if hasBeta {
			curves.Beta = append(curves.Beta, beta.CDF(x))
		}
	}
	return curves
}

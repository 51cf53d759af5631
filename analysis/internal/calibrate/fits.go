package main

import (
	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

var families = []fit.Family{fit.Exponential, fit.Gamma, fit.Weibull, fit.Lognormal}

// fitTables are the Kolmogorov test of a fit, and the bounds of its parameters.
func fitTables(seed uint64) []table {
	tester := fit.NewTester(seed)
	own := []population{weibull(0.4), gamma(0.4), exponential, gamma(3), weibull(3), lognormal(1)}
	var wrong []row
	for _, family := range families {
		wrong = append(wrong, row{"`" + string(family) + "` fitted", anyRate, func(s source) outcome {
			return kolmogorov(tester, completeTimes(s), family, s)
		}})
	}
	ownFamily := func(simulate func(source) *fit.Sample) func(source) outcome {
		return func(s source) outcome { return kolmogorov(tester, simulate(s), familyOf(s.population), s) }
	}
	return []table{
		{
			title: "False alarms of the Kolmogorov test, with the right family fitted", populations: own, sizes: usualSizes,
			rows: []row{
				{"complete times", falseAlarms, ownFamily(completeTimes)},
				{"fixed period", falseAlarms, ownFamily(watchedTimes)},
			},
		},
		{title: "Power of the Kolmogorov test", populations: own, sizes: usualSizes, rows: wrong},
		{
			title: "Coverage of the bounds of a fit, with the right family fitted", populations: own, sizes: usualSizes,
			rows: []row{
				boundsRow("mean", completeTimes, meanOf),
				boundsRow("shape or sigma", completeTimes, spreadOf),
				boundsRow("rate, scale or mu", completeTimes, levelOf),
				boundsRow("mean, fixed period", watchedTimes, meanOf),
				boundsRow("shape or sigma, fixed period", watchedTimes, spreadOf),
			},
		},
	}
}

func completeTimes(s source) *fit.Sample { return fit.FromTimes(s.times(), nil, s.step) }

func watchedTimes(s source) *fit.Sample {
	complete, unfinished := s.watch()
	return fit.FromTimes(complete, []float64{unfinished}, s.step)
}

func familyOf(p population) fit.Family {
	switch p.Distribution.(type) {
	case dist.Gamma:
		return fit.Gamma
	case dist.Weibull:
		return fit.Weibull
	case dist.Lognormal:
		return fit.Lognormal
	}
	return fit.Exponential
}

func kolmogorov(tester *fit.Tester, sample *fit.Sample, family fit.Family, s source) outcome {
	model, err := sample.Fit(family)
	if err != nil {
		return noAnswer
	}
	p, ok := tester.P(model, fit.DefaultResamples, s.rng)
	if !ok {
		return noAnswer
	}
	return hitIf(p < alpha)
}

// A parameter picks one of the bounds, or none, and the true value that it should cover.
type parameter func(fit.Bounds, dist.Distribution) (*fit.Interval, float64)

func boundsRow(name string, simulate func(source) *fit.Sample, pick parameter) row {
	return row{name, coverage, func(s source) outcome {
		model, err := simulate(s).Fit(familyOf(s.population))
		if err != nil {
			return noAnswer
		}
		interval, truth := pick(model.Bounds(confidence), s.Distribution)
		if interval == nil {
			return noAnswer
		}
		return covers(interval.Lower, interval.Upper, truth)
	}}
}

func meanOf(b fit.Bounds, d dist.Distribution) (*fit.Interval, float64) { return &b.Mean, d.Mean() }

func spreadOf(b fit.Bounds, d dist.Distribution) (*fit.Interval, float64) {
	switch d := d.(type) {
	case dist.Gamma:
		return b.Shape, d.Shape
	case dist.Weibull:
		return b.Shape, d.Shape
	case dist.Lognormal:
		return b.Sigma, d.Sigma
	}
	return nil, 0
}

func levelOf(b fit.Bounds, d dist.Distribution) (*fit.Interval, float64) {
	switch d := d.(type) {
	case dist.Gamma:
		return b.Rate, d.Rate
	case dist.Weibull:
		return b.Scale, d.Scale
	case dist.Lognormal:
		return b.Mu, d.Mu
	}
	return b.Rate, 1 / d.Mean()
}

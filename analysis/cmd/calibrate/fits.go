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
	var wrong []experiment
	for _, family := range families {
		wrong = append(wrong, single("`"+string(family)+"` fitted", anyRate, func(s source) outcome {
			return kolmogorov(tester, completeTimes(s), family, s)
		}))
	}
	ownFamily := func(simulate func(source) *fit.Sample) func(source) outcome {
		return func(s source) outcome { return kolmogorov(tester, simulate(s), familyOf(s.population), s) }
	}
	return []table{
		{
			title: "False alarms of the Kolmogorov test, with the right family fitted", populations: own, sizes: usualSizes,
			experiments: []experiment{
				single("complete times", falseAlarms, ownFamily(completeTimes)),
				single("fixed period", falseAlarms, ownFamily(watchedTimes)),
			},
		},
		{title: "Power of the Kolmogorov test", populations: own, sizes: usualSizes, experiments: wrong},
		{
			title: "Coverage of the bounds of a fit, with the right family fitted", populations: own, sizes: usualSizes,
			experiments: []experiment{fitBounds("", completeTimes), fitBounds(", fixed period", watchedTimes)},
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
	return rejects(p)
}

func fitBounds(record string, simulate func(source) *fit.Sample) experiment {
	rows := []row{
		{"mean" + record, coverage},
		{"rate, scale or mu" + record, coverage},
		{"shape or sigma" + record, coverage},
	}
	return experiment{rows, func(s source) []outcome {
		model, err := simulate(s).Fit(familyOf(s.population))
		if err != nil {
			return nil
		}
		b := model.Bounds(confidence)
		holds := func(i *fit.Interval, truth float64) outcome { return covers(i.Lower, i.Upper, truth) }
		mean := holds(&b.Mean, s.Mean())
		switch d := s.Distribution.(type) {
		case dist.Gamma:
			return []outcome{mean, holds(b.Rate, d.Rate), holds(b.Shape, d.Shape)}
		case dist.Weibull:
			return []outcome{mean, holds(b.Scale, d.Scale), holds(b.Shape, d.Shape)}
		case dist.Lognormal:
			return []outcome{mean, holds(b.Mu, d.Mu), holds(b.Sigma, d.Sigma)}
		}
		return []outcome{mean, holds(b.Rate, 1/s.Mean())}
	}}
}

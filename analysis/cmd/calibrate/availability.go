package main

import (
	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/stattest"
)

// Simulated repairs have the shape of the up times, and this mean.
const (
	meanRepair       = 0.05
	trueAvailability = 1 / (1 + meanRepair)
)

// availabilityTables are the bounds of the summary and of Pearson's r, and the predictions of availability.
func availabilityTables(uint64) []table {
	return []table{
		{
			title: "Coverage of the bounds of the summary and of Pearson's r", populations: usualPopulations, sizes: usualSizes,
			experiments: []experiment{
				summaryBounds("", cycles), summaryBounds(", fixed period", period),
				single("Pearson's r of unrelated times", coverage, pearsonCovers),
			},
		},
		{
			title:       "Coverage of the predicted availability over the next n cycles",
			populations: usualPopulations,
			sizes:       usualSizes,
			experiments: []experiment{
				single("`gamma`", coverage, gammaCovers(availability.DefaultResamples)),
				single("`exponential`", coverage, exponentialCovers),
				single("`gamma`, in a large fleet", coverage, gammaCovers(availability.CrowdedResamples)),
			},
		},
	}
}

func record(up []float64, unfinished float64, s source) availability.Record {
	down := scaled(meanRepair, s.some(len(up)))
	return availability.Record{
		Failures: len(up), UpTime: floats.Sum(up) + unfinished, DownTime: floats.Sum(down),
		Up: availability.Describe(up, 0), Down: availability.Describe(down, 0),
	}
}

func cycles(s source) availability.Record { return record(s.times(), 0, s) }

func period(s source) availability.Record {
	up, unfinished := s.watch()
	return record(up, unfinished, s)
}

func share(r availability.Record) float64 { return r.UpTime / (r.UpTime + r.DownTime) }

func summaryBounds(kind string, simulate func(source) availability.Record) experiment {
	rows := []row{{"MTBF" + kind, coverage}, {"MTTR" + kind, coverage}, {"availability" + kind, coverage}}
	holds := func(bound func(float64) (availability.Bounds, bool), truth float64) outcome {
		b, ok := bound(confidence)
		if !ok {
			return noAnswer
		}
		return covers(b.Lower, b.Upper, truth)
	}
	return experiment{rows, func(s source) []outcome {
		r := simulate(s)
		return []outcome{holds(r.MTBF, 1), holds(r.MTTR, meanRepair), holds(r.Availability, trueAvailability)}
	}}
}

func pearsonCovers(s source) outcome {
	r, err := stattest.Pearson(sound.cycles(s), stattest.Options{Confidence: confidence})
	if err != nil {
		return noAnswer
	}
	return covers(r.Lower, r.Upper, 0)
}

func gammaCovers(resamples int) func(source) outcome {
	return func(s source) outcome {
		past := cycles(s)
		p, err := availability.PredictGamma(share(past), past.Up, past.Down, float64(s.n), confidence, resamples, s.rng)
		if err != nil {
			return noAnswer
		}
		return covers(p.Lower, p.Upper, share(cycles(s)))
	}
}

func exponentialCovers(s source) outcome {
	p := availability.PredictExponential(share(cycles(s)), float64(s.n), float64(s.n), confidence)
	return covers(p.Lower, p.Upper, share(cycles(s)))
}

package screening

import (
	"math"
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

var independenceTests = map[string]func(stattest.Pairs, stattest.Options) (stattest.Result, error){
	"spearman": stattest.Spearman, "pearson": stattest.Pearson,
	"chi-square": stattest.ChiSquareIndependence, "correlation-ratio": stattest.CorrelationRatio,
}

// Independence asks whether one time says anything about the next, or about another column.
func Independence(j *job.Job) []result.Result {
	series, column := j.Series(specs.UpDown, specs.Up, specs.Down), -1
	if j.Spec.With != "" {
		series, column = j.Series(specs.Up, specs.Down), slices.Index(j.Data.Spec.Covariates, j.Spec.With)
	}
	return runTests(j, j.TestSubjects(), series, func(s *job.Subject, series specs.Series) trial {
		pairs := pairsOf(s, series, column)
		// The pairs are made again for a plot, rather than kept for every machine.
		plot := func() (x, y []float64) { return pairsOf(s, series, column).Values() }
		return trial{
			values: result.TestValues{N: pairs.Len(), Plot: plot},
			run: func(method string, options stattest.Options) (stattest.Result, error) {
				return independenceTests[method](pairs, options)
			},
		}
	})
}

// pairsOf pairs complete times within each machine. Column is that of a covariate, or -1.
func pairsOf(s *job.Subject, series specs.Series, column int) stattest.Pairs {
	if len(s.Machines) == 1 && column < 0 {
		if pairs, ok := unbrokenPairs(s, series); ok {
			return pairs
		}
	}
	var x, y []float64
	for _, m := range s.Machines {
		for i := range m.Cycles {
			if a, b, ok := pairAt(m, i, series, column); ok {
				x, y = append(x, a), append(y, b)
			}
		}
	}
	return stattest.NewPairs(stattest.NewSample(x, nil), stattest.NewSample(y, nil))
}

func pairAt(m *dataset.Machine, i int, series specs.Series, column int) (x, y float64, ok bool) {
	c := &m.Cycles[i]
	t, seen := job.TimeOf(c, series)
	switch {
	case seen != dataset.Complete:
		return 0, 0, false
	case column >= 0:
		return m.Covariates[column][i], t, !math.IsNaN(m.Covariates[column][i])
	case series == specs.UpDown:
		return c.Up, c.Down, c.DownSeen == dataset.Complete
	case i+1 == len(m.Cycles):
		return 0, 0, false
	}
	next, nextSeen := job.TimeOf(&m.Cycles[i+1], series)
	return t, next, nextSeen == dataset.Complete
}

// unbrokenPairs gives the same pairs from the ranks that a machine already has,
// if its complete times follow each other without a gap, as a log's do.
func unbrokenPairs(s *job.Subject, series specs.Series) (stattest.Pairs, bool) {
	m := s.Machines[0]
	if series != specs.UpDown {
		_, ok := unbrokenFrom(m, series, s.Sample(series).Len())
		return stattest.Successive(s.Sample(series)), ok
	}
	up, down := s.Up(), s.Down()
	firstUp, upOK := unbrokenFrom(m, specs.Up, up.Len())
	firstDown, downOK := unbrokenFrom(m, specs.Down, down.Len())
	from, to := max(firstUp, firstDown), min(firstUp+up.Len(), firstDown+down.Len())
	if !upOK || !downOK || from >= to {
		return stattest.Pairs{}, false
	}
	return stattest.NewPairs(up.Slice(from-firstUp, to-firstUp), down.Slice(from-firstDown, to-firstDown)), true
}

// unbrokenFrom finds the cycle of a series' first complete time, and whether all n of them follow without a gap.
func unbrokenFrom(m *dataset.Machine, series specs.Series, n int) (first int, ok bool) {
	complete := func(i int) bool {
		_, seen := job.TimeOf(&m.Cycles[i], series)
		return seen == dataset.Complete
	}
	for first < len(m.Cycles) && !complete(first) {
		first++
	}
	for i := first; i < first+n; i++ {
		if !complete(i) {
			return first, false
		}
	}
	return first, true
}

package screening

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/specs"
)

var homogeneityTests = map[string]func([]*stattest.Sample, stattest.Options) (stattest.Result, error){
	"kruskal-wallis": stattest.KruskalWallis, "wilcoxon": stattest.Wilcoxon, "smirnov": stattest.Smirnov,
	"sign": stattest.Sign, "log-rank": stattest.LogRank,
}

// Homogeneity asks whether the machines of each group have the same times, and if not which differ.
func Homogeneity(j *job.Job) []result.Result {
	if j.Spec.Standard && len(j.Fleet.Machines) < 2 {
		return nil
	}
	pools := j.SteadyPools()
	results := runTests(j, pools, j.Series(specs.Up, specs.Down), func(s *job.Subject, series specs.Series) trial {
		samples := job.SamplesOf(s.Members, series)
		values := result.TestValues{Samples: func() (times [][]float64) {
			for _, sample := range samples {
				times = append(times, sample.Values())
			}
			return times
		}}
		for _, sample := range samples {
			values.N += sample.Len()
		}
		return trial{values: values, run: func(method string, options stattest.Options) (stattest.Result, error) {
			return homogeneityTests[method](samples, options)
		}}
	})
	return job.Each(j, results, func(r result.Result) string { return r.Subject }, func(r result.Result) []result.Result {
		if r.Chosen && r.Verdict == result.Rejected {
			pool := pools[slices.IndexFunc(pools, func(s *job.Subject) bool { return s.Name == r.Subject })]
			r = withOddMachines(r, pool.Members, j.Spec.Alpha)
		}
		return []result.Result{r}
	})
}

func withOddMachines(r result.Result, members []*job.Subject, alpha float64) result.Result {
	samples := job.SamplesOf(members, r.Series)
	odd := stattest.OddMachines(samples, alpha)
	if len(odd) == 0 {
		return r
	}
	var names []string
	rest := meanWithout(samples, odd)
	for _, o := range odd {
		others := rest
		if others.IsZero() {
			others = meanWithout(samples, []stattest.Odd{o})
		}
		names = append(names, members[o.Index].Name)
		r.Test().Differing = append(r.Test().Differing, result.OddMachine{
			Machine: members[o.Index].Name, Direction: directionOf(o.Direction, r.Series),
			Mean: result.Num(stat.Mean(samples[o.Index].Values(), nil)), OthersMean: others,
		})
	}
	return r.Noted(result.Warning{Reason: result.ReasonDiffering, Names: names})
}

func meanWithout(samples []*stattest.Sample, odd []stattest.Odd) result.Number {
	skip := make([]bool, len(samples))
	for _, o := range odd {
		skip[o.Index] = true
	}
	sum, n := 0.0, 0
	for i, sample := range samples {
		if !skip[i] {
			sum, n = sum+floats.Sum(sample.Values()), n+sample.Len()
		}
	}
	return result.Num(sum / float64(n))
}

package analysis

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/stattest"
	"headframe/specs"
)

// OddMachine is a machine whose times stand apart from its group's.
type OddMachine struct {
	Machine   string    `json:"machine"`
	Direction Direction `json:"direction"`
	Mean      Number    `json:"mean,omitzero"`
	// OthersMean is over the machines of the group that do not stand apart, or failing that over all the others.
	OthersMean Number `json:"others_mean,omitzero"`
}

// ReasonDiffering names the machines that stand apart.
const ReasonDiffering Reason = "differing"

var homogeneityTests = map[string]func([]*stattest.Sample, stattest.Options) (stattest.Result, error){
	"kruskal-wallis": stattest.KruskalWallis, "wilcoxon": stattest.Wilcoxon, "smirnov": stattest.Smirnov,
	"sign": stattest.Sign, "log-rank": stattest.LogRank,
}

// runHomogeneity asks whether the machines of each group have the same times, and if not which differ.
func runHomogeneity(j *job) []Result {
	if j.spec.Standard && len(j.fleet.machines) < 2 {
		return nil
	}
	pools := j.steadyPools()
	results := j.runTests(pools, j.series(specs.Up, specs.Down), func(s *subject, series specs.Series) trial {
		samples := samplesOf(s.members, series)
		values := TestValues{Samples: func() (times [][]float64) {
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
	return each(j, results, func(r Result) string { return r.Subject }, func(r Result) []Result {
		if r.Chosen && r.Verdict == Rejected {
			pool := pools[slices.IndexFunc(pools, func(s *subject) bool { return s.name == r.Subject })]
			r = withOddMachines(r, pool.members, j.spec.Alpha)
		}
		return []Result{r}
	})
}

func withOddMachines(r Result, members []*subject, alpha float64) Result {
	samples := samplesOf(members, r.Series)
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
		names = append(names, members[o.Index].name)
		r.Test().Differing = append(r.Test().Differing, OddMachine{
			Machine: members[o.Index].name, Direction: directionOf(o.Direction, r.Series),
			Mean: num(stat.Mean(samples[o.Index].Values(), nil)), OthersMean: others,
		})
	}
	return r.noted(Warning{Reason: ReasonDiffering, Names: names})
}

func meanWithout(samples []*stattest.Sample, odd []stattest.Odd) Number {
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
	return num(sum / float64(n))
}

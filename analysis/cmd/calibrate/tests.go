package main

import (
	"slices"

	"headframe/analysis/internal/stattest"
)

// testTables are the false alarms and power of the tests of assumptions.
func testTables(seed uint64) []table {
	t := tester{stattest.NewNulls(seed)}
	return []table{
		{
			title:       "False alarms of the tests of stationarity, homogeneity and independence",
			experiments: t.distributionFree(sound), sizes: usualSizes,
			populations: []population{weibull(0.3), gamma(0.3), weibull(0.4), weibull(0.7), exponential, gamma(3), weibull(3)},
		},
		{
			title:       "Power of the same tests",
			experiments: unbanded(t.distributionFree(faulty)), sizes: usualSizes,
			populations: []population{weibull(0.4), exponential, weibull(3)},
		},
		{
			title:       "False alarms in a fixed period of n mean times",
			experiments: t.fixedPeriod(), sizes: usualSizes, populations: usualPopulations,
		},
		{
			title:       "False alarms of the tests of exponentiality",
			experiments: t.exponentiality(),
			sizes:       usualSizes,
			populations: []population{
				exponential,
				exponential.onClock(0.01),
				exponential.onClock(0.1),
				exponential.onClock(0.5),
			},
		},
		{
			title:       "Power of the tests of exponentiality",
			experiments: unbanded(t.exponentiality()), sizes: usualSizes,
			populations: []population{weibull(0.4), gamma(0.4), weibull(0.7), weibull(1.5), gamma(3), weibull(3)},
		},
	}
}

func unbanded(experiments []experiment) []experiment {
	for _, e := range experiments {
		e.rows[0].want = anyRate
	}
	return experiments
}

type tester struct{ nulls *stattest.Nulls }

// testRow applies a test to what simulate draws. Permutation stops as soon as the verdict is clear.
func testRow[D any](
	t tester,
	name string,
	want band,
	simulate func(source) D,
	test func(D, stattest.Options) (stattest.Result, error),
) experiment {
	return single(name, want, func(s source) outcome {
		r, err := test(simulate(s), stattest.Options{Nulls: t.nulls, Seed: s.rng.Uint64(), MinResamples: 1})
		if err != nil {
			return noAnswer
		}
		return rejects(r.P)
	})
}

func (t tester) distributionFree(f fault) []experiment {
	two, four := f.machines(2), f.machines(4)
	return []experiment{
		testRow(t, "trend: `spearman`", falseAlarms, f.sequence, stattest.SpearmanTrend),
		testRow(t, "trend: `runs`", discreteAlarm, f.sequence, stattest.Runs),
		testRow(t, "trend: `longest-run`", discreteAlarm, f.sequence, stattest.LongestRun),
		testRow(t, "trend: `halves`", discreteAlarm, f.sequence, stattest.Halves),
		testRow(t, "trend: `laplace`", falseAlarms, f.sequence, stattest.Laplace),
		testRow(t, "trend: `lewis-robinson`", falseAlarms, f.sequence, stattest.LewisRobinson),
		testRow(t, "4 machines: `kruskal-wallis`", falseAlarms, four, stattest.KruskalWallis),
		single("4 machines: Dunn names the first", band{0, alpha}, func(s source) outcome {
			return hitIf(
				slices.ContainsFunc(stattest.OddMachines(four(s), alpha), func(o stattest.Odd) bool { return o.Index == 0 }),
			)
		}),
		testRow(t, "4 machines: `smirnov`", discreteAlarm, four, stattest.Smirnov),
		testRow(t, "4 machines: `log-rank`", falseAlarms, four, stattest.LogRank),
		testRow(t, "2 machines: `wilcoxon`", falseAlarms, two, stattest.Wilcoxon),
		testRow(t, "2 machines: `smirnov`", discreteAlarm, two, stattest.Smirnov),
		testRow(t, "2 machines: `sign`", discreteAlarm, two, stattest.Sign),
		testRow(t, "2 machines: `log-rank`", falseAlarms, two, stattest.LogRank),
		testRow(t, "up-down: `spearman`", falseAlarms, f.cycles, stattest.Spearman),
		testRow(t, "up-down: `pearson`", falseAlarms, f.cycles, stattest.Pearson),
		testRow(t, "up-down: `chi-square`", discreteAlarm, f.cycles, stattest.ChiSquareIndependence),
		testRow(t, "up-down: `correlation-ratio`", falseAlarms, f.cycles, stattest.CorrelationRatio),
		testRow(t, "lag 1: `spearman`", falseAlarms, f.successive, stattest.Spearman),
		testRow(t, "lag 1: `pearson`", falseAlarms, f.successive, stattest.Pearson),
		testRow(t, "lag 1: `chi-square`", discreteAlarm, f.successive, stattest.ChiSquareIndependence),
		testRow(t, "lag 1: `correlation-ratio`", falseAlarms, f.successive, stattest.CorrelationRatio),
	}
}

// fixedPeriod has the tests that meet event logs most: there the number of times is itself random.
func (t tester) fixedPeriod() []experiment {
	fleet := func(k int) func(source) []*stattest.Sample {
		return func(s source) (samples []*stattest.Sample) {
			for range k {
				samples = append(samples, watched(s))
			}
			return samples
		}
	}
	return []experiment{
		testRow(t, "trend: `spearman`", falseAlarms, watched, stattest.SpearmanTrend),
		testRow(t, "trend: `lewis-robinson`", falseAlarms, watched, stattest.LewisRobinson),
		testRow(t, "4 machines: `kruskal-wallis`", falseAlarms, fleet(4), stattest.KruskalWallis),
		testRow(t, "25 machines: `kruskal-wallis`", falseAlarms, fleet(25), stattest.KruskalWallis),
		testRow(t, "4 machines: `log-rank`", falseAlarms, fleet(4), stattest.LogRank),
	}
}

func (t tester) exponentiality() []experiment {
	return []experiment{
		testRow(t, "`chi-square`", falseAlarms, plain, stattest.ChiSquareWithoutReplacement),
		testRow(t, "`chi-square`, fixed period", falseAlarms, watched, stattest.ChiSquareWithoutReplacement),
		testRow(t, "`chi-square`, with replacement", falseAlarms, plain, stattest.ChiSquareWithReplacement),
		testRow(t, "`bartlett`", falseAlarms, plain, stattest.Bartlett),
		testRow(t, "`cochran`", falseAlarms, plain, stattest.Cochran),
		testRow(t, "`hartley`", falseAlarms, plain, stattest.Hartley),
		testRow(t, "`sherman`", falseAlarms, plain, stattest.Sherman),
		testRow(t, "`snedecor`", falseAlarms, plain, stattest.Snedecor),
		testRow(t, "`anderson-darling`", falseAlarms, plain, stattest.AndersonDarling),
	}
}

package predict

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/exposure"
)

// months gives so many slices of a twelfth, from one that is so many after the end of the record.
func months(first, n int) (spans []span) {
	for k := first; k < first+n; k++ {
		spans = append(spans, span{float64(k) / 12, float64(k+1) / 12})
	}
	return spans
}

// SciPy: optimize.minimize on the joint density of all 18 log rates, and NumPy's inverse of its Hessian.
// The noise ahead adds its 0.09 to each variance.
func TestAFleetProcessAgainstTheJointDensity(t *testing.T) {
	counts := []float64{8, 11, 9, 14, 12, 10, 17, 15, 21, 16, 24, 23}
	expected := []float64{15, 15, 12, 18, 15, 15, 15, 15, 18, 12, 15, 15}
	f := newFit(process{noise: 0.3, walk: 0.55, trend: 1.2}, newKernel(months(-12, 12)), counts, expected, make([]float64, 12))
	near(t, "the first log rate", f.mean[0], -0.54501082, 1e-3)
	near(t, "the last", f.mean[11], 0.42446567, 1e-3)
	near(t, "the evidence", f.logEvidence, -180.7099689, 2e-4)

	mean, root := f.ahead(newKernel(months(-12, 18)), slices.Repeat([]float64{1.0 / slicesSeen}, slicesSeen))
	near(t, "the first log rate ahead", mean[0], 0.48452777, 1e-3)
	near(t, "the last", mean[5], 0.75463224, 1e-3)
	var covariance mat.Dense
	covariance.Mul(root, root.T())
	near(t, "the variance of the first slice ahead", covariance.At(0, 0), 0.09338442+0.09, 3e-3)
	near(t, "its covariance with the last", covariance.At(5, 0), 0.12526863, 3e-3)
	near(t, "the variance of the last", covariance.At(5, 5), 0.32655675+0.09, 3e-3)
}

// By hand. A month's average keeps sin(15°)/(π/12) of a yearly wave, and a whole year's none.
func TestTheKernelByHand(t *testing.T) {
	const week = 1.0 / 48
	k := newKernel(append(months(-12, 12), span{0, week}, span{week, 2 * week}, span{1, 2}))
	near(t, "a spell a quarter later", k[3][0][spell], 1/math.E, 1e-12)
	near(t, "a wave half a year later", k[6][0][wave], -0.97736146, 1e-7)
	near(t, "one of half a year", waves(months(0, 7)[6], months(0, 1)[0], 2), 9/(math.Pi*math.Pi), 1e-12)
	near(t, "a wave over a year", k[14][14][wave], 0, 0)
	near(t, "the noise of one week with the next", k[13][12][noise], 0.75, 1e-12)
	near(t, "that of a year", k[14][14][noise], 1.0/12, 1e-12)
	near(t, "that of the last month with the first week", k[12][11][noise], 0, 0)
}

func TestThePriorsOfEachChoiceSumToOne(t *testing.T) {
	for _, choices := range [][]weighted{changeChances[:], repairDrifts} {
		sum := 0.0
		for _, choice := range choices {
			sum += choice.prior
		}
		near(t, "a sum of priors", sum, 1, 1e-12)
	}
	for _, seasonal := range []bool{false, true} {
		sum := 0.0
		for _, c := range candidates(seasonal) {
			sum += c.prior
		}
		near(t, "the sum over the candidates", sum, 1, 1e-12)
	}
}

func slicesOf(counts ...float64) exposure.Slices {
	return exposure.Slices{Counts: counts, Exposure: slices.Repeat([]float64{10}, len(counts))}
}

// fleetOf learns from monthly counts, of which the last twelve set the machines' levels.
func fleetOf(counts ...float64) *fleet {
	n := len(counts)
	f := &fleet{unit: 1, seen: months(-n, n)}
	f.weigh(counts, slices.Repeat([]float64{stat.Mean(counts, nil)}, n), -1)
	return f
}

func meansAhead(f *fleet, n int) (means []float64) {
	for _, draws := range f.drawAhead(months(0, n), 4000, seeded()) {
		means = append(means, stat.Mean(draws, nil))
	}
	return means
}

// By hand: 1,000 failures a slice and then 3,000 are 0.5 and 1.5 of their average.
func TestTheFleetFollowsAStepInItsRate(t *testing.T) {
	f := fleetOf(append(slices.Repeat([]float64{1000}, 6), slices.Repeat([]float64{3000}, 6)...)...)
	past := f.pastOver(-1, 12)
	near(t, "the first slice", past[0], 0.5, 0.01)
	near(t, "the last slice", past[11], 1.5, 0.01)
	near(t, "the future", meansAhead(f, 1)[0], 1.5, 0.1)
	far := f.drawAhead([]span{{0, 20}}, 4000, seeded())[0]
	near(t, "the ceiling of a far future", floats.Max(far), mostFactor*1.5, 0.02)
}

// By hand: the counts follow 1 + 0.4·sin, so the months ahead do too, and the best is 0.6/1.4 of the worst.
func TestSeasonsAreLearntFromTwoYearsAndNotFromOne(t *testing.T) {
	season := func(month int) float64 { return 1 + 0.4*math.Sin(math.Pi*float64(month)/6) }
	var counts []float64
	for month := range 24 {
		counts = append(counts, math.Round(200*season(month)))
	}
	f := fleetOf(counts...)
	for month, got := range meansAhead(f, 12) {
		near(t, "a month ahead", got, season(month), 0.07)
	}
	near(t, "the swing", f.season(), 1.4/0.6, 0.05)
	near(t, "the swing from a year and a half", fleetOf(counts[6:]...).season(), 0, 0)
}

func TestASteadyFleetGetsNoSeasonsAndANarrowFactor(t *testing.T) {
	rng := seeded()
	counts := make([]float64, 36)
	for month := range counts {
		counts[month] = poisson(rng, 100)
	}
	f := fleetOf(counts...)
	near(t, "the swing", f.season(), 0, 0)
	for _, draws := range f.drawAhead(months(0, 6), 4000, rng) {
		// Chance alone scatters a month's count by a tenth.
		if mean, deviation := stat.MeanStdDev(draws, nil); math.Abs(mean-1) > 0.02 || deviation > 0.04 {
			t.Errorf("the factor is %v ± %v", mean, deviation)
		}
	}
}

// By hand: the months average 100. Their logarithms scatter by 0.48, between the sizes that the candidates have.
func TestGoodAndBadMonthsGiveThePlainAverage(t *testing.T) {
	f := fleetOf(55, 145, 145, 55, 145, 55, 55, 145, 55, 145, 145, 55)
	near(t, "the year ahead", stat.Mean(meansAhead(f, 12), nil), 1, 0.02)
}

func TestFailuresInPairsTellTheFleetNoMoreThanSingleOnes(t *testing.T) {
	counts, expected := pooled([]exposure.Slices{slicesOf(2, 4, 12)}, []float64{2})
	if !slices.Equal(counts, []float64{1, 2, 6}) || !floats.EqualApprox(expected, []float64{3, 3, 3}, 1e-12) {
		t.Errorf("got %v against %v", counts, expected)
	}
}

func TestALongRecordIsCutIntoMonthsAndOlderSlices(t *testing.T) {
	for years, want := range map[float64]int{1.5: 18, 3.05: 37, 3.2: 38, 40: 42} {
		edges := monthlyEdges(Problem{Earliest: -12 * years, Year: 12})
		if len(edges)-1 != want || edges[0] != -12*years || edges[want] != 0 || !slices.IsSorted(edges) {
			t.Errorf("%v years are cut at %v", years, edges)
		}
	}
}

package stattest

import (
	"math"
	"math/rand/v2"
	"testing"
)

// minutes are exponential times with the given mean in hours, read from a clock that shows minutes.
func minutes(rng *rand.Rand, n int, mean float64) []float64 {
	times := make([]float64, n)
	for i := range times {
		times[i] = math.Round(rng.ExpFloat64()*mean*60) / 60
	}
	return times
}

// fleetTimes gives each machine 500 times.
func fleetTimes(machines int, mean float64) [][]float64 {
	rng, times := rand.New(rand.NewPCG(1, uint64(mean))), make([][]float64, machines)
	for i := range times {
		times[i] = minutes(rng, 500, mean)
	}
	return times
}

// BenchmarkFleet runs the deciding tests on a million values: 1,000 machines in 10 groups.
func BenchmarkFleet(b *testing.B) {
	upTimes, downTimes := fleetTimes(1000, 40), fleetTimes(1000, 2)
	ran := func(_ Result, err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	b.ReportAllocs()
	for b.Loop() {
		var ups, downs []*Sample
		for i := range upTimes {
			up, down := NewSample(upTimes[i], []float64{3}), NewSample(downTimes[i], nil)
			ups, downs = append(ups, up), append(downs, down)
			for _, s := range []*Sample{up, down} {
				ran(SpearmanTrend(s, Options{}))
				ran(Spearman(Successive(s), Options{}))
				ran(ChiSquareWithoutReplacement(s, Options{}))
			}
			ran(Spearman(NewPairs(up, down.Slice(1, down.Len())), Options{}))
		}
		for from := 0; from < len(ups); from += 100 {
			ran(KruskalWallis(ups[from:from+100], Options{}))
			ran(KruskalWallis(downs[from:from+100], Options{}))
		}
	}
}

func BenchmarkOddMachines(b *testing.B) {
	var samples []*Sample
	for _, times := range append(fleetTimes(700, 40), fleetTimes(300, 20)...) {
		samples = append(samples, NewSample(times, nil))
	}
	for b.Loop() {
		OddMachines(samples, 0.05)
	}
}

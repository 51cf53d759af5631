package wear

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

var full = flag.Bool("full", false, "run the simulations at the size quoted in docs/methods/ropes.md")

// trials is the number of ropes in each case of a simulation.
func trials(quick int) int {
	if *full {
		return 200
	}
	return quick
}

// tally counts where true values fell against their bands.
type tally struct{ below, inside, above int }

func (t *tally) add(value, lower, upper float64) {
	switch {
	case value < lower:
		t.below++
	case value > upper:
		t.above++
	default:
		t.inside++
	}
}

func (t tally) percent(n int) float64 { return 100 * float64(n) / float64(t.below+t.inside+t.above) }

func (t tally) String() string {
	return fmt.Sprintf("%4.1f (%4.1f above)", t.percent(t.inside), t.percent(t.above))
}

// eachCase runs every truth with every kind of scatter, each on a stream of its own.
func eachCase(sizes []int, run func(name string, n int, rope func() Record)) {
	for k, kind := range scatterKinds {
		for s, truth := range truths {
			for _, n := range sizes {
				rng := rand.New(rand.NewPCG(uint64(100*k+s+7), uint64(n)))
				run(fmt.Sprintf("%-15s %-11s %3d", kind.name, truth.name, n), n,
					func() Record { return simulateRope(rng, truth, kind, n) })
			}
		}
	}
}

// forecastAsAStudyWould chooses the curve from the record alone. It gives nil where a study gives no forecast.
// The limit is the discard count, which is infinite for wear-trend.
func forecastAsAStudyWould(r Record, limit float64) (f *Forecast, pessimistic bool) {
	if r.Check() != nil || r.Stalled() {
		return nil, false
	}
	trend := Compare(r, Methods()).Trend
	if trend == nil {
		return nil, false
	}
	surge := FindSurge(r)
	pessimistic = surge != nil || r.Len() < MinTrusted || !trend.Fit.Checks().Pass(0.05)
	return NewForecast(r, trend.Fit, DefaultFutures, surge, r.Breaks[r.Len()-1]/limit), pessimistic
}

func TestBandCoversRopesCutOffAtHalfLife(t *testing.T) {
	sizes := []int{8, 20, 100}
	if *full {
		sizes = []int{4, 8, 20, 100}
	}
	var all [3]tally
	eachCase(sizes, func(name string, n int, rope func() Record) {
		var here [3]tally
		var widths []float64
		for range trials(5) {
			r := rope()
			f, _ := forecastAsAStudyWould(r.slice(0, n), math.Inf(1))
			if f == nil {
				continue
			}
			var lower, upper float64
			for h, i := range []int{n, n*3/2 - 1, 2*n - 1} {
				lower, upper = f.Band(r.Cycles[i], 0.9)
				here[h].add(r.Breaks[i], lower, upper)
				all[h].add(r.Breaks[i], lower, upper)
			}
			widths = append(widths, upper/lower)
		}
		if !*full {
			return
		}
		slices.Sort(widths)
		t.Logf("%s  next %v  three quarters %v  end %v  upper/lower %.1f", name, here[0], here[1], here[2],
			quantile(widths, 0.5))
		if end := here[2]; end.percent(end.inside) < 75 {
			t.Errorf("%s: the 90%% band covers %v at the end of life", name, end)
		}
	})
	t.Logf("all  next %v  three quarters %v  end %v", all[0], all[1], all[2])
	for _, a := range all {
		if covered := a.percent(a.inside); covered < 87 || covered > 97 || a.percent(a.above) > 7.5 {
			t.Errorf("the 90%% band covers %v", a)
		}
	}
}

// No band can foresee a change that the record does not yet show. This keeps the docs' figure for it true.
func TestBandMissesAKneeAfterTheLastInspection(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 0))
	var end tally
	for range trials(10) {
		r := simulateRope(rng, knee(0.6, 4), scatterKinds[0], 20)
		f, _ := forecastAsAStudyWould(r.slice(0, 20), math.Inf(1))
		v, breaks := r.Last()
		lower, upper := f.Band(v, 0.9)
		end.add(breaks, lower, upper)
	}
	t.Logf("rate times 4 from 60%% of life: end %v", end)
	if end.percent(end.inside) > 70 {
		t.Error("the band is wide enough to hold anything")
	}
}

// The advice is right if, of ropes run on to the advised cycles, no more than the stated share reach their discard count first.
func TestAdviceKeepsItsRisk(t *testing.T) {
	discard := Discard{Mean: breaksAtLife, SD: 0.15 * breaksAtLife, Min: 0, Max: math.Inf(1)}
	levels := []float64{0.99, 0.9}
	var risks, lifeUsed [2]float64
	var ropes float64
	eachCase([]int{8, 20}, func(name string, n int, rope func() Record) {
		var here [2]float64
		var count float64
		for range trials(10) / 5 { // an average of chances needs fewer ropes than a count does
			r := rope()
			f, pessimistic := forecastAsAStudyWould(r.slice(0, n), breaksAtLife)
			if f == nil {
				continue
			}
			o := Outlook{Forecast: f, Discard: discard, Confidence: 0.9, Pessimistic: pessimistic}
			for k, level := range levels {
				v, _ := o.FallsTo(o.Advised, level)
				// Beyond its last inspection a rope goes on at its last half's rate.
				last, breaks := r.Last()
				risk := 1 - discard.Survival(r.CountAt(v)+max(v-last, 0)*(breaks-r.Breaks[n-1])/(life/2))
				here[k], risks[k], lifeUsed[k] = here[k]+risk, risks[k]+risk, lifeUsed[k]+v/life
			}
			count, ropes = count+1, ropes+1
		}
		if *full {
			t.Logf("%s  risk %.2f%% and %.1f%%", name, 100*here[0]/count, 100*here[1]/count)
		}
	})
	for k, level := range levels {
		t.Logf("advice at %g: risk %.2f%%, at %.0f%% of life", level, 100*risks[k]/ropes, 100*lifeUsed[k]/ropes)
		if risks[k]/ropes > 1-level || lifeUsed[k]/ropes < 0.55 {
			t.Errorf("the advice at %g is too bold or of no use", level)
		}
	}
}

func TestSurgeIsRareOnSteadyRopesAndUsualAfterAKnee(t *testing.T) {
	var alarms, ropes float64
	eachCase([]int{8, 20}, func(_ string, n int, rope func() Record) {
		for range trials(2) {
			if ropes++; FindSurge(rope().slice(0, n)) != nil {
				alarms++
			}
		}
	})
	t.Logf("false alarms %.1f%%", 100*alarms/ropes)
	if alarms/ropes > 0.05 {
		t.Error("too many false alarms")
	}
	for _, kind := range scatterKinds {
		for _, factor := range []float64{2, 3, 5} {
			rng, found := rand.New(rand.NewPCG(3, uint64(factor))), 0
			for range trials(10) {
				if FindSurge(simulateRope(rng, knee(0.45, factor), kind, 20).slice(0, 20)) != nil {
					found++
				}
			}
			share := float64(found) / float64(trials(10))
			t.Logf("%-15s rate times %g for two of 20 inspections: %.0f%% flagged", kind.name, factor, 100*share)
			if factor == 5 && share < 0.8 {
				t.Error("a fivefold rate goes unflagged")
			}
		}
	}
}

func TestStandardErrorAllowsForAutocorrelation(t *testing.T) {
	for _, n := range []int{8, 20, 100} {
		rng := rand.New(rand.NewPCG(5, uint64(n)))
		var slope tally
		for range trials(200) {
			f := mustFit(t, Linear, simulateRope(rng, truths[0], scatterKinds[0], n).slice(0, n))
			reach := 1.645 * f.StandardErrors()[0]
			slope.add(breaksAtLife/life, f.Parameters[0]-reach, f.Parameters[0]+reach)
		}
		t.Logf("%3d inspections: slope ± 1.645 standard errors covers %v", n, slope)
		if slope.percent(slope.inside) < 75 {
			t.Error("the standard error is too small")
		}
	}
}

package predict

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/exposure"
)

func TestDrawsAreAllottedInProportion(t *testing.T) {
	got := allot([]float64{math.Log(2.4), math.Inf(-1), math.Log(1.2), math.Log(4.4)}, 8)
	if want := []int{0, 0, 2, 2, 3, 3, 3, 3}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// By hand: two stops of 5 in each slice leave 90 of up time. From 1,250 on, the third slice has one stop and 45.
func TestARecordIsSlicedFromItsFreshStart(t *testing.T) {
	m := logged(evenly(24, lasting(5))...)
	m.Since = 1250
	records := sliceRecords(problemOf(m))
	dispersions := dispersionsOf(records)
	if got := records[0]; !slices.Equal(got.Counts[:4], []float64{0, 0, 1, 2}) ||
		!floats.EqualApprox(got.Exposure[:4], []float64{0, 0, 45, 90}, 1e-9) || dispersions[0] != 1 {
		t.Errorf("got %v, with a dispersion of %v", got, dispersions[0])
	}
}

func TestASliceWithAFailureHasSomeUpTime(t *testing.T) {
	records := sliceRecords(problemOf(logged(stop{start: 1100, down: 200})))
	if got := records[0].Exposure[:4]; !floats.EqualApprox(got, []float64{100, 1, 0, 100}, 1e-9) {
		t.Errorf("got %v", got)
	}
}

// By hand: up times of 8 and repairs of 2 make 60 failures in 600, with 120 of down time that costs 1,200.
func TestASteadyFleetGoesOnAsItWas(t *testing.T) {
	p := problemOf(slices.Repeat([]Machine{logged(evenly(120, lasting(2))...)}, 10)...)
	p.Draws = 4000
	o := Learn(p).Simulate(0)[0]
	near(t, "failures", stat.Mean(o.Failures, nil), 60, 0.015)
	near(t, "down time", stat.Mean(o.Down, nil), 120, 0.015)
	near(t, "cost", stat.Mean(o.Cost, nil), 1200, 0.015)
}

// known is a model in which nothing is in doubt: a rate of 0.125 × 2, and repairs of 2.
func known(t *testing.T, dispersion float64, p Problem) *Model {
	t.Helper()
	m := Learn(p)
	m.factors = slices.Repeat([][]float64{slices.Repeat([]float64{2}, manyDraws)}, len(p.Ends))
	m.trends[0] = ownTrend{weight: 1, level: math.Log(0.125), information: math.Inf(1), most: 1}
	m.levels.machines[0].dispersion = dispersion
	return m
}

// By hand: 600 holds 100 cycles of 4 + 2, and the dispersion is the count's variance over its mean.
func TestBurstsWidenTheCountByTheDispersion(t *testing.T) {
	for _, dispersion := range []float64{1, 3} {
		wantMoments(t, "failures", known(t, dispersion, problemOf(logged(evenly(1, lasting(2))...))).Simulate(0)[0].Failures, 100, 100*dispersion)
	}
}

// By hand: a repair that has lasted 100 goes on for an exponential time with that mean. It takes
// 100·(1 − exp(−0.5)) of the next 50, and exp(−0.5) as much of the 50 after.
func TestARepairUnderWayComesFirstAndRunsOn(t *testing.T) {
	machine := logged()
	machine.UnderWay = 100
	machine.Coming = []float64{50, 50}
	p := problemOf(machine)
	p.Ends = []float64{to + 50, to + 100}
	o := known(t, 1, p).Simulate(0)
	first := 100 * (1 - math.Exp(-0.5))
	near(t, "the most down time", floats.Max(o[0].Down), 50, 0)
	near(t, "the first period", stat.Mean(o[0].Down, nil), first, 0.01)
	near(t, "its failures", stat.Mean(o[0].Failures, nil), (50-first)/4, 0.03)
	near(t, "the second period", stat.Mean(o[1].Down, nil), first*math.Exp(-0.5), 0.02)
}

func TestAPeriodsDrawsDoNotDependOnLaterPeriods(t *testing.T) {
	p := problemOf(logged(evenly(120, squares)[:60]...), logged(evenly(40, squares)...))
	p.Draws = 200
	alone := Learn(p).Simulate(1)[0]
	p.Ends = append(p.Ends, to+900)
	p.Machines[1].Coming = []float64{600, 300}
	first := Learn(p).Simulate(1)[0]
	if !slices.Equal(alone.Failures, first.Failures) || !floats.EqualApprox(alone.Down, first.Down, 1e-6) {
		t.Errorf("got %v, and then %v", alone.Down[:5], first.Down[:5])
	}
}

func TestPoissonCountsHaveTheirMeanAsTheirVariance(t *testing.T) {
	rng := seeded()
	for _, mean := range []float64{0.3, 3, 39, 41} {
		wantMoments(t, "a count", drawMany(func(int) float64 { return poisson(rng, mean) }), mean, mean)
	}
}

func TestAFleetsSwingsAreNotItsMachinesBursts(t *testing.T) {
	swinging := slicesOf(10, 40, 10, 40, 10, 40, 10, 40, 10, 40, 10, 40)
	together := dispersionsOf(slices.Repeat([]exposure.Slices{swinging}, 5))
	// By hand: alone, each pair misses its mean by 15, where chance has a variance of 12.5. That is 18 on 22/3
	// degrees of freedom, and the wide slices add 0 on 10/3.
	alone := dispersionsOf([]exposure.Slices{swinging})
	near(t, "the dispersion in a fleet", together[0], 1, 1e-9)
	near(t, "that of a lone machine", alone[0], 18*22/32.0, 1e-9)
}

// By hand: alone, each pair misses its mean by 5, where chance has a variance of 12.5. That is 2 on 22/3 degrees of
// freedom, and the wide slices add 0 on 10/3. So the ratio is 1.375, with a standard error of 0.43.
func TestScatterWithinChanceIsNoBursts(t *testing.T) {
	slight := slicesOf(20, 30, 20, 30, 20, 30, 20, 30, 20, 30, 20, 30)
	near(t, "the dispersion", dispersionsOf([]exposure.Slices{slight})[0], 1, 0)
}

// By hand: each steady machine has 100 failures in the record, and so 50 in the half as long that follows.
func TestOneMachinesWearIsNotLentToTheOthers(t *testing.T) {
	steady := logged(evenly(100, lasting(0))...)
	wearing := failingAt(seeded(), func(t float64) float64 { return 500 * t })
	p := problemOf(append(slices.Repeat([]Machine{steady}, 7), wearing)...)
	p.Draws = 2000
	m := Learn(p)
	near(t, "a steady machine's failures", stat.Mean(m.Simulate(0)[0].Failures, nil), 50, 0.07)
	near(t, "the fleet's factor", stat.Mean(m.factors[0], nil), 1, 0.02)
}

func TestAChangeInHalfTheFleetIsNoException(t *testing.T) {
	steady := slicesOf(slices.Repeat([]float64{20}, 12)...)
	stepped := slicesOf(10, 10, 10, 10, 10, 10, 30, 30, 30, 30, 30, 30)
	ones := []float64{1, 1, 1, 1}
	if got := withoutLoners([]exposure.Slices{steady, steady, stepped, stepped}, ones); !slices.Equal(got, ones) {
		t.Errorf("got %v", got)
	}
}

func TestAnEnormousStopIsAOneOff(t *testing.T) {
	sound := logged(evenly(40, lasting(2))...)
	for name, c := range map[string]struct {
		others []Machine
		want   bool
	}{
		"a hundred times the next": {[]Machine{logged(stop{start: 1100, down: 200})}, true},
		"two such stops":           {[]Machine{logged(stop{start: 1100, down: 200}), logged(stop{start: 1100, down: 300})}, true},
		"under a week":             {[]Machine{logged(stop{start: 1100, down: 160})}, false},
		"the end of a long tail":   {[]Machine{logged(stop{start: 1100, down: 200}, stop{start: 1500, down: 30})}, false},
		"half the record":          {[]Machine{logged(stop{start: 1100, down: 700}, stop{start: 1900, down: 100})}, true},
	} {
		p := problemOf(append([]Machine{sound}, c.others...)...)
		p.Draws = 2000
		m := Learn(p)
		if m.HasOneOff(1) != c.want || m.HasOneOff(0) {
			t.Errorf("%s: a one-off is from %v", name, m.repairs.oneOff)
		}
		// By hand: the sound machine has 40 of down time in 600.
		if down := stat.Mean(m.Simulate(0)[0].Down, nil); c.want && name != "half the record" && down > 50 {
			t.Errorf("%s: the sound machine is to be down for %v", name, down)
		}
	}
}

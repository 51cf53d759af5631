package main

import (
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/result"
	"headframe/specs/dataset"
)

// TestQuickCalibration measures every figure for 20 exponential times. It has few runs, so it
// catches only gross faults: at the fewest, a 90% interval that covers under 60% of the time.
func TestQuickCalibration(t *testing.T) {
	const runs, fewestRuns = 300, 24
	for _, p := range parts {
		for _, table := range p.tables(1) {
			table.populations = []population{exponential}
			table.sizes = []int{20}
			table.slow = min(table.slow*table.slow, runs/fewestRuns)
			table.experiments = slices.DeleteFunc(table.experiments, func(e experiment) bool {
				// The power of findings and the known miss have tests of their own.
				isPower := p.name == "fleets" && e.rows[0].want == anyRate
				return isPower || strings.HasPrefix(e.rows[0].name, halfYear.name)
			})
			t.Run(table.title, func(t *testing.T) {
				t.Parallel()
				tallies := table.measure(settings{runs: runs, jobs: 1, seed: 1})
				for i, r := range table.rows() {
					sum := *tallies[cell{row: i, size: 20}]
					// The exponential has no shape to bound.
					wantAnswers := !strings.HasPrefix(r.name, "shape")
					if math.IsNaN(sum.rate()) == wantAnswers || wantAnswers && !r.want.allows(sum) {
						t.Errorf("%s: %+v, want %v", r.name, sum, r.want)
					}
				}
			})
		}
	}
}

// The forecast cannot learn a season that it has not seen, and docs/calibration.md says what that costs: from half a year's
// log, the range of the fleet's failures holds 54 to 71% of the time. If this fails, that page is out of date.
func TestTheForecastFallsShortOfSeasonsThatItHasNotSeen(t *testing.T) {
	t.Parallel()
	const fleetFailures = 2
	table := table{experiments: []experiment{forecastOf(halfYear)}, populations: []population{exponential}, sizes: []int{30}}
	sum := *table.measure(settings{runs: 60, jobs: 1, seed: 1})[cell{row: fleetFailures, size: 30}]
	if countCoverage.allows(sum) || !(band{0.54, 0.71}).allows(sum) {
		t.Errorf("%s: %+v", table.rows()[fleetFailures].name, sum)
	}
}

// allows reports whether a true rate within the band gives such a tally once in a thousand times or more.
// The machines of one simulated fleet hit and miss together, so they count as one trial.
func (b band) allows(sum tally) bool {
	const rare = 0.001
	trials := float64(min(sum.runs, sum.answers))
	hits := math.Round(sum.rate() * trials)
	tooFew := sum.rate() < b.low && distuv.Binomial{N: trials, P: b.low}.CDF(hits) < rare
	tooMany := sum.rate() > b.high && distuv.Binomial{N: trials, P: b.high}.Survival(hits-1) < rare
	return !tooFew && !tooMany
}

// SciPy: binom.cdf([14, 15], 24, 0.87) is 0.00047 and 0.0022; binom.sf([35, 36], 300, 0.07) is 0.0012 and 0.0006.
func TestTheMarginFollowsFromTheRuns(t *testing.T) {
	for _, c := range []struct {
		want    band
		sum     tally
		allowed bool
	}{
		{coverage, tally{runs: 24, answers: 24, hits: 15}, true},
		{coverage, tally{runs: 24, answers: 24, hits: 14}, false},
		{coverage, tally{runs: 24, answers: 480, hits: 300}, true},
		{falseAlarms, tally{runs: 300, answers: 300, hits: 36}, true},
		{falseAlarms, tally{runs: 300, answers: 300, hits: 37}, false},
	} {
		if c.want.allows(c.sum) != c.allowed {
			t.Errorf("%v allows %+v: %t", c.want, c.sum, !c.allowed)
		}
	}
}

// A test that never rejects would pass for a discrete one above.
func TestEveryTestHasPower(t *testing.T) {
	gross := fault{trend: 30, odd: 4, link: 0.95}
	table := table{
		experiments: tester{}.distributionFree(gross),
		populations: []population{weibull(3)}, sizes: []int{60},
	}
	tallies := table.measure(settings{runs: 10, jobs: 1, seed: 1})
	for i, r := range table.rows() {
		if rate := tallies[cell{row: i, size: 60}].rate(); !(rate >= 0.8) {
			t.Errorf("%s finds a gross fault at a rate of %v", r.name, rate)
		}
	}
}

// From 30 failures a machine, docs/calibration.md has these found 99 times in 100, and a bad spell mistaken once.
func TestFindingsNameRealFaults(t *testing.T) {
	t.Parallel()
	table := fleetTables(1)[1]
	table.experiments = slices.DeleteFunc(table.experiments, func(e experiment) bool { return e.rows[0].want != anyRate })
	table.populations = []population{exponential}
	table.sizes = []int{30}
	tallies := table.measure(settings{runs: 6 * table.slow, jobs: 1, seed: 1})
	for i, r := range table.rows() {
		want := band{0.95, 1}
		if strings.HasPrefix(r.name, badSpell.name) {
			want = discreteAlarm
		}
		if sum := *tallies[cell{row: i, size: 30}]; !want.allows(sum) {
			t.Errorf("%s: %+v, want %v", r.name, sum, want)
		}
	}
}

func TestOutputIsTheSameOnAnyNumberOfCores(t *testing.T) {
	var one, four strings.Builder
	for jobs, out := range map[string]io.Writer{"1": &one, "4": &four} {
		if err := run([]string{"-part", "availability", "-runs", "3", "-jobs", jobs}, out); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(one.String(), four.String()); diff != "" || !strings.Contains(one.String(), "| MTBF |") {
		t.Errorf("got\n%s\nand a difference of\n%s", &one, diff)
	}
}

func TestBadFlags(t *testing.T) {
	for _, args := range [][]string{{"-part", "ropes"}, {"-runs", "0"}, {"tests"}, {"-write"}} {
		if err := run(args, io.Discard); err == nil {
			t.Errorf("%v was accepted", args)
		}
	}
}

func TestFormat(t *testing.T) {
	for rate, want := range map[float64]string{0.05: "5.0", 0.0702: "7.0", 0.071: "**7.1**", 0.02: "**2.0**"} {
		if got := falseAlarms.format(rate); got != want {
			t.Errorf("%v prints as %s, want %s", rate, got, want)
		}
	}
	if got := falseAlarms.format(tally{runs: 10, answers: 4}.rate()); got != "–" {
		t.Errorf("a rate of few answers prints as %s", got)
	}
}

func TestLoggedByHand(t *testing.T) {
	want := dataset.Machine{To: 10, Failures: 2, UpTime: 6, DownTime: 4, Cycles: []dataset.Cycle{
		{Down: 1, End: 1, DownSeen: dataset.AgeUnknown},
		{Up: 2, Down: 2, Start: 3, End: 5, UpSeen: dataset.Complete, DownSeen: dataset.Complete, Failed: true},
		{Up: 4, Down: 1, Start: 9, End: 10, UpSeen: dataset.Complete, DownSeen: dataset.Censored, Failed: true},
	}}
	if diff := cmp.Diff(
		want,
		life{{-1, 1}, {3, 5}, {9, 12}, {14, 15}}.logged(10, dataset.AgeUnknown),
		cmpopts.IgnoreUnexported(want),
	); diff != "" {
		t.Error(diff)
	}
}

// In the steady state, a period has its length over the mean cycle in failures, whatever the shape.
func TestSteadyLifeHasTheTrueRate(t *testing.T) {
	s, failures := source{population: weibull(0.4), rng: rand.New(rand.NewPCG(1, 1))}, 0.0
	for _, l := range s.steadyFleet(4000, 5, meanRepair) {
		n, _ := l.between(0, 5)
		failures += n / 4000
	}
	if want := 5 * trueAvailability; math.Abs(failures-want) > 0.3 {
		t.Errorf("%v failures, want %v", failures, want)
	}
}

// Without the allowance for a bad spell, this meeting's idle action is called better four times in ten.
func TestTheWorstMachineIsNotSaidToImproveByItself(t *testing.T) {
	t.Parallel()
	early := meeting{machines: 30, looksAt: 3, done: 3}
	table := table{
		experiments: []experiment{early.verdicts(1, map[result.Verdict]band{result.ActionBetter: anyRate})},
		populations: []population{exponential}, sizes: []int{60},
	}
	if sum := *table.measure(settings{runs: 100, jobs: 1, seed: 1})[cell{size: 60}]; sum.rate() > 0.1 {
		t.Errorf("got %+v", sum)
	}
}

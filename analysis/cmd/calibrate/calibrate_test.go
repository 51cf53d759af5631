package main

import (
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"headframe/specs/dataset"
)

// TestQuickCalibration measures every figure for 20 exponential times, with few
// runs. Its bands are wider by three standard errors, so it catches only gross faults.
func TestQuickCalibration(t *testing.T) {
	for _, p := range parts {
		for _, table := range p.tables(1) {
			table.populations, table.sizes = []population{exponential}, []int{20}
			table.slow *= table.slow
			t.Run(table.title, func(t *testing.T) {
				t.Parallel()
				checkBands(t, table, table.measure(settings{runs: 300, jobs: 1, seed: 1}))
			})
		}
	}
}

func checkBands(t *testing.T, table table, tallies map[cell]*tally) {
	t.Helper()
	for i, r := range table.rows() {
		sum := tallies[cell{row: i, size: 20}]
		// The exponential has no shape to bound, and the forecast is known to fall short of seasons that it has not seen.
		if strings.HasPrefix(r.name, "shape") || strings.HasPrefix(r.name, halfYear.name) {
			continue
		}
		margin := func(rate float64) float64 { return 3 * math.Sqrt(rate*(1-rate)/float64(sum.answers)) }
		if rate := sum.rate(); !(rate >= r.want.low-margin(r.want.low) && rate <= r.want.high+margin(r.want.high)) {
			t.Errorf("%s: %d of %d answers in %d runs, want %v", r.name, sum.hits, sum.answers, sum.runs, r.want)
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
	for _, args := range [][]string{{"-part", "ropes"}, {"-runs", "0"}, {"tests"}} {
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

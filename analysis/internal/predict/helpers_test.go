package predict

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/exposure"
	"headframe/specs/dataset"
)

// The records run for 12 slices of 100, and do not start at 0, so that a forgotten origin shows.
const from, to = 1000.0, 2200.0

const manyDraws = 40000

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func near(t *testing.T, what string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)+1e-12) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

func drawMany(draw func(i int) float64) []float64 {
	values := make([]float64, manyDraws)
	for i := range values {
		values[i] = draw(i)
	}
	return values
}

// wantMoments allows the mean and the variance of some draws four standard errors each.
func wantMoments(t *testing.T, what string, draws []float64, mean, variance float64) {
	t.Helper()
	n := float64(len(draws))
	gotMean, gotVariance := stat.MeanVariance(draws, nil)
	near(t, what+": the mean", gotMean, mean, 4*math.Sqrt(variance/n)/math.Abs(mean))
	near(t, what+": the variance", gotVariance, variance, min(4*math.Sqrt((stat.ExKurtosis(draws, nil)+2)/n), 0.2))
}

type stop struct{ start, down, cost float64 }

// logged is a machine with these stops, in order. One that runs past the end is still under way.
func logged(stops ...stop) Machine {
	m := &dataset.Machine{From: from, To: to}
	now := from
	for _, s := range stops {
		c := dataset.Cycle{
			Up: s.start - now, Down: s.down, Start: s.start, End: s.start + s.down, Cost: s.cost,
			Failed: true, UpSeen: dataset.Complete, DownSeen: dataset.Complete,
		}
		m.Cycles = append(m.Cycles, c)
		now = c.End
	}
	if now < to {
		m.Cycles = append(m.Cycles, dataset.Cycle{Up: to - now, Start: to, End: to, UpSeen: dataset.Censored})
	}
	r := exposure.NewRecord(m, from, to, 0)
	return Machine{Record: r, Long: r, Since: from, Coming: []float64{600}}
}

// evenly spreads n stops over the record. Each costs ten times its length.
func evenly(n int, down func(i int) float64) []stop {
	stops := make([]stop, n)
	for i := range stops {
		stops[i] = stop{from + (float64(i)+0.25)*(to-from)/float64(n), down(i), 10 * down(i)}
	}
	return stops
}

func lasting(down float64) func(int) float64 { return func(int) float64 { return down } }

// failingAt draws a machine whose repairs take no time. Its rate is in failures a record, at a share of the record.
func failingAt(rng *rand.Rand, rate func(t float64) float64) Machine {
	const steps = 120
	var stops []stop
	for step := range steps {
		n := poisson(rng, rate((float64(step)+0.5)/steps)/steps)
		for i := range int(n) {
			stops = append(stops, stop{start: from + (float64(step)+(float64(i)+0.5)/n)*(to-from)/steps})
		}
	}
	return logged(stops...)
}

func problemOf(machines ...Machine) Problem {
	inTurn := func(n int, work func(int)) {
		for i := range n {
			work(i)
		}
	}
	return Problem{
		Machines: machines, Earliest: from, From: from, To: to, Ends: []float64{to + 600},
		Year: 8760, Costs: true, Draws: manyDraws, Seed: 1, Parallel: inTurn,
	}
}

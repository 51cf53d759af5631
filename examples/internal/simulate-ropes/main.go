// Command simulate-ropes writes the made-up inspections of examples/shaft-ropes.yaml:
//
//	go run ./examples/internal/simulate-ropes > examples/data/shaft-ropes-simulated.csv
package main

import (
	"encoding/csv"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"strconv"
	"time"

	"gonum.org/v1/gonum/stat/distuv"
)

const (
	seed = 1
	// Ropes are inspected every four weeks.
	intervalDays = 28
	// Wires break at random, at a rate that wanders about the curve's with this
	// standard deviation of its logarithm and this correlation between intervals.
	wanderSD, wanderCorrelation = 0.15, 0.6
	// nominalBreaks is the count at a rope's nominal life.
	nominalBreaks = 400
)

// hoist is a set of ropes that were put on together and so share their cycles.
type hoist struct {
	installed    string
	cyclesPerDay float64
	inspections  int
	discarded    bool
	ropes        []rope
}

// rope has nominalBreaks·(cycles/life)^exponent breaks on average. From the
// inspection surgeFrom on, if that is set, its wires break four times as fast.
type rope struct {
	name           string
	life, exponent float64
	surgeFrom      int
}

var shaft = []hoist{
	{installed: "2021-06-07", cyclesPerDay: 420, inspections: 34, discarded: true, ropes: []rope{
		{name: "Skip 1 (2021)", life: 380e3, exponent: 2.1},
		{name: "Skip 2 (2021)", life: 410e3, exponent: 1.8},
		{name: "Skip 3 (2021)", life: 395e3, exponent: 2.3},
		{name: "Skip 4 (2021)", life: 430e3, exponent: 2.0},
	}},
	{installed: "2021-08-02", cyclesPerDay: 190, inspections: 57, discarded: true, ropes: []rope{
		{name: "Cage 1 (2021)", life: 295e3, exponent: 1.3},
		{name: "Cage 2 (2021)", life: 315e3, exponent: 1.1},
	}},
	{installed: "2024-07-01", cyclesPerDay: 430, inspections: 26, ropes: []rope{
		{name: "Skip 1", life: 450e3, exponent: 2.0},
		{name: "Skip 2", life: 375e3, exponent: 2.2},
		{name: "Skip 3", life: 480e3, exponent: 1.9, surgeFrom: 25},
		{name: "Skip 4", life: 520e3, exponent: 1.6},
	}},
	{installed: "2026-04-06", cyclesPerDay: 190, inspections: 3, ropes: []rope{
		{name: "Cage 1", life: 300e3, exponent: 1.3},
		{name: "Cage 2", life: 310e3, exponent: 1.2},
	}},
}

func main() {
	if err := write(os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func write(w io.Writer) error {
	rng := rand.New(rand.NewPCG(seed, 0))
	rows := [][]string{{"rope", "date", "cycles", "breaks", "discarded"}}
	for _, h := range shaft {
		installed, err := time.Parse(time.DateOnly, h.installed)
		if err != nil {
			return err
		}
		cycles := h.cycles(rng)
		for _, r := range h.ropes {
			for i, count := range r.breaks(rng, cycles) {
				date, discarded := installed.AddDate(0, 0, (i+1)*intervalDays), ""
				if h.discarded && i == len(cycles)-1 {
					discarded = "yes"
				}
				rows = append(rows, []string{r.name, date.Format(time.DateOnly), whole(cycles[i]), whole(count), discarded})
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// cycles gives the counter at each inspection; the work done varies by a tenth either way.
func (h hoist) cycles(rng *rand.Rand) []float64 {
	cycles, total := make([]float64, h.inspections), 0.0
	for i := range cycles {
		total += math.Round(h.cyclesPerDay * intervalDays * (0.9 + 0.2*rng.Float64()))
		cycles[i] = total
	}
	return cycles
}

func (r rope) breaks(rng *rand.Rand, cycles []float64) []float64 {
	counts := make([]float64, len(cycles))
	count, meanBefore, wander := 0.0, 0.0, rng.NormFloat64()
	for i, v := range cycles {
		mean := nominalBreaks * math.Pow(v/r.life, r.exponent)
		wander = wanderCorrelation*wander + math.Sqrt(1-wanderCorrelation*wanderCorrelation)*rng.NormFloat64()
		expected := (mean - meanBefore) * math.Exp(wanderSD*wander)
		if r.surgeFrom > 0 && i+1 >= r.surgeFrom {
			expected *= 4
		}
		count += distuv.Poisson{Lambda: expected, Src: rng}.Rand()
		counts[i], meanBefore = count, mean
	}
	return counts
}

func whole(x float64) string { return strconv.FormatFloat(x, 'f', 0, 64) }

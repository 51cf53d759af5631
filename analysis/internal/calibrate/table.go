package main

import (
	"fmt"
	"hash/fnv"
	"io"
	"math"
	"math/rand/v2"
	"strings"

	"golang.org/x/sync/errgroup"
)

// The levels at which everything is measured: headframe's defaults.
const (
	alpha      = 0.05
	confidence = 0.90
)

type settings struct {
	runs, jobs int
	seed       uint64
}

// An outcome is that of one simulated sample. A hit is an alarm, or an interval that covers.
type outcome uint8

const (
	noAnswer outcome = iota
	miss
	hit
)

func hitIf(condition bool) outcome {
	if condition {
		return hit
	}
	return miss
}

func covers(lower, upper, truth float64) outcome { return hitIf(lower <= truth && truth <= upper) }

// A band is the range in which a rate should lie.
type band struct{ low, high float64 }

var (
	anyRate       = band{0, 1}
	falseAlarms   = band{0.03, 0.07}
	discreteAlarm = band{0, 0.07}
	coverage      = band{0.87, 0.93}
	// A count is whole, so its interval may hold more than it must.
	countCoverage = band{0.87, 1}
)

// A row is one method. Its trial simulates a sample and applies the method.
type row struct {
	name  string
	want  band
	trial func(source) outcome
}

// A table has a rate for each row, population and size.
type table struct {
	title       string
	rows        []row
	populations []population
	sizes       []int
	// slow divides the number of runs, for methods that take long.
	slow int
}

var usualSizes = []int{8, 20, 100}

// A cell is the place of one rate in a table.
type cell struct{ row, population, size int }

type tally struct{ runs, answers, hits int }

// rate is the share of hits among the answers, or NaN if most samples had none.
func (t tally) rate() float64 {
	if 2*t.answers < t.runs {
		return math.NaN()
	}
	return float64(t.hits) / float64(t.answers)
}

func (t table) runs(s settings) int { return max(s.runs/max(t.slow, 1), 1) }

// measure seeds each cell from its own names, so that no figure depends on the others or on the cores.
func (t table) measure(s settings) map[cell]tally {
	var group errgroup.Group
	group.SetLimit(s.jobs)
	running := map[cell]*tally{}
	for i, r := range t.rows {
		for j, p := range t.populations {
			for _, n := range t.sizes {
				sum := &tally{runs: t.runs(s)}
				running[cell{i, j, n}] = sum
				name := fnv.New64a()
				fmt.Fprint(name, t.title, r.name, p.name, n)
				from := source{population: p, n: n, rng: rand.New(rand.NewPCG(s.seed, name.Sum64()))}
				group.Go(func() error {
					sum.fill(r.trial, from)
					return nil
				})
			}
		}
	}
	_ = group.Wait() // no trial returns an error
	tallies := map[cell]tally{}
	for c, sum := range running {
		tallies[c] = *sum
	}
	return tallies
}

func (t *tally) fill(trial func(source) outcome, from source) {
	for range t.runs {
		switch trial(from) {
		case hit:
			t.hits++
			t.answers++
		case miss:
			t.answers++
		}
	}
}

func (t table) print(out io.Writer, tallies map[cell]tally) {
	var sizes, header []string
	for _, n := range t.sizes {
		sizes = append(sizes, fmt.Sprint(n))
	}
	for _, p := range t.populations {
		header = append(header, p.name)
	}
	fmt.Fprintf(out, "### %s\n\n", t.title)
	fmt.Fprintf(out, "Per cent of %d runs, for n = %s.\n\n", tallies[cell{size: t.sizes[0]}].runs, strings.Join(sizes, " / "))
	fmt.Fprintf(out, "| | %s |\n|---%s|\n", strings.Join(header, " | "), strings.Repeat("|---", len(header)))
	for i, r := range t.rows {
		fmt.Fprintf(out, "| %s |", r.name)
		for j := range t.populations {
			var rates []string
			for _, n := range t.sizes {
				rates = append(rates, r.want.format(tallies[cell{i, j, n}].rate()))
			}
			fmt.Fprintf(out, " %s |", strings.Join(rates, " / "))
		}
		fmt.Fprintln(out)
	}
	fmt.Fprintln(out)
}

// format makes a rate bold if, as printed, it lies outside the band.
func (b band) format(rate float64) string {
	switch rate = math.Round(1000*rate) / 1000; {
	case math.IsNaN(rate):
		return "–"
	case rate < b.low || rate > b.high:
		return fmt.Sprintf("**%.1f**", 100*rate)
	}
	return fmt.Sprintf("%.1f", 100*rate)
}

package main

import (
	"fmt"
	"hash/fnv"
	"io"
	"math"
	"math/rand/v2"
	"slices"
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

func rejects(p float64) outcome {
	if math.IsNaN(p) {
		return noAnswer
	}
	return hitIf(p < alpha)
}

func covers(lower, upper, truth float64) outcome {
	if math.IsNaN(lower) || math.IsNaN(upper) {
		return noAnswer
	}
	return hitIf(lower <= truth && truth <= upper)
}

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

// A row is one thing to measure.
type row struct {
	name string
	want band
}

// An experiment's trial simulates a sample, and gives an outcome for each row, or none at all.
// It may go through the rows several times, as for each machine of a fleet.
type experiment struct {
	rows  []row
	trial func(source) []outcome
}

func single(name string, want band, trial func(source) outcome) experiment {
	return experiment{[]row{{name, want}}, func(s source) []outcome { return []outcome{trial(s)} }}
}

// A table has a rate for each row, population and size.
type table struct {
	title       string
	experiments []experiment
	populations []population
	sizes       []int
	// slow divides the number of runs, for methods that take long.
	slow int
	// only names the rows to print. If it is empty, all are printed.
	only []string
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

func (t table) rows() []row {
	var rows []row
	for _, e := range t.experiments {
		rows = append(rows, e.rows...)
	}
	return rows
}

func (t table) prints(r row) bool { return len(t.only) == 0 || slices.Contains(t.only, r.name) }

// measure seeds each cell from its own names, so that no figure depends on the others or on the cores.
func (t table) measure(s settings) map[cell]*tally {
	var group errgroup.Group
	group.SetLimit(s.jobs)
	tallies, firstRow := map[cell]*tally{}, 0
	for _, e := range t.experiments {
		for j, p := range t.populations {
			for _, n := range t.sizes {
				sums := make([]tally, len(e.rows))
				for i := range sums {
					tallies[cell{firstRow + i, j, n}] = &sums[i]
				}
				name := fnv.New64a()
				fmt.Fprint(name, t.title, e.rows[0].name, p.name, n)
				from := source{population: p, n: n, rng: rand.New(rand.NewPCG(s.seed, name.Sum64()))}
				group.Go(func() error {
					e.repeat(t.runs(s), from, sums)
					return nil
				})
			}
		}
		firstRow += len(e.rows)
	}
	_ = group.Wait() // no trial returns an error
	return tallies
}

func (e experiment) repeat(runs int, from source, sums []tally) {
	for i := range sums {
		sums[i].runs = runs
	}
	for range runs {
		for i, o := range e.trial(from) {
			if o != noAnswer {
				sums[i%len(sums)].answers++
			}
			if o == hit {
				sums[i%len(sums)].hits++
			}
		}
	}
}

func (t table) print(out io.Writer, tallies map[cell]*tally) {
	var sizes, header []string
	for _, n := range t.sizes {
		sizes = append(sizes, fmt.Sprint(n))
	}
	for _, p := range t.populations {
		header = append(header, p.name)
	}
	fmt.Fprintf(out, "### %s\n\n", t.title)
	fmt.Fprintf(out, "Per cent of %d runs, for n = %s.\n\n", tallies[cell{size: t.sizes[0]}].runs,
		strings.Join(sizes, " / "))
	fmt.Fprintf(out, "| | %s |\n|---%s|\n", strings.Join(header, " | "), strings.Repeat("|---", len(header)))
	for i, r := range t.rows() {
		if !t.prints(r) {
			continue
		}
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

// Command simulate-trucks writes the made-up change-outs of examples/haul-trucks.yaml:
//
//	go run ./examples/internal/simulate-trucks > examples/data/haul-trucks-simulated.csv
package main

import (
	"encoding/csv"
	"fmt"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"time"

	"gonum.org/v1/gonum/stat/distuv"
)

const (
	seed   = 1
	trucks = 14
	// serviceWindow is how many hours before or after its due age a part may be changed.
	serviceWindow = 250
)

// The trucks work round the clock, and have done so for years when the log begins.
var (
	from = time.Date(2021, time.July, 1, 0, 0, 0, 0, time.UTC)
	to   = time.Date(2026, time.July, 1, 0, 0, 0, 0, time.UTC)
)

// component has a Weibull life in running hours. It is changed on plan at the age due, if that is set.
type component struct {
	name              string
	shape, scale, due float64
	// hours is the usual length of a planned change. One after a failure takes three times as long.
	hours float64
}

var components = []component{
	{name: "Engine", shape: 3.5, scale: 19000, due: 12000, hours: 40},
	{name: "Final drive", shape: 2.6, scale: 13000, hours: 16},
	{name: "Hoist pump", shape: 3.2, scale: 5500, due: 6000, hours: 5},
	{name: "Alternator", shape: 1, scale: 9000, due: 8000, hours: 2},
	{name: "Turbocharger", shape: 0.65, scale: 8000, hours: 4},
}

// change is the end of a fitted part's life, on the truck's hour meter.
type change struct {
	meter  float64
	failed bool
}

func (c component) fit(rng *rand.Rand, meter float64) change {
	life := distuv.Weibull{K: c.shape, Lambda: c.scale, Src: rng}.Rand()
	if due := c.due + serviceWindow*(2*rng.Float64()-1); c.due > 0 && due < life {
		return change{meter: meter + due}
	}
	return change{meter: meter + life, failed: true}
}

func main() {
	if err := write(os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func write(w io.Writer) error {
	rng := rand.New(rand.NewPCG(seed, 0))
	var rows [][]string
	for i := range trucks {
		rows = append(rows, history(rng, fmt.Sprintf("HT-%02d", i+1))...)
	}
	slices.SortStableFunc(rows, func(a, b []string) int { return strings.Compare(a[1], b[1]) })
	return csv.NewWriter(w).WriteAll(slices.Insert(rows, 0, []string{"Truck", "From", "To", "Component", "Work"}))
}

// history gives the rows of one truck, which was new two to six years before the log begins.
func history(rng *rand.Rand, truck string) (rows [][]string) {
	after := func(t time.Time, hours float64) time.Time { return t.Add(time.Duration(hours * float64(time.Hour))) }
	now, meter := after(from, -8760*(2+4*rng.Float64())), 0.0
	next := make([]change, len(components))
	for i, c := range components {
		next[i] = c.fit(rng, 0)
	}
	for {
		first := 0
		for i := range next {
			if next[i].meter < next[first].meter {
				first = i
			}
		}
		c, work := components[first], "Planned"
		hours := c.hours * math.Exp(0.3*rng.NormFloat64())
		if next[first].failed {
			work, hours = "Failure", 3*hours
		}
		start := after(now, next[first].meter-meter)
		if now, meter = after(start, hours), next[first].meter; now.After(to) {
			return rows
		}
		if start.After(from) {
			const layout = "2006-01-02 15:04"
			rows = append(rows, []string{truck, start.Format(layout), now.Format(layout), c.name, work})
		}
		next[first] = c.fit(rng, meter)
	}
}

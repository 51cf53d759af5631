// Command simulate-mine writes the made-up stoppage log of examples/open-pit.yaml:
//
//	go run ./examples/internal/simulate-mine > examples/data/open-pit-simulated.csv
//
// The year holds four things for an audit to find: a truck whose cooling keeps failing, a shovel that an
// overhaul cured, a drill that is wearing out, and a wet week that cut the trucks' tyres.
package main

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"time"
)

// A mode is one cause of failure. Times are in hours, and parts are the mean cost of a repair.
type mode struct {
	cause                  string
	between, repair, parts float64
}

type model struct {
	name, prefix string
	count        int
	modes        []mode
}

var models = []model{
	{"Haul truck", "T", 12, []mode{
		{"Sensor trip", 330, 0.3, 0}, {"Tyres", 1500, 5, 9000}, {"Cooling", 1700, 3.5, 1200},
		{"Electrical", 900, 2, 700}, {"Hydraulics", 1400, 4, 1800}, {"Engine", 5000, 20, 16000},
	}},
	{
		"Shovel",
		"SH",
		3,
		[]mode{
			{
				"Sensor trip",
				300,
				0.3,
				0,
			},
			{"Hydraulics", 450, 3, 3000},
			{"Bucket teeth", 500, 1.2, 1500},
			{"Electrical", 1200, 2, 900},
		},
	},
	{"Drill", "DR", 3, []mode{{"Sensor trip", 400, 0.3, 0}, {"Rotary head", 420, 4, 2200}, {"Compressor", 1000, 5, 2600}}},
}

// Days are counted from 1 January.
const (
	day, year                = 24, 365 * 24
	overhaulFrom, overhaulTo = 152 * day, 160 * day
	wetFrom, wetTo           = 313 * day, 320 * day
)

// factor is how many times as often as usual a machine fails in one way, at an hour of the year.
func factor(machine, cause string, t float64) float64 {
	switch {
	case machine == "T-07" && cause == "Cooling":
		return 22
	case machine == "SH-02" && cause == "Hydraulics" && t < overhaulFrom:
		return 8
	case machine == "DR-03" && cause == "Rotary head":
		return 1 + 9*((t/year)*(t/year))
	case cause == "Tyres" && wetFrom <= t && t < wetTo:
		return 22
	}
	return 1
}

type stoppage struct {
	machine, model, category, cause, waited string
	from, to, cost                          float64
}

// live goes through a machine's year in steps of six minutes.
func live(machine string, m model, rng *rand.Rand) []stoppage {
	const step, serviceEvery, serviceTakes = 0.1, 500, 10
	var stops []stoppage
	service, overhauled := serviceEvery*rng.Float64(), machine != "SH-02"
	for t := 0.0; t < year; t += step {
		s := stoppage{machine: machine, model: m.name, from: t, category: "Planned"}
		switch {
		case !overhauled && t >= overhaulFrom:
			s.cause, s.to, overhauled = "Overhaul", overhaulTo, true
		case t >= service:
			s.cause, s.to, service = "Service", t+serviceTakes, t+serviceEvery
		case rng.Float64() < step/600:
			s.category, s.cause, s.to = "Standby", "No operator", t+12
		default:
			s = failure(s, m, step, rng)
		}
		if s.to > t {
			stops, t = append(stops, s), s.to
		}
	}
	return stops
}

func failure(s stoppage, m model, step float64, rng *rand.Rand) stoppage {
	const sigma, partsWait = 0.7, 0.12
	scatter := func() float64 { return math.Exp(sigma*rng.NormFloat64() - sigma*sigma/2) }
	for _, mode := range m.modes {
		if rng.Float64() >= step*factor(s.machine, mode.cause, s.from)/mode.between {
			continue
		}
		size := scatter()
		s.category, s.cause, s.waited = "Breakdown", mode.cause, "Nothing"
		s.to, s.cost = s.from+max(mode.repair*size, step), 10*math.Round(mode.parts*size/10)
		if draw := rng.Float64(); mode.parts > 0 && draw < partsWait {
			s.waited, s.to = "Parts", s.to+2.5*mode.repair*scatter()
		} else if mode.parts > 0 && draw < 3*partsWait {
			s.waited, s.to = "Fitter", s.to+scatter()
		}
		break
	}
	return s
}

func write(w io.Writer) error {
	rng := rand.New(rand.NewPCG(2025, 1))
	var stops []stoppage
	for _, m := range models {
		for i := range m.count {
			stops = append(stops, live(fmt.Sprintf("%s-%02d", m.prefix, i+1), m, rng)...)
		}
	}
	slices.SortStableFunc(stops, func(a, b stoppage) int { return cmp.Compare(a.from, b.from) })
	date := func(t float64) string {
		return time.Date(2025, 1, 1, 0, int(math.Round(60*t)), 0, 0, time.UTC).Format("2006-01-02 15:04")
	}
	rows := [][]string{{"Unit", "Type", "From", "To", "Category", "Cause", "Waited for", "Parts cost"}}
	for _, s := range stops {
		rows = append(
			rows,
			[]string{s.machine, s.model, date(s.from), date(s.to), s.category, s.cause, s.waited, fmt.Sprint(s.cost)},
		)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func main() {
	if err := write(os.Stdout); err != nil {
		log.Fatal(err)
	}
}

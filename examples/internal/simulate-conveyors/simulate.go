package main

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

const seed = 1

var (
	opening = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	closing = opening.AddDate(0, 6, 0)
)

// model is a type of conveyor, with its mean up and repair times in minutes from paper A, table 1.
type model struct {
	name             string
	meanUp, meanDown float64
}

var (
	samson = model{"Samson", 1613.7, 79.9}
	ptg    = model{"PTG-1000", 6162.5, 69.2}
	gwarek = model{"Gwarek 800", 7854.9, 50.2}
)

// conveyor fails at its model's rate times a factor, which changes steadily from first to last over the half-year.
type conveyor struct {
	name        string
	model       model
	first, last float64
}

var conveyors = []conveyor{
	{"PZ-1", samson, 1, 1}, {"PZ-2", samson, 1, 1}, {"PZ-3", samson, 1, 1}, {"PZ-4", samson, 1, 1},
	{"PT-1", ptg, 1, 1}, {"PT-2", ptg, 1, 1}, {"PT-3", ptg, 0.7, 9}, {"PT-4", ptg, 1, 1},
	{"PG-1", gwarek, 1, 1}, {"PG-2", gwarek, 3.5, 3.5}, {"PG-3", gwarek, 1, 1}, {"PG-4", gwarek, 1, 1},
}

// causes have a share of the failures, and a repair time relative to the mean. The weighted lengths add up to 1.
var causes = []struct {
	reason        label
	share, length float64
}{
	{label{"Blocked chute", "Zasypany przesyp"}, 0.30, 0.8},
	{label{"Sensor trip", "Zadziałanie czujnika"}, 0.24, 0.5},
	{label{"Belt or chain broken", "Zerwanie taśmy lub łańcucha"}, 0.14, 2},
	{label{"Drive", "Napęd"}, 0.12, 1.5},
	{label{"Power supply", "Zasilanie"}, 0.12, 0.9},
	{label{"Idlers and pans", "Krążniki i rynny"}, 0.08, 0.9},
}

var (
	breakdown = label{"Breakdown", "Awaria"}
	planned   = label{"Planned", "Postój planowy"}
	standby   = label{"Standby", "Rezerwa"}
)

type stoppage struct {
	conveyor         conveyor
	from, to         time.Time
	category, reason label
}

func simulate() []stoppage {
	var all []stoppage
	for i, c := range conveyors {
		all = append(all, c.run(rand.New(rand.NewPCG(seed, uint64(i))))...)
	}
	slices.SortStableFunc(all, func(a, b stoppage) int { return a.from.Compare(b.from) })
	return all
}

// run lives through the half-year minute by minute. Every other Sunday morning has a service, and then an idle shift.
func (c conveyor) run(rng *rand.Rand) []stoppage {
	var log []stoppage
	for now := opening; now.Before(closing); now = now.Add(time.Minute) {
		age := now.Sub(opening).Hours() / closing.Sub(opening).Hours()
		if _, week := now.ISOWeek(); week%2 == 0 && now.Weekday() == time.Sunday && now.Hour() == 6 {
			serviced := now.Add(4 * time.Hour)
			log = append(log, stoppage{c, now, serviced, planned, label{"Service", "Przegląd"}},
				stoppage{c, serviced, serviced.Add(8 * time.Hour), standby, label{"No production", "Brak wydobycia"}})
		} else if rng.Float64() < c.first*math.Pow(c.last/c.first, age)/c.model.meanUp {
			log = append(log, c.fail(now, rng))
		} else {
			continue
		}
		now = log[len(log)-1].to
	}
	return log
}

func (c conveyor) fail(now time.Time, rng *rand.Rand) stoppage {
	cause, draw := 0, rng.Float64()
	for ; cause < len(causes)-1 && draw >= causes[cause].share; cause++ {
		draw -= causes[cause].share
	}
	// Two stages, since no repair is over at once.
	stages := (rng.ExpFloat64() + rng.ExpFloat64()) / 2
	minutes := max(1, math.Round(stages*causes[cause].length*c.model.meanDown))
	return stoppage{c, now, now.Add(time.Duration(minutes) * time.Minute), breakdown, causes[cause].reason}
}

// Command simulate-fleet writes a large simulated stoppage log, and two studies of it, for measuring speed:
//
//	go run ./examples/internal/simulate-fleet -rows 1000000 -machines 1000 FOLDER
package main

import (
	"bufio"
	"cmp"
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"time"

	"gonum.org/v1/gonum/stat/distuv"
)

// standard is the standard audit, and screening is the tests and fits of every machine without bootstraps.
const (
	standard = `version: 1
title: Simulated fleet
datasets:
  fleet: {kind: events, file: simulated.csv, simulated: true}
`
	screening = standard + `analyses:
  - type: summary
  - {type: stationarity, methods: spearman}
  - type: homogeneity
  - type: independence
  - type: exponentiality
  - {type: fit, by: machine, on_violation: warn, resamples: 0}
  - {type: availability, by: machine, on_violation: warn, methods: exponential, next_cycles: 20}
`
)

func main() {
	rows, machines := flag.Int("rows", 2000, "stoppages in all"), flag.Int("machines", 20, "machines")
	if flag.Parse(); flag.NArg() != 1 || *machines < 1 {
		log.Fatal("usage: simulate-fleet [-rows N] [-machines N] FOLDER")
	}
	if err := write(flag.Arg(0), *rows, *machines); err != nil {
		log.Fatal(err)
	}
}

const (
	groups, causes = 10, 40
	meanUpSeconds  = 60 * 3600
)

type stoppage struct {
	start, end     int64
	machine, cause int32
}

// simulate gives each group gamma up times of a shape of its own, and all machines lognormal repairs of about an hour.
func simulate(rows, machines int) []stoppage {
	all := make([]stoppage, 0, rows)
	for m := range machines {
		rng := rand.New(rand.NewPCG(1, uint64(m)))
		shape := 0.6 + 0.1*float64(m%groups)
		up := distuv.Gamma{Alpha: shape, Beta: shape / meanUpSeconds, Src: rng}
		now := time.Date(2016, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
		for range rows / machines {
			start := now + int64(math.Ceil(up.Rand()))
			now = start + int64(math.Ceil(math.Exp(8+rng.NormFloat64())))
			all = append(all, stoppage{start, now, int32(m), int32(5*rng.ExpFloat64()) % causes})
		}
	}
	slices.SortFunc(all, func(a, b stoppage) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.machine, b.machine))
	})
	return all
}

func write(folder string, rows, machines int) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	file, err := os.Create(filepath.Join(folder, "simulated.csv"))
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	date := func(seconds int64) string { return time.Unix(seconds, 0).UTC().Format(time.DateTime) }
	fmt.Fprintln(out, "machine,group,start,end,cause")
	for _, s := range simulate(rows, machines) {
		fmt.Fprintf(out, "M%05d,G%d,%s,%s,cause %d\n", s.machine, s.machine%groups, date(s.start), date(s.end), s.cause)
	}
	return errors.Join(out.Flush(), file.Close(),
		os.WriteFile(filepath.Join(folder, "standard.yaml"), []byte(standard), 0o644),
		os.WriteFile(filepath.Join(folder, "screening.yaml"), []byte(screening), 0o644))
}

// Command simulate-fleet writes a large simulated stoppage log, and two studies of it, for measuring speed:
//
//	go run ./examples/internal/simulate-fleet -rows 1000000 -machines 1000 FOLDER
//
// With -ropes it writes the inspections of so many ropes instead, and their standard audit.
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
	var size fleetSize
	flag.IntVar(&size.rows, "rows", 2000, "stoppages in all")
	flag.IntVar(&size.machines, "machines", 20, "machines")
	flag.BoolVar(&size.unlike, "unlike", false, "give each machine a failure rate of its own")
	flag.IntVar(&size.components, "components", 0, "kinds of component, of which each stoppage replaces one")
	flag.IntVar(&size.ropes, "ropes", 0, "ropes, in place of machines")
	if flag.Parse(); flag.NArg() != 1 || size.machines < 1 {
		log.Fatal("usage: simulate-fleet [-rows N] [-machines N] [-unlike] [-components N] [-ropes N] FOLDER")
	}
	if err := size.write(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

type fleetSize struct {
	rows, machines, components, ropes int
	unlike                            bool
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
// All are observed for the same time, which is such that the log has about the rows asked for.
// The failure rates of unlike machines are lognormal, so that one in six is over 2.7 times the median.
func (size fleetSize) simulate() []stoppage {
	const meanRepairSeconds = 4915
	all := make([]stoppage, 0, size.rows+size.rows/10)
	from := time.Date(2016, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
	to := from + int64(size.rows)*(meanUpSeconds+meanRepairSeconds)/int64(size.machines)
	for m := range size.machines {
		rng := rand.New(rand.NewPCG(1, uint64(m)))
		shape, rate := 0.6+0.1*float64(m%groups), 1.0/meanUpSeconds
		if size.unlike {
			rate *= math.Exp(rng.NormFloat64() - 0.5)
		}
		up := distuv.Gamma{Alpha: shape, Beta: shape * rate, Src: rng}
		for start := from + int64(math.Ceil(up.Rand())); start < to; {
			end := start + int64(math.Ceil(math.Exp(8+rng.NormFloat64())))
			all = append(all, stoppage{start, end, int32(m), int32(5*rng.ExpFloat64()) % causes})
			start = end + int64(math.Ceil(up.Rand()))
		}
	}
	slices.SortFunc(all, func(a, b stoppage) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.machine, b.machine))
	})
	return all
}

func (size fleetSize) write(folder string) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	file, err := os.Create(filepath.Join(folder, "simulated.csv"))
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	if size.ropes > 0 {
		writeRopes(out, size.ropes)
		return errors.Join(out.Flush(), file.Close(),
			os.WriteFile(filepath.Join(folder, "standard.yaml"), []byte(ropeAudit), 0o644))
	}
	date := func(seconds int64) string { return time.Unix(seconds, 0).UTC().Format(time.DateTime) }
	header := "machine,group,start,end,cause"
	if size.components > 0 {
		header += ",component"
	}
	fmt.Fprintln(out, header)
	rng := rand.New(rand.NewPCG(3, 0))
	for _, s := range size.simulate() {
		fmt.Fprintf(out, "M%05d,G%d,%s,%s,cause %d", s.machine, s.machine%groups, date(s.start), date(s.end), s.cause)
		if size.components > 0 {
			fmt.Fprintf(out, ",part %d", rng.IntN(size.components))
		}
		fmt.Fprintln(out)
	}
	return errors.Join(out.Flush(), file.Close(),
		os.WriteFile(filepath.Join(folder, "standard.yaml"), []byte(standard), 0o644),
		os.WriteFile(filepath.Join(folder, "screening.yaml"), []byte(screening), 0o644))
}

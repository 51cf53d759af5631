// Calibrate measures, by seeded simulation, how often headframe's tests raise
// false alarms and find real faults, and how often its intervals cover the truth.
// It prints every table, or with -page only those that docs/calibration.md quotes.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"
)

// A part is a group of tables that can be asked for by name.
type part struct {
	name   string
	tables func(seed uint64) []table
}

var parts = []part{
	{"tests", testTables},
	{"fits", fitTables},
	{"availability", availabilityTables},
	{"forecasts", forecastTables},
	{"fleets", fleetTables},
	{"audit", auditTables},
	{"decisions", decisionTables},
	{"actions", actionTables},
}

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "calibrate:", err)
		os.Exit(2)
	}
}

func run(args []string, out io.Writer) error {
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	var s settings
	flags := flag.NewFlagSet("calibrate", flag.ExitOnError)
	flags.IntVar(&s.runs, "runs", 2000, "simulated samples for each figure")
	flags.Uint64Var(&s.seed, "seed", 1, "seed of the simulation")
	flags.IntVar(&s.jobs, "jobs", runtime.GOMAXPROCS(0), "cores to use")
	only := flags.String("part", "", "run only one of: "+strings.Join(names, ", "))
	page := flags.String("page", "", "run only the tables, rows and columns that this Markdown `file` quotes")
	write := flags.Bool("write", false, "with -page, also put the new figures into the file")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		return fmt.Errorf("unexpected %q; name a part with -part", flags.Arg(0))
	}
	if s.runs < 1 || s.jobs < 1 {
		return fmt.Errorf("-runs and -jobs must be at least 1, not %d and %d", s.runs, s.jobs)
	}
	if *only != "" && !slices.Contains(names, *only) {
		return fmt.Errorf("no part %q; there are %s", *only, strings.Join(names, ", "))
	}
	if *page != "" && *only != "" {
		return errors.New("give -page or -part, not both")
	}
	if *page != "" {
		return refresh(*page, *write, s, out)
	}
	if *write {
		return errors.New("-write needs -page")
	}
	for _, p := range parts {
		if *only == "" || *only == p.name {
			for _, t := range p.tables(s.seed) {
				t.print(out, t.measure(s))
			}
		}
	}
	return nil
}

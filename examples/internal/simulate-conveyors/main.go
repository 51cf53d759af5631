// Command simulate-conveyors writes the made-up stoppage log of examples/conveyor-audit.yaml:
//
//	go run ./examples/internal/simulate-conveyors > examples/data/conveyors-simulated.csv
//	go run ./examples/internal/simulate-conveyors -polish > examples/data/przenosniki-symulacja.csv
package main

import (
	"encoding/csv"
	"flag"
	"io"
	"log"
	"os"
)

// label is a word in English and in Polish.
type label [2]string

var headers = []label{
	{
		"Conveyor",
		"Przenośnik",
	},
	{"Type", "Typ"},
	{"From", "Początek"},
	{"To", "Koniec"},
	{"Category", "Rodzaj"},
	{"Reason", "Przyczyna"},
}

func main() {
	polish := flag.Bool("polish", false, "write Polish words, day-first dates and semicolons")
	flag.Parse()
	if err := write(os.Stdout, simulate(), *polish); err != nil {
		log.Fatal(err)
	}
}

func write(w io.Writer, stoppages []stoppage, polish bool) error {
	out, language, layout := csv.NewWriter(w), 0, "2006-01-02 15:04"
	if polish {
		out.Comma, language, layout = ';', 1, "02.01.2006 15:04"
	}
	rows := [][]string{nil}
	for _, header := range headers {
		rows[0] = append(rows[0], header[language])
	}
	for _, s := range stoppages {
		rows = append(
			rows,
			[]string{
				s.conveyor.name,
				s.conveyor.model.name,
				s.from.Format(layout),
				s.to.Format(layout),
				s.category[language],
				s.reason[language],
			},
		)
	}
	return out.WriteAll(rows)
}

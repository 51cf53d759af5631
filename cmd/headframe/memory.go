package main

import (
	"os"
	"runtime/debug"

	"headframe/specs/dataset"
)

// paceCollector suits garbage collection to the size of the records, unless GOGC is set. A small audit would
// collect its few megabytes many times over. A large one's heap holds few pointers, so collecting it sooner costs
// little time, and saves a fifth of the memory.
func paceCollector(data []*dataset.Data) {
	const fewRows, manyRows = 10_000, 2_000_000
	// The results of a machine or a rope take about as much memory as so many rows.
	const rowsPerSubject = 100
	rows := 0
	for _, d := range data {
		rows += d.Account.Read + rowsPerSubject*(len(d.Machines)+len(d.Ropes))
	}
	switch {
	case os.Getenv("GOGC") != "":
	case rows < fewRows:
		debug.SetGCPercent(300)
	case rows > manyRows:
		debug.SetGCPercent(50)
	default:
		debug.SetGCPercent(100)
	}
}

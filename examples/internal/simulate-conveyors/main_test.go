package main

import (
	"bytes"
	"os"
	"testing"
)

func TestTheStoredLogsAreThoseThatThisWrites(t *testing.T) {
	stoppages := simulate()
	for file, polish := range map[string]bool{"conveyors-simulated.csv": false, "przenosniki-symulacja.csv": true} {
		stored, err := os.ReadFile("../../data/" + file)
		if err != nil {
			t.Fatal(err)
		}
		var written bytes.Buffer
		if err := write(&written, stoppages, polish); err != nil || !bytes.Equal(written.Bytes(), stored) {
			t.Errorf("%s differs (%v)", file, err)
		}
	}
}

package main

import (
	"bytes"
	"os"
	"testing"
)

func TestTheStoredLogIsTheOneThatThisWrites(t *testing.T) {
	stored, err := os.ReadFile("../../data/open-pit-simulated.csv")
	if err != nil {
		t.Fatal(err)
	}
	var written bytes.Buffer
	if err := write(&written); err != nil || !bytes.Equal(written.Bytes(), stored) {
		t.Errorf("the log differs (%v)", err)
	}
}

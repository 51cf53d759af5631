package main

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestExampleDataIsWhatTheGeneratorWrites(t *testing.T) {
	kept, err := os.ReadFile("../../data/shaft-ropes-simulated.csv")
	if err != nil {
		t.Fatal(err)
	}
	var written strings.Builder
	if err := write(&written); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(string(kept), written.String()); diff != "" {
		t.Errorf("(-kept +written):\n%s", diff)
	}
}

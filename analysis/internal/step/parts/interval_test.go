package parts

import (
	"slices"
	"testing"

	"headframe/analysis/internal/fit"
)

func TestAPresentIntervalIsKeptIfThreeQuartersOfPartsMeetIt(t *testing.T) {
	planned := []float64{90, 95, 100, 100, 105, 115}
	for outlived, want := range map[int]bool{2: true, 3: false} {
		age, kept := presentInterval(&part{planned: planned, lives: slices.Repeat([]fit.Life{{Exit: 130}}, outlived)})
		if age != 100 || kept != want {
			t.Errorf("with %d parts that outlived it, an interval of %v is kept: %t", outlived, age, kept)
		}
	}
}

package timeline

import (
	"testing"
	"time"

	"headframe/specs/dataset/internal/cell"
)

// Package time turns instants into readings without doubt, so it is the reference for the way back.
func TestZoneInvertsTheClock(t *testing.T) {
	const step = 30 * cell.Minute
	from := time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC).UnixMicro()
	to := from + 365*cell.Day
	for _, name := range []string{"Europe/Warsaw", "America/Santiago", "Australia/Lord_Howe", "Australia/Perth"} {
		location, err := time.LoadLocation(name)
		if err != nil {
			t.Fatal(err)
		}
		zone := Zone{Location: location}
		shown := map[int64][]int64{}
		for instant := from - cell.Day; instant < to+cell.Day; instant += step {
			_, offset := zone.Time(instant).Zone()
			wall := instant + int64(offset)*cell.Second
			shown[wall] = append(shown[wall], instant)
		}
		for wall := from; wall < to; wall += step {
			first, last, exists := zone.Instants(wall)
			if want := shown[wall]; exists != (len(want) > 0) || (exists && (first != want[0] || last != want[len(want)-1])) {
				t.Fatalf("%s, %v: got %d, %d, %v; want %v", name, time.UnixMicro(wall).UTC(), first, last, exists, want)
			}
		}
	}
}

func TestMeterWithinAnother(t *testing.T) {
	shifts := NewMeter([]Span{{20, 30}, {0, 10}}, nil)
	stops := NewMeter([]Span{{5, 15}, {12, 22}, {28, 40}}, shifts)
	for span, want := range map[Span]int64{{0, 50}: 9, {6, 21}: 5, {10, 20}: 0, {29, 29}: 0, {-5, 5}: 0} {
		if got := stops.During(span); got != want {
			t.Errorf("%v: got %d, want %d", span, got, want)
		}
	}
}

package main

import (
	"path/filepath"
	"testing"

	"headframe/internal/studytest"
)

func fleet(t testing.TB, size fleetSize) string {
	t.Helper()
	folder := t.TempDir()
	if err := size.write(folder); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestAReportStaysShortForALargeFleet(t *testing.T) {
	study := filepath.Join(fleet(t, fleetSize{rows: 6000, machines: 300}), "standard.yaml")
	full := studytest.Run(t, study, 0)
	if got := full.Results.Data[0].Account.Read; got < 5700 || got > 6300 {
		t.Errorf("read %d rows", got)
	}
	if full.Pages() > 25 || len(full.PDF) > 2<<20 {
		t.Errorf("the report has %d pages and %d bytes", full.Pages(), len(full.PDF))
	}
	if pages := studytest.Run(t, study, 0, "template=brief", "language=pl").Pages(); pages != 2 {
		t.Errorf("the brief report has %d pages", pages)
	}
}

func BenchmarkFleet(b *testing.B) {
	for _, c := range []struct {
		name, study string
		size        fleetSize
	}{
		{"small", "standard", fleetSize{rows: 2000, machines: 20}},
		{"unlike", "standard", fleetSize{rows: 36_000, machines: 3000, unlike: true}},
		{"million", "standard", fleetSize{rows: 1_000_000, machines: 1000}},
		{"million-screening", "screening", fleetSize{rows: 1_000_000, machines: 1000}},
		{"components", "standard", fleetSize{rows: 200_000, machines: 1000, components: 1000}},
		{"ropes", "standard", fleetSize{ropes: 2000}},
	} {
		b.Run(c.name, func(b *testing.B) {
			study := filepath.Join(fleet(b, c.size), c.study+".yaml")
			for b.Loop() {
				studytest.Run(b, study, 0)
			}
		})
	}
}

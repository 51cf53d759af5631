package main

import (
	"path/filepath"
	"testing"

	"headframe/internal/studytest"
)

func fleet(t testing.TB, rows, machines int) string {
	t.Helper()
	folder := t.TempDir()
	if err := write(folder, rows, machines); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestAReportStaysShortForALargeFleet(t *testing.T) {
	study := filepath.Join(fleet(t, 6000, 300), "standard.yaml")
	full := studytest.Run(t, study, 0)
	if got := full.Results.Data[0].Account.Read; got != 6000 {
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
	for _, size := range []struct {
		name           string
		rows, machines int
	}{{"2000", 2000, 20}, {"1000000", 1_000_000, 1000}} {
		b.Run(size.name, func(b *testing.B) {
			folder := fleet(b, size.rows, size.machines)
			for _, study := range []string{"screening", "standard"} {
				b.Run(study, func(b *testing.B) {
					for b.Loop() {
						studytest.Run(b, filepath.Join(folder, study+".yaml"), 0)
					}
				})
			}
		})
	}
}
